using static CodeCheck.Analysis.Tests.Sketch;

namespace CodeCheck.Analysis.Tests;

public sealed class StabilityTests
{
    private const Freedoms Pinned = Freedoms.U1 | Freedoms.U2 | Freedoms.U3, Hinge = Freedoms.R2 | Freedoms.R3;

    private readonly Sketch sketch = new();

    [Fact]
    public void Tripod_OfSkewBars_RunsThoughNothingHoldsItsJointsFromTurning()
    {
        var top = sketch.At(0, 0, 4);
        foreach (var angle in new[] { 0.3, 0.3 + (2 * Math.PI / 3), 0.3 + (4 * Math.PI / 3) })
        {
            sketch.Frame(sketch.At(3 * Math.Cos(angle), 3 * Math.Sin(angle), 0, Pinned), top).Releases = (Hinge, Hinge);
        }

        sketch.Load(top, Push(0, 0, -1200));
        top.AddedMass = Push(1000, 1000, 1000);

        var run = sketch.Run(3);

        Near(500, run.Force(sketch.Structure.Frames[1], 1, AxialForce));
        Near(2 * Math.PI * Math.Sqrt(1000 / (3 * 0.64 * E * Area / 5)), run.Modes[2].Period);
    }

    [Fact]
    public void Joint_WithMassAndNoMember_IsNamedWithItsLineAndDirections()
    {
        sketch.Frame(sketch.At(0, 0, 0, Freedoms.All), sketch.At(0, 0, 3)).End.AddedMass = Push(1e6, 1e6, 0);
        sketch.At(5, 0, 3).AddedMass = Push(0.01, 0.01, 0);

        Assert.Equal("sketch:3: The model is unstable: nothing holds joint 'J3' along x, along y.", Refusal());
    }

    [Fact]
    public void Mechanism_UnderALoad_IsRefusedWithTheLoadsName()
    {
        var beam = sketch.Frame(sketch.At(0, 0, 0, Freedoms.All), sketch.At(3, 1, 0));
        beam.Releases = (Freedoms.R3, Freedoms.None);
        sketch.Load(beam, Push(0, 0, -1));

        Assert.Contains("unstable under 'L': nothing holds joint 'J2'", Refusal());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Building_WithoutSupports_IsRefused(int seed)
    {
        var structure = RandomModels.Frames(seed).Structure;
        structure.Joints.ForEach(joint => joint.Restraints = Freedoms.None);

        Assert.StartsWith("sketch: The model has no supports.", Assert.Throws<InputException>(() => new Solver(structure)).Message);
    }

    [Fact]
    public void Model_UnstableForWantOfAnUnknownSection_GivesNoFiguresAndNamesBoth()
    {
        var top =
            sketch.Frame(sketch.At(0, 0, 0, Freedoms.All), sketch.At(0, 0, 3), new("HEB200", Concrete, SectionShape.Unknown, default)).End;
        top.AddedMass = Push(1, 0, 0);
        sketch.Load(top, Push(1, 0, 0));

        var run = sketch.Run(1);

        Assert.Equal((0, 0), (run.Modes.Count, run.Outcomes.Count));
        Assert.Collection(
            run.NotModelled.Select(omission => omission.What.En),
            what => Assert.Contains("'HEB200'", what),
            what => Assert.Contains("no modes", what),
            what => Assert.Contains("'L' is not run", what));
    }

    [Fact]
    public void Mesh_PastTheLimit_IsRefusedBeforeItIsMade()
    {
        sketch.Shell(Plate(0.2), sketch.At(0, 0, 0), sketch.At(900, 0, 0), sketch.At(900, 900, 0), sketch.At(0, 900, 0)).Mesh =
            new(LargestElement: 0.03);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains("the limit is 200000 joints", Refusal());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50 << 20);
    }

    [Fact]
    public void Run_CancelledOnItsWay_Stops()
    {
        using var stop = new CancellationTokenSource();
        var options = new AnalysisOptions { Cancellation = stop.Token, Progress = new Canceller(stop) };

        Assert.ThrowsAny<OperationCanceledException>(() => RandomModels.Frames(1).Run(6, options));
    }

    [Fact]
    public void Support_AlongTurnedAxes_HoldsOnlyAlongThem()
    {
        var beam = sketch.Frame(sketch.At(0, 0, 0, Pinned | Freedoms.R1 | Freedoms.R3), sketch.At(4, 0, 0, Freedoms.U1));
        beam.End.Axes = Axes.Along(new(-3, 0, 4));
        sketch.Load(beam, Push(0, 0, -200));

        var run = sketch.Run();

        Near(400, run.Reaction(beam.End, ForceZ));
        Near(-300, run.Reaction(beam.End, ForceX));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RigidArm_AsABodyOrALink_BringsItsMomentToTheSupport(bool isLink)
    {
        var (foot, tip) = (sketch.At(0, 0, 0, Freedoms.All), sketch.At(2, 0, 1));
        if (isLink)
        {
            sketch.Structure.Links.Add(
                new(default, foot, tip, new("rigid", false, default, Freedoms.All, default), Axes.Along(tip.Position), default));
        }
        else
        {
            sketch.Tie(ConstraintKind.Body, tip, foot);
        }

        sketch.Load(tip, Push(0, 0, -10));

        Near(-20, sketch.Run().Reaction(foot, MomentAboutY));
    }

    private string Refusal() => Assert.Throws<InputException>(() => sketch.Run(1)).Message;

    private sealed class Canceller(CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value) => stop.Cancel();
    }
}
