using CodeCheck.Structures;
using static CodeCheck.Import.Tests.Csi.TableModels;

namespace CodeCheck.Import.Tests.Csi;

public sealed class SapFaultTests
{
    private const Bearing All = Bearing.Stiffness | Bearing.Mass | Bearing.Load;

    [Theory]
    [InlineData("t2=300", "t2=3o0", "t2: '3o0' is not a number")]
    [InlineData("t2=300", "t2=NaN", "is not a number")]
    [InlineData("t2=300", "t2=1e999", "is not a number")]
    [InlineData("t2=300", "t2=1e300", "is too large")]
    [InlineData("t2=300", "t2=-300", "cannot be negative")]
    [InlineData("t2=300", "t2=300 stray", "Key=Value")]
    [InlineData("t2=300", "t2=300 t2=400", "each key once")]
    [InlineData("U12=0,2", "U12=2", "Poisson")]
    [InlineData("XorR=4000   Y=0", "XorR=4000", "'Y' is missing")]
    [InlineData("Joint=5   CoordSys", "Joint=4    CoordSys", "'4' is defined twice")]
    [InlineData("JointI=2   JointJ=3", "JointI=2   JointJ=9", "JointJ: '9' is not defined")]
    [InlineData("JointI=2   JointJ=3", "JointI=2   JointJ=2", "Frame 'B' has no length")]
    [InlineData("Joint3=4   Joint4=5", "Joint3=3   Joint4=2", "enclose no area")]
    [InlineData("NumJoints=4", "NumJoints=5", "not the number of joints")]
    [InlineData("AnalSect=Column", "AnalSect=Pillar", "'Pillar' is not defined")]
    [InlineData("Section=Slab   Material=C25", "Section=Slab   Material=C99", "'C99' is not defined")]
    [InlineData("BarSizeL=20d", "BarSizeL=21d", "'21d' is not defined")]
    [InlineData("Joint=3   LoadPat=Q", "Joint=3   LoadPat=W", "'W' is not defined")]
    [InlineData("LinkProp=Pad", "LinkProp=Pot", "'Pot' is not defined")]
    [InlineData("Function=Design", "Function=Elastic", "'Elastic' is not defined")]
    [InlineData("CaseName=Quake", "CaseName=Wind", "'Wind' is not defined")]
    [InlineData("StartSect=Column", "StartSect=Haunch", "'Haunch' is not defined")]
    [InlineData("TI=Yes", "TI=Maybe", "should be Yes or No")]
    [InlineData("CaseName=Gravity", "CaseName=Total", "'Seismic' includes itself")]
    [InlineData("KN, mm, C", "KN, furlong, C", "does not name a force and a length")]
    public void BrokenRecord_IsRefusedAtItsLine(string old, string replacement, string cause)
    {
        var text = SapSample.Model.Changed(old, replacement);

        var message = Refusal(() => TableModels.Text(text));

        Assert.StartsWith($"m.s2k:{text.LineOf(replacement)}: ", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void File_WithoutItsUnitsOrItsEnd_IsRefused()
    {
        var cut = SapSample.Model[..SapSample.Model.IndexOf("TABLE:  \"JOINT RESTRAINT", StringComparison.Ordinal)];

        Assert.Matches(@"^m.s2k:\d+: The file does not state its units",
            Refusal(() => TableModels.Text(SapSample.Model.Changed("CurrUnits", "Units"))));
        Assert.Matches($"^m.s2k:{cut.Count('\n')}: .*END TABLE DATA", Refusal(() => TableModels.Text(cut)));
        Assert.Contains("END TABLE DATA", Refusal(() => TableModels.Text(cut.Changed("File m.s2k was saved", ""))), StringComparison.Ordinal);
    }

    [Fact]
    public void KeywordFile_IsToldWhatToExport() => Assert.Matches(
        @"^m.s2k:3: .*keyword format.*\.e2k",
        Refusal(() => TableModels.Text("; File m.s2k saved\n\nSYSTEM\n  DOF=UX,UY,UZ  LENGTH=m  FORCE=KN\n\n"
            + "JOINT\n  1  X=0  Y=0  Z=0\n\nEND\n")));

    [Fact]
    public void Model_WithTooManyJoints_IsRefused()
    {
        var joints = string.Concat(Enumerable.Range(0, Limits.ModelJoints).Select(index => $"Joint=J{index} XorR=0 Y=0 Z=0\n"));

        Assert.Contains("200000 joints",
            Refusal(() => TableModels.Text(SapSample.With($"TABLE: \"JOINT COORDINATES\"\n{joints}"))), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("CONNECTIVITY - CABLE", "Cable=K   JointI=1   JointJ=4", (int)All)]
    [InlineData("SOMETHING NEW", "Novelty=1", (int)All)]
    [InlineData("FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY", "Frame=B   M3I=1000", (int)Bearing.Stiffness)]
    [InlineData("JOINT SPRING ASSIGNMENTS 2 - COUPLED", "Joint=2   U1=1   U1U2=1", (int)Bearing.Stiffness)]
    [InlineData("FRAME SPRING ASSIGNMENTS", "Frame=C   Type=Link   LinkProp=Pad", (int)Bearing.Stiffness)]
    [InlineData("LINK PROPERTY DEFINITIONS 02 - LINEAR", "Link=Pad   DOF=U2R3   TransKE=3", (int)Bearing.Stiffness)]
    [InlineData("JOINT COORDINATES", "Joint=Twin   XorR=0   Y=0   Z=3000", (int)Bearing.Stiffness)]
    [InlineData("FRAME LOADS - TEMPERATURE", "Frame=B   LoadPat=E   Temp=20", (int)Bearing.Load)]
    [InlineData("FRAME LOADS - GRAVITY", "Frame=B   LoadPat=G   MultiplierZ=-1", (int)(Bearing.Load | Bearing.Mass))]
    [InlineData("FRAME LOADS - POINT", "Frame=B   LoadPat=E   Dir=Gravity   AbsDist=5000   Force=1", (int)Bearing.Load)]
    [InlineData("MASS SOURCE", "MassSource=Main   Elements=No   LoadPat=Deleted   Multiplier=1", (int)Bearing.Mass)]
    public void RecordThatIsNotUnderstood_IsListedAtItsLine(string title, string record, int bearsOn)
    {
        var text = SapSample.With($"TABLE:  \"{title}\"\n   {record}");

        var lost = Assert.Single(TableModels.Text(text).NotModelled);

        Assert.Equal((text.LineOf(record), (Bearing)bearsOn), (lost.Source.Line, lost.BearsOn));
        Assert.Matches(@"\p{IsGreek}{3}", lost.What.El);
    }

    [Fact]
    public void DefinitionThatIsNotUnderstood_IsListedOnlyOnceItIsUsed()
    {
        var text = SapSample.With("TABLE:  \"CABLE SECTION DEFINITIONS\"\n   CableSect=K\nTABLE:  \"NEW RESULTS\"\n   Frame=B   OutputCase=Push");

        Assert.Empty(TableModels.Text(text).NotModelled);
        Assert.Equal(
            [text.LineOf("SectionName=Unused"), text.LineOf("Material=Timber"), text.LineOf("Material=Timber")],
            TableModels.Text(text.Changed("AnalSect=Column", "AnalSect=Unused")).NotModelled.Select(lost => lost.Source.Line));
    }
}
