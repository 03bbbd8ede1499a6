using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Finds the row or the column of a sheet that bears a key; for a group, its first.</summary>
internal sealed class KeyIndex<T>
    where T : struct
{
    private readonly Dictionary<string, T> places = [];

    public void Add(FieldPath path, T place)
    {
        var keys = SheetLayout.KeysOf(path).ToList();
        for (var count = 1; count <= keys.Count; count++)
        {
            places.TryAdd(Joined(keys.Take(count)), place);
        }
    }

    /// <summary>An item that has no place under its own id is given the template's, under ID.</summary>
    public T? Find(Fact anchor, IReadOnlyList<FieldDefinition> below, string? key)
    {
        T? Under(Func<string, string> id)
        {
            string[] item = key is not null && below[^1].Kind == FieldKind.Keyed ? [id(key)] : [];
            return places.TryGetValue(Joined([.. KeysTo(anchor, id), .. Written(below), .. item]), out var place) ? place : null;
        }

        return Under(id => id) ?? Under(_ => "ID");
    }

    private static string Joined(IEnumerable<string> keys) => Words.FoldId(string.Join('\0', keys));

    // The value of a keyed item has no key of its own.
    private static IEnumerable<string> Written(IEnumerable<FieldDefinition> fields) =>
        fields.Where(field => field.Owner.Containers is not [{ Kind: FieldKind.Keyed }]).Select(field => field.Name);

    // From the nearest item of a list, or else from the top.
    private static IEnumerable<string> KeysTo(Fact fact, Func<string, string> id) => fact.Container switch
    {
        { Kind: FieldKind.Group } group => [.. KeysTo(fact.Parent!, id), .. Written([group])],
        { Kind: FieldKind.Keyed } keyed => [.. KeysTo(fact.Parent!, id), keyed.Name, id(FactNames.Name(fact) ?? "")],
        _ => [],
    };
}
