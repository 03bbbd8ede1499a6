namespace CodeCheck.Analysis;

/// <summary>Something that joins nodes. Its freedoms are the six global ones of each of them, in order.</summary>
internal abstract class Element(Node[] nodes)
{
    public Node[] Nodes { get; } = nodes;

    public int Size => 6 * Nodes.Length;

    /// <summary>The shell whose forces it adds to, if any.</summary>
    public Shell? Owner { get; init; }

    /// <summary>Row by row.</summary>
    public abstract double[] Stiffness();

    /// <summary>What its nodes apply to it when they move so, leaving out its own loads.</summary>
    public Six[] Forces(double[] stiffness, Six[] displacements)
    {
        var (moved, forces) = (new double[Size], new double[Size]);
        for (var i = 0; i < Nodes.Length; i++)
        {
            displacements[Nodes[i].Number].CopyTo(moved.AsSpan(6 * i));
        }

        for (var i = 0; i < Size; i++)
        {
            forces[i] = Kernel.Dot(moved, stiffness.AsSpan(i * Size, Size));
        }

        var atNodes = new Six[Nodes.Length];
        for (var i = 0; i < atNodes.Length; i++)
        {
            atNodes[i] = Six.Of(forces.AsSpan(6 * i));
        }

        return atNodes;
    }

    /// <summary>matrix += factor × a bᵀ.</summary>
    internal static void AddProduct(double[] matrix, double factor, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        for (var i = 0; i < a.Length && factor != 0; i++)
        {
            if (a[i] != 0)
            {
                Kernel.Add(matrix.AsSpan(i * b.Length, b.Length), factor * a[i], b);
            }
        }
    }

    /// <summary>The weights that give a deformation from the freedoms: by virtual work, the actions of its unit force on the nodes.</summary>
    internal static double[] Row(params ReadOnlySpan<Six> actions)
    {
        var row = new double[6 * actions.Length];
        for (var i = 0; i < actions.Length; i++)
        {
            actions[i].CopyTo(row.AsSpan(6 * i));
        }

        return row;
    }
}
