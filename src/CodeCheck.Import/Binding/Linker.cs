using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Replaces ids by the facts that they name, and fills in the inverse lists.</summary>
internal sealed class Linker(Reading reading, FactIndex facts)
{
    private const int MostSuggestions = 20;

    private readonly Dictionary<FactType, Dictionary<string, Fact>> byId = [];
    private readonly Dictionary<FactType, ILookup<string, Fact>> byFoldedId = [];
    private readonly HashSet<(FieldDefinition, string)> reported = [];

    public static Text Repeated(string id, SourceLocation first) => new(
        $"The id '{Words.Shown(id)}' is repeated; it is first given at {first}.",
        $"Ο κωδικός «{Words.Shown(id)}» επαναλαμβάνεται· δίνεται ήδη στο {first}.");

    public void Link(IReadOnlyList<FactType> types)
    {
        foreach (var type in types.Where(type => type.Id is not null))
        {
            IndexIds(type);
        }

        foreach (var field in types.SelectMany(type => type.Fields).Where(field => field.Kind == FieldKind.Reference))
        {
            foreach (var fact in facts.Of(field.Owner))
            {
                if (fact[field].Reference is string id)
                {
                    fact.Set(field, Resolve(fact, field, id));
                }
                else if (fact[field].Reference is Value[] ids)
                {
                    fact.Set(field, Value.OfList(ids.Select(item => item.Reference is string name ? Resolve(fact, field, name) : item)));
                }
            }

            if (field.Opposite is { } inverse && (facts.Of(field.Owner).Count > 0 || IsListed(field.Owner)))
            {
                Invert(field, inverse);
            }
        }
    }

    private bool IsListed(FactType type) =>
        type.Containers.Exists(container => container.Kind == FieldKind.List && facts.Of(container.Owner).Any(owner => !owner[container].IsGap));

    private void IndexIds(FactType type)
    {
        var ids = byId[type] = new(StringComparer.Ordinal);
        foreach (var fact in facts.Of(type))
        {
            if (fact.Id is { } id && !ids.TryAdd(id, fact))
            {
                reading.Report(fact.SourceOf(type.Id!), Repeated(id, ids[id].SourceOf(type.Id!)));
            }
        }
    }

    private Value Resolve(Fact fact, FieldDefinition field, string id)
    {
        var type = field.Target!;
        var ids = byId.GetValueOrDefault(type) ?? [];
        if (ids.TryGetValue(id, out var target))
        {
            return Value.OfObject(target);
        }

        if (!byFoldedId.TryGetValue(type, out var folded))
        {
            byFoldedId[type] = folded = ids.ToLookup(pair => Words.FoldId(pair.Key), pair => pair.Value);
        }

        if (folded[Words.FoldId(id)].ToList() is [var only])
        {
            return Value.OfObject(only);
        }

        if (!reading.DamagedTypes.Contains(type) && !reading.HasGivenUp && reported.Add((field, id)))
        {
            var message = new Text($"No '{type.Name}' has the id '{Words.Shown(id)}'.", $"Δεν υπάρχει «{type.Label.El}» με κωδικό «{Words.Shown(id)}».");
            reading.Report(fact.SourceOf(field), field.Name, message.Then(Words.Suggestion(id, reported.Count <= MostSuggestions ? ids.Keys : [])));
        }

        return Reading.Unreadable;
    }

    private void Invert(FieldDefinition reference, FieldDefinition inverse)
    {
        var targets = facts.Of(inverse.Owner);
        var counts = new int[targets.Count];
        ForEachLink(reference, (target, _) => counts[target.Ordinal]++);
        var referrers = Array.ConvertAll(counts, count => new Value[count]);
        ForEachLink(reference, (target, referrer) => referrers[target.Ordinal][^counts[target.Ordinal]--] = Value.OfObject(referrer));
        foreach (var target in targets)
        {
            target.Set(inverse, Value.OfList(referrers[target.Ordinal]));
        }
    }

    private void ForEachLink(FieldDefinition reference, Action<Fact, Fact> visit)
    {
        foreach (var referrer in facts.Of(reference.Owner))
        {
            if (referrer[reference].Reference is Fact target)
            {
                visit(target, referrer);
            }
            else if (referrer[reference].Reference is Value[] items)
            {
                items.Select(item => item.Reference).OfType<Fact>().Distinct().ToList().ForEach(one => visit(one, referrer));
            }
        }
    }
}
