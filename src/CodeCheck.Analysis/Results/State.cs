namespace CodeCheck.Analysis;

/// <summary>The structure in equilibrium under one load, or in one mode. Every case is put together from states.</summary>
internal sealed class State
{
    private readonly Func<Six[]> external;
    private Six[]? forces;

    public State(Loading loading) => (Loading, external) = (loading, loading.Equivalent);

    public State(Mode mode, IReadOnlyList<Inertia> inertias)
    {
        Displacements = mode.Shape;
        external = () =>
        {
            var (all, eigenvalue) = (new Six[mode.Shape.Length], mode.Eigenvalue);
            foreach (var (node, direction, mass) in inertias)
            {
                all[node.Number] += direction * (eigenvalue * mass * direction.Dot(mode.Shape[node.Number]));
            }

            return all;
        };
    }

    /// <summary>Null for a mode.</summary>
    public Loading? Loading { get; }

    public Six[] Displacements { get; set; } = [];

    /// <summary>The loads, or the forces of inertia, at the nodes.</summary>
    public Six[] External => forces ??= external();

    /// <summary>Set where the structure cannot carry it.</summary>
    public Text? Failure { get; set; }

    public Six this[Node node] => Displacements[node.Number];

    public IReadOnlyList<SpanLoad> On(FrameElement element) => Loading?.On(element) ?? Array.Empty<SpanLoad>();
}
