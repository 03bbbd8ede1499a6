namespace CodeCheck.Analysis;

/// <summary>A mass that moves with one node along one direction, or an inertia that turns about one.</summary>
internal readonly record struct Inertia(Node Node, Six Direction, double Mass);

/// <summary>Lumps the mass at the nodes, as the mass source says.</summary>
internal sealed class Masses
{
    private readonly Mesh mesh;
    private readonly MassSource source;
    private readonly Six[] atNodes;
    private readonly List<Inertia> turned = [];

    public Masses(Mesh mesh, Patterns patterns, MassSource source)
    {
        (this.mesh, this.source, atNodes) = (mesh, source, new Six[mesh.Count]);
        var (own, weights) = (patterns.MemberMasses(source), patterns.Of(source.Loads).Weights);
        var rounding = 1e-9 * weights.Sum(Math.Abs);
        var least = 1e-14 * (own.Sum() + weights.Sum(Math.Abs));
        HasUplift = Array.Exists(weights, weight => weight < -rounding);
        for (var i = 0; i < own.Length; i++)
        {
            var mass = own[i] + (Math.Max(0, weights[i]) / Units.StandardGravity);
            mass = mass > least ? mass : 0;
            atNodes[i] = new(new(mass, mass, mass), default);
        }

        AddJointsAndLinks();
        Weights = Array.ConvertAll(atNodes, mass => mass.Translation.X * Units.StandardGravity);
        foreach (var (from, to) in patterns.Paths.Vertical)
        {
            Move(from, [to], new(Vector.UnitZ, default));
        }

        foreach (var (from, to) in patterns.Paths.Horizontal.Select(pair => (pair.Key, pair.Value)).Concat(InsideMembraneWalls()))
        {
            Move(from, [to], Lateral);
        }

        if (source.IsLumpedAtStoreys && mesh.Structure.Levels.Count > 1)
        {
            LumpAtStoreys();
        }

        All = [.. Listed()];
    }

    public List<Inertia> All { get; }

    /// <summary>The weight of the horizontal mass at each node.</summary>
    public double[] Weights { get; }

    public bool HasUplift { get; }

    private static Six Lateral => new(new(1, 1, 0), default);

    private void AddJointsAndLinks()
    {
        foreach (var joint in mesh.Structure.Joints.Where(joint => source.FromAddedMass && joint.AddedMass != default))
        {
            Add(mesh.Nodes[joint], joint.Axes, joint.AddedMass);
        }

        foreach (var link in mesh.Structure.Links.Where(_ => source.FromElements))
        {
            var ends = mesh.EndsOf(link);
            Array.ForEach(ends, node => Add(node, link.Axes, link.Section.Mass * (1.0 / ends.Length)));
        }
    }

    private void Add(Node node, Axes axes, Six mass)
    {
        static bool IsEven(Vector figures) => figures.X == figures.Y && figures.Y == figures.Z;
        var isPlain = axes == Axes.Global;
        var plain = new Six(
            isPlain || IsEven(mass.Translation) ? mass.Translation : default, isPlain || IsEven(mass.Rotation) ? mass.Rotation : default);
        atNodes[node.Number] += plain;
        turned.AddRange(Enumerable.Range(0, 6).Select(freedom => new Inertia(node, axes.Unit(freedom), (mass - plain)[freedom])));
    }

    private void Move(Node from, List<Node> to, Six part)
    {
        var moved = atNodes[from.Number].Times(part);
        atNodes[from.Number] -= moved;
        to.ForEach(node => atNodes[node.Number] += moved * (1.0 / to.Count));
    }

    // Nothing holds the inner nodes of a membrane across its plane, unless the model is plane itself.
    private IEnumerable<(Node, Node)> InsideMembraneWalls() => mesh.Shells
        .Where(shell => shell is { IsWall: true, Rigidity.Bends: false } && mesh.Structure.ActiveFreedoms.HasFlag(Freedoms.U1 | Freedoms.U2))
        .SelectMany(shell => shell.Nodes.Where(node => node.Joint is null && node.Origin == shell.Shell.Name)
            .Select(node => (node, mesh.Nodes[shell.Shell.Corners.MinBy(corner => (corner.Position - node.Position).Length)!])));

    // Horizontal mass between two floors goes to the nearest node of the nearer one that has mass, or is held.
    private void LumpAtStoreys()
    {
        var (levels, tolerance) = (mesh.Structure.Levels.ConvertAll(level => level.Elevation), mesh.Nodes.Tolerance);
        var massive = mesh.Nodes.All.FindAll(node => atNodes[node.Number].Translation.X > 0 || node.Restraints != Freedoms.None);
        var byLevel = massive.ToLookup(node => levels.FindIndex(level => Math.Abs(level - node.Position.Z) <= tolerance));
        foreach (var node in byLevel[-1])
        {
            var least = levels.Min(level => Math.Abs(level - node.Position.Z));
            var nearest = Enumerable.Range(0, levels.Count).Where(level => Math.Abs(levels[level] - node.Position.Z) <= least + tolerance)
                .Select(level => byLevel[level].MinBy(other => (other.Position - node.Position).PlanLength)).OfType<Node>().ToList();
            Move(node, nearest.Count > 0 ? nearest : [node], Lateral);
        }
    }

    private IEnumerable<Inertia> Listed()
    {
        var (lateral, vertical) = (source.IsLateral ? 1 : 0, source.IsVertical ? 1 : 0);
        var counted = new Six(new(lateral, lateral, vertical), new(vertical, vertical, lateral));
        foreach (var node in mesh.Nodes.All)
        {
            var masses = atNodes[node.Number].Times(counted);
            for (var freedom = 0; freedom < 6; freedom++)
            {
                if (masses[freedom] > 0)
                {
                    yield return new(node, Axes.Global.Unit(freedom), masses[freedom]);
                }
            }
        }

        foreach (var inertia in turned.Where(inertia => inertia.Mass > 0 && inertia.Direction.Times(counted) != default))
        {
            yield return inertia with { Direction = inertia.Direction.Times(counted) };
        }
    }
}
