namespace CodeCheck.Analysis;

/// <summary>
/// A facet in bending: Katili's discrete Kirchhoff-Mindlin elements, which without shear deformation are DKT and DKQ. Each
/// corner has w and the rotations about x and y.
/// </summary>
internal static class PlateBending
{
    public static double[] Stiffness(Facet facet, ShellRigidity rigidity)
    {
        var size = 3 * facet.Count;
        var matrix = new double[size * size];
        var edges = Enumerable.Range(0, facet.Count).Select(edge => EdgeOf(facet, edge, rigidity)).ToArray();
        foreach (var point in facet.Coarse())
        {
            double[][] curvatures = [new double[size], new double[size], new double[size]];
            var (shear1, shear2) = (new double[size], new double[size]);
            void Add(int freedom, Vector tilt, Vector gradient)
            {
                curvatures[0][freedom] += tilt.X * gradient.X;
                curvatures[1][freedom] += tilt.Y * gradient.Y;
                curvatures[2][freedom] += (tilt.X * gradient.Y) + (tilt.Y * gradient.X);
            }

            for (var i = 0; i < facet.Count; i++)
            {
                Add((3 * i) + 1, -Vector.UnitY, point.Corners[i]);
                Add((3 * i) + 2, Vector.UnitX, point.Corners[i]);
                var (along, gap, inShear) = edges[i];
                for (var freedom = 0; freedom < size; freedom++)
                {
                    Add(freedom, along * (-1.5 * (1 - inShear) * gap[freedom]), point.Edges[i]);
                }

                var flow = point.Flows[i] * (inShear * facet.Edge(i).Length);
                Kernel.Add(shear1, flow.X, gap);
                Kernel.Add(shear2, flow.Y, gap);
            }

            rigidity.Bending.AddTo(matrix, point.Area, curvatures);
            Element.AddProduct(matrix, point.Area * rigidity.Shear.Along1, shear1, shear1);
            Element.AddProduct(matrix, point.Area * rigidity.Shear.Along2, shear2, shear2);
        }

        return matrix;
    }

    // An edge is a beam. The gap between its slope and its ends' mean tilt is closed partly by shear, and the rest by bending.
    private static (Vector Along, double[] Gap, double InShear) EdgeOf(Facet facet, int from, ShellRigidity rigidity)
    {
        var (to, length, along) = ((from + 1) % facet.Count, facet.Edge(from).Length, facet.Edge(from).Direction);
        var gap = new double[3 * facet.Count];
        (gap[3 * from], gap[3 * to]) = (-1 / length, 1 / length);
        gap[(3 * from) + 1] = gap[(3 * to) + 1] = -along.Y / 2;
        gap[(3 * from) + 2] = gap[(3 * to) + 2] = along.X / 2;
        var (c, s) = (along.X * along.X, along.Y * along.Y);
        var (bending, shear) =
            ((c * rigidity.Bending.Along1) + (s * rigidity.Bending.Along2), (c * rigidity.Shear.Along1) + (s * rigidity.Shear.Along2));
        var ratio = shear > 0 ? 12 * bending / (shear * length * length) : 0;
        return (along, gap, ratio / (1 + ratio));
    }
}
