namespace CodeCheck.Import.Etabs;

/// <summary>Things of one kind, by name. ETABS lets a reference differ from the name in case.</summary>
/// <param name="keyword">The record that defines them.</param>
internal sealed class Definitions<T>(string keyword)
    where T : class
{
    private readonly Dictionary<string, Defined> exact = [];
    private readonly Dictionary<string, Defined> inAnyCase = new(StringComparer.OrdinalIgnoreCase);

    public T Add(Entry entry, T item, string? name = null)
    {
        exact[name ?? entry.Name] = inAnyCase[name ?? entry.Name] = new(item, entry);
        return item;
    }

    public T? Find(string name) => Lookup(name)?.Item;

    /// <summary>For a reference that does not make the analysis depend on it.</summary>
    public T Peek(Token name) => Require(name).Item;

    /// <summary>For a reference from another definition, which may itself be unused.</summary>
    public T For(Entry user, Token name)
    {
        var found = Require(name);
        user.Needs(found.Entry);
        return found.Item;
    }

    /// <summary>Lists what is not understood of it.</summary>
    public T Use(Token name)
    {
        var found = Require(name);
        found.Entry.Report();
        return found.Item;
    }

    private Defined? Lookup(string name) => exact.GetValueOrDefault(name) ?? inAnyCase.GetValueOrDefault(name);

    private Defined Require(Token name) => Lookup(name.Text) ?? throw Errors.Undefined(name, keyword);

    private sealed record Defined(T Item, Entry Entry);
}
