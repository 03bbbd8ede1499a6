using CodeCheck.Structures;

namespace CodeCheck.Import.Tests;

/// <summary>Real models, against the counts and totals that a separate script took from them. Forces are in kN.</summary>
public sealed class EtabsReferenceTests
{
    [ReferenceDataTheory]
    [InlineData("etabs19-membrane-slabs", 4, 120, 27, 16, 0, 9, 504, 675, 0, 1589.76)]
    [InlineData("etabs19-one-bay", 2, 8, 1, 4, 2, 4, 40, 36, 529.5591, 145.1488)]
    [InlineData("etabs19-p-delta-a", 6, 195, 232, 11, 58, 18.68, 738.9506, 691.9372, 6963.3, 2326.444)]
    [InlineData("etabs19-p-delta-b", 7, 157, 37, 10, 176, 21.5, 696.68, 622.668, 6670.752, 2625.53)]
    [InlineData("etabs20-nine-storeys", 10, 614, 46, 18, 35, 14.775, 3239.773, 1501.086, 8248.062, 8348.701)]
    [InlineData("etabs20-walls", 8, 1594, 833, 147, 40, 30.48, 11151.7, 35242.7, 236370.5, 824.867)]
    [InlineData("etabs2016-isolated", 8, 552, 90, 48, 0, 25.5, 4260, 7290, 74469.25, 0)]
    [InlineData("etabs22-shell-slabs", 6, 187, 32, 17, 52, 12, 667.8743, 557.378, 2526.502, 3004.547)]
    [InlineData("etabs9-walls", 13, 1076, 355, 76, 14, 50, 8704, 21658.57, 108050.4, 33499.08)]
    public void RealModel_Read_HasItsCountsAndTotals(
        string name, int levels, int frames, int shells, int restrained, int combinations,
        double top, double length, double area, double downwardLoad, double weightOfRectangles)
    {
        var model = Open(name);

        Assert.Equal(
            (levels, frames, shells, combinations),
            (model.Levels.Count, model.Frames.Count, model.Shells.Count, model.Combinations.Count));
        Assert.Equal(restrained, model.Joints.Count(joint => joint.Restraints != Freedoms.None));
        Facts.Near(top, model.Levels[^1].Elevation, 1e-6);
        Facts.Near(length, model.Frames.Sum(frame => frame.Span.Length), 1e-5);
        Facts.Near(area, model.Shells.Sum(shell => shell.AreaVector.Length), 1e-5);
        Facts.Near(downwardLoad, -model.Loads.Sum(Upward) / 1000, 1e-5);
        Facts.Near(weightOfRectangles, model.Frames.Sum(WeightOfRectangle) / 1000, 1e-5);
    }

    [ReferenceDataTheory]
    [InlineData("etabs19-membrane-slabs", "")]
    [InlineData("etabs19-one-bay", "")]
    [InlineData("etabs19-p-delta-a", "")]
    [InlineData("etabs19-p-delta-b", "16 NOTIONALLOAD")]
    [InlineData("etabs20-nine-storeys", "")]
    [InlineData("etabs20-walls", "31 FRAMESECTION, 24 AREAUSERMESH, 2 SEISMIC, 1 LOADCASE")]
    [InlineData("etabs2016-isolated", "3 LINKPROP")]
    [InlineData("etabs22-shell-slabs", "4 SEISMIC, 4 WIND")]
    [InlineData("etabs9-walls", "2 WIND")]
    public void RealModel_Read_ListsOnlyWhatItCannotHold(string name, string listed) => Assert.Equal(
        listed,
        string.Join(", ", Open(name).NotModelled
            .CountBy(omission => omission.What.En.Split(':')[0]).Select(kind => $"{kind.Value} {kind.Key}")));

    // Designers put more bars on the longer face, which shows the axis that each count of a pattern belongs to.
    [ReferenceDataFact]
    public void RealColumns_ToBeChecked_HaveMoreBarsOnTheirLongerFace()
    {
        var oblong = Open("etabs19-p-delta-a").FrameSections.Concat(Open("etabs19-p-delta-b").FrameSections)
            .Where(section => section.Reinforcement is ColumnReinforcement { IsPlaceholder: false, BarsAlong2: > 0 })
            .Select(section => (Longer: section.Depth?.Value - section.Width?.Value, Bars: (ColumnReinforcement)section.Reinforcement!))
            .Select(column => column.Longer * (column.Bars.BarsAlong2 - column.Bars.BarsAlong3)).Where(product => product != 0).ToList();

        Assert.True(oblong.Count > 20 && oblong.Count(product => product > 0) > 0.9 * oblong.Count);
    }

    private static Structure Open(string name) => EtabsSample.Open(Repository.ReferenceFile($"models/{name}.e2k"));

    private static double WeightOfRectangle(FrameMember frame) => frame.Section is { Shape: SectionShape.Rectangle } section
        ? section.Depth!.Value.Value * section.Width!.Value.Value * section.Material!.UnitWeight!.Value * frame.Span.Length
        : 0;

    private static double Upward(Load load) => load switch
    {
        JointLoad onJoint => onJoint.Action.Translation.Z,
        PointLoad point => point.Action.Translation.Z,
        LineLoad line => (line.AtFrom + line.AtTo).Translation.Z / 2 * (line.To - line.From) * line.Frame.Span.Length,
        _ => ((SurfaceLoad)load).Pressure.Z * ((SurfaceLoad)load).Shell.AreaVector.Length,
    };
}
