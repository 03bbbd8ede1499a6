namespace CodeCheck.Analysis;

/// <summary>Cuts members as their file says, and finds their sections and end offsets.</summary>
internal sealed class FrameMesher(Structure structure, Nodes nodes, AnalysisOptions options)
{
    // The offsets of a short member leave it at least this share of its length.
    private const double LeastClear = 0.01;

    private readonly Dictionary<FrameSection, Dictionary<(FrameModifiers, int), FrameProfile?>> profiles =
        new(ReferenceEqualityComparer.Instance);
    private Dictionary<Joint, List<FrameMember>>? meeting;

    /// <summary>Makes a node wherever a member that asks for it crosses another.</summary>
    public void JoinCrossings()
    {
        if (!structure.Frames.Exists(frame => frame.Mesh.AtCrossings))
        {
            return;
        }

        Box BoxOf(FrameMember frame) => Box.Around(nodes.Tolerance, frame.Start.Position, frame.End.Position);
        var tree = new BoxTree<FrameMember>(structure.Frames, BoxOf);
        foreach (var frame in structure.Frames.Where(frame => frame.Mesh.AtCrossings))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            foreach (var other in tree.Meeting(BoxOf(frame)))
            {
                if (LineOf(frame).Crossing(LineOf(other), nodes.Tolerance) is { } crossing)
                {
                    nodes.At(crossing, frame.Name, frame.Source);
                }
            }
        }
    }

    public MeshedFrame Mesh(FrameMember frame)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var (start, end, mesh) = (nodes[frame.Start], nodes[frame.End], frame.Mesh);
        var met = mesh.AtJoints || mesh.AtCrossings ? nodes.Between(start, end) : [];
        met.RemoveAll(node => node.Joint is not null && !mesh.AtJoints);
        met.Add(end);
        var longest =
            Math.Max(4 * nodes.Tolerance, Math.Min(frame.Span.Length / Math.Max(1, mesh.Segments), mesh.LongestElement ?? double.MaxValue));
        var along = new List<Node> { start };
        foreach (var next in met)
        {
            var piece = new Segment(along[^1].Position, next.Position);
            var count = Math.Ceiling((piece.Span.Length / longest) - 1e-6);
            for (var i = 1; i < count; i++)
            {
                along.Add(nodes.At(piece.At(i / count), frame.Name, frame.Source));
            }

            along.Add(next);
        }

        var offsets = Offsets(frame);
        return new(frame, Profile(frame, offsets), offsets, [.. along]);
    }

    private static Segment LineOf(FrameMember frame) => new(frame.Start.Position, frame.End.Position);

    private static (double Depth, double Width) SizeAt(FrameMember frame, Joint joint)
    {
        var section = frame.Section?.Segments is [_, ..] parts ? joint == frame.Start ? parts[0].Start : parts[^1].End : frame.Section;
        return (section?.Depth?.Value ?? 0, section?.Width?.Value ?? section?.Depth?.Value ?? 0);
    }

    private static bool IsBeam(FrameMember frame) => Math.Abs(frame.Axes.One.Z) < 0.342;

    // From the axis of a column to its face, along a beam.
    private static double ToFace(FrameMember column, Joint joint, Vector along)
    {
        var (depth, width) = SizeAt(column, joint);
        return column.Section?.Shape is SectionShape.Circle or SectionShape.Pipe
            ? depth / 2
            : ((depth * Math.Abs(column.Axes.Two.Dot(along))) + (width * Math.Abs(column.Axes.Three.Dot(along)))) / 2;
    }

    private FrameProfile? Profile(FrameMember frame, (double, double) offsets)
    {
        if (frame.Section is not { } section)
        {
            return null;
        }

        var modifiers = options.FrameModifiers?.Invoke(frame) ?? frame.Modifiers;
        if (section.Shape == SectionShape.Tapered)
        {
            return FrameProfile.Tapered(frame, modifiers, offsets);
        }

        var known = profiles.TryGetValue(section, out var found) ? found : profiles[section] = [];
        var key = (modifiers with { Source = null }, frame.Insertion.Point);
        return known.TryGetValue(key, out var profile)
            ? profile
            : known[key] = FrameProfile.Uniform(section, modifiers, frame.Insertion.Point);
    }

    private (double Start, double End) Offsets(FrameMember frame)
    {
        var (start, end) = frame.EndOffsets ?? (Automatic(frame, frame.Start), Automatic(frame, frame.End));
        var fitted = Math.Min(1, (1 - LeastClear) * frame.Span.Length / (start + end));
        return (start * fitted, end * fitted);
    }

    // As in ETABS: a beam starts at the face of its columns, and a column ends under its deepest beam.
    private double Automatic(FrameMember frame, Joint joint)
    {
        meeting ??= Meeting();
        var isColumnTop = frame.IsColumn() && joint.Position.Z >= Math.Max(frame.Start.Position.Z, frame.End.Position.Z);
        var offset = 0.0;
        foreach (var other in meeting[joint])
        {
            offset = Math.Max(offset, IsBeam(frame) && other.IsColumn() ? ToFace(other, joint, frame.Axes.One)
                : isColumnTop && IsBeam(other) ? SizeAt(other, joint).Depth
                : 0);
        }

        return offset;
    }

    private Dictionary<Joint, List<FrameMember>> Meeting()
    {
        var found = new Dictionary<Joint, List<FrameMember>>();
        foreach (var frame in structure.Frames)
        {
            found.At(frame.Start).Add(frame);
            found.At(frame.End).Add(frame);
        }

        return found;
    }
}
