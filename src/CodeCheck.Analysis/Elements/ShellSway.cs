namespace CodeCheck.Analysis;

/// <summary>The geometric stiffness of a piece of shell, from its mean stress and the mean gradient of its movement.</summary>
/// <param name="outline">The corners of the piece.</param>
/// <param name="parts">The elements that fill it.</param>
internal sealed class ShellSway(Node[] outline, IReadOnlyList<ShellElement> parts) : Element(outline)
{
    private readonly double[] coupling = new double[outline.Length * outline.Length];

    /// <summary>Takes its stress from these displacements.</summary>
    public void Stress(Six[] displacements)
    {
        var (corners, count) = (Array.ConvertAll(Nodes, node => node.Position), Nodes.Length);
        var area = Polygon.AreaVector(corners);
        var gradients = Enumerable.Range(0, count)
            .Select(i => (corners[(i + 1) % count] - corners[(i + count - 1) % count]).Cross(area) / (2 * area.Dot(area))).ToArray();

        // The integral of the stress over a body is the sum of its forces times their places.
        foreach (var part in parts)
        {
            foreach (var (node, force) in part.Nodes.Zip(part.Forces(part.Stiffness(), displacements)))
            {
                var pulls = Array.ConvertAll(gradients, force.Translation.Dot);
                var places = Array.ConvertAll(gradients, (node.Position - corners[0]).Dot);
                AddProduct(coupling, 0.5, pulls, places);
                AddProduct(coupling, 0.5, places, pulls);
            }
        }
    }

    public override double[] Stiffness()
    {
        var matrix = new double[Size * Size];
        for (var i = 0; i < coupling.Length; i++)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                matrix[(((i / Nodes.Length * 6) + axis) * Size) + (i % Nodes.Length * 6) + axis] = coupling[i];
            }
        }

        return matrix;
    }
}
