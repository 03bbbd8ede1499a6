namespace CodeCheck.Model;

/// <summary>An input as it is defined: a <c>by:</c> field is one, whatever its keys.</summary>
internal sealed record TrustedField(FieldDefinition Field)
{
    public string Name => Field.ToString();

    public Text Label => new($"{Field.Owner.Label.En}: {Field.Label.En}", $"{Field.Owner.Label.El}: {Field.Label.El}");

    /// <summary>The fields that hold its values.</summary>
    public IReadOnlyList<FieldDefinition> Leaves =>
        Field.Target is { IsAnonymous: true } keys ? [.. keys.Fields.Skip(Field.Kind == FieldKind.Keyed ? 1 : 0)] : [Field];

    public bool IsGiven(FactIndex facts) => facts.Of(Field.Owner).Any(fact => !fact[Field].IsGap);
}

/// <summary>Results or claims that a pack cannot test, and why. <paramref name="Only"/> narrows what the sweep excuses.</summary>
internal sealed record TrustedInputs(string Pack, IReadOnlyList<TrustedField> Fields, IReadOnlyList<string> Only, Text Reason);
