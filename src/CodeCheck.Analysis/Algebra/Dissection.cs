namespace CodeCheck.Analysis;

/// <summary>Which groups of unknowns are coupled. A group is the unknowns of one node, and may be empty.</summary>
internal sealed record Graph(int[][] Neighbours, int[] Sizes, IReadOnlyList<Vector> Positions);

/// <summary>Groups that are eliminated together, after the parts that they separate.</summary>
internal sealed record Separator(int[] Groups, Separator[] Parts);

/// <summary>Nested dissection: cuts the structure in two where the fewest unknowns join the halves, and each half again.</summary>
internal sealed class Dissection(Graph graph, CancellationToken cancellation)
{
    private const int SmallestPart = 24;
    private const double LeastShare = 0.3;

    // The master joint of a floor has so many neighbours. A cut takes it, and leaves them.
    private const int HubDegree = 32;

    // A group's place in the order being tried, or -1 outside the part being cut.
    private readonly int[] rank = [.. Enumerable.Repeat(-1, graph.Sizes.Length)];

    public Separator Split() => Split([.. Enumerable.Range(0, rank.Length).Where(group => graph.Sizes[group] > 0)]);

    private Separator Split(int[] part)
    {
        cancellation.ThrowIfCancellationRequested();
        var size = 0;
        Array.ForEach(part, group => size += graph.Sizes[group]);
        if (size <= SmallestPart)
        {
            return new(part, []);
        }

        int[][] sweeps = [Along(part, new(1, 1e-4, 1e-8)), Along(part, new(1e-8, 1, 1e-4)), Along(part, new(1e-4, 1e-8, 1))];
        var best = BestCut(Outward(sweeps[2]));
        foreach (var order in sweeps)
        {
            best = BestCut(order) is var cut && cut.Cost < best.Cost ? cut : best;
        }

        var (before, between, after) = Apply(best);
        return new(between, [.. new[] { before, after }.Where(side => side.Length > 0).Select(Split)]);
    }

    private int[] Along(int[] part, Vector direction)
    {
        var (order, keys) = ((int[])part.Clone(), Array.ConvertAll(part, group => graph.Positions[group].Dot(direction)));
        Array.Sort(keys, order);
        return order;
    }

    // Breadth first from a corner. Its fronts follow a curved deck, and cross a regular frame diagonally, which is the smaller cut.
    private int[] Outward(int[] part)
    {
        const int Waiting = -2;
        var (order, count) = (new int[part.Length], 0);
        Array.ForEach(part, group => rank[group] = Waiting);
        for (int next = 0, seed = 0; next < order.Length; next++)
        {
            for (; next == count; seed++)
            {
                Reach(part[seed]);
            }

            foreach (var neighbour in IsHub(order[next]) ? [] : graph.Neighbours[order[next]])
            {
                Reach(neighbour);
            }
        }

        return order;

        void Reach(int group)
        {
            if (rank[group] == Waiting)
            {
                (rank[group], order[count++]) = (-1, group);
            }
        }
    }

    private Cut BestCut(int[] order)
    {
        Rank(order);

        // How the size of the separator changes from one cut to the next, if it is taken from before the cut or from after it.
        var (early, late) = (new int[order.Length + 1], new int[order.Length + 1]);
        for (var place = 0; place < order.Length; place++)
        {
            var (size, (low, high)) = (graph.Sizes[order[place]], Reach(order[place]));
            var isHub = IsHub(order[place]);
            early[(isHub ? low : place) + 1] += size;
            early[high + 1] -= size;
            late[low + 1] += size;
            late[(isHub ? high : place) + 1] -= size;
        }

        var best = new Cut(order, order.Length / 2, true, double.MaxValue);
        for (int at = 1, before = 0, after = 0; at < order.Length; at++)
        {
            (before, after) = (before + early[at], after + late[at]);
            var share = (double)at / order.Length;
            var cost = (Math.Min(before, after) + 1) / (share * (1 - share));
            if (share is >= LeastShare and <= 1 - LeastShare && cost < best.Cost)
            {
                best = new(order, at, before < after || (before == after && share > 0.5), cost);
            }
        }

        Array.ForEach(order, group => rank[group] = -1);
        return best;
    }

    private (int[] Before, int[] Between, int[] After) Apply(Cut cut)
    {
        Rank(cut.Order);
        List<int> before = [], between = [], after = [];
        foreach (var group in cut.Order)
        {
            var ((low, high), isBefore) = (Reach(group), rank[group] < cut.At);
            var separates = low < cut.At && high >= cut.At && (IsHub(group) || isBefore == cut.TakesBefore);
            (separates ? between : isBefore ? before : after).Add(group);
        }

        Array.ForEach(cut.Order, group => rank[group] = -1);
        return ([.. before], [.. between], [.. after]);
    }

    private void Rank(int[] order)
    {
        for (var place = 0; place < order.Length; place++)
        {
            rank[order[place]] = place;
        }
    }

    private bool IsHub(int group) => graph.Neighbours[group].Length > HubDegree;

    // The first and the last place that the couplings of a group span. Those to a hub are the hub's.
    private (int Low, int High) Reach(int group)
    {
        var (low, high, isHub) = (rank[group], rank[group], IsHub(group));
        foreach (var neighbour in graph.Neighbours[group])
        {
            if (rank[neighbour] is >= 0 and var place && (isHub || !IsHub(neighbour)))
            {
                (low, high) = (Math.Min(low, place), Math.Max(high, place));
            }
        }

        return (low, high);
    }

    private readonly record struct Cut(int[] Order, int At, bool TakesBefore, double Cost);
}
