using System.IO.Compression;

namespace CodeCheck.Tests;

public sealed class TrustReportTests : IDisposable
{
    private const string Building = "examples/isolated-building";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Json_OfASubmission_ListsOnlyItsOwnPacksAndTheInputsThatItGives()
    {
        var entries = CommandLineRun.Check(Submissions.PathOf(Building)).Json.GetProperty("taken_on_trust").EnumerateArray().ToList();
        var fields = entries.SelectMany(entry => entry.GetProperty("fields").EnumerateArray()).Select(field => field.GetString()).ToList();

        Assert.All(entries, entry => Assert.Equal("fema356", entry.Text("pack")));
        Assert.Contains("isolation.wind_base_shear", fields);
        Assert.DoesNotContain("isolation.eccentricity", fields);
    }

    [Theory]
    [InlineData("html", "en", "Taken on trust", "Isolation system: Base shear under the design wind")]
    [InlineData("md", "el", "δεκτά όπως δηλώθηκαν", "στοιχεία ανέμου")]
    [InlineData("docx", "en", "Taken on trust", "no wind data")]
    [InlineData("xlsx", "el", "δεκτά όπως δηλώθηκαν", "στοιχεία ανέμου")]
    public void Report_EvenAsASummary_PrintsWhatIsTakenOnTrust(string format, string language, string heading, string entry)
    {
        var path = scratch.PathOf("report." + format);

        CommandLineRun.Check(Submissions.PathOf(Building), "--out", path, "--lang", language, "--length", "summary");

        var text = format is "docx" or "xlsx" ? Unpacked(path) : File.ReadAllText(path);
        Assert.Contains(heading, text);
        Assert.Contains(entry, text);
    }

    private static string Unpacked(string path)
    {
        using var package = ZipFile.OpenRead(path);
        return string.Concat(package.Entries.Select(part => new StreamReader(part.Open()).ReadToEnd()));
    }
}
