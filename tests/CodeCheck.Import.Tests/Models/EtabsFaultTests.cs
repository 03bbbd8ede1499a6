using CodeCheck.Structures;
using static CodeCheck.Import.Tests.EtabsSample;

namespace CodeCheck.Import.Tests;

/// <summary>What is not understood is listed, and what is broken is refused, each with its line. A ' stands for a quote.</summary>
public sealed class EtabsFaultTests
{
    [Theory]
    [InlineData("TENDONLOAD 'T1' 'First' JACKSTRESS 1", "TENDONLOAD: this record")]
    [InlineData("LINECURVEDATA 'B1' 'First' CURVETYPE 'Circular'", "LINECURVEDATA")]
    [InlineData("LINEASSIGN 'B1' 'First' LIMITCOMPRESSION 0", "LIMITCOMPRESSION")]
    [InlineData("LINEASSIGN 'B1' 'First' RELEASE 'M4I'", "RELEASE 'M4I'")]
    [InlineData("LINEASSIGN 'B1' 'First' ANG 10\nLINEASSIGN 'B1' 'First' ANG 20", "ANG is given again")]
    [InlineData("LINEASSIGN 'B1' 'Roof' ANG 0", "no section")]
    [InlineData("AREAASSIGN 'F1' 'First' OBJMESHTYPE 'DIAPHRAGMONLY'", "DIAPHRAGMONLY")]
    [InlineData("AREAUSERMESH 'F1' 'First' NUMPOINTS 4\nAREAUSERMESH 'F1' 'First' QUAD 1 1 2 3 4", "own mesh")]
    [InlineData("POINTASSIGN '1' 'First' PANELZONE 'Z'", "PANELZONE")]
    [InlineData("MATERIAL 'C25' E2 1000", "E2")]
    [InlineData("FRAMESECTION 'K' MIRROR3 'Yes'", "MIRROR3")]
    [InlineData("FRAMESECTION 'X' MATERIAL 'C25' SHAPE 'HE200B'\n" +
        "LINEASSIGN 'B1' 'Roof' SECTION 'X'\nLINEASSIGN 'C1' 'Roof' SECTION 'X'", "catalogue")]
    [InlineData("FRAMESECTION 'X' SHAPE 'Filled Steel Tube' D 1\nLINEASSIGN 'B1' 'Roof' SECTION 'X'", "Filled Steel Tube")]
    [InlineData("FRAMESECTION 'X' SHAPE 'SD Section'\nSDSECTION 'X' SHAPE 1 SHAPETYPE 'POLYGON'\n" +
        "LINEASSIGN 'B1' 'Roof' SECTION 'X'", "a shape that is not read")]
    [InlineData("FRAMESECTION 'X' MATERIAL 'C25' SHAPE 'Concrete Tee' D 1 B 1\nLINEASSIGN 'B1' 'Roof' SECTION 'X'", "lacks some")]
    [InlineData("FRAMESECTION 'X' MATERIAL 'C25' SHAPE 'General' AREA 1\nLINEASSIGN 'B1' 'Roof' SECTION 'X'", "lacks some")]
    [InlineData("COMBO 'A' MODE 1 SF 1", "MODE '1'")]
    [InlineData("SHELLPROP 'X' MODELINGTYPE 'Layered'\nAREAASSIGN 'F1' 'Roof' SECTION 'X'", "no thickness")]
    [InlineData("AREASPRING 'S' U3 1 NONLINEAROPT3 'Compression Only'\nAREAASSIGN 'F1' 'First' SPRINGPROP 'S'", "NONLINEAROPT3")]
    [InlineData("LINKPROP 'L' DOF 'U1' KE 1 NONLIN 'Yes' K 9 YIELD 2\nPOINTASSIGN '1' 'Base' LINKPROP 'L'", "nonlinear")]
    [InlineData("LINELOAD 'B1' 'First' TYPE 'TEMP' LC 'Q' T 20", "TYPE 'TEMP'")]
    [InlineData("LINELOAD 'B1' 'First' TYPE 'UNIFF' DIR 'UP' LC 'Q' FVAL 2", "DIR 'UP'")]
    [InlineData("LINELOAD 'B1' 'First' TYPE 'POINTF' DIR 'Z' LC 'Q' FVAL 2 RDIST 1.5", "beyond the ends")]
    [InlineData("AREALOAD 'F1' 'Roof' TYPE 'UNIFF' DIR 'GRAV' LC 'Q' FVAL 2\nAREAASSIGN 'F1' 'Roof' OPENING 'Yes'", "opening")]
    [InlineData("MASSSOURCE 'M' INCLUDEELEMENTS 'Yes' INCLUDEADDEDMASS 'No' INCLUDELOADS 'No' INCLUDEMOVE 'Yes'", "INCLUDEMOVE")]
    [InlineData("LOADCASE 'Modal' MASSSOURCE 'Another'", "MASSSOURCE 'Another'")]
    [InlineData("LOADCASE 'G' ACCEL 'UX' SF 1", "ACCEL")]
    [InlineData("LOADCASE 'E' TYPE 'Response Spectrum' ACCEL 'U1' SF 1", "no spectrum")]
    public void Record_NotUnderstood_IsListedWithItsLine(string added, string words)
    {
        var listed = With(added.Replace('\'', '"')).NotModelled;

        Assert.Single(listed, omission => omission.What.En.Contains(words, StringComparison.Ordinal));
        Assert.All(listed, omission => Assert.Equal(Added, omission.Source.Line));
        Assert.All(listed, omission => Assert.Matches(@"\p{IsGreek}{3}", omission.What.El));
    }

    [Fact]
    public void Definitions_ThatNothingUses_AndDesignRecords_AreNotListed()
    {
        var bay = With("""
            FRAMESECTION "X" MATERIAL "B500" SHAPE "HE200B" FILE "Euro"
            SHELLPROP "X" MODELINGTYPE "Layered"
            FUNCTION "EC8" FUNCTYPE "SPECTRUM" SPECTYPE "EUROCODE8 2004"
            CONCRETEPREFERENCE CODE "Eurocode 2-2004"
            FRAMESECTION "Y" MATERIAL "C25" SHAPE "Steel Tube" D 0.2
            LINKPROPFORCEDISPL "L" DISPL -10 FORCE -1000
            LINEGAUGEOBJECT "G1" "First" "1" "2"
            GROUP "All" LINE "B1" "First"
            STARTCOMMENTS
            POINT "unclosed
            ENDCOMMENTS
            """);

        Assert.Equal(SectionShape.Unknown, bay.FrameSections[1].Shape);
        Assert.Empty(bay.NotModelled);
    }

    [Theory]
    [InlineData("POINT '9' 1 x", "'X' is not a number")]
    [InlineData("POINT '9' NaN 1", "is not a number")]
    [InlineData("POINT '9' 1E308 1", "is not a number")]
    [InlineData("POINT '9' 1.000,5 1", "is not a number")]
    [InlineData("POINT '9' 1", "ends too soon")]
    [InlineData("POINT '9 1 1", "not closed")]
    [InlineData("POINT '1' 5 5", "defined twice")]
    [InlineData("STORY 'Roof' ELEV 9", "defined twice")]
    [InlineData("UNITS 'N' 'MM'", "defined twice")]
    [InlineData("MATERIAL 'X' U 0.7", "Poisson")]
    [InlineData("FRAMESECTION 'X' SHAPE 'Concrete Rectangular' D -0.5 B 1", "above zero")]
    [InlineData("FRAMESECTION 'X' SHAPE 'Concrete Rectangular' D 0.5", "gives no B")]
    [InlineData("FRAMESECTION 'X' MATERIAL 'C99' SHAPE 'Concrete Circle' D 1", "'C99' is not defined by any MATERIAL")]
    [InlineData("CONCRETESECTION 'K' TYPE 'Column' PATTERN 'R-3'", "R-n-n")]
    [InlineData("LINEASSIGN 'B9' 'Roof' SECTION 'K'", "any LINE ")]
    [InlineData("LINEASSIGN 'B1' 'Attic' SECTION 'K'", "any STORY")]
    [InlineData("LINEASSIGN 'B1' 'Roof' SECTION 'X'", "any FRAMESECTION")]
    [InlineData("LINEASSIGN 'C1' 'Base' SECTION 'K'", "below the base")]
    [InlineData("LINEASSIGN 'B9' 'Roof' SECTION 'K'\nLINE 'B9' BEAM '1' '1' 0", "no length")]
    [InlineData("LINE 'B9' BEAM '1' '9' 0\nLINEASSIGN 'B9' 'Roof' SECTION 'K'", "any POINT")]
    [InlineData("AREAASSIGN 'F9' 'Roof' SECTION 'P'\nAREA 'F9' FLOOR 3 '1' '2' '1' 0 0 0", "no area")]
    [InlineData("AREA 'F9' FLOOR 1001 '1'\nAREAASSIGN 'F9' 'Roof' SECTION 'P'", "limit is 1000 corners")]
    [InlineData("AREAASSIGN 'F1' 'First' DIAPH 'D9'", "any DIAPHRAGM")]
    [InlineData("POINTASSIGN '1' 'First' RESTRAINT 'UX UW'", "none of")]
    [InlineData("LINELOAD 'B1' 'Roof' TYPE 'UNIFF' DIR 'GRAV' LC 'Q' FVAL 2", "no LINEASSIGN record at the storey 'Roof'")]
    [InlineData("LINELOAD 'B1' 'First' TYPE 'UNIFF' DIR 'GRAV' LC 'W' FVAL 2", "any LOADPATTERN")]
    [InlineData("LINELOAD 'B1' 'First' TYPE 'UNIFF' DIR 'GRAV' LC 'Q'", "no FVAL")]
    [InlineData("FUNCTION 'S' FUNCTYPE 'SPECTRUM' TIMEVAL '0 1 2'", "pairs")]
    [InlineData("LOADCASE 'E' TYPE 'Response Spectrum' MODALCASE 'Ritz'", "any LOADCASE")]
    [InlineData("COMBO 'A' LOADCASE 'W' SF 1", "any LOADCASE")]
    [InlineData("COMBO 'A' LOADCASE 'G'", "SF")]
    [InlineData("COMBO 'A' LOADCOMBO 'A' SF 1", "leads back")]
    [InlineData("COMBO 'A' LOADCOMBO 'B' SF 1\nCOMBO 'B' LOADCASE 'G' SF 1\nCOMBO 'B' LOADCOMBO 'A' SF 1", "leads back")]
    public void Record_Broken_IsRefusedWithItsLine(string added, string words)
    {
        var refusal = Facts.Refusal(() => With(added.Replace('\'', '"')));

        Assert.StartsWith($"m.txt:{Added}: ", refusal);
        Assert.Contains(words, refusal);
    }

    [Fact]
    public void File_InTheProgramsBinaryFormat_IsToldWhatToExport()
    {
        using var inbox = new Inbox().With("m.EDB", "\f\0\0\0ETABS\0\0");

        Assert.Matches(@"^m.EDB: .*binary.*\.e2k", Facts.Refusal(() => Open(inbox.PathOf("m.EDB"))));
    }

    [Fact]
    public void File_CutOff_IsRefusedAtItsLastLine() =>
        Assert.StartsWith($"m.txt:{Added - 1}: The model file is cut off", Facts.Refusal(() => Read(Start)));

    [Theory]
    [InlineData("  UNITS", "$", "m.txt:34: The model file has no UNITS")]
    [InlineData("  STORY", "$", "m.txt:34: The model file has no STORY")]
    [InlineData("\"KN\"", "\"DAN\"", "m.txt:3: UNITS: 'DAN'")]
    [InlineData("HEIGHT 3", "HEIGHT 0", "m.txt:4: STORY: '0' must be above zero")]
    public void File_WithoutItsUnitsOrStoreys_IsRefused(string old, string fresh, string start) =>
        Assert.StartsWith(start, Facts.Refusal(() => Read(Whole().Replace(old, fresh))));

    [Fact]
    public void Storeys_BeyondTheLimit_AreRefused() => Assert.Contains(
        "limit is 500 storeys",
        Facts.Refusal(() => With(string.Concat(Enumerable.Range(0, 498).Select(i => $"STORY \"S{i}\" HEIGHT 3\n")))));

    [Fact]
    public void Combinations_InALongChain_AreRead()
    {
        var chain = Enumerable.Range(0, 20_000)
            .Select(i => $"COMBO \"{i}\" LOADCOMBO \"{i + 1}\" SF 1\nCOMBO \"{i}\" LOADCOMBO \"{i + 1}\" SF 1\n");

        Assert.Equal(20_001, With(string.Concat(chain) + "COMBO \"20000\" LOADCASE \"G\" SF 1").Combinations.Count);
    }
}
