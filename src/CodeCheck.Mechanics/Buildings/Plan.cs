using System.Runtime.CompilerServices;
using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>The building's own x and y, which follow its members where its grid is turned.</summary>
/// <param name="Angle">From the model's x, within 45° either way.</param>
internal readonly record struct Plan(double Angle)
{
    public const double Degree = Math.PI / 180;

    public Vector X => new(Math.Cos(Angle), Math.Sin(Angle), 0);

    public Vector Y => new(-Math.Sin(Angle), Math.Cos(Angle), 0);

    /// <summary>The axes that most of these spans follow. The model's own are kept unless another pair has twice their length.</summary>
    public static Plan Following(IEnumerable<Vector> spans)
    {
        static double Folded(Vector span) => Math.IEEERemainder(Math.Atan2(span.Y, span.X), 90 * Degree);
        var bins = spans.Where(span => span.PlanLength > 0).GroupBy(span => (Math.Round(Folded(span) / Degree) + 90) % 90)
            .Select(bin => (bin.Key, Length: bin.Sum(span => span.PlanLength), Angle: Folded(bin.MaxBy(span => span.PlanLength)))).ToList();
        var best = bins.OrderByDescending(bin => bin.Length).ThenBy(bin => bin.Key).FirstOrDefault();
        return new(best.Length > 2 * bins.Find(bin => bin.Key == 0).Length ? best.Angle : 0);
    }

    public static Vector Flat(Vector point) => point with { Z = 0 };

    /// <summary>How far along a line the nearest point lies in plan, as a share of its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Share(Vector point, Vector from, Vector to)
    {
        var (x, y) = (to.X - from.X, to.Y - from.Y);
        return x == 0 && y == 0 ? 0 : Math.Clamp((((point.X - from.X) * x) + ((point.Y - from.Y) * y)) / ((x * x) + (y * y)), 0, 1);
    }

    // Every point of a slab is held against every beam near it, before the runtime would think of optimising.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Distance(Vector point, Vector from, Vector to) => (from + ((to - from) * Share(point, from, to)) - point).PlanLength;

    public Vector Of(Vector global) => new(global.Dot(X), global.Dot(Y), global.Z);

    public bool IsAlongX(Vector direction) => Math.Abs(direction.Dot(X)) >= Math.Abs(direction.Dot(Y)) - 1e-9;

    public bool IsSkew(Vector direction) =>
        Math.Abs(Math.IEEERemainder(Math.Atan2(direction.Y, direction.X) - Angle, 90 * Degree)) > 10 * Degree;
}
