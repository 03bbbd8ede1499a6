using System.Runtime.CompilerServices;

namespace CodeCheck.Analysis;

/// <summary>The independent freedoms, numbered for elimination, and the ways between them and the nodes' own.</summary>
internal sealed class Unknowns
{
    private const int Width = Kernel.Width;

    private readonly Mesh mesh;
    private readonly int[] starts;
    private readonly Term[] terms;
    private readonly int[] freedomOf;

    public Unknowns(Mesh mesh, IEnumerable<Element> elements, CancellationToken cancellation)
    {
        (this.mesh, Ties, starts) = (mesh, new(mesh), new int[(6 * mesh.Count) + 1]);
        var (all, sizes, within) = (new List<Term>(), new int[mesh.Count], new int[6 * mesh.Count]);
        for (var index = 0; index < within.Length; index++)
        {
            if (Ties[index] is { } sum)
            {
                all.AddRange(sum.Where(term => term.Key < within.Length).Select(term => new Term(term.Key, term.Value)));
            }
            else
            {
                all.Add(new(index, 1));
                within[index] = sizes[index / 6]++;
            }

            starts[index + 1] = all.Count;
        }

        terms = [.. all];
        var graph = new Graph(Neighbours(elements), sizes, mesh.Nodes.All.ConvertAll(node => node.Position));
        Pattern = new(graph, figures => SizeLimits.CheckFactor(figures, mesh.Structure.Source), cancellation);
        freedomOf = new int[Pattern.Size];
        for (var i = 0; i < terms.Length; i++)
        {
            var unknown = Pattern.FirstOf[terms[i].Index / 6] + within[terms[i].Index];
            (freedomOf[unknown], terms[i]) = (terms[i].Index, terms[i] with { Index = unknown });
        }
    }

    public Ties Ties { get; }

    public Pattern Pattern { get; }

    public int Count => Pattern.Size;

    public (Node Node, int Freedom) this[int unknown] => (mesh.Nodes.All[freedomOf[unknown] / 6], freedomOf[unknown] % 6);

    /// <summary>A node's movement along a direction, as a sum of unknowns.</summary>
    public Term[] Along(Node node, Six direction)
    {
        var sum = new List<Term>();
        for (var freedom = 0; freedom < 6; freedom++)
        {
            foreach (var (unknown, factor) in Math.Abs(direction[freedom]) < 1e-12 ? [] : TermsOf((6 * node.Number) + freedom))
            {
                sum.Add(new(unknown, factor * direction[freedom]));
            }
        }

        return [.. sum];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble(double[] matrix, Node[] nodes, double[] stiffness)
    {
        var size = 6 * nodes.Length;
        for (var i = 0; i < size; i++)
        {
            foreach (var row in TermsOf((6 * nodes[i / 6].Number) + (i % 6)))
            {
                for (var j = 0; j < size; j++)
                {
                    var value = stiffness[(i * size) + j] * row.Factor;
                    foreach (var column in value == 0 ? [] : TermsOf((6 * nodes[j / 6].Number) + (j % 6)))
                    {
                        if (column.Index <= row.Index)
                        {
                            matrix[Pattern.Place(row.Index, column.Index)] += value * column.Factor;
                        }
                    }
                }
            }
        }
    }

    /// <summary>Adds loads at the nodes to one vector of a block.</summary>
    public void Gather(Six[] loads, double[] block, int column)
    {
        for (var index = 0; index < starts.Length - 1; index++)
        {
            foreach (var (unknown, factor) in TermsOf(index))
            {
                block[(unknown * Width) + column] += factor * loads[index / 6][index % 6];
            }
        }
    }

    /// <summary>The nodes' displacements, from one vector of a block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Six[] Scatter(double[] block, int column)
    {
        var displacements = new Six[mesh.Count];
        Span<double> own = stackalloc double[6];
        for (var node = 0; node < displacements.Length; node++)
        {
            own.Clear();
            for (var freedom = 0; freedom < 6; freedom++)
            {
                foreach (var (unknown, factor) in TermsOf((6 * node) + freedom))
                {
                    own[freedom] += factor * block[(unknown * Width) + column];
                }
            }

            displacements[node] = Six.Of(own);
        }

        return displacements;
    }

    private ReadOnlySpan<Term> TermsOf(int index) => terms.AsSpan(starts[index], starts[index + 1] - starts[index]);

    // A node's own mass couples the nodes that it depends on, as an element does.
    private int[][] Neighbours(IEnumerable<Element> elements)
    {
        var (neighbours, coupled) = (new HashSet<int>?[mesh.Count], new List<int>());
        foreach (var nodes in elements.Select(element => element.Nodes).Concat(mesh.Nodes.All.Select(node => new[] { node })))
        {
            coupled.Clear();
            foreach (var node in nodes)
            {
                for (var i = starts[6 * node.Number]; i < starts[6 * (node.Number + 1)]; i++)
                {
                    if (!coupled.Contains(terms[i].Index / 6))
                    {
                        coupled.Add(terms[i].Index / 6);
                    }
                }
            }

            SizeLimits.CheckFactor(36L * coupled.Count * coupled.Count, mesh.Structure.Source);
            foreach (var group in coupled)
            {
                foreach (var other in coupled)
                {
                    _ = other != group && (neighbours[group] ??= []).Add(other);
                }
            }
        }

        return Array.ConvertAll(neighbours, set => set?.ToArray() ?? []);
    }
}
