using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Tells the storeys of a program's table from its base, and puts them in order.</summary>
internal sealed class StoreyRows(Reading reading, Export export)
{
    private readonly Dictionary<string, double> elevations = [];

    public bool IsStorey(RowCursor row)
    {
        if (export["storey"] is not { } storey)
        {
            return true;
        }

        var id = Words.FoldId(row[storey.Index]);
        var isBase = export["height"] is { } height
            ? WrittenNumber.Plain(row[height.Index], DecimalMarks.Point) == 0 || (row[height.Index].IsEmpty && id == "BASE")
            : id is "BASE" or "BAΣH" || reading.BaseLevels.Contains(id);
        if (isBase)
        {
            reading.BaseLevels.Add(id);
        }
        else if (export["elevation"] is { } level && WrittenNumber.Plain(row[level.Index], MarksOf(row, level)) is { } elevation)
        {
            elevations[id] = elevation;
        }

        return !isBase;
    }

    /// <summary>ETABS lists storeys from the top down, unless somebody has sorted the table.</summary>
    public List<Fact> FromTheLowest(List<Fact> storeys) => storeys.TrueForAll(storey => elevations.ContainsKey(Words.FoldId(storey.Id)))
        ? [.. storeys.OrderBy(storey => elevations[Words.FoldId(storey.Id)])]
        : [.. Enumerable.Reverse(storeys)];

    private DecimalMarks MarksOf(RowCursor row, Column column) => row.IsStoredNumber(column.Index) ? DecimalMarks.Point : export.Table.Grid.Marks;
}
