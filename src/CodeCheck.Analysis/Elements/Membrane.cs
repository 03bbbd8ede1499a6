namespace CodeCheck.Analysis;

/// <summary>
/// A facet in its own plane, with drilling rotations, after Ibrahimbegović, Taylor and Wilson: each edge bows by the
/// difference of its ends' rotations. Each corner has u, v and the rotation.
/// </summary>
internal static class Membrane
{
    public static double[] Stiffness(Facet facet, PlaneRigidity rigidity)
    {
        // A quadrilateral has two more freedoms inside.
        var (kept, size) = (3 * facet.Count, facet.Count == 4 ? 14 : 9);
        var points = facet.Fine();
        var area = points.Sum(point => point.Area);
        var mean = new Vector[facet.Count];
        foreach (var point in points)
        {
            for (var edge = 0; edge < mean.Length; edge++)
            {
                mean[edge] += point.Edges[edge] * (point.Area / area);
            }
        }

        var (matrix, slip) = (new double[size * size], new double[size]);
        foreach (var point in points)
        {
            double[][] strains = [new double[size], new double[size], new double[size]];
            void Add(int freedom, Vector direction, Vector gradient)
            {
                strains[0][freedom] += direction.X * gradient.X;
                strains[1][freedom] += direction.Y * gradient.Y;
                strains[2][freedom] += (direction.X * gradient.Y) + (direction.Y * gradient.X);
                slip[freedom] += gradient.Cross(direction).Z / 2 * point.Area / area;
            }

            for (var i = 0; i < facet.Count; i++)
            {
                Add(3 * i, Vector.UnitX, point.Corners[i]);
                Add((3 * i) + 1, Vector.UnitY, point.Corners[i]);
                slip[(3 * i) + 2] -= point.Values[i] * point.Area / area;

                // Without its mean, the bowing takes no part in a uniform stress, which then needs no moments at the nodes.
                var (bow, gradient) = (facet.Edge(i).Cross(Vector.UnitZ) / 8, point.Edges[i] - mean[i]);
                Add((3 * ((i + 1) % facet.Count)) + 2, bow, gradient);
                Add((3 * i) + 2, -bow, gradient);
            }

            if (size > kept)
            {
                Add(kept, Vector.UnitX, point.Bubble);
                Add(kept + 1, Vector.UnitY, point.Bubble);
            }

            rigidity.AddTo(matrix, point.Area, strains);
        }

        // Holds the corners' mean rotation to that of the material.
        Element.AddProduct(matrix, rigidity.Shear * area, slip, slip);
        return Condensed(matrix, size, kept);
    }

    private static double[] Condensed(double[] matrix, int size, int kept)
    {
        for (var inner = kept; inner < size; inner++)
        {
            var row = matrix[(inner * size)..((inner + 1) * size)];
            Element.AddProduct(matrix, row[inner] > 0 ? -1 / row[inner] : 0, row, row);
        }

        var outer = new double[kept * kept];
        for (var i = 0; i < kept; i++)
        {
            matrix.AsSpan(i * size, kept).CopyTo(outer.AsSpan(i * kept));
        }

        return outer;
    }
}
