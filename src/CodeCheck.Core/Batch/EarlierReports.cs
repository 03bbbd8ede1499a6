using CodeCheck.Import;

namespace CodeCheck;

/// <summary>The reports that an earlier batch left in the output folder.</summary>
internal sealed class EarlierReports(string inbox, string outputFolder)
{
    private static readonly string[] AllFormats = ["html", "pdf", "docx", "xlsx", "md", "json"];

    /// <summary>The whole name stays, for a.yaml and a.xlsx may lie side by side.</summary>
    public static string NameOf(string submission, string format) => $"{submission}.{format}";

    public bool Exist(string submission) => Found(submission).Any();

    /// <summary>
    /// Takes away what would pass for the result of a submission that now has none. A report that this batch would not have
    /// replaced may hold the reviewer's edits, so it is only renamed.
    /// </summary>
    public void Withdraw(string submission, IReadOnlyList<string> replacedFormats)
    {
        foreach (var (format, path) in Found(submission))
        {
            if (replacedFormats.Contains(format) && !MayBeInput(format))
            {
                File.Delete(path);
            }
            else if (!MayBeInput(format))
            {
                File.Move(path, UnusedName.Like(path + ".outdated"));
            }
        }
    }

    private bool MayBeInput(string format) => format == "xlsx" && RealPath.Of(inbox) == RealPath.Of(outputFolder);

    private IEnumerable<(string Format, string Path)> Found(string submission) => AllFormats
        .Select(format => (format, Path: Path.Combine(outputFolder, NameOf(submission, format))))
        .Where(report => File.Exists(report.Path));
}
