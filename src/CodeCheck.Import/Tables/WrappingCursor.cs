using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Passes on another cursor's rows. A subclass overrides what it changes.</summary>
internal abstract class WrappingCursor(RowCursor inner) : RowCursor
{
    public override int Count => Inner.Count;

    public override double Fraction => Inner.Fraction;

    public override bool IsRagged => Inner.IsRagged;

    public override Text? Caution => Inner.Caution;

    protected RowCursor Inner { get; } = inner;

    public override ReadOnlySpan<char> this[int column] => Inner[column];

    public override bool IsStoredNumber(int column) => Inner.IsStoredNumber(column);

    public override bool IsCovered(int column) => Inner.IsCovered(column);

    public override bool Next()
    {
        var hasRow = Inner.Next();
        Line = Inner.Line;
        return hasRow;
    }

    public override void Dispose() => Inner.Dispose();
}
