namespace CodeCheck.Analysis;

internal readonly record struct Segment(Vector From, Vector To)
{
    public Vector Span => To - From;

    public Vector At(double share) => From + (Span * share);

    /// <summary>Where a point lies along its line: 0 at its start, and 1 at its end.</summary>
    public double ShareOf(Vector point) => Span == default ? 0 : (point - From).Dot(Span) / Span.Dot(Span);

    public double DistanceTo(Vector point) => (point - At(Math.Clamp(ShareOf(point), 0, 1))).Length;

    /// <summary>Where the other crosses it, clear of the ends of both.</summary>
    public Vector? Crossing(Segment other, double tolerance)
    {
        var normal = Span.Cross(other.Span);
        var (square, gap) = (normal.Dot(normal), other.From - From);
        if (square <= 1e-10 * Span.Dot(Span) * other.Span.Dot(other.Span))
        {
            return null;
        }

        var (own, theirs) = (gap.Cross(other.Span).Dot(normal) / square, gap.Cross(Span).Dot(normal) / square);
        bool IsClear(double share, Segment along) => Math.Min(share, 1 - share) * along.Span.Length > tolerance;
        return IsClear(own, this) && IsClear(theirs, other) && (At(own) - other.At(theirs)).Length <= tolerance ? At(own) : null;
    }
}

internal static class Polygon
{
    public static Vector AreaVector(Vector[] corners)
    {
        var sum = default(Vector);
        for (var i = 2; i < corners.Length; i++)
        {
            sum += (corners[i - 1] - corners[0]).Cross(corners[i] - corners[0]) / 2;
        }

        return sum;
    }

    public static IEnumerable<Segment> Sides(Vector[] corners) => corners.Edges().Select(edge => new Segment(edge.From, edge.To));

    /// <summary>Every corner turns the same way, by more than a few degrees.</summary>
    public static bool IsConvex(Vector[] corners)
    {
        var (normal, sides) = (AreaVector(corners).Direction, Sides(corners).Select(side => side.Span.Direction).ToArray());
        return corners.Length == 3 || sides.Edges().All(pair => pair.From.Cross(pair.To).Dot(normal) > 0.05);
    }

    /// <summary>Seen along z.</summary>
    public static bool Borders(Vector[] corners, Vector point, double tolerance)
    {
        for (int i = 0, j = corners.Length - 1; i < corners.Length; j = i++)
        {
            if (new Segment(corners[j] with { Z = 0 }, corners[i] with { Z = 0 }).DistanceTo(point with { Z = 0 }) <= tolerance)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A point of a quadrilateral, by its shares along the first side and the last. A triangle repeats its last corner.</summary>
    public static Vector Between(Vector[] corners, double first, double last) =>
        new Segment(new Segment(corners[0], corners[1]).At(first), new Segment(corners[^1], corners[2]).At(first)).At(last);
}
