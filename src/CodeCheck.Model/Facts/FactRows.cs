namespace CodeCheck.Model;

/// <summary>The facts of one table, stored by column. Each fact is only a row's number.</summary>
/// <param name="locateRow">The place of a row as a whole.</param>
internal sealed class FactRows(FieldDefinition container, Func<int, SourceLocation> locateRow) : FactStore(container.Target!, container)
{
    private readonly FactColumn?[] columns = new FactColumn?[container.Target!.Fields.Count];
    private readonly Dictionary<(FieldDefinition Field, string? Key), FactRows> parts = [];
    private Fact? usualParent;
    private Series<Fact?>? otherParents;
    private int count;

    public override Value this[int row, int field]
    {
        get => columns[field] is { } column ? column[row] : Value.Absent;
        set => Stored(field).Set(row, value);
    }

    public FactColumn? this[FieldDefinition field]
    {
        get => columns[field.Index];
        set => columns[field.Index] = value;
    }

    /// <summary>The rows of a group within these, or of one key of a keyed field. They share their numbers.</summary>
    public FactRows Part(FieldDefinition field, string? key = null) =>
        parts.TryGetValue((field, key), out var part) ? part : parts[(field, key)] = new(field, locateRow);

    public Fact Add(int row, Fact parent)
    {
        count = Math.Max(count, row + 1);
        if ((usualParent ??= parent) != parent)
        {
            (otherParents ??= new(null))[row] = parent;
        }

        return new(this, row);
    }

    public override Fact? ParentOf(int row) => otherParents?[row] ?? usualParent;

    public override SourceLocation Locate(FieldDefinition? field, int row) =>
        field is not null && columns[field.Index] is { } column ? column.Locate(row) : locateRow(row);

    private StoredColumn Stored(int field) => columns[field] switch
    {
        StoredColumn stored => stored,
        var other => (StoredColumn)(columns[field] = other is null ? new StoredColumn(locateRow) : StoredColumn.CopyOf(other, count)),
    };
}

/// <summary>One field's values in all the rows of a table.</summary>
internal abstract class FactColumn
{
    public abstract Value this[int row] { get; }

    public abstract SourceLocation Locate(int row);
}

/// <summary>Shows values that are kept elsewhere, as in a set of results.</summary>
internal sealed class ViewedColumn(Func<int, Value> read, Func<int, SourceLocation> locate) : FactColumn
{
    public override Value this[int row] => read(row);

    public override SourceLocation Locate(int row) => locate(row);
}

internal sealed class StoredColumn(Func<int, SourceLocation> locate) : FactColumn
{
    private readonly Series<double> numbers = new(double.NaN);
    private Series<object?>? objects;

    public override Value this[int row] => objects?[row] is { } reference ? Value.OfObject(reference)
        : numbers[row] is var number && !double.IsNaN(number) ? Value.Of(number)
        : Value.Absent;

    public static StoredColumn CopyOf(FactColumn other, int count)
    {
        var copy = new StoredColumn(other.Locate);
        for (var row = 0; row < count; row++)
        {
            copy.Set(row, other[row]);
        }

        return copy;
    }

    public override SourceLocation Locate(int row) => locate(row);

    public void Set(int row, Value value)
    {
        if (value.Reference is null)
        {
            numbers[row] = value.Number;
        }

        if (value.Reference is not null || objects?[row] is not null)
        {
            (objects ??= new(null))[row] = value.Reference;
        }
    }
}
