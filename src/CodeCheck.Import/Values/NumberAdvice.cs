using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Why a text was not read as a number, and how to write it.</summary>
internal static class NumberAdvice
{
    public static Text NotANumber(NumberReading reading, ReadOnlySpan<char> text)
    {
        var shown = Words.Shown(text);
        if (reading != NumberReading.Ambiguous)
        {
            return text.IsEmpty
                ? new("A number is needed, but the cell is blank.", "Χρειάζεται αριθμός, αλλά το κελί είναι κενό.")
                : UnreadCell.WhyNoNumber(text) ?? new($"'{shown}' is not a number.", $"Το «{shown}» δεν είναι αριθμός.");
        }

        var mark = shown.AsSpan().IndexOfAny('.', ',');
        var (whole, fraction) = mark < 0 ? (shown, shown) : (shown.Remove(mark, 1), shown.Insert(Math.Min(mark + 4, shown.Length), "0"));
        var (en, el) = shown.Contains(',', StringComparison.Ordinal) ? ("comma", "το κόμμα") : ("point", "η τελεία");
        return new(
            $"'{shown}' is ambiguous: the {en} may be a decimal mark or a thousands separator. Write '{whole}' or '{fraction}'.",
            $"Το «{shown}» είναι αμφίσημο: {el} μπορεί να είναι υποδιαστολή ή διαχωριστικό χιλιάδων. Γράψτε «{whole}» ή «{fraction}».");
    }

    /// <summary>The usual unit is only an example. A fraction given a per cent sign would be a hundred times too small.</summary>
    public static Text NoUnit(ReadOnlySpan<char> text, double number, Unit usual)
    {
        var (shown, symbol) = (Words.Shown(text), usual.Symbol);
        var percent = Quantity.Of(number, "%").ToText();
        return symbol == "%" && Math.Abs(number) is > 0 and <= 1
            ? new(
                $"'{shown}' has no unit. If it is a fraction of one, write '{percent.En}'; if it is a percentage, '{shown} %'.",
                $"Το «{shown}» δεν έχει μονάδα. Αν είναι κλάσμα της μονάδας, γράψτε «{percent.El}»· αν είναι ποσοστό, «{shown} %».")
            : new(
                $"'{shown}' has no unit. Write it with its unit, as in '{shown} {symbol}'.",
                $"Το «{shown}» δεν έχει μονάδα. Γράψτε το με τη μονάδα του, π.χ. «{shown} {symbol}».");
    }
}
