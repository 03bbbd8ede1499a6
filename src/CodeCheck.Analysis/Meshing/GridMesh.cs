namespace CodeCheck.Analysis;

/// <summary>Cuts a quadrilateral into rows and columns.</summary>
internal static class GridMesh
{
    /// <summary>Null where the shell is no quadrilateral, or holds a line that no row or column can follow.</summary>
    public static List<Vector[]>? Of(Sheet sheet, double size, (int First, int Last) divisions)
    {
        var corners = sheet.Outline;
        if (corners.Length != 4 || !Polygon.IsConvex(corners))
        {
            return null;
        }

        var (first, last) = (corners[1] - corners[0], corners[3] - corners[0]);
        var isParallelogram = (corners[0] + first + last - corners[2]).Length <= sheet.Tolerance;
        bool Follows(Segment line, Vector side) => line.Span.Cross(side.Direction).Length <= sheet.Tolerance;
        if (isParallelogram
            ? !sheet.Lines.TrueForAll(line => Follows(line, first) || Follows(line, last))
            : sheet.Lines.Count + sheet.Points.Count > 0)
        {
            return null;
        }

        List<Vector> needed = [.. sheet.Points, .. sheet.Lines.SelectMany(line => new[] { line.From, line.To })];
        var wished = isParallelogram ? sheet.EdgePoints : [];
        List<double> Cuts(Vector side, Vector opposite, Vector across, int count)
        {
            double Share(Vector point) => (point - corners[0]).Cross(across).Z / side.Cross(across).Z;
            var length = Math.Max(side.Length, opposite.Length);
            SizeLimits.CheckNodes(Math.Max(count, length / size), sheet.Shell.Source);
            var even = Enumerable.Range(1, count - 1).Select(i => (double)i / count);
            return Shares([.. needed.Select(Share), .. even], wished.Select(Share), sheet.Tolerance / length, size / length);
        }

        var columns = Cuts(first, corners[2] - corners[3], last, divisions.First);
        var rows = Cuts(last, corners[2] - corners[1], first, divisions.Last);
        SizeLimits.CheckNodes((double)columns.Count * rows.Count, sheet.Shell.Source);
        Vector At(int column, int row) => Polygon.Between(corners, columns[column], rows[row]);
        return [.. Enumerable.Range(1, rows.Count - 1).SelectMany(row => Enumerable.Range(1, columns.Count - 1)
            .Select(column => new[] { At(column - 1, row - 1), At(column, row - 1), At(column, row), At(column - 1, row) }))];
    }

    // A joint on an edge gets a cut of its own unless that would leave a sliver.
    private static List<double> Shares(IEnumerable<double> needed, IEnumerable<double> wished, double tolerance, double size)
    {
        List<double> cuts = [0, 1];
        void Add(double share, double clearance)
        {
            var place = cuts.BinarySearch(share);
            if (~place > 0 && ~place < cuts.Count && Math.Min(share - cuts[~place - 1], cuts[~place] - share) > clearance)
            {
                cuts.Insert(~place, share);
            }
        }

        needed.ToList().ForEach(share => Add(share, tolerance));
        wished.ToList().ForEach(share => Add(share, Math.Max(tolerance, size / 5)));
        return [0, .. cuts.Zip(cuts.Skip(1)).SelectMany(gap =>
        {
            var count = (int)Math.Max(1, Math.Ceiling((gap.Second - gap.First - tolerance) / size));
            return Enumerable.Range(1, count).Select(i => double.Lerp(gap.First, gap.Second, (double)i / count));
        })];
    }
}
