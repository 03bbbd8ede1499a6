using CodeCheck.Structures;
using static CodeCheck.Import.Tests.Csi.TableModels;

namespace CodeCheck.Import.Tests.Csi;

/// <summary>Real files, against totals that a separate script took from them and figures that the programs themselves gave.</summary>
public sealed class TableModelReferenceTests
{
    // The counts of joints, frames, shells and links; then the sums of the frames' lengths, the shells' areas, the joints' masses
    // along axis 1, the vertical loads, and the links' axial stiffness.
    [ReferenceDataTheory]
    [InlineData("csibridge-two-spans.b2k", 64, 15, 0, 39, 60.72447, 0, 34945.59, 0, 2.70012e+15)]
    [InlineData("sap-bridge-links.s2k", 82, 31, 0, 48, 99.06, 0, 23496.53, 0, 4.8e+15)]
    [InlineData("sap-cantilever-1.s2k", 2, 1, 0, 0, 2.4384, 0, 0, 0, 0)]
    [InlineData("sap-cantilever-96.s2k", 2, 1, 0, 0, 2.4384, 0, 0, 0, 0)]
    [InlineData("sap-decimal-comma.s2k", 31, 30, 0, 0, 18, 0, 0, 0, 0)]
    [InlineData("sap-diaphragms.s2k", 29, 42, 0, 0, 290.7792, 0, 181291.3, 0, 0)]
    [InlineData("sap-layered-wall.s2k", 21, 0, 12, 0, 0, 3, 0, -246000, 0)]
    [InlineData("sap-pier-shells.s2k", 266, 26, 125, 0, 24.0974, 358.5076, 0, 0, 0)]
    [InlineData("sap-plane-spectrum.s2k", 8, 8, 0, 0, 24.384, 0, 272252.2, 0, 0)]
    [InlineData("sap-portal.s2k", 5, 4, 0, 0, 14.6304, 0, 0, -128108.8, 0)]
    [InlineData("sap-seven-storeys.s2k", 24, 35, 0, 0, 212.1408, 0, 600685, 0, 0)]
    [InlineData("sap-tapered-shed.s2k", 208, 229, 0, 0, 1801.495, 0, 0, -2.03301e+07, 0)]
    public void TextModel_HasItsCountsAndTotals(
        string name, int joints, int frames, int shells, int links, double length, double area, double mass, double load, double stiffness)
    {
        var model = Open(Repository.ReferenceFile($"models/{name}"))!;

        Assert.Equal((joints, frames, shells, links), (model.Joints.Count, model.Frames.Count, model.Shells.Count, model.Links.Count));
        Near(length, model.Frames.Sum(frame => frame.Span.Length), 1e-6);
        Near(area, model.Shells.Sum(shell => shell.AreaVector.Length), 1e-6);
        Near(mass, model.Joints.Sum(joint => joint.AddedMass.Translation.X), 1e-6);
        Near(load, model.Loads.Sum(Vertical), 1e-6);
        Near(stiffness, model.Links.Sum(link => link.Section.Stiffness.Translation.X), 1e-6);
        Assert.All(Figures(model), figure => Assert.True(double.IsFinite(figure)));
        Assert.Equal(name is "csibridge-two-spans.b2k" or "sap-layered-wall.s2k", model.NotModelled.Count > 0);
    }

    [ReferenceDataFact]
    public void Bridge_HasItsDecksDepthAndCentroid_AndItsBearingsInLineWithTheirJoints()
    {
        const double Foot = 0.3048;
        var model = Open(Repository.ReferenceFile("models/sap-bridge-links.s2k"))!;
        var deck = model.Frames[0].Section!.Segments[0].Start;

        // The top fibre is I33 over S33Top from the centroid.
        Near(385.166785 / 154.828704 * Foot, (deck.Depth!.Value.Value / 2) - deck.Centroid!.Value.Along2, 1e-5);
        Assert.All(model.Links.Where(link => link.End.Axes != Axes.Global), link => Is(0, 0, 1, link.End.Axes.One));
        Assert.Contains(model.Links, link => link.End.Axes != Axes.Global);
    }

    [ReferenceDataFact]
    public void Workbook_GivesTheLoadsThatItsColumnsCarry()
    {
        var model = Open(Repository.ReferenceFile("data/tables/etabs_modal_cm_columns_kN_m.xlsx"))!;
        double Total(string pattern) => -model.Loads.Where(load => load.Pattern.Name == pattern).Sum(Vertical);

        Assert.Equal((142, 260, 80), (model.Joints.Count, model.Frames.Count, model.Shells.Count));
        Assert.Equal([0, 2.8, 5.6, 8.6, 11.7, 14.5], model.Levels.Select(level => level.Elevation));
        Assert.Equal(60, model.Frames.Count(frame => frame.Section!.Reinforcement is ColumnReinforcement { BarsAlong2: 5, BarsAlong3: 4 }));
        Assert.Equal(new("157", "C13", "Story5"), model.Frames[0].Name);
        Near(5049e3, Total("CargaViva"), 5e-4);
        Near(2282e3, Total("SobreImpuesta"), 5e-4);
        Assert.Empty(model.NotModelled);
    }

    private static double Vertical(Load load) => load switch
    {
        JointLoad joint => joint.Action.Translation.Z,
        LineLoad line => (line.AtFrom + line.AtTo).Translation.Z / 2 * (line.To - line.From) * line.Frame.Span.Length,
        SurfaceLoad surface => surface.Pressure.Z * surface.Shell.AreaVector.Length,
        _ => ((PointLoad)load).Action.Translation.Z,
    };
}
