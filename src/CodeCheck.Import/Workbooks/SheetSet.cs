namespace CodeCheck.Import;

/// <summary>The sheets of one workbook. One person types them all, so each tells of the others' decimal marks.</summary>
internal sealed class SheetSet
{
    private (bool Points, bool Commas)? seen;

    public List<Grid> Sheets { get; } = [];

    public DecimalMarks MarksOf(Grid sheet) => new(DecimalMarks.Habit.Typed, sheet.SurveyMarks, ExpectsCommas);

    private static bool IsGreek(Grid sheet) => Words.HasGreek(sheet.Sheet) || sheet.Head.Any(row => row.Cells.Any(cell => Words.HasGreek(cell)));

    // A Greek spreadsheet turns a typed 11.200 into 11200, so whoever types 11.200 kN there may mean the same.
    private bool ExpectsCommas()
    {
        seen ??= Sheets.Select(sheet => sheet.SurveyMarks()).Aggregate((a, b) => (a.Points || b.Points, a.Commas || b.Commas));
        return seen.Value.Commas || (!seen.Value.Points && Sheets.Exists(IsGreek));
    }
}
