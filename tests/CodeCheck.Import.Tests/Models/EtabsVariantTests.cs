using CodeCheck.Structures;
using static CodeCheck.Import.Tests.EtabsSample;

namespace CodeCheck.Import.Tests;

/// <summary>The less usual ways in which ETABS writes sections and cases.</summary>
public sealed class EtabsVariantTests
{
    // Two rectangles, worked by parallel axes: 0.2 by 0.8 upright at (0.1, 0.4), and 0.4 by 0.2 at (0.4, 0.1).
    [Theory]
    [InlineData("0 0,0.6 0,0.6 0.2,0.2 0.2,0.2 0.8,0 0.8")]
    [InlineData("5 1.8,5.2 1.8,5.2 1.2,5.6 1.2,5.6 1,5 1")]
    public void Polygon_DrawnEitherWayRoundAndAnywhere_HasItsAreaAndInertias(string corners)
    {
        var bay = WithPolygon(corners);

        var section = bay.Frame("C1/Roof").Section!;
        Assert.Equal((SectionShape.General, "C25"), (section.Shape, section.Material!.Name));
        Is(0.24, 0.0136, 0.0064, new(section.Properties!.Area, section.Properties.I33, section.Properties.I22));
        Is(0.8, 0.6, -0.1, new(section.Depth!.Value.Value, section.Width!.Value.Value, section.Centroid!.Value.Along2));
        Assert.Equal((Bearing.Stiffness, Added), Assert.Single(bay.NotModelled.Select(lost => (lost.BearsOn, lost.Source.Line))));
    }

    [Fact]
    public void Polygon_ThatIsARectangle_IsOne()
    {
        var bay = WithPolygon("0 0,0.25 0,0.25 2,0 2");

        var section = bay.Frame("C1/Roof").Section!;
        Assert.Equal((SectionShape.Rectangle, 2, 0.25), (section.Shape, section.Depth!.Value.Value, section.Width!.Value.Value));
        Assert.Empty(bay.NotModelled);
    }

    [Theory]
    [InlineData("0 0,1 1,2 2")]
    [InlineData("0 0,1 0 RAD 0.1,0 1")]
    public void Polygon_FlatOrRounded_IsListed(string corners)
    {
        var bay = WithPolygon(corners);

        Assert.Equal(SectionShape.Unknown, bay.Frame("C1/Roof").Section!.Shape);
        Assert.True(Assert.Single(bay.NotModelled).BearsOn.HasFlag(Bearing.Mass));
    }

    [Fact]
    public void Layers_GiveTheMainMaterialsThickness_AndTheWeightOfAll()
    {
        var bay = With("""
            SHELLPROP "Y" PROPTYPE "Wall" MATERIAL "C25" MODELINGTYPE "Layered"
            SHELLPROP "Y" LAYERMATERIAL "C25" LAYERNAME "Top" LAYERDIST 0.05 LAYERTHICK 0.1
            SHELLPROP "Y" LAYERMATERIAL "C25" LAYERNAME "Bottom" LAYERDIST -0.05 LAYERTHICK 0.1
            SHELLPROP "Y" LAYERMATERIAL "S" LAYERNAME "Bars" LAYERDIST 0.08 LAYERTHICK 0.001 LAYERMODELINGTYPE "Membrane" LAYERMATANG 90
            MATERIAL "S" TYPE "Rebar" WEIGHTPERVOLUME 78 E 2E8
            AREAASSIGN "W1" "First" SECTION "Y"
            """);

        var wall = bay.Shells[1].Section!;
        Is(0.2, 0.2, 5.078, new(wall.Thickness!.Value.Value, wall.BendingThickness!.Value, wall.Weight!.Value / 1000));
        Assert.Equal(Bearing.Stiffness, Assert.Single(bay.NotModelled).BearsOn);
    }

    [Fact]
    public void SpectrumCase_OfVersion9_HasItsEccentricity()
    {
        var old = Read(Version9.Replace("ANG 0\n  RSCASE", "ANG 0  ECCENTRICITY 0.05\n  RSCASE"));

        Assert.Equal(new Stated(0.05, new("m.txt", 29)), old.Cases.OfType<SpectrumCase>().Single().Eccentricity);
        Assert.DoesNotContain(old.NotModelled, omission => omission.Source.Line == 29);
    }

    [Fact]
    public void ConstructionSequence_IsACaseThatCombinationsMayName()
    {
        var bay = With("""
            AUTOCONSTRUCTIONCASE NAME "AutoSeq" NUMBERSTORIES 1 USEINDESIGNCOMBOS "Yes"
            AUTOCONSTRUCTIONCASE LOADPAT "G" 1
            COMBO "A" LOADCASE "AutoSeq" SF 1.35
            """);

        Assert.Equal("AutoSeq", Assert.IsType<OtherCase>(bay.Cases[^1]).Name);
        Assert.Equal([new("AutoSeq", 1.35)], bay.Combinations.Single().Parts);
    }

    private static Structure WithPolygon(string corners)
    {
        var lines = corners.Split(',').Select(corner => corner.Split(' ', 2))
            .Select((at, i) => $"SDSECTION \"X\" SHAPE 1 POLYCORNER {i + 1} X {at[0]} Y {at[1]}").ToList();
        return With($"""
            FRAMESECTION "X" MATERIAL "C25" SHAPE "SD Section"
            SDSECTION "X" TYPE "FRAME" NUMSHAPES 2 ANGLE 90
            SDSECTION "X" SHAPE 1 MATERIAL "C25" SHAPETYPE "POLYGON" NUMCORNERPTS {lines.Count}
            {string.Join('\n', lines)}
            SDSECTION "X" SHAPE 2 SHAPETYPE "REF LINE" X1 0 Y1 0 X2 1 Y2 1
            LINEASSIGN "C1" "Roof" SECTION "X"
            """);
    }
}
