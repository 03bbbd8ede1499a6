using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Some rows of another grid.</summary>
internal sealed class RangeGrid(Grid whole, RowRanges rows) : Grid(whole.File, whole.Sheet)
{
    public override DecimalMarks Marks => whole.Marks;

    public override RowCursor Open() => new Cursor(whole.Open(), rows);

    public override SourceLocation Place(int line = 0, int column = -1) => whole.Place(line, column);

    private sealed class Cursor(RowCursor inner, RowRanges rows) : WrappingCursor(inner)
    {
        public override bool Next()
        {
            while (Line < rows.Last && base.Next())
            {
                if (rows.Contains(Line))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
