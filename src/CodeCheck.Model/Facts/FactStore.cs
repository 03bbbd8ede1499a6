namespace CodeCheck.Model;

/// <summary>Holds the values of one fact, or of all the rows of a table.</summary>
/// <param name="own">The values, where there is only one fact.</param>
internal abstract class FactStore(FactType type, FieldDefinition? container, Value[]? own = null)
{
    public FactType Type { get; } = type;

    public FieldDefinition? Container { get; } = container;

    /// <summary>Lets the commonest read do without a virtual call.</summary>
    public Value[]? Own { get; } = own;

    public abstract Value this[int row, int field] { get; set; }

    public abstract Fact? ParentOf(int row);

    /// <summary>The place of the fact as a whole when <paramref name="field"/> is null, or else of that value.</summary>
    public abstract SourceLocation Locate(FieldDefinition? field, int row);
}

internal sealed class SingleFact(FactType type, Fact? parent, FieldDefinition? container, ScatteredOrigin origin)
    : FactStore(type, container, Blank(type))
{
    public ScatteredOrigin Origin { get; } = origin;

    public override Value this[int row, int field]
    {
        get => Own![field];
        set => Own![field] = value;
    }

    public override Fact? ParentOf(int row) => parent;

    public override SourceLocation Locate(FieldDefinition? field, int row) => Origin.Locate(field);

    private static Value[] Blank(FactType type)
    {
        var values = new Value[type.Fields.Count];
        Array.Fill(values, Value.Absent);
        return values;
    }
}
