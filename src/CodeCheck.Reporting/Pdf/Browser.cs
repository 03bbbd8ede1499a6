namespace CodeCheck.Reporting;

/// <summary>The Edge, Chrome or Chromium that prints a page to PDF.</summary>
internal sealed class Browser(string program)
{
    public const string Variable = "CODECHECK_BROWSER";

    private static readonly string[] Commands = ["microsoft-edge", "microsoft-edge-stable", "msedge", "google-chrome", "google-chrome-stable", "chrome", "chromium", "chromium-browser"];

    private string? provenFolder;

    public PrintFolders Folders { get; init; } = PrintFolders.Usual;

    public BrowserPatience Patience { get; init; } = BrowserPatience.Usual;

    /// <summary>The one that is named, or else the first that is installed.</summary>
    public static Browser Find(ReportOptions options) =>
        Find(options.Browser ?? options.Office.Browser ?? Environment.GetEnvironmentVariable(Variable), Installed());

    public static Browser Find(string? named, IEnumerable<string> usualPlaces)
    {
        if (!string.IsNullOrEmpty(named))
        {
            return new Browser(OnPath(named).Prepend(named).FirstOrDefault(File.Exists) is { } path
                ? Path.GetFullPath(path)
                : throw new InputException(new SourceLocation(named), new("There is no such browser to print the PDF with.", "Δεν βρέθηκε αυτό το πρόγραμμα περιήγησης για την εκτύπωση του PDF.")));
        }

        return new Browser(usualPlaces.FirstOrDefault(File.Exists) ?? throw new InputException(new SourceLocation("PDF"), new(
            $"A PDF is printed by Edge, Chrome or Chromium, and none was found. Install one, or name it with --browser or {Variable}. Or write the report as .html or .docx, and print that.",
            $"Το PDF εκτυπώνεται από το Edge, το Chrome ή το Chromium, και δεν βρέθηκε κανένα. Εγκαταστήστε ένα ή δηλώστε το με --browser ή {Variable}. Αλλιώς, γράψτε την έκθεση ως .html ή .docx και εκτυπώστε την.")));
    }

    /// <summary>The PDF of the page that <paramref name="writePage"/> writes.</summary>
    public byte[] Print(Action<Stream> writePage)
    {
        var causes = new List<string>();
        foreach (var parent in provenFolder is null ? Folders.For(program) : [provenFolder])
        {
            try
            {
                using var folder = PrintFolders.MakeIn(parent);
                var run = new BrowserRun(program, folder.Value, Patience);
                using (var page = File.Create(run.Page))
                {
                    writePage(page);
                }

                if (run.Print())
                {
                    provenFolder = parent;
                    return PdfPages.Read(run.Pdf);
                }

                causes.Add(run.LastWords);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                causes.Add(error.Message);
            }
        }

        throw new InputException(new SourceLocation(program), new(
            $"The browser did not print the PDF. {causes[0]}".TrimEnd(),
            $"Το πρόγραμμα περιήγησης δεν εκτύπωσε το PDF. {causes[0]}".TrimEnd()));
    }

    private static IEnumerable<string> Installed() =>
    [
        .. new[] { Environment.SpecialFolder.ProgramFilesX86, Environment.SpecialFolder.ProgramFiles, Environment.SpecialFolder.LocalApplicationData }
            .Where(_ => OperatingSystem.IsWindows())
            .Select(Environment.GetFolderPath)
            .SelectMany(root => new[] { $@"{root}\Microsoft\Edge\Application\msedge.exe", $@"{root}\Google\Chrome\Application\chrome.exe", $@"{root}\Chromium\Application\chrome.exe" }),
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        .. Commands.SelectMany(OnPath),
    ];

    private static IEnumerable<string> OnPath(string command) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Where(Path.IsPathRooted)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() && !Path.HasExtension(command) ? command + ".exe" : command));
}
