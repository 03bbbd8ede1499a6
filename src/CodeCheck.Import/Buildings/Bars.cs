using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Model;

namespace CodeCheck.Import;

internal readonly record struct BarSet(int Count, double Diameter);

/// <summary>Reinforcing bars as programs and drawings give them: by area, or as 3Ø16+1Ø14 and 2Ø8/100.</summary>
internal static partial class Bars
{
    private const double Millimetre = 1e-3, Inch = 0.0254, Rounding = 0.015, LeastSpacingInMillimetres = 40;
    private const string One = @"(?<count>[0-9]{1,3})Σ?(?<mark>[ØΦ⌀∅DFHTY#])(?<size>[0-9]{1,2}([.,][0-9]{1,3})?)";

    // ASTM A615: number, diameter in inches, and area in square inches.
    private static readonly (int Number, double Diameter, double Area)[] UnitedStates =
    [
        (2, 0.25, 0.05), (3, 0.375, 0.11), (4, 0.5, 0.2), (5, 0.625, 0.31), (6, 0.75, 0.44), (7, 0.875, 0.6), (8, 1, 0.79),
        (9, 1.128, 1), (10, 1.27, 1.27), (11, 1.41, 1.56), (14, 1.693, 2.25), (18, 2.257, 4),
    ];

    private static readonly int[] Metric = [5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40, 50];

    private static IEnumerable<(double Diameter, double Area)> Stock => Metric.Select(size => (size * Millimetre, AreaOf(size * Millimetre)))
        .Concat(UnitedStates.Select(bar => (bar.Diameter * Inch, bar.Area * Inch * Inch)));

    /// <summary>Of the stock bar that has the area, or else of a round bar that has it.</summary>
    public static double? Diameter(double? area) => area is not { } known ? null
        : Stock.MinBy(bar => Math.Abs(bar.Area - known)) is var nearest && Math.Abs(nearest.Area - known) <= Rounding * known
            ? nearest.Diameter
        : Math.Sqrt(4 * known / Math.PI);

    /// <summary>The equal stock bars that make up an area, where only one such set does.</summary>
    public static BarSet? Making(double? area)
    {
        const double Thinnest = 0.0115, Closeness = 0.002;
        var sets = Stock.Where(bar => bar.Diameter > Thinnest).SelectMany(bar => Enumerable.Range(2, 7)
            .Where(count => Math.Abs((count * bar.Area) - (area ?? 0)) <= Closeness * area).Select(count => new BarSet(count, bar.Diameter)));
        return sets.ToList() is [var only] ? only : null;
    }

    /// <summary>The bars of one face, and those added to them.</summary>
    public static (BarSet Main, BarSet? Added) Face(string text, SourceLocation where)
    {
        var sets = Tidy(text).Split('+', 3).Select(part => Set(FacePattern().Match(part))).ToList();
        return sets.Count <= 2 && sets.TrueForAll(set => set is not null)
            ? (sets[0]!.Value, sets.ElementAtOrDefault(1))
            : throw new InputException(where, new(
            $"'{Words.Shown(text)}' is not a set of bars. Write one or two sizes, as in 3Ø16+1Ø14 or 4#6.",
            $"Το «{Words.Shown(text)}» δεν είναι οπλισμός. Γράψτε μία ή δύο διαμέτρους, π.χ. 3Ø16+1Ø14."));
    }

    public static (BarSet Legs, double Spacing) Hoops(string text, SourceLocation where)
    {
        var match = HoopPattern().Match(Tidy(text));
        var legs = Set(match) ?? throw new InputException(where, new(
            $"'{Words.Shown(text)}' is not a set of hoops. Write legs, diameter and spacing, as in 2Ø8/100.",
            $"Το «{Words.Shown(text)}» δεν είναι συνδετήρες. Γράψτε σκέλη, διάμετρο και απόσταση, π.χ. 2Ø8/100."));
        var spacing = Number(match.Groups["spacing"].Value);
        return (legs, match.Groups["unit"].Value switch
        {
            "CM" => spacing * 10 * Millimetre,
            "IN" => spacing * Inch,
            "" when spacing <= LeastSpacingInMillimetres => throw new InputException(where, new(
                $"The spacing in '{Words.Shown(text)}' is too small for millimetres. Add its unit: mm, cm or in.",
                $"Η απόσταση στο «{Words.Shown(text)}» είναι πολύ μικρή για χιλιοστά. Προσθέστε τη μονάδα της: mm ή cm.")),
            _ => spacing * Millimetre,
        });
    }

    private static double AreaOf(double diameter) => Math.PI * diameter * diameter / 4;

    private static string Tidy(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    private static double Number(string text) => double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static BarSet? Set(Match match)
    {
        var size = match.Success ? Number(match.Groups["size"].Value) : 0;
        var diameter = match.Groups["mark"].Value == "#"
            ? Array.Find(UnitedStates, bar => bar.Number == size).Diameter * Inch
            : size * Millimetre;
        return diameter > 0 ? new((int)Number(match.Groups["count"].Value), diameter) : null;
    }

    [GeneratedRegex($"^{One}$")]
    private static partial Regex FacePattern();

    [GeneratedRegex($"^{One}[/@](?<spacing>[0-9]{{1,4}}([.,][0-9]{{1,2}})?)(?<unit>MM|CM|IN)?$")]
    private static partial Regex HoopPattern();
}
