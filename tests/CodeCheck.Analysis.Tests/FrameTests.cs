using static CodeCheck.Analysis.Tests.Sketch;

namespace CodeCheck.Analysis.Tests;

/// <summary>Against the closed forms of beam theory.</summary>
public sealed class FrameTests
{
    private const double L = 4, P = 1e4, W = 5e3;

    private readonly Sketch sketch = new();

    [Fact]
    public void Cantilever_UnderEachAction_BendsAndShearsAboutItsOwnAxes()
    {
        var beam = Beam(section: Section(0.02, 0.01));
        sketch.Load(beam.End, new Six(new(P, 2 * P, -P), new(3 * P, 0, 0)));

        var run = sketch.Run();

        Near(P * L / (E * Area), run.Moved(beam.End, DisplacementX));
        Near(2 * P * ((L * L * L / (3 * E * I22)) + (L / (Shear * 0.01))), run.Moved(beam.End, DisplacementY));
        Near(-P * ((L * L * L / (3 * E * I33)) + (L / (Shear * 0.02))), run.Moved(beam.End, DisplacementZ));
        Near(3 * P * L / (Shear * TorsionConstant), run.Moved(beam.End, RotationX));

        // Axis 2 is z and axis 3 is -y. A positive moment compresses the positive face.
        double[] forces = [-P, -P, -2 * P, 3 * P, -2 * P * L, -P * L];
        Assert.All(
            forces.Zip([AxialForce, Shear2, Shear3, Torsion, Moment2, Moment3]), pair => Near(pair.First, run.Force(beam, 0, pair.Second)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void ProppedCantilever_ByARelease_HasItsTextbookMoments(int segments)
    {
        var beam = Beam(Freedoms.All);
        (beam.Releases, beam.Mesh) = ((Freedoms.None, Freedoms.R3), new(Segments: segments));
        sketch.Load(beam, Push(0, 0, -W));

        var run = sketch.Run();

        Near(-W * L * L / 8, run.Force(beam, 0, Moment3));
        Near(9 * W * L * L / 128, run.Force(beam, 5 * L / 8, Moment3));
        Near(3 * W * L / 8, run.Reaction(beam.End, ForceZ));
    }

    [Fact]
    public void HeldBeam_UnderATriangleAndAPointLoad_HasItsTextbookMoments()
    {
        var beam = Beam(Freedoms.All);
        sketch.Structure.Loads.Add(new LineLoad(sketch.Pattern, beam, 0, 1, default, Push(0, 0, -W), default));
        sketch.Structure.Loads.Add(new PointLoad(sketch.Pattern, beam, 0.25, Push(0, 0, -P), default));

        var run = sketch.Run();

        Near(-(W * L * L / 30) - (9 * P * L / 64), run.Force(beam, 0, Moment3));
        Near(-(W * L * L / 20) - (3 * P * L / 64), run.Force(beam, L, Moment3));
    }

    [Fact]
    public void RigidZone_ShortensTheBendingLength_ButNotTheAxialOne()
    {
        var beam = Beam();
        (beam.EndOffsets, beam.RigidFactor) = ((1, 0), 0.5);
        sketch.Load(beam.End, Push(P, 0, P));

        var run = sketch.Run();

        Near(P * Math.Pow(L - 0.5, 3) / (3 * E * I33), run.Moved(beam.End, DisplacementZ));
        Near(P * L / (E * Area), run.Moved(beam.End, DisplacementX));
        Assert.Equal(1, run.FrameForces()[0, Station]);
    }

    [Theory]
    [InlineData(true, -0.25)]
    [InlineData(false, 0)]
    public void InsertionAtTheTop_MakesAnAxialForceEccentric_IfItChangesStiffness(bool changes, double arm)
    {
        var beam = Beam(section: Rectangle(0.5, 0.3));
        beam.Insertion = new(8, ChangesStiffness: changes);
        sketch.Load(beam.End, Push(P, 0, 0));

        Near(P * arm, sketch.Run().Force(beam, 1, Moment3));
    }

    [Fact]
    public void Taper_OfLinearRigidity_TurnsByTheIntegralOfItsCurvature()
    {
        var beam =
            Beam(section: new("T", null, SectionShape.Tapered, default) { Segments = [new(Section(scale: 4), Section(), 1, true, 1, 1)] });
        sketch.Load(beam.End, Twist(0, P, 0));

        Near(P * L * Math.Log(4) / (3 * E * I33), sketch.Run().Moved(beam.End, RotationY));
    }

    [Fact]
    public void Modifiers_OfTheCaller_ReplaceTheMembersAndMultiplyTheSections()
    {
        var beam = Beam(section: Section() with { Modifiers = new(I33: 0.8) });
        beam.Modifiers = new(I33: 0.1);
        sketch.Load(beam.End, Push(0, 0, P));

        Near(P * L * L * L / (3 * E * I33 * 0.4), sketch.Run(options: new() { FrameModifiers = _ => new(I33: 0.5) })
            .Moved(beam.End, DisplacementZ));
    }

    [Fact]
    public void Beam_BetweenColumns_WeighsItsClearLength()
    {
        var heavy = new Sketch(selfWeight: 1);
        heavy.Frame(heavy.At(0, 0, 0, Freedoms.All), heavy.At(0, 0, 3), Rectangle(0.6, 0.3));
        var beam = heavy.Frame(heavy.At(0, 0, 3), heavy.At(L, 0, 3), Rectangle(0.5, 0.2));
        (beam.EndOffsets, beam.WeighsClearLength) = (null, true);

        Near(25e3 * ((3 * 0.18) + ((L - 0.3) * 0.1)), heavy.Run().BaseReactions()[0, AxialForce]);
    }

    [Fact]
    public void Members_ThatCross_AreJoinedOnlyIfTheFileAsks()
    {
        var beam = Beam(Freedoms.All);
        var other = sketch.Frame(sketch.At(2, -2, 0, Freedoms.All), sketch.At(2, 2, 0, Freedoms.All));
        sketch.Structure.Loads.Add(new PointLoad(sketch.Pattern, beam, 0.5, Push(0, 0, -P), default));
        Near(0, sketch.Run().Reaction(other.End, ForceZ));

        beam.Mesh = other.Mesh = new(AtCrossings: true);

        Near(P / 4, sketch.Run().Reaction(other.End, ForceZ));
    }

    [Theory]
    [InlineData(1, 2e-3)]
    [InlineData(8, 1e-6)]
    public void PDelta_OfACantilever_GivesTheExactSway(int segments, double share)
    {
        const double Squeeze = 0.3 * Math.PI * Math.PI * E * I33 / (4 * L * L);
        var beam = Beam(section: Section() with { Modifiers = new(I22: 9) });
        var weight = new LoadPattern("W", LoadKind.Permanent, 0, default);
        beam.Mesh = new(Segments: segments);
        sketch.Structure.Loads.Add(new JointLoad(weight, beam.End, Push(-Squeeze, 0, 0), default));
        sketch.Structure.PDelta = new([new(weight, 1)], default);
        sketch.Load(beam.End, Push(0, 0, P));

        var (run, k) = (sketch.Run(), Math.Sqrt(Squeeze / (E * I33)));

        Near(P * (Math.Tan(k * L) - (k * L)) / (Squeeze * k), run.Moved(beam.End, DisplacementZ), share);
        Near(P * Math.Tan(k * L) / k, run.Force(beam, 0, Moment3), share);
        sketch.Structure.PDelta = new([new(weight, 3.5)], default);
        Assert.Contains("buckles", Assert.Throws<InputException>(() => sketch.Run()).Message);
    }

    [Fact]
    public void LongBeam_OnSprings_SinksAsHetenyiFound()
    {
        const double Soil = 5e7;
        var beam = sketch.Frame(sketch.At(-20, 0, 0, Freedoms.U1 | Freedoms.U2 | Freedoms.R1 | Freedoms.R3), sketch.At(20, 0, 0));
        (beam.Springs, beam.Mesh) = (Push(0, Soil, 0), new(LongestElement: 0.2));
        sketch.Load(sketch.At(0, 0, 0), Push(0, 0, P));

        var run = sketch.Run();

        Near(P * Math.Pow(Soil / (4 * E * I33), 0.25) / (2 * Soil), run.Moved(sketch.At(0, 0, 0), DisplacementZ), 1e-4);
        Near(-P, run.BaseReactions()[0, AxialForce]);
    }

    // Area, I33 and I22 in mm, worked by subtracting rectangles and circles.
    [Theory]
    [InlineData("I", 5_800, 81_393_333, 5_648_333)]
    [InlineData("Box", 8_600, 99_686_667, 33_111_667)]
    [InlineData("Tee", 4_400, 42_580_985, 2_836_667)]
    [InlineData("Channel", 5_800, 81_393_333, 12_744_885)]
    [InlineData("Angle", 4_400, 42_580_985, 7_680_985)]
    [InlineData("Pipe", 9110.6187, 95_889_261.77, 95_889_261.77)]
    [InlineData("Circle", 70_685.835, 397_607_820.2, 397_607_820.2)]
    public void Section_OfAUsualShape_HasItsAreaAndInertias(string shape, double area, double i33, double i22)
    {
        var section = Rectangle(300, 150) with { Shape = Enum.Parse<SectionShape>(shape), FlangeThickness = 10, WebThickness = 10 };

        var found = SectionShapes.Of(section)!.Properties;

        Near(area, found.Area, 1e-6);
        Near(i33, found.I33, 1e-6);
        Near(i22, found.I22, 1e-6);
    }

    private FrameMember Beam(Freedoms atEnd = Freedoms.None, FrameSection? section = null) =>
        sketch.Frame(sketch.At(0, 0, 0, Freedoms.All), sketch.At(L, 0, 0, atEnd), section);
}
