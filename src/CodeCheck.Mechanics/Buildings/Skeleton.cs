using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

internal enum Lie
{
    Upright,
    Level,
    Inclined,
}

/// <summary>A point where members meet. It stands for all the joints that lie there.</summary>
internal sealed class Knot(Joint joint)
{
    public Joint Joint { get; } = joint;

    public Vector At => Joint.Position;

    public List<Segment> Segments { get; } = [];

    public IEnumerable<Segment> Beams => Segments.Where(segment => segment.Lie == Lie.Level);

    public Segment? Below => Segments.Find(segment => segment.Lie == Lie.Upright && segment.Away(this).Z < 0);

    public Segment? Above => Segments.Find(segment => segment.Lie == Lie.Upright && segment.Away(this).Z > 0);
}

/// <summary>The part of a frame between two neighbouring knots.</summary>
/// <param name="from">The frame's own station at <paramref name="start"/>.</param>
internal sealed class Segment(FrameMember frame, Knot start, Knot end, double from)
{
    private static readonly double SteepSine = Math.Sin(20 * Plan.Degree);

    public FrameMember Frame { get; } = frame;

    public FrameSection Section => Frame.Section!;

    public Knot Start { get; } = start;

    public Knot End { get; } = end;

    public double From { get; } = from;

    public double Length { get; } = (end.At - start.At).Length;

    public Lie Lie { get; } = frame.Span.Direction switch
    {
        var along when along.PlanLength <= SteepSine => Lie.Upright,
        var along when Math.Abs(along.Z) <= SteepSine => Lie.Level,
        _ => Lie.Inclined,
    };

    public Knot Other(Knot knot) => knot == Start ? End : Start;

    /// <summary>The unit vector from one of its ends to the other.</summary>
    public Vector Away(Knot knot) => (Other(knot).At - knot.At).Direction;

    public bool IsHingedAt(Knot knot) => knot == Start
        ? From < Skeleton.Tolerance && Frame.Releases.Start.HasFlag(Freedoms.R3)
        : From + Length > Frame.Span.Length - Skeleton.Tolerance && Frame.Releases.End.HasFlag(Freedoms.R3);
}

/// <summary>The frames of a structure, cut wherever another frame or a wall meets them, as programs cut them.</summary>
internal sealed class Skeleton
{
    public const double Tolerance = 0.02;

    private readonly Dictionary<(long, long, long), List<Knot>> cells = [];
    private readonly List<Knot> knots = [];

    public Skeleton(IReadOnlyList<FrameMember> frames, IEnumerable<Joint> otherJoints)
    {
        var ends = frames.Select(frame => (Start: KnotOf(frame.Start), End: KnotOf(frame.End))).ToList();
        otherJoints.ToList().ForEach(joint => KnotOf(joint));
        SortedKnots[] sorted = [new(knots, at => at.X), new(knots, at => at.Y), new(knots, at => at.Z)];
        foreach (var (frame, (start, end)) in frames.Zip(ends).Where(pair => pair.Second.Start != pair.Second.End))
        {
            Cut(frame, start, end, sorted.Select(axis => axis.Between(start.At, end.At)).MinBy(near => near.Count));
        }
    }

    public List<Segment> Segments { get; } = [];

    public Knot? KnotAt(Vector point)
    {
        var (low, high) = (Cell(point, -Tolerance), Cell(point, Tolerance));
        for (var x = low.X; x <= high.X; x++)
        {
            for (var y = low.Y; y <= high.Y; y++)
            {
                for (var z = low.Z; z <= high.Z; z++)
                {
                    if (cells.GetValueOrDefault((x, y, z))?.Find(knot => (knot.At - point).Length <= Tolerance) is { } found)
                    {
                        return found;
                    }
                }
            }
        }

        return null;
    }

    private static (long X, long Y, long Z) Cell(Vector point, double shift = 0)
    {
        const double Size = 0.37, Farthest = 1e12;
        long Along(double coordinate) => (long)Math.Floor(Math.Clamp(((coordinate + shift) / Size) + 0.5, -Farthest, Farthest));
        return (Along(point.X), Along(point.Y), Along(point.Z));
    }

    private Knot KnotOf(Joint joint)
    {
        if (KnotAt(joint.Position) is not { } knot)
        {
            knots.Add(knot = new(joint));
            cells.TryAdd(Cell(knot.At), []);
            cells[Cell(knot.At)].Add(knot);
        }

        return knot;
    }

    private void Cut(FrameMember frame, Knot start, Knot end, ArraySegment<Knot> near)
    {
        var (along, length) = ((end.At - start.At).Direction, (end.At - start.At).Length);
        double Station(Knot knot) => (knot.At - start.At).Dot(along);
        bool IsWithin(Knot knot) => Station(knot) is var station && station > Tolerance && station < length - Tolerance
            && (start.At + (along * station) - knot.At).Length <= Tolerance;

        var previous = start;
        foreach (var next in near.Where(IsWithin).OrderBy(Station).Append(end))
        {
            var segment = new Segment(frame, previous, next, Station(previous));
            Segments.Add(segment);
            previous.Segments.Add(segment);
            next.Segments.Add(segment);
            previous = next;
        }
    }

    private sealed class SortedKnots
    {
        private readonly Knot[] knots;
        private readonly double[] keys;
        private readonly Func<Vector, double> coordinate;

        public SortedKnots(List<Knot> all, Func<Vector, double> coordinate)
        {
            (knots, this.coordinate) = ([.. all.OrderBy(knot => coordinate(knot.At))], coordinate);
            keys = Array.ConvertAll(knots, knot => coordinate(knot.At));
        }

        public ArraySegment<Knot> Between(Vector a, Vector b)
        {
            int Place(double key) => Array.BinarySearch(keys, key) is var index && index < 0 ? ~index : index;
            var first = Place(Math.Min(coordinate(a), coordinate(b)) - (2 * Tolerance));
            return new(knots, first, Place(Math.Max(coordinate(a), coordinate(b)) + (2 * Tolerance)) - first);
        }
    }
}
