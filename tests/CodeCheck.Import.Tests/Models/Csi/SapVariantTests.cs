using CodeCheck.Structures;
using static CodeCheck.Import.Tests.Csi.TableModels;

namespace CodeCheck.Import.Tests.Csi;

/// <summary>The tables of other versions of SAP2000, and exports that hold only some.</summary>
public sealed class SapVariantTests
{
    private const string Results = """
        TABLE:  "PROGRAM CONTROL"
           ProgramName=SAP2000   Version=24.1.0   CurrUnits="KN, m, C"
        TABLE:  "CONNECTIVITY - FRAME"
           Frame=1   JointI=1   JointJ=2
        TABLE:  "FRAME SECTION ASSIGNMENTS"
           Frame=1   AnalSect=Column
        TABLE:  "BASE REACTIONS"
           OutputCase=EX   GlobalFX=10   GlobalFY=0   GlobalFZ=0
        END TABLE DATA
        """;

    [Fact]
    public void EarlyNames_OfPatternsAndCases_GiveTheSameModel()
    {
        var early = TableModels.Text(SapSample.Model
            .Changed("LOAD CASE DEFINITIONS", "ANALYSIS CASE DEFINITIONS").Changed("LOAD PATTERN DEFINITIONS", "LOAD CASE DEFINITIONS")
            .Changed("LoadPat=", "LoadCase=").Changed("Load pattern", "Load case"));

        Assert.Equal([LoadKind.Permanent, LoadKind.Imposed, LoadKind.Seismic], early.Patterns.Select(pattern => pattern.Kind));
        Assert.Equal([("G", 1.35)], ((StaticCase)early.Cases[0]).Loads.Select(load => (load.Item.Name, load.Factor)));
        Assert.Equal(Figures(TableModels.Text(SapSample.Model)), Figures(early));
        Assert.Empty(early.NotModelled);
    }

    [Theory]
    [InlineData("MaxNumModes=9", "EigenShift", "frequencies")]
    [InlineData("MaxNumModes=9", "EigenCutoff", "frequencies")]
    [InlineData("DirCombo=ABS", "GMCf2", "rigid response")]
    public void OptionOfACase_ThatIsNotFollowed_IsListedUnlessZero(string beside, string key, string words)
    {
        Structure With(int value) => TableModels.Text(SapSample.Model.Changed(beside, $"{beside}   {key}={value}"));

        Assert.Empty(With(0).NotModelled);
        Assert.Contains(words, Assert.Single(With(33).NotModelled).What.En, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Elements", true, "")]
    [InlineData("Loads", false, "G 1, Q 0.3")]
    [InlineData("All", true, "G 1, Q 0.3")]
    public void EarlyMassSource_IsOneChoice(string choice, bool fromElements, string loads)
    {
        var model = WithEarlyMassSource(choice);

        var mass = model.MassSource!;
        Assert.Equal((fromElements, fromElements), (mass.FromElements, mass.FromAddedMass));
        Assert.Equal(loads, string.Join(", ", mass.Loads.Select(load => FormattableString.Invariant($"{load.Item.Name} {load.Factor}"))));
        Assert.Empty(model.NotModelled);
    }

    [Fact]
    public void EarlyMassSource_OfAnUnknownChoice_IsListed()
    {
        var model = WithEarlyMassSource("Some");

        Assert.Null(model.MassSource);
        Assert.Equal(Bearing.Mass, Assert.Single(model.NotModelled).BearsOn);
    }

    [Fact]
    public void EndOffsets_UnderTheirLaterTitle_AreRead()
    {
        var beam = TableModels.Text(SapSample.Model.Changed("FRAME OFFSET ALONG LENGTH", "FRAME END OFFSET")).Frame("B");

        Is(0.15, 0.3, 0.5, new(beam.EndOffsets!.Value.Start, beam.EndOffsets.Value.End, beam.RigidFactor));
    }

    [Fact]
    public void Results_WithTheirMembersAndNoJoints_AreNoModel() => Assert.Null(TableModels.Text(Results));

    [Fact]
    public void Results_WithTheirGeometryAlone_SayWhatTheyLack()
    {
        var joints = "TABLE:  \"JOINT COORDINATES\"\n Joint=1 XorR=0 Y=0 Z=0\n Joint=2 XorR=0 Y=0 Z=3\n";

        var model = TableModels.Text(joints + Results);

        Assert.Equal(SectionShape.Unknown, model.Frames.Single().Section!.Shape);
        Assert.True(model.Unstated.HasFlag(Unstated.Supports | Unstated.Releases | Unstated.Loads));
        Assert.Equal(9, Assert.Single(model.NotModelled).Source.Line);
    }

    private static Structure WithEarlyMassSource(string choice)
    {
        static int At(string title) => SapSample.Model.IndexOf(title, StringComparison.Ordinal);
        return TableModels.Text(SapSample.Model.Changed(SapSample.Model[At("MASS SOURCE")..At("JOINT LOADS - FORCE")], $"""
            MASSES 1 - MASS SOURCE"
               MassFrom={choice}
            TABLE:  "MASSES 2 - MASS FROM LOADS"
               LoadPat=G   Multiplier=1
               LoadPat=Q   Multiplier=0,3
            TABLE:  "
            """));
    }
}
