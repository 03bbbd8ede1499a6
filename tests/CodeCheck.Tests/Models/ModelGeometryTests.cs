using CodeCheck.Import;

namespace CodeCheck.Tests;

/// <summary>What a model gives of a building. Every figure is worked by hand from <see cref="SampleBuilding"/>.</summary>
public sealed class ModelGeometryTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void Members_OnAGridAtAnyAngle_HaveTheirClearSizes(double angle)
    {
        using var sample = new SampleBuilding { Angle = angle };
        var read = sample.Read();

        Assert.Equal(6 - 0.2 - 0.15, read.Item("members.beams", "B1/L1.1").Number("clear_span"), 3);
        Assert.Equal(6 - 0.2 - 0.2, read.Item("members.beams", "B2/L1").Number("clear_span"), 3);
        Assert.Equal(4 - 0.2 - 0.15, read.Item("members.beams", "B5/L2").Number("clear_span"), 3);
        Assert.Equal("y", read.Item("members.beams", "B5/L2").At("direction").Text);
        Assert.Equal("4/L1", read.Item("members.beams", "B2/L1").At("start_joint.id").Text);
        Assert.Equal(2.5, read.Item("members.columns", "C1/L1").Number("clear_height.y"), 3);
        Assert.Equal((0.4, 0.3),
            (read.Item("members.columns", "C1/L1").Number("section.size.x"), read.Item("members.columns", "C2/L1").Number("section.size.x")));
        Assert.Equal(12, read.Item("building.storeys", "L2").Number("size.x"), 3);
        Assert.Equal(4, read.Item("building.storeys", "L2").At("outline.corners").Items.Length);
    }

    [Fact]
    public void Storeys_WithSelfWeightOnce_HaveTheirLoadsAndMasses()
    {
        using var sample = new SampleBuilding();
        var read = sample.Read();
        var (first, roof) = (read.Item("building.storeys", "L1"), read.Item("building.storeys", "L2"));

        // Slabs 48 × 5.75, beams 33.55 × 3.125 between the columns' faces, and columns 6 × 3 kN/m.
        Assert.Equal(276 + 104.84 + 54, first.Number("permanent_load") / 1e3, 1);
        Assert.Equal(276 + 104.84 + 27, roof.Number("permanent_load") / 1e3, 1);
        Assert.Equal(96, first.Number("imposed_load") / 1e3, 6);
        Assert.Equal((434.84 + 28.8) / 9.80665, first.Number("stated_mass") / 1e3, 1);
        Assert.Equal(6, first.Number("mass_centre.x"), 3);
        Assert.Equal(("independent", "roof"), (first.At("occupancy").Text, roof.At("occupancy").Text));
        Assert.Equal(0.5, read.Root.Number("analysis.stiffness_ratio"));
    }

    [Fact]
    public void Joist_OnTwoGirders_EndsThereAndLoadsThem()
    {
        using var plain = new SampleBuilding();
        using var sample = new SampleBuilding { MoreModel = "LINE \"B7\" BEAM \"7\" \"8\" 0\nLINEASSIGN \"B7\" \"L1\" SECTION \"D\"" };
        var read = sample.Read();

        // A trapezoid of 8 m² under 5.75 + 0.3 × 2 kPa, and 5.6 m of beam.
        Assert.Equal(((8 * 6.35) + 17.5) / 2, plain.Read().Item("members.beams", "B2/L1").Number("gravity_shear.start") / 1e3, 0.5);

        // Two triangles of 2.25 m², and half of the joist's 7.5 m² and 12.5 kN.
        Assert.Equal(((8.25 * 6.35) + 6.25 + 17.5) / 2, read.Item("members.beams", "B2/L1").Number("gravity_shear.end") / 1e3, 0.8);
        Assert.Equal(5.6, read.Item("members.beams", "B2/L1").Number("clear_span"), 3);
        Assert.Equal(3.75, read.Item("members.beams", "B7/L1").Number("clear_span"), 3);
    }

    [Fact]
    public void CantileverAndPlantedColumn_AreFound()
    {
        using var sample = new SampleBuilding
        {
            MoreModel = """
                LINE "B8" BEAM "3" "9" 0
                LINEASSIGN "B8" "L1" SECTION "D"
                LINE "C7" COLUMN "7" "7" 1
                LINEASSIGN "C7" "L2" SECTION "K"
                """,
        };
        var read = sample.Read();

        Assert.True(read.Item("members.beams", "B8/L1").At("cantilever").IsTrue);
        Assert.Equal(1.8, read.Root.Number("building.longest_cantilever"), 3);
        Assert.True(read.Root.At("building.beams_supporting_columns").IsTrue);
    }

    [Theory]
    [InlineData("PIER \"P1\"", "P1/L2")]
    [InlineData("", "W1/L2")]
    public void Panels_WithOrWithoutAPierLabel_AreOneWall(string pier, string id)
    {
        using var sample = new SampleBuilding
        {
            MoreModel = $"""
                AREA "W1" PANEL 4 "3" "10" "10" "3" 1 1 0 0
                AREAASSIGN "W1" "L1" SECTION "T" {pier}
                AREAASSIGN "W1" "L2" SECTION "T" {pier}
                """,
        };
        var read = sample.Read();
        var segment = read.Item("members.wall_segments", id);

        Assert.Equal((2, 0.25, "y"),
            (segment.Number("section.length"), segment.Number("section.thickness"), segment.At("wall.direction").Text));
        Assert.Single(read.Root.At("members.walls").Items);
        Assert.Equal(2 - 0.15, read.Item("members.beams", "B6/L1").Number("clear_span"), 3);
    }

    [Theory]
    [InlineData(314.2, 20)]
    [InlineData(129, 12.7)]
    [InlineData(510, 25.4)]
    [InlineData(350, 21.11)]
    public void BarArea_BecomesTheBarThatHasIt(double area, double diameter) =>
        Assert.Equal(diameter, Bars.Diameter(area * 1e-6)!.Value * 1e3, 2);
}
