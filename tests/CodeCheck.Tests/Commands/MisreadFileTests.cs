using System.Text.Json;

namespace CodeCheck.Tests;

/// <summary>The files of tests/misreads, each of a kind that is easily misread. The expected figures were worked separately.</summary>
public sealed class MisreadFileTests : IDisposable
{
    private const double Gravity = 9.80665;

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("curve-in-rows", "curve.txt:1", "Write 'transpose: true'")]
    [InlineData("fractions-advised-as-percent", "modes.csv:1", "For fractions of one, as 0.78, give it unit: \"-\"")]
    [InlineData("merged-cell-hidden-value", "!C4", "This cell is merged with another")]
    [InlineData("number-with-date-format", "!B2", "the cell has a date or time format")]
    [InlineData("stacked-tables-one-sheet", "!8:8", "Choose one by its title with 'table:', or by its rows with 'rows:'")]
    [InlineData("thousands-dot", "submission.xlsx:", "'11.200 kN' is ambiguous")]
    [InlineData("uncalculated-formula", "!E9", "formula was not calculated")]
    public void File_ThatCannotBeReadForCertain_IsRefusedWithItsPlaceAndCause(string folder, string place, string cause)
    {
        var run = CommandLineRun.Of("check", Submissions.PathOf("tests/misreads/" + folder));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(place, run.Error);
        Assert.Contains(cause, run.Error.ReplaceLineEndings(" "));
    }

    [Fact]
    public void Curve_InRows_IsReadOnceTransposed_AsInspectProposes()
    {
        var table = Inspect("curve-in-rows/curve.txt", "--units", "m,kN");
        var curve = Read(Edited("curve-in-rows", "units:", "transpose: true, units:"), "assessment.pushovers")[0].At("curve").Items;

        Assert.Contains("transpose: true", table.GetProperty("lines").ToString());
        Assert.Equal((7, 0.1, -405e3), (curve.Length, curve[5].Fact.At("displacement").Number, curve[5].Fact.At("base_shear").Number));
    }

    [Fact]
    public void Fractions_GivenTheAdvisedUnit_Reach93PerCent_AndAreQueriedAsPercentages()
    {
        var advised = CommandLineRun.Check(Edited("fractions-advised-as-percent", "columns:", "units: [\"-\"], columns:"));

        Assert.Equal(90.0 / 93, advised.Finding("en1998.modal-mass", null, "x").GetProperty("utilisation").GetDouble(), 3);
        Assert.Contains("If these are fractions of one", Check("fractions-advised-as-percent/as-advised.yaml").Output);
    }

    [Theory]
    [InlineData("submission.yaml")]
    [InlineData("control.yaml")]
    public void LastCycle_ShortOfZeroOrNot_ShowsTheLossOfFriction(string name)
    {
        var run = Check("last-cycle-dropped/" + name);

        Assert.Equal(1.184, Utilisation(run, "fema356.endurance-stiffness"), 0.001);
        Assert.Equal(1.59, Utilisation(run, "fema356.endurance-damping"), 0.005);
    }

    [Fact]
    public void Listing_WithZerosLeftBlank_IsReadByPosition()
    {
        var nodes = Read(PathOf("listing-blank-cells/nodes.yaml"), "building.foundations");

        Assert.Equal([800e3, 950e3, 700e3], nodes.Select(node => node.At("gravity.x.axial").Number));
        Assert.Equal([false, true, false], nodes.Select(node => node.At("gravity.x.shear").IsGap));
    }

    [Theory]
    [InlineData("set:")]
    [InlineData("where: {JOINT: 7}, set:")]
    public void Listing_WithItsJointWrittenOnce_IsReadByPosition(string keys)
    {
        var row = Read(Edited("listing-blank-cells", "set:", keys.Replace(", ", "\n    ")), "bridge.hinge_forces")[1];

        Assert.Contains("102", row.At("combination").Text);
        Assert.Equal((5200e3, 2100e3, 24000e3), (row.At("axial").Number, row.At("shear").Number, row.At("moment").Number));
    }

    [Fact]
    public void Loops_InTwoRecorders_AreJoined()
    {
        var points = Read(PathOf("loops-two-recorders/submission.yaml"), "isolation.prototype_tests")[0].At("loops").Items;

        Assert.Equal([0, 0.1, 0, -0.1, 0, 0.1, 0, -0.1, 0], points.Select(point => point.Fact.At("displacement").Number));
        Assert.Equal([0, 90e3, 0, -90e3, 0, 90e3, 0, -90e3, 0], points.Select(point => point.Fact.At("force").Number));
    }

    [Fact]
    public void Recorder_OfSeveralKinds_IsPutToTheReviewer_UntilItsLayoutIsStated()
    {
        static bool IsQuestion(JsonElement finding) => (finding.Text("rule"), finding.Text("status")) is ("assessment.recorder-columns", "review");
        var (bare, stated) = (Check("opensees-several-dofs/submission.yaml"),
            CommandLineRun.Check(Edited("opensees-several-dofs", "units:", "per_node: [shear, moment], units:")));

        Assert.Equal("review", bare.Finding("assessment.recorder-columns", "+Y").Text("status"));
        Assert.Single(Findings(bare), IsQuestion);
        Assert.Contains("minus the sum of columns 2, 3, 4, 5", bare.Output);
        Assert.DoesNotContain(Findings(stated), IsQuestion);
        Assert.Contains(Findings(stated), finding => finding.Text("subject") == "+Y" && finding.Text("rule")!.Contains("n2")
            && finding.GetProperty("utilisation") is { ValueKind: JsonValueKind.Number } ratio && Math.Abs(ratio.GetDouble() - 0.961) < 0.001);
    }

    [Theory]
    [InlineData("record.v2", "")]
    [InlineData("record.v2", "--units cm/s2 --time-step 0.02 --column all")]
    [InlineData("three-components.txt", "--column N-S")]
    [InlineData("three-components.txt", "--units cm/s2 --time-step 0.02 --column N-S")]
    [InlineData("header-cut-off.txt", "--units cm/s2 --time-step 0.02 --column all")]
    public void Record_UnderAnAgencysHeader_HasItsPeakAndSpectrum(string name, string flags)
    {
        var record = Inspect("record-agency-header/" + name, ["--periods", "1", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal(300, record.GetProperty("points").GetInt32());
        Assert.Equal(0.25, record.GetProperty("peak").GetDouble() / Gravity, 0.0005);
        Assert.Equal(0.525, record.GetProperty("spectrum")[0].GetProperty("acceleration").GetDouble() / Gravity, 0.001);
    }

    [Fact]
    public void Record_WithItsHeaderCutOff_IsOfferedAsOneThatRunsOn() =>
        Assert.Contains("column: all", Inspect("record-agency-header/header-cut-off.txt").GetProperty("lines").ToString());

    [Theory]
    [InlineData("record.dat")]
    [InlineData("spaces.dat")]
    public void Record_WithItsUnitInTheHeading_KeepsIt(string name)
    {
        var path = "record-heading-unit-ignored/" + name;

        Assert.Equal(0.25, Inspect(path).GetProperty("peak").GetDouble() / Gravity, 0.0005);
        Assert.Contains("but the file states g", CommandLineRun.Of("inspect", PathOf(path), "--units", "m/s2").Error);
    }

    [Fact]
    public void StackedTables_AreChosenByTitleOrByTheRowsThatInspectGives()
    {
        var byTitle = Read(PathOf("stacked-tables-one-sheet/by-title.yaml"), "analysis.modes");
        var byRows = Read(Edited("stacked-tables-one-sheet", "columns:", "rows: 2..5, columns:"), "analysis.modes");

        Assert.Equal([(0.5, 0.9), (0.25, 0)], byTitle.Select(mode => (mode.At("period").Number, mode.At("mass.x").Number)));
        Assert.Equal([0.5, 0.25], byRows.Select(mode => mode.At("period").Number));
        Assert.Matches("(?s)rows: 2..5.*rows: 8..10", CommandLineRun.Of("inspect", PathOf("stacked-tables-one-sheet/modal.xlsx")).Output);
    }

    [Fact]
    public void GreekWorkbook_WithTheThousandsWrittenOut_FailsItsConfinement() =>
        Assert.Contains(Findings(Check("thousands-dot/control.xlsx")), finding => finding.Text("rule")!.Contains("confinement")
            && finding.Text("status") == "fail" && Math.Abs(finding.GetProperty("utilisation").GetDouble() - 1.94) < 0.01);

    private static string PathOf(string name) => Repository.PathOf("tests/misreads/" + name);

    private static CommandLineRun Check(string name) => CommandLineRun.Check(PathOf(name));

    private static JsonElement.ArrayEnumerator Findings(CommandLineRun run) => run.Json.GetProperty("findings").EnumerateArray();

    private static double Utilisation(CommandLineRun run, string rule) =>
        Assert.Single(Findings(run), finding => finding.Text("rule") == rule).GetProperty("utilisation").GetDouble();

    private static JsonElement Inspect(string name, params string[] flags) =>
        Assert.Single(CommandLineRun.Of(["inspect", PathOf(name), "--format", "json", .. flags]).Json.GetProperty("tables").EnumerateArray());

    private static Model.Fact[] Read(string path, string list) =>
        [.. Import.SubmissionReader.Read(path, Submissions.Auditor.Library.Schema).Root.At(list).Items.Select(item => item.Fact)];

    private string Edited(string folder, string old, string fresh) => Submissions.Edited(scratch, "tests/misreads/" + folder, folder, (old, fresh));
}
