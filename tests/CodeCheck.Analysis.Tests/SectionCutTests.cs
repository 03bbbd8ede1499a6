using static CodeCheck.Analysis.Tests.Sketch;

namespace CodeCheck.Analysis.Tests;

/// <summary>The forces through a storey or a section, of what acts between the nodes.</summary>
public sealed class SectionCutTests
{
    private const double H = 3, P = 1e4, W = 5e3;

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    [InlineData(false, 3)]
    public void Storey_CarriesAllTheLoadAlongAColumnAboveItsFoot(bool isDrawnUpwards, int segments)
    {
        var sketch = new Sketch(selfWeight: 1);
        sketch.Structure.Levels.AddRange([new("Base", 0, default), new("1", H, default), new("2", 2 * H, default)]);
        var (foot, top) = (sketch.At(0, 0, 0, Freedoms.All), sketch.At(0, 0, 2 * H));
        var column = isDrawnUpwards ? sketch.Frame(foot, top) : sketch.Frame(top, foot);
        column.Mesh = new(Segments: segments);
        sketch.Load(column, Push(W, 0, 0));

        var storeys = sketch.Run().StoreyForces();

        foreach (var (storey, above) in new[] { ("1", 2 * H), ("2", H) })
        {
            Near(W * above, storeys.At(storey, ForceX));
            Near(W * above * above / 2, storeys.At(storey, MomentAboutY));
            Near(25e3 * Area * above, storeys.At(storey, AxialForce));
        }
    }

    [Fact]
    public void Storey_CarriesTheWholeWeightOfItsWall()
    {
        var sketch = new Sketch(selfWeight: 1);
        sketch.Structure.Levels.AddRange([new("Base", 0, default), new("1", H, default)]);
        sketch.Shell(Plate(0.2), sketch.At(0, 0, 0, Freedoms.All), sketch.At(4, 0, 0, Freedoms.All), sketch.At(4, 0, H), sketch.At(0, 0, H));

        Near(25e3 * 0.2 * 4 * H, sketch.Run().StoreyForces().At("1", AxialForce));
    }

    // This and the next are the closed forms of a beam-column.
    [Fact]
    public void PDelta_OfACantilever_BowsItAboutBothAxes()
    {
        const double Squeeze = 3.5e6;
        var sketch = Squeezed(Squeeze, Freedoms.All, Freedoms.None);
        var column = sketch.Structure.Frames[0];
        sketch.Load(column.End, Push(P, P, 0));

        var run = sketch.Run();

        foreach (var (moment, inertia) in new[] { (Moment2, I22), (Moment3, I33) })
        {
            var k = Math.Sqrt(Squeeze / (E * inertia));
            Near(P * Math.Sin(k * H / 2) / (k * Math.Cos(k * H)), run.Force(column, H / 2, moment), 5e-3);
        }
    }

    [Fact]
    public void PDelta_OfAPinnedColumn_EnlargesTheMomentOfALoadAcrossIt()
    {
        const double Squeeze = 0.2 * Math.PI * Math.PI * E * I33 / (H * H);
        var sketch = Squeezed(Squeeze, Freedoms.All & ~Freedoms.R2, Freedoms.U1 | Freedoms.U2 | Freedoms.R1);
        var (column, k) = (sketch.Structure.Frames[0], Math.Sqrt(Squeeze / (E * I33)));
        sketch.Load(column, Push(-W, 0, 0));

        Near(W / (k * k) * ((1 / Math.Cos(k * H / 2)) - 1), sketch.Run().Force(column, H / 2, Moment3), 0.02);
    }

    private static Sketch Squeezed(double force, Freedoms atFoot, Freedoms atTop)
    {
        var (sketch, weight) = (new Sketch(), new LoadPattern("W", LoadKind.Permanent, 0, default));
        var column = sketch.Frame(sketch.At(0, 0, 0, atFoot), sketch.At(0, 0, H, atTop));
        sketch.Structure.Loads.Add(new JointLoad(weight, column.End, Push(0, 0, -force), default));
        sketch.Structure.PDelta = new([new(weight, 1)], default);
        return sketch;
    }
}
