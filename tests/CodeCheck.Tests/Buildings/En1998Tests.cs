using System.Globalization;
using System.Text.Json;

namespace CodeCheck.Tests;

/// <summary>What the clauses' own examples cannot show: whole submissions, files and a user's rules folder.</summary>
public sealed class En1998Tests : IDisposable
{
    private const string Country = """
        - extends: national_values
          rows:
            - [utopia, type-1, utopia, recommended, recommended, 0.2, 0.08 g, 0.1 g, 1000 m]
        - extends: spectrum_shapes
          rows:
            - [utopia, B, 1.30, 0.10 s, 0.60 s, 2.0 s]
        - extends: zone_accelerations
          rows:
            - [utopia, coast, 0.20 g]
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    // The design used 0.1 g at 2.2 s with q = 1.5; the expected ordinates are ag·S·(2.5/q)·TC/T, times TD/T past TD.
    [Theory]
    [InlineData("zone: Z2", 0.24 * 1.2 * 0.5 / 2.2)]
    [InlineData("national_values: recommended-type-1, reference_ground_acceleration: 0.24 g", 0.24 * 1.2 * 0.5 * 2.0 / (2.2 * 2.2))]
    [InlineData("national_values: recommended-type-2, reference_ground_acceleration: 0.24 g", 0.2 * 0.24 * 1.5 / 2.5)]
    [InlineData("national_values: utopia, national_zone: coast", 0.20 * 1.3 * 0.6 * 2.0 / (2.2 * 2.2))]
    public void DesignSpectrum_ChosenNationalValues_SetTheOrdinate(string site, double shape)
    {
        folder.Write("rules/utopia.yaml", Country);

        var run = Check(SpectrumSubmission(site), "--rules", folder.PathOf("rules"));

        Assert.Equal(0.98 * shape * 2.5 / 1.5 / 0.1, Finding(run, "design-spectrum", direction: "x").GetProperty("utilisation").GetDouble(), 1e-3);
    }

    [Fact]
    public void DesignSpectrum_UnknownNationalValues_IsIncomplete() =>
        Assert.Equal("incomplete", Status(Check(SpectrumSubmission("national_values: utopia, zone: Z2, reference_ground_acceleration: 0.2 g")), "design-spectrum", direction: "x"));

    [Theory]
    [InlineData("steel")]
    [InlineData("composite")]
    [InlineData("timber")]
    [InlineData("masonry")]
    public void Check_MaterialThatIsNotCovered_SaysSoAndStaysUndetermined(string material)
    {
        var path = Edited("examples/office-building", "submission.yaml", "material: concrete", $"material: {material}");
        File.WriteAllText(path, File.ReadAllText(path).Split("\nmaterials:")[0]);

        var run = Check(path, "--out", folder.PathOf("report.html"));

        Assert.Equal(("review", "not-applicable"), (Status(run, "material-not-covered"), Status(run, "behaviour-factor", direction: "x")));
        Assert.Equal("undetermined", run.Json.GetProperty("verdict").GetString());
        Assert.Contains("NOT COVERED", File.ReadAllText(folder.PathOf("report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void Check_TopStoreySetBackTooFar_LowersQAndForbidsLateralForces()
    {
        var run = Check(Edited("tests/cases/building", "storeys.csv", "L5,3.2,30,16", "L5,3.2,21,16"));

        Assert.Equal(("fail", "fail"), (Status(run, "setback", direction: "x"), Status(run, "lateral-force-regularity")));
        Assert.Equal(1 / 0.8, Finding(run, "behaviour-factor", direction: "y").GetProperty("utilisation").GetDouble(), 1e-3);
    }

    [Fact]
    public void Check_RenamedAndScaledCopyOfARecord_IsFoundInBothDirectionsAndCountsOnce()
    {
        WriteRecord("a.AT2", rate: 1.0, peak: 0.3);
        WriteRecord("copy.AT2", rate: 1.0, peak: -0.2);
        WriteRecord("b.AT2", rate: 1.7, peak: 0.3);
        WriteRecord("c.AT2", rate: 2.9, peak: 0.3);

        var run = Check(folder.Write("submission.yaml", """
            format: 1
            codes: [en1998]
            analysis:
              method: time-history
              ground_motions:
                - {id: G1, x: {file: a.AT2}, y: {file: copy.AT2}}
                - {id: G2, x: {file: copy.AT2}, y: {file: b.AT2}}
                - {id: G3, x: {file: b.AT2}, y: {file: c.AT2}}
            """));

        Assert.Equal(("fail", "pass"), (Status(run, "distinct-components", "G1"), Status(run, "distinct-components", "G2")));
        Assert.Equal(("fail", "pass"), (Status(run, "record-count", direction: "x"), Status(run, "record-count", direction: "y")));
    }

    private static CommandLineRun Check(string submission, params string[] options) => CommandLineRun.Of(["check", submission, "--format", "json", .. options]);

    private static JsonElement Finding(CommandLineRun run, string rule, string? subject = null, string? direction = null)
    {
        Assert.True(run.ExitCode != 2, run.Error);
        return Assert.Single(run.Json.GetProperty("findings").EnumerateArray(), finding =>
            (finding.GetProperty("rule").GetString(), finding.GetProperty("subject").GetString(), finding.GetProperty("case").GetString()) == ($"en1998.{rule}", subject, direction));
    }

    private static string? Status(CommandLineRun run, string rule, string? subject = null, string? direction = null) =>
        Finding(run, rule, subject, direction).GetProperty("status").GetString();

    private string SpectrumSubmission(string site) => folder.Write("submission.yaml", $$$"""
        format: 1
        codes: [en1998]
        site: {ground_type: B, {{{site}}}}
        building: {importance_class: II}
        analysis:
          behaviour_factor: {x: 1.5}
          design_spectrum:
            - {period: 2.2 s, acceleration: {x: 0.1 g}}
        """);

    private string Edited(string project, string file, string before, string after)
    {
        folder.Copy(Repository.PathOf(project));
        var text = File.ReadAllText(folder.PathOf(file));
        Assert.Contains(before, text, StringComparison.Ordinal);
        folder.Write(file, text.Replace(before, after, StringComparison.Ordinal));
        return folder.PathOf("submission.yaml");
    }

    private void WriteRecord(string name, double rate, double peak) => folder.Write(
        name,
        "PEER NGA STRONG MOTION DATABASE RECORD\nA sine sweep\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=  500, DT=   0.020 SEC\n"
        + string.Join('\n', Enumerable.Range(0, 500).Select(i => (peak * Math.Sin(rate * i * i / 2500)).ToString("E6", CultureInfo.InvariantCulture))));
}
