using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>Names what an unknown result lacks.</summary>
internal static class MissingInputs
{
    private const int MostNamedOneByOne = 12;

    // Rows with no id are a table's, and what they lack is a column.
    private const int MostRowsNamedOneByOne = 3;

    public static List<MissingInput> Of(Unknown gap, IBlankPlaces? blanks = null) => [.. gap.Causes().OfType<AbsentInput>()
        .DistinctBy(absent => (absent.Anchor, absent.Field, absent.Group?.Field, absent.Key))
        .GroupBy(absent => (absent.Field, absent.Group?.Field))
        .SelectMany(same => same.Count() > (ItemOf(same.First()).Type.Id is null ? MostRowsNamedOneByOne : MostNamedOneByOne)
            ? [InManyItems(same.First(), same.Count(), blanks)]
            : same.Select(absent => Describe(absent, blanks)))
        .DistinctBy(missing => missing.Path)
        .OrderBy(missing => missing.Path, NaturalOrder.Instance)];

    public static Text? Reason(Unknown gap) => gap.Causes().OfType<Undefined>().FirstOrDefault()?.Reason;

    private static MissingInput Describe(AbsentInput absent, IBlankPlaces? blanks)
    {
        var (anchor, field) = (absent.Anchor, absent.Field);
        var (owner, place) = (FactNames.Owner(anchor), blanks?.Of(anchor, Below(absent), absent.Key) ?? anchor.Source);
        if (field is { Kind: FieldKind.Inverse, Target: { Containers: [var list, ..] } rowType })
        {
            // Rows that refer to an item are written in their own list, not under the item.
            var rows = $"{TypeTree.Path(rowType)}[{FactNames.Subject(anchor)}{(absent.Key is null ? "" : "/" + absent.Key)}]";
            return new(rows, InputLabels.ForKey(list.Label, absent.Key), owner, null, place);
        }

        var held = field.Kind == FieldKind.Keyed ? field.Target!.Fields[1] : field;
        var path = Below(absent).Select(step => step.Name).Aggregate(FactNames.Path(anchor), FactNames.Join)
            + (absent.Key is null ? "" : field.Kind == FieldKind.Keyed ? $".{absent.Key}" : $"[{absent.Key}]");
        var label = InputLabels.Within(absent.Group?.Field ?? anchor.Container, field);
        if (field.Kind == FieldKind.List && absent is { Group: null, Key: null } && anchor[field] is { IsGap: false, Items.Length: > 0 })
        {
            label = new($"{label.En}: the list is not complete", $"{label.El}: ο κατάλογος δεν είναι πλήρης");
        }

        return new(path, InputLabels.ForKey(label, absent.Key), owner, held.Unit == Unit.One ? null : held.Unit, place);
    }

    private static Fact ItemOf(AbsentInput absent)
    {
        var item = absent.Anchor;
        while (item.Container is { Kind: not FieldKind.List } && item.Parent is { } parent)
        {
            item = parent;
        }

        return item;
    }

    private static MissingInput InManyItems(AbsentInput first, int count, IBlankPlaces? blanks)
    {
        var (item, one) = (ItemOf(first), Describe(first, blanks));
        return one with
        {
            Path = first.Field.Kind == FieldKind.Inverse ? TypeTree.Path(first.Field.Target!) : TypeTree.Path(item.Type) + "[*]" + one.Path[FactNames.Path(item).Length..],
            Owner = new($"{item.Type.Label.En}: {count} items", $"{item.Type.Label.El}: {count} στοιχεία"),
        };
    }

    private static FieldDefinition[] Below(AbsentInput absent) => absent.Group is { } group ? [.. Below(group), absent.Field] : [absent.Field];
}
