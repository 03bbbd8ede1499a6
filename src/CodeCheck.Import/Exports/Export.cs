using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A table recognised as an analysis program's, with its columns under our names.</summary>
internal sealed class Export
{
    private static readonly HashSet<string> KnownNames = [.. Layouts.All.SelectMany(layout => layout.Columns).SelectMany(column => column.Spellings).Select(name => Words.Fold(name))];

    private readonly Dictionary<string, (LayoutColumn Meaning, Column Column)> columns = [];

    private Export(Table table, Layout layout)
    {
        (Table, Layout) = (table, layout);
        foreach (var meaning in layout.Columns)
        {
            if (table.Named(meaning.Spellings) is { } column)
            {
                columns[meaning.Key] = (meaning, column);
            }
        }
    }

    public Table Table { get; }

    public Layout Layout { get; }

    public IEnumerable<(LayoutColumn Meaning, Column Column)> Columns => columns.Values;

    public Column? this[string key] => columns.TryGetValue(key, out var found) ? found.Column : null;

    public static bool IsColumnName(string name) => KnownNames.Contains(Words.Fold(name));

    public static bool IsTitle(string? title) => title is not null && Words.Fold(title) is var folded
        && Layouts.All.SelectMany(layout => layout.Titles.Split('|')).Any(known => folded.StartsWith(Words.Fold(known), StringComparison.Ordinal));

    /// <summary>Null if it is no known table. A title that names another table settles that, whatever the columns are.</summary>
    public static Export? Recognise(Table table)
    {
        var title = table.Title is null ? null : Words.Fold(table.Title);
        var sheet = Words.Fold(table.Grid.Sheet ?? "");
        bool IsTitled(Layout layout) => layout.Titles.Split('|').Select(known => Words.Fold(known))
            .Any(known => title?.StartsWith(known, StringComparison.Ordinal) ?? (sheet.Length >= 9 && known.StartsWith(sheet, StringComparison.Ordinal)));

        return table.Heading is null ? null : Layouts.All
            .Where(layout => IsTitled(layout) || (title is null && !layout.NeedsTitle))
            .Select(layout => new Export(table, layout))
            .FirstOrDefault(export => export.Layout.Columns.All(meaning => !meaning.IsRequired || export[meaning.Key] is not null) && (IsTitled(export.Layout) || export.IsPlainWithoutTitle()))
            ?.WithImpliedUnits();
    }

    public (LayoutColumn Meaning, Column Column)? Find(Component component) =>
        Columns.Where(found => found.Meaning.Component == component).ToList() is [var found, ..] ? found : null;

    /// <summary>The column's heading, with a minus if its sign is turned round.</summary>
    public string? NameOf(Component component) => Find(component) is var (meaning, column) ? (meaning.Sign < 0 ? "−" : "") + column.Name : null;

    /// <summary>The axis that a cell of the direction column names: <c>X</c>, or <c>Max Drift X</c>.</summary>
    public static string Direction(ReadOnlySpan<char> cell) => cell.IsEmpty ? "" : char.ToLowerInvariant(Words.AsLatin(cell[^1])).ToString();

    // Participation factors stand under UX and UY too, but have no running sums beside them.
    private bool IsPlainWithoutTitle() => Layout.Kind switch
    {
        ResultKind.Modes => this["total_mass.x"] is not null || this["mass.x"]!.Unit is not null,
        ResultKind.StoreyMasses => Table.Columns.Count <= 4 && this["mass.z"] is not null,
        ResultKind.StoreyData => this["elevation"] is not null,
        _ => true,
    };

    // These programs give periods in seconds only. Mass ratios are fractions or percentages, as their running sums show.
    private Export WithImpliedUnits()
    {
        if (Layout.Kind != ResultKind.Modes)
        {
            return this;
        }

        var sums = Columns.Where(found => found.Meaning.Key.StartsWith("total_mass", StringComparison.Ordinal)).Select(found => found.Column.Index).ToList();
        var largest = 0.0;
        using (var rows = new DataRows(Table, [], isExport: true))
        {
            while (sums.Count > 0 && rows.Next())
            {
                largest = sums.Select(sum => WrittenNumber.Plain(rows.Row[sum].ToString().Replace(',', '.'), DecimalMarks.Point) ?? 0).Append(largest).Max();
            }
        }

        foreach (var (meaning, column) in Columns.Where(found => found.Column.Unit is null or "Unitless" or "-").ToList())
        {
            var unit = meaning.Measure switch { "s" => "s", "%" when largest > 2 => "%", "%" when sums.Count > 0 || Table.Title is not null => WrittenUnit.Ratio.Symbol, _ => null };
            columns[meaning.Key] = (meaning, column with { Unit = unit });
        }

        return this;
    }
}
