using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>What a submission adds to its model, and what happens where they differ.</summary>
public sealed class ModelSubmissionTests
{
    [Fact]
    public void TypedValues_ByIdLabelPatternAndEvery_GiveWayToTheMoreParticular()
    {
        using var sample = new SampleBuilding
        {
            Keys = """
                members:
                  columns:
                    - {id: "*/L1", confined_length: 0.9 m}
                    - {id: "C1, C3", confined_length: 1.2 m}
                    - {id: C1/L1, confined_length: 1.5 m}
                """,
        };
        var read = sample.Read();

        Assert.Equal([1.5, 1.2, 0.9, 0.6], ((string[])["C1/L1", "C3/L1", "C2/L1", "C2/L2"])
            .Select(id => read.Item("members.columns", id).Number("confined_length")));
    }

    [Theory]
    [InlineData("", "members: {columns: [{id: C11/L1, infill: none}]}", "C11/L1")]
    [InlineData("", "members: {columns: [{id: \"C1, X9\", infill: none}]}", "X9")]
    [InlineData("", "members: {columns: [{id: \"C*1\", infill: none}, {id: \"*L1\", infill: partial}]}", "differs")]
    [InlineData("  loads: {permanent: [GG]}", "", "GG")]
    [InlineData("  seismic_cases: {x: EX, y: EY}", "", "EX")]
    [InlineData("  beam_bars: [{id: B1, hoops: {ends: 2Ø8/10}}]", "", "mm, cm or in")]
    [InlineData("  beam_bars: [{id: B1, top: {start: three}}]", "", "3Ø16+1Ø14")]
    public void NameOrBars_ThatMeanNothing_AreRefusedAtTheirLine(string modelKeys, string keys, string told)
    {
        using var sample = new SampleBuilding { ModelKeys = modelKeys, Keys = keys };
        var problem = Assert.Throws<InputException>(sample.Read).Problems[0];

        Assert.Contains(told, problem.Message.En);
        Assert.Equal(("submission.yaml", true), (problem.Where.File, problem.Where.Line > 0));
    }

    [Theory]
    [InlineData("sections: [{id: K, size: {x: 500 mm}}]", "reanalysis.model-contradiction", "fail")]
    [InlineData("materials: {concrete: [{id: C25, fck: 30 MPa}]}", "reanalysis.model-contradiction", "fail")]
    [InlineData("building: {storeys: [{id: L1, permanent_load: 300 kN}]}", "reanalysis.model-contradiction", "fail")]
    [InlineData("building: {storeys: [{id: L1, permanent_load: 420 kN}]}", "reanalysis.model-contradiction", "pass")]
    [InlineData("analysis: {stiffness_ratio: 30 %}", "reanalysis.model-override", "review")]
    [InlineData("", "reanalysis.model-placeholder-bars", "review")]
    public void TypedValue_AgainstTheModel_IsJudged(string keys, string rule, string status)
    {
        using var sample = new SampleBuilding { Keys = keys };

        Assert.Equal([status], Submissions.Auditor.Audit(sample.Read()).Findings.Where(one => one.Rule.Id == rule)
            .Select(one => one.Status.Key()).Distinct());
    }

    [Fact]
    public void Contradiction_InTheReport_ShowsBothValuesAndTheModelsLine()
    {
        using var sample = new SampleBuilding { Keys = "materials: {concrete: [{id: C25, fck: 32 MPa}]}" };
        CommandLineRun.Of("check", sample.Submission(), "--out", sample.PathOf("report.md"), "--lang", "en");
        var report = File.ReadAllText(sample.PathOf("report.md")).Replace('\u00A0', ' ');

        Assert.All((string[])["32 MPa", "25 MPa", "model.e2k:7"], text => Assert.Contains(text, report));
    }

    [Fact]
    public void LoadThatIsIgnored_ThoughItWeighs_IsPutToTheReviewer()
    {
        using var sample = new SampleBuilding { ModelKeys = "  loads: {ignored: [Q]}" };

        Assert.Contains("192 kN", ((Text)sample.Read().Item("model.doubts", "Q").At("statement").Reference!).En.Replace('\u00A0', ' '));
    }

    [Fact]
    public void Schedule_GivesEachBeamItsBars_AndIsAskedForWhereItHasNoRow()
    {
        using var sample = new SampleBuilding { ModelKeys = "  beam_bars: {file: bars.csv}" };
        sample.Write("bars.csv", "id,top.start,top.end,bottom.start,hoops.ends\nB2,3Φ16+1Φ14,2Ø20,3#5,2ΣΦ8/10 cm\nB3,,,,\n");
        var read = sample.Read();
        var beam = read.Item("members.beams", "B2/L2");

        Assert.Equal((3, 0.014, 0.02), (beam.Number("start_section.top.count"), beam.Number("start_section.top.added_diameter"),
            beam.Number("end_section.top.diameter")));
        Assert.Equal(0.1, beam.Number("end_section.hoops.spacing"), 9);
        Assert.Equal(0.05 - 0.008 - 0.0079375, beam.Number("start_section.cover"), 9);
        Assert.Equal("beam_bars", Assert.IsType<Awaited>(read.Item("members.beams", "B3/L1").At("start_section.top").Reference).Field.Name);
    }

    [Fact]
    public void ScheduleRow_ThatBeginsWithAStar_IsNoNote()
    {
        using var sample = new SampleBuilding { ModelKeys = "  beam_bars: {file: bars.csv}" };
        sample.Write("bars.csv", "id,top.start,confined_length [m]\nD,4Ø16,0.6\n*/L2,2Ø14,\n");

        Assert.Equal(2, sample.Read().Item("members.beams", "B2/L2").Number("start_section.top.count"));
    }

    [Fact]
    public void SeismicCases_TheWrongWayRound_AreRefused()
    {
        using var scratch = new ScratchFolder();
        var path = Submissions.Edited(scratch, "examples/etabs-building", "swapped", ("{x: EX, y: EY}", "{x: EY, y: EX}"));

        Assert.Contains("'EY' is a case along y", Assert.Throws<BadInputException>(() => Submissions.Auditor.Check(path)).Message);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("el")]
    public void Init_OfAModel_WritesASubmissionThatIsRead(string language)
    {
        using var sample = new SampleBuilding();
        var path = sample.PathOf("new.yaml");

        Assert.Equal(0, CommandLineRun.Of("init", "building", "--model", sample.ModelPath, "--out", path, "--lang", language).ExitCode);
        Assert.Contains("permanent: [\"G\"]", File.ReadAllText(path));
        Assert.DoesNotContain("stiffness_ratio:", File.ReadAllText(path).Replace("secondary_stiffness_ratio", ""));
        Assert.Equal(1 + 6, File.ReadAllLines(sample.PathOf("new-beam-bars.csv")).Length);
        Assert.Equal(14, Submissions.Auditor.Library.ReadSubmission(path).Root.At("members.beams").Items.Length);
        Assert.Equal(2, CommandLineRun.Of("init", "building", "--model", sample.ModelPath, "--out", path).ExitCode);
    }
}
