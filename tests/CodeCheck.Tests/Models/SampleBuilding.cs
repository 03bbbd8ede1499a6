using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>
/// Two storeys of 3 m and two bays of 6 m by 4 m. Columns are 400 mm along x by 300 mm, and C2 is turned. Beams are
/// 250 × 500 mm: B1 is drawn over both bays, and B2 backwards. Slabs of 150 mm carry 2 kPa permanent and 2 kPa imposed.
/// </summary>
internal sealed class SampleBuilding : IDisposable
{
    private static readonly (int X, int Y)[] Points = [(0, 0), (6, 0), (12, 0), (0, 4), (6, 4), (12, 4), (3, 0), (3, 4), (14, 0), (12, 2)];
    private static readonly string[] Beams = ["1 3", "5 4", "5 6", "1 4", "2 5", "3 6"];

    private readonly ScratchFolder scratch = new();

    /// <summary>Turns the whole plan, in degrees.</summary>
    public double Angle { get; init; }

    public string MoreModel { get; init; } = "";

    /// <summary>Lines under <c>model</c>, each indented by two spaces.</summary>
    public string ModelKeys { get; init; } = "";

    public string Keys { get; init; } = "";

    public string ModelPath => scratch.Write("model.e2k", Model());

    public string Write(string name, string text) => scratch.Write(name, text);

    public string PathOf(string name) => scratch.PathOf(name);

    public string Submission() => scratch.Write("submission.yaml", $$$"""
        format: 1
        codes: [en1998]
        model:
          file: {{{Path.GetFileName(ModelPath)}}}
          every: {storey: {use_category: A, occupancy: independent}, column: {confined_length: 0.6 m}}
        {{{ModelKeys}}}
        site: {zone: Z1, ground_type: B}
        {{{Keys}}}
        """);

    public Submission Read() => Submissions.Auditor.Library.ReadSubmission(Submission());

    public AuditReport Check() => Submissions.Auditor.Check(Submission());

    public void Dispose() => scratch.Dispose();

    private string Model()
    {
        var (sine, cosine) = Math.SinCos(Angle * Math.PI / 180);
        string[] storeys = ["L1", "L2"];
        var points = Points.Select((at, i) => string.Create(
            CultureInfo.InvariantCulture, $"POINT \"{i + 1}\" {(at.X * cosine) - (at.Y * sine):F6} {(at.X * sine) + (at.Y * cosine):F6}"));
        var columns = Enumerable.Range(1, 6).SelectMany(n => storeys
            .Select(storey =>
                string.Create(CultureInfo.InvariantCulture,
                $"LINEASSIGN \"C{n}\" \"{storey}\" SECTION \"K\" ANG {Angle + (n == 2 ? 90 : 0)}"))
            .Prepend($"LINE \"C{n}\" COLUMN \"{n}\" \"{n}\" 1").Append($"POINTASSIGN \"{n}\" \"Base\" RESTRAINT \"UX UY UZ RX RY RZ\""));
        var beams = Beams.SelectMany((ends, i) => storeys.Select(storey => $"LINEASSIGN \"B{i + 1}\" \"{storey}\" SECTION \"D\"")
            .Prepend($"LINE \"B{i + 1}\" BEAM \"{ends[0]}\" \"{ends[2]}\" 0"));
        var slabs = storeys.SelectMany(storey => ((string[])["F1", "F2"]).SelectMany(slab => (string[])
        [
            $"AREAASSIGN \"{slab}\" \"{storey}\" SECTION \"P\" DIAPH \"D1\"",
            $"AREALOAD \"{slab}\" \"{storey}\" TYPE \"UNIFF\" DIR \"GRAV\" LC \"G\" FVAL 2",
            $"AREALOAD \"{slab}\" \"{storey}\" TYPE \"UNIFF\" DIR \"GRAV\" LC \"Q\" FVAL 2",
        ]));
        return $"""
            PROGRAM "ETABS" VERSION "21.0.0"
            UNITS "KN" "M" "C"
            STORY "L2" HEIGHT 3
            STORY "L1" HEIGHT 3
            STORY "Base" ELEV 0
            DIAPHRAGM "D1" TYPE RIGID
            MATERIAL "C25" TYPE "Concrete" WEIGHTPERVOLUME 25 E 31000000 U 0.2 FC 25000
            MATERIAL "B500" TYPE "Rebar" WEIGHTPERVOLUME 77 E 200000000 FY 500000
            FRAMESECTION "K" MATERIAL "C25" SHAPE "Concrete Rectangular" D 0.4 B 0.3 I2MOD 0.5 I3MOD 0.5
            FRAMESECTION "D" MATERIAL "C25" SHAPE "Concrete Rectangular" D 0.5 B 0.25 I3MOD 0.4
            CONCRETESECTION "K" LONGBARMATERIAL "B500" CONFINEBARMATERIAL "B500" TYPE "Column" PATTERN "R-3-4" TRANSREINF "TIES"
            CONCRETESECTION "K" DESIGNCHECK "DESIGN" COVER 0.03 LONGBARAREA 0.000284 CONFINEBARAREA 0.0000503 CONFINEBARSPACING 0.1
            CONCRETESECTION "D" LONGBARMATERIAL "B500" CONFINEBARMATERIAL "B500" TYPE "Beam" COVERTOP 0.05 COVERBOTTOM 0.05 ATI 0 ABI 0
            SHELLPROP "P" PROPTYPE "Slab" MATERIAL "C25" MODELINGTYPE "Membrane" SLABTYPE "Slab" SLABTHICKNESS 0.15
            SHELLPROP "T" PROPTYPE "Wall" MATERIAL "C25" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.25
            AREA "F1" FLOOR 4 "1" "2" "5" "4" 0 0 0 0
            AREA "F2" FLOOR 4 "2" "3" "6" "5" 0 0 0 0
            LOADPATTERN "G" TYPE "Dead" SELFWEIGHT 1
            LOADPATTERN "Q" TYPE "Live" SELFWEIGHT 0
            MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDEADDEDMASS "No" INCLUDELOADS "Yes" ISDEFAULT "Yes"
            MASSSOURCELOAD "M" "G" 1
            MASSSOURCELOAD "M" "Q" 0.3
            {string.Join('\n', points.Concat(columns).Concat(beams).Concat(slabs))}
            {MoreModel}
            END
            $ END OF MODEL FILE
            """;
    }
}

internal static class ModelFacts
{
    public static Fact Item(this Submission submission, string list, string id) =>
        submission.Root.At(list).Items.Single(item => item.Fact.Id == id).Fact;

    public static double Number(this Fact fact, string path) => fact.At(path).Number;
}
