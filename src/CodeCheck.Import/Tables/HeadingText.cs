using System.Text.RegularExpressions;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Finds the names in a heading that is one piece of text, and the unit in a name.</summary>
internal static partial class HeadingText
{
    private const int LongestName = 200;

    /// <summary>The heading parted into so many names, if some usual way of parting it gives that many.</summary>
    public static string[]? Parts(string heading, int count) => heading.Length > count * LongestName ? null
        : new[] { Marks(), WideGaps(), SpacesBeforeNames(), SpacesAfterUnits() }
            .Select(gap => gap.Split(heading.Trim()).Select(part => part.Trim()).Where(part => part.Length > 0).ToArray())
            .FirstOrDefault(parts => parts.Length == count);

    /// <summary>
    /// A unit of the wanted kind in brackets anywhere in the name, or at its end: <c>Force (kN) total</c>, <c>disp_mm</c>,
    /// <c>acc, g</c>. Without brackets or a comma it must not look like a symbol, as the N of <c>Axial N</c> does.
    /// </summary>
    public static string? UnitWithin(string name, Unit wanted)
    {
        if (name.Length > LongestName)
        {
            return null;
        }

        var marked = MarkedUnit().Matches(name).Select(match => match.Groups["unit"].Value.Trim());
        var ends = Enumerable.Range(1, Math.Max(0, name.Length - 1))
            .Where(start => name[start - 1] is ' ' or '_' or '/' or '-' or ':' || name[start] == '%');

        // The longest ending that is a unit decides, so that kN/m is not taken for m.
        var bare = ends.Select(start => name[start..].Replace('_', '/')).Where(text => WrittenUnit.Readings(text).Any()).Take(1);
        return marked.Where(text => text is not ("1" or "M" or "T" or "H" or "S")).Concat(bare.Where(text => !MayBeSymbol(text, name)))
            .FirstOrDefault(text => WrittenUnit.For(text, wanted) is not null);
    }

    /// <summary>Something in brackets, or a word that reads as a unit, which may be a unit that was not taken for one.</summary>
    public static bool MayStateUnit(string name, Unit wanted) => name.Length <= LongestName && (name.AsSpan().ContainsAny("([{（")
        || (name.Split(' ', '_', '/') is [_, .., var last] && (WrittenUnit.For(last, wanted) is not null || last is "t" or "daN"))
        || name.Split(' ', '_', ':', ',', '-').SkipLast(1).Any(word => IsOtherUnit(word, name, wanted)));

    /// <summary>The text is, or ends in, milliseconds: <c>Time (ms)</c>, <c>t_msec</c>.</summary>
    public static bool StatesMilliseconds(string name) => name.Length <= LongestName && Milliseconds().IsMatch(name);

    /// <summary>The name says that the values are scaled, as in <c>Moment (x10^3)</c>.</summary>
    public static bool StatesScale(string name) => name.Length <= LongestName && Scale().IsMatch(name);

    /// <summary>The line is an entry of a header, as <c>Peak (g): 0.13</c>, whose unit is not that of the values below it.</summary>
    public static bool StatesValue(GridRow row) => string.Join(' ', row.Filled) is { Length: <= LongestName } line && Entry().IsMatch(line);

    private static bool IsOtherUnit(string word, string name, Unit wanted) => word.Length > 0 && !MayBeSymbol(word, name)
        && (WrittenUnit.For(word, wanted) is { } unit ? Math.Abs((unit.Factor / wanted.Factor) - 1) > 1e-9 : word is "daN");

    private static bool MayBeSymbol(string text, string name) => text is not "%" && (text.Length == 1 || text is "in" or "ratio" or "RATIO"
        || (text.Length == 2 && !text.Any(char.IsLower) && text is not ("KN" or "MN" or "MM" or "TF"))
        || text is [_, >= '0' and <= '9'] || (text is "cm" && Words.Fold(name) is "XCM" or "YCM"));

    [GeneratedRegex(@"^[^:=]+(?::|\s=)\s+[-+]?[\d.,]+(?:[eE][-+]?\d+)?(?: \S+)?$")]
    private static partial Regex Entry();

    [GeneratedRegex(@"(?:^|[\s_,/:\[(-])(?:ms|msecs?|millisec(?:ond)?s?)[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Milliseconds();

    [GeneratedRegex(@"[,;\t|]")]
    private static partial Regex Marks();

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex WideGaps();

    [GeneratedRegex(@"\s+(?![\s\[(])")]
    private static partial Regex SpacesBeforeNames();

    [GeneratedRegex(@"(?<=[\])])\s+")]
    private static partial Regex SpacesAfterUnits();

    [GeneratedRegex(@"[\[({<](?:in |σε )?(?<unit>[^\[\](){}<>]+)[\])}>]|(?:,| in | σε )(?<unit>[^,]+)$")]
    private static partial Regex MarkedUnit();

    [GeneratedRegex(
        @"\b(?:thousands?|millions?|χιλιάδες|εκατομμύρια)\b|/10{2,}\b|\('000|"
        + @"(?:^|[\s\[(,])(?:[x×*·/]\s*10(?:0+\b|\^|[²³⁴⁶⁻]|E|-\d)|10(?:\^|[²³⁴⁶⁻])|[x×*]\s*1(?:\.0)?E)|[\[(]10{2,}\s",
        RegexOptions.IgnoreCase)]
    private static partial Regex Scale();
}
