using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Another grid's rows as columns. It is held in memory, and each cell is cited at its place in the file.</summary>
internal sealed class TransposedGrid : Grid
{
    private const int MostCells = 1_000_000;

    private readonly Grid original;
    private readonly List<Series> series;

    public TransposedGrid(Grid original)
        : base(original.File, original.Sheet)
    {
        var all = Read(original);
        var length = all.Select(one => one.Row.Cells.Length).DefaultIfEmpty().Max();
        var notes = all.Where(one => IsNote(one.Row, length, original.Separator)).ToHashSet();
        (this.original, series) = (original, all.FindAll(one => !notes.Contains(one)));
        Remarks = [.. notes.Take(5).Select(note => new Problem(original.Place(note.Row.Line), RowNotices.Note(note.Row.Filled.First())))];
        ChosenBy = [.. original.ChosenBy, "transpose: true"];
        if (series.Find(one => one.Row.IsRagged || (original.Separator != '\0' && one.Row.Width < length)) is { } ragged)
        {
            throw new InputException(original.Place(ragged.Row.Line), new(
                $"This row has {ragged.Row.Width} cells and the longest has {length}, so its values cannot be paired with the others.",
                $"Η γραμμή έχει {ragged.Row.Width} κελιά και η μεγαλύτερη {length}, άρα οι τιμές της δεν αντιστοιχίζονται με τις άλλες."));
        }
    }

    public override DecimalMarks Marks => original.Marks;

    /// <summary>A few long rows of numbers with no heading above them, as when a curve is written across the page.</summary>
    public static bool Suits(Grid grid)
    {
        var rows = grid.Head.Select(row => Labelled(row, grid.Separator)).ToList();
        var length = rows.Select(row => row.Filled.Count()).DefaultIfEmpty().Max();

        // One blank or spoiled cell must not turn a long curve into one of two points.
        var isLong = length > 4;
        var full = rows.FindAll(row => row.Filled.Count() >= (isLong && grid.Separator != ' ' ? length - 1 : length));
        int Numbers(GridRow row) => isLong ? row.Numbers : row.Filled.Reverse().TakeWhile(cell => WrittenNumber.IsQuantity(cell)).Count();
        bool IsSeries(GridRow row) => Numbers(row) is var numbers && numbers >= length - 2 && numbers > (full.Count == 2 ? 2 : 2 * full.Count);
        return full.Count is >= 2 and <= 4 && full.TrueForAll(IsSeries) && rows.Except(full).All(row => IsNote(row, length, grid.Separator));
    }

    public override RowCursor Open() => new Cursor(series);

    public override SourceLocation Place(int line = 0, int column = -1) => line == 0 || series.Count == 0
        ? original.Place()
        : original.Place(series[Math.Clamp(column, 0, series.Count - 1)].Row.Line, line - 1);

    private static bool IsNote(GridRow row, int length, char separator) =>
        row.Numbers == 0 && (separator == ' ' ? row.Cells.Length != length : row.Filled.Count() == 1 && length > 2);

    // Among spaces, the words before a row's first number are one label.
    private static GridRow Labelled(GridRow row, char separator) =>
        separator == ' ' && Array.FindIndex(row.Cells, cell => WrittenNumber.IsQuantity(cell)) is > 1 and var words
            ? new(row.Line, [string.Join(' ', row.Cells[..words]), .. row.Cells[words..]], row.Width - words + 1)
            : row;

    private static List<Series> Read(Grid grid)
    {
        using var rows = grid.Open();
        var (all, cells) = (new List<Series>(), 0);
        while (rows.Next())
        {
            if (rows.Copy() is { Cells.Length: > 0 } row)
            {
                all.Add(new(Labelled(row, grid.Separator), [.. Enumerable.Range(0, row.Cells.Length).Select(rows.IsStoredNumber)], rows.Caution));
                cells += row.Cells.Length;
            }

            if (all.Count > Limits.Columns || cells > MostCells)
            {
                throw Limits.Passed(grid.Place(), Limits.Columns, new(
                    $"rows and {MostCells} cells for a transposed table", $"γραμμές και {MostCells} κελιά ανά ανεστραμμένο πίνακα"));
            }
        }

        return all;
    }

    private sealed record Series(GridRow Row, bool[] AreStored, Text? Caution);

    private sealed class Cursor(List<Series> series) : RowCursor
    {
        private readonly int length = series.Select(one => one.Row.Cells.Length).DefaultIfEmpty().Max();

        public override int Count => series.Count;

        public override double Fraction => (double)Line / length;

        public override Text? Caution { get; } = series.Find(one => one.Caution is not null)?.Caution;

        public override ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? series[column].Row[Line - 1] : [];

        public override bool IsStoredNumber(int column) => !this[column].IsEmpty && series[column].AreStored[Line - 1];

        public override bool Next() => ++Line <= length;

        public override void Dispose()
        {
        }
    }
}
