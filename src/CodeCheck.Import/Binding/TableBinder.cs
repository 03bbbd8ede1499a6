using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Turns the rows of one table into the items of one list.</summary>
internal sealed class TableBinder(NodeBinder binder, FieldDefinition list, FileRequest request, Table table)
{
    private Reading Reading => binder.Reading;

    private FactType Type => list.Target!;

    /// <summary>Finds the heading by the names that this list and this request lead one to expect.</summary>
    public static Table Find(Grid grid, FactType type, FileRequest request)
    {
        var mapped = request.Entries("columns").SelectMany(entry => FileRequest.ColumnChoice(entry.Value).Names).Where(name => !name.All(char.IsAsciiDigit)).ToList();
        var table = TableFinder.Find(grid, name => mapped.Exists(other => Words.Same(other, name)) || FieldPath.Parse(type, name) is not null);
        return mapped.Count > 0 || HasOwnKeys(table, type) ? table : TableFinder.Find(grid, Export.IsColumnName) is { } other && Export.Recognise(other) is not null ? other : table;
    }

    public List<Fact> Read(Fact owner)
    {
        var isMapped = request["columns"] is not null;
        if (!(HasOwnKeys(table, Type) && table.Title is null && !isMapped) && Export.Recognise(table) is { } export && (isMapped || table.Title is not null || ResultViews.Find(export.Layout.Kind, Type) is not null))
        {
            return new ResultBinder(binder, list, request, export).Read(owner);
        }

        request.Refuse("case", "axes");
        var columns = isMapped ? PlainColumns.Mapped(table, Type, request) : HasOwnKeys(table, Type) ? null : PlainColumns.ByUnits(table, Type, request);
        if (columns is null && !table.Columns.Any(column => FieldPath.Parse(Type, column.Name) is not null))
        {
            var example = string.Join(", ", FieldPath.All(Type).Where(path => path.Field.Name != "step").Take(2).Select(path => $"{path}: COLUMN"));
            var keys = FieldPath.All(Type).Select(path => path.ToString());
            throw new InputException(table.Where, new Text(
                $"No column here bears one of the keys of '{list.Name}'. Name the columns, or map them beside 'file:', as in 'columns: {{{example}}}'.",
                $"Καμία στήλη εδώ δεν φέρει κλειδί του «{list.Name}». Ονομάστε τις στήλες ή αντιστοιχίστε τις δίπλα στο «file:», π.χ. «columns: {{{example}}}».").Then(Words.Suggestion("", keys)));
        }

        return Read(columns ?? PlainColumns.ByName(table, Type, request), _ => owner);
    }

    /// <param name="ownerOf">The fact that holds a row's item, or null for a row that is left out.</param>
    public List<Fact> Read(List<BoundColumn> columns, Func<RowCursor, Fact?> ownerOf)
    {
        columns = PlainColumns.Overlay(columns, PlainColumns.Constants(Type, request));
        Reading.Blanks.AddTable(list, table, columns);
        var (shape, filter, items) = (new RowShape(list, table, columns), new RowFilter(table, request), new List<Fact>());
        using var rows = new DataRows(table, Reading.Notices) { IsOneSeries = list.IsOrdered && Type.Find("base_shear") is not null };
        var curve = rows.IsOneSeries && CurvePair.ForceOf(Type) is not null ? new CurveBreaks(table) : null;
        while (!Reading.HasGivenUp && rows.Next())
        {
            curve?.Pass(rows);
            if (filter.Takes(rows.Row) && ownerOf(rows.Row) is { } owner && shape.Read(binder, rows.Row, owner) is { } item)
            {
                curve?.Take(owner, item, rows.Row.Line);
                items.Add(item);
            }
        }

        filter.EnsureAllMet();
        shape.CountUnits(Reading);
        Reading.Notices.AddRange(ColumnNotices.Of(table, request, columns, items).Concat(filter.Account));
        return items;
    }

    // Mostly ours, so that a misspelt key is reported as one.
    public static bool HasOwnKeys(Table table, FactType type) =>
        table.Columns.Where(column => !column.IsBeside).ToList() is var columns && 2 * columns.Count(column => FieldPath.Parse(type, column.Name) is not null) > columns.Count;
}
