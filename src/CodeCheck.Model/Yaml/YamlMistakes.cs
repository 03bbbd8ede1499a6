using System.Buffers;

namespace CodeCheck.Model;

/// <summary>Says where a YAML text went wrong and why, which is seldom where and how the parser says so.</summary>
internal static class YamlMistakes
{
    private static readonly SearchValues<char> OddSpaces = SearchValues.Create("\u00A0\u2002\u2003\u2007\u2009\u202F\u3000");

    private static readonly Text Tab = new(
        "this line is indented with a tab. Use spaces.", "η εσοχή της γραμμής έχει στηλοθέτη (tab). Χρησιμοποιήστε κενά.");

    private static readonly Text Indentation = new(
        "the indentation here does not match the lines above.", "η εσοχή εδώ δεν ταιριάζει με των προηγούμενων γραμμών.");

    private static readonly Text Colon = new(
        "a line here is indented too far, or a text holds ': ' and needs quotes.",
        "μια γραμμή εδώ έχει υπερβολική εσοχή, ή ένα κείμενο περιέχει «: » και χρειάζεται εισαγωγικά.");

    // By the parser's own words.
    private static readonly (string Words, Text Cause)[] Causes =
    [
        (" tab ", Tab),
        ("invalid mapping", Colon),
        ("mapping values", Colon),
        ("expected key", Indentation),
        ("expected '-'", Indentation),
        ("document start", Indentation),
        ("document end", Indentation),
        ("expected ':'", new("a key needs a colon and a space after it.", "μετά το κλειδί χρειάζεται άνω και κάτω τελεία και κενό.")),
        ("expected ','", new("a comma or a closing bracket is missing.", "λείπει κόμμα ή αγκύλη που κλείνει.")),
        ("escape", new("a text with \\ needs single quotes, or none.", "κείμενο με \\ γράφεται σε μονά εισαγωγικά ή χωρίς εισαγωγικά.")),
        ("start any token", new("a text that starts with this sign needs quotes.", "κείμενο που αρχίζει έτσι χρειάζεται εισαγωγικά.")),
    ];

    /// <summary>A no-break space in place of a plain one may parse, and then changes what the text says. So it is sought first.</summary>
    public static Problem? BeforeParsing(string text, string file)
    {
        if (!text.AsSpan().ContainsAny(OddSpaces))
        {
            return null;
        }

        text = WithLineFeeds(text);
        return YamlSlipScanner.Scan(text).Where(one => one.Slip == YamlSlip.OddSpace).Select(one => Of(text, file, one)).FirstOrDefault();
    }

    /// <param name="line">Where the parser stopped; 0 if it did not say.</param>
    public static Problem Explain(string text, string file, long line, string parsersWords)
    {
        text = WithLineFeeds(text);
        var lines = text.Split('\n');

        // The parser may stop at the end of the last good line.
        var reach = line + 1 + lines.Skip((int)line).TakeWhile(next => next.TrimStart() is "" or ['#', ..]).Count();
        foreach (var slip in YamlSlipScanner.Scan(text))
        {
            var problem = Of(text, file, slip);
            if (line == 0 || (problem.Where.Line <= reach && (slip.Slip != YamlSlip.OddSpaceInValue || problem.Where.Line >= line - 1)))
            {
                return problem;
            }
        }

        var known = Array.Find(Causes, one => parsersWords.Contains(one.Words, StringComparison.OrdinalIgnoreCase)).Cause;
        var firstTab = Array.FindIndex(lines, Math.Clamp((int)line - 1, 0, lines.Length), next => next.TrimStart(' ', '-') is ['\t', ..]) + 1;
        var vague = new Text("look for a bracket or a quote that is not closed.", "αναζητήστε αγκύλη ή εισαγωγικά που δεν κλείνουν.");
        return Invalid(new(file, known == Tab && firstTab > 0 ? firstTab : (int)line), known ?? (line == 0 ? vague : Text.Same(parsersWords)));
    }

    private static string WithLineFeeds(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static Problem Of(string text, string file, (YamlSlip Slip, int At) found)
    {
        var (sign, above) = (text[found.At], text[..found.At]);
        var column = found.At - above.LastIndexOf('\n');
        return Invalid(new(file, above.AsSpan().Count('\n') + 1), found.Slip switch
        {
            YamlSlip.Tab => Tab,
            YamlSlip.UnclosedBracket => new(
                $"the bracket '{sign}' at column {column} is not closed.", $"η αγκύλη «{sign}» στη θέση {column} δεν κλείνει."),
            YamlSlip.UnopenedBracket => new(
                $"the bracket '{sign}' at column {column} closes nothing.", $"η αγκύλη «{sign}» στη θέση {column} δεν έχει ανοίξει."),
            YamlSlip.UnclosedQuote => new(
                $"the quote at column {column} is not closed.", $"τα εισαγωγικά στη θέση {column} δεν κλείνουν."),
            _ => new(
                $"column {column} holds a no-break space (U+{(int)sign:X4}), as pasted text often does. Type a plain space there.",
                $"στη θέση {column} υπάρχει μη διακοπτόμενο κενό (U+{(int)sign:X4}), συνήθως από επικόλληση. Πληκτρολογήστε απλό κενό."),
        });
    }

    private static Problem Invalid(SourceLocation where, Text cause) =>
        new(where, new($"This is not valid YAML: {cause.En}", $"Μη έγκυρη σύνταξη YAML: {cause.El}"));
}
