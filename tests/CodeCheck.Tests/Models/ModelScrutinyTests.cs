namespace CodeCheck.Tests;

/// <summary>Edits of the example's model that lower its forces, and must not go unseen.</summary>
public sealed class ModelScrutinyTests : IDisposable
{
    private const string Example = "examples/etabs-building";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("I2MOD 0.5", "I2MOD 0.05", "soft-members")]
    [InlineData("WEIGHTPERVOLUME 25", "WEIGHTPERVOLUME 22", "light-members")]
    [InlineData("UX UY UZ RX RY RZ", "UX UY UZ", "hinged-members")]
    [InlineData("CONSTDAMP  0.05", "CONSTDAMP  0.2", "damping")]
    [InlineData("TYPE  \"Live\"", "TYPE  \"Wind\"", "Q")]
    public void Model_Edited_RaisesADoubt(string old, string fresh, string doubt)
    {
        var (path, model) = (Submissions.Edited(scratch, Example, "edited"), scratch.PathOf("edited/model.e2k"));
        IEnumerable<string?> Doubts() => Submissions.Auditor.Library.ReadSubmission(path).Root.At("model.doubts").Items.Select(one => one.Fact.Id);
        Assert.DoesNotContain(doubt, Doubts());

        File.WriteAllText(model, File.ReadAllText(model).Replace(old, fresh));

        Assert.Contains(doubt, Doubts());
    }

    [Fact]
    public void Modes_TypedBesideTheResults_GiveWay()
    {
        var typed = ("vertical_component: false", "modes: [{mode: 1, period: 2 s, mass: {x: 95 %, y: 95 %}}]");
        var read = Submissions.Auditor.Library.ReadSubmission(Submissions.Edited(scratch, Example, "typed", typed));

        // OpenSees gives 0.679 s.
        Assert.Equal(0.679, read.Root.Number("analysis.fundamental_period.x"), 3);
    }

    [Fact]
    public void Forces_TypedBesideTheResults_GiveWay()
    {
        var typed = ("foundation_beams: []", "column_forces: [{column: C1/L1, combination: T, station: 0 m, axial_force: 1 kN}]");
        var read = Submissions.Auditor.Library.ReadSubmission(Submissions.Edited(scratch, Example, "typed", typed));
        var rows = read.Item("members.columns", "C1/L1").At("forces").Items;

        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Equal("results.xlsx", row.Fact.Source.File));
    }

    [Fact]
    public void AlternativeCase_WithNoResults_LeavesTheForcesAbsent()
    {
        using var sample = new SampleBuilding
        {
            MoreModel = """
                LOADPATTERN "E" TYPE "Seismic" SELFWEIGHT 0
                LOADCASE "EX2" TYPE "Linear Static"
                LOADCASE "EX2" LOADPAT "E" SF 1
                """,
            ModelKeys = "  results: [forces.csv]\n  seismic_cases: {x: [EX, EX2], y: EY}",
        };
        sample.Write("forces.csv", "TABLE: Column Forces\nStory,Column,Output Case,Station,P,V2,M3\n,,,m,kN,kN,kN-m\n"
            + string.Concat(((string[])["G", "Q", "EX", "EY"]).Select(name => $"L1,C1,{name},0,-10,1,1\n")));

        Assert.True(sample.Read().Root.At("members.column_forces").IsGap);
    }
}
