using System.Collections;
using CodeCheck.Structures;
using CsCheck;

namespace CodeCheck.Import.Tests;

/// <summary>A damaged file gives a structure of finite numbers, or an error with a line. The damage is the same on every run.</summary>
public sealed class EtabsPropertyTests : IDisposable
{
    private const string Rich = """
        PREFERENCE MERGETOL 0.001
        CONCRETESECTION "K" LONGBARMATERIAL "B500" TYPE "Column" PATTERN "R-5-3" COVER 0.03 REBAR "20d" NUMCONFINEBARS2 2
        FRAMESECTION "I" MATERIAL "C25" SHAPE "Steel I/Wide Flange" D 0.5 B 0.2 TF 0.02 TW 0.01 BB 0.3 I3MOD 0.5
        FRAMESECTION "T" SHAPE "Nonprismatic"
        FRAMESECTION "S" SHAPE "SD Section"
        SDSECTION "S" SHAPE 1 MATERIAL "C25" SHAPETYPE "CONC L" D 0.5 B 0.5 TF 0.2 TW 0.2
        FRAMESECTION "Y" SHAPE "SD Section"
        SDSECTION "Y" SHAPE 1 MATERIAL "C25" SHAPETYPE "POLYGON" NUMCORNERPTS 3
        SDSECTION "Y" SHAPE 1 POLYCORNER 1 X 0 Y 0
        SDSECTION "Y" SHAPE 1 POLYCORNER 2 X 1 Y 0
        SDSECTION "Y" SHAPE 1 POLYCORNER 3 X 0 Y 1
        SHELLPROP "Y" MODELINGTYPE "Layered" LAYERMATERIAL "C25" LAYERDIST 0.1 LAYERTHICK 0.2
        NONPRISMATICSECTION "T" STARTSEC "K" ENDSEC "I" VLENGTH 1 VARI3 "CUBIC"
        SHELLPROP "W" MATERIAL "C25" SLABTYPE "Waffle" OVERALLDEPTH 0.3 SLABTHICKNESS 0.1 SLABRIBWIDTHTOP 0.1
        SHELLPROP "W" SLABRIBSPACING1 1 SLABRIBSPACING2 1
        SHELLPROP "D" DECKTYPE "FILLED" CONCMATERIAL "C25" SLABDEPTH 0.1 RIBDEPTH 0.1 RIBWIDTH 0.1 RIBSPACING 0.3
        LINKPROP "L" DOF "U1" KE 5 FIXED "No" NONLIN "Yes" K 9
        POINTSPRING "S" UZ 2 LINKPROP "L" AXIALDIR "+Z"
        LINK "K1" POINT1 "Base" "3" POINT2 "First" "3"
        LINKASSIGN "K1" PROPERTY "L"
        POINTASSIGN "2" "First" SPRINGPROP "S" MASSUXUY 1 DIAPH "D1"
        LINEASSIGN "D1" "Roof" SECTION "T" RELEASE "TI M3J" ANG 30 OFFSETXI 0.1 LENGTHOFFI 0.2 MATERIALOVERWRITE "C25"
        AREAASSIGN "F1" "Roof" SECTION "W" DIAPH "D1" OBJMESHTYPE "MESHN1XN2" MESHFLOORN1 2
        AREAASSIGN "W1" "Roof" SECTION "D" PIER "P1" DIAPH "D1"
        SEISMIC "Q" "User Coefficient" DIR "X X+ECC" ECC 0.05 TOPSTORY "Roof" SHEARCOEFF 0.1
        POINTLOAD "2" "First" TYPE "FORCE" LC "G" FZ -5
        LINELOAD "D1" "Roof" TYPE "TRAPF" DIR "GRAVPROJ" LC "Q" FSTART 1 FEND 4 RDSTART 0.25 RDEND 1
        SHELLUNIFORMLOADSET "O" LOADPAT "G" VALUE 1.5
        AREALOAD "F1" "First" TYPE "UNIFLOADSET" "O"
        AREALOAD "W1" "Roof" TYPE "UNIFF" DIR "3" LC "Q" FVAL 2
        PDELTA METHOD "ITERATIVE" LOAD "G" FACTOR 1
        MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDEADDEDMASS "Yes" INCLUDELOADS "Yes"
        MASSSOURCELOAD "M" "G" 1
        FUNCTION "Sd" FUNCTYPE "SPECTRUM" TIMEVAL "0 1 2 0.5"
        LOADCASE "E" TYPE "Response Spectrum" MODALCASE "Modal" ACCEL "U1" FUNC "Sd" SF 9.81
        COMBO "A" LOADCASE "E" SF 1
        COMBO "B" LOADCOMBO "A" SF 1
        """;

    private static readonly string[] Scraps =
    [
        "", "0", "-1", "1E30", "-1E30", "1E-30", "1E-320", "1E999", "NaN", "Infinity", "0,5", "2147483648",
        "\"", "\"\"", "$", "\n", "\"None\"", "é",
    ];

    private static readonly Gen<(int How, int Where, int What)[]> Edits =
        Gen.Select(Gen.Int[0, 5], Gen.Int[0, 1 << 24], Gen.Int[0, 1 << 24]).Array[1, 3];

    private readonly Inbox inbox = new();

    public void Dispose() => inbox.Dispose();

    [Fact]
    public void Model_Damaged_IsReadOrRefused() => Fuzz(EtabsSample.Whole(Rich), 1200);

    [Fact]
    public void Version9_Damaged_IsReadOrRefused() => Fuzz(EtabsSample.Version9, 400);

    [ReferenceDataFact]
    public void RealModel_Damaged_IsReadOrRefused() => Fuzz(File.ReadAllText(Repository.ReferenceFile("models/etabs19-one-bay.e2k")), 60);

    [Fact]
    public void Model_CutAtAnyLineBeforeItsEnd_IsRefused()
    {
        var lines = (EtabsSample.Start + Rich).Split('\n');

        Assert.All(Enumerable.Range(2, lines.Length - 1), count => Assert.StartsWith(
            $"m.txt:{count}: The model file is cut off", Facts.Refusal(() => EtabsSample.Read(string.Join('\n', lines[..count])))));
    }

    private static string Damage(string text, (int How, int Where, int What) edit)
    {
        var lines = text.Split('\n').ToList();
        var (line, other) = (edit.Where % lines.Count, lines[edit.What % lines.Count]);
        var words = lines[line].Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("").ToArray();
        var (word, foreign) = (edit.Where / lines.Count % words.Length, other.Split(' '));
        words[word] = edit.How < 2 ? Scraps[edit.What % Scraps.Length] : foreign[edit.What / lines.Count % foreign.Length];
        lines[line] = edit.How switch
        {
            <= 2 => string.Join(' ', words),
            3 => lines[line][..(edit.What % (lines[line].Length + 1))],
            4 => "",
            _ => $"{lines[line]}\n{other}",
        };
        return string.Join('\n', lines);
    }

    private static bool IsFinite(object? value, HashSet<object> seen) => value switch
    {
        double number => double.IsFinite(number),
        null or string or Enum or int or bool => true,
        Vector vector => double.IsFinite(vector.X + vector.Y + vector.Z),
        _ when !seen.Add(value) => true,
        IEnumerable items => items.Cast<object>().All(item => IsFinite(item, seen)),
        System.Runtime.CompilerServices.ITuple tuple => Enumerable.Range(0, tuple.Length).All(i => IsFinite(tuple[i], seen)),
        _ => value.GetType().GetProperties()
            .Where(property => !property.GetMethod!.IsStatic && property.Name != "Source" && property.GetIndexParameters().Length == 0)
            .All(property => IsFinite(property.GetValue(value), seen)),
    };

    private void Fuzz(string text, int count)
    {
        Assert.NotEmpty(EtabsSample.Read(text).Frames);
        var (random, read) = (new PCG(1, 1998), 0);
        for (var i = 0; i < count; i++)
        {
            var damaged = Edits.Generate(random, null, out _).Aggregate(text, Damage);
            Structure? structure = null;
            var failure = Xunit.Record.Exception(() => structure = EtabsSample.Open(inbox.With("m", damaged).PathOf("m")));
            var isSound = failure is InputException refusal
                ? refusal.Problems.All(problem => problem.Where.Line > 0)
                : failure is null && IsFinite(structure, new(ReferenceEqualityComparer.Instance));
            Assert.True(isSound, isSound ? null : $"{failure}\n{damaged}");
            read += structure is null ? 0 : 1;
        }

        Assert.InRange(read, count / 10, count * 9 / 10);
    }
}
