namespace CodeCheck.Model;

/// <summary>A pier, a storey, a row of forces. The reader fills it in, and nothing changes it afterwards.</summary>
internal sealed class Fact
{
    // A table may hold a million facts, so a fact itself holds next to nothing.
    private readonly FactStore store;

    public Fact(FactStore store, int row) => (this.store, Row) = (store, row);

    public Fact(FactType type, Fact? parent, FieldDefinition? container, ScatteredOrigin origin)
        : this(new SingleFact(type, parent, container, origin), 0)
    {
    }

    public FactType Type => store.Type;

    public Fact? Parent => store.ParentOf(Row);

    /// <summary>The parent's field that holds this fact.</summary>
    public FieldDefinition? Container => store.Container;

    /// <summary>Its number in its store.</summary>
    public int Row { get; }

    /// <summary>Its number among the submission's facts of its type. Set by <see cref="FactIndex"/>.</summary>
    public int Ordinal { get; set; } = -1;

    public SourceLocation Source => store.Locate(null, Row);

    public string? Id => Type.Id is { } id ? this[id].Reference as string : null;

    /// <summary>Its place in the list that holds it, from 1; 0 if no list does.</summary>
    public int Position =>
        Container is null || Parent?[Container].Reference is not Value[] { Length: > 0 } items ? 0
        : IsInput ? Ordinal - items[0].Fact.Ordinal + 1
        : Array.FindIndex(items, item => item.Reference == this) + 1;

    /// <summary>It belongs to a finished submission; a table's row or an algorithm's result does not.</summary>
    public bool IsInput => Ordinal >= 0;

    public Value this[FieldDefinition field] => this[field.Index];

    public Value this[int index] => store.Own is { } own ? own[index] : store[Row, index];

    /// <summary>Follows a dotted path such as <c>project.name</c>, and gives a gap if any step is absent.</summary>
    public Value At(string path) => path.Split('.').Aggregate(
        Value.OfObject(this),
        (value, name) => value.Reference is Fact fact && fact.Type.Find(name) is { } field ? fact[field] : Value.Absent);

    public SourceLocation SourceOf(FieldDefinition field) => store.Locate(field, Row);

    /// <summary>For readers only.</summary>
    public void Set(FieldDefinition field, Value value) => store[Row, field.Index] = value;

    /// <summary>For readers only, and not for a table's row.</summary>
    public void Set(FieldDefinition field, Value value, SourceLocation place)
    {
        ((SingleFact)store).Origin.Set(field, place);
        Set(field, value);
    }
}
