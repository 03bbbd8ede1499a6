using static CodeCheck.Analysis.Tests.Sketch;

namespace CodeCheck.Analysis.Tests;

public sealed class DynamicsTests
{
    private const double M = 2e4, H = 3, Sway = 3 * E * I33 / (H * H * H), Across = 3 * E * I22 / (H * H * H);

    private static readonly SpectrumFunction Flat = new("flat", 0.05, [new(0, 2, default), new(9, 2, default)], default);

    private readonly Sketch sketch = new();

    [Theory]
    [InlineData(3, 9)]
    [InlineData(300, 40)]
    public void ChainOfSprings_HasItsClosedFormPeriods_AndNoMoreThanItsMasses(int count, int asked)
    {
        const double K = 1e8;
        var spring = new LinkSection("k", false, Push(K, 0, 0), Freedoms.None, default);
        sketch.At(0, 0, 0, Freedoms.All);
        for (var i = 1; i <= count; i++)
        {
            sketch.At(i, 0, 0).AddedMass = Push(M, 0, 0);
            sketch.Structure.Links.Add(new(default, sketch.At(i - 1, 0, 0), sketch.At(i, 0, 0), spring, Axes.Global, default));
        }

        var modes = sketch.Run(asked).Modes;

        Assert.Equal(Math.Min(count, asked), modes.Count);
        Assert.All(
            modes, mode => Near(Math.PI / Math.Sqrt(K / M) / Math.Sin(((2 * mode.Number) - 1) * Math.PI / ((4 * count) + 2)), mode.Period));
    }

    // More copies of one period than the iteration's block holds, among many others: only the Sturm count shows that some are missing.
    [Fact]
    public void Period_RepeatedTwentyTimes_IsFoundTwentyTimes()
    {
        for (var i = 0; i < 400; i++)
        {
            Post(i).AddedMass = Push(i < 20 ? M : M * (0.99 - (i / 500.0)), 0, 0);
        }

        var modes = sketch.Run(22).Modes;

        Assert.All(modes, mode =>
            Near(2 * Math.PI * Math.Sqrt(M / Sway * (mode.Number <= 20 ? 1 : 0.99 - ((mode.Number - 1) / 500.0))), mode.Period));
    }

    [Fact]
    public void RepeatedPair_IsTurnedToTheAxes()
    {
        Post(0).AddedMass = Push(M, M, 0);
        sketch.Structure.Frames[0].Modifiers = new(I22: 3);
        sketch.Structure.Frames[0].Axes = Axes.Along(Vector.UnitZ, 0.6);

        var modes = sketch.Run(2).Modes;

        Near(1, modes[0].MassRatio.X);
        Near(1, modes[1].MassRatio.Y);
    }

    // Two oscillators whose periods are as 0.9 to 1 correlate by 0.473 at 5 % damping.
    [Theory]
    [InlineData("Srss", 0)]
    [InlineData("Cqc", 0.473)]
    [InlineData("Absolute", 1)]
    public void Spectrum_CombinesTheModesByItsRule(string rule, double correlation)
    {
        (Post(0).AddedMass, Post(1).AddedMass) = (Push(M, 0, 0), Push(0.81 * M, 0, 0));
        sketch.Structure.Cases[0] = Spectrum(Vector.UnitX) with { Modes = Enum.Parse<Superposition>(rule) };

        var run = sketch.Run(2);

        Near(3 * M * Math.Sqrt(1 + (0.81 * 0.81) + (2 * 0.81 * correlation)), run.BaseReactions()[0, ForceX], 1e-4);
        Near(3 * M * H, run.Force(sketch.Structure.Frames[0], 0, Moment3));
    }

    [Fact]
    public void Combinations_BoundTheirCases_AndOneThatCannotBeRunIsNamed()
    {
        var top = Post(0);
        top.AddedMass = Push(M, 0, 0);
        sketch.Load(top, Push(M, 0, 0));
        sketch.Structure.Cases.AddRange([Spectrum(Vector.UnitX), new OtherCase("Push", "pushover", default)]);
        sketch.Structure.Combinations.AddRange(
        [
            new("Outer", CombinationKind.Envelope, [new("Sum", 1), new("L", 9)], default),
            new("Sum", CombinationKind.Add, [new("L", 2), new("E", -1)], default),
            new("Root", CombinationKind.Srss, [new("L", 4), new("E", 1)], default),
            new("Lost", CombinationKind.Add, [new("Push", 1)], default),
        ]);

        var run = sketch.Run(1);

        (string Label, double Times)[] expected = [("Sum Max", 5), ("Sum Min", -1), ("Outer Max", 9), ("Outer Min", -1), ("Root Min", -5)];
        Assert.All(expected, one => Near(one.Times * M / Sway, run.Moved(top, DisplacementX, one.Label)));
        Assert.Equal(["'Push'", "'Lost'"], run.NotModelled.Select(omission => omission.What.En.Split(' ')[0]));
    }

    [Fact]
    public void Storey_UnderAnEccentricSpectrumAndFloorLoads_HasTheirShearTorqueAndDrift()
    {
        Joint[] tops = [Post(-4, -2), Post(4, -2), Post(4, 2), Post(-4, 2)];
        Array.ForEach(tops, top => top.AddedMass = Push(M, M, 0));
        sketch.Tie(ConstraintKind.RigidDiaphragm, tops);
        var solver = new Solver(sketch.Structure);
        var floor = solver.Floors[1];
        var turn = 4 * ((Sway * 4) + (Across * 16) + (Shear * TorsionConstant / H));
        LoadCase[] cases =
        [
            Spectrum(Vector.UnitX) with { Eccentricity = new(0.05, default) },
            new FloorCase("F", [FloorLoad.Eccentric(floor, 0, 1e5, 0.05)], default),
        ];

        var run = solver.Run(solver.ModesReaching(0.9), cases);

        Near(4 * M * 20, floor.PolarInertia);
        Near(12 * M, run.StoreyForces().At("D1", ForceX, label: "E Max"));
        Near(12 * M * 0.2, run.StoreyForces().At("D1", Torsion, label: "E Max"));
        Near(((3 * M / Sway) + (2 * 12 * M * 0.2 / turn)) / H, run.StoreyDrifts().At("D1", DriftRatio, location: "x", label: "E Max"));
        Near(1e5 * 0.4 / turn, run.StoreyDisplacements().At("D1", RotationZ, label: "F"));
        Near(1e5, run.BaseReactions().At("", ForceY, label: "F"));
    }

    [Fact]
    public void LateralPattern_SharesItsBaseShearByMassAndHeight()
    {
        sketch.Structure.Levels.AddRange([new("Base", 0, default), new("1", H, default), new("2", 2 * H, default)]);
        sketch.Frame(Post(0), sketch.At(0, 0, 2 * H));
        (sketch.At(0, 0, H).AddedMass, sketch.At(0, 0, 2 * H).AddedMass) = (Push(2 * M, 0, 0), Push(M, 0, 0));
        var pattern = sketch.Pattern with { Lateral = new(true, false, 0, 0.1, 2) };
        sketch.Structure.Cases[0] = new StaticCase("EX", [new(pattern, 1)], default);

        var shears = sketch.Run().StoreyForces();

        Near(0.3 * M * G, shears.At("1", ForceX));
        Near(0.3 * M * G * 4 / 6, shears.At("2", ForceX));
    }

    [Theory]
    [InlineData(false, 0.25)]
    [InlineData(true, 0.5)]
    public void Mass_OfACutMemberAndItsLoad_GoesToItsNodesOrItsEnds(bool isAtEnds, double atTip)
    {
        var column = sketch.Frame(sketch.At(0, 0, 0, Freedoms.All), sketch.At(0, 0, H));
        (column.Mesh, column.HasMassAtEnds) = (new(Segments: 2), isAtEnds);
        sketch.Load(column, Push(0, 0, -1000 * G));

        var solver = new Solver(sketch.Structure, new() { MassSource = new(true, false, [new(sketch.Pattern, 0.3)], default) });

        Near(H * (375 + 300), solver.Mass);
        Near(atTip * H * 675, solver.Inertias.First(inertia => inertia.Node.Joint == column.End).Mass);
    }

    [Fact]
    public void Structure_WithoutAMassSource_HasNoModes_AndSaysSo()
    {
        Post(0).AddedMass = Push(M, M, M);
        sketch.Structure.MassSource = null;

        var run = sketch.Run(3);

        Assert.Empty(run.Modes);
        Assert.Equal(Bearing.Mass, Assert.Single(run.NotModelled).BearsOn);
    }

    private static SpectrumCase Spectrum(Vector direction) => new("E", [new(direction, Flat, 1.5, default)], default);

    private Joint Post(double x, double y = 0) => sketch.Frame(sketch.At(x, y, 0, Freedoms.All), sketch.At(x, y, H)).End;
}
