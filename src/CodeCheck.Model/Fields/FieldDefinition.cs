namespace CodeCheck.Model;

internal enum FieldKind
{
    /// <summary>A quantity, or a pure number when the unit is <see cref="Unit.One"/>.</summary>
    Number,
    Integer,
    Flag,
    Text,
    Id,
    Choice,

    /// <summary>A <see cref="GroundMotion"/>.</summary>
    Motion,

    /// <summary>Written as an id, held as the <see cref="Fact"/> that has it.</summary>
    Reference,

    /// <summary>A nested fact. <c>by: [x, y]</c> is a group too, of a type made for the field.</summary>
    Group,

    /// <summary>A list of facts.</summary>
    List,

    /// <summary><c>by: TYPE</c>: a list of facts with two fields, <c>key</c> (a reference) and <c>value</c>.</summary>
    Keyed,

    /// <summary>The facts that refer to this one. Never written; the reader fills it in.</summary>
    Inverse,
}

/// <summary>How far an input may be believed. A result or a claim earns no pass by itself.</summary>
internal enum Nature
{
    /// <summary>It can be read off a drawing or a report.</summary>
    Fact,

    /// <summary>It comes from the designer's calculations.</summary>
    Result,

    /// <summary>It classifies the design, or excuses it from a check.</summary>
    Claim,
}

internal sealed record Choice(string Key, Text Label, IReadOnlyList<string> OtherSpellings);

/// <summary>The one definition of an input. docs/defining-fields.md describes each option.</summary>
internal sealed class FieldDefinition
{
    public required string Name { get; init; }

    public required FieldKind Kind { get; init; }

    public required Text Label { get; init; }

    public Text? Note { get; init; }

    public string? Symbol { get; init; }

    public Unit Unit { get; init; } = Unit.One;

    public (Quantity Low, Quantity High)? Range { get; init; }

    public Quantity? TotalAtMost { get; init; }

    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>The type of a group, of a list's items, of what a reference names, or of the facts in an inverse list.</summary>
    public FactType? Target { get; init; }

    /// <summary>For a reference, the inverse list on its target; for an inverse list, the reference.</summary>
    public FieldDefinition? Opposite { get; set; }

    /// <summary>The value is a list of plain values of this kind.</summary>
    public bool IsMany { get; init; }

    public bool IsRequired { get; init; }

    public bool IsOrdered { get; init; }

    public bool MayBeEmpty { get; init; }

    public bool IsAnalysisResult { get; init; }

    /// <summary>Null for what only holds or names other inputs, and where a user's own field does not say.</summary>
    public Nature? Nature { get; init; }

    /// <summary>Only the reader of a model fills it in. A text of this kind may be a <see cref="Text"/>, in both languages.</summary>
    public bool IsFromModel { get; init; }

    public SourceLocation DefinedAt { get; init; }

    /// <summary>Set by <see cref="FactType.Add"/>.</summary>
    public FactType Owner { get; set; } = null!;

    /// <summary>The field's slot in a fact. Set by <see cref="FactType.Add"/>.</summary>
    public int Index { get; set; }

    /// <summary>A submission may give it.</summary>
    public bool IsWritten => Kind != FieldKind.Inverse && !IsFromModel;

    public bool HoldsFacts => Kind is FieldKind.Group or FieldKind.List or FieldKind.Keyed;

    public override string ToString() => $"{Owner.Name}.{Name}";
}
