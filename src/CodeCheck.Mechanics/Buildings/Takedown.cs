using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>
/// The shears of beams as simply supported. Each point of a slab goes to the nearest beam, wall or free-standing column,
/// which gives the usual triangles and trapezoids, and each beam passes its reactions to the beams that carry it.
/// </summary>
internal sealed class Takedown
{
    private const double Spacing = 0.2, MostPoints = 6000;

    private readonly BuildingLayout layout;
    private readonly Weights weights;
    private readonly List<(Shell Slab, BeamSpan Span, double Area, double Station)> tributary = [];
    private readonly Dictionary<Knot, BeamSpan> carriers = [];

    public Takedown(BuildingLayout layout, Weights weights)
    {
        (this.layout, this.weights) = (layout, weights);
        layout.Spans.ForEach(span => span.Run.Knots.Where(knot => knot.Below is null).ToList().ForEach(knot => carriers.TryAdd(knot, span)));
        var slabs = layout.Structure.Shells.Where(shell => Math.Abs(shell.AreaVector.Direction.Z) > 0.5);
        foreach (var storey in slabs.GroupBy(slab => layout.Floors.Holding(Panels.Top(slab))))
        {
            var (supports, openings) = (SupportsOf(storey.Key), storey.Where(slab => slab.IsOpening).Select(Outlines.Outline).ToList());
            storey.Where(slab => !slab.IsOpening && Panels.Top(slab) > layout.Floors.Base + Skeleton.Tolerance && supports.Count > 0)
                .ToList().ForEach(slab => Share(slab, supports, openings));
        }
    }

    /// <summary>At each end of each beam.</summary>
    public Dictionary<BeamSpan, (double Start, double End)> Shears(LoadMix mix)
    {
        var carried = layout.Spans.ToDictionary(span => span, span => Direct(span, mix).ToList());
        tributary.ForEach(part => carried[part.Span].Add((part.Station, part.Area * weights.PressureOn(part.Slab, mix))));
        foreach (var weight in weights.OnJoints(mix))
        {
            if (layout.Skeleton.KnotAt(weight.At) is { } knot && carriers.GetValueOrDefault(knot) is { } span)
            {
                carried[span].Add((span.Run.StationOf(knot), weight.Force));
            }
        }

        void Pass(BeamSpan? carrier, Knot knot, double force)
        {
            if (carrier is not null)
            {
                carried[carrier].Add((carrier.Run.StationOf(knot), force));
            }
        }

        Dictionary<BeamSpan, (double, double)> shears = [];
        foreach (var span in Enumerable.Reverse(layout.Spans))
        {
            var total = carried[span].Sum(load => load.Force);
            var atEnd = span.Start.IsFree ? total : span.End.IsFree
                ? 0
                : carried[span].Sum(load => load.Force * load.Station) / span.Run.Length;
            Pass(span.Start.Carrier, span.Run.Start, total - atEnd);
            Pass(span.End.Carrier, span.Run.End, atEnd);
            shears[span] = (Math.Max(total - atEnd, 0), Math.Max(atEnd, 0));
        }

        return shears;
    }

    private IEnumerable<(double Station, double Force)> Direct(BeamSpan span, LoadMix mix) => span.Run.Reaches().SelectMany(reach =>
        weights.On(reach.Segment, mix)
            .Select(weight => (reach.Origin + (reach.Sense * (weight.At - reach.Segment.Frame.Start.Position).Length), weight.Force)));

    private List<Support> SupportsOf(Floor floor) =>
    [
        .. layout.Spans.Where(span => span.Floor == floor).SelectMany(span => span.Run.Segments.Zip(span.Run.Knots, (segment, near) =>
            new Support(near.At, segment.Other(near).At, span, span.Run.StationOf(near)))),
        .. layout.LegsOf(floor).Select(leg => new Support(leg.From, leg.To, null, 0)),
        .. layout.Columns.Where(column => column.Floor == floor && !column.Run.End.Beams.Any())
            .Select(column => new Support(column.Run.End.At, column.Run.End.At, null, 0)),
    ];

    private void Share(Shell slab, List<Support> all, List<Vector[]> openings)
    {
        var points = Grid(slab);
        var area = slab.AreaVector.Length / points.Count;
        var supports = Near(slab, all);
        Dictionary<BeamSpan, (double Area, double Moment)> sums = [];
        foreach (var point in points.Where(point => !openings.Exists(opening => Outlines.Encloses(opening, point))))
        {
            if (Nearest(point, supports) is { Span: { } span } support)
            {
                var station = support.Station + (Plan.Share(point, support.From, support.To) * (support.To - support.From).Length);
                var sum = sums.GetValueOrDefault(span);
                sums[span] = (sum.Area + area, sum.Moment + (area * station));
            }
        }

        tributary.AddRange(sums.Select(sum => (slab, sum.Key, sum.Value.Area, sum.Value.Moment / sum.Value.Area)));
    }

    private static Support Nearest(Vector point, List<Support> supports)
    {
        var (nearest, least) = (supports[0], double.PositiveInfinity);
        foreach (var support in supports)
        {
            if (Plan.Distance(point, support.From, support.To) is var distance && distance < least)
            {
                (nearest, least) = (support, distance);
            }
        }

        return nearest;
    }

    private static List<Support> Near(Shell slab, List<Support> all)
    {
        var spanning = Axes.Normal(slab.AreaVector, slab.Angle).One;
        var across = slab.Section is { SpansOneWay: true } ? all.FindAll(support => support.IsAcross(spanning)) : all;
        var supports = across.Count > 0 ? across : all;
        var middle = Outlines.Middle(slab.Outline());
        double Distance(Support support) => Plan.Distance(middle, support.From, support.To);
        var reach = supports.Min(Distance) + (2 * slab.Corners.Max(corner => (corner.Position - middle).PlanLength));
        return supports.FindAll(support => Distance(support) <= reach);
    }

    // In the building's axes. The rows are shifted against each other, so that no line of points lies on a bisector.
    private List<Vector> Grid(Shell slab)
    {
        var (plan, outline) = (layout.Plan, slab.Outline());
        var corners = Array.ConvertAll(outline, plan.Of);
        var (left, low) = (corners.Min(at => at.X), corners.Min(at => at.Y));
        var (width, depth) = (corners.Max(at => at.X) - left, corners.Max(at => at.Y) - low);
        var step = Math.Max(Spacing, Math.Max(Math.Sqrt(width * depth / MostPoints), Math.Max(width, depth) / MostPoints));
        var (columns, rows) = (2 * (int)Math.Ceiling(width / step / 2), 2 * (int)Math.Ceiling(depth / step / 2));
        Vector At(int i, int j) =>
            (plan.X * (left + (width * (i + (j % 2 == 0 ? 0.3 : 0.7)) / columns))) + (plan.Y * (low + (depth * (j + 0.5) / rows)));
        var points = Enumerable.Range(0, columns * rows).Select(n => At(n % columns, n / columns))
            .Where(at => Outlines.Encloses(outline, at)).ToList();
        return points.Count > 0 ? points : [slab.Corners[0].Position];
    }

    /// <param name="Station">Of <paramref name="From"/> on the span.</param>
    private sealed record Support(Vector From, Vector To, BeamSpan? Span, double Station)
    {
        public bool IsAcross(Vector direction) => Math.Abs(Plan.Flat(To - From).Dot(direction)) <= 0.9 * (To - From).PlanLength;
    }
}
