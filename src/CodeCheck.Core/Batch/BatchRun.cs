using CodeCheck.Model;
using CodeCheck.Reporting;

namespace CodeCheck;

/// <summary>Audits every submission under a folder, and writes their reports and a register.</summary>
internal sealed class BatchRun(Auditor auditor, string folder, string outputFolder, ReportOptions options)
{
    private readonly EarlierReports earlier = new(folder, outputFolder);

    /// <summary>The extensions of each submission's reports. The register links to the first.</summary>
    public IReadOnlyList<string> Formats { get; init; } = ["html"];

    /// <summary>The reviewer's own folder: the review file of <c>a/b.xlsx</c> is <c>a/b.review.yaml</c> in it.</summary>
    public string? ReviewFolder { get; init; }

    /// <summary><paramref name="done"/> is told of each submission as it ends, one at a time, with how many have ended and how many there are.</summary>
    public List<RegisterEntry> Run(Action<RegisterEntry, int, int> done)
    {
        if (ReviewFolder is not null && !Directory.Exists(ReviewFolder))
        {
            throw new InputException(new(ReviewFolder), new("There is no such folder.", "Ο φάκελος δεν υπάρχει."));
        }

        var submissions = SubmissionFinder.Under(folder, wasAudited: earlier.Exist);
        if (submissions.Count == 0)
        {
            var none = new Text("There is no submission under this folder.", "Δεν υπάρχει καμία υποβολή κάτω από τον φάκελο.");
            throw new InputException([new(new(folder), none), .. SubmissionFinder.PassedOver(folder)]);
        }

        var (entries, ended, gate) = (new RegisterEntry[submissions.Count], 0, new Lock());
        Parallel.For(0, submissions.Count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
        {
            entries[i] = Audit(submissions[i]);
            lock (gate)
            {
                done(entries[i], ++ended, submissions.Count);
            }
        });
        AtomicFile.Write(Path.Combine(outputFolder, "register.html"), stream => Documents.WriteRegister(entries, ReportFormat.Html, options, stream));
        AtomicFile.Write(Path.Combine(outputFolder, "register.xlsx"), stream => Documents.WriteRegister(entries, ReportFormat.Excel, options, stream));
        return [.. entries];
    }

    private RegisterEntry Audit(string submission)
    {
        try
        {
            var review = ReviewFolder is null ? null : Path.Combine(ReviewFolder, Path.ChangeExtension(submission, "review.yaml"));
            var result = auditor.Audit(Path.Combine(folder, submission), File.Exists(review) ? review : null);
            var reports = Formats.Select(format => EarlierReports.NameOf(submission, format)).ToList();
            reports.ForEach(report => ReportFiles.Save(result, Path.Combine(outputFolder, report), options));
            return new(submission)
            {
                Project = result.Submission.ProjectName,
                Revision = result.Submission.Revision,
                Codes = [.. result.Packs.Select(pack => pack.Id)],
                Verdict = result.Verdict,
                Counts = result.Findings.CountBy(finding => finding.Status).ToDictionary(),
                HighestUtilisation = result.Findings.Max(finding => finding.Utilisation),
                Report = reports[0],
            };
        }
        catch (Exception error) when (!Leftover.IsEnding)
        {
            return new(submission) { Problems = [.. earlier.Withdraw(submission, Formats), .. Failures.ProblemsOf(error, submission)] };
        }
    }
}
