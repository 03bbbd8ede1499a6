using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads one field's definition. An algorithm's results are defined in the same way, but need no ranges.</summary>
internal sealed class FieldReader(IReadOnlyDictionary<string, FactType> types, bool needsRanges = true, Nature? usualNature = null)
{
    private static readonly string[] KindKeys = ["type", "unit", "choice", "refers_to", "group", "list"];

    private static readonly string[] AllKeys =
    [
        .. KindKeys, "en", "el", "note", "symbol", "range", "by", "many", "required", "ordered", "may_be_empty",
        "inverse", "inverse_may_be_empty", "analysis_result", "total_at_most", "nature", "from_model",
    ];

    public static IReadOnlyList<Choice> Choices(Node node) => node is ListNode list
        ? [.. list.Items.Select(Keys.Scalar).Select(key => new Choice(key, Text.Same(key), []))]
        : [.. new Keys(node).Map.Entries.Select(entry =>
        {
            var keys = new Keys(entry.Value, "en", "el", "also");
            return new Choice(entry.Key.Text, keys.Label(), keys.Words("also"));
        })];

    public static Nature? StatedNature(Keys keys) => keys.OptionalWord("nature") switch
    {
        null => null,
        "fact" => Nature.Fact,
        "result" => Nature.Result,
        "claim" => Nature.Claim,
        _ => throw Keys.Mistake(keys.Required("nature"), "'nature' is one of: fact, result, claim."),
    };

    /// <summary>Adds to a symbol's subscript: h gives h_x, and V_b gives V_b,x.</summary>
    public static string Subscripted(string symbol, string more) => symbol + (symbol.Contains('_', StringComparison.Ordinal) ? "," : "_") + more;

    public void AddTo(FactType type, MapEntry entry)
    {
        var keys = new Keys(entry.Value, AllKeys);
        var name = entry.Key.Text;
        var label = keys.OptionalWord("type") == "id" ? keys.OptionalLabel() ?? new("Id", "Κωδικός") : keys.Label();
        var symbol = keys.OptionalWord("symbol");
        var field = Add(type, keys["by"] is { } by ? Spread(type, name, label, symbol, keys, by) : Single(name, label, symbol, keys));
        if (keys.OptionalWord("inverse") is { } inverse)
        {
            if (field.Kind != FieldKind.Reference)
            {
                throw Keys.Mistake(keys.Map, "'inverse' goes with a plain 'refers_to'.");
            }

            field.Opposite = Add(field.Target!, new FieldDefinition
            {
                Name = inverse,
                Kind = FieldKind.Inverse,
                Label = label,
                Target = type,
                Opposite = field,
                MayBeEmpty = keys.Flag("inverse_may_be_empty"),
                DefinedAt = keys.Map.Where,
            });
        }
    }

    private static FieldDefinition Add(FactType type, FieldDefinition field) => type.Find(field.Name) is { } earlier
        ? throw new InputException(field.DefinedAt, Text.Same($"'{earlier}' is already defined at {earlier.DefinedAt}."))
        : type.Add(field);

    private static Quantity Like(Unit unit, Node node) => Keys.Quantity(node) is var quantity && quantity.Unit.Dimension == unit.Dimension
        ? quantity
        : throw Keys.Mistake(node, $"'{Keys.Scalar(node)}' does not have the field's dimension.");

    private FieldDefinition Spread(FactType owner, string name, Text label, string? symbol, Keys keys, Node by)
    {
        var holder = new FactType($"{owner.Name}.{name}") { IsAnonymous = true, Label = label };
        if (by is ScalarNode)
        {
            var target = Type(by);
            holder.Add(new FieldDefinition { Name = "key", Kind = FieldKind.Reference, Label = Text.Same(target.Name), Target = target, IsRequired = true });
            holder.Add(Single("value", label, symbol, keys));
        }

        foreach (var key in by is ScalarNode ? [] : Choices(by))
        {
            var keyLabel = new Text($"{label.En} ({key.Label.En})", $"{label.El} ({key.Label.El})");
            var keySymbol = symbol is null ? null : Subscripted(symbol, key.OtherSpellings is [var brief, ..] ? brief : key.Key);
            Add(holder, Single(key.Key, keyLabel, keySymbol, keys));
        }

        return new FieldDefinition
        {
            Name = name,
            Kind = by is ScalarNode ? FieldKind.Keyed : FieldKind.Group,
            Label = label,
            Note = keys.OptionalTranslated("note"),
            Symbol = symbol,
            Target = holder,
            DefinedAt = keys.Map.Where,
        };
    }

    private FieldDefinition Single(string name, Text label, string? symbol, Keys keys)
    {
        var kind = Kind(keys);
        var unit = keys.OptionalUnit("unit") ?? Unit.One;
        if (kind is FieldKind.Number or FieldKind.Integer && name != "format" && (symbol is null || (needsRanges && keys["range"] is null)))
        {
            throw Keys.Mistake(keys.Map, $"'{name}' is a number, so it needs a 'symbol'{(needsRanges ? " and a 'range'" : "")}.");
        }

        return new FieldDefinition
        {
            Name = name,
            Kind = kind,
            Label = label,
            Note = keys.OptionalTranslated("note"),
            Symbol = symbol,
            Unit = unit,
            Range = keys["range"] switch
            {
                null => null,
                ListNode { Items: [var low, var high] } => (Like(unit, low), Like(unit, high)),
                var other => throw Keys.Mistake(other, "A range is [low, high]."),
            },
            TotalAtMost = keys["total_at_most"] is { } total ? Like(unit, total) : null,
            Choices = keys["choice"] is { } choices ? Choices(choices) : [],
            Target = (keys["refers_to"] ?? keys["group"] ?? keys["list"]) is { } target ? Type(target) : null,
            IsMany = keys.Flag("many"),
            IsRequired = kind == FieldKind.Id || keys.Flag("required"),
            IsOrdered = keys.Flag("ordered"),
            MayBeEmpty = keys.Flag("may_be_empty"),
            IsFromModel = keys.Flag("from_model"),
            IsAnalysisResult = keys.Flag("analysis_result"),
            Nature = NatureOf(kind, keys),
            DefinedAt = keys.Map.Where,
        };
    }

    // A list says something of its own only where it may be empty: that there are no other items.
    private Nature? NatureOf(FieldKind kind, Keys keys)
    {
        var stated = StatedNature(keys);
        if (kind is FieldKind.Id or FieldKind.Group || (kind == FieldKind.List && !keys.Flag("may_be_empty")))
        {
            return stated is null ? null : throw Keys.Mistake(keys.Map, "'nature' goes with a value, or with a list that may be empty.");
        }

        return !keys.Flag("analysis_result") ? stated ?? usualNature
            : stated is null or Nature.Result ? Nature.Result
            : throw Keys.Mistake(keys.Map, "With 'analysis_result', the nature is 'result'.");
    }

    private static FieldKind Kind(Keys keys) => KindKeys.Where(key => keys[key] is not null).ToList() switch
    {
        ["unit"] => FieldKind.Number,
        ["choice"] => FieldKind.Choice,
        ["refers_to"] => FieldKind.Reference,
        ["group"] => FieldKind.Group,
        ["list"] => FieldKind.List,
        ["type"] => keys.Word("type") switch
        {
            "number" => FieldKind.Number,
            "integer" => FieldKind.Integer,
            "flag" => FieldKind.Flag,
            "text" => FieldKind.Text,
            "id" => FieldKind.Id,
            "motion" => FieldKind.Motion,
            _ => throw Keys.Mistake(keys.Required("type"), "'type' is one of: number, integer, flag, text, id, motion."),
        },
        _ => throw Keys.Mistake(keys.Map, $"A field has exactly one of: {string.Join(", ", KindKeys)}."),
    };

    private FactType Type(Node name) =>
        types.GetValueOrDefault(Keys.Scalar(name)) ?? throw Keys.Mistake(name, $"Unknown type '{Keys.Scalar(name)}'.{Keys.Suggestion(Keys.Scalar(name), types.Keys)}");
}
