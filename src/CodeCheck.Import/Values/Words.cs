using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Compares words as people type them: in any letter case, with any spacing, and with Greek letters for Latin ones.</summary>
internal static class Words
{
    private const int LongestShown = 60;
    private const string Accented = "ΆΈΉΊΌΎΏΪΫΐΰς";
    private const string Unaccented = "ΑΕΗΙΟΥΩΙΥΙΥΣ";
    private const string Greek = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
    private const string Latin = "ABEZHIKMNOPTYX";

    /// <summary>The form in which two spellings of a key or a choice are equal.</summary>
    public static string Fold(ReadOnlySpan<char> word) => Fold(word, dropSeparators: true);

    /// <summary>As <see cref="Fold(ReadOnlySpan{char})"/>, but an id keeps its signs: +X is not -X.</summary>
    public static string FoldId(ReadOnlySpan<char> id) => Fold(id, dropSeparators: false);

    public static bool Same(ReadOnlySpan<char> a, ReadOnlySpan<char> b) => Fold(a) == Fold(b);

    /// <summary>A Greek word, and not only a symbol such as Δ or μ.</summary>
    public static bool HasGreek(ReadOnlySpan<char> text)
    {
        var run = 0;
        for (var i = 0; i < text.Length && run < 3; i++)
        {
            run = text[i] is >= 'Ά' and <= 'ώ' ? run + 1 : 0;
        }

        return run == 3;
    }

    public static char AsLatin(char letter) => Greek.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? Latin[index] : letter;

    /// <summary>A submission's text, made fit for a one-line message.</summary>
    public static string Shown(ReadOnlySpan<char> text) =>
        string.Concat(text[..Math.Min(text.Length, LongestShown)].ToString().Select(letter => char.IsControl(letter) ? ' ' : letter))
        + (text.Length > LongestShown ? "…" : "");

    /// <summary>The first few of some names, and how many more there are.</summary>
    public static string Listed(IEnumerable<string> names, int most = 8)
    {
        var all = names.ToList();
        return string.Join(", ", all.Take(most).Select(name => Shown(name))) + (all.Count > most ? $", … (+{all.Count - most})" : "");
    }

    /// <summary>The nearest candidate, or else the first few of them. It starts with a space, or is empty.</summary>
    public static Text Suggestion(string word, IEnumerable<string> candidates)
    {
        const int MostListed = 14;
        var all = candidates.Distinct().ToList();
        if (Spelling.Nearest(word, all) is { } nearest)
        {
            return new($" Did you mean '{Shown(nearest)}'?", $" Μήπως εννοείτε «{Shown(nearest)}»;");
        }

        var list = string.Join(", ", all.Take(MostListed).Select(candidate => Shown(candidate))) + (all.Count > MostListed ? ", …" : ".");
        return all.Count == 0 ? Text.Same("") : new($" Possible here: {list}", $" Δυνατές επιλογές: {list}");
    }

    public static Text Then(this Text first, Text second) => new(first.En + second.En, first.El + second.El);

    private static string Fold(ReadOnlySpan<char> word, bool dropSeparators)
    {
        var folded = word.Length <= 128 ? stackalloc char[128] : new char[word.Length];
        var length = 0;
        foreach (var written in word)
        {
            var letter = char.ToUpperInvariant(written is '–' or '−' or '‑' ? '-' : written);
            if (char.IsWhiteSpace(letter) || letter is '\u0301' or '\u0308' or '\uFEFF' or '\u200B' || (dropSeparators && letter is '_' or '-'))
            {
                continue;
            }

            folded[length++] = letter < 128 ? letter : AsLatin(Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? Unaccented[index] : letter);
        }

        return new string(folded[..length]);
    }
}
