namespace CodeCheck.Analysis.Tests;

/// <summary>Seeded buildings, with their masses at their joints.</summary>
internal sealed class RandomModels(int seed)
{
    private readonly Random random = new(seed);
    private readonly Sketch sketch = new();

    /// <summary>Leaning columns, turned sections, releases, rigid zones, offsets, and for odd seeds rigid floors.</summary>
    public static Sketch Frames(int seed) => new RandomModels(seed).Framed(seed % 2 == 1);

    /// <summary>A frame on isolators and springs, with a link as a brace.</summary>
    public static Sketch Links(int seed) => new RandomModels(seed).Isolated();

    /// <summary>A frame with three walls; for odd seeds with rigid floors, and otherwise with slabs.</summary>
    public static Sketch Walls(int seed) => new RandomModels(seed).Walled(seed % 2 == 1);

    private double Between(double low, double high) => low + (random.NextDouble() * (high - low));

    private Vector Any(double size) => new(Between(-size, size), Between(-size, size), Between(-size, size));

    private Joint[,,] Grid(int storeys, double scatter)
    {
        var (joints, spacing) = (new Joint[3, 3, storeys + 1], new Vector(Between(4, 6), Between(3, 5), Between(2.8, 3.6)));
        for (var i = 0; i < joints.Length; i++)
        {
            var (x, y, z) = (i % 3, i / 3 % 3, i / 9);
            var joint = joints[x, y, z] =
                sketch.Apart(new Vector(x * spacing.X, y * spacing.Y, z * spacing.Z) + (Any(scatter) with { Z = 0 }));
            if (z == 0)
            {
                joint.Restraints = Freedoms.All;
                continue;
            }

            var mass = Between(5e3, 2e4);
            joint.AddedMass = Push(mass, mass, mass);
            sketch.Load(joint, Push(Between(1e4, 5e4), Between(1e4, 5e4), -mass * G));
            foreach (var other in new[] { joints[x, y, z - 1], x > 0 ? joints[x - 1, y, z] : null, y > 0
                ? joints[x, y - 1, z] : null }.OfType<Joint>())
            {
                sketch.Frame(other, joint, Sketch.Section(Between(0.05, 0.15), Between(0.05, 0.15), Between(0.7, 2)));
            }
        }

        return joints;
    }

    private void TieFloors()
    {
        foreach (var floor in sketch.Structure.Joints.Where(joint => joint.Position.Z > 0).GroupBy(joint => joint.Position.Z))
        {
            sketch.Tie(ConstraintKind.RigidDiaphragm, floor);
        }
    }

    private Sketch Framed(bool hasRigidFloors)
    {
        Grid(random.Next(2, 5), 0.4);
        foreach (var frame in sketch.Structure.Frames)
        {
            frame.Axes = Axes.Along(frame.Span, Between(0, 3));
            sketch.Load(frame, new Six(Any(1e4), default));
            switch (random.Next(4))
            {
                case 0 when !frame.IsColumn():
                    frame.Releases = ((Freedoms)(8 * random.Next(8)), (Freedoms)(16 * random.Next(4)));
                    break;
                case 1:
                    (frame.EndOffsets, frame.RigidFactor) = ((Between(0.2, 0.5), Between(0.2, 0.5)), Between(0.5, 1));
                    break;
                case 2:
                    var offset = Any(0.2);
                    frame.Insertion = new(10, offset, offset);
                    break;
            }
        }

        if (hasRigidFloors)
        {
            TieFloors();
        }

        return sketch;
    }

    private Sketch Isolated()
    {
        var joints = Grid(2, 0.3);
        foreach (var foot in sketch.Structure.Joints.FindAll(joint => joint.Restraints != Freedoms.None))
        {
            var ground = sketch.Apart(foot.Position - new Vector(0, 0, Between(0.2, 0.5)));
            (foot.Restraints, ground.Springs) =
                (Freedoms.None, new(new(Between(1e7, 1e8), Between(1e7, 1e8), 1e9), new(1e8, Between(1e7, 1e8), 1e7)));
            Link(ground, foot, new(new(2e9, Between(1e6, 3e6), Between(1e6, 3e6)), new(1e5, 1e6, 2e6)));
        }

        Link(joints[0, 0, 1], joints[1, 0, 2], new(new(5e7, 1e6, 2e6), new(1e5, 3e5, 2e5)));
        return sketch;
    }

    private void Link(Joint start, Joint end, Six stiffness)
    {
        var span = end.Position - start.Position;
        var section = new LinkSection(
            "link", true, stiffness, Freedoms.None, default)
        { ShearDistance = (Between(0, span.Length), Between(0, span.Length)) };
        sketch.Structure.Links.Add(new(default, start, end, section, Axes.Along(span, Between(0, 3)), default));
    }

    private Sketch Walled(bool hasRigidFloors)
    {
        var joints = Grid(2, 0);
        var mesh = new ShellMesh(Divisions: (OpenSeesScript.Divisions, OpenSeesScript.Divisions)) { RestrainsEdges = true };
        (int X, int Y, int ToX, int ToY)[] walls = [(0, 0, 1, 0), (1, 2, 2, 2), (2, 0, 2, 1)];
        for (var z = 1; z <= 2; z++)
        {
            foreach (var (x, y, toX, toY) in walls)
            {
                Joint[] corners = [joints[x, y, z - 1], joints[toX, toY, z - 1], joints[toX, toY, z], joints[x, y, z]];
                sketch.Shell(Sketch.Plate(Between(0.2, 0.3), ShellAction.ThickShell), corners).Mesh = mesh;
            }

            for (var bay = 0; bay < 4 && !hasRigidFloors; bay++)
            {
                var (x, y) = Math.DivRem(bay, 2);
                sketch.Shell(Sketch.Plate(0.15, ShellAction.ThickShell), joints[x, y, z], joints[x + 1, y, z],
                    joints[x + 1, y + 1, z], joints[x, y + 1, z]).Mesh = mesh;
            }
        }

        if (hasRigidFloors)
        {
            TieFloors();
        }

        return sketch;
    }
}
