namespace CodeCheck.Analysis;

/// <summary>A joint of the structure, or one made in meshing.</summary>
/// <param name="origin">The joint, or the member whose meshing made it.</param>
internal sealed class Node(int number, Vector position, ItemName origin, SourceLocation source, Joint? joint)
{
    public int Number { get; } = number;

    public Vector Position { get; } = position;

    public ItemName Origin { get; } = origin;

    public SourceLocation Source { get; } = source;

    public Joint? Joint { get; } = joint;

    public Axes Axes => Joint?.Axes ?? Axes.Global;

    public Freedoms Restraints { get; set; } = joint?.Restraints ?? Freedoms.None;
}

/// <summary>All the nodes. The structure's joints come first, and stay apart even where they coincide.</summary>
internal sealed class Nodes
{
    private readonly Dictionary<Joint, Node> ofJoints = [];
    private readonly Dictionary<Cell, List<Node>> cells = [];
    private int filed;
    private BoxTree<Node>? tree;

    public Nodes(Structure structure)
    {
        SizeLimits.CheckNodes(structure.Joints.Count, structure.Source);

        // The distances within which ETABS and SAP2000 merge joints.
        Tolerance = structure.Levels.Count > 0 ? 0.00254 : 0.001;
        structure.Joints.ForEach(joint => All.Add(ofJoints[joint] = new(All.Count, joint.Position, joint.Name, joint.Source, joint)));
    }

    public List<Node> All { get; } = [];

    public double Tolerance { get; }

    public Node this[Joint joint] => ofJoints[joint];

    /// <summary>The node at a place, which is made if there is none.</summary>
    public Node At(Vector position, ItemName origin, SourceLocation source)
    {
        for (; filed < All.Count; filed++)
        {
            cells.At(CellOf(All[filed].Position)).Add(All[filed]);
        }

        var box = Box.Around(Tolerance, position);
        var (low, high) = (CellOf(box.Low), CellOf(box.High));
        for (var corner = 0; corner < 8; corner++)
        {
            var cell = new Cell((corner & 1) == 0 ? low.X : high.X, (corner & 2) == 0 ? low.Y : high.Y, (corner & 4) == 0 ? low.Z : high.Z);
            if (cells.GetValueOrDefault(cell)?.Find(node => (node.Position - position).Length <= Tolerance) is { } found)
            {
                return found;
            }
        }

        SizeLimits.CheckNodes(All.Count + 1, source);
        All.Add(new(All.Count, position, origin, source, null));
        return All[^1];
    }

    /// <summary>Makes the searches see the nodes made so far.</summary>
    public void Index() => tree = new([.. All], node => new(node.Position, node.Position));

    public List<Node> Within(Box box) => tree!.Meeting(box);

    public List<Node> AtLevel(double z) =>
        Within(new(new(double.MinValue, double.MinValue, z - Tolerance), new(double.MaxValue, double.MaxValue, z + Tolerance)));

    /// <summary>The nodes that lie between two others, in order, and one for each place.</summary>
    public List<Node> Between(Node from, Node to)
    {
        var (line, found) = (new Segment(from.Position, to.Position), Within(Box.Around(Tolerance, from.Position, to.Position)));
        found.RemoveAll(node => node == from || node == to || line.DistanceTo(node.Position) > Tolerance);
        if (found.Count == 0)
        {
            return found;
        }

        var (apart, last, least) = (new List<Node>(), 0.0, Tolerance / line.Span.Length);
        foreach (var node in found.OrderBy(node => line.ShareOf(node.Position)))
        {
            if (line.ShareOf(node.Position) is var share && share - last > least && 1 - share > least)
            {
                apart.Add(node);
                last = share;
            }
        }

        return apart;
    }

    private Cell CellOf(Vector position) =>
        new((long)Math.Floor(position.X / (4 * Tolerance)), (long)Math.Floor(position.Y / (4 * Tolerance)),
            (long)Math.Floor(position.Z / (4 * Tolerance)));

    private readonly record struct Cell(long X, long Y, long Z);
}
