namespace CodeCheck.Analysis;

/// <summary>Cuts shells into elements, and joins them to whatever lies on their edges.</summary>
internal sealed class ShellMesher
{
    // ETABS's own, where the file sets none.
    private const double UsualSize = 1.25;

    private readonly Structure structure;
    private readonly Nodes nodes;
    private readonly AnalysisOptions options;
    private readonly BoxTree<Segment> lines;
    private readonly BoxTree<Shell> openings;
    private readonly Dictionary<MeshedShell, List<Node[]>> cornersOf = [];

    public ShellMesher(Structure structure, Nodes nodes, AnalysisOptions options)
    {
        (this.structure, this.nodes, this.options) = (structure, nodes, options);
        var members = structure.Frames.Select(frame => new Segment(frame.Start.Position, frame.End.Position));
        var edges = structure.Shells.Where(shell => !shell.IsOpening).SelectMany(shell => Polygon.Sides(shell.Outline()));
        lines = new([.. members, .. edges], line => Box.Around(0, line.From, line.To));
        openings = new(structure.Shells.FindAll(shell => shell.IsOpening), shell => Box.Around(0, shell.Outline()));
    }

    public List<MeshedShell> MeshAll()
    {
        nodes.Index();
        var shells = structure.Shells.Where(shell => !shell.IsOpening && (!shell.Mesh.IsLost || options.KeepsLostShells))
            .Select(Cut).ToList();
        nodes.Index();
        shells.ForEach(Join);
        return shells;
    }

    private MeshedShell Cut(Shell shell)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var sheet = new Sheet(shell, nodes.Tolerance);
        var rigidity = ShellRigidity.Of(shell.Section, options.ShellModifiers?.Invoke(shell) ?? shell.Modifiers);
        openings.Meeting(sheet.Bounds).ForEach(sheet.MeetOpening);
        var isPierced = sheet.Lines.Count > 0;
        if (rigidity is not null && (shell.Mesh.IsAutomatic || shell.Mesh.TiesEdges))
        {
            lines.Meeting(sheet.Bounds).ForEach(sheet.Meet);
            nodes.Within(sheet.Bounds).ForEach(node => sheet.Meet(node.Position));
        }

        var cells = Cells(sheet, rigidity is null ? double.PositiveInfinity : SizeOf(shell, rigidity, isPierced));
        var meshed = new MeshedShell(sheet, rigidity, cells.FindAll(cell => sheet.IsSolidAt(Outlines.Middle(cell))));
        cornersOf[meshed] = rigidity is null ? [] : meshed.Cells.ConvertAll(cell => Array.ConvertAll(cell, corner => NodeAt(sheet, corner)));
        return meshed;
    }

    private static List<Vector[]> Cells(Sheet sheet, double size)
    {
        var divisions = sheet.Shell.Mesh.Divisions ?? (1, 1);
        var most = Math.Max(divisions.First, divisions.Last);
        var even = most > 1 ? Polygon.Sides(sheet.Outline).Max(side => side.Span.Length) / most : size;
        return sheet.Outline.Length == 3 && sheet.Lines.Count + sheet.Points.Count == 0 && double.IsInfinity(even)
            ? [sheet.Outline]
            : GridMesh.Of(sheet, size, divisions) ?? FreeMesh.Of(sheet, Math.Min(size, even));
    }

    // A floor that is only a membrane gains nothing from small elements.
    private double SizeOf(Shell shell, ShellRigidity rigidity, bool isPierced)
    {
        var (mesh, isWall) = (shell.Mesh, shell.IsWall());
        var isFine = (mesh.IsAutomatic || isPierced) && mesh.Divisions is null && (isWall || rigidity.Bends);
        var usual = isFine ? (isWall ? structure.MeshSize.Wall : structure.MeshSize.Floor) ?? UsualSize : double.PositiveInfinity;
        return Math.Max(8 * nodes.Tolerance, (mesh.IsAutomatic ? mesh.LargestElement : null) ?? usual);
    }

    // Its own corner comes before another joint in the same place.
    private Node NodeAt(Sheet sheet, Vector local)
    {
        var corner = Array.FindIndex(sheet.Outline, own => (own - local).Length <= nodes.Tolerance);
        return corner >= 0 ? nodes[sheet.Shell.Corners[corner]] : nodes.At(sheet.ToGlobal(local), sheet.Shell.Name, sheet.Shell.Source);
    }

    private void Join(MeshedShell meshed)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var (shell, rigidity) = (meshed.Shell, meshed.Rigidity!);
        var isJoined = shell.Mesh.TiesEdges || (shell.Mesh.IsAutomatic && shell.Mesh.Divisions is null);
        foreach (var corners in cornersOf[meshed].Select(cell => cell.Distinct().ToArray()).Where(cell => cell.Length >= 3))
        {
            var hanging = corners.Edges().Select(edge => (edge.From, edge.To, On: isJoined ? nodes.Between(edge.From, edge.To) : []))
                .ToList();
            hanging.ForEach(edge => edge.On.RemoveAll(corners.Contains));

            // A tie would keep a slab's edge straight, so there the cell is cut again, as a fan. A wall keeps its better element.
            if (rigidity.Bends && !meshed.IsWall && hanging.Exists(edge => edge.On.Count > 0))
            {
                var middle = nodes.At(Outlines.Middle(Array.ConvertAll(corners, node => node.Position)), shell.Name, shell.Source);
                var ring = hanging.SelectMany(edge => edge.On.Prepend(edge.From)).ToList();
                if (!ring.Contains(middle))
                {
                    meshed.Elements.AddRange(ring.Edges().Select(edge => new ShellElement([edge.From, edge.To, middle], shell, rigidity)));
                    continue;
                }
            }

            meshed.Elements.Add(new(corners, shell, rigidity));
            meshed.Ties.AddRange(hanging.SelectMany(edge => edge.On.Select(node => Springs.Tie(node, edge.From, edge.To, shell, rigidity))));
        }

        foreach (var (from, to) in shell.Mesh.RestrainsEdges ? shell.Corners.Edges() : [])
        {
            var shared = from.Axes == Axes.Global && to.Axes == Axes.Global ? from.Restraints & to.Restraints : Freedoms.None;
            nodes.Between(nodes[from], nodes[to]).FindAll(node => node.Joint is null).ForEach(node => node.Restraints |= shared);
        }
    }
}
