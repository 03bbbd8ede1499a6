namespace CodeCheck.Analysis;

internal readonly record struct Extremes(Six Max, Six Min)
{
    public static Extremes Around(Six size) => new(size, -size);

    public Six Size => Each(Max, -Min, Math.Max);

    public static Six Each(Six a, Six b, Func<double, double, double> join) =>
        new(new(join(a[0], b[0]), join(a[1], b[1]), join(a[2], b[2])), new(join(a[3], b[3]), join(a[4], b[4]), join(a[5], b[5])));

    public Extremes Scaled(double factor) => factor < 0 ? new(Min * factor, Max * factor) : new(Max * factor, Min * factor);
}

/// <summary>How a case's figures follow from those of the states, or of the cases before it.</summary>
internal abstract class Recipe
{
    /// <summary>Its largest and its smallest figures differ.</summary>
    public abstract bool HasBounds { get; }

    public abstract Extremes Apply(Six[] states, Extremes[] earlier);
}

internal sealed class StaticRecipe(Factored<int>[] parts) : Recipe
{
    public override bool HasBounds => false;

    public override Extremes Apply(Six[] states, Extremes[] earlier)
    {
        var sum = default(Six);
        foreach (var (state, factor) in parts)
        {
            sum += states[state] * factor;
        }

        return new(sum, sum);
    }
}

internal sealed class CombinationRecipe(CombinationKind kind, Factored<int>[] parts, bool hasBoundedPart) : Recipe
{
    public override bool HasBounds => hasBoundedPart || kind != CombinationKind.Add;

    public override Extremes Apply(Six[] states, Extremes[] earlier)
    {
        var all = kind == CombinationKind.Envelope ? earlier[parts[0].Item].Scaled(parts[0].Factor) : default;
        foreach (var (number, factor) in parts)
        {
            var part = earlier[number].Scaled(factor);
            all = kind switch
            {
                CombinationKind.Add => new(all.Max + part.Max, all.Min + part.Min),
                CombinationKind.Envelope => new(Extremes.Each(all.Max, part.Max, Math.Max), Extremes.Each(all.Min, part.Min, Math.Min)),
                CombinationKind.Absolute => Extremes.Around(all.Max + part.Size),
                CombinationKind.Srss => Extremes.Around(Extremes.Each(all.Max, part.Size, double.Hypot)),
                _ => new(all.Max + Extremes.Each(part.Max, default, Math.Max), all.Min + Extremes.Each(part.Min, default, Math.Min)),
            };
        }

        return all;
    }
}
