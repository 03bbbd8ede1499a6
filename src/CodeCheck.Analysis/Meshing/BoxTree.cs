namespace CodeCheck.Analysis;

internal readonly record struct Box(Vector Low, Vector High)
{
    public static Box Around(double margin, params ReadOnlySpan<Vector> points)
    {
        var box = new Box(points[0], points[0]);
        foreach (var point in points)
        {
            box = box.With(new(point, point));
        }

        return new(box.Low - new Vector(margin, margin, margin), box.High + new Vector(margin, margin, margin));
    }

    public Box With(Box other) => new(
        new(Math.Min(Low.X, other.Low.X), Math.Min(Low.Y, other.Low.Y), Math.Min(Low.Z, other.Low.Z)),
        new(Math.Max(High.X, other.High.X), Math.Max(High.Y, other.High.Y), Math.Max(High.Z, other.High.Z)));

    public bool Meets(in Box other) => Low.Z <= other.High.Z && other.Low.Z <= High.Z
        && Low.X <= other.High.X && other.Low.X <= High.X && Low.Y <= other.High.Y && other.Low.Y <= High.Y;
}

/// <summary>Finds the items near a place without looking at them all.</summary>
internal sealed class BoxTree<T>
{
    private const int Leaf = 8;

    private readonly IReadOnlyList<T> items;
    private readonly Box[] boxes;
    private readonly int[] order;
    private readonly Box[] branches;

    public BoxTree(IReadOnlyList<T> items, Func<T, Box> boxOf)
    {
        (this.items, boxes, order) = (items, [.. items.Select(boxOf)], [.. Enumerable.Range(0, items.Count)]);
        branches = new Box[(4 * items.Count / Leaf) + 4];
        Build(1, 0, items.Count, new double[items.Count]);
    }

    /// <summary>In the order in which they were given.</summary>
    public List<T> Meeting(Box box)
    {
        var found = new List<int>();
        Find(1, 0, items.Count, box, found);
        found.Sort();
        return found.ConvertAll(index => items[index]);
    }

    private void Build(int branch, int from, int to, double[] keys)
    {
        for (var i = from; i < to; i++)
        {
            branches[branch] = i == from ? boxes[order[i]] : branches[branch].With(boxes[order[i]]);
        }

        if (to - from > Leaf)
        {
            var size = branches[branch].High - branches[branch].Low;
            var axis = size.Z >= Math.Max(size.X, size.Y) ? Vector.UnitZ : size.X >= size.Y ? Vector.UnitX : Vector.UnitY;
            for (var i = from; i < to; i++)
            {
                keys[i] = (boxes[order[i]].Low + boxes[order[i]].High).Dot(axis);
            }

            Array.Sort(keys, order, from, to - from);
            Build(2 * branch, from, (from + to) / 2, keys);
            Build((2 * branch) + 1, (from + to) / 2, to, keys);
        }
    }

    private void Find(int branch, int from, int to, in Box box, List<int> found)
    {
        if (!branches[branch].Meets(box))
        {
            return;
        }

        if (to - from > Leaf)
        {
            Find(2 * branch, from, (from + to) / 2, box, found);
            Find((2 * branch) + 1, (from + to) / 2, to, box, found);
            return;
        }

        for (var i = from; i < to; i++)
        {
            if (boxes[order[i]].Meets(box))
            {
                found.Add(order[i]);
            }
        }
    }
}
