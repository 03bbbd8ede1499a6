namespace CodeCheck.Analysis;

internal static class Extensions
{
    /// <param name="freedom">Counted from 0.</param>
    public static bool Has(this Freedoms freedoms, int freedom) => ((int)freedoms & (1 << freedom)) != 0;

    public static Six ToGlobal(this Axes axes, Six local) => new(axes.ToGlobal(local.Translation), axes.ToGlobal(local.Rotation));

    public static Six ToLocal(this Axes axes, Six global) => new(axes.ToLocal(global.Translation), axes.ToLocal(global.Rotation));

    /// <summary>Some files give a material's weight or its mass alone.</summary>
    public static double MassDensity(this Material material) => material.Density ?? (material.UnitWeight / Units.StandardGravity) ?? 0;

    public static double WeightDensity(this Material material) => material.UnitWeight ?? (material.Density * Units.StandardGravity) ?? 0;

    /// <summary>Within a degree of the vertical.</summary>
    public static bool IsWall(this Shell shell) => Math.Abs(shell.AreaVector.Direction.Z) < 0.0175;

    /// <summary>Within 20° of the vertical.</summary>
    public static bool IsColumn(this FrameMember frame) => frame.Axes.One.PlanLength < 0.342;

    public static List<TItem> At<TKey, TItem>(this Dictionary<TKey, List<TItem>> lists, TKey key)
        where TKey : notnull => lists.TryGetValue(key, out var list) ? list : lists[key] = [];
}
