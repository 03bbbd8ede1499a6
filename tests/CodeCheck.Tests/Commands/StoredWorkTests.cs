using System.Diagnostics;
using System.Runtime.Versioning;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>What is written stays whole, private and readable, and nothing else is left.</summary>
[SupportedOSPlatform("linux")]
public sealed class StoredWorkTests : IDisposable
{
    private static readonly string Bridge = Submissions.PathOf(Submissions.FaultyBridge);

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [LinuxTheory]
    [InlineData("600")]
    [InlineData("664")]
    public void File_ReplacedThroughALink_KeepsItsModeAndTheLink(string octal)
    {
        var (real, mode) = (scratch.Write("deep/private/report.json", "old"), (UnixFileMode)Convert.ToInt32(octal, 8));
        File.SetUnixFileMode(real, mode);
        Directory.CreateSymbolicLink(scratch.PathOf("short"), Directory.CreateDirectory(scratch.PathOf("deep/links")).FullName);
        File.CreateSymbolicLink(scratch.PathOf("short/report.json"), "../private/report.json");

        var run = CommandLineRun.Check(Bridge, "--out", scratch.PathOf("short/report.json"));

        Assert.Equal((run.Output, mode), (File.ReadAllText(real), File.GetUnixFileMode(real)));
        Assert.NotNull(new FileInfo(scratch.PathOf("short/report.json")).LinkTarget);
    }

    [LinuxFact]
    public void Pipe_IsNotReplaced_ButAnEmptyFileIs()
    {
        var (pipe, empty) = (scratch.PathOf("pipe.json"), scratch.Write("empty.json", ""));
        using var maker = Process.Start("mkfifo", [pipe]);
        maker.WaitForExit();

        var (refused, written) = (CommandLineRun.Check(Bridge, "--out", pipe), CommandLineRun.Check(Bridge, "--out", empty));

        Assert.Equal((2, 0), (refused.ExitCode, new FileInfo(pipe).Length));
        Assert.Contains("a pipe or a device", refused.Error);
        Assert.Equal(written.Output, File.ReadAllText(empty));
    }

    [LinuxFact]
    public void ReviewFile_BehindALinkAndNotYetThere_IsMade()
    {
        File.CreateSymbolicLink(scratch.PathOf("link.yaml"), "review.yaml");

        Assert.Equal(0, CommandLineRun.Of("review", "init", Bridge, "--review", scratch.PathOf("link.yaml")).ExitCode);
        Assert.Equal(["link.yaml", "review.yaml"], Directory.GetFiles(scratch.Root).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void ReviewInit_ThatWouldPassEightMegabytes_WritesNothing()
    {
        var review = PaddedReview((8 << 20) - 500);

        var run = CommandLineRun.Of("review", "init", Bridge, "--review", review);

        Assert.Equal((2, (8 << 20) - 500), (run.ExitCode, new FileInfo(review).Length));
        Assert.Contains("past 8 MB", run.Error);
    }

    [Fact]
    public void ReviewFile_AlreadyPastEightMegabytes_OpensAndTakesAnswers()
    {
        var review = PaddedReview(9 << 20);

        Assert.True(Answer(review));
        Assert.True(CommandLineRun.Check(Bridge, "--review", review).Finding("oamg-fb.structural-model").Has("decision"));
    }

    [Fact]
    public void Answer_ThatCouldNotBeReadBack_IsNotWritten()
    {
        var review = PaddedReview((int)Limits.ReviewBytes - 50);

        Assert.Contains("could not be read again", Assert.Throws<InputException>(() => Answer(review)).Message);
        Assert.Equal(Limits.ReviewBytes - 50, new FileInfo(review).Length);
    }

    [LinuxTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public void Program_StoppedWhilePrinting_LeavesNoDraftProfileOrBrowser(string signal)
    {
        var browser = StandInBrowser.Write(scratch, $"mkdir \"$profile\"; kill -{signal} $PPID; sleep 900");
        var (report, temporary) = (scratch.Write("out/report.pdf", "old"), Directory.CreateDirectory(scratch.PathOf("tmp")).FullName);

        var (exitCode, error) = InShell($"TMPDIR={temporary} DOTNET_EnableDiagnostics=0 codecheck check {Bridge} --browser {browser} --out {report}");

        Assert.InRange(exitCode, 129, 143);
        Assert.DoesNotContain("browser", error);
        Assert.Equal([report], Directory.GetFileSystemEntries(scratch.PathOf("out")).Concat(Directory.GetFileSystemEntries(temporary)));
        Assert.Equal("old", File.ReadAllText(report));
        Assert.False(StandInBrowser.IsRunning(browser));
    }

    [LinuxTheory]
    [InlineData("--help > /dev/full", "codecheck: The output cannot be written: No space left on device")]
    [InlineData("rules aashto --format json > /dev/full", "codecheck: The output cannot be written: No space left on device")]
    [InlineData("--version <&- >&-", "codecheck: The output cannot be written: Bad file descriptor")]
    [InlineData("--version >&- 2>&-", "")]
    [InlineData("check absent.yaml 2> /dev/full", "")]
    public void Output_ClosedOrFull_EndsWithTwoAndNoStackTrace(string arguments, string error) =>
        Assert.Equal((2, error), InShell("codecheck " + arguments));

    [LinuxTheory]
    [InlineData("--version 2>&-")]
    [InlineData("--help | true")]
    public void Output_ThatNobodyMisses_IsNoFailure(string arguments) => Assert.Equal((0, ""), InShell("codecheck " + arguments));

    private static bool Answer(string review) => new ReviewStore(review, [Language.English]).Record(
        Submissions.Auditor.Audit(Bridge).Findings.Single(finding => finding.Rule.Id == "oamg-fb.structural-model"),
        new(true, null, "Ελεγκτής", new(2026, 3, 2)),
        seen: null);

    // A test runner in the background has interrupts ignored, and would hand that on.
    private static (int ExitCode, string Error) InShell(string command)
    {
        var program = $"codecheck() {{ env --default-signal dotnet '{Path.Combine(AppContext.BaseDirectory, "codecheck.dll")}' \"$@\"; }}";
        var start = new ProcessStartInfo("bash", ["-o", "pipefail", "-c", $"{program}; {command}"])
        {
            RedirectStandardError = true,
            RedirectStandardOutput = true,
            Environment = { ["LC_ALL"] = "C" },
        };
        using var shell = Process.Start(start)!;
        var error = shell.StandardError.ReadToEnd();
        shell.WaitForExit();
        return (shell.ExitCode, error.Trim());
    }

    private string PaddedReview(int bytes)
    {
        const string Ending = "\nformat: 1\ndecisions:\n";
        return scratch.Write("review.yaml", new string('#', bytes - Ending.Length) + Ending);
    }
}
