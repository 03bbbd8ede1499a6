using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck;

/// <summary>The reports that an earlier batch left in the output folder.</summary>
internal sealed class EarlierReports(string inbox, string outputFolder)
{
    private static readonly string[] AllFormats = ["html", "pdf", "docx", "xlsx", "md", "json"];

    /// <summary>The whole name stays, for a.yaml and a.xlsx may lie side by side.</summary>
    public static string NameOf(string submission, string format) => $"{submission}.{format}";

    public bool Exist(string submission) => Found(submission).Any();

    /// <summary>
    /// Takes away what would pass for the result of a submission that now has none, and tells of what has to stay. A report that
    /// this batch would not have replaced may hold the reviewer's edits, so it is only renamed.
    /// </summary>
    public List<Problem> Withdraw(string submission, IReadOnlyList<string> replacedFormats)
    {
        var left = new List<Problem>();
        foreach (var (format, path) in Found(submission))
        {
            try
            {
                if (MayBeInput(format))
                {
                    left.Add(Left(submission, format, new("it may be one of the inputs.", "ίσως είναι αρχείο δεδομένων.")));
                }
                else if (replacedFormats.Contains(format))
                {
                    File.Delete(path);
                }
                else
                {
                    File.Move(path, UnusedName.Like(path + ".outdated"));
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                left.Add(Left(submission, format, Text.Same(error.Message)));
            }
        }

        return left;
    }

    private static Problem Left(string submission, string format, Text cause) => new(new(NameOf(submission, format)), new(
        $"This earlier report no longer holds, and is not removed: {cause.En}",
        $"Η προηγούμενη αυτή έκθεση δεν ισχύει πια και δεν αφαιρέθηκε: {cause.El}"));

    private bool MayBeInput(string format) => format == "xlsx" && RealPath.Of(inbox) == RealPath.Of(outputFolder);

    private IEnumerable<(string Format, string Path)> Found(string submission) => AllFormats
        .Select(format => (format, Path: Path.Combine(outputFolder, NameOf(submission, format))))
        .Where(report => File.Exists(report.Path));
}
