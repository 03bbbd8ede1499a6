namespace CodeCheck.Analysis;

/// <summary>The shape functions at one point of a facet. Gradients are along the facet's axes.</summary>
/// <param name="Area">That the point stands for.</param>
/// <param name="Edges">The gradient of each edge's parabola, which is 1 at the middle of the edge from that corner to the next.</param>
/// <param name="Flows">For each edge, the field whose integral along that edge is 1, and along the others 0.</param>
/// <param name="Bubble">The gradient of a quadrilateral's inner parabola.</param>
internal sealed record FacetPoint(double Area, double[] Values, Vector[] Corners, Vector[] Edges, Vector[] Flows, Vector Bubble);

/// <summary>A flat triangle or quadrilateral, counter-clockwise in the plane z = 0, with its points of integration.</summary>
internal sealed class Facet
{
    private static readonly (double At, double Weight)[] Three = [(-Math.Sqrt(0.6), 5.0 / 9), (0, 8.0 / 9), (Math.Sqrt(0.6), 5.0 / 9)];
    private static readonly double[] Two = [-1 / Math.Sqrt(3), 1 / Math.Sqrt(3)];
    private static readonly int[] Xi = [-1, 1, 1, -1];
    private static readonly int[] Eta = [-1, -1, 1, 1];

    public Facet(Vector[] corners) => Corners = corners;

    public Vector[] Corners { get; }

    public int Count => Corners.Length;

    /// <summary>Two by two points, or three in a triangle.</summary>
    public FacetPoint[] Coarse() => Count == 3
        ? [InTriangle(1.0 / 6, 1.0 / 6), InTriangle(2.0 / 3, 1.0 / 6), InTriangle(1.0 / 6, 2.0 / 3)]
        : [InQuadrilateral(Two[0], Two[0], 1), InQuadrilateral(Two[1], Two[0], 1), InQuadrilateral(Two[1], Two[1], 1),
            InQuadrilateral(Two[0], Two[1], 1)];

    public FacetPoint[] Fine() =>
        Count == 3 ? Coarse() : [.. Three.SelectMany(xi => Three.Select(eta => InQuadrilateral(xi.At, eta.At, xi.Weight * eta.Weight)))];

    public Vector Edge(int from) => Corners[(from + 1) % Count] - Corners[from];

    // The gradients of the two natural coordinates, from the tangents along them.
    private static (Vector First, Vector Second, double Jacobian) Gradients(Vector first, Vector second)
    {
        var jacobian = first.Cross(second).Z;
        return (new Vector(second.Y, -second.X, 0) / jacobian, new Vector(-first.Y, first.X, 0) / jacobian, jacobian);
    }

    private FacetPoint InTriangle(double xi, double eta)
    {
        var (first, second, jacobian) = Gradients(Corners[1] - Corners[0], Corners[2] - Corners[0]);
        double[] values = [1 - xi - eta, xi, eta];
        Vector[] corners = [-first - second, first, second];
        var (edges, flows) = (new Vector[3], new Vector[3]);
        for (var i = 0; i < 3; i++)
        {
            var j = (i + 1) % 3;
            edges[i] = ((corners[j] * values[i]) + (corners[i] * values[j])) * 4;
            flows[i] = (corners[j] * values[i]) - (corners[i] * values[j]);
        }

        return new(jacobian / 6, values, corners, edges, flows, default);
    }

    private FacetPoint InQuadrilateral(double xi, double eta, double weight)
    {
        var alongXi = ((Edge(0) * (1 - eta)) - (Edge(2) * (1 + eta))) / 4;
        var alongEta = ((Edge(1) * (1 + xi)) - (Edge(3) * (1 - xi))) / 4;
        var (first, second, jacobian) = Gradients(alongXi, alongEta);
        Vector Gradient(double byXi, double byEta) => (first * byXi) + (second * byEta);
        var (values, corners) = (new double[4], new Vector[4]);
        for (var i = 0; i < 4; i++)
        {
            var (a, b) = (1 + (Xi[i] * xi), 1 + (Eta[i] * eta));
            (values[i], corners[i]) = (a * b / 4, Gradient(Xi[i] * b / 4, Eta[i] * a / 4));
        }

        var (hump, rise) = (1 - (xi * xi), 1 - (eta * eta));
        Vector[] edges =
        [
            Gradient(-xi * (1 - eta), -hump / 2), Gradient(rise / 2, -eta * (1 + xi)),
            Gradient(-xi * (1 + eta), hump / 2), Gradient(-rise / 2, -eta * (1 - xi)),
        ];
        Vector[] flows = [first * ((1 - eta) / 4), second * ((1 + xi) / 4), first * (-(1 + eta) / 4), second * (-(1 - xi) / 4)];
        return new(jacobian * weight, values, corners, edges, flows, Gradient(-2 * xi * rise, -2 * eta * hump));
    }
}
