namespace CodeCheck.Import;

/// <summary>Walks the pairs of one line, such as <c>Frame=1   "Load Type"="Load pattern" _</c>.</summary>
internal ref struct KeyValuePairs(ReadOnlySpan<char> line)
{
    private ReadOnlySpan<char> rest = Continues(line) ? line.TrimEnd()[..^1] : line;

    public ReadOnlySpan<char> Key { get; private set; }

    public ReadOnlySpan<char> Value { get; private set; }

    /// <summary>Something in the line was no pair.</summary>
    public bool IsBroken { get; private set; }

    /// <summary>The record goes on in the next line.</summary>
    public static bool Continues(ReadOnlySpan<char> line) => line.TrimEnd() is [.., ' ' or '\t', '_'];

    public bool Next()
    {
        while (!(rest = rest.TrimStart()).IsEmpty)
        {
            var end = rest[0] == '"' ? rest[1..].IndexOf('"') + 2 : rest.IndexOfAny('=', ' ', '\t');
            if (end > 0 && rest[end..] is ['=', ..] && rest[..end].Trim('"') is { IsEmpty: false } key)
            {
                Key = key;
                rest = rest[(end + 1)..];
                Value = TakeValue();
                return true;
            }

            // Notes are free text, and may hold quotation marks of their own.
            IsBroken |= Key is not "Notes";
            rest = rest[EndOfWord(rest)..];
        }

        return false;
    }

    private static int EndOfWord(ReadOnlySpan<char> text) => text.IndexOfAny(' ', '\t') is >= 0 and var end ? end : text.Length;

    private ReadOnlySpan<char> TakeValue()
    {
        if (rest is ['"', .. var quoted])
        {
            // A name may hold an inch mark, so only a quotation mark that ends a word closes it.
            for (var i = 0; i < quoted.Length; i++)
            {
                if (quoted[i..] is ['"'] or ['"', ' ' or '\t', ..] && quoted[(i + 1)..].TrimStart() is var after && StartsPair(after))
                {
                    rest = after;
                    return quoted[..i];
                }
            }

            IsBroken |= Key is not "Notes";
            rest = [];
            return quoted;
        }

        var text = rest.TrimStart();
        if (text.Length < rest.Length && StartsPair(text))
        {
            return [];
        }

        rest = text[EndOfWord(text)..];
        return text[..^rest.Length];
    }

    private static bool StartsPair(ReadOnlySpan<char> text) => text is [] or ['"', ..] || text[..EndOfWord(text)].Contains('=');
}
