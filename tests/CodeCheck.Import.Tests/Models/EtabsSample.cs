using System.Text;
using CodeCheck.Structures;

namespace CodeCheck.Import.Tests;

/// <summary>A bay of 6 m by 4 m with two storeys, as ETABS would write it, to which a test adds its own lines.</summary>
internal static class EtabsSample
{
    /// <summary>The number of the first line that a test adds.</summary>
    public const int Added = 32;

    public const string Start = """
        $ File C:\bay.e2k saved 1/1/2020
          PROGRAM  "ETABS"  VERSION "21.0.0"
          UNITS  "KN"  "M"  "C"
          STORY "Roof"  HEIGHT 3
          STORY "First"  HEIGHT 4.5
          STORY "Base"  ELEV -0.5
          DIAPHRAGM "D1"  TYPE RIGID
          MATERIAL "C25"  TYPE "Concrete"  WEIGHTPERVOLUME 25
          MATERIAL "C25"  SYMTYPE "Isotropic"  E 3.1E+07  U 0.2  A 1E-05
          MATERIAL "C25"  FC 25000
          MATERIAL "B500"  TYPE "Rebar"  FY 500000
          FRAMESECTION "K"  MATERIAL "C25"  SHAPE "Concrete Rectangular"  D 0.6 B 0.3
          SHELLPROP "P"  PROPTYPE "Slab"  MATERIAL "C25"  MODELINGTYPE "ShellThin"  SLABTYPE "Slab"  SLABTHICKNESS 0.2
          POINT "1"  0 0
          POINT "2"  6 0
          POINT "3"  6 4
          POINT "4"  0 4
          LINE "C1"  COLUMN  "1"  "1"  1
          LINE "B1"  BEAM  "1"  "2"  0
          LINE "D1"  BRACE  "2"  "3"  1
          AREA "F1"  FLOOR  4  "1"  "2"  "3"  "4"  0  0  0  0
          AREA "W1"  PANEL  4  "1"  "2"  "2"  "1"  1  1  0  0
          POINTASSIGN "1" "Base"  RESTRAINT "UX UY UZ RZ"
          LINEASSIGN "C1" "First"  SECTION "K"
          LINEASSIGN "B1" "First"  SECTION "K"  CARDINALPT 8
          AREAASSIGN "F1" "First"  SECTION "P"
          LOADPATTERN "G"  TYPE "Dead"  SELFWEIGHT 1
          LOADPATTERN "Q"  TYPE "Live"  SELFWEIGHT 0
          LOADCASE "Modal"  TYPE "Modal - Eigen"  INITCOND "PRESET"  MAXMODES 9
          LOADCASE "G"  TYPE "Linear Static"  INITCOND "PRESET"
          LOADCASE "G"  LOADPAT "G"  SF 1

        """;

    public const string Version9 = """
        $ PROGRAM INFORMATION
          PROGRAM  "ETABS"  VERSION "9.7.4"
          UNITS  "TON"  "CM"
          STORY "S1"  HEIGHT 300
          STORY "BASE"  ELEV 0
          MATERIAL "CONC"  M 2.5E-09  W 2.4E-06  TYPE "ISOTROPIC"  E 300  U 0.2  A 0
          MATERIAL "CONC"  DESIGNTYPE "CONCRETE"  FY 5  FC 0.2  FYS 4
          FRAMESECTION "K"  MATERIAL "CONC"  SHAPE "Rectangular"  D 60  B 30
          CONCRETESECTION "K"  TYPE "COLUMN"  PATTERN "R-4-3"  TRANSREINF "TIES"  COVER 4.5  REBAR "20d"  DESIGNCHECK "CHECK"
          SHELLPROP "P"  MATERIAL "CONC"  PROPTYPE "SLAB"  TYPE "SHELL"  PLATETYPE "THICK"  TM 20  TB 18
          LINKPROP "ISO"  TYPE "ISOLATOR1"
          LINKPROP "ISO"  DOF "U2"  KE 2
          POINT "1"  0 0
          POINT "2"  600 0
          POINT "3"  0 400
          LINE "C1"  COLUMN  "1"  "1"  1
          LINE "C2"  COLUMN  "2"  "2"  1
          AREA "F1"  FLOOR  3  "1"  "3"  "2"
          LINEASSIGN "C1" "S1"  SECTION "K"  ANG 0  MESH "POINTSANDLINES"
          LINEASSIGN "C2" "S1"  SECTION "NONE"  LINKPROP "ISO"
          AREAASSIGN "F1" "S1"  SECTION "P"
          LOADCASE "G"  TYPE "DEAD"  SELFWEIGHT 1
          LOADCASE "Q"  TYPE "REDUCE LIVE"  SELFWEIGHT 0
          DYNAMICS  MODES 6  MODETYPE "EIGEN"  TOL 1E-07
          MASSOPTIONS  GRAVITY 980.665  SOURCE "MASSANDLOADS"  LATERALONLY "YES"  STORYLEVELONLY "YES"
          MASSOPTIONS  LOAD "Q"  FACTOR 0.3
          FUNCTION "EAK"  FUNCTYPE "SPECTRUM"  DAMPRATIO 0.05  SPECTYPE "USER"
          FUNCTION "EAK"  TIMEVAL "0  0.16  1  0.1"
          RSCASE "EY"  DAMP 0.05  DIRCOMBO "SRSS"  ANG 0
          RSCASE "EY"  FUNC2 "EAK"  SF2 981
          STATICNLCASE "PUSH"  CONTROL "FORCE"
          COMBO "E"  TYPE "ADD"  DESIGN "CONCRETE"
          COMBO "E"  LOAD "G"  SF 1
          COMBO "E"  SPEC "EY"  SF 0.3
          COMBO "ALL"  TYPE "ENVE"
          COMBO "ALL"  COMBO "E"  SF 1
          END
        """;

    public static string Whole(string added = "") => $"{Start}{added}\n  END\n$ END OF MODEL FILE\n";

    public static Structure With(string added) => Read(Whole(added));

    public static Structure Read(string text, Encoding? encoding = null)
    {
        using var inbox = new Inbox().With("m.txt", text, encoding);
        return Open(inbox.PathOf("m.txt"));
    }

    public static Structure Open(string path) => ModelFile.Read(SourceFile.At(path, Path.GetFileName(path), default), () => [])!;

    public static FrameMember Frame(this Structure structure, string id) => structure.Frames.Single(frame => frame.Name.Id == id);

    public static Joint Joint(this Structure structure, string id) => structure.Joints.Single(joint => joint.Name.Id == id);

    public static void Is(double x, double y, double z, Vector actual) =>
        Assert.True((actual - new Vector(x, y, z)).Length <= 1e-9 * (1 + actual.Length), $"({actual.X}, {actual.Y}, {actual.Z})");
}
