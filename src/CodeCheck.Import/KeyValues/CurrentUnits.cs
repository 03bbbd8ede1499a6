using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The one force and the one length in which a file of CSI's text tables gives every figure. Time is in seconds.</summary>
internal sealed record CurrentUnits(Unit Force, Unit Length)
{
    /// <param name="text">As <c>KN, m, C</c>.</param>
    public static CurrentUnits Parse(string text, SourceLocation where)
    {
        var parts = text.Split(',', StringSplitOptions.TrimEntries);
        var force = parts[0].Equals("Ton", StringComparison.OrdinalIgnoreCase) ? "tonf" : parts[0];
        return parts.Length > 1 && WrittenUnit.For(force, Units.Of("N")) is { } forces
            && WrittenUnit.For(parts[1], Units.Of("m")) is { } lengths
            ? new(forces, lengths)
            : throw new InputException(where, new(
                $"'{Words.Shown(text)}' does not name a force and a length, as 'KN, m, C' does.",
                $"Το «{Words.Shown(text)}» δεν δηλώνει μονάδες δύναμης και μήκους, όπως το «KN, m, C»."));
    }

    /// <summary>A mass is a force over an acceleration.</summary>
    public double Factor(Dimension dimension) =>
        Math.Pow(Force.Factor, dimension.MassTwelfths / 12.0)
        * Math.Pow(Length.Factor, (dimension.LengthTwelfths - dimension.MassTwelfths) / 12.0);

    /// <summary>The file's unit for what <paramref name="measure"/> measures; null if it has none, or the file states none.</summary>
    public static string? Symbol(CurrentUnits? units, string? measure) => (measure, units?.Force.Symbol, units?.Length.Symbol) switch
    {
        ("s" or "rad", _, _) => measure,
        (_, null, _) => null,
        ("m", _, var length) => length,
        ("g", _, var length) => $"{length}/s²",
        ("kN", var force, _) => force,
        ("kN·m", var force, var length) => $"{force}·{length}",
        ("t", var force, var length) => $"{force}·s²/{length}",
        ("t·m²", var force, var length) => $"{force}·{length}·s²",
        _ => null,
    };
}
