using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>What a shell is in a building.</summary>
internal static class Panels
{
    public static bool IsLevel(Shell shell) => shell.AreaVector.Direction.PlanLength < 0.05;

    public static bool IsUpright(Shell shell) => Math.Abs(shell.AreaVector.Direction.Z) < 0.1;

    public static bool IsConcrete(Shell shell) => shell.Section is { Material.Kind: MaterialKind.Concrete, Thickness: not null };

    public static double Top(Shell shell) => shell.Corners.Max(corner => corner.Position.Z);

    public static bool Covers(Shell shell, Vector point)
    {
        var outline = shell.Outline();
        return Outlines.Encloses(outline, point) || outline.Edges().Any(edge => Plan.Distance(point, edge.From, edge.To) <= Skeleton.Tolerance);
    }

    /// <summary>The stretches in which a level plane cuts an upright shell.</summary>
    public static IEnumerable<(Vector From, Vector To)> CutAt(Shell shell, double z)
    {
        var along = shell.AreaVector.Cross(Vector.UnitZ);
        return shell.Outline().Edges().Where(edge => edge.From.Z > z != edge.To.Z > z)
            .Select(edge => Plan.Flat(edge.From + ((edge.To - edge.From) * ((z - edge.From.Z) / (edge.To.Z - edge.From.Z)))))
            .OrderBy(along.Dot).Chunk(2).Select(pair => (pair[0], pair[^1]));
    }
}
