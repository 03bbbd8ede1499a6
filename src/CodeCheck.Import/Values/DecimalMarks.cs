namespace CodeCheck.Import;

/// <summary>
/// Settles what the mark in 11,200 or 11.200 means, from the other numbers of the same file. They are looked at only
/// when such a number is met.
/// </summary>
internal sealed class DecimalMarks
{
    /// <summary>For numbers that a program stored or wrote, with a point and no thousands.</summary>
    public static readonly DecimalMarks Point = new(Habit.Typed, () => (true, false));

    private readonly Habit habit;
    private readonly Func<(bool Points, bool Commas)> survey;
    private readonly Func<bool>? expectsCommas;
    private (bool Points, bool Commas)? seen;
    private bool? areCommasExpected;

    /// <param name="expectsCommas">Where no number shows its mark: whether something else, as the language, points to decimal commas.</param>
    public DecimalMarks(Habit habit, Func<(bool Points, bool Commas)> survey, Func<bool>? expectsCommas = null) =>
        (this.habit, this.survey, this.expectsCommas) = (habit, survey, expectsCommas);

    public enum Habit
    {
        /// <summary>Typed value by value, so one number says little about the next: no mark is taken to part thousands.</summary>
        Typed,

        /// <summary>Saved by one program, in one style.</summary>
        Saved,

        /// <summary>Saved with commas between cells, which spreadsheets do where the point is decimal.</summary>
        SavedWithCommas,

        /// <summary>Saved with semicolons between cells, which spreadsheets do where the comma is decimal.</summary>
        SavedWithSemicolons,
    }

    public static (bool Points, bool Commas) With((bool Points, bool Commas) seen, ReadOnlySpan<char> text) => WrittenNumber.EvidentMark(text) switch
    {
        '.' => (true, seen.Commas),
        ',' => (seen.Points, true),
        _ => seen,
    };

    /// <summary>True if the mark is decimal, false if it parts thousands, and null if nobody can tell.</summary>
    public bool? IsDecimal(char mark) => (mark, habit, seen ??= survey()) switch
    {
        ('.', _, (true, false)) or (',', _, (false, true)) => true,
        ('.', _, (false, false)) when (areCommasExpected ??= expectsCommas?.Invoke()) is true => null,
        ('.', not Habit.SavedWithSemicolons, (false, false)) or (',', Habit.SavedWithSemicolons, (false, false)) => true,

        // One name such as 1.1 among semicolons must not turn every 2,450 into thousands.
        ('.', Habit.Saved or Habit.SavedWithSemicolons, (false, true)) or (',', Habit.Saved or Habit.SavedWithCommas, (true, false)) => false,
        _ => null,
    };
}
