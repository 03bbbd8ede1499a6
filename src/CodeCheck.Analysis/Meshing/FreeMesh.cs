namespace CodeCheck.Analysis;

/// <summary>Cuts a shell of any outline into triangles that follow its lines, joints and openings.</summary>
internal sealed class FreeMesh
{
    private readonly Sheet sheet;
    private readonly List<Vector> points = [];

    private FreeMesh(Sheet sheet) => this.sheet = sheet;

    public static List<Vector[]> Of(Sheet sheet, double size) => new FreeMesh(sheet).Cells(size);

    private static Vector Flat(Vector point) => point with { Z = 0 };

    private static Segment Flat(Segment line) => new(Flat(line.From), Flat(line.To));

    private List<Vector[]> Cells(double size)
    {
        List<Segment> lines = [.. Polygon.Sides(sheet.Outline), .. sheet.Lines];
        SizeLimits.CheckCuts(lines.Count + sheet.Points.Count + sheet.EdgePoints.Count, sheet.Shell.Source);
        var bounds = Box.Around(0, sheet.Outline);
        var extent = bounds.High - bounds.Low;
        SizeLimits.CheckNodes((extent.X * extent.Y / (size * size)) + (lines.Sum(line => line.Span.Length) / size), sheet.Shell.Source);
        var crossings = lines.SelectMany((line, i) => lines.Take(i).Select(other => line.Crossing(other, sheet.Tolerance))).OfType<Vector>();
        var ends = lines.SelectMany(line => new[] { line.From, line.To });
        foreach (var point in sheet.Outline.Concat(sheet.EdgePoints).Concat(sheet.Points).Concat(ends).Concat(crossings))
        {
            if (!points.Exists(other => Flat(other - point).Length <= sheet.Tolerance))
            {
                points.Add(point);
                SizeLimits.CheckCuts(points.Count, sheet.Shell.Source);
            }
        }

        var sides = lines.SelectMany(Pieces).Distinct().ToList().SelectMany(piece => Divided(piece, size)).ToList();
        Fill(bounds, size, [.. lines.Select(Flat), .. sheet.Points.Select(point => Flat(new Segment(point, point)))]);
        var triangulation = new Triangulation(points);
        sides.ForEach(side => sheet.IsRough |= !triangulation.Keep(side.From, side.To));
        return [.. triangulation.Triangles.Select(triangle => Array.ConvertAll(triangle, corner => points[corner])).Where(HasArea)];
    }

    // Points that are nearly in line along an edge leave slivers beside it.
    private bool HasArea(Vector[] cell) =>
        2 * Polygon.AreaVector(cell).Z > 0.1 * sheet.Tolerance * Polygon.Sides(cell).Max(side => side.Span.Length);

    private IEnumerable<(int From, int To)> Pieces(Segment line)
    {
        var along = Enumerable.Range(0, points.Count).Where(i => Flat(line).DistanceTo(Flat(points[i])) <= sheet.Tolerance)
            .OrderBy(i => line.ShareOf(points[i])).ToList();
        return along.Zip(along.Skip(1), (a, b) => (Math.Min(a, b), Math.Max(a, b)));
    }

    private IEnumerable<(int From, int To)> Divided((int From, int To) piece, double size)
    {
        var line = new Segment(points[piece.From], points[piece.To]);
        var (count, last) = (Math.Ceiling((line.Span.Length - sheet.Tolerance) / size), piece.From);
        for (var i = 1; i < count; i++)
        {
            points.Add(line.At(i / count));
            yield return (last, last = points.Count - 1);
        }

        yield return (last, piece.To);
    }

    private void Fill(Box bounds, double size, List<Segment> avoided)
    {
        var extent = bounds.High - bounds.Low;
        var (columns, rows) = (Math.Ceiling(extent.X / size), Math.Ceiling(extent.Y / size));
        var near = new BoxTree<Segment>(avoided, line => Box.Around(size, line.From, line.To));
        for (var row = 1; row < rows; row++)
        {
            for (var column = 1; column < columns; column++)
            {
                var point = new Vector(bounds.Low.X + (extent.X * column / columns), bounds.Low.Y + (extent.Y * row / rows), 0);
                if (sheet.IsSolidAt(point) && near.Meeting(new(point, point)).TrueForAll(line => line.DistanceTo(point) > 0.4 * size))
                {
                    points.Add(point);
                }
            }
        }
    }
}
