namespace CodeCheck.Analysis;

/// <summary>The figures of whole storeys. A storey is known by the floor at its top.</summary>
internal sealed class StoreyGauges(Solver solver, List<State> states)
{
    private readonly double tolerance = solver.Mesh.Nodes.Tolerance;

    private IEnumerable<(Floor Below, Floor Above)> Storeys => solver.Floors.Zip(solver.Floors.Skip(1));

    public static ResultItem ItemOf(Floor floor, string? location = null) => new(new(null, null, floor.Level.Name), location);

    /// <summary>The movement of each floor's centre of mass, as the mean of its masses'.</summary>
    public IEnumerable<Gauge> Displacements() => solver.Floors.Skip(1).Where(floor => floor.Mass > 0).Select(floor =>
    {
        var (x, y, turn) = (floor.Spread(1, 0, 0).ToList(), floor.Spread(0, 1, 0).ToList(), floor.Spread(0, 0, 1).ToList());
        static double Mean(List<(Node Node, Six Action)> weights, State state) => weights.Sum(one => one.Action.Dot(state[one.Node]));
        return new Gauge(ItemOf(floor), floor.Level.Source,
            [.. states.Select(state => new Six(new(Mean(x, state), Mean(y, state), 0), new(0, 0, Mean(turn, state))))]);
    });

    /// <summary>All that acts above the foot of each storey, about the origin's vertical at that level.</summary>
    public IEnumerable<Gauge> Forces(SortedDictionary<int, Six[]> reactions)
    {
        var (sums, gauges) = (new Six[states.Count], new List<Gauge>());
        var falling = new Queue<Node>(solver.Mesh.Nodes.All.OrderByDescending(node => node.Position.Z));
        var cut = CutAtFloors();
        foreach (var (below, above) in Storeys.Reverse())
        {
            while (falling.TryPeek(out var node) && node.Position.Z > below.Level.Elevation + tolerance)
            {
                var held = reactions.GetValueOrDefault(falling.Dequeue().Number);
                for (var i = 0; i < sums.Length; i++)
                {
                    sums[i] += (states[i].External[node.Number] + (held?[i] ?? default)).About(node.Position);
                }
            }

            var foot = below.Level.Elevation;
            var whole = sums.Zip(states, (sum, state) => (sum + LoadsAtFeet(cut[foot], foot, state)).About(new(0, 0, -foot)));
            gauges.Add(new(ItemOf(above, "Bottom"), above.Level.Source, [.. whole]));
        }

        return Enumerable.Reverse(gauges);
    }

    /// <summary>For each storey, the drift ratio of every joint that has another below it; failing those, of its centre of mass.</summary>
    public IEnumerable<(Floor Floor, IEnumerable<Six[]> Drifts)> Drifts()
    {
        var attached = solver.Mesh.Elements.SelectMany(element => element.Nodes).Where(node => node.Joint is not null).ToHashSet();
        var centres = new Lazy<Dictionary<string, Six[]>>(
            () => Displacements().DistinctBy(gauge => gauge.Item).ToDictionary(gauge => gauge.Item.Name.Storey!, gauge => gauge.Figures));
        foreach (var (below, above) in Storeys.Where(storey => storey.Above.Level.Elevation > storey.Below.Level.Elevation))
        {
            var height = above.Level.Elevation - below.Level.Elevation;
            var pairs = solver.Mesh.Nodes.AtLevel(above.Level.Elevation).Where(attached.Contains)
                .Select(top => (Top: top, Foot: solver.Mesh.Nodes.Within(
                    Box.Around(tolerance, top.Position with { Z = below.Level.Elevation })).Find(attached.Contains)))
                .Where(pair => pair.Foot is not null).ToList();
            if (pairs.Count > 0)
            {
                yield return (above,
                    pairs.Select(pair => states.Select(state => (state[pair.Top] - state[pair.Foot!]) * (1 / height)).ToArray()));
            }
            else if (centres.Value.TryGetValue(above.Level.Name, out var top))
            {
                var foot = centres.Value.GetValueOrDefault(below.Level.Name) ?? new Six[states.Count];
                yield return (above, [[.. top.Zip(foot, (upper, lower) => (upper - lower) * (1 / height))]]);
            }
        }
    }

    // The elements that rise from each elevation, or through it.
    private ILookup<double, Element> CutAtFloors()
    {
        var levels = solver.Floors.Select(floor => floor.Level.Elevation).Distinct().Order().ToList();
        IEnumerable<double> LevelsOf(Element element)
        {
            var (low, high) = (element.Nodes.Min(node => node.Position.Z), element.Nodes.Max(node => node.Position.Z));
            var first = levels.BinarySearch(low - tolerance) is var found && found < 0 ? ~found : found;
            return levels.Skip(first).TakeWhile(level => level + tolerance < high);
        }

        return solver.Mesh.Elements.SelectMany(LevelsOf, (element, level) => (element, level)).ToLookup(one => one.level, one => one.element);
    }

    // Part of a load along a column or a wall is lumped at its foot, though it acts above.
    private Six LoadsAtFeet(IEnumerable<Element> elements, double elevation, State state)
    {
        var sum = default(Six);
        foreach (var element in state.Loading is null ? [] : elements)
        {
            if (element is FrameElement frame && state.On(frame) is { Count: > 0 } loads)
            {
                sum += frame.LoadsThrough(elevation, loads);
            }
            else if (element is ShellElement shell)
            {
                var pressure = state.Loading!.On(shell.Owner!);
                sum = shell.Nodes.Zip(shell.Areas).Where(one => Math.Abs(one.First.Position.Z - elevation) <= tolerance)
                    .Aggregate(sum, (all, one) => all + new Six(pressure * one.Second, default).About(one.First.Position));
            }
        }

        return sum;
    }
}
