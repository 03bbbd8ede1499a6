using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A text file cut into cells of the widths that <c>widths:</c> gives. The last width repeats to the end of the line.</summary>
internal sealed class FixedWidthGrid : Grid
{
    private readonly RowRanges rows;
    private readonly int[] widths;

    public FixedWidthGrid(TextGrid text, int[] widths)
        : base(text.File, null)
    {
        (rows, this.widths, Marks) = (text.Rows, widths, new(DecimalMarks.Habit.Saved, SurveyMarks));
        ChosenBy = [.. text.ChosenBy, widths is [var only] ? $"widths: {only}" : $"widths: [{string.Join(", ", widths)}]"];
    }

    public override DecimalMarks Marks { get; }

    public static int[] Parse(Node node)
    {
        int[] widths = [.. FileRequest.Scalars(node).Select(item =>
            int.TryParse(item.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var width) ? width : 0)];
        return widths.Length > 0 && widths.All(width => width is > 0 and <= Limits.LineLength) ? widths : throw new InputException(node.Where, new(
            "'widths' takes the number of characters in each column, as in [6, 10, 10]; or one number for all of them.",
            "Το «widths» δέχεται το πλήθος των χαρακτήρων κάθε στήλης, π.χ. [6, 10, 10], ή έναν αριθμό για όλες."));
    }

    public override RowCursor Open() => new Cursor(this);

    public override Grid Within(RowRanges rows) => new FixedWidthGrid((TextGrid)new TextGrid(File).Within(rows), widths);

    private sealed class Cursor(FixedWidthGrid grid) : RowCursor
    {
        private readonly TextFile text = new(grid.File);
        private readonly List<Extent> cells = [];
        private char[] letters = new char[256];

        public override int Count => cells.Count;

        public override double Fraction => text.Fraction;

        // Values touch only where one of them fills its cell. Any other cut through a word shows that the widths are wrong.
        public override bool IsRagged
        {
            get
            {
                for (var i = 1; i < cells.Count; i++)
                {
                    var isCut = !char.IsWhiteSpace(letters[cells[i].Start - 1]) && !char.IsWhiteSpace(letters[cells[i].Start]);
                    if (isCut && !IsFull(i - 1) && !IsFull(i))
                    {
                        return true;
                    }
                }

                return false;
            }
        }

        public override ReadOnlySpan<char> this[int column] =>
            (uint)column < (uint)cells.Count ? letters.AsSpan(cells[column].Start..cells[column].End).Trim() : [];

        public override bool Next()
        {
            cells.Clear();
            if (!grid.rows.Next(text, out var line))
            {
                return false;
            }

            Line = text.Line;
            line = TextRowCursor.IsRule(line) ? [] : line.TrimEnd();
            letters = line.Length > letters.Length ? new char[2 * line.Length] : letters;
            line.CopyTo(letters);
            for (var start = 0; start < line.Length; start = cells[^1].End)
            {
                cells.Add(cells.Count < Limits.Columns
                    ? new(start, Math.Min(line.Length, start + WidthOf(cells.Count)))
                    : throw Limits.Passed(grid.Place(Line), Limits.Columns, new("columns", "στήλες")));
            }

            return true;
        }

        public override void Dispose() => text.Dispose();

        private int WidthOf(int column) => grid.widths[Math.Min(column, grid.widths.Length - 1)];

        private bool IsFull(int column) => this[column].Length == WidthOf(column) && !this[column].Contains(' ');
    }
}
