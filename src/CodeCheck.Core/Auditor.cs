using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck;

/// <summary>Audits submissions, as <c>codecheck check</c> does. One instance serves any number of audits, on any threads.</summary>
public sealed class Auditor
{
    /// <summary>Uses the built-in rules, and those in any folders given.</summary>
    /// <exception cref="BadInputException">A rule file holds a mistake.</exception>
    public Auditor(params string[] ruleFolders) => Library = BadInputException.Guard(() => new RuleLibrary(ruleFolders));

    internal RuleLibrary Library { get; }

    /// <summary>Audits a submission in YAML or a workbook, with the reviewer's answers if a review file is named.</summary>
    /// <exception cref="BadInputException">The submission or the review file cannot be used.</exception>
    public AuditReport Check(string submission, string? reviewFile = null) => new(BadInputException.Guard(() => Audit(submission, reviewFile)));

    internal AuditResult Audit(string submission, string? reviewFile = null, IProgress<double>? progress = null)
    {
        var review = reviewFile is null ? null : ReviewFile.Read(reviewFile);
        var result = Audit(Library.ReadSubmission(submission, progress));
        return review?.ApplyTo(result) ?? result;
    }

    internal AuditResult Audit(Submission submission) => Library.For(submission).Audit(submission);
}
