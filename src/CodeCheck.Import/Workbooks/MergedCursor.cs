namespace CodeCheck.Import;

/// <summary>A cell under a merge may keep an old value that nobody sees. It is passed on only if it is the one shown.</summary>
internal sealed class MergedCursor : WrappingCursor
{
    private readonly Queue<MergedArea> waiting;
    private readonly (MergedArea Area, string? Shown)[] columns = new (MergedArea, string?)[Limits.Columns];

    private MergedCursor(RowCursor inner, IEnumerable<MergedArea> areas)
        : base(inner) => waiting = new(areas.Where(area => area.Left >= 0).OrderBy(area => area.Top));

    public override ReadOnlySpan<char> this[int column] => Hides(column) ? UnreadCell.UnderMerge : Inner[column];

    public static RowCursor Over(RowCursor cells, List<MergedArea> areas) => areas.Count == 0 ? cells : new MergedCursor(cells, areas);

    public override bool IsStoredNumber(int column) => !Hides(column) && Inner.IsStoredNumber(column);

    public override bool IsCovered(int column) => (uint)column < (uint)columns.Length && columns[column].Area is var area
        && Line <= area.Bottom && (Line > area.Top || column > area.Left);

    public override bool Next()
    {
        var hasRow = base.Next();
        while (hasRow && waiting.TryPeek(out var area) && area.Top <= Line)
        {
            var shown = area.Top == Line ? Inner[area.Left].ToString() : "";
            for (var column = waiting.Dequeue().Left; column <= area.Right && column < columns.Length; column++)
            {
                columns[column] = (area, shown);
            }
        }

        return hasRow;
    }

    private bool Hides(int column) => IsCovered(column) && !Inner[column].IsEmpty && !Inner[column].SequenceEqual(columns[column].Shown);
}
