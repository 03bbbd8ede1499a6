namespace CodeCheck.Analysis;

/// <summary>A member, cut into elements.</summary>
internal sealed class MeshedFrame
{
    /// <param name="profile">Null for a line that only carries load to its nodes.</param>
    public MeshedFrame(FrameMember member, FrameProfile? profile, (double Start, double End) offsets, Node[] nodes)
    {
        (Member, Profile, Offsets, Nodes) = (member, profile, offsets, nodes);
        var line = new Segment(member.Start.Position, member.End.Position);
        Places = Array.ConvertAll(nodes, node => line.ShareOf(node.Position));
        (Places[0], Places[^1]) = (0, 1);
        Elements = new FrameElement[profile is null ? 0 : nodes.Length - 1];
        for (var i = 0; i < Elements.Length; i++)
        {
            Elements[i] = new(this, i);
        }
    }

    public FrameMember Member { get; }

    public FrameProfile? Profile { get; }

    /// <summary>The lengths inside the joints.</summary>
    public (double Start, double End) Offsets { get; }

    public Node[] Nodes { get; }

    /// <summary>Of the nodes, as shares of the member's length.</summary>
    public double[] Places { get; }

    public FrameElement[] Elements { get; }

    /// <summary>The number of the piece that holds a place.</summary>
    public int PieceAt(double place) =>
        Math.Clamp(Array.BinarySearch(Places, place) is var found && found < 0 ? ~found - 1 : found, 0, Nodes.Length - 2);

    /// <summary>The point of the member's axis at a place, for the section at another.</summary>
    public Vector Centroid(double place, double section)
    {
        var (insertion, onLine) = (Member.Insertion, Member.Start.Position + (Member.Span * place));
        return insertion.ChangesStiffness
            ? onLine + new Segment(insertion.StartOffset, insertion.EndOffset).At(place) + Member.Axes.ToGlobal(Profile!.At(section).Shift)
            : onLine;
    }
}
