using System.Text.Json;
using ClosedXML.Excel;
using CodeCheck.Import;

namespace CodeCheck.Tests;

public sealed class InitCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public static TheoryData<string, string, string> Starters
    {
        get
        {
            TheoryData<string, string, string> all = [];
            foreach (var kind in StructureKind.All)
            {
                all.Add(kind.Name, "submission.yaml", "el");
                all.Add(kind.Name, "submission.xlsx", "el");
                all.Add(kind.Name, "submission.xlsx", "en");
            }

            return all;
        }
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Starters))]
    public void Starter_LeftBlank_ReadsAndPassesNothing(string kind, string name, string language)
    {
        Assert.Equal(0, CommandLineRun.Of("init", kind, "--out", scratch.PathOf(name), "--lang", language).ExitCode);

        var report = Submissions.Auditor.Check(scratch.PathOf(name));

        Assert.Equal(AuditVerdict.Undetermined, report.Verdict);
        Expect.None(report.Findings.Where(finding => finding.Status is FindingStatus.Pass or FindingStatus.Fail));
    }

    [Theory]
    [MemberData(nameof(Submissions.WithoutModel), MemberType = typeof(Submissions))]
    public void Workbook_WithTheDataOfAYamlSubmission_GivesTheSameFindings(string folder)
    {
        var workbook = Filled(folder, folder.StartsWith("examples", StringComparison.Ordinal) ? "el" : "en");

        Expect.SameFindings(Submissions.Auditor.Check(Submissions.PathOf(folder)), Submissions.Auditor.Check(workbook));
    }

    [Fact]
    public void Workbook_SavedByAnotherProgramWithAMistake_IsRefusedAtItsSheetAndCell()
    {
        var path = Filled(Submissions.FaultyBridge, "el");
        using var book = new XLWorkbook(path);
        var cell = book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Single(one => one.Value.IsNumber && one.Value.GetNumber() == 6.4);
        cell.Value = "έξι";
        book.Save();

        Assert.Contains($"{cell.Worksheet.Name}!{cell.Address}: ", CommandLineRun.Check(path).Error);
        Assert.Contains(book.Worksheets, sheet => sheet.DataValidations.Any(rule => rule.AllowedValues == XLAllowedValues.List));
    }

    [Fact]
    public void Starter_InYaml_PointsEditorsToItsSchema()
    {
        CommandLineRun.Of("init", "bridge", "--out", scratch.PathOf("a.yaml"));

        Assert.Contains("$schema=a.schema.json", File.ReadAllText(scratch.PathOf("a.yaml")));
        Assert.True(JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(scratch.PathOf("a.schema.json"))).Has("$schema"));
    }

    [Theory]
    [InlineData("a.yaml")]
    [InlineData("a.xlsx")]
    public void File_ThatExists_IsNotReplaced(string name)
    {
        Assert.Equal(2, CommandLineRun.Of("init", "bridge", "--out", scratch.Write(name, "mine")).ExitCode);
        Assert.Equal("mine", File.ReadAllText(scratch.PathOf(name)));
    }

    private string Filled(string folder, string language)
    {
        var (codes, path) = (Submissions.Read(folder).Codes, scratch.PathOf("submission.xlsx"));
        var run = CommandLineRun.Of("init", StructureKind.All.First(kind => codes.Contains(kind.Code)).Name, "--from", Submissions.PathOf(folder), "--out", path, "--lang", language);
        Assert.Equal("", run.Error);
        return path;
    }
}
