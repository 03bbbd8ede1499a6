using CodeCheck.Model;

namespace CodeCheck.Import.Csi;

/// <summary>
/// A titled table of a model, from a sheet or from text. Wherever a field is asked for, its names in the various programs
/// and versions are given together, parted by bars.
/// </summary>
internal sealed class ModelTable(Grid grid, string title)
{
    private readonly Dictionary<string, Column[]> found = [];
    private readonly Dictionary<(int, Dimension), Unit> units = [];
    private Dictionary<string, Column>? columns;
    private Table? table;

    public Grid Grid => grid;

    public string Title => title;

    /// <summary>The title, folded.</summary>
    public string Key { get; } = Fold(title);

    /// <summary>Some reader has understood it.</summary>
    public bool IsTaken { get; set; }

    public Table Table => table ??= grid is KeyValueGrid text ? text.Table : WithUnits(TableFinder.Find(grid, _ => false));

    public static string Fold(string words) => Words.Fold(words.Replace("?", "", StringComparison.Ordinal).Replace('.', ' '));

    /// <summary>Somebody's own columns are left out: those beyond a gap, and those that repeat a name.</summary>
    public Column[] Columns(string names)
    {
        columns ??= Table.Columns.Where(column => !column.IsBeside).DistinctBy(column => Fold(column.Name))
            .ToDictionary(column => Fold(column.Name));
        return found.TryGetValue(names, out var known) ? known
            : found[names] = [.. names.Split('|').Select(name => columns.GetValueOrDefault(Fold(name))).OfType<Column>()];
    }

    public bool Has(string names) => Columns(names).Length > 0;

    // Not through DataRows, for which a combination named Total is a note, and a polygon's second row an error.
    public IEnumerable<Row> Rows()
    {
        if (grid is KeyValueGrid { Fault: { } fault })
        {
            throw fault;
        }

        using var cursor = grid.Open();
        var (followsGap, first) = (false, Table.Columns is [var column, ..] ? column.Index : 0);
        var width = Table.Columns.Where(own => !own.IsBeside).Select(own => own.Index + 1).DefaultIfEmpty().Max();
        while (cursor.Next())
        {
            if (cursor.Line < Table.FirstLine)
            {
                continue;
            }

            var row = cursor.Copy();
            var filled = row.Cells.Take(width).Count(cell => cell.Length > 0);
            if (TableFinder.IsTitle(row[first]))
            {
                throw new InputException(grid.Place(row.Line), new(
                    "Another table starts here. Give each table its own sheet.",
                    "Εδώ αρχίζει άλλος πίνακας. Δώστε κάθε πίνακα σε δικό του φύλλο."));
            }

            // Below a sheet's table people write notes, and work out figures of their own.
            followsGap = filled == 0 || (followsGap && (filled == 1 || row[first].Length == 0));
            if (grid is KeyValueGrid || !(followsGap || row.Cells.SequenceEqual(Table.Heading?.Cells ?? [])))
            {
                yield return new(this, row);
            }
        }
    }

    public bool StatesUnit(Column column) => grid is KeyValueGrid || column.Unit is not null;

    /// <summary>What turns a column's figures into SI.</summary>
    public Unit UnitOf(Column column, Dimension dimension) =>
        units.TryGetValue((column.Index, dimension), out var known)
            ? known
            : units[(column.Index, dimension)] = FindUnit(column, dimension);

    // SAP2000 fills its row of units with words that are no units, and ETABS leaves the cell under a name blank.
    private static Table WithUnits(Table table)
    {
        if (table is not { Heading: { } heading, Columns: [var first, ..] }
            || table.Grid.Head.FirstOrDefault(row => row.Line > heading.Line) is not { } units
            || units[first.Index] is not ("" or "Text" or "Yes/No" or "Unitless")
            || table.Columns.Take(3).Any(column => WrittenNumber.Plain(units[column.Index], DecimalMarks.Point) is not null))
        {
            return table;
        }

        Column WithUnit(Column column) => units[column.Index] is not ("" or "Text") and var unit ? column with { Unit = unit } : column;
        return table with { FirstLine = units.Line + 1, Columns = [.. table.Columns.Select(WithUnit)] };
    }

    private Unit FindUnit(Column column, Dimension dimension)
    {
        if (grid is KeyValueGrid text)
        {
            return text.Owner.Units is { } current
                ? new("", current.Factor(dimension), dimension, System: current.Length.System)
                : throw new InputException(grid.Place(), new(
                    "The file does not state its units. Export it again with the table PROGRAM CONTROL, which holds CurrUnits.",
                    "Το αρχείο δεν δηλώνει μονάδες. Εξαγάγετέ το ξανά μαζί με τον πίνακα PROGRAM CONTROL, που περιέχει το CurrUnits."));
        }

        var (name, written) = (Words.Shown(column.Name), Words.Shown(column.Unit));
        return WrittenUnit.Readings(column.Unit ?? "?").FirstOrDefault(unit => unit.Dimension == dimension)
            ?? throw new InputException(Table.Place(column), column.Unit is null
                ? new($"The unit of column '{name}' is not stated. Export the table again, and keep its row of units.",
                    $"Δεν δηλώνεται η μονάδα της στήλης «{name}». Εξαγάγετε ξανά τον πίνακα και κρατήστε τη γραμμή των μονάδων.")
                : new($"'{written}' is not a unit for column '{name}'.", $"Το «{written}» δεν είναι μονάδα για τη στήλη «{name}»."));
    }
}
