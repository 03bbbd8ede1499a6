using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The empty cells of a submission's sheets, and the empty keys of its YAML, as the reader met them.</summary>
internal sealed class BlankPlaces : IBlankPlaces
{
    private readonly KeyIndex<SourceLocation> valueCells = new();
    private readonly Dictionary<(FieldDefinition List, string File, string? Sheet), List<(Table Table, KeyIndex<int> Columns)>> tables = [];
    private readonly List<ListSheet> listSheets = [];
    private readonly Dictionary<(Fact, FieldDefinition), MapEntry> emptyKeys = [];

    /// <summary>Of keys and values, if the submission is a workbook.</summary>
    public SourceLocation? MainSheet { get; set; }

    public void AddValueCell(FieldPath path, SourceLocation cell) => valueCells.Add(path, cell);

    public void AddListSheet(ListPlace place, Table table) => listSheets.Add(new(place, table));

    public void AddEmptyKey(Fact fact, FieldDefinition field, MapEntry entry) => emptyKeys[(fact, field)] = entry;

    public void AddTable(FieldDefinition list, Table table, IEnumerable<BoundColumn> columns)
    {
        var (index, key) = (new KeyIndex<int>(), (list, table.Grid.File.Name, table.Grid.Sheet));
        if (key.Sheet is not null)
        {
            columns.Where(column => column.Index >= 0).ToList().ForEach(column => index.Add(column.Path, column.Index));
            (tables[key] = tables.GetValueOrDefault(key) ?? []).Add((table, index));
        }
    }

    public SourceLocation? Of(Fact anchor, IReadOnlyList<FieldDefinition> below, string? key = null)
    {
        if (below[^1] is { Kind: FieldKind.Inverse, Target: var rows })
        {
            // Rows that refer to an item are written in their own list.
            var place = listSheets.Find(sheet => sheet.Place.Field.Target == rows && sheet.Place.Outer is null)?.Place;
            return place is null ? null : Of(RootOf(anchor), [.. place.Path.Steps]);
        }

        var item = ItemOf(anchor);
        return InListSheet(anchor, below) ?? AtEmptyKey(anchor, below)
            ?? (item.Parent is null ? valueCells.Find(anchor, below, key) ?? MainSheet : InRow(item, anchor, below, key));
    }

    private static Fact RootOf(Fact fact) => fact.Parent is { } parent ? RootOf(parent) : fact;

    private static Fact ItemOf(Fact fact) => fact is { Container.Kind: not FieldKind.List, Parent: { } parent } ? ItemOf(parent) : fact;

    private static IEnumerable<string> NamesTo(Fact fact) => fact.Parent is { } parent ? [.. NamesTo(parent), fact.Container!.Name] : [];

    // A list that is given in another way, by a file's name or as "none", is mended there.
    private SourceLocation? InListSheet(Fact anchor, IReadOnlyList<FieldDefinition> below)
    {
        if (below[^1].Kind != FieldKind.List)
        {
            return null;
        }

        var path = string.Join('.', below.Select(field => field.Name));
        var key = string.Join('.', NamesTo(anchor).Append(path));
        return listSheets.Find(one => one.Place.Key == key) is { } sheet && (sheet.Table.Sample.Any() || anchor.At(path).IsGap)
            ? sheet.FirstFreeCell(RootOf(anchor))
            : null;
    }

    private SourceLocation? AtEmptyKey(Fact anchor, IReadOnlyList<FieldDefinition> below)
    {
        static MapEntry Deeper(MapEntry entry, FieldDefinition field) =>
            (entry.Value as MapNode)?.Entries.FirstOrDefault(inner => inner.Key.Text == field.Name) ?? entry;

        return emptyKeys.GetValueOrDefault((anchor, below[0])) is { } top ? below.Skip(1).Aggregate(top, Deeper).Key.Where : null;
    }

    // An item that is joined from several tables has a row in each. With no column for the input, its row is all there is.
    private SourceLocation? InRow(Fact item, Fact anchor, IReadOnlyList<FieldDefinition> below, string? key)
    {
        foreach (var row in item.Type.Fields.Select(item.SourceOf).Prepend(item.Source).Select(place => place with { Column = 0 }).Distinct())
        {
            var (table, columns) = tables.GetValueOrDefault((item.Container!, row.File, row.Sheet), [])
                .Where(one => one.Table.FirstLine <= row.Line && one.Table.Grid.Place(row.Line) == row)
                .OrderBy(one => one.Table.FirstLine).LastOrDefault();
            if (columns?.Find(anchor, below, key) is { } column)
            {
                return table.Grid.Place(row.Line, column);
            }
        }

        return item.Source.Sheet is null ? null : item.Source;
    }

    private sealed record ListSheet(ListPlace Place, Table Table)
    {
        private int freeLine;

        public SourceLocation FirstFreeCell(Fact root)
        {
            if (freeLine == 0)
            {
                var rows = Place.Items(root).Select(item => item.Source).Where(row => row with { Line = 0, Column = 0 } == Table.Grid.Place());
                freeLine = rows.Select(row => row.Line + 1).Append(Table.FirstLine).Max();
            }

            return Table.Grid.Place(freeLine, Table.Columns is [var first, ..] ? first.Index : 0);
        }
    }
}
