namespace CodeCheck.Analysis;

/// <summary>What a floor can rest on: a frame element, the edge of a wall or a slab, or a single node.</summary>
internal sealed record Ledge(Node From, Node To, FrameElement? Element);

/// <summary>The area that a ledge carries, gathered at evenly spaced points along it, its ends among them.</summary>
internal sealed record Catchment(Ledge Ledge, Segment Line, double[] Areas);

/// <summary>
/// Shares a floor among its supports. Each small piece of it goes to the nearest, which for a rectangle gives the usual
/// triangles and trapezia; a floor that spans one way looks only along its axis 1.
/// </summary>
internal static class Tributary
{
    private const int PiecesAcross = 48;
    private const double LargestPiece = 0.25;
    private const int MostPieces = 250_000;
    private const int MostSteps = 16;
    private const double Tie = 1e-6;

    public static List<Catchment> Of(MeshedShell shell, IReadOnlyList<Ledge> ledges, bool spansOneWay)
    {
        var area = shell.Cells.Sum(cell => Polygon.AreaVector(cell).Length);
        var size = Math.Max(Math.Min(Math.Sqrt(area) / PiecesAcross, LargestPiece), Math.Sqrt(area / MostPieces));
        var all = ledges.Select(ledge =>
        {
            var line =
                new Segment(shell.Sheet.ToLocal(ledge.From.Position) with { Z = 0 }, shell.Sheet.ToLocal(ledge.To.Position) with { Z = 0 });
            return new Catchment(ledge, line, new double[1 + (int)Math.Clamp(line.Span.Length / (3 * size), 1, MostSteps)]);
        }).ToList();
        foreach (var cell in shell.Cells)
        {
            var (middle, bounds) = (Outlines.Middle(cell), Box.Around(0, cell));
            var reach = all.Min(one => one.Line.DistanceTo(middle)) + (2 * cell.Max(corner => (corner - middle).Length));
            var near = all.FindAll(one => one.Line.DistanceTo(middle) <= reach);
            var across = all.FindAll(one => spansOneWay && Math.Abs(one.Line.Span.Y) > shell.Sheet.Tolerance
                && Math.Max(one.Line.From.Y, one.Line.To.Y) >= bounds.Low.Y && Math.Min(one.Line.From.Y, one.Line.To.Y) <= bounds.High.Y);
            Spread(cell, size, across, near);
        }

        return all.FindAll(one => one.Areas.Sum() > 0);
    }

    private static void Spread(Vector[] cell, double size, List<Catchment> across, List<Catchment> near)
    {
        // An even number, so that a span is halved exactly.
        int Count(Vector side, Vector opposite) =>
            2 * (int)Math.Clamp(Math.Ceiling(Math.Max(side.Length, opposite.Length) / size / 2), 1, 500);
        var (columns, rows) = (Count(cell[1] - cell[0], cell[2] - cell[^1]), Count(cell[^1] - cell[0], cell[2] - cell[1]));
        var chosen = new List<(Catchment Catchment, double Share)>();
        for (var i = 0; i < columns * rows; i++)
        {
            var (u, v) = (((i % columns) + 0.5) / columns, ((i / columns) + 0.5) / rows);
            var (along, up) =
                (new Segment(cell[1] - cell[0], cell[2] - cell[^1]).At(v), new Segment(cell[^1] - cell[0], cell[2] - cell[1]).At(u));
            var point = Polygon.Between(cell, u, v) with { Z = 0 };
            _ = Choose(across, point, isOneWay: true, chosen) || Choose(near, point, isOneWay: false, chosen);
            foreach (var (catchment, share) in chosen)
            {
                var (part, place) = (along.Cross(up).Length / (columns * rows * chosen.Count), share * (catchment.Areas.Length - 1));
                var step = Math.Min((int)place, catchment.Areas.Length - 2);
                catchment.Areas[step] += part * (step + 1 - place);
                catchment.Areas[step + 1] += part * (place - step);
            }
        }
    }

    private static bool Choose(List<Catchment> candidates, Vector point, bool isOneWay, List<(Catchment, double)> chosen)
    {
        var least = double.MaxValue;
        chosen.Clear();
        foreach (var candidate in candidates)
        {
            var line = candidate.Line;
            var share = isOneWay ? (point.Y - line.From.Y) / line.Span.Y : Math.Clamp(line.ShareOf(point), 0, 1);
            var distance = (line.At(share) - point).Length;
            if (share is >= 0 and <= 1 && distance < least + Tie)
            {
                chosen.RemoveRange(0, distance < least - Tie ? chosen.Count : 0);
                chosen.Add((candidate, share));
                least = Math.Min(least, distance);
            }
        }

        return chosen.Count > 0;
    }
}
