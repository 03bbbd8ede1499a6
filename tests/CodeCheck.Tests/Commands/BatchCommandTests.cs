using ClosedXML.Excel;

namespace CodeCheck.Tests;

public sealed class BatchCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Folder_WithABrokenSubmission_StillGivesTheOthersTheirReportsAndAllARow()
    {
        scratch.Write("inbox/a/submission.yaml", "format: 1\ncodes: [");
        var faulty = Submissions.Edited(scratch, Submissions.FaultyBridge, "inbox/b/2026");
        Submissions.Edited(scratch, Submissions.SoundBridge, "inbox/c");

        var run = CommandLineRun.Of("batch", scratch.PathOf("inbox"), "--out", scratch.PathOf("out"), "--as", "html", "--as", "json");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(CommandLineRun.Check(faulty).Output, File.ReadAllText(scratch.PathOf("out/b/2026/submission.yaml.json")));
        Assert.Contains("c/submission.yaml.html", File.ReadAllText(scratch.PathOf("out/register.html")));
        using var register = new XLWorkbook(scratch.PathOf("out/register.xlsx"));
        Assert.Equal(
            ["a/submission.yaml", "b/2026/submission.yaml", "c/submission.yaml"],
            register.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString()).Where(text => text.EndsWith("/submission.yaml", StringComparison.Ordinal)).Distinct().Order());
    }

    [Fact]
    public void ReviewFiles_AreTakenOnlyFromTheReviewersFolder_AndASecondRunFindsNoMoreSubmissions()
    {
        Submissions.Edited(scratch, Submissions.SoundBridge, "inbox/c");
        scratch.Write("mine/c/submission.review.yaml", File.ReadAllText(scratch.PathOf("inbox/c/review.yaml")));

        Assert.Equal(3, CommandLineRun.Of("batch", scratch.PathOf("inbox"), "--as", "xlsx").ExitCode);
        Assert.Equal(0, CommandLineRun.Of("batch", scratch.PathOf("inbox"), "--reviews", scratch.PathOf("mine")).ExitCode);
    }

    [Fact]
    public void Rerun_WithASubmissionThatNoLongerLoads_LeavesNoReportOfIt()
    {
        string[] batch = ["batch", scratch.PathOf("inbox"), "--out", scratch.PathOf("out")];
        File.Move(Submissions.Edited(scratch, Submissions.FaultyBridge, "inbox/a"), scratch.PathOf("inbox/a/bridge.yaml"));
        CommandLineRun.Of([.. batch, "--as", "json", "--as", "md"]);
        scratch.Write("inbox/a/bridge.yaml", "format: 1\nco");

        var run = CommandLineRun.Of([.. batch, "--as", "json"]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("a/bridge.yaml: not audited", run.Output);
        Assert.Equal(["bridge.yaml.md.outdated"], Directory.GetFiles(scratch.PathOf("out/a")).Select(Path.GetFileName));
    }

    [Fact]
    public void Rerun_IntoTheInboxItself_KeepsAWorkbookAndSaysThatItNoLongerHolds()
    {
        scratch.Write("inbox/a.yaml", "format: 1\nco");
        var workbook = scratch.Write("inbox/a.yaml.xlsx", "earlier");

        var run = CommandLineRun.Of("batch", scratch.PathOf("inbox"), "--out", scratch.PathOf("inbox"), "--as", "xlsx");

        Assert.Equal("earlier", File.ReadAllText(workbook));
        Assert.Contains("a.yaml.xlsx: This earlier report no longer holds", run.Output + run.Error);
    }

    [Fact]
    public void Spreadsheet_InAForeignFormat_IsNamedAndChangesNoVerdict()
    {
        Submissions.Edited(scratch, Submissions.FaultyBridge, "inbox/a");
        scratch.Write("inbox/b.ods", "PK");

        var run = CommandLineRun.Of("batch", scratch.PathOf("inbox"), "--as", "json");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("b.ods: This is an OpenDocument spreadsheet", run.Output);
    }

    [Fact]
    public void Folder_WithNoSubmission_IsBadInput() => Assert.Equal(2, CommandLineRun.Of("batch", scratch.Root).ExitCode);
}
