using CodeCheck.Import;
using CodeCheck.Model;
using static System.FormattableString;

namespace CodeCheck.Tests;

/// <summary>The results of a real analysis raise no contradiction, however irregular the building.</summary>
public sealed class SoundAnalysisTests : IDisposable
{
    private const string Workbook = "etabs_modal_cm_columns_kN_m.xlsx";

    // The unique names of each storey's columns C13 to C24.
    private static readonly int[][] Columns =
    [
        [.. Enumerable.Range(1, 12)], [44, 48, 51, 52, 53, 54, 56, 58, 60, 61, 63, 64], [.. Enumerable.Range(105, 12)],
        [.. Enumerable.Range(209, 12)], [.. Enumerable.Range(157, 12)],
    ];

    private static readonly double[] ClearHeights = [2.3, 2.3, 2.5, 2.6, 2.3];
    private static readonly string[] Sections = ["S120", "S100", "S80"];

    // The cross-checks have no utilisation.
    private static readonly HashSet<string> CrossChecks =
        [.. Submissions.Auditor.Library.Whole("en1998").ChecksInOrder().Where(check => check.IsYesNo).Select(check => check.Info.Id)];

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("torsion", "wall-statics horizontal-equilibrium both-senses floor-equilibrium modal-displacement")]
    [InlineData("podium", "column-among-peers overturning-equilibrium drift-among-storeys modal-storey-shear beam-statics")]
    [InlineData("braced", "column-statics floor-equilibrium load-in-members")]
    public void OpenSeesResults_RaiseNoContradiction(string name, string passing) =>
        AssertSound(Submissions.PathOf($"tests/sound-buildings/{name}"), passing);

    [Theory]
    [InlineData("examples/office-building")]
    [InlineData("tests/sound-buildings/torsion")]
    [InlineData("tests/sound-buildings/podium")]
    public void Joints_OfASoundAnalysis_AreNotAskedAbout(string folder) =>
        Expect.None(Audit(Submissions.PathOf(folder)).Where(finding => finding is { Rule.Id: "en1998.joint-equilibrium", Status: Status.Review }));

    [Theory]
    [InlineData("true", "unlisted-members", "review")]
    [InlineData("false", "horizontal-equilibrium", "fail")]
    public void Braces_ThatCarryTheShear_AreAskedAboutOnlyIfDeclared(string declared, string rule, string status)
    {
        scratch.Copy(Repository.PathOf("tests/sound-buildings/braced"));
        scratch.Write("storeys.csv", File.ReadAllText(scratch.PathOf("storeys.csv")).Replace(",true", $",{declared}"));

        Assert.Contains(Audit(scratch.PathOf("submission.yaml")), finding => finding.Rule.Id == $"en1998.{rule}" && finding.Status.Key() == status);
    }

    // Drifts and shears are those of the workbook's spectrum cases over its R = 5. It has no forces of beams.
    [ReferenceDataFact]
    public void RealEtabsColumnForces_RaiseNoContradiction()
    {
        File.Copy(Repository.ReferenceFile($"data/tables/{Workbook}"), scratch.PathOf(Workbook));
        WriteColumns();
        scratch.Write("storeys.csv", """
            id,height [m],permanent_load [kN],stated_mass [t],drift.x [mm],drift.y [mm],shear.x [kN],shear.y [kN]
            S1,2.8,2619,267.0,1.03,2.52,1071,975
            S2,2.8,2631,268.2,2.12,4.18,1016,927
            S3,3.0,2648,270.0,2.69,4.56,894,802
            S4,3.1,2637,268.8,2.62,3.69,684,601
            S5,2.8,2601,265.1,1.96,1.81,495,341
            """);
        var path = scratch.Write("submission.yaml", $$$"""
            format: 1
            codes: [en1998]
            site: {zone: Z1, ground_type: C}
            analysis:
              method: response-spectrum
              stiffness_ratio: 100 %
              behaviour_factor: {x: 3, y: 3}
              component_combination: percentage
              accompanying_component: 30 %
              stated_base_shear: {x: 1071 kN, y: 975 kN}
              modes: {file: {{{Workbook}}}, table: Modal Participating Mass Ratios}
            building:
              importance_class: II
              material: concrete
              ductility_class: DCM
              system: {x: multi-bay-frame, y: multi-bay-frame}
              further_loads: []
              storeys:
                file: storeys.csv
                set: {size.x: 18 m, size.y: 23 m, imposed_load: 0 kN, use_category: A, occupancy: correlated}
            materials: {concrete: [{id: C, fck: 28 MPa}]}
            sections:
              - {id: S120, shape: rectangle, size: {x: 1.2 m, y: 0.4 m}, concrete: C}
              - {id: S100, shape: rectangle, size: {x: 1.0 m, y: 0.4 m}, concrete: C}
              - {id: S80, shape: rectangle, size: {x: 0.8 m, y: 0.4 m}, concrete: C}
            members:
              walls: []
              wall_segments: []
              beams: []
              joints: {file: joints.csv}
              columns: {file: columns.csv}
              column_forces: {file: {{{Workbook}}}, table: Column Forces, case: ["(23_d)*", "(24_d)*", "(26_d)*", "(27_d)*"]}
            """);

        AssertSound(path, "column-statics column-load-path vertical-equilibrium horizontal-equilibrium overturning-equilibrium both-senses "
            + "load-in-members concurrent-components storey-height drift-against-stiffness modal-displacement modal-storey-shear");
    }

    private static List<Finding> Audit(string path) =>
        [.. Submissions.Auditor.Audit(SubmissionReader.Read(path, Submissions.Auditor.Library.Schema)).Findings];

    private static void AssertSound(string path, string passing)
    {
        var findings = Audit(path).Where(finding => CrossChecks.Contains(finding.Rule.Id)).ToLookup(finding => finding.Status);

        Expect.None(findings[Status.Fail]);
        Expect.None(passing.Split(' ').Select(rule => $"en1998.{rule}").Except(findings[Status.Pass].Select(finding => finding.Rule.Id)));
    }

    private void WriteColumns()
    {
        var joints = from level in Enumerable.Range(0, 6)
                     from line in Enumerable.Range(0, 12)
                     select Invariant($"J{line}-{level},S{Math.Max(level, 1)}");
        var columns = from level in Enumerable.Range(0, 5)
                      from line in Enumerable.Range(0, 12)
                      let ends = Invariant($"J{line}-{level},J{line}-{level + 1}")
                      let height = ClearHeights[level]
                      select Invariant($"{Columns[level][line]},S{level + 1},primary,{ends},{Sections[line / 4]},{height},{height}");
        File.WriteAllLines(scratch.PathOf("joints.csv"), ["id,storey", .. joints]);
        File.WriteAllLines(
            scratch.PathOf("columns.csv"), ["id,storey,role,bottom_joint,top_joint,section,clear_height.x [m],clear_height.y [m]", .. columns]);
    }
}
