using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>A bridge deck's section has no depth or width of its own, only polygons; its insertion point needs both.</summary>
internal static class SectionOutline
{
    public static FrameSection Add(Draft draft, FrameSection section, List<Row> rows)
    {
        var points = rows.ConvertAll(PointOf);
        var (left, right) = (points.Min(point => point.X), points.Max(point => point.X));
        var (bottom, top) = (points.Min(point => point.Y), points.Max(point => point.Y));
        var centroid = section.Centroid is null ? CentroidOf(rows) - new Vector((left + right) / 2, (bottom + top) / 2, 0) : null;
        var outlined = section with
        {
            Depth = section.Depth ?? (top > bottom ? new Stated(top - bottom, rows[0].Source) : null),
            Width = section.Width ?? (right > left ? new Stated(right - left, rows[0].Source) : null),
            Centroid = centroid is { } found ? (found.Y, 0) : section.Centroid,
        };

        // Nothing in the file says which way axis 3 runs across the drawing.
        if (Math.Abs(centroid?.X ?? 0) > 0.001 * (right - left))
        {
            draft.OmitIfUsed(outlined, Lost.Centroid, Bearing.Stiffness, rows[0].Source);
        }

        return outlined;
    }

    private static Vector PointOf(Row row) => new(row.Figure("X", Length), row.Figure("Y", Length), 0);

    private static Vector? CentroidOf(List<Row> rows)
    {
        var (area, moment) = (0.0, default(Vector));
        foreach (var polygon in rows.GroupBy(row => row.Word("Polygon")))
        {
            var points = polygon.Select(PointOf).ToList();
            var edges = points.Select((point, i) => (From: point, To: points[(i + 1) % points.Count])).ToList();
            var own = edges.Sum(edge => edge.From.Cross(edge.To).Z) / 2;
            var sign = Math.Sign(own) * (polygon.First().Yes("Opening") ? -1 : 1);
            area += sign * own;
            moment = edges.Aggregate(moment, (sum, edge) => sum + ((edge.From + edge.To) * (sign * edge.From.Cross(edge.To).Z / 6)));
        }

        return area > Draft.Tolerance ? moment / area : null;
    }
}
