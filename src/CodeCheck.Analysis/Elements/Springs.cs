namespace CodeCheck.Analysis;

/// <summary>Uncoupled springs, each on a deformation of some nodes: a support, a link, or the tie of a node to a shell's edge.</summary>
internal sealed class Springs(Node[] nodes, IReadOnlyList<(double Stiffness, double[] Row)> springs) : Element(nodes)
{
    // A tie is this much stiffer than the shell that it joins. An exact one would clash with a diaphragm that holds the same nodes.
    private const double TieFactor = 100;

    public static Springs ToGround(Node node, Axes axes, Six stiffness) =>
        new([node], [.. Enumerable.Range(0, 6).Select(freedom => (stiffness[freedom], Row(axes.Unit(freedom))))]);

    public static Springs Of(Link link, Node[] nodes) =>
        new(nodes, [.. Enumerable.Range(0, 6)
            .Where(freedom => !link.Section.Fixed.Has(freedom))
            .Select(freedom => (link.Section.Stiffness[freedom], Row(Deformation(link, freedom))))]);

    /// <summary>For each of a link's joints, the weights of its movement in one deformation.</summary>
    public static Six[] Deformation(Link link, int freedom)
    {
        var distance = freedom switch { 1 => link.Section.ShearDistance.Along2, 2 => link.Section.ShearDistance.Along3, _ => 0 };
        var (spring, unit) = (link.End.Position - (link.Axes.One * distance), link.Axes.Unit(freedom));
        var atEnd = unit.About(spring - link.End.Position);
        return link.Start is { } start ? [-unit.About(spring - start.Position), atEnd] : [atEnd];
    }

    /// <summary>Makes a node follow the edge between two others, in the directions in which the shell is stiff.</summary>
    public static Springs Tie(Node node, Node from, Node to, Shell shell, ShellRigidity rigidity)
    {
        var edge = to.Position - from.Position;
        var share = (node.Position - from.Position).Dot(edge) / edge.Dot(edge);
        var miss = node.Position - from.Position - (edge * share);
        var (inPlane, bending) = (rigidity.Membrane.Along1, rigidity.Bending.Along1);
        var nearest = edge.Length * Math.Min(share, 1 - share);
        var stiffness = new Six(
            new(inPlane, inPlane, bending / (nearest * nearest)), new(bending, bending, inPlane * rigidity.Thickness * rigidity.Thickness));
        var axes = Axes.Normal(shell.AreaVector);
        var springs = Enumerable.Range(0, 6).Select(freedom =>
        {
            var (unit, onEdge) = (axes.Unit(freedom), -axes.Unit(freedom).About(miss));
            return (TieFactor * stiffness[freedom], Row(unit, onEdge * (1 - share), onEdge * share));
        });
        return new([node, from, to], [.. springs]) { Owner = shell };
    }

    public override double[] Stiffness()
    {
        var matrix = new double[Size * Size];
        foreach (var (stiffness, row) in springs)
        {
            AddProduct(matrix, stiffness, row, row);
        }

        return matrix;
    }
}
