using System.Text;
using CodeCheck.Structures;
using static CodeCheck.Import.Tests.EtabsSample;

namespace CodeCheck.Import.Tests;

public sealed class EtabsMemberTests
{
    [Fact]
    public void Bay_Read_HasItsLevelsAndOnlyTheJointsInUse()
    {
        var bay = With("""POINTASSIGN "3" "Roof" DIAPH "D1" USERJOINT "Yes" """);

        Assert.Equal(
            [("Base", -0.5, 6), ("First", 4, 5), ("Roof", 7, 4)],
            bay.Levels.Select(at => (at.Name, at.Elevation, at.Source.Line)));
        Assert.Equal(["1/Base", "1/First", "2/First", "3/First", "4/First"], bay.Joints.Select(joint => joint.Name.Id));
        Assert.Equal(Freedoms.U1 | Freedoms.U2 | Freedoms.U3 | Freedoms.R3, bay.Joint("1/Base").Restraints);
        Assert.Equal(("ETABS 21.0.0", 24), (bay.Program, bay.Frame("C1/First").Source.Line));
        Assert.Equal((false, true), (bay.Frame("C1/First").WeighsClearLength, bay.Frame("B1/First").WeighsClearLength));
        Assert.Equal(new Insertion(8, ChangesStiffness: false), bay.Frame("B1/First").Insertion);
        Assert.Null(bay.Frame("B1/First").EndOffsets);
        Assert.Empty(bay.NotModelled);
    }

    [Fact]
    public void Points_WithinTheTolerance_AreOneJoint_AlsoAcrossStoreys()
    {
        var bay = With("""
            PREFERENCE MERGETOL 0.001
            POINT "near" 6.0005 0 3
            POINT "apart" 0 4.002 3
            LINE "B2" BEAM "near" "apart" 0
            LINEASSIGN "B2" "Roof" SECTION "K"
            """);

        Assert.Same(bay.Joint("2/First"), bay.Frame("B2/Roof").Start);
        Is(0, 4.002, 4, bay.Frame("B2/Roof").End.Position);
        Assert.Equal(6, bay.Joints.Count);
    }

    [Fact]
    public void Column_WithEveryAssignment_KeepsEach()
    {
        var column = With("""
            LINEASSIGN "C1" "Roof" SECTION "K" RELEASE "TI M2I M3J"RIGIDZONE 0.5 ANG 90 LENGTHOFFJ 0.4 MASS 0.2 PIER "T1"
            LINEASSIGN "C1" "Roof" PROPMODI22 0.4 PROPMODT 0.1 TRANSFORMSTIFF "Yes" OFFSETSYS "LOCAL" OFFSETYI 0.1 OFFSETZJ 0.2
            """).Frame("C1/Roof");

        Is(0, 1, 0, column.Axes.Two);
        Is(0, 0.1, 0, column.Insertion.StartOffset);
        Is(-0.2, 0, 0, column.Insertion.EndOffset);
        Assert.Equal((Freedoms.R1 | Freedoms.R2, Freedoms.R3), column.Releases);
        Assert.Equal((0, 0.4), column.EndOffsets);
        Assert.Equal((0.5, 200, "T1", true), (column.RigidFactor, column.AddedMass, column.Pier, column.Insertion.ChangesStiffness));
        Assert.Equal(new FrameModifiers(Torsion: 0.1, I22: 0.4) { Source = new("m.txt", Added + 1) }, column.Modifiers);
    }

    [Fact]
    public void Brace_Pinned_RisesAStoreyAndKeepsItsTorsion()
    {
        var brace = With("""LINEASSIGN "D1" "Roof" SECTION "K" RELEASE "PINNED" """).Frame("D1/Roof");

        Is(0, 4, 3, brace.Span);
        Assert.Equal((Freedoms.R2 | Freedoms.R3, Freedoms.R2 | Freedoms.R3), brace.Releases);
    }

    [Fact]
    public void Areas_AsWallRampAndOpening_HaveTheirCorners()
    {
        var shells = With("""
            AREA "R1" RAMP 4 "1" "2" "3" "4" 1 1 0 0
            AREA "W2" PANEL 4 "1" "2" "2" "1" 1 0 0 0
            AREAASSIGN "W1" "Roof" SECTION "P" PIER "T1" PROPMODF22 0.5 CARDINALPOINT "TOP" TRANSFORMSTIFFNESSFOROFFSETS "Yes"
            AREAASSIGN "R1" "Roof" SECTION "P" OBJMESHTYPE "MESHN1XN2" MESHFLOORN1 3 MESHFLOORN2 2 MASS 0.1
            AREAASSIGN "W2" "Roof" OPENING "Yes"
            """).Shells;

        Is(0, -18, 0, shells[1].AreaVector);
        Is(0, -18, 24, shells[2].AreaVector);
        Assert.Equal(("T1", 0.5, -0.1, false), (shells[1].Pier, shells[1].Modifiers.F22, shells[1].Offset, shells[1].Mesh.IsAutomatic));
        Assert.Equal(((3, 2), 100), (shells[2].Mesh.Divisions!.Value, shells[2].AddedMass));
        Assert.Equal((true, null, 3), (shells[3].IsOpening, shells[3].Section, shells[3].Corners.Count));
    }

    [Fact]
    public void Diaphragm_OfAnArea_TakesTheJointsWithinIt_UnlessTheySayOtherwise()
    {
        var bay = With("""
            DIAPHRAGM "D2" TYPE SEMIRIGID
            POINT "edge" 3 2
            POINT "out" 1 3
            LINE "B3" BEAM "edge" "out" 0
            AREA "F2" FLOOR 3 "1" "2" "3" 0 0 0
            POINT "inside" 5 1
            POINTASSIGN "inside" "Roof" MASSUZ 1
            LINEASSIGN "B3" "Roof" SECTION "K"
            AREAASSIGN "F2" "Roof" SECTION "P" DIAPH "D1"
            AREAASSIGN "F1" "First" DIAPH "D1"
            POINTASSIGN "2" "Roof" DIAPH "DISCONNECTED"
            POINTASSIGN "3" "Roof" DIAPH "D2"
            """);

        Assert.Equal(
            [
                "D1 RigidDiaphragm 1/First 2/First 3/First 4/First",
                "D1 RigidDiaphragm 1/Roof edge/Roof inside/Roof",
                "D2 FlexibleDiaphragm 3/Roof",
            ],
            bay.Constraints.Select(tie => $"{tie.Name} {tie.Kind} {string.Join(' ', tie.Joints.Select(joint => joint.Name.Id).Order())}"));
    }

    // 1 kN/mm is 1E6 N/m, and as a mass 1 kN s²/mm is 1E6 kg.
    [Fact]
    public void SpringsMassesAndLinks_InMillimetres_ComeInSI()
    {
        var bay = Read(Whole("""
            POINTSPRING "S" STIFFNESSOPTION "USERDEFINED" UY 2 RX 3
            POINTSPRING "S" LINKPROP "L" AXIALDIR "-Z" ANGLE 0
            LINESPRING "S" U2 4 R1 5
            AREASPRING "S" U3 6 NONLINEAROPT3 "None (Linear)"
            LINKPROP "L" TYPE "RUBBER ISOLATOR" MASS 0.001 WEIGHT 9
            LINKPROP "L" DOF "U1" FIXED "Yes"
            LINKPROP "L" DOF "U3" KE 7 DJ 100
            POINTASSIGN "2" "First" SPRINGPROP "S" MASSUXUY 0.01 MASSRZ 8
            LINEASSIGN "B1" "First" SPRINGPROP "S"
            AREAASSIGN "F1" "First" SPRINGPROP "S"
            LINK "K1" POINT1 "Base" "3" POINT2 "First" "3"
            LINKASSIGN "K1" PROPERTY "L" ANG 90
            PREFERENCE MERGETOL 0.1
            """).Replace("\"M\"", "\"MM\""));

        var (joint, link) = (bay.Joint("2/First"), bay.Links[0]);
        Is(0, 2e6, 0, joint.Springs.Translation);
        Is(3, 0, 0, joint.Springs.Rotation);
        Is(1e4, 1e4, 0, joint.AddedMass.Translation);
        Is(0, 0, 8, joint.AddedMass.Rotation);
        Is(0, 4e9, 0, bay.Frame("B1/First").Springs.Translation);
        Is(5000, 0, 0, bay.Frame("B1/First").Springs.Rotation);
        Is(0, 0, 6e12, bay.Shells[0].Springs);
        Is(0, 0, 7e6, link.Section.Stiffness.Translation);
        Is(0, 1, 0, link.Axes.Two);
        Is(0, 0, -1, bay.Links[1].Axes.One);
        Assert.Equal(("3/Base", null, joint), (link.Start!.Name.Id, bay.Links[1].Start, bay.Links[1].End));
        Assert.Equal(
            (true, Freedoms.U1, (0, 0.1), 9000),
            (link.Section.IsIsolator, link.Section.Fixed, link.Section.ShearDistance, link.Section.Weight));
        Assert.Empty(bay.NotModelled);
    }

    [Fact]
    public void Towers_WithStoreysOfOneName_ShareTheLevelsThatCoincide()
    {
        var bay = With("""
            STORY "Roof" TOWER "B" HEIGHT 5
            STORY "First" HEIGHT 4.5
            STORY "Base" ELEV -0.5
            LINEASSIGN "C1" "B-Roof" SECTION "K"
            LINEASSIGN "D1" "Roof" SECTION "K"
            """);

        Assert.Equal([("Base", -0.5), ("First", 4), ("Roof", 7), ("B-Roof", 9)], bay.Levels.Select(level => (level.Name, level.Elevation)));
        Is(0, 0, 5, bay.Frame("C1/B-Roof").Span);
        Is(0, 4, 3, bay.Frame("D1/Roof").Span);
        Assert.Contains("towers", Assert.Single(bay.NotModelled).What.En);
    }

    [Theory]
    [InlineData(1253)]
    [InlineData(1200)]
    [InlineData(65001)]
    public void GreekFile_WithDecimalCommasAndQuotesInNames_IsRead(int codePage)
    {
        var text = Whole().Replace("\"K\"", "\"Δοκός 24\"\"\"").Replace("First", "Ισόγειο").Replace(".", ",").Replace("\n", "\r\n");

        var column = Read(text, CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)).Frames[0];

        Assert.Equal(("C1/Ισόγειο", "Δοκός 24\"", 4.5), (column.Name.Id, column.Section!.Name, column.Span.Z));
        Assert.Equal((0.6, 31e9), (column.Section.Depth!.Value.Value, column.Section.Material!.ElasticModulus));
    }

    [Fact]
    public void Table_ThatMentionsEtabs_IsNoModel() => Assert.Null(Read("Program,Story\n\"ETABS\",First\n"));
}
