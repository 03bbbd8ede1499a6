using CodeCheck.Structures;
using static CodeCheck.Import.Tests.EtabsSample;

namespace CodeCheck.Import.Tests;

public sealed class EtabsSectionTests
{
    private const string Ribs = "OVERALLDEPTH 0.3 SLABTHICKNESS 0.1 SLABRIBWIDTHTOP 0.1 SLABRIBWIDTHBOTTOM 0.1";

    [Fact]
    public void Material_OverSeveralLines_CitesTheLineOfItsStrength()
    {
        var concrete = With("").Materials[0];

        Assert.Equal(
            (MaterialKind.Concrete, 31e9, 0.2, 25e3),
            (concrete.Kind, concrete.ElasticModulus, concrete.PoissonRatio, concrete.UnitWeight));
        Assert.Equal(new Stated(25e6, new("m.txt", 10)), concrete.Strength);
        Facts.Near(2549.29, concrete.Density!.Value, 1e-5);
    }

    [Theory]
    [InlineData("\"Concrete Circle\" D 0.5", "Circle", null, null, null)]
    [InlineData("\"Steel Pipe\" D 0.5 T 0.01", "Pipe", null, null, 0.01)]
    [InlineData("\"Concrete Tee\" D 0.5 B 1.2 TF 0.15 TW 0.25 TWB 0.25 MIRROR3 \"No\"", "Tee", 1.2, 0.15, 0.25)]
    [InlineData("\"Concrete L\" D 0.5 B 0.8 TF 0.15 TW 0.25", "Angle", 0.8, 0.15, 0.25)]
    [InlineData("\"Steel Tube\" D 0.5 B 0.3 TF 0.02 TW 0.01", "Box", 0.3, 0.02, 0.01)]
    [InlineData("\"I/Wide Flange\" D 0.5 B 0.2 TF 0.02 TW 0.01", "I", 0.2, 0.02, 0.01)]
    [InlineData("\"SD Section\"\nSDSECTION \"X\" TYPE \"FRAME\" NUMSHAPES 2 ANGLE 90\n" +
        "SDSECTION \"X\" SHAPE 1 MATERIAL \"C25\" SHAPETYPE \"CONC RECTANGULAR\" D 0.5 B 0.3\n" +
        "SDSECTION \"X\" SHAPE 2 SHAPETYPE \"RECT REBAR\" D 0.4 B 0.2", "Rectangle", 0.3, null, null)]
    public void Shape_OfEachKind_HasItsSizes(string written, string shape, double? width, double? flange, double? web)
    {
        var bay = With($"FRAMESECTION \"X\" MATERIAL \"C25\" SHAPE {written}\nLINEASSIGN \"C1\" \"Roof\" SECTION \"X\"");

        var section = bay.Frame("C1/Roof").Section!;
        Assert.Equal((shape, 0.5, width), (section.Shape.ToString(), section.Depth?.Value, section.Width?.Value));
        Assert.Equal((flange, web), (section.FlangeThickness, section.WebThickness));
        Assert.Empty(bay.NotModelled);
    }

    [Fact]
    public void Sections_GeneralTaperedAndOverwritten_AreRead()
    {
        var bay = With("""
            FRAMESECTION "T" SHAPE "Nonprismatic"
            FRAMESECTION "X" MATERIAL "C25" SHAPE "General" D 1 B 0 AREA 2 AS2 3 AS3 4 I33 5 I22 6 TORSION 7 S33POS 1
            FRAMESECTION "X" I3MOD 0.5 WMOD 0
            NONPRISMATICSECTION "T" STARTSEC "K" ENDSEC "X" FLENGTH 1.5 VARI3 "CUBIC" VARI2 "LINEAR"
            NONPRISMATICSECTION "T" STARTSEC "X" ENDSEC "X" VLENGTH 12
            MATERIAL "C30" TYPE "Concrete" WEIGHTPERVOLUME 25 E 3.3E7
            LINEASSIGN "B1" "Roof" SECTION "T"
            LINEASSIGN "C1" "Roof" SECTION "K" MATERIALOVERWRITE "C30"
            """);

        var segments = bay.Frame("B1/Roof").Section!.Segments;
        Assert.Equal([(1.5, false, 3), (1, true, 1)], segments.Select(part => (part.Length, part.IsRelative, part.Power33)));
        Assert.Equal(new SectionProperties(Area: 2, Torsion: 7, I22: 6, I33: 5, ShearArea2: 3, ShearArea3: 4), segments[0].End.Properties);
        Assert.Equal(new FrameModifiers(I33: 0.5, Weight: 0) { Source = new("m.txt", Added + 2) }, segments[0].End.Modifiers);
        Assert.Equal(("C30", "C25"), (bay.Frame("C1/Roof").Section!.Material!.Name, bay.Frame("C1/First").Section!.Material!.Name));
        Assert.Empty(bay.NotModelled);
    }

    [Fact]
    public void ColumnBars_OfAnOblongSection_HaveTheFirstCountAlongItsDepth()
    {
        var bars = (ColumnReinforcement)With("""
            CONCRETESECTION "K" LONGBARMATERIAL "B500" CONFINEBARMATERIAL "B500" TYPE "Column" PATTERN "R-5-3" DESIGNCHECK "CHECK"
            CONCRETESECTION "K" COVER 0.03 LONGBARAREA 0.000314 CONFINEBARAREA 0 CONFINEBARSPACING 0.1 NUMCONFINEBARS3 4 NUMCONFINEBARS2 2
            """).FrameSections[0].Reinforcement!;

        Assert.Equal((5, 3, 2, 4), (bars.BarsAlong2, bars.BarsAlong3, bars.LegsAlong2, bars.LegsAlong3));
        Assert.Equal((0.03, 0.000314, null, 0.1, false), (bars.Cover, bars.BarArea, bars.HoopArea, bars.HoopSpacing, bars.IsPlaceholder));
        Assert.Equal(500e6, bars.Hoops!.Strength!.Value.Value);
    }

    [Theory]
    [InlineData("REBAR \"#9\"", 645.16)]
    [InlineData("REBAR \"16d\"", 201.06)]
    [InlineData("REBAR \"Φ14\"\nREBARDEFINITION \"Φ14\" AREA 0.000154 DIA 0.014", 154.0)]
    [InlineData("REBAR \"big\"", null)]
    [InlineData("LONGBARAREA 0.0002 OTHERBARS 4", null)]
    public void Bar_ByName_HasItsArea_OrNoneIfItIsInDoubt(string written, double? squareMillimetres)
    {
        var bars = (ColumnReinforcement)With($"CONCRETESECTION \"K\" TYPE \"Column\" PATTERN \"C-8\" {written}")
            .FrameSections[0].Reinforcement!;

        Assert.Equal((8, true), (bars.BarsInRing, bars.IsPlaceholder));
        Assert.Equal(squareMillimetres, bars.BarArea is { } area ? Math.Round(area * 1e6, 2) : null);
    }

    [Fact]
    public void BeamBars_WithAZeroArea_HaveNoneThere()
    {
        var bars = (BeamReinforcement)With("""
            CONCRETESECTION "K" TYPE "Beam" COVERTOP 0.05 COVERBOTTOM 0.04 ATI 0.001 ABI 0 ATJ 0.003 ABJ 0.002
            """).FrameSections[0].Reinforcement!;

        Assert.Equal(((0.05, 0.04), (0.001, null), (0.003, 0.002)), (bars.Cover, bars.StartArea, bars.EndArea));
    }

    // Ribbed: 25 (0.1 + 0.2 × 0.1 / 0.5) = 3.5. Waffle: 25 (0.1 + 0.2 (0.2 + 0.1 − 0.02)) = 3.9. Deck: 25 (0.1 + 0.06 / 2) + 0.12 = 3.37.
    [Theory]
    [InlineData("MATERIAL \"C25\" MODELINGTYPE \"Membrane\" SLABTYPE \"Ribbed\" SLABRIBSPACING 0.5", 3500)]
    [InlineData("MATERIAL \"C25\" MODELINGTYPE \"Membrane\" SLABTYPE \"Waffle\" SLABRIBSPACING1 0.5 SLABRIBSPACING2 1", 3900)]
    [InlineData("DECKTYPE \"Filled\" CONCMATERIAL \"C25\" DECKSLABDEPTH 0.1 DECKRIBDEPTH 0.06 DECKRIBWIDTHTOP 0.18 " +
        "DECKRIBWIDTHBOTTOM 0.12 DECKRIBSPACING 0.3 DECKUNITWEIGHT 0.12", 3370)]
    public void Slab_WithRibs_WeighsThemToo(string written, double weight)
    {
        var slab = With($"SHELLPROP \"X\" {written} {Ribs}").ShellSections[1];

        Assert.Equal(0.1, slab.Thickness!.Value.Value);
        Facts.Near(weight, slab.Weight!.Value);
    }

    // A T of 0.5 × 0.1 on 0.1 × 0.2 has I = 4.2976E-4 m⁴, as has a strip 0.5 m wide and 0.21768 m thick.
    [Fact]
    public void RibbedShell_BendsAsASlabOfItsInertia_AndSaysSo()
    {
        var bay = With($"""
            SHELLPROP "X" MATERIAL "C25" MODELINGTYPE "ShellThick" SLABTYPE "Ribbed" SLABRIBSPACING 0.5 {Ribs}
            AREAASSIGN "F1" "Roof" SECTION "X"
            """);

        Facts.Near(0.21768, bay.Shells[1].Section!.BendingThickness!.Value, 1e-4);
        Assert.Equal((Added, Bearing.Stiffness), (Assert.Single(bay.NotModelled).Source.Line, bay.NotModelled[0].BearsOn));
    }

    [Fact]
    public void Version9_InTonnesAndCentimetres_GivesItsSectionsAndLinks()
    {
        var old = Read(Version9);

        var (section, slab) = (old.FrameSections[0], old.Shells[0]);
        var bars = (ColumnReinforcement)section.Reinforcement!;
        Facts.Near(
            [0.6, 19.6133e6, 2451.6625, 23535.96, 0.045, 490.3325e6, 392.266e6, 0.18],
            [
                section.Depth!.Value.Value, section.Material!.Strength!.Value.Value, section.Material.Density!.Value,
                section.Material.UnitWeight!.Value, bars.CoverToBarCentre!.Value, bars.Bars!.Strength!.Value.Value,
                bars.Hoops!.Strength!.Value.Value, slab.Section!.BendingThickness!.Value,
            ]);
        Assert.Equal((null, ShellAction.ThickShell), (bars.Cover, slab.Section.Action));
        Is(0, 0, 12, slab.AreaVector);
        Is(0, 1.96133e6, 0, old.Links.Single().Section.Stiffness.Translation);
        Assert.Empty(old.NotModelled);
    }
}
