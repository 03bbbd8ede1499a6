using CodeCheck.Model;

namespace CodeCheck.Import;

internal enum Topic
{
    Omission,
    Unchecked,
    Placeholder,
    Loads,
    Estimate,
}

/// <summary>Gathers where a submission and its model differ, and what the model leaves open. The pack <c>reanalysis</c> judges both.</summary>
internal sealed class Remarks(Reading reading)
{
    private const double Rounding = 1e-6;

    private readonly Dictionary<(SourceLocation Typed, FieldDefinition Field), Difference> differences = [];
    private readonly List<(string Id, Topic Topic, Text Statement, SourceLocation Source)> doubts = [];

    /// <summary>A value typed for many items is told once, where it differs most.</summary>
    public void Compare(Fact fact, FieldDefinition field, Value modelled, SourceLocation source, Firmness firmness)
    {
        var typed = fact[field];
        var size = typed.Reference is string word
            ? Words.FoldId(word) == Words.FoldId(modelled.Text) ? 0 : 1
            : Math.Min(Math.Abs(typed.Number - modelled.Number) / Math.Max(Math.Abs(typed.Number), Math.Abs(modelled.Number)), 1);
        var key = (fact.SourceOf(field), field);
        if (size > Rounding && size > (differences.GetValueOrDefault(key)?.Size ?? 0))
        {
            var label = FactNames.Owner(fact) is { } owner ? Text.Join(": ", [owner, field.Label]) : field.Label;
            differences[key] = new(FactNames.Path(fact, field), label, firmness, size, Shown(field, typed), Shown(field, modelled), source);
        }
    }

    public void Doubt(Topic topic, string id, Text statement, SourceLocation source) => doubts.Add((id, topic, statement, source));

    /// <summary>One doubt about some items, if there are any.</summary>
    public void Doubt(Topic topic, string id, Text statement, IEnumerable<(string Name, SourceLocation Source)> items)
    {
        if (items.DistinctBy(item => item.Name).ToList() is [var first, ..] all)
        {
            var names = Words.Listed(all.Select(item => item.Name), most: 12);
            Doubt(topic, id, statement.Then(Text.Same($": {names} ({all.Count})")), first.Source);
        }
    }

    /// <summary>A list that the submission gives in place of the model's own.</summary>
    public void DoubtTypedList(Item owner, string key)
    {
        var field = owner.Fact.Type.Find(key)!;
        Doubt(Topic.Estimate, FactNames.Path(owner.Fact, field), new(
            $"The submission gives '{field.Label.En}' itself, so the model's own are neither used nor compared",
            $"Η υποβολή δίνει η ίδια τα «{field.Label.El}», άρα τα αντίστοιχα του προσομοιώματος ούτε χρησιμοποιούνται ούτε συγκρίνονται"),
            owner.Fact.SourceOf(field));
    }

    public void Tell(SourceLocation where, Text notice) => reading.Notices.Add(new(where, notice));

    public void AddTo(Item model)
    {
        var source = model.Fact.Source;
        model.SetList("differences", differences.DistinctBy(pair => pair.Value.Path)
            .Select(pair => Listed(model, pair.Key.Typed, pair.Value)), source);
        model.SetList("doubts", doubts.DistinctBy(doubt => doubt.Id).Select(doubt =>
        {
            var item = model.NewItem("doubts", doubt.Source);
            item.Give("id", doubt.Id, doubt.Source);
            item.Give("topic", doubt.Topic.Key(), doubt.Source);
            item.Give("statement", Value.OfObject(doubt.Statement), doubt.Source);
            return item.Fact;
        }), source);
    }

    private static Fact Listed(Item model, SourceLocation typedAt, Difference difference)
    {
        var item = model.NewItem("differences", typedAt);
        item.Give("id", difference.Path, typedAt);
        item.Give("kind", difference.Firmness.Key(), difference.Source);
        item.Give("quantity", Value.OfObject(difference.Label), typedAt);
        item.Give("typed", Value.OfObject(difference.Typed), typedAt);
        item.Give("modelled", Value.OfObject(difference.Modelled), difference.Source);
        item.Give("size", difference.Size, difference.Source);
        return item.Fact;
    }

    private static Text Shown(FieldDefinition field, Value value) => value.Reference switch
    {
        string key => field.Choices.FirstOrDefault(choice => choice.Key == key)?.Label ?? Text.Same(key),
        _ when field.Kind == FieldKind.Flag => value.IsTrue ? new("yes", "ναι") : new("no", "όχι"),
        _ => new Quantity(value.Number, field.Unit).ToText(),
    };

    private sealed record Difference(string Path, Text Label, Firmness Firmness, double Size, Text Typed, Text Modelled,
        SourceLocation Source);
}
