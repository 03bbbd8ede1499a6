namespace CodeCheck.Import;

/// <summary>A text file whose cells are parted by commas, semicolons, tabs, bars or runs of spaces.</summary>
internal sealed class TextGrid : Grid
{
    private readonly bool isIndented;

    public TextGrid(SourceFile file, RowRanges? rows = null)
        : base(file, null)
    {
        Rows = rows ?? RowRanges.All;
        var lines = FirstLines();
        Separator = Separators.Find(lines);

        // A tab at the start of some lines is no empty cell if the lines are of one length without it.
        isIndented = Separator == '\t' && lines.Exists(line => line.StartsWith('\t') && line.Trim().Length > 0)
            && lines.Select(line => line.AsSpan().Trim().Count('\t')).Where(tabs => tabs > 0).Distinct().Count() == 1;
        Marks = Separator switch
        {
            ';' => new(DecimalMarks.Habit.SavedWithSemicolons, SurveyMarks),
            ',' => new(DecimalMarks.Habit.SavedWithCommas, SurveyMarks),
            _ => new(DecimalMarks.Habit.Saved, SurveyMarks, () => lines.Exists(line => Words.HasGreek(line))),
        };
    }

    public RowRanges Rows { get; }

    public override char Separator { get; }

    public override DecimalMarks Marks { get; }

    public override RowCursor Open() => new TextRowCursor(File, Separator, isIndented, Rows);

    // A header may be written in another manner than the table below it, so the separator is sought again.
    public override Grid Within(RowRanges rows) => new TextGrid(File, rows) { ChosenBy = rows.Keys };

    public List<string> FirstLines()
    {
        using var text = new TextFile(File);
        var lines = new List<string>();
        while (lines.Count < 2 * HeadRows && Rows.Next(text, out var line))
        {
            lines.Add(line.ToString());
        }

        return lines;
    }
}
