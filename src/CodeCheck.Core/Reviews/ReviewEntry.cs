using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck;

/// <summary>
/// One item of a review file. <paramref name="Inputs"/> is the digest of the inputs that it concerns, and
/// <paramref name="Decision"/> is null until it is answered.
/// </summary>
internal sealed record ReviewEntry((string Rule, string? Subject, string? Case) Key, string? Inputs, ReviewerDecision? Decision, MapNode Node)
{
    /// <summary>A name or a date that an answer lacks is taken from <paramref name="reviewer"/>.</summary>
    public static ReviewEntry Read(Node node, MapNode? reviewer)
    {
        var map = Mapping(node, "rule", "subject", "case", "inputs", "answer", "comment", "name", "date");
        var rule = Word(map, "rule") ?? throw new InputException(map.Where, new("The key 'rule' is missing.", "Λείπει το κλειδί «rule»."));
        var decision = Word(map, "answer") is { } answer ? new ReviewerDecision(
            IsAcceptance(answer, map["answer"]!.Where),
            Word(map, "comment"),
            Word(map, "name") ?? Word(reviewer, "name") ?? throw Unsigned(map, "name"),
            ReadDate(Word(map, "date") is not null ? map : Word(reviewer, "date") is not null ? reviewer! : throw Unsigned(map, "date"))) : null;
        return new((rule, Word(map, "subject"), Word(map, "case")), Word(map, "inputs"), decision, map);
    }

    public static MapNode Mapping(Node node, params string[] allowed)
    {
        var map = node as MapNode ?? throw new InputException(node.Where, new(
            $"A review file has these keys here: {string.Join(", ", allowed)}.", $"Το αρχείο ελεγκτή έχει εδώ τα κλειδιά: {string.Join(", ", allowed)}."));
        return map.Entries.FirstOrDefault(entry => !allowed.Contains(entry.Key.Text)) is { Key: var key }
            ? throw new InputException(key.Where, new Text($"Unknown key '{Words.Shown(key.Text)}'.", $"Άγνωστο κλειδί «{Words.Shown(key.Text)}».").Then(Words.Suggestion(key.Text, allowed)))
            : map;
    }

    public static string? Word(MapNode? map, string key) => map?[key] switch
    {
        null or ScalarNode { IsNull: true } => null,
        ScalarNode scalar => string.IsNullOrWhiteSpace(scalar.Text) ? null : scalar.Text.Trim(),
        var other => throw new InputException(other.Where, new($"'{key}' takes one text. Put it in quotes.", $"Το «{key}» δέχεται ένα κείμενο. Βάλτε το σε εισαγωγικά.")),
    };

    private static bool IsAcceptance(string answer, SourceLocation where)
    {
        bool IsAny(params string[] words) => words.Any(word => Words.Same(word, answer));
        return IsAny("accept", "accepted", "αποδοχή") || (IsAny("reject", "rejected", "απόρριψη") ? false : throw new InputException(where, new(
            $"'{Words.Shown(answer)}' is no answer. Write accept or reject.", $"Το «{Words.Shown(answer)}» δεν είναι απάντηση. Γράψτε accept (αποδοχή) ή reject (απόρριψη).")));
    }

    private static DateOnly ReadDate(MapNode holder) => WrittenDate.Read(Word(holder, "date")!)
        ?? throw new InputException(holder["date"]!.Where, WrittenDate.Refusal(Words.Shown(Word(holder, "date"))));

    private static InputException Unsigned(MapNode map, string key) => new(map.Where, new(
        $"This answer has no '{key}'. Give it here, or once under 'reviewer'.", $"Η απάντηση δεν έχει «{key}». Δώστε το εδώ ή μία φορά κάτω από το «reviewer»."));
}
