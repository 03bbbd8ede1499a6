using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>The designer's results, placed on a model's members and combined.</summary>
public sealed class ModelResultTests
{
    private const string Keys = "  results: [forces.csv]\n  seismic_cases: {x: {case: EX, factor: 0.5}, y: {case: EY, factor: 0.5}}";

    [Fact]
    public void SpectrumCases_OnATurnedColumn_AreCombinedInTheBuildingsAxes()
    {
        using var sample = new SampleBuilding { ModelKeys = Keys };
        sample.Write("forces.csv",
            Table("Column", "C2,G,,0,-400,0,0,10", "C2,Q,,0,-100,0,0,0", "C2,EX,Max,0,50,0,80,20", "C2,EY,Max,0,20,0,0,100"));
        var rows = Forces(sample.Read().Item("members.columns", "C2/L1"));

        // N = 400 + 0.3 × 100 ± 0.5 × (50 + 0.3 × 20), or with y leading ± 0.5 × (20 + 0.3 × 50).
        Assert.Equal([402, 412.5, 447.5, 458], rows.Select(row => Math.Round(row.Number("axial_force") / 1e3, 6)).Order());
        Assert.Equal(10 + (0.5 * (100 + 6)), rows.Max(row => row.Number("moment.y")) / 1e3, 6);
        Assert.Equal(40, rows.Max(row => row.Number("moment.x")) / 1e3, 6);
    }

    [Fact]
    public void StaticCases_KeepTheirSigns()
    {
        using var sample = new SampleBuilding { ModelKeys = Keys };
        sample.Write("forces.csv", Table("Column", "C1,G,,0,-400,0,0,10", "C1,Q,,0,0,0,0,0", "C1,EX,,0,100,0,0,60", "C1,EY,,0,0,0,0,0"));
        var rows = Forces(sample.Read().Item("members.columns", "C1/L1"));

        Assert.Equal(8, rows.Count);
        Assert.Equal(-20, rows.MaxBy(row => row.Number("axial_force"))!.Number("moment.x") / 1e3, 6);
    }

    [Fact]
    public void Beams_DrawnBackwardsOrOverASupport_GetTheirOwnStations()
    {
        using var sample = new SampleBuilding { ModelKeys = "  results: [forces.csv]\n  seismic_combinations: [S]" };
        sample.Write("forces.csv", Table(
            "Beam", "B2,S,,0.2,0,0,0,-1", "B2,S,,5.8,0,0,0,-2", "B1,S,,0.2,0,0,0,-3", "B1,S,,6,0,0,0,-4", "B1,S,,6,0,0,0,-5",
            "B1,S,,11.8,0,0,0,-6"));
        var read = sample.Read();
        IEnumerable<(double, double)> Of(string id) =>
            Forces(read.Item("members.beams", id)).Select(row => (Math.Round(row.Number("station"), 6), row.Number("moment") / 1e3)).Order();

        Assert.Equal([(0, -2), (5.6, -1)], Of("B2/L1"));
        Assert.Equal([(0, -3), (5.65, -4)], Of("B1/L1.1"));
        Assert.Equal([(0, -5), (5.65, -6)], Of("B1/L1.2"));
    }

    [Fact]
    public void Results_WithoutAGravityCase_FormNoCombination()
    {
        using var sample = new SampleBuilding { ModelKeys = Keys };
        sample.Write("forces.csv", Table("Column", "C1,G,,0,-400,0,0,10", "C1,EX,Max,0,100,0,0,60", "C1,EY,Max,0,0,0,0,0"));
        var read = sample.Read();

        Assert.True(read.Root.At("members.column_forces").IsGap);
        Assert.Contains(read.Notices, notice => notice.Message.En.Contains("no case for Q", StringComparison.Ordinal));
    }

    [ReferenceDataFact]
    public void RealWorkbook_FromTheShortSubmission_HasAllItsColumnsChecked()
    {
        using var scratch = new ScratchFolder();
        File.WriteAllBytes(scratch.PathOf("model.xlsx"),
            File.ReadAllBytes(Repository.ReferenceFile("data/tables/etabs_modal_cm_columns_kN_m.xlsx")));
        var read = Submissions.Auditor.Library.ReadSubmission(scratch.Write("submission.yaml", """
            format: 1
            codes: [en1998]
            model:
              file: model.xlsx
              loads: {permanent: [PesoPropio, SobreImpuesta], imposed: [CargaViva], ignored: [Suelo]}
              self_weight: PesoPropio
              seismic_cases: {x: {case: Sismo X, factor: 0.2}, y: {case: Sismo Y, factor: 0.2}}
              every: {storey: {use_category: A, occupancy: independent}}
            site: {zone: Z1, ground_type: C}
            materials: {rebar: [{id: 420 MPa, fyk: 420 MPa, ductility_class: C}]}
            analysis: {method: response-spectrum, importance_factor: 1.0, behaviour_factor: {x: 3.9, y: 3.9}}
            building: {importance_class: II, ductility_class: DCM, non_structural_elements: brittle}
            """));
        var findings = Submissions.Auditor.Audit(read).Findings;
        double Total(string key) => read.Root.At("building.storeys").Items.Sum(storey => storey.Fact.Number(key)) / 1e3;

        // ETABS's columns carry 11,011 + 2,282 and 5,049 kN. The floors leave out the lower half of the lowest columns.
        Assert.InRange(Total("permanent_load"), 0.98 * 13293, 13293);
        Assert.Equal(5049, Total("imposed_load"), 5.0);
        Assert.Equal(60, findings.Count(one => one is { Rule.Id: "en1998.column-flexure", Status: Status.Pass or Status.Fail }));
        Assert.DoesNotContain(findings.SelectMany(one => one.Missing), missing =>
            missing.Path.StartsWith("building.storeys", StringComparison.Ordinal)
                || missing.Path.StartsWith("sections", StringComparison.Ordinal)
            || missing.Path is "members.walls" or "members.beams" or "members.columns");
    }

    private static List<Fact> Forces(Fact member) => [.. member.At("forces").Items.Select(row => row.Fact)];

    private static string Table(string kind, params string[] rows) =>
        $"TABLE: Element Forces - {kind}s\nStory,{kind},Output Case,Step Type,Station,P,V2,M2,M3\n,,,,m,kN,kN,kN-m,kN-m\n"
        + string.Concat(rows.Select(row => $"L1,{row}\n"));
}
