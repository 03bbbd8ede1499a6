namespace CodeCheck.Analysis;

/// <summary>Where a load goes when what it is put on cannot carry it.</summary>
internal sealed class LoadPaths
{
    private readonly Mesh mesh;
    private readonly bool[] bears;
    private readonly Lazy<BoxTree<Ledge>> ledges;
    private readonly Dictionary<(MeshedShell, bool), List<Catchment>> catchments = [];

    public LoadPaths(Mesh mesh)
    {
        (this.mesh, bears) = (mesh, new bool[mesh.Count]);
        (Frames, Shells) = (mesh.Frames.ToDictionary(frame => frame.Member), mesh.Shells.ToDictionary(shell => shell.Shell));
        ledges = new(() => new([.. AllLedges()], ledge => Box.Around(0, ledge.From.Position, ledge.To.Position)));
        var bodies = mesh.Structure.Constraints.Where(tie => tie.Kind is ConstraintKind.Body or ConstraintKind.Equal)
            .SelectMany(tie => tie.Joints);
        var held = mesh.Nodes.All.Where(node => node.Restraints.HasFlag(Freedoms.U3)).Concat(bodies.Select(joint => mesh.Nodes[joint]));
        var stiff = mesh.Elements.Where(element => element.Owner is null || Shells[element.Owner].Bears);
        foreach (var node in stiff.SelectMany(element => element.Nodes).Concat(held))
        {
            bears[node.Number] = true;
        }

        FindCarriers();
    }

    public Dictionary<FrameMember, MeshedFrame> Frames { get; }

    public Dictionary<Shell, MeshedShell> Shells { get; }

    /// <summary>For a node of a floor that cannot take a vertical load, the nearest that can.</summary>
    public Dictionary<Node, Node> Vertical { get; } = [];

    /// <summary>Likewise for horizontal loads.</summary>
    public Dictionary<Node, Node> Horizontal { get; } = [];

    public List<Catchment> Catchments(MeshedShell shell, bool spansOneWay) => catchments.TryGetValue((shell, spansOneWay), out var known)
        ? known
        : catchments[(shell, spansOneWay)] = Tributary.Of(shell, LedgesOf(shell), spansOneWay);

    private IEnumerable<Ledge> AllLedges()
    {
        var beams = mesh.Frames.SelectMany(frame => frame.Elements).Select(element => new Ledge(element.Nodes[0], element.Nodes[1], element));
        var edges = mesh.Shells.Where(shell => shell.Bears).SelectMany(shell => shell.Elements).SelectMany(element => element.Nodes.Edges());
        return beams.Concat(edges.Select(edge => new Ledge(edge.From, edge.To, null)))
            .DistinctBy(ledge => (Math.Min(ledge.From.Number, ledge.To.Number), Math.Max(ledge.From.Number, ledge.To.Number)));
    }

    // Beams and walls; where there are none, columns; and failing those its corners, which are then found to be loose.
    private List<Ledge> LedgesOf(MeshedShell shell)
    {
        var sheet = shell.Sheet;
        bool LiesUnder(Ledge ledge) => new Segment(sheet.ToLocal(ledge.From.Position), sheet.ToLocal(ledge.To.Position)) is var line
            && sheet.IsInPlane(line.From) && sheet.IsInPlane(line.To) && sheet.Covers(line.At(0.5));
        var under = ledges.Value.Meeting(sheet.Bounds).FindAll(ledge => (ledge.Element is not null || !shell.Bears) && LiesUnder(ledge));
        var lines = under.ConvertAll(ledge => new Segment(ledge.From.Position, ledge.To.Position));
        var points = shell.Bears && under.Count > 0 ? [] : Covered(shell)
            .FindAll(node => bears[node.Number] && lines.TrueForAll(line => line.DistanceTo(node.Position) > sheet.Tolerance));
        var ends = under.Count + points.Count > 0 ? points : shell.Shell.Corners.Select(corner => mesh.Nodes[corner]);
        return [.. under, .. ends.Select(node => new Ledge(node, node, null))];
    }

    private List<Node> Covered(MeshedShell shell) =>
        mesh.Nodes.Within(shell.Sheet.Bounds).FindAll(node => shell.Sheet.Covers(shell.Sheet.ToLocal(node.Position)));

    private void FindCarriers()
    {
        var floors = mesh.Shells.FindAll(shell => !shell.IsWall);
        var tied = mesh.Structure.Constraints.Where(tie => tie.Kind == ConstraintKind.RigidDiaphragm)
            .SelectMany(tie => tie.Joints).Select(joint => mesh.Nodes[joint]);
        var braced = floors.Where(shell => shell.Sheet.Axes.Three.PlanLength < 1e-6).SelectMany(shell => shell.Nodes)
            .Concat(tied).ToHashSet();
        foreach (var covered in floors.Select(Covered))
        {
            var able = covered.FindAll(node => bears[node.Number]);
            foreach (var node in covered.Where(node => able.Count > 0 && !bears[node.Number]))
            {
                double Distance(Node other) => (other.Position - node.Position).Length;
                var nearest = Vertical[node] = (Vertical.TryGetValue(node, out var known) ? able.Append(known) : able).MinBy(Distance)!;
                if (!braced.Contains(node))
                {
                    Horizontal[node] = nearest;
                }
            }
        }
    }
}
