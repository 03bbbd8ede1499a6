namespace CodeCheck.Analysis;

/// <summary>Loads that act together, placed on the mesh.</summary>
internal sealed class Loading(Mesh mesh, LoadPaths paths)
{
    private readonly Six[] atNodes = new Six[mesh.Count];
    private readonly Dictionary<FrameElement, List<SpanLoad>> onElements = [];
    private readonly Dictionary<Shell, Vector> onShells = [];

    /// <summary>The downward force at each node, with every member's loads shared between its ends as by a simple beam.</summary>
    public double[] Weights { get; } = new double[mesh.Count];

    public IReadOnlyList<SpanLoad> On(FrameElement element) =>
        onElements.TryGetValue(element, out var loads) ? loads : Array.Empty<SpanLoad>();

    /// <summary>The pressure that a shell carries itself.</summary>
    public Vector On(Shell shell) => onShells.GetValueOrDefault(shell);

    /// <summary>The loads at the nodes that move the structure as these do.</summary>
    public Six[] Equivalent()
    {
        var all = (Six[])atNodes.Clone();
        foreach (var (element, loads) in onElements)
        {
            var held = element.HeldForces(loads);
            all[element.Nodes[0].Number] -= held[0];
            all[element.Nodes[1].Number] -= held[1];
        }

        return all;
    }

    /// <summary>Some force, or some moment on a joint, acts in a direction that the model does not have.</summary>
    public bool ActsOutside(Freedoms active)
    {
        var applied = Equivalent().Zip(atNodes, (all, own) => new Six(all.Translation, own.Rotation)).ToList();
        double Sum(Func<int, bool> isCounted) =>
            Enumerable.Range(0, 6).Where(isCounted).Sum(freedom => applied.Sum(action => Math.Abs(action[freedom])));
        return Sum(freedom => !active.Has(freedom)) > 1e-6 * Sum(_ => true);
    }

    public void Add(Load load, double factor)
    {
        switch (load)
        {
            case JointLoad joint:
                Add(mesh.Nodes[joint.Joint], joint.Action * factor);
                break;
            case PointLoad point:
                var frame = paths.Frames[point.Frame];
                AddToPiece(frame, frame.PieceAt(point.At), new(point.At, point.At, point.Action * factor, point.Action * factor));
                break;
            case LineLoad line:
                Add(paths.Frames[line.Frame], line.From, line.To, line.AtFrom * factor, line.AtTo * factor);
                break;
            case SurfaceLoad surface when paths.Shells.TryGetValue(surface.Shell, out var shell):
                Add(shell, surface.Pressure * factor, surface.Path);
                break;
        }
    }

    public void Add(Node node, Six action)
    {
        var vertical = new Six(new(0, 0, action.Translation.Z), default);
        atNodes[paths.Vertical.GetValueOrDefault(node, node).Number] += vertical;
        atNodes[paths.Horizontal.GetValueOrDefault(node, node).Number] += action - vertical;
        Weights[node.Number] -= action.Translation.Z;
    }

    /// <summary>A load for each metre, between two shares of the member's length.</summary>
    public void Add(MeshedFrame frame, double from, double to, Six atFrom, Six atTo)
    {
        Six At(double place) => atFrom + ((atTo - atFrom) * ((place - from) / (to - from)));
        for (var piece = frame.PieceAt(from); piece <= frame.PieceAt(to); piece++)
        {
            var (start, end) = (Math.Max(from, frame.Places[piece]), Math.Min(to, frame.Places[piece + 1]));
            if (end > start)
            {
                var length = frame.Member.Span.Length * (frame.Places[piece + 1] - frame.Places[piece]);
                AddToPiece(frame, piece, new(start, end, At(start) * length, At(end) * length));
            }
        }
    }

    public void Add(MeshedShell shell, Vector pressure, LoadPath path = LoadPath.Shell)
    {
        if (path == LoadPath.Shell && shell.Bears)
        {
            onShells[shell.Shell] = On(shell.Shell) + pressure;
            foreach (var (node, area) in shell.Elements.SelectMany(element => element.Nodes.Zip(element.Areas)))
            {
                Add(node, new(pressure * area, default));
            }

            return;
        }

        var spansOneWay = path == LoadPath.OneWayToFrames || (path == LoadPath.Shell && shell.Shell.Section?.SpansOneWay == true);
        foreach (var (ledge, _, areas) in paths.Catchments(shell, spansOneWay))
        {
            var steps = areas.Length - 1;
            Six At(int step) => new(pressure * (areas[step] * steps * (step % steps == 0 ? 2 : 1)), default);
            for (var step = 0; step < steps; step++)
            {
                Add(ledge.From, ledge.To, ledge.Element, new((double)step / steps, (step + 1.0) / steps, At(step), At(step + 1)));
            }
        }
    }

    private void AddToPiece(MeshedFrame frame, int piece, SpanLoad load)
    {
        double Share(double place) => Math.Clamp((place - frame.Places[piece]) / (frame.Places[piece + 1] - frame.Places[piece]), 0, 1);
        var (own, element) = (load with { From = Share(load.From), To = Share(load.To) }, frame.Elements.ElementAtOrDefault(piece));
        var (atStart, atEnd) = Add(frame.Nodes[piece], frame.Nodes[piece + 1], element, own);
        if (element is not null && frame.Member.HasMassAtEnds)
        {
            MoveToEnds(frame, piece, atStart);
            MoveToEnds(frame, piece + 1, atEnd);
        }
    }

    private void MoveToEnds(MeshedFrame frame, int node, double weight)
    {
        Weights[frame.Nodes[node].Number] -= weight;
        Weights[frame.Nodes[0].Number] += weight * (1 - frame.Places[node]);
        Weights[frame.Nodes[^1].Number] += weight * frame.Places[node];
    }

    // Here the load is along global axes, on a length of 1. Gives the weight at each end.
    private (double Start, double End) Add(Node from, Node to, FrameElement? element, SpanLoad load)
    {
        var isPoint = load.From == load.To;
        var (length, half) = (load.To - load.From, isPoint ? 0.5 : (load.To - load.From) / 2);
        var atEnd = ((load.AtFrom * (load.From + (length / 3))) + (load.AtTo * (load.To - (length / 3)))) * half;
        var atStart = ((load.AtFrom + load.AtTo) * half) - atEnd;
        if (element is null)
        {
            Add(from, atStart);
            Add(to, atEnd);
            return (-atStart.Translation.Z, -atEnd.Translation.Z);
        }

        Weights[from.Number] -= atStart.Translation.Z;
        Weights[to.Number] -= atEnd.Translation.Z;
        Six Local(Six action) => element.Axes.ToLocal(action) * (isPoint ? 1 : 1 / element.Length);
        var local = new SpanLoad(load.From * element.Length, load.To * element.Length, Local(load.AtFrom), Local(load.AtTo));
        if (isPoint || local.To > local.From)
        {
            onElements.At(element).Add(local);
        }

        return (-atStart.Translation.Z, -atEnd.Translation.Z);
    }
}
