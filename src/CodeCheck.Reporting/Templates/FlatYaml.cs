using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace CodeCheck.Reporting;

internal sealed record YamlEntry(string Value, SourceLocation Where);

/// <summary>A YAML file of texts in nested mappings, read as dotted keys.</summary>
internal static class FlatYaml
{
    private const int DeepestNesting = 4;

    public static Dictionary<string, YamlEntry> Parse(string text, string file)
    {
        if (YamlMistakes.BeforeParsing(text, file) is { } unseen)
        {
            throw new InputException([unseen]);
        }

        var entries = new Dictionary<string, YamlEntry>(StringComparer.Ordinal);
        var parser = new Parser(new StringReader(text));
        try
        {
            // A mistake of syntax comes before one of shape, which it may have caused.
            for (var trial = new Parser(new StringReader(text)); trial.MoveNext();)
            {
            }

            parser.Consume<StreamStart>();
            if (parser.TryConsume<DocumentStart>(out _))
            {
                ReadMapping(parser, file, "", 1, entries);
                parser.Consume<DocumentEnd>();
            }

            parser.Consume<StreamEnd>();
            return entries;
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or IndexOutOfRangeException)
        {
            var line = error is YamlException { End: { Index: > 0 } end } ? end.Line : 0;
            throw new InputException([YamlMistakes.Explain(text, file, line, error.Message)]);
        }
    }

    public static Problem UnknownKey(string key, SourceLocation where, IEnumerable<string> known) => new(where, Spelling.Nearest(key, known) is { } nearest
        ? new($"Unknown key '{key}'. Did you mean '{nearest}'?", $"Άγνωστο κλειδί «{key}». Μήπως εννοείτε «{nearest}»;")
        : new($"Unknown key '{key}'.", $"Άγνωστο κλειδί «{key}»."));

    private static void ReadMapping(Parser parser, string file, string prefix, int depth, Dictionary<string, YamlEntry> entries)
    {
        SourceLocation Here() => new(file, (int)(parser.Current?.Start.Line ?? 0));

        InputException WrongShape() => new(Here(), new(
            "Expected 'key: text'. Put a text in quotes if it begins with a bracket or holds a colon.",
            "Αναμένεται «κλειδί: κείμενο». Βάλτε το κείμενο σε εισαγωγικά αν αρχίζει με αγκύλη ή περιέχει άνω και κάτω τελεία."));

        if (depth > DeepestNesting || !parser.TryConsume<MappingStart>(out _))
        {
            throw WrongShape();
        }

        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var where = Here();
            var key = parser.TryConsume<Scalar>(out var name) ? prefix + name.Value : throw WrongShape();
            if (!parser.TryConsume<Scalar>(out var value))
            {
                ReadMapping(parser, file, key + ".", depth + 1, entries);
            }
            else if (!entries.TryAdd(key, new YamlEntry(value.Value, where)))
            {
                throw new InputException(where, new($"The key '{key}' is repeated.", $"Το κλειδί «{key}» επαναλαμβάνεται."));
            }
        }
    }
}
