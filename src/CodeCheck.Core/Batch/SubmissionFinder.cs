using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck;

/// <summary>Tells submissions from the tables, review files and reports that lie beside them.</summary>
internal static class SubmissionFinder
{
    private const int LinesLookedAt = 5000;

    /// <summary>Paths relative to the folder, with forward slashes, in natural order. Links and hidden files are passed over.</summary>
    /// <param name="wasAudited">Tells a file that was a submission before. It still is, however broken.</param>
    public static List<string> Under(string folder, Func<string, bool>? wasAudited = null) =>
        [.. Files(folder).Where(HasOurExtension).Where(name => wasAudited?.Invoke(name) == true || IsSubmission(Path.Combine(folder, name)))];

    /// <summary>The spreadsheets and archives that might hold a submission, but are in a format that is not read.</summary>
    public static List<Problem> PassedOver(string folder) =>
    [
        .. Files(folder).Select(name => ForeignFormat.OfName(name) is { } format ? new Problem(new(name), format.Refusal) : null)
            .OfType<Problem>(),
    ];

    private static IEnumerable<string> Files(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException(new(folder), new("There is no such folder.", "Ο φάκελος δεν υπάρχει."));
        }

        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
        };
        return Directory.EnumerateFiles(folder, "*", options).Where(path => !Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal))
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/')).Order(NaturalOrder.Instance);
    }

    private static bool IsYaml(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    private static bool HasOurExtension(string path) =>
        IsYaml(path) || Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLSM" or ".XLS";

    // A file named "submission" counts however broken it is, so that the register shows it.
    private static bool IsSubmission(string path)
    {
        try
        {
            return Words.Same(Path.GetFileNameWithoutExtension(path), "submission")
                || NamesCodes(SourceFile.At(path, path, new(path)), IsYaml(path));
        }
        catch (InputException)
        {
            // It cannot be read, so it may be one; its audit will say what is wrong.
            return true;
        }
    }

    private static bool NamesCodes(SourceFile file, bool isYaml) => isYaml
        ? TextFile.FirstLines(file, LinesLookedAt).Exists(line => line.Split(':') is [var key, _, ..] && Words.Same(key.Trim('"', '{', ' '), "codes"))
        : Workbook.Sheets(file).Any(sheet => sheet.Head.Any(row => row.Cells.Contains("codes")));
}
