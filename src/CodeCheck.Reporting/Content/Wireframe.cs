using CodeCheck.Structures;

namespace CodeCheck.Reporting;

/// <param name="Width">In the units of the drawing.</param>
internal sealed record Stroke(string Colour, double Width, IReadOnlyList<DrawnLine> Lines);

/// <summary>Lines in space as they are seen, fitted to a sheet whose y points down. A plane model is seen square on.</summary>
internal sealed record Wireframe(int Height, IReadOnlyList<Stroke> Strokes)
{
    public const int Width = 1200;

    private const int Margin = 24, Tallest = 1000, Mark = 9;

    /// <param name="strokes">In metres. The first are drawn first.</param>
    public static Wireframe Of(IReadOnlyList<Stroke> strokes, IReadOnlyList<Vector> supports)
    {
        var model = strokes.SelectMany(stroke => stroke.Lines).SelectMany(line => new[] { line.From, line.To }).ToList();
        var points = model.Concat(supports).DefaultIfEmpty().ToList();
        bool IsFlat(Vector axis) => model.Count > 0 && model.Max(axis.Dot) - model.Min(axis.Dot) < 1e-6;
        var (right, down) = IsFlat(Vector.UnitY) ? (Vector.UnitX, -Vector.UnitZ)
            : IsFlat(Vector.UnitX) ? (Vector.UnitY, -Vector.UnitZ)
            : (new Vector(0.88, 0.47, 0), new Vector(0.16, -0.3, -0.94));
        var (left, top) = (points.Min(right.Dot), points.Min(down.Dot));
        var (across, up) = (points.Max(right.Dot) - left, points.Max(down.Dot) - top);
        var scale = 1 / Math.Max(1e-9, Math.Max(across / (Width - (2 * Margin)), up / (Tallest - (2 * Margin))));
        Vector Seen(Vector point) => new(
            Math.Round((Width / 2.0) + ((right.Dot(point) - left - (across / 2)) * scale)),
            Math.Round(Margin + ((down.Dot(point) - top) * scale)), 0);
        var seen = strokes.Select(
            stroke => stroke with { Lines = [.. stroke.Lines.Select(line => new DrawnLine(Seen(line.From), Seen(line.To))).Distinct()] });
        var marks = new Stroke(PlotScale.Colour(1), 2, [.. supports.Select(Seen).Distinct().SelectMany(Triangle)]);
        return new((int)(up * scale) + (2 * Margin), [.. seen.Append(marks).Where(stroke => stroke.Lines.Count > 0)]);
    }

    private static DrawnLine[] Triangle(Vector tip)
    {
        var (left, right) = (tip + new Vector(-Mark, 2 * Mark, 0), tip + new Vector(Mark, 2 * Mark, 0));
        return [new(tip, left), new(left, right), new(right, tip)];
    }
}
