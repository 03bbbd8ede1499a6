using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace CodeCheck.Tests;

public sealed class AnalyseTests : IDisposable
{
    // In kN: slabs, wall, columns, and beams over their clear lengths.
    private const double Weight = 25 * ((2 * 24 * 0.2) + (4 * 7 * 0.25) + (2 * 7 * 0.2) + (2 * (5.75 + 5.75 + 3.6) * 0.125));
    private const double Imposed = 2 * 24 * 2;

    private static readonly string Model = Repository.PathOf("tests/models/two-storeys.e2k");

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Model_AsJson_HasItsMassModesAndOwnCases()
    {
        var json = CommandLineRun.Of("analyse", Model, "--format", "json").Json;

        Assert.Equal(1000 * (Weight + (0.3 * Imposed)) / 9.80665, json.Number("mass"), 0.01);
        Assert.Equal(6, json.Items("modes").Count);
        Assert.Equal(1, json.Items("modes").Sum(mode => mode.GetProperty("mass").Number("y")), 1e-6);
        Assert.Equal(["G", "Q", "EX", "EY"], json.Items("cases").Select(one => one.Text("name")));
        Assert.Equal(1000 * Weight, json.Items("cases")[0].GetProperty("base_reaction").Number("z"), 0.01);
        Assert.Empty(json.Items("not_modelled"));
    }

    [Fact]
    public void Forces_OfTheWallAndTheColumns_CarryTheFloors()
    {
        var cases = CommandLineRun.Of("analyse", Model, "--format", "json", "--forces", "--modes", "2").Json.Items("cases");

        var wall = cases[1].Items("walls").Single(one => (one.Text("id"), one.Text("location")) == ("T1/First", "bottom"));
        var feet = cases[1].Items("members").Where(one => one.Text("id") is "C2/First" or "C3/First" && one.Number("station") == 0);
        Assert.Equal(1000 * Imposed, feet.Append(wall).Sum(one => one.Number("axial_force")), 0.01);
        Assert.Equal(["E Max", "E Min"], cases.Skip(4).Select(one => one.Text("name")));
    }

    [Theory]
    [InlineData("en", "Horizontal mass +62.02 t", "Not modelled")]
    [InlineData("el", "Οριζόντια μάζα +62,02 t", "Δεν προσομοιώνονται")]
    public void Model_AsText_IsInTheLanguageAskedFor(string language, string mass, string gaps)
    {
        Assert.Matches(mass, CommandLineRun.Of("analyse", Model, "--lang", language).Output);
        Assert.Contains(gaps, CommandLineRun.Of("analyse", Repository.PathOf("tests/models/portal.e2k"), "--lang", language).Output);
    }

    [Theory]
    [InlineData("RESTRAINT \"UX UY UZ RX RY RZ\"", "RESTRAINT \"UZ\"", "3", "The model is unstable: nothing holds joint")]
    [InlineData("PROGRAM  \"ETABS\"", "", "3", "m.e2k")]
    [InlineData("END", "END", "501", "--modes: '501' is not a whole number from 0 to 500.")]
    public void BadInput_IsRefusedWithItsCause(string old, string fresh, string modes, string message)
    {
        var run = CommandLineRun.Of(
            "analyse", scratch.Write("m.e2k", File.ReadAllText(Model).Replace(old, fresh)), "--modes", modes, "--format", "json");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Case_OfForcesThatTheProgramWorksOut_IsNamed_AndNotShownAsZero()
    {
        var text = File.ReadAllText(Model).Replace("  FUNCTION \"S\"  FUNCTYPE", "  WIND \"Q\"  \"ASCE 7-16\"\n  FUNCTION \"S\"  FUNCTYPE");

        var analysis = ModelAnalysis.Run(scratch.Write("m.e2k", text));

        Assert.Equal(["G", "EX", "EY"], analysis.Cases.Select(one => one.Name));
        Assert.Contains(analysis.NotModelled, line => line.Contains("'Q' is not run", StringComparison.Ordinal));
    }

    [Fact]
    public void FloorOfFiveCorners_DividedIntoRows_IsLostAsInEtabs_AndTold()
    {
        var text = File.ReadAllText(Model)
            .Replace("AREA \"F1\"  FLOOR  4  \"1\"  \"2\"  \"3\"  \"4\"",
                "POINT \"5\"  3 0\n  AREA \"F1\"  FLOOR  5  \"1\"  \"5\"  \"2\"  \"3\"  \"4\"  0")
            .Replace("\"Roof\"  SECTION \"P\"", "\"Roof\"  OBJMESHTYPE \"MESHN1XN2\"  MESHFLOORN1 2 MESHFLOORN2 2  SECTION \"P\"");

        var analysis = ModelAnalysis.Run(scratch.Write("m.e2k", text));

        Assert.Equal(1000 * Imposed / 2, analysis.Cases[1].BaseReaction.Z, 0.01);
        Assert.Contains("ETABS analyses without it", Assert.Single(analysis.NotModelled));
    }

    [Theory]
    [InlineData("html", "en", "<path class=\"wire\"", "Mode 4, T = ", "Storeys along y", "&lt;Roof&gt;", "is modelled.")]
    [InlineData("md", "el", "Ιδιομορφή 1, T = 0,", "Όροφοι κατά x", "62,02 t")]
    public void Report_ShowsTheModelItsModesAndStoreys(string extension, string language, params string[] parts)
    {
        var model = scratch.Write("m.e2k", File.ReadAllText(Model).Replace("Roof", "<Roof>"));

        CommandLineRun.Of("analyse", model, "--out", scratch.PathOf($"a.{extension}"), "--lang", language);

        Assert.All(parts, part => Assert.Contains(part, File.ReadAllText(scratch.PathOf($"a.{extension}"))));
    }

    [Fact]
    public void Report_InWordAndExcel_IsValid_AndNeverReplacesTheModel()
    {
        var model = scratch.Write("m.json", File.ReadAllText(Model));
        var analysis = ModelAnalysis.Run(model);
        analysis.Save(scratch.PathOf("a.docx"), ReportLanguage.Both);
        analysis.Save(scratch.PathOf("a.xlsx"));

        using var word = WordprocessingDocument.Open(scratch.PathOf("a.docx"), false);
        using var excel = SpreadsheetDocument.Open(scratch.PathOf("a.xlsx"), false);
        var validator = new OpenXmlValidator(FileFormatVersions.Office2016);
        Expect.None(validator.Validate(word).Concat(validator.Validate(excel)).Select(error => error.Description));
        Assert.Throws<BadInputException>(() => analysis.Save(model));
    }

    [Fact]
    public void Library_GivesWhatTheCommandDoes()
    {
        var (analysis, json) = (ModelAnalysis.Run(Model), CommandLineRun.Of("analyse", Model, "--format", "json").Json);

        var joint = json.Items("cases")[2].Items("joints").Single(one => one.Text("id") == "3/Roof");
        Assert.Equal(json.Items("modes")[0].Number("period"), analysis.Modes[0].Period, 1e-9);
        Assert.Equal(joint.GetProperty("displacement").Number("x"), analysis.Cases[2].Displacements["3/Roof"].X, 1e-9);
        Assert.Throws<BadInputException>(() => ModelAnalysis.Run(Repository.PathOf("examples/ductile-bridge/review.yaml")));
    }
}
