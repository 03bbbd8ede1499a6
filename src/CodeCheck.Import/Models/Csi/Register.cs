using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>A model's objects of one kind, found by their unique name, or by their label and storey.</summary>
/// <param name="field">What SAP2000 calls the column that names them.</param>
internal sealed class Register<T>(string field, List<T> items, int limit, Text what)
    where T : class
{
    private readonly Dictionary<string, T> byUnique = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(string?, string?), T> byLabel = [];

    public T Add(ItemName name, T item, SourceLocation where)
    {
        if (items.Count >= limit)
        {
            throw Limits.Passed(where, limit, what);
        }

        if (name.Unique is not null && !byUnique.TryAdd(name.Unique, item))
        {
            throw ModelTables.Repeated(name.Unique, where);
        }

        items.Add(
            name.Label is null || byLabel.TryAdd((name.Label, name.Storey), item) ? item : throw ModelTables.Repeated(name.Id, where));
        return item;
    }

    public T? Find(ItemName name) =>
        (name.Label is null ? null : byLabel.GetValueOrDefault((name.Label, name.Storey)))
        ?? (name.Unique is null ? null : byUnique.GetValueOrDefault(name.Unique));

    /// <summary>The object that a record is about.</summary>
    public T Of(Row row)
    {
        var name = row.Name(field);
        var isBlank = name is { Unique: null, Label: null };
        return Find(name) ?? throw (isBlank ? row.Lacks($"{field}|Unique Name") : row.Undefined($"Unique Name|{field}|Label"));
    }

    /// <summary>The object that a field names.</summary>
    public T In(Row row, string names) => byUnique.GetValueOrDefault(row.Needed(names)) ?? throw row.Undefined(names);
}
