using System.Text.RegularExpressions;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>Inputs that a complete submission of format 1 could leave out. A cross-check may ask the reviewer, and may not demand them.</summary>
public sealed class ReleasedInputTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("width", "unstated-deck-width")]
    [InlineData("length", "unstated-deck-length")]
    [InlineData("system|length|width", "unstated-deck-length")]
    public void DeckOfAModalAnalysis_LeftOut_IsAskedAbout(string keys, string question)
    {
        var path = Path.Combine(scratch.Copy(Repository.PathOf(Submissions.SoundBridge)), "submission.yaml");
        File.WriteAllLines(path, File.ReadAllLines(path).Where(line => !Regex.IsMatch(line, $"^    ({keys}): (continuous|152 m|13 m)$")));

        var findings = Audit(path);

        Expect.None(findings.Where(finding => finding.Status is Status.Incomplete or Status.Fail));
        Assert.Contains(findings, finding => finding.Rule.Id == $"oamg-fb.{question}" && finding.Status == Status.Review);
    }

    [Fact]
    public void ClearHeightsAndSharedFoundations_LeftOutAtLowDuctility_AreNotDemanded()
    {
        var path = Submissions.Edited(scratch, "examples/office-building", "", ("class: DCM", "class: DCL"), ("      shared: true\n", ""));
        var segments = scratch.PathOf("wall-segments.csv");
        File.WriteAllLines(segments, File.ReadAllLines(segments).Select(line => line[..line.LastIndexOf(',')]));

        Expect.None(Audit(path).Where(finding => finding.Status == Status.Incomplete));
    }

    private static List<Finding> Audit(string path) =>
        [.. Submissions.Auditor.Audit(SubmissionReader.Read(path, Submissions.Auditor.Library.Schema)).Findings];
}
