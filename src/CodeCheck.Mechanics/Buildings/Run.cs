using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>Where a segment lies on a member: the member's station is <c>Origin + Sense ×</c> the frame's.</summary>
internal sealed record Reach(Segment Segment, double Origin, double Sense);

/// <summary>Segments that follow each other, with one more knot than there are segments.</summary>
internal sealed class Run(IReadOnlyList<Segment> segments, IReadOnlyList<Knot> knots)
{
    public IReadOnlyList<Segment> Segments => segments;

    public IReadOnlyList<Knot> Knots => knots;

    public Knot Start => knots[0];

    public Knot End => knots[^1];

    public Vector Chord => End.At - Start.At;

    public double Length { get; } = segments.Sum(segment => segment.Length);

    /// <summary>Joins segments into runs as long as <paramref name="next"/> allows.</summary>
    public static IEnumerable<Run> Join(IEnumerable<Segment> all, Func<Segment, Knot, Segment?> next)
    {
        HashSet<Segment> taken = [];
        List<(Segment Segment, Knot Far)> Follow(Segment segment, Knot knot)
        {
            List<(Segment, Knot)> followed = [];
            while (next(segment, knot) is { } further && taken.Add(further))
            {
                (segment, knot) = (further, further.Other(knot));
                followed.Add((segment, knot));
            }

            return followed;
        }

        foreach (var seed in all.Where(taken.Add))
        {
            var (before, after) = (Follow(seed, seed.Start), Follow(seed, seed.End));
            before.Reverse();
            yield return new(
                [.. before.Select(step => step.Segment), seed, .. after.Select(step => step.Segment)],
                [.. before.Select(step => step.Far), seed.Start, seed.End, .. after.Select(step => step.Far)]);
        }
    }

    public Run Towards(Vector direction) => Chord.Dot(direction) >= 0 ? this : new([.. segments.Reverse()], [.. knots.Reverse()]);

    public IEnumerable<Run> CutAt(Func<Knot, bool> isCut)
    {
        for (int first = 0, i = 1; i < knots.Count; i++)
        {
            if (i == knots.Count - 1 || isCut(knots[i]))
            {
                yield return new([.. segments.Take(first..i)], [.. knots.Take(first..(i + 1))]);
                first = i;
            }
        }
    }

    /// <param name="zero">How far from its start the member's stations begin.</param>
    public IEnumerable<Reach> Reaches(double zero = 0)
    {
        var station = -zero;
        foreach (var (segment, near) in segments.Zip(knots))
        {
            yield return near == segment.Start
                ? new(segment, station - segment.From, 1)
                : new(segment, station + segment.From + segment.Length, -1);
            station += segment.Length;
        }
    }

    public double StationOf(Knot knot) => segments.Zip(knots).TakeWhile(step => step.Second != knot).Sum(step => step.First.Length);

    public Segment At(double station) => segments.FirstOrDefault(segment => (station -= segment.Length) <= 0) ?? segments[^1];
}
