using CodeCheck.Model;

namespace CodeCheck.Import.Etabs;

/// <summary>Cuts lines into words. Words outside quotes are put in capitals.</summary>
internal sealed class Splitter
{
    private readonly List<string> words = [];
    private readonly List<Mark> marks = [];

    // Most words recur on thousands of lines, and are then held once.
    private readonly string?[] recent = new string?[1 << 12];
    private long total;

    public static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> line) =>
        line.IndexOfAny(' ', '\t', '"') is >= 0 and var end ? line[..end] : line;

    public Statement Split(ReadOnlySpan<char> line, SourceLocation source)
    {
        words.Clear();
        marks.Clear();
        for (; !line.IsEmpty && line[0] != '$'; line = line.TrimStart())
        {
            line = line[(line[0] == '"' ? TakeQuoted(line, source) : TakeBare(line))..];
        }

        total += words.Count;
        return total <= Limits.ModelWords
            ? new([.. words], [.. marks], source)
            : throw Limits.Passed(source, Limits.ModelWords, new("words in a model", "λέξεις ανά προσομοίωμα"));
    }

    private int TakeBare(ReadOnlySpan<char> line)
    {
        var word = FirstWord(line);
        var isKey = char.IsLetter(word[0]);
        words.Add(isKey ? Held(word).ToUpperInvariant() : Held(word));
        marks.Add(isKey ? Mark.UnreadKey : Mark.Value);
        return word.Length;
    }

    // A quote within a name, as in 9" slab, is doubled.
    private int TakeQuoted(ReadOnlySpan<char> line, SourceLocation source)
    {
        var end = 1;
        while (end < line.Length && (line[end] != '"' || line[end..] is ['"', '"', ..]))
        {
            end += line[end] == '"' ? 2 : 1;
        }

        if (end == line.Length && words is not [.., "NOTES"])
        {
            throw Errors.OpenQuote(source);
        }

        words.Add(Held(line[1..end]).Replace("\"\"", "\"", StringComparison.Ordinal));
        marks.Add(Mark.Value);
        return Math.Min(end + 1, line.Length);
    }

    private string Held(ReadOnlySpan<char> word)
    {
        ref var held = ref recent[string.GetHashCode(word) & (recent.Length - 1)];
        return held is not null && word.SequenceEqual(held) ? held : held = word.ToString();
    }
}
