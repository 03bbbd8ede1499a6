using System.Net;

namespace CodeCheck.Web.Tests;

/// <summary>Two workbenches, one of them a process of its own, at work on the same files at once.</summary>
public sealed class SharedWorkTests
{
    [LinuxFact]
    public async Task Answers_FromTwoServersThatReachOneFileThroughALink_AreAllKept()
    {
        using var files = new ScratchFolder();
        var (submission, review) = (Repository.PathOf("tests/cases/bridge/submission.yaml"), files.PathOf("review.yaml"));
        File.CreateSymbolicLink(files.PathOf("link.yaml"), review);
        using var desk = new Desk(options => options with { Submission = submission, ReviewFile = review });
        using var other = new ServeProcess(files.PathOf("workspace"), submission, "--review", files.PathOf("link.yaml"));
        var questions = new Auditor().Check(submission).Findings
            .Where(finding => finding.Status is FindingStatus.Review or FindingStatus.Fail).ToList();
        var forms = await Task.WhenAll(questions.Select(async (finding, i) =>
        {
            var project = (i % 2 == 0 ? desk.Address.AbsoluteUri : other.Address.TrimEnd('/') + desk.Address.AbsolutePath) + "/finding";
            var address = Addresses.With(project, ("rule", finding.Rule), ("subject", finding.Subject), ("case", finding.Case));
            return await desk.Get(address) with { Address = address };
        }));

        var replies = await Task.WhenAll(forms.Select(form => desk.Decide(form, "accept", "Seen.")));

        Assert.True(questions.Count > 10);
        Assert.All(replies, reply => Assert.Equal(HttpStatusCode.OK, reply.Status));
        Assert.Equal(questions.Count, ReviewFile.Read(review).Entries.Count(entry => entry.Decision is not null));
    }

    [Fact]
    public async Task Revisions_FromTwoServersOnOneWorkspace_AreAllListed()
    {
        using var desk = new Desk();
        using var other = new ServeProcess(desk.Scratch.PathOf("workspace"));
        var project = (await desk.Upload(Desk.Bridge())).Address[..^2];

        var replies = await Task.WhenAll(Enumerable.Range(0, 12).Select(i =>
            desk.Upload(Desk.Bridge(fresh: $"revision: R{i}"), (i % 2 == 0 ? "" : other.Address.TrimEnd('/')) + project)));

        var stored = Manifest.Read(Path.GetDirectoryName(desk.ReviewPath)!);
        Assert.All(replies, reply => Assert.Equal(HttpStatusCode.OK, reply.Status));
        Assert.DoesNotContain(replies, reply => reply.Text.Contains("project.json", StringComparison.Ordinal));
        Assert.Equal(Enumerable.Range(1, 13), stored.Submissions.Select(one => one.Number));
        Assert.Equal(13, stored.Submissions.DistinctBy(one => one.Revision).Count());
    }
}
