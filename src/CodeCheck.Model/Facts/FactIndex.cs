namespace CodeCheck.Model;

/// <summary>The facts under a root, by type, in the order in which they were given.</summary>
internal sealed class FactIndex
{
    private readonly Dictionary<FactType, List<Fact>> byType = [];

    public FactIndex(Fact root) => Add(Root = root);

    public Fact Root { get; }

    public int Count { get; private set; }

    public IReadOnlyList<Fact> Of(FactType type) => byType.TryGetValue(type, out var facts) ? facts : [];

    /// <param name="expected">How many of its kind are known to be coming.</param>
    private void Add(Fact fact, int expected = 1)
    {
        if (!byType.TryGetValue(fact.Type, out var facts))
        {
            byType[fact.Type] = facts = new(expected);
        }

        fact.Ordinal = facts.Count;
        facts.Add(fact);
        Count++;
        var fields = fact.Type.Fields;
        for (var i = 0; i < fields.Count; i++)
        {
            if (!fields[i].HoldsFacts)
            {
                continue;
            }

            if (fact[i].Reference is Fact group)
            {
                Add(group, expected);
            }
            else if (fact[i].Reference is Value[] items)
            {
                foreach (var item in items)
                {
                    Add(item.Fact, items.Length);
                }
            }
        }
    }
}
