using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Tells the ground motions that a file holds.</summary>
/// <param name="given">What the user said of the record: its unit, time step and column.</param>
/// <param name="hasOtherUnits">The user gave units, none of them of an acceleration.</param>
internal sealed class RecordInspector(FileRequest given, bool hasOtherUnits)
{
    private const int MostComponents = 4;

    /// <summary>The user says that the values run on across the lines.</summary>
    public bool RunsOn => given.Word("column")?.Text == RecordColumns.AllColumns;

    private bool IsSaid => (given["unit"] ?? given["time_step"] ?? given["column"]) is not null;

    public List<InspectedTable> OfChannels(IReadOnlyList<Record> channels)
    {
        var shown = given["column"] is null || channels.Count == 1 ? channels : [RecordReader.Channel(channels, given)];
        return [.. shown.Select(record => Describe(record, null, channels.Count == 1 ? null : record.Channel!.Split(':')[0]) with
        {
            Name = channels.Count == 1 ? record.Format : $"{record.Format}, {record.Channel}",
        })];
    }

    /// <summary>None if the grid holds something else.</summary>
    /// <param name="grid">The part of the file, laid out with the widths that it seems to have.</param>
    public List<InspectedTable> In(Grid part, Grid grid)
    {
        if (hasOtherUnits && !IsSaid)
        {
            return [];
        }

        // A header of figures reads as values, until the lines below it show otherwise.
        var (found, problems) = (new List<InspectedTable>(), new List<Problem>());
        if (!problems.Collect(() => found = Read(grid)) && part.ChosenBy is [] && RecordTable.LongestRun(part) is { } rows
            && new List<Problem>().Collect(() => found = Read(Arrangements.LaidOut(part.Within(rows), mayTranspose: false))))
        {
            problems.Clear();
        }

        if (IsSaid)
        {
            problems.ThrowIfAny();
        }

        return found;
    }

    // Ground shakes to and fro; a spectrum or a push does not.
    private static bool Shakes(Record record) => record.Values.Zip(record.Values.Skip(1)).Count(pair => pair.First * pair.Second < 0) >= 4;

    private static FileRequest OfColumn(Table table, string name) =>
        new(new(table.Where, [new(new(table.Where, "column"), new ScalarNode(table.Where, name))]), FileRequest.RecordKeys);

    private List<InspectedTable> Read(Grid grid)
    {
        var table = RecordTable.In(grid);
        if (table.Columns.Count == 0)
        {
            return [];
        }

        var hasTimes = table.Columns.Count > 1 && RecordColumns.StartsWithTimes(table);
        var isPlain = table.Columns.All(column => column.Unit is null);
        var isOne = PlainColumns.OnlyIn(table, Units.Of("g")) is not null || (isPlain && table.Columns.Count == (hasTimes ? 2 : 1));
        if (!isOne && given["column"] is null && Components(table, hasTimes) is [_, ..] names)
        {
            var all = names.Select(name => (Name: name, Record: RecordColumns.Read(table, OfColumn(table, name))));
            return [.. all.Where(one => Shakes(one.Record)).Select(one => Describe(one.Record, table.Grid, one.Name))];
        }

        var record = IsSaid || isOne ? RecordColumns.Read(table, given) : null;
        return record is not null && (IsSaid || Shakes(record)) ? [Describe(record, table.Grid, given.Word("column")?.Text)] : [];
    }

    // A few named columns, each of which the file states to be an acceleration.
    private static List<string> Components(Table table, bool hasTimes)
    {
        var columns = table.Columns.Skip(hasTimes ? 1 : 0).ToList();
        bool IsAcceleration(Column column) => column.UnitLike(Units.Of("g")) is { } unit
            ? WrittenUnit.For(unit, Units.Of("g")) is not null
            : RecordPreamble.Of(table).Unit is not null;
        return table.Heading is not null && columns.Count <= MostComponents && columns.TrueForAll(IsAcceleration)
            ? columns.ConvertAll(column => column.Name)
            : [];
    }

    private InspectedTable Describe(Record record, Grid? grid, string? column)
    {
        var whole = record.With(given);
        return new(InspectedTable.GroundMotion, record.Format, grid?.Place() ?? record.File.Whole)
        {
            Record = whole,
            Motion = whole is { Unit: not null, TimeStep: not null } ? record.ToMotion(given) : null,
            RowCount = record.Values.Length,
            Needs = [.. whole.Unit is null ? ["unit"] : Array.Empty<string>(), .. whole.TimeStep is null ? ["time_step"] : Array.Empty<string>()],
            Notices = record.Notices,
            Lines = PasteLines.ForRecord(record, whole, grid, column),
        };
    }
}
