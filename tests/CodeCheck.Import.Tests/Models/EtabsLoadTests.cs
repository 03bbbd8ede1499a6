using CodeCheck.Structures;
using static CodeCheck.Import.Tests.EtabsSample;

namespace CodeCheck.Import.Tests;

public sealed class EtabsLoadTests
{
    // The brace rises 3 m over 4 m along y, so its axis 2 is (0, −0.6, 0.8).
    [Theory]
    [InlineData("GRAV", 0, 0, -10_000)]
    [InlineData("GRAVPROJ", 0, 0, -8000)]
    [InlineData("YPROJ", 0, 6000, 0)]
    [InlineData("X", 10_000, 0, 0)]
    [InlineData("2", 0, -6000, 8000)]
    public void Load_OnASlope_IsGlobal_AndForEachMetreOfTheMember(string direction, double x, double y, double z)
    {
        var loads = With($"""
            LINEASSIGN "D1" "Roof" SECTION "K"
            AREA "R1" RAMP 4 "1" "2" "3" "4" 1 1 0 0
            AREAASSIGN "R1" "Roof" SECTION "P"
            LINELOAD "D1" "Roof" TYPE "UNIFF" DIR "{direction}" LC "Q" FVAL 10
            AREALOAD "R1" "Roof" TYPE "UNIFF" DIR "{(direction == "2" ? "3" : direction)}" LC "Q" FVAL 10
            """).Loads;

        Is(x, y, z, ((LineLoad)loads[0]).AtTo.Translation);
        Is(x, y, z, ((SurfaceLoad)loads[1]).Pressure);
    }

    [Fact]
    public void Loads_OfEachKind_KeepTheirPlacesAndLines()
    {
        var loads = With("""
            POINTLOAD "2" "First" TYPE "FORCE" LC "G" FY 2 FZ -5 MX 3
            LINELOAD "B1" "First" TYPE "TRAPF" DIR "GRAV" LC "Q" FSTART 1 FEND 4 RDSTART 0.25 RDEND 1.0000001
            LINELOAD "B1" "First" TYPE "POINTM" DIR "3" LC "Q" MVAL 7 RDIST 0.4
            SHELLUNIFORMLOADSET "Office" LOADPAT "G" VALUE 1.5
            SHELLUNIFORMLOADSET "Office" LOADPAT "Q" VALUE 2
            AREALOAD "F1" "First" TYPE "UNIFLOADSET" "Office"
            """).Loads;

        var (onJoint, line, point) = ((JointLoad)loads[0], (LineLoad)loads[1], (PointLoad)loads[2]);
        Assert.Equal(new Six(new(0, 2000, -5000), new(3000, 0, 0)), onJoint.Action);
        Assert.Equal((0.25, 1, -1000, -4000), (line.From, line.To, line.AtFrom.Translation.Z, line.AtTo.Translation.Z));
        Assert.Equal((0.4, new Six(default, new(0, -7000, 0))), (point.At, point.Action));
        Assert.Equal(
            [("G", -1500, Added + 3), ("Q", -2000, Added + 4)],
            loads.OfType<SurfaceLoad>().Select(load => (load.Pattern.Name, load.Pressure.Z, load.Source.Line)));
    }

    [Fact]
    public void MassSource_AmongSeveral_IsTheDefaultOne()
    {
        var bay = With("""
            MASSSOURCE "Old" INCLUDEELEMENTS "Yes" INCLUDEADDEDMASS "Yes" INCLUDELOADS "Yes" ISDEFAULT "No"
            MASSSOURCE "EC8" INCLUDEELEMENTS "No" INCLUDEADDEDMASS "Yes" INCLUDELOADS "Yes" INCLUDEMOVE "No" ISDEFAULT "Yes"
            MASSSOURCE "EC8" INCLUDELATERALMASS "Yes" INCLUDEVERTICALMASS "No" LUMPATSTORIES "Yes"
            MASSSOURCELOAD "Old" "Q" 1
            MASSSOURCELOAD "EC8" "G" 1
            MASSSOURCELOAD "EC8" "Q" 0.3
            PDELTA METHOD "ITERATIVE" TOL 0.0001
            PDELTA LOAD "G" FACTOR 1.2
            ACTIVEDOF "UX UZ RY"
            AUTOMESHOPTIONS MESHTYPE "GENERAL" FLOORMESHMAXSIZE 1.25 WALLMESHMAXSIZE 0.5
            """);

        var mass = bay.MassSource!;
        Assert.Equal(
            (false, true, true, false, true),
            (mass.FromElements, mass.FromAddedMass, mass.IsLateral, mass.IsVertical, mass.IsLumpedAtStoreys));
        Assert.Equal([("G", 1), ("Q", 0.3)], mass.Loads.Select(load => (load.Item.Name, load.Factor)));
        Assert.Equal(("G", 1.2), (bay.PDelta!.Loads.Single().Item.Name, bay.PDelta.Loads[0].Factor));
        Assert.Equal((Freedoms.U1 | Freedoms.U3 | Freedoms.R2, (1.25, 0.5)), (bay.ActiveFreedoms, bay.MeshSize));
        Assert.Empty(bay.NotModelled);
    }

    [Fact]
    public void SpectrumCase_AtAnAngle_HasItsDirectionScaleAndEccentricity()
    {
        var bay = With("""
            FUNCTION "Sd" FUNCTYPE "SPECTRUM" DAMPRATIO 0.05 SPECTYPE "USER"
            FUNCTION "Sd" TIMEVAL "0  0,16  0,15  0,2"
            FUNCTION "Sd" TIMEVAL "2  0,05"
            LOADCASE "E" TYPE "Response Spectrum" MODALCASE "MODAL"
            LOADCASE "E" ACCEL "U2" FUNC "Sd" SF 9.81 ANGLE 30
            LOADCASE "E" MODECOMBO "SRSS" MODALDAMPTYPE "Constant" CONSTDAMP 0.04 ECCENRATIOTYPICAL 0.05
            COMBO "Both" TYPE "Envelope"
            COMBO "Both" LOADCOMBO "Sum" SF 1
            COMBO "Sum" TYPE "Linear Add" NOTES "G + E"
            COMBO "Sum" LOADCASE "g" SF 1
            COMBO "Sum" LOADCASE "E" SF -0.3
            """);

        var action = bay.Cases.OfType<SpectrumCase>().Single();
        var (direction, function, scale, _) = action.Excitations.Single();
        Is(-0.5, Math.Sqrt(0.75), 0, direction);
        Assert.Equal([(0, 0.16), (0.15, 0.2), (2, 0.05)], function.Points.Select(point => (point.Period, point.Ordinate)));
        Assert.Equal((9.81, "Modal", Superposition.Srss, 0.04), (scale, action.ModalCase, action.Modes, action.Damping));
        Assert.Equal(new Stated(0.05, new("m.txt", Added + 5)), action.Eccentricity);
        Assert.Equal([new("G", 1), new("E", -0.3)], bay.Combinations[1].Parts);
        Assert.Equal((CombinationKind.Envelope, 9), (bay.Combinations[0].Kind, ((ModalCase)bay.Cases[0]).MostModes));
        Assert.Empty(bay.NotModelled);
    }

    [Fact]
    public void Eurocode8_ByItsParameters_KeepsThem_AndIsListed()
    {
        var bay = With("""
            LOADPATTERN "EY" TYPE "Seismic" SELFWEIGHT 0
            SEISMIC "EY" "EUROCODE8 2004" DIR "Y Y-ECC" ECC 0.05 TOPSTORY "Roof" BOTTOMSTORY "First" AG 0.24 Q 3
            FUNCTION "EC8" FUNCTYPE "SPECTRUM" DAMPRATIO 0.05 SPECTYPE "EUROCODE8 2004" AG 0.24 GROUNDTYPE "B"
            LOADCASE "E" TYPE "Response Spectrum" ACCEL "U1" FUNC "EC8" SF 9.81
            """);

        var lateral = bay.Patterns[2].Lateral!;
        Assert.Equal(
            (false, true, 0.05, null, "First"),
            (lateral.AlongX, lateral.AlongY, lateral.Eccentricity, lateral.Coefficient, lateral.Bottom!.Name));
        Assert.Equal([0, -1], lateral.Sides);
        Assert.Equal(
            ("EUROCODE8 2004", "B", 0),
            (bay.Spectra[0].Code, bay.Spectra[0].Parameters["GROUNDTYPE"], bay.Spectra[0].Points.Count));
        Assert.Equal([Added + 1, Added + 2], bay.NotModelled.Select(omission => omission.Source.Line));
    }

    [Fact]
    public void Version9_Cases_AreBothPatternsAndCases()
    {
        var old = Read(Version9);

        Assert.Equal(
            [("G", LoadKind.Permanent, 1), ("Q", LoadKind.Imposed, 0)],
            old.Patterns.Select(one => (one.Name, one.Kind, one.SelfWeight!.Value)));
        Assert.Equal(["Modal", "G", "Q", "EY", "PUSH"], old.Cases.Select(loadCase => loadCase.Name));
        var excitation = ((SpectrumCase)old.Cases[3]).Excitations.Single();
        Is(0, 9.81, 0, excitation.Direction * excitation.Scale);
        Assert.Equal((true, 0.3, false), (old.MassSource!.FromElements, old.MassSource.Loads.Single().Factor, old.MassSource.IsVertical));
        Assert.Equal([new("G", 1), new("EY", 0.3), new("E", 1)], old.Combinations.SelectMany(combination => combination.Parts));
    }
}
