using Clipper2Lib;
using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>The extent of each floor in the building's axes, on the axes of its beams and walls and the edges of its slabs.</summary>
internal static class FloorShapes
{
    private const double Closing = 0.05, Farthest = 1e4;
    private const int Decimals = 3;

    public static (double X, double Y) Size(BuildingLayout layout, Floor floor)
    {
        var heads = layout.Columns.Where(column => column.Floor == floor).Select(column => column.Run.End.At);
        var points = Slabs(layout, floor).Concat(Lines(layout, floor)).SelectMany(path => path).Concat(heads).Select(layout.Plan.Of).ToList();
        return points.Count == 0
            ? (0, 0)
            : (points.Max(at => at.X) - points.Min(at => at.X), points.Max(at => at.Y) - points.Min(at => at.Y));
    }

    /// <summary>Round the slabs and whatever the beams and walls enclose. Null unless that is one area.</summary>
    public static List<Vector>? Outline(BuildingLayout layout, Floor floor)
    {
        PathD PathOf(Vector[] points) => [.. points.Select(layout.Plan.Of).Select(at => new PointD(at.X, at.Y))];
        PathsD slabs = [.. Slabs(layout, floor).Select(PathOf).Select(path => Clipper.IsPositive(path) ? path : Clipper.ReversePath(path))];
        PathsD lines = [.. Lines(layout, floor).Select(PathOf)];
        if (slabs.Concat(lines).Any(path => path.Exists(at => Math.Max(Math.Abs(at.x), Math.Abs(at.y)) > Farthest)))
        {
            return null;
        }

        // Grown, to close the joints; then shrunk past its size, which removes a beam that sticks out alone.
        var grown = Clipper.Union(Grown(slabs, Closing), Grown(lines, Closing, EndType.Square), FillRule.NonZero, Decimals);
        var parts = Grown(Grown([.. grown.Where(Clipper.IsPositive)], -2 * Closing), Closing).OrderByDescending(Clipper.Area).ToList();
        if (parts.Count == 0 || (parts.Count > 1 && Clipper.Area(parts[1]) > 0.05 * Clipper.Area(parts[0])))
        {
            return null;
        }

        var corners = Clipper.SimplifyPath(parts[0], Skeleton.Tolerance)
            .ConvertAll(at => new Vector(Math.Round(at.x, 2), Math.Round(at.y, 2), 0));
        return corners.Count >= 3 ? corners : null;
    }

    private static PathsD Grown(PathsD paths, double by, EndType ends = EndType.Polygon) =>
        Clipper.InflatePaths(paths, by, JoinType.Miter, ends, miterLimit: 10, Decimals);

    private static IEnumerable<Vector[]> Slabs(BuildingLayout layout, Floor floor) =>
        layout.SlabsOf(floor).Select(Outlines.Outline);

    private static IEnumerable<Vector[]> Lines(BuildingLayout layout, Floor floor) =>
    [
        .. layout.Spans.Where(span => span.Floor == floor).Select(span => span.Run.Knots.Select(knot => knot.At).ToArray()),
        .. layout.LegsOf(floor).Select(leg => (Vector[])[leg.From, leg.To]),
    ];
}
