namespace CodeCheck.Analysis;

/// <summary>A flat facet in its place. Rigid arms join it to nodes that lie off its plane, by an offset or by warping.</summary>
internal sealed class ShellElement : Element
{
    private readonly ShellRigidity rigidity;
    private readonly Axes axes;
    private readonly Facet facet;
    private readonly Vector[] arms;

    public ShellElement(Node[] nodes, Shell shell, ShellRigidity rigidity)
        : base(nodes)
    {
        (Owner, this.rigidity) = (shell, rigidity);
        var corners = Array.ConvertAll(nodes, node => node.Position);
        var centre = Outlines.Middle(corners);
        axes = Axes.Normal(Polygon.AreaVector(corners), shell.Angle);
        var local = Array.ConvertAll(corners, corner => axes.ToLocal(corner - centre));
        facet = new(Array.ConvertAll(local, corner => corner with { Z = 0 }));
        arms = Array.ConvertAll(local, corner => axes.Three * (shell.Offset - corner.Z));
        Areas = new double[nodes.Length];
        Array.ForEach(facet.Coarse(), point => Kernel.Add(Areas, point.Area, point.Values));
    }

    /// <summary>The share of its area that each node takes, of loads and of mass.</summary>
    public double[] Areas { get; }

    public override double[] Stiffness()
    {
        var matrix = new double[Size * Size];
        if (rigidity.Membrane != default)
        {
            Place(matrix, Membrane.Stiffness(facet, rigidity.Membrane), [0, 1, 5]);
        }

        if (rigidity.Bends)
        {
            Place(matrix, PlateBending.Stiffness(facet, rigidity), [2, 3, 4]);
        }

        return matrix;
    }

    private void Place(double[] matrix, double[] local, ReadOnlySpan<int> freedoms)
    {
        var count = 3 * Nodes.Length;
        var actions = new Six[count];
        for (var i = 0; i < count; i++)
        {
            actions[i] = axes.Unit(freedoms[i % 3]).About(arms[i / 3]);
        }

        Span<double> row = stackalloc double[Size];
        Span<double> weights = stackalloc double[6];
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j < count; j += 3)
            {
                var at = (i * count) + j;
                ((actions[j] * local[at]) + (actions[j + 1] * local[at + 1]) + (actions[j + 2] * local[at + 2])).CopyTo(row[(2 * j)..]);
            }

            actions[i].CopyTo(weights);
            for (var k = 0; k < 6; k++)
            {
                Kernel.Add(matrix.AsSpan(((i / 3 * 6) + k) * Size, weights[k] == 0 ? 0 : Size), weights[k], row);
            }
        }
    }
}
