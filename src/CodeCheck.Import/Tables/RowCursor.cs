using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The characters of a line from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Extent(int Start, int End)
{
    public bool Overlaps(Extent other) => Start < other.End && other.Start < End;
}

/// <summary>Walks a grid's rows without keeping them.</summary>
internal abstract class RowCursor : IDisposable
{
    /// <summary>The row's number in its file or sheet, from 1.</summary>
    public int Line { get; protected set; }

    public abstract int Count { get; }

    /// <summary>How much of the grid has been read, from 0 to 1.</summary>
    public abstract double Fraction { get; }

    /// <summary>The cell without the spaces round it; empty beyond the row's end. It is valid until the next row.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>It cannot be told to which columns the row's cells belong. They are given in their order.</summary>
    public virtual bool IsRagged => false;

    /// <summary>The row's cells are words of a line, and <see cref="ExtentOf"/> tells where they stand.</summary>
    public virtual bool HasExtents => false;

    /// <summary>What the reviewer should know of how this row was read. It is told once for a table.</summary>
    public virtual Text? Caution => null;

    public abstract bool Next();

    public virtual Extent ExtentOf(int column) => default;

    /// <summary>The cell is blank in the file, and repeats the label above it.</summary>
    public virtual bool IsRepeated(int column) => false;

    /// <summary>The cell is merged into one above it or to its left.</summary>
    public virtual bool IsCovered(int column) => false;

    /// <summary>A workbook holds the cell as a number, so its text has a decimal point whatever the locale.</summary>
    public virtual bool IsStoredNumber(int column) => false;

    public GridRow Copy()
    {
        var count = Count;
        while (count > 0 && this[count - 1].IsEmpty)
        {
            count--;
        }

        return new(Line, [.. Enumerable.Range(0, count).Select(column => this[column].ToString())], Count)
        {
            Extents = HasExtents ? [.. Enumerable.Range(0, count).Select(ExtentOf)] : null,
            IsRagged = IsRagged,
        };
    }

    public abstract void Dispose();
}
