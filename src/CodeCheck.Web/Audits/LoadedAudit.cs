namespace CodeCheck.Web;

/// <summary>An audit before the reviewer's decisions, and the state of the files that it was made from.</summary>
internal sealed class LoadedAudit
{
    private readonly List<(long Length, DateTime Written)> stamps;
    private readonly bool wasSavedMeanwhile;
    private Review? lastReview;

    public LoadedAudit(AuditResult result, string path, DateTime started)
    {
        (Result, Index) = (result, new FindingIndex(result.Findings));
        stamps = Stamps(path);
        wasSavedMeanwhile = stamps.Exists(stamp => stamp.Written > started && stamp.Written <= DateTime.UtcNow);
    }

    public AuditResult Result { get; }

    public FindingIndex Index { get; }

    public bool IsCurrent(string path) => !wasSavedMeanwhile && Stamps(path).SequenceEqual(stamps);

    /// <summary>Reads the review file anew, since the command line or an editor may have changed it.</summary>
    public Review With(string reviewPath)
    {
        try
        {
            var file = ReviewFile.ReadIfBegun(reviewPath);
            return lastReview is { } last && last.File?.Text == file?.Text && last.File?.Name == file?.Name ? last : lastReview = new Review(file?.ApplyTo(Result) ?? Result, file, []);
        }
        catch (InputException error)
        {
            return new Review(Result, null, error.Problems);
        }
    }

    private List<(long, DateTime)> Stamps(string path) => [.. Result.Submission.Files
        .Select(input => new FileInfo(Path.Combine(Path.GetDirectoryName(path)!, input.Name)))
        .Select(file => file is { Exists: true, LinkTarget: not null } ? (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)! : file)
        .Select(file => (file.Exists ? file.Length : -1, file.LastWriteTimeUtc))];
}
