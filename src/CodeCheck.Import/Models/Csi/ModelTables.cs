using CodeCheck.Model;

namespace CodeCheck.Import.Csi;

/// <summary>A file's titled tables. Titles are parted by bars, and one that ends in an asterisk stands for all that begin so.</summary>
internal sealed class ModelTables(IReadOnlyList<Grid> grids)
{
    private int records;

    public IReadOnlyList<ModelTable> All { get; } = [.. grids.Select(Titled).OfType<ModelTable>()];

    /// <summary>
    /// A text file that defines materials holds the whole model. One that does not is an export of chosen tables, as any workbook may be.
    /// </summary>
    public bool AreWhole => All is [{ Grid: KeyValueGrid }, ..] && Has("Material Properties*");

    public static bool Matches(ModelTable table, string title) => title is [.. var start, '*']
        ? table.Key.StartsWith(ModelTable.Fold(start), StringComparison.Ordinal)
        : table.Key == ModelTable.Fold(title);

    /// <summary>In the order of their titles. A table without a field that it needs is left, and so is listed as not understood.</summary>
    public List<ModelTable> Find(string titles, params string[] needs) =>
        [.. titles.Split('|').SelectMany(title => All.Where(table => Matches(table, title))).Distinct()
            .Where(table => needs.All(table.Has))];

    public bool Has(string titles, params string[] needs) => Find(titles, needs).Count > 0;

    public IEnumerable<Row> Rows(string titles, params string[] needs) => Find(titles, needs).SelectMany(Rows);

    public IEnumerable<Row> Rows(ModelTable table)
    {
        var isCounted = table.IsTaken;
        table.IsTaken = true;
        foreach (var row in table.Rows())
        {
            yield return isCounted || ++records <= Limits.ModelRecords
                ? row
                : throw Limits.Passed(row.Source, Limits.ModelRecords, new("records in a model", "εγγραφές ανά προσομοίωμα"));
        }
    }

    /// <summary>The rows of each item. A row with no name goes on with the one above it.</summary>
    public OrderedDictionary<string, List<Row>> Groups(string titles, string key, params string[] needs)
    {
        var groups = new OrderedDictionary<string, List<Row>>(StringComparer.OrdinalIgnoreCase);
        foreach (var table in Find(titles, [key, .. needs]))
        {
            string? name = null;
            foreach (var row in Rows(table))
            {
                name = row.Word(key) ?? name ?? throw row.Lacks(key);
                groups.TryAdd(name, []);
                groups[name].Add(row);
            }
        }

        return groups;
    }

    /// <summary>One record for each item, made of its row in each table. The earlier title's fields come first.</summary>
    public OrderedDictionary<string, Row> Merged(string titles, string key, params string[] needs)
    {
        var merged = new OrderedDictionary<string, Row>(StringComparer.OrdinalIgnoreCase);
        foreach (var table in Find(titles, [key, .. needs]).AsEnumerable().Reverse())
        {
            var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            foreach (var row in Rows(table))
            {
                var name = row.Needed(key);
                merged[name] = seen.Add(name) ? row.Over(merged.GetValueOrDefault(name)) : throw Repeated(name, row.Source);
            }
        }

        return merged;
    }

    public static InputException Repeated(string name, SourceLocation where) =>
        new(where, new($"'{Words.Shown(name)}' is defined twice.", $"Το «{Words.Shown(name)}» ορίζεται δύο φορές."));

    private static ModelTable? Titled(Grid grid) => grid is KeyValueGrid text ? new(grid, text.Title)
        : TableFinder.TitleOf(grid) is { } title && grid.Head.Count(row => !TableFinder.IsTitle(row.Filled.First())) > 1 ? new(grid, title)
        : null;
}
