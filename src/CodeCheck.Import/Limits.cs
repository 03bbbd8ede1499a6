using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>How much a submission may hold. docs/importing.md and model-files.md list these, and <see cref="YamlTree"/> has YAML's.</summary>
internal static class Limits
{
    public const int Megabyte = 1 << 20;
    public const long YamlBytes = 8 * Megabyte;

    /// <summary>How far blank entries may fill a review file. The rest of <see cref="ReviewBytes"/> is room for the answers.</summary>
    public const long QuestionBytes = 8 * Megabyte;
    public const long ReviewBytes = 32 * Megabyte;
    public const long ResultBytes = 1000 * Megabyte;
    public const long FileBytes = 128 * Megabyte;
    public const long UnpackedWorkbookBytes = 512 * Megabyte;
    public const long WorkbookTextBytes = 32 * Megabyte;
    public const long OldWorkbookBytes = 16 * Megabyte;
    public const int Sheets = 500;
    public const int FileReferences = 2000;
    public const int Rows = 1_000_000;
    public const int Columns = 2000;
    public const int LineLength = 100_000;
    public const int RecordPoints = 1_000_000;
    public const int ModelRecords = 1_000_000;
    public const int ModelWords = 10_000_000;
    public const int ModelJoints = 200_000;
    public const int ModelMembers = 200_000;
    public const int ModelLevels = 500;
    public const int ShellCorners = 1000;

    /// <summary>What all the facts and records of one submission may take up in memory.</summary>
    public const long HeldBytes = 256 * Megabyte;

    public const int ProblemsTold = 200;

    /// <summary>Reading goes on past the problems that are told, to say how many more there are.</summary>
    public const int ProblemsCounted = 2000;

    public static InputException Unwritten(SourceLocation where, long limit, Text what) => new(where, new(
        $"Nothing is written, since the file could not be read again: the limit is {limit} {what.En}.",
        $"Δεν γράφτηκε τίποτα, γιατί το αρχείο δεν θα μπορούσε να ξαναδιαβαστεί: επιτρέπονται έως {limit} {what.El}."));

    public static InputException Passed(SourceLocation where, long limit, Text what)
    {
        var most = limit.ToString(CultureInfo.InvariantCulture);
        return new(where, new($"Too large: the limit is {most} {what.En}.", $"Υπέρβαση ορίου: επιτρέπονται έως {most} {what.El}."));
    }
}
