using System.Text;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads units as people and programs write them: <c>kNm</c>, <c>KN-m</c>, <c>mm/sec2</c>, <c>Μpa</c>.</summary>
internal static class WrittenUnit
{
    /// <summary>A fraction of one, said in so many words. A field of percentages takes it, but not a bare number.</summary>
    public static readonly Unit Ratio = new("-", 1, Dimension.None, UnitKind.Percent);

    private const int Longest = 30;

    // Each entry is a symbol and its other spellings.
    private const string Spellings =
        "m μ meter meters metre metres|cm εκ|mm χιλ|km|kg|t ton tons tonne tonnes tn τόνοι|s sec secs second seconds δευτ|" +
        "h hr hour hours|yr yrs year years έτη χρόνια|Hz|g|N newton newtons|kN|MN|kgf|kp|tf|tonf|Pa|kPa|MPa|GPa|rad radian radians|mrad|" +
        "deg ° º degree degrees μοίρες|% percent|‰|in inch inches|ft feet|mi|lb lbs|lbf|kip kips|psi|ksi|psf|ksf|cm/s² gal|" +
        "kN·m kNm|N·m Nm|N·mm Nmm|kN·mm kNmm|kN·cm kNcm|MN·m MNm|t·m tm|tf·m tfm|kgf·m kgfm|kgf·cm kgfcm|kp·m kpm|kp·cm kpcm|" +
        "kip·in kipin|kip·ft kipft|kN·s kNs|N·s Ns|kg·m kgm";

    /// <summary>The reading of <paramref name="text"/> that suits a field whose unit is <paramref name="wanted"/>.</summary>
    public static Unit? For(string text, Unit wanted)
    {
        foreach (var unit in Readings(text))
        {
            // A pure number may be given in per cent. Nothing else crosses between ratios, angles and percentages.
            if (unit.Dimension == wanted.Dimension && (unit.Kind == wanted.Kind || unit.Dimension != Dimension.None || (wanted.Kind, unit.Kind) is (UnitKind.Plain, UnitKind.Percent)))
            {
                return unit;
            }
        }

        return null;
    }

    /// <summary>What the text may stand for, the most literal reading first.</summary>
    public static IEnumerable<Unit> Readings(string text)
    {
        text = text.Trim();
        if (text.Length > Longest)
        {
            yield break;
        }

        if (text is "-" or "–" or "1" || text.Equals("unitless", StringComparison.OrdinalIgnoreCase) || text.Equals("ratio", StringComparison.OrdinalIgnoreCase))
        {
            yield return Ratio;
        }
        else if ((Units.Parse(text) ?? Respell(text, massAsForce: false)) is { } unit)
        {
            yield return unit;

            // In t/m² and kg/cm² engineers mean a force. A lone t or kg for a force is more likely a mistake.
            if (unit.Symbol is not ("t" or "kg") && Respell(text, massAsForce: true) is { } force)
            {
                yield return force;
            }
        }
    }

    private static Unit? Respell(string text, bool massAsForce)
    {
        var parts = text.Replace("**", "^", StringComparison.Ordinal).Split('/');
        var spelt = new StringBuilder();
        for (var i = 0; i < parts.Length; i++)
        {
            var terms = parts[i].Split([' ', '\u00A0', '-', '.', '*', '·', '⋅', '∙', '•', '×', '\u0387', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
            spelt.Append(i == 0 ? "" : "/");
            for (var j = 0; j < terms.Length; j++)
            {
                var name = terms[j].TrimEnd([.. "0123456789^²³⁴"]);
                var symbol = name.Length == 0 ? "" : name is "mN" or "mPa" or "μm" ? null : Lookup.Symbols.GetValueOrDefault(Words.Fold(name));
                if (symbol is null)
                {
                    return null;
                }

                var asForce = symbol switch { "t" or "kg" or "lb" => symbol + "f", "t·m" => "tf·m", "kg·m" => "kgf·m", _ => symbol };
                spelt.Append(j == 0 ? "" : "·").Append(massAsForce ? asForce : symbol).Append(terms[j].AsSpan(name.Length));
            }
        }

        return spelt.Length == 0 ? null : Units.Parse(spelt.ToString());
    }

    // A class of its own, so that files with standard units never build it.
    private static class Lookup
    {
        public static readonly Dictionary<string, string> Symbols = Spellings.Split('|')
            .Select(entry => entry.Split(' '))
            .SelectMany(names => names.Select(name => (Spelling: Words.Fold(name), Symbol: names[0])))
            .DistinctBy(pair => pair.Spelling)
            .ToDictionary(pair => pair.Spelling, pair => pair.Symbol);
    }
}
