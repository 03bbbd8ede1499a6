using System.Runtime.Versioning;
using System.Text;

namespace CodeCheck.Reporting.Tests;

/// <summary>Each stand-in behaves as some real browser is known to.</summary>
[SupportedOSPlatform("linux")]
public sealed class BrowserTests : IDisposable
{
    private const string Printed = "the page%%EOF\n";

    private readonly ScratchFolder scratch = new();
    private readonly string home;
    private string temporary;

    public BrowserTests() => (home, temporary) = (Folder("home"), Folder("tmp"));

    public void Dispose() => scratch.Dispose();

    [LinuxFact]
    public void Browser_ThatLingersAfterPrinting_GivesItsPdfAndIsStopped()
    {
        var browser = StandInBrowser.Write(scratch, "print; sleep 900");

        Assert.Equal(Printed, Print(browser));
        Assert.False(StandInBrowser.IsRunning(browser));
        Assert.Empty(Directory.GetFileSystemEntries(temporary));
    }

    [LinuxFact]
    public void Pdf_WrittenInParts_IsTakenOnlyWhenWhole() => Assert.Equal(
        "first second%%EOF", Print(StandInBrowser.Write(scratch, "printf 'first ' > $pdf; sleep 0.4; printf 'second%%%%EOF' >> $pdf; sleep 900")));

    [LinuxTheory]
    [InlineData("(sleep 0.4; print) &")]
    [InlineData("(sleep 0.4; print) > /dev/null 2>&1 &")]
    public void Browser_ThatHandsTheWorkOnAndLeaves_IsWaitedFor(string behaviour) =>
        Assert.Equal(Printed, Print(StandInBrowser.Write(scratch, behaviour)));

    [LinuxFact]
    public void Edge_IsToldNotToRelaunchItself() =>
        Assert.Equal(Printed, Print(StandInBrowser.Write(scratch, "[[ \" $* \" == *' --edge-skip-compat-layer-relaunch '* ]] && print")));

    [LinuxTheory]
    [InlineData("snap/bin/chromium", "", 1)]
    [InlineData("chromium-browser", "# exec /snap/bin/chromium", 1)]
    [InlineData("unknown", "", 2)]
    public void Snap_ThatSeesOnlyWhatIsPlainInTheHomeFolder_PrintsThere(string name, string mark, int starts)
    {
        var browser = StandInBrowser.Write(scratch, $"{mark}\n[[ $page == {home}/[!.]* && $profile == {home}/[!.]* ]] && print", name);

        Assert.Equal(Printed, Print(browser));
        Assert.Equal(starts, StandInBrowser.Starts(browser).Count);
        Assert.Empty(Directory.GetFileSystemEntries(home).Concat(Directory.GetFileSystemEntries(temporary)));
    }

    [LinuxTheory]
    [InlineData("a%41b")]
    [InlineData("Έκθεση #1? 100% a\\b")]
    public void Folder_WithSignsThatAnAddressEscapes_IsFoundAtTheFirstTry(string name)
    {
        temporary = Folder(name);
        var browser = StandInBrowser.Write(scratch, "print");

        Assert.Equal(Printed, Print(browser));
        Assert.Single(StandInBrowser.Starts(browser));
    }

    [LinuxTheory]
    [InlineData(@"C:\Users\a%41 b\r.html", "file:///C:/Users/a%2541%20b/r.html")]
    [InlineData(@"\\server\share\r.html", "file://server/share/r.html")]
    public void Address_OfAWindowsPath_KeepsItsDriveOrServer(string path, string address) =>
        Assert.Equal(address, BrowserRun.AddressOf(path, '\\'));

    [LinuxTheory]
    [InlineData("echo 'no display' >&2; exit 1", "did not print the PDF. no display")]
    [InlineData("echo half > $pdf", "did not print the PDF.")]
    [InlineData("sleep 900", "did not finish")]
    public void Browser_ThatPrintsNothingWhole_IsBadInputAndLeavesNothing(string behaviour, string cause)
    {
        var browser = StandInBrowser.Write(scratch, behaviour);
        var patience = BrowserPatience.Usual with { AfterLeaving = TimeSpan.Zero };
        patience = behaviour == "sleep 900" ? patience with { InAll = TimeSpan.FromSeconds(2) } : patience;

        Assert.Contains(cause, Assert.Throws<InputException>(() => Print(browser, patience)).Message, StringComparison.Ordinal);
        Assert.False(StandInBrowser.IsRunning(browser));
        Assert.Empty(Directory.GetFileSystemEntries(home).Concat(Directory.GetFileSystemEntries(temporary)));
    }

    private string Folder(string name) => Directory.CreateDirectory(scratch.PathOf(name)).FullName;

    private string Print(string program, BrowserPatience? patience = null)
    {
        var browser = new Browser(program)
        {
            Folders = new(temporary, home),
            Patience = patience ?? BrowserPatience.Usual with { AfterPrinting = TimeSpan.Zero },
        };
        return Encoding.UTF8.GetString(browser.Print(page => page.Write("the page"u8)));
    }
}
