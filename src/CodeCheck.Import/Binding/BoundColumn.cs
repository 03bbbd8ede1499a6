using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Where in a row a field finds its value.</summary>
/// <param name="Index">The column; for a value worked out from several, the first of them.</param>
/// <param name="Factor">What its numbers are multiplied by, as to turn their sign round.</param>
internal sealed record BoundColumn(FieldPath Path, int Index, string Name, Unit? Unit = null, double Factor = 1)
{
    /// <summary>Gives the text, with a decimal point, where it is not simply the cell's.</summary>
    public Func<RowCursor, string>? Compute { get; init; }

    /// <summary>The place of a value that the submission sets for all rows.</summary>
    public SourceLocation? SetAt { get; init; }

    /// <summary>The columns that are added up, if there are several.</summary>
    public IReadOnlyList<Column> Summed { get; init; } = [];

    // A listing leaves repeated labels blank, but a blank measurement is no repeat.
    public ReadOnlySpan<char> TextIn(RowCursor row) =>
        Compute is not null ? Compute(row) : row.IsRepeated(Index) && Path.Last.Kind == FieldKind.Number ? [] : row[Index];

    /// <summary>Binds one column; or several, which are added up for a number and joined with slashes for a name.</summary>
    /// <param name="stated">The unit that the submission gives for these columns.</param>
    public static BoundColumn Of(Table table, FileRequest request, FieldPath path, IReadOnlyList<Column> columns, ScalarNode? stated = null, double factor = 1)
    {
        var isNumber = path.Last.Kind is FieldKind.Number or FieldKind.Integer;
        var units = columns.Select(column => isNumber ? ColumnUnits.For(table, column, path.Last, stated, request.Units) : null).Distinct().ToList();
        if (units.Count > 1)
        {
            throw new InputException(table.Place(columns[0]), new("Columns that are added up must have one unit.", "Οι στήλες που αθροίζονται πρέπει να έχουν την ίδια μονάδα."));
        }

        if (isNumber && Math.Abs(factor) == 1 && stated is null && columns.FirstOrDefault(column => HeadingText.StatesScale(column.Name)) is { } scaled)
        {
            throw ColumnUnits.Scaled(table, scaled);
        }

        return new(path, columns[0].Index, table.Heading is null ? path.ToString() : columns[0].Name, units[0], factor)
        {
            Summed = isNumber && columns.Count > 1 ? columns : [],
            Compute = columns.Count == 1 ? null : isNumber ? row => Sum(table, columns, row) : row => string.Join('/', columns.Select(column => row[column.Index].ToString())),
        };
    }

    public static BoundColumn Constant(FieldPath path, ScalarNode value) => new(path, -1, path.ToString()) { Compute = _ => value.Text, SetAt = value.Where };

    private static string Sum(Table table, IReadOnlyList<Column> columns, RowCursor row)
    {
        var sum = 0.0;
        foreach (var column in columns)
        {
            var reading = WrittenNumber.Read(row[column.Index], row.IsStoredNumber(column.Index) ? DecimalMarks.Point : table.Grid.Marks, out var number, out var rest);
            sum += reading == NumberReading.Read && column.Implies(rest)
                ? number
                : throw new InputException(table.Grid.Place(row.Line, column.Index), ValueParser.NotANumber(reading, row[column.Index]));
        }

        return sum.ToString("R", CultureInfo.InvariantCulture);
    }
}
