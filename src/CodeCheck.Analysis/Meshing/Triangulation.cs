namespace CodeCheck.Analysis;

/// <summary>A constrained Delaunay triangulation. Points are rounded to a fine lattice, on which every test is exact.</summary>
internal sealed class Triangulation
{
    // With the outer triangle, the products of a circle test then fit in 128 bits.
    private const long Reach = 1 << 24;
    private const int Outer = 3;

    private readonly List<(long X, long Y)> points = [(-8 * Reach, -4 * Reach), (8 * Reach, -4 * Reach), (0, 8 * Reach)];

    // For each counter-clockwise side of a triangle, its third corner.
    private readonly Dictionary<(int, int), int> apex = [];
    private readonly HashSet<(int, int)> kept = [];

    /// <param name="places">Their z is ignored, and so is one that repeats another.</param>
    public Triangulation(IReadOnlyList<Vector> places)
    {
        var scale = Reach / places.Max(place => Math.Max(Math.Abs(place.X), Math.Abs(place.Y)));
        points.AddRange(places.Select(place => ((long)Math.Round(place.X * scale), (long)Math.Round(place.Y * scale))));
        Add(0, 1, 2);
        var (near, seen) = ((0, 1), new HashSet<(long, long)>());
        for (var point = Outer; point < points.Count; point++)
        {
            near = seen.Add(points[point]) ? Insert(point, near) : near;
        }
    }

    public IEnumerable<int[]> Triangles =>
        apex.Where(side => side.Key.Item1 >= Outer && side.Key.Item1 < Math.Min(side.Key.Item2, side.Value))
        .OrderBy(side => side.Key).Select(side => new[] { side.Key.Item1 - Outer, side.Key.Item2 - Outer, side.Value - Outer });

    /// <summary>Turns the sides that cross a line until it is a side itself, by Sloan's method. False if that cannot be done.</summary>
    public bool Keep(int from, int to)
    {
        var (a, b) = (from + Outer, to + Outer);
        var crossing = new Queue<(int, int)>(
            apex.ContainsKey((a, b)) ? [] : apex.Keys.Where(side => side.Item1 < side.Item2 && Crosses(side, a, b)).Order());
        for (var patience = 10L * crossing.Count * crossing.Count; patience > 0 && crossing.TryDequeue(out var side); patience--)
        {
            var (u, v) = side;
            var (left, right) = (apex[(u, v)], apex[(v, u)]);
            if (kept.Contains((Math.Min(u, v), Math.Max(u, v))) || !Crosses(side, left, right))
            {
                crossing.Enqueue(side);
                continue;
            }

            Remove(u, v, left);
            Remove(v, u, right);
            Add(left, u, right);
            Add(right, v, left);
            if (Crosses((left, right), a, b))
            {
                crossing.Enqueue((left, right));
            }
        }

        kept.Add((Math.Min(a, b), Math.Max(a, b)));
        return apex.ContainsKey((a, b));
    }

    // Bowyer and Watson: the triangles whose circles hold the point give way to a fan about it.
    private (int, int) Insert(int point, (int, int) near)
    {
        var (a, b, c) = Locate(point, near);
        Remove(a, b, c);
        var border = new Stack<(int, int)>([(a, b), (b, c), (c, a)]);
        while (border.TryPop(out var side))
        {
            var (u, v) = side;
            if (apex.TryGetValue((v, u), out var far) && IsInCircle(v, u, far, point))
            {
                Remove(v, u, far);
                border.Push((u, far));
                border.Push((far, v));
            }
            else
            {
                Add(u, v, point);
                near = side;
            }
        }

        return near;
    }

    private (int, int, int) Locate(int point, (int, int) side)
    {
        while (true)
        {
            var (a, b, c) = (side.Item1, side.Item2, apex[side]);
            var next = Turn(a, b, point) < 0 ? (b, a) : Turn(b, c, point) < 0 ? (c, b) : Turn(c, a, point) < 0 ? (a, c) : side;
            if (next == side)
            {
                return (a, b, c);
            }

            side = next;
        }
    }

    private void Add(int a, int b, int c) => (apex[(a, b)], apex[(b, c)], apex[(c, a)]) = (c, a, b);

    private void Remove(int a, int b, int c) => _ = apex.Remove((a, b)) & apex.Remove((b, c)) & apex.Remove((c, a));

    private int Turn(int a, int b, int c) =>
        Math.Sign(((points[b].X - points[a].X) * (points[c].Y - points[a].Y)) - ((points[b].Y - points[a].Y) * (points[c].X - points[a].X)));

    private bool Crosses((int From, int To) side, int a, int b) =>
        Turn(a, b, side.From) * Turn(a, b, side.To) < 0 && Turn(side.From, side.To, a) * Turn(side.From, side.To, b) < 0;

    private bool IsInCircle(int a, int b, int c, int point)
    {
        (long X, long Y) From(int corner) => (points[corner].X - points[point].X, points[corner].Y - points[point].Y);
        static Int128 Term((long X, long Y) p, (long X, long Y) q, (long X, long Y) r) =>
            (Int128)((p.X * p.X) + (p.Y * p.Y)) * ((q.X * r.Y) - (q.Y * r.X));
        return Term(From(a), From(b), From(c)) + Term(From(b), From(c), From(a)) + Term(From(c), From(a), From(b)) > 0;
    }
}
