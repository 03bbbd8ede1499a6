using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace CodeCheck.Reporting;

/// <summary>How long a browser is waited for.</summary>
/// <param name="InAll">For the PDF.</param>
/// <param name="AfterPrinting">For it to close by itself once the PDF is whole.</param>
/// <param name="AfterLeaving">For a PDF from a browser that ended well without one, and so may have handed the work on.</param>
internal sealed record BrowserPatience(TimeSpan InAll, TimeSpan AfterPrinting, TimeSpan AfterLeaving)
{
    public static BrowserPatience Usual { get; } = new(TimeSpan.FromMinutes(10), TimeSpan.FromSeconds(2), TimeSpan.FromSeconds(8));
}

/// <summary>One start of a browser. What counts is the finished file: a browser may linger after it, or leave before it.</summary>
internal sealed class BrowserRun(string program, string folder, BrowserPatience patience)
{
    // The browser makes a socket in its temporary folder, and a socket's whole path has about a hundred bytes.
    private const int LongestTemporaryFolder = 50;

    // A browser that has left its output open has a successor at work, which is waited for this many times longer.
    private const int PatienceWithSuccessor = 10;

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);

    private volatile bool hasFallenSilent;
    private volatile string lastWords = "";

    public string Page { get; } = Path.Combine(folder, "report.html");

    public string Pdf { get; } = Path.Combine(folder, "report.pdf");

    public string LastWords => lastWords;

    /// <summary>Every character of a name is escaped. .NET's own classes would take "%41" for an escape that is already made.</summary>
    public static string AddressOf(string path, char separator)
    {
        var steps = path.Split(separator).Select((step, i) => i == 0 && step is [_, ':'] ? step : Uri.EscapeDataString(step));
        var escaped = string.Join('/', steps);
        return escaped switch { ['/', '/', ..] => "file:", ['/', ..] => "file://", _ => "file:///" } + escaped;
    }

    /// <summary>False if the browser gave up.</summary>
    public bool Print()
    {
        try
        {
            using var browser = Leftover.Of(Start, Stop);
            var isPrinted = AwaitPdf(browser.Value);
            browser.Value.WaitForExit(patience.AfterPrinting);
            SpinWait.SpinUntil(() => isPrinted || hasFallenSilent, patience.AfterPrinting);
            return isPrinted;
        }
        catch (Win32Exception error)
        {
            lastWords = error.Message;
            return false;
        }
    }

    private static void Stop(Process browser)
    {
        try
        {
            browser.Kill(entireProcessTree: true);
            browser.WaitForExit(BrowserPatience.Usual.AfterPrinting);
        }
        catch (Exception error) when (error is Win32Exception or AggregateException or InvalidOperationException)
        {
            // Some of it had ended already.
        }

        browser.Dispose();
    }

    private Process Start()
    {
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-dev-shm-usage", "--disable-extensions", "--disable-background-networking",
            "--disable-component-update", "--no-first-run", "--no-default-browser-check", "--no-pdf-header-footer",
            "--generate-pdf-document-outline", "--edge-skip-compat-layer-relaunch",

            // The browser refuses to start its sandbox as root. The page has no script and loads nothing.
            .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : Array.Empty<string>(),
            "--user-data-dir=" + Path.Combine(folder, "profile"), "--print-to-pdf=" + Pdf, AddressOf(Page, Path.DirectorySeparatorChar),
        ];
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        if (OperatingSystem.IsLinux() && Encoding.UTF8.GetByteCount(folder) <= LongestTemporaryFolder)
        {
            // What a stopped browser leaves there goes with our folder.
            start.Environment["TMPDIR"] = folder;
        }

        var browser = Process.Start(start)!;
        browser.ErrorDataReceived += (_, line) =>
            (hasFallenSilent, lastWords) = (line.Data is null, string.IsNullOrWhiteSpace(line.Data) ? lastWords : line.Data);
        browser.BeginErrorReadLine();
        browser.BeginOutputReadLine();
        return browser;
    }

    private bool AwaitPdf(Process browser)
    {
        var (waited, idle, lastLength) = (Stopwatch.StartNew(), Stopwatch.StartNew(), 0L);
        for (; waited.Elapsed < patience.InAll; Thread.Sleep(Glance))
        {
            var hasLeft = browser.HasExited;
            var length = new FileInfo(Pdf) is { Exists: true } file ? file.Length : 0;
            if (length == lastLength && PdfPages.IsWhole(Pdf))
            {
                return true;
            }

            if (!hasLeft || length != lastLength)
            {
                lastLength = length;
                idle.Restart();
            }
            else if (browser.ExitCode != 0 || idle.Elapsed > patience.AfterLeaving * (hasFallenSilent ? 1 : PatienceWithSuccessor))
            {
                return false;
            }
        }

        throw new InputException(new SourceLocation(program), new(
            "The browser did not finish the PDF in ten minutes. Choose a shorter report with --length.",
            "Το πρόγραμμα περιήγησης δεν ολοκλήρωσε το PDF σε δέκα λεπτά. Επιλέξτε συντομότερη έκθεση με --length."));
    }
}
