using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Which columns of a table fill a fact and its groups.</summary>
internal sealed class RowShape
{
    private readonly FieldDefinition container;
    private readonly Table table;
    private readonly string? key;
    private readonly Series<int> lines;
    private readonly BoundColumn[] cells;
    private readonly RowShape[] parts;
    private int count;

    public RowShape(FieldDefinition list, Table table, IReadOnlyList<BoundColumn> columns)
        : this(null, list, table, columns, null, new(0))
    {
    }

    private RowShape(FactRows? outer, FieldDefinition container, Table table, IReadOnlyList<BoundColumn> columns, string? key, Series<int> lines)
    {
        (this.container, this.table, this.key, this.lines) = (container, table, key, lines);
        Store = outer?.Part(container, key) ?? new FactRows(container, row => table.Grid.Place(lines[row]));
        cells = [.. columns.Where(column => column.Path.Rest is null)];
        foreach (var cell in cells)
        {
            Store[cell.Path.Field] = new StoredColumn(row => cell.SetAt ?? table.Grid.Place(lines[row], cell.Index));
        }

        parts = [.. columns.Where(column => column.Path.Rest is not null)
            .GroupBy(column => (column.Path.Field, column.Path.Key), column => column with { Path = column.Path.Rest! })
            .Select(group => new RowShape(Store, group.Key.Field, table, [.. group], group.Key.Key, lines))];
    }

    /// <summary>Its rows are numbered in the order of the facts that were read.</summary>
    public FactRows Store { get; }

    /// <summary>Null if all of its cells are blank.</summary>
    public Fact? Read(NodeBinder binder, RowCursor row, Fact parent)
    {
        lines[count] = row.Line;
        var fact = Read(binder, row, parent, count);
        count += fact is null ? 0 : 1;
        return fact;
    }

    /// <summary>Counts the unit of each column that is in use towards the submission's system.</summary>
    public void CountUnits(Reading reading)
    {
        foreach (var unit in cells.Where(cell => table.Sample.Any(row => row[cell.Index].Length > 0)).Select(cell => cell.Unit).OfType<Unit>())
        {
            reading.Values.Count(unit);
        }

        Array.ForEach(parts, part => part.CountUnits(reading));
    }

    private Fact? Read(NodeBinder binder, RowCursor row, Fact parent, int number)
    {
        if (IsBlank(row, countsConstants: container.Kind != FieldKind.List))
        {
            return null;
        }

        var fact = binder.Reading.NewFact(Store, number, parent, cells.Length);
        if (key is not null)
        {
            fact.Set(fact.Type.Fields[0], Value.Of(key));
        }

        foreach (var column in cells)
        {
            var field = column.Path.Field;
            var text = column.TextIn(row);
            if (IsBlank(text, field))
            {
                continue;
            }

            fact.Set(field, field switch
            {
                { Kind: FieldKind.List or FieldKind.Motion } => binder.BindCell(fact, field, text.ToString(), fact.SourceOf(field)),
                { IsMany: true } => ReadMany(binder.Reading, row, column, text.ToString()),
                _ => ReadCell(binder.Reading, row, column, text),
            });
        }

        foreach (var part in parts)
        {
            if (part.Read(binder, row, fact, number) is { } inner)
            {
                fact.Set(part.container, part.key is null ? Value.OfObject(inner) : Value.OfList([.. fact[part.container].Reference as Value[] ?? [], Value.OfObject(inner)]));
            }
        }

        return fact;
    }

    // People put a dash where a number does not apply.
    private static bool IsBlank(ReadOnlySpan<char> cell, FieldDefinition field) =>
        cell.IsEmpty || (cell is "-" or "–" or "—" && field.Kind is not (FieldKind.Text or FieldKind.Id));

    private bool IsBlank(RowCursor row, bool countsConstants)
    {
        foreach (var column in cells)
        {
            if (column.SetAt is null ? !IsBlank(column.TextIn(row), column.Path.Field) : countsConstants)
            {
                return false;
            }
        }

        foreach (var part in parts)
        {
            if (!part.IsBlank(row, countsConstants))
            {
                return false;
            }
        }

        return true;
    }

    private Value ReadMany(Reading reading, RowCursor row, BoundColumn column, string text) =>
        Value.OfList(CellText.Items(text).Select(item => ReadCell(reading, row, column, item)));

    private Value ReadCell(Reading reading, RowCursor row, BoundColumn column, ReadOnlySpan<char> text)
    {
        var marks = column.Compute is not null || row.IsStoredNumber(column.Index) ? DecimalMarks.Point : table.Grid.Marks;
        if (reading.Values.Parse(column.Path.Field, text, marks, out var value, column.Unit, column.Factor) is { } wrong)
        {
            reading.Report(column.SetAt ?? table.Grid.Place(row.Line, column.Index), column.Name, wrong);
            return Reading.Unreadable;
        }

        return value;
    }
}
