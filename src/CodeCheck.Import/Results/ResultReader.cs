using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Turns the rows of a program's table into a set of results, in SI and with our signs.</summary>
internal sealed class ResultReader
{
    private const int KeyBytes = 12, NameBytes = 120;

    private readonly Reading reading;
    private readonly Export export;
    private readonly List<Figures> columns = [];
    private readonly (int Unique, int Label, int Storey, int Location) naming;
    private ResultItem item = new(default(ItemName));

    /// <param name="wanted">Only these are read, so that a fault in another column does no harm.</param>
    public ResultReader(Reading reading, Export export, FileRequest request, IEnumerable<Component> wanted)
    {
        (this.reading, this.export) = (reading, export);
        var problems = new List<Problem>();
        foreach (var component in wanted.Distinct())
        {
            if (export.Find(component) is var (meaning, column))
            {
                problems.Collect(() => columns.Add(Bind(component, meaning, column, request)));
            }
        }

        problems.ThrowIfAny();
        int Index(Column? column) => column?.Index ?? -1;
        var label = export["label"] ?? export["joint"] ?? export["diaphragm"];
        naming = (Index(export["unique_name"]), Index(label), Index(export["storey"]), Index(export["location"]));
        var (grid, indices) = (export.Table.Grid, columns.ToDictionary(figures => figures.Component, figures => figures.Column.Index));
        Set = new(export.Layout.Kind, indices.Keys, (line, component) => grid.Place(line, component is { } one ? indices.GetValueOrDefault(one, -1) : -1));
    }

    public ResultSet Set { get; }

    /// <summary>All the rows whose case <paramref name="takes"/> chooses.</summary>
    public static ResultSet ReadAll(Reading reading, Export export, IEnumerable<Component> wanted, Func<RowCursor, ResultCase, bool> takes)
    {
        var (reader, cases) = (new ResultReader(reading, export, FileRequest.Plain(export.Table.Where), wanted), new ResultCases(export));
        using var rows = new DataRows(export.Table, reading.Notices, isExport: true);
        while (!reading.HasGivenUp && rows.Next())
        {
            if (cases.Of(rows.Row) is var one && takes(rows.Row, one))
            {
                reader.Add(rows.Row, one);
            }
        }

        return reader.Set;
    }

    public void Add(RowCursor row, ResultCase resultCase)
    {
        var known = Set.Items.Count + Set.Cases.Count;
        var index = Set.Add(ItemIn(row), resultCase, row.Line);
        foreach (var (component, column, field, unit, sign) in columns)
        {
            // A blank among results would go unnoticed, for the largest of several rows governs. A row need not be numbered.
            if (component is Component.Step or Component.Mode && row[column.Index].IsEmpty)
            {
                continue;
            }

            var marks = row.IsStoredNumber(column.Index) ? DecimalMarks.Point : export.Table.Grid.Marks;
            if (reading.Values.Parse(field, row[column.Index], marks, out var value, unit, sign) is { } wrong)
            {
                reading.Report(Set.Locate(index, component), column.Name, wrong);
            }

            Set[index, component] = value.Number;
        }

        if (!reading.Hold(KeyBytes + (sizeof(double) * columns.Count) + (NameBytes * (Set.Items.Count + Set.Cases.Count - known))))
        {
            throw Reading.TooMuch(Set.Locate(index));
        }
    }

    private static bool Is(ReadOnlySpan<char> cell, string? name) => cell.SequenceEqual(name);

    private static string? Name(ReadOnlySpan<char> cell) => cell.IsEmpty ? null : cell.ToString();

    private Figures Bind(Component component, LayoutColumn meaning, Column column, FileRequest request)
    {
        var field = new FieldDefinition { Name = meaning.Key, Kind = FieldKind.Number, Label = Text.Same(meaning.Key), Unit = meaning.Unit! };
        var unit = ColumnUnits.For(export.Table, column, field, null, request.Units);
        if (unit is not null)
        {
            reading.Values.Count(unit);
        }

        return new(component, column, field, unit, meaning.Sign);
    }

    // The rows of one item follow each other.
    private ResultItem ItemIn(RowCursor row)
    {
        var (unique, label, storey, location) = naming;
        var isSame = Is(row[unique], item.Name.Unique) && Is(row[label], item.Name.Label)
            && Is(row[storey], item.Name.Storey) && Is(row[location], item.Location);
        return isSame ? item : item = new(new ItemName(Name(row[unique]), Name(row[label]), Name(row[storey])), Name(row[location]));
    }

    private sealed record Figures(Component Component, Column Column, FieldDefinition Field, Unit? Unit, double Sign);
}
