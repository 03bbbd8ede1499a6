using static CodeCheck.Analysis.Tests.Sketch;

namespace CodeCheck.Analysis.Tests;

public sealed class ShellTests
{
    private const double T = 0.2, Q = 5e3, Rigidity = E * T * T * T / (12 * (1 - (Poisson * Poisson)));
    private const Freedoms Pinned = Freedoms.U1 | Freedoms.U2 | Freedoms.U3;

    private readonly Sketch sketch = new();

    // MacNeal and Harder's patch, 2.4 by 1.2, under a uniform tension and a uniform moment along x.
    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Patch_OfDistortedElements_HasAUniformStrainAndCurvature(bool triangles, bool isThick)
    {
        const double Pull = 1e5, Bend = 1e4;
        Joint[] outer = [sketch.At(0, 0, 0, Freedoms.All), sketch.At(2.4, 0, 0), sketch.At(2.4, 1.2, 0), sketch.At(0, 1.2, 0)];
        Joint[] inner = [sketch.At(0.4, 0.2, 0), sketch.At(1.8, 0.3, 0), sketch.At(1.6, 0.8, 0), sketch.At(0.8, 0.8, 0)];
        var cells = Enumerable.Range(0, 4).Select(i => new[] { outer[i], outer[(i + 1) % 4], inner[(i + 1) % 4], inner[i] }).Append(inner);
        foreach (var cell in cells.SelectMany(cell => triangles ? [cell[..3], [cell[0], cell[2], cell[3]]] : new[] { cell }))
        {
            sketch.Shell(Plate(T, isThick ? ShellAction.ThickShell : ShellAction.ThinShell), cell).Mesh = new(IsAutomatic: false);
        }

        Array.ForEach(outer, joint => sketch.Load(joint, new Six(new(Pull, 0, 0), new(0, Bend, 0)) * (joint.Position.X > 0 ? 0.6 : -0.6)));

        var (run, curvature) = (sketch.Run(), 12 * Bend / (E * T * T * T));

        foreach (var joint in inner)
        {
            var (x, y, _) = joint.Position;
            Near(Pull * x / (E * T), run.Moved(joint, DisplacementX));
            Near(-Poisson * Pull * y / (E * T), run.Moved(joint, DisplacementY));
            Near(-curvature * ((x * x) - (Poisson * y * y)) / 2, run.Moved(joint, DisplacementZ));
        }
    }

    // Timoshenko's 0.00406 and 0.00126 q a⁴ / D. A short beam-less line inside makes the mesh one of triangles.
    [Theory]
    [InlineData(false, false, 0.00406)]
    [InlineData(false, true, 0.00406)]
    [InlineData(true, false, 0.001265)]
    [InlineData(true, true, 0.001265)]
    public void SquarePlate_UnderPressure_SagsAsTimoshenkoFound(bool isClamped, bool triangles, double coefficient)
    {
        var slab = Slab(6, 6, Plate(T), isClamped ? Freedoms.All : Pinned);
        slab.Mesh = new(LargestElement: 0.25) { RestrainsEdges = true };
        sketch.Frame(sketch.At(3, 3, 0), triangles ? sketch.At(4, 3.7, 0) : sketch.At(4, 3, 0)).Section = null;

        Near(-coefficient * Q * Math.Pow(6, 4) / Rigidity, sketch.Run().Moved(sketch.At(3, 3, 0), DisplacementZ), 0.015);
    }

    [Fact]
    public void ThickStrip_AsACantilever_AddsItsShearDeformation()
    {
        var material = Concrete with { PoissonRatio = 0 };
        Joint[] tips = [sketch.At(2, 0, 0), sketch.At(2, 1, 0)];
        var section = Plate(1, ShellAction.ThickShell) with { Material = material };
        sketch.Shell(section, sketch.At(0, 0, 0, Freedoms.All), tips[0], tips[1], sketch.At(0, 1, 0, Freedoms.All)).Mesh =
            new(Divisions: (3, 1));
        Array.ForEach(tips, tip => sketch.Load(tip, Push(0, 0, Q / 2)));

        Near(Q * ((8 * 12 / (3 * E)) + (2 / (E / 2 * 5 / 6))), sketch.Run().Moved(tips[0], DisplacementZ));
    }

    [Theory]
    [InlineData(0.3, 1.0)]
    [InlineData(0.7, 0.4)]
    [InlineData(2.0, 1.7)]
    public void Slab_OfAnyOutlineWithAnOpening_CarriesItsOwnArea(double size, double turn)
    {
        var (sin, cos) = Math.SinCos(turn);
        Joint[] Ring(Freedoms held, params (double X, double Y)[] corners) =>
            [.. corners.Select(at => sketch.At((at.X * cos) - (at.Y * sin), (at.X * sin) + (at.Y * cos), 0, held))];
        var slab = sketch.Shell(Plate(T), Ring(Pinned, (0, 0), (8, 0), (8, 3), (4, 3), (4, 7), (0, 7)));
        slab.Mesh = new(LargestElement: size);
        sketch.Shell(null, Ring(Freedoms.None, (1, 1), (3, 1), (2, 4))).IsOpening = true;
        sketch.Load(slab, Q);

        Near(Q * (24 + 16 - 3), sketch.Run().BaseReactions()[0, AxialForce]);
    }

    // A 6 by 4 bay: two ways, trapezia of 8 m² and triangles of 4 m²; one way, 12 m² on each short side.
    [Theory]
    [InlineData(false, 8, 4, 2 * ((3 * 36.0) - 16) / 24)]
    [InlineData(true, 0, 12, 0)]
    public void MembraneFloor_HandsItsLoadToItsBeams(bool isOneWay, double onLong, double onShort, double moment)
    {
        var slab = Slab(6, 4, Plate(T, ShellAction.Membrane) with { SpansOneWay = isOneWay }, Freedoms.All);
        var beams = slab.Corners.Edges().Select(edge => sketch.Frame(edge.From, edge.To)).ToList();
        beams.ForEach(beam => beam.Releases = (Freedoms.R3, Freedoms.R3));

        var run = sketch.Run();

        Near(-Q * onLong / 2, run.Force(beams[0], 0, Shear2), 0.01);
        Near(-Q * onShort / 2, run.Force(beams[1], 0, Shear2), 0.01);
        Near(Q * moment, run.Force(beams[0], 3, Moment3), 0.01);
        Near(Q * 24, run.BaseReactions()[0, AxialForce]);
    }

    [Fact]
    public void Floor_ThatItsProgramLoses_IsLeftOutAndTold_UnlessKept()
    {
        Slab(6, 4, Plate(T), Freedoms.All).Mesh = new() { IsLost = true };

        var (lost, kept) = (sketch.Run(), sketch.Run(options: new() { KeepsLostShells = true }));

        Assert.Contains("ETABS analyses without it", Assert.Single(lost.NotModelled).What.En);
        Near(0, lost.BaseReactions()[0, AxialForce]);
        Near(Q * 24, kept.BaseReactions()[0, AxialForce]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Wall_HasTheForcesOfStatics_AtItsFootAndTop(bool hasDoor)
    {
        var heavy = new Sketch(selfWeight: 1);
        var wall =
            heavy.Shell(Plate(T), heavy.At(0, 0, 0, Freedoms.All), heavy.At(0, 4, 0, Freedoms.All), heavy.At(0, 4, 3), heavy.At(0, 0, 3));
        (wall.Pier, wall.Mesh) = ("W", new(IsAutomatic: false) { RestrainsEdges = true, TiesEdges = true });
        if (hasDoor)
        {
            heavy.Shell(null, heavy.At(0, 1.5, 0, Freedoms.All), heavy.At(0, 2.5, 0, Freedoms.All),
                heavy.At(0, 2.5, 2), heavy.At(0, 1.5, 2)).IsOpening = true;
        }

        // Without the door the wall is one element, and this joint is tied to its edge.
        heavy.Load(heavy.At(0, 1, 3), Push(0, 1e5, -2e5));

        var forces = heavy.Run().PierForces();

        Near(2e5 + (25e3 * T * (hasDoor ? 10 : 12)), forces.At("W", AxialForce, location: "Bottom"));
        Near(2e5, forces.At("W", AxialForce, location: "Top"));
        Near(1e5, forces.At("W", Shear2, location: "Bottom"));
        Near(3e5 - 2e5, forces.At("W", Moment3, location: "Bottom"));
    }

    [Fact]
    public void Wall_UnderPDelta_SwaysAsAColumnDoes()
    {
        const double Height = 6, Squeeze = 5e5, Bending = E * T * T * T / 12;
        Joint[] tops = [sketch.At(1, 0, Height), sketch.At(0, 0, Height)];
        var section = Plate(T) with { Material = Concrete with { PoissonRatio = 0 } };
        sketch.Shell(section, sketch.At(0, 0, 0, Freedoms.All), sketch.At(1, 0, 0, Freedoms.All), tops[0], tops[1]).Mesh =
            new(Divisions: (1, 16));
        Array.ForEach(tops, top => sketch.Load(top, Push(0, 500, -Squeeze / 2)));
        sketch.Structure.PDelta = new([new(sketch.Pattern, 1)], default);

        var k = Math.Sqrt(Squeeze / Bending);

        Near(1000 * (Math.Tan(k * Height) - (k * Height)) / (Squeeze * k), sketch.Run().Moved(tops[0], DisplacementY), 2e-3);
    }

    private Shell Slab(double x, double y, ShellSection section, Freedoms held)
    {
        var slab =
            sketch.Shell(section, sketch.At(0, 0, 0, held), sketch.At(x, 0, 0, held), sketch.At(x, y, 0, held), sketch.At(0, y, 0, held));
        sketch.Load(slab, Q);
        return slab;
    }
}
