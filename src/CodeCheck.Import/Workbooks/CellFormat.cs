using System.Globalization;
using System.Text;

namespace CodeCheck.Import;

/// <summary>What a number format does to the meaning of a stored number, for whoever reads the sheet.</summary>
/// <param name="Unit">The unit that it prints after the number, as in <c>0.0 "MN"</c>.</param>
internal readonly record struct CellFormat(CellFormat.Display Shows, string? Unit = null)
{
    public static readonly CellFormat Plain = new(Display.Number);
    public static readonly CellFormat Date = new(Display.Date);

    public enum Display
    {
        Number,
        Percent,
        Date,
        Thousands,
        Nothing,
    }

    public static CellFormat Of(int id, string? code)
    {
        if (code is null || code.Length > 255)
        {
            var isDate = id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);
            return isDate ? Date : id is 9 or 10 ? new(Display.Percent) : Plain;
        }

        var (pattern, suffix) = FirstSection(code);
        var hasDigits = pattern.Contains('#') || pattern.Contains("0.", StringComparison.Ordinal);
        return pattern switch
        {
            _ when code is ";;" or ";;;" or ";;;@" => new(Display.Nothing),
            _ when pattern.Contains('%') => new(Display.Percent),
            _ when !hasDigits && pattern.AsSpan().ContainsAny("dmyh") => Date,
            [.., ','] => new(Display.Thousands),
            _ => new(Display.Number, suffix.Any(char.IsLetter) && UnitsRow.IsUnit(suffix) ? suffix : null),
        };
    }

    /// <summary>A number as its cell shows it. A date stays a date, so that 1/5 turned into one is never read as 45000.</summary>
    public string Show(double number) => Shows switch
    {
        Display.Percent => (number * 100).ToString("G15", CultureInfo.InvariantCulture) + " %",
        Display.Date when number is >= 0 and < 2_000_000 =>
            DateTime.FromOADate(number).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        Display.Date or Display.Thousands or Display.Nothing when number != 0 => UnreadCell.Disguised,
        _ => number.ToString("R", CultureInfo.InvariantCulture) + (Unit is null ? "" : $" {Unit}"),
    };

    // What is quoted or escaped is shown as it stands. Brackets hold a colour or a condition, but for the hours of [h].
    private static (string Pattern, string Suffix) FirstSection(string code)
    {
        var (pattern, suffix) = (new StringBuilder(), new StringBuilder());
        for (var i = 0; i < code.Length && code[i] != ';'; i++)
        {
            switch (code[i])
            {
                case '"' or '[':
                    var close = code.IndexOf(code[i] == '"' ? '"' : ']', i + 1) is >= 0 and var found ? found : code.Length;
                    var within = code[(i + 1)..close];
                    suffix.Append(code[i] == '"' ? within : "");
                    pattern.Append(code[i] == '[' && within is "h" or "hh" or "m" or "mm" ? within : "");
                    i = close;
                    break;
                case '\\' when i + 1 < code.Length:
                    suffix.Append(code[++i]);
                    break;
                case '_' or '*':
                    i++;
                    break;
                case ' ' or '/' or '²' or '³' or '·':
                    suffix.Append(code[i]);
                    break;
                default:
                    pattern.Append(char.ToLowerInvariant(code[i]));
                    suffix.Clear();
                    break;
            }
        }

        return (pattern.ToString(), suffix.ToString().Trim());
    }
}
