using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>A file that cannot be read is told with its place and its cause.</summary>
public sealed class BadFileTests : IDisposable
{
    private static readonly string Bridge = Submissions.PathOf(Submissions.FaultyBridge);

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(@"\}$", "", "is not closed")]
    [InlineData(@"\]$", "", "is not closed")]
    [InlineData(@"\}$", "]", "is not closed")]
    [InlineData(@"\}$", "}}", "closes nothing")]
    [InlineData(@"^( *\w+: )(?=\w)", "$1\"", "quote")]
    [InlineData("^  +", "\t", "tab")]
    [InlineData("^  (  )", "$1\t", "tab")]
    [InlineData("^  ", "\u00A0\u00A0", "no-break space")]
    [InlineData(@"^( *\w+): ", "$1:\u202F", "no-break space")]
    [InlineData("^( *)- ", "$1-\u00A0", "no-break space")]
    public void Slip_OnAnyLineOfASubmission_IsToldAtThatLine(string pattern, string replacement, string cause)
    {
        var lines = File.ReadAllLines(Bridge).Select(line => line.Split(" #")[0].TrimEnd()).ToArray();
        var slips = lines.Index()
            .Select(line => (line.Index, Text: Regex.Replace(line.Item, pattern, replacement)))
            .Where(slip => slip.Text != lines[slip.Index] && IsWhole(lines[slip.Index]) && IsWhole(string.Concat(lines[..slip.Index])))
            .ToList();

        Assert.NotEmpty(slips);
        Expect.None(slips.Select(slip => (Line: slip.Index + 1, Told: Told([.. lines[..slip.Index], slip.Text, .. lines[(slip.Index + 1)..]])))
            .Where(one => !one.Told.StartsWith($"a:{one.Line}: ", StringComparison.Ordinal) || !one.Told.Contains(cause, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("a: \"x\u00A0[\"\nb: 5\u00A0m\nc: |\n  \u00A0{ it's\n  k:\u00A0v\nd: {e: \u00A0f}")]
    [InlineData("a: first\n  \u00A0second\n# b:\u00A0c")]
    public void NoBreakSpace_WithinAText_IsNoSlip(string text) => Assert.Equal("", Told([text]));

    [Theory]
    [InlineData("--review", "format: 1\nreviewer: {name: A\ndecisions:\n", "x.yaml:2: Μη έγκυρη σύνταξη YAML: η αγκύλη «{»")]
    [InlineData("--review", "format: 1\nreviewer:\n\u00A0 name: A\n", "x.yaml:3: Μη έγκυρη σύνταξη YAML: στη θέση 1 υπάρχει μη διακοπτόμενο")]
    [InlineData("--office", "place: A\nname: [B\nreviewer: C\n", "x.yaml:2: Μη έγκυρη σύνταξη YAML: η αγκύλη «[»")]
    [InlineData("--office", "name:\n  en: A\n\tel: B\n", "x.yaml:3: Μη έγκυρη σύνταξη YAML: η εσοχή της γραμμής έχει στηλοθέτη")]
    [InlineData("--office", "place: A\nname:\u00A0B\n", "x.yaml:2: Μη έγκυρη σύνταξη YAML: στη θέση 6")]
    [InlineData("--office", "place: A\nbrowser: \"C:\\Program Files\\Google\"\n", "x.yaml:2: Μη έγκυρη σύνταξη YAML: κείμενο με \\")]
    [InlineData("--review", "format: 1\nreviewer:\n    name: A\n  date: B\n", "x.yaml:4: Μη έγκυρη σύνταξη YAML: η εσοχή")]
    [InlineData("--review", "format: 1\nreviewer:\n  name: A\n    date: B\n", "x.yaml:4: Μη έγκυρη σύνταξη YAML: μια γραμμή")]
    public void Slip_InTheReviewersOwnFiles_IsToldInGreek(string flag, string text, string told) =>
        Assert.Contains(told, CommandLineRun.Check(Bridge, flag, scratch.Write("x.yaml", text), "--lang", "el").Error);

    [Theory]
    [InlineData(201, 201, "not a number.")]
    [InlineData(300, 201, "… and 100 more. Mend these, and check again.")]
    [InlineData(5000, 201, "… and at least 1800 more. Mend these, and check again.")]
    public void Errors_PastThoseTold_AreCounted(int errors, int lines, string ending)
    {
        scratch.Write("t.csv", "thickness [m],shear_wave_velocity [m/s]\n1,200\n" + string.Concat(Enumerable.Repeat("x,200\n", errors)));

        var run = CommandLineRun.Check(scratch.Write("a.yaml", "format: 1\ncodes: [en1998]\nsite: {soil_layers: {file: t.csv}}"));

        Assert.Equal(lines, run.Error.Count(letter => letter == '\n'));
        Assert.EndsWith(ending, run.Error.TrimEnd());
    }

    [Theory]
    [InlineData("Rar!\u001A\u0007\u0001\0", "RAR archive (.rar), which is not read. Unpack it")]
    [InlineData("7z\u00BC\u00AF'\u001C", "7-Zip archive")]
    [InlineData("%PDF-1.7\n", "PDF document")]
    [InlineData("zip:content.xml", "OpenDocument spreadsheet (.ods), which is not read. Open it, and save it as .xlsx")]
    [InlineData("zip:xl/workbook.bin", ".xlsb")]
    [InlineData("zip:word/document.xml", "Word document")]
    [InlineData("zip:bridge/submission.yaml", "zip archive")]
    public void File_InAForeignFormat_IsNamedWhereverItIsGiven(string content, string told)
    {
        var path = scratch.PathOf("data.bin");
        if (content.Split(':') is ["zip", var part])
        {
            using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
            zip.CreateEntry(part);
        }
        else
        {
            File.WriteAllText(path, content, Encoding.Latin1);
        }

        var naming = scratch.Write("a.yaml", "format: 1\ncodes: [en1998]\nanalysis: {modes: {file: data.bin}}");

        Assert.All(
            [CommandLineRun.Check(path), CommandLineRun.Check(naming), CommandLineRun.Of("inspect", path)],
            run => Assert.Contains(told, run.Error));
    }

    private static bool IsWhole(string text) => text.Count(letter => letter is '{' or '[') == text.Count(letter => letter is '}' or ']');

    private static string Told(string[] lines)
    {
        var problems = new List<Problem>();
        YamlTree.Read(string.Join("\r\n", lines), "a", problems);
        return string.Join('\n', problems.Select(problem => problem.Describe(Language.English)));
    }
}
