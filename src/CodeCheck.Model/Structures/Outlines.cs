namespace CodeCheck.Structures;

/// <summary>The corners of a shell, or of a part of one, in order round it.</summary>
internal static class Outlines
{
    public static Vector[] Outline(this Shell shell) => [.. shell.Corners.Select(corner => corner.Position)];

    /// <summary>Each item with the next, and the last with the first.</summary>
    public static IEnumerable<(T From, T To)> Edges<T>(this IReadOnlyList<T> ring) =>
        ring.Select((item, i) => (item, ring[(i + 1) % ring.Count]));

    public static Vector Middle(IReadOnlyList<Vector> corners) => corners.Aggregate((sum, corner) => sum + corner) / corners.Count;

    /// <summary>Seen along z.</summary>
    public static bool Encloses(Vector[] corners, Vector point)
    {
        var isInside = false;
        for (int i = 0, j = corners.Length - 1; i < corners.Length; j = i++)
        {
            var (a, b) = (corners[j], corners[i]);
            isInside ^= a.Y > point.Y != b.Y > point.Y && point.X < a.X + ((point.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X));
        }

        return isInside;
    }
}
