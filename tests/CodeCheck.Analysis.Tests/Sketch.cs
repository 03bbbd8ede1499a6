namespace CodeCheck.Analysis.Tests;

/// <summary>Builds a structure with one load pattern and its case, both named L. Its members weigh nothing unless it is told.</summary>
internal sealed class Sketch
{
    public const double E = 30e9, Poisson = 0.2, Shear = E / 2.4;

    // Of the usual section.
    public const double Area = 0.15, TorsionConstant = 2e-3, I22 = 1e-3, I33 = 3e-3;

    public static readonly Material Concrete =
        new("C", MaterialKind.Concrete, default) { ElasticModulus = E, PoissonRatio = Poisson, UnitWeight = 25e3, Density = 2500 };

    public Sketch(double selfWeight = 0)
    {
        Pattern = new("L", LoadKind.Permanent, selfWeight, default);
        Structure.Patterns.Add(Pattern);
        Structure.Cases.Add(new StaticCase("L", [new(Pattern, 1)], default));
        Structure.MassSource = new(false, true, [], default);
    }

    public Structure Structure { get; } = new() { Program = "sketch", Source = new("sketch") };

    public LoadPattern Pattern { get; }

    public static FrameSection Section(double shear2 = 0, double shear3 = 0, double scale = 1) =>
        new("S", Concrete, SectionShape.General, default)
        {
            Properties = new(Area * scale, TorsionConstant * scale, I22 * scale, I33 * scale, shear2, shear3),
        };

    public static FrameSection Rectangle(double depth, double width) =>
        new("R", Concrete, SectionShape.Rectangle, default) { Depth = new(depth, default), Width = new(width, default) };

    public static ShellSection Plate(double thickness, ShellAction action = ShellAction.ThinShell) =>
        new("P", Concrete, action, new(thickness, default), default);

    /// <summary>The joint at a place, which is made if there is none.</summary>
    public Joint At(double x, double y, double z, Freedoms held = Freedoms.None)
    {
        var joint = Structure.Joints.Find(one => (one.Position - new Vector(x, y, z)).Length < 1e-9) ?? Apart(new(x, y, z));
        joint.Restraints |= held;
        return joint;
    }

    public Joint Apart(Vector position)
    {
        Structure.Joints.Add(new(new($"J{Structure.Joints.Count + 1}"), position, new("sketch", Structure.Joints.Count + 1)));
        return Structure.Joints[^1];
    }

    public FrameMember Frame(Joint start, Joint end, FrameSection? section = null)
    {
        Structure.Frames.Add(
            new(new($"F{Structure.Frames.Count + 1}"), start, end, default) { Section = section ?? Section(), EndOffsets = (0, 0) });
        return Structure.Frames[^1];
    }

    public Shell Shell(ShellSection? section, params Joint[] corners)
    {
        Structure.Shells.Add(new(new($"A{Structure.Shells.Count + 1}"), corners, default) { Section = section });
        return Structure.Shells[^1];
    }

    public void Load(Joint joint, Six action) => Structure.Loads.Add(new JointLoad(Pattern, joint, action, default));

    public void Load(FrameMember frame, Six action) => Structure.Loads.Add(new LineLoad(Pattern, frame, 0, 1, action, action, default));

    public void Load(Shell shell, double downwards) => Structure.Loads.Add(new SurfaceLoad(Pattern, shell, new(0, 0, -downwards), default));

    public void Tie(ConstraintKind kind, params IEnumerable<Joint> joints) =>
        Structure.Constraints.Add(new($"D{Structure.Constraints.Count + 1}", kind, [.. joints], default));

    public Response Run(int modes = 0, AnalysisOptions? options = null) => Solver.RunOwn(Structure, modes, options);
}
