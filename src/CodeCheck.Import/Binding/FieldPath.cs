using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>
/// The way from a type to one of its values, through groups: <c>drift.x</c>. After a <c>by: TYPE</c> field comes the id
/// of an item, which is held in <see cref="Key"/>: <c>rotation_demand.SD-475</c>.
/// </summary>
internal sealed record FieldPath(FieldDefinition Field, FieldPath? Rest = null, string? Key = null)
{
    public FieldDefinition Last => Rest?.Last ?? Field;

    public IEnumerable<FieldDefinition> Steps => (Rest?.Steps ?? []).Prepend(Field);

    /// <summary>The field that a key names, in any letter case and with spaces for underscores.</summary>
    public static FieldDefinition? Find(FactType type, string key)
    {
        var field = type.Find(key);
        if (field is null && Words.Fold(key) is var folded)
        {
            field = type.Fields.FirstOrDefault(candidate => Words.Fold(candidate.Name) == folded);
        }

        return field is { IsWritten: false } ? null : field;
    }

    public static FieldPath? Parse(FactType type, string dotted)
    {
        var parts = dotted.Split('.', 2, StringSplitOptions.TrimEntries);
        return (Find(type, parts[0]), parts.Length) switch
        {
            (null, _) => null,
            ({ Kind: FieldKind.Group or FieldKind.Keyed }, 1) => null,
            (var field, 1) => new(field),
            ({ Kind: FieldKind.Group } group, _) => Parse(group.Target!, parts[1]) is { } rest ? new(group, rest) : null,
            ({ Kind: FieldKind.Keyed } keyed, _) => ParseKeyed(keyed, parts[1]),
            _ => null,
        };
    }

    /// <summary>Every value and list of a type, with its groups unfolded. A keyed field stands under the key <c>ID</c>.</summary>
    public static IEnumerable<FieldPath> All(FactType type) => All(type, [type]);

    public override string ToString() => Field.Kind == FieldKind.Keyed
        ? $"{Field.Name}.{Key}{(Rest!.Rest is { } inner ? "." + inner : "")}"
        : Rest is null ? Field.Name : $"{Field.Name}.{Rest}";

    // An id may hold dots of its own.
    private static FieldPath? ParseKeyed(FieldDefinition keyed, string rest)
    {
        var value = keyed.Target!.Fields[1];
        if (value.Kind != FieldKind.Group)
        {
            return rest.Length > 0 ? new(keyed, new(value), rest) : null;
        }

        for (var dot = rest.IndexOf('.', StringComparison.Ordinal); dot > 0; dot = rest.IndexOf('.', dot + 1))
        {
            if (Parse(value.Target!, rest[(dot + 1)..]) is { } inner)
            {
                return new(keyed, new(value, inner), rest[..dot]);
            }
        }

        return null;
    }

    private static IEnumerable<FieldPath> All(FactType type, FactType[] above) => type.Fields.SelectMany(field => field.Kind switch
    {
        _ when !field.IsWritten => [],
        FieldKind.Group when above.Contains(field.Target) => [],
        FieldKind.Group => All(field.Target!, [.. above, field.Target!]).Select(rest => new FieldPath(field, rest)),
        FieldKind.Keyed => All(field.Target!, above).Skip(1).Select(rest => new FieldPath(field, rest, "ID")),
        _ => [new FieldPath(field)],
    });
}
