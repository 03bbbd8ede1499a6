using System.Buffers;

namespace CodeCheck.Import;

/// <summary>Streams a table's records: those that its grid has kept, and then the rest from the file.</summary>
/// <param name="opening">The rows that stand before them.</param>
internal sealed class KeyValueCursor(KeyValueGrid grid, IReadOnlyList<GridRow> opening) : RowCursor
{
    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789,+-Ee");

    private readonly Range[] cells = new Range[grid.Width];
    private char[] letters = new char[256];
    private TextFile? text;
    private int row = -1;
    private int kept;
    private int lastRead;

    public override int Count => row < opening.Count ? opening[row].Cells.Length : cells.Length;

    public override double Fraction => Math.Max(0, lastRead - grid.TitleLine) / (double)(grid.LastLine - grid.TitleLine);

    public override ReadOnlySpan<char> this[int column] =>
        row < opening.Count ? opening[row][column] : (uint)column < (uint)cells.Length ? letters.AsSpan(cells[column]).Trim() : [];

    public override bool Next()
    {
        if (++row < opening.Count)
        {
            Line = opening[row].Line;
            return true;
        }

        Array.Clear(cells);
        if (!NextLine(out var line))
        {
            return false;
        }

        Line = lastRead;
        var length = Take(line, 0);
        while (KeyValuePairs.Continues(line) && NextLine(out line))
        {
            length = Take(line, length);
        }

        return true;
    }

    public override void Dispose() => text?.Dispose();

    private int Take(ReadOnlySpan<char> line, int length)
    {
        if (length + line.Length > letters.Length)
        {
            Array.Resize(ref letters, 2 * (length + line.Length));
        }

        for (var pairs = new KeyValuePairs(line); pairs.Next();)
        {
            if (grid.ColumnOf(pairs.Key) is >= 0 and var column)
            {
                var cell = letters.AsSpan(cells[column] = length..(length += pairs.Value.Length));
                pairs.Value.CopyTo(cell);

                // The program writes the author's decimal mark, and never parts thousands.
                if (cell.Count(',') == 1 && !cell.ContainsAnyExcept(OfNumbers))
                {
                    cell.Replace(',', '.');
                }
            }
        }

        return length;
    }

    private bool NextLine(out ReadOnlySpan<char> line)
    {
        if (kept < grid.Kept.Count)
        {
            lastRead = grid.Kept[kept].Line;
            line = grid.Kept[kept++].Text;
            return true;
        }

        while (lastRead < grid.LastLine && (text ??= new(grid.File)).Next(out line))
        {
            if (text.Line > lastRead && !KeyValueFile.IsBlank(line))
            {
                lastRead = text.Line;
                return true;
            }
        }

        line = [];
        return false;
    }
}
