namespace CodeCheck.Import;

/// <summary>Tells from a text file's first lines what parts its cells.</summary>
internal static class Separators
{
    // A title or a note may hold any mark, so the lines with figures decide. The comma comes last: it may be decimal.
    public static char Find(List<string> lines)
    {
        if (lines is [['s', 'e', 'p', '=', var declared], ..])
        {
            return declared;
        }

        var filled = lines.Select(line => WithoutQuoted(line).Trim(' ')).Where(line => line.AsSpan().Trim("\t;,").Length > 0 && line[0] != '#').ToList();
        foreach (var separator in ";\t|")
        {
            var (with, commasOnly) = (0, 0);
            foreach (var line in filled)
            {
                var cells = separator == '\t' && !line.Contains(',', StringComparison.Ordinal) ? line : line.TrimStart('\t');
                var has = cells.Contains(separator, StringComparison.Ordinal);
                with += has ? 1 : 0;
                commasOnly += !has && line.Contains(',', StringComparison.Ordinal) ? 1 : 0;
            }

            if (with > commasOnly && (with > 1 || filled.Count == 1))
            {
                return separator;
            }
        }

        if (IsSpaced(filled))
        {
            return ' ';
        }

        // A comma can only be decimal under a heading of one cell, or where two whole numbers would be written otherwise.
        var first = filled.FindIndex(IsWholeCell);
        var isOneColumn = first >= 0 && filled.Skip(first).All(IsWholeCell) && (first == 0 || !filled[first - 1].Contains(',', StringComparison.Ordinal))
            && ((first > 0 && filled[first - 1] is [.., ']' or ')']) || filled.Skip(first).Any(IsPlainlyOneNumber));
        return isOneColumn ? ';' : ',';
    }

    private static bool IsSpaced(List<string> lines)
    {
        var figures = lines.Count(line => char.IsAsciiDigit(line[^1]));
        bool AreMost(int count) => count > 0 && 2 * count >= figures;
        if (AreMost(lines.Count(IsNumbers)))
        {
            return true;
        }

        // Rows that start with a name might be one column of names, unless they are padded or their heading has several words.
        var first = lines.FindIndex(IsNamedNumbers);
        var hasHeading = first > 0 && WordsOf(lines[first - 1]).Length > 1 && !lines.Skip(first - 1).Any(line => line.Contains(','));
        return AreMost(lines.Count(line => IsNamedNumbers(line) && (hasHeading || line.Contains("  ", StringComparison.Ordinal))));
    }

    private static bool IsNumbers(string line) => WordsOf(line) is var words
        && (words.Length > 1 || words.Any(AreTouching)) && words.All(word => IsWholeCell(word) || AreTouching(word));

    private static bool IsNamedNumbers(string line) => WordsOf(line) is [_, .., var last] words
        && IsWholeCell(last) && words.All(word => !word.Contains(',') || IsWholeCell(word));

    /// <summary>Several numbers with no space between them, as fixed columns leave them.</summary>
    public static bool AreTouching(string word) =>
        word.Length > "31.12.2000".Length && word.Count('.') > 1 && word.All("0123456789.+-Ee".Contains) && !IsWholeCell(word);

    private static string[] WordsOf(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsPlainlyOneNumber(string line) =>
        !line.Contains('.', StringComparison.Ordinal) && line.Split(',') is ["-0", _] or [_, ['0', >= '0' and <= '9', ..]];

    private static bool IsWholeCell(string cell) =>
        cell[^1] != ',' && cell[0] != ',' && WrittenNumber.Read(cell, DecimalMarks.Point, out _, out var rest) != NumberReading.NotANumber && rest.IsEmpty;

    private static string WithoutQuoted(string line) =>
        line.Contains('"', StringComparison.Ordinal) ? string.Join('q', line.Split('"').Where((_, index) => index % 2 == 0)) : line;
}
