using System.Globalization;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>One record of a model. Its figures come out in SI, and a field that is blank or absent is null.</summary>
/// <param name="other">The same item's record in another table, which answers for the fields that this one lacks.</param>
internal sealed class Row(ModelTable table, GridRow row, Row? other = null)
{
    // Within these, no product or quotient of a few figures can overflow.
    private const double Largest = 1e40;
    private const double Smallest = 1e-40;

    public ModelTable Table => table;

    public SourceLocation Source => table.Grid.Place(row.Line);

    /// <summary>ETABS's name for the record's object, or SAP2000's under one of <paramref name="names"/>.</summary>
    public ItemName Name(string names, string labels = "Label") => new(Word("Unique Name") ?? Word(names), Word(labels), Word("Story"));

    public Row Over(Row? under) => under is null ? this : new(table, row, under);

    public string? Word(string names) => Find(names)?.Text;

    /// <summary>A name, unless it says that there is none.</summary>
    public string? Reference(string names) => Word(names) is { } word && Choice(names) is not ("NONE" or "N/A" or "NA") ? word : null;

    public string Needed(string names) => Word(names) ?? throw Lacks(names);

    /// <summary>In capitals, and without spaces or hyphens; empty if it is absent.</summary>
    public string Choice(string names) => ModelTable.Fold(Word(names) ?? "");

    public SourceLocation Place(string names) => Find(names)?.Place ?? Source;

    public bool Yes(string names) => Flag(names) ?? false;

    public bool? Flag(string names) => Choice(names) switch
    {
        "" or "N/A" => null,
        "YES" or "TRUE" => true,
        "NO" or "FALSE" => false,
        _ => throw Wrong(names, new("should be Yes or No", "πρέπει να είναι Yes ή No")),
    };

    /// <param name="names">Six fields, in the order of <see cref="Structures.Freedoms"/>.</param>
    public Freedoms Freedoms(params string[] names) => (Freedoms)names.Select((name, index) => Yes(name) ? 1 << index : 0).Sum();

    public double? Number(string names, Dimension dimension = default)
    {
        if (Find(names) is not { Text: not ("N/A" or "N.A.") } cell)
        {
            return null;
        }

        var written = double.TryParse(cell.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain)
            ? plain
            : WrittenNumber.Plain(cell.Text, cell.Table.Grid.Marks) ?? double.NaN;
        if (!double.IsFinite(written))
        {
            throw Wrong(names, new("is not a number", "δεν είναι αριθμός"));
        }

        var value = written == 0 || dimension == Dimension.None ? written : written * cell.Table.UnitOf(cell.Column, dimension).Factor;
        return Math.Abs(value) > Largest ? throw Wrong(names, new("is too large", "είναι υπερβολικά μεγάλο"))
            : Math.Abs(value) < Smallest ? 0
            : value;
    }

    public double Figure(string names, Dimension dimension = default) => Number(names, dimension) ?? throw Lacks(names);

    /// <summary>A figure that cannot be negative.</summary>
    public double? Amount(string names, Dimension dimension = default) => Number(names, dimension) is var value && value < 0
        ? throw Wrong(names, new("cannot be negative", "δεν μπορεί να είναι αρνητικό"))
        : value;

    /// <summary>An amount for which the programs write zero where none is given.</summary>
    public double? Size(string names, Dimension dimension = default) => Amount(names, dimension) is > 0 and var size ? size : null;

    public Stated? Stated(string names, Dimension dimension = default) =>
        Size(names, dimension) is { } size ? new(size, Place(names)) : null;

    public int? Count(string names) => Size(names) switch
    {
        null => null,
        <= 10_000 and var count when double.IsInteger(count) => (int)count,
        _ => throw Wrong(names, new("should be a whole number up to 10000", "πρέπει να είναι ακέραιος έως 10000")),
    };

    /// <summary>In radians, and zero if it is absent. The programs write degrees unless a unit says otherwise.</summary>
    public double Angle(string names)
    {
        var isInRadians = Find(names)?.Column.Unit?.StartsWith("rad", StringComparison.OrdinalIgnoreCase) == true;
        return (Number(names) ?? 0) * (isInRadians ? 1 : Math.PI / 180);
    }

    /// <summary>Older versions of ETABS write a damping ratio in per cent, and do not say so.</summary>
    public double? Damping(string names) =>
        Amount(names) is { } ratio ? ratio >= 1 || Find(names)?.Column.Unit is "%" ? ratio / 100 : ratio : null;

    /// <summary>A part that is absent is zero.</summary>
    public Vector Vector(string x, string y, string z, Dimension dimension = default) =>
        new(Number(x, dimension) ?? 0, Number(y, dimension) ?? 0, Number(z, dimension) ?? 0);

    public Vector Amounts(string x, string y, string z, Dimension dimension) =>
        new(Amount(x, dimension) ?? 0, Amount(y, dimension) ?? 0, Amount(z, dimension) ?? 0);

    /// <summary>The rest of its fields, as they are written.</summary>
    public Dictionary<string, string> FieldsBut(string names) => table.Table.Columns.Except(table.Columns(names))
        .Where(column => !column.IsBeside && row[column.Index].Length > 0).DistinctBy(column => column.Name)
        .ToDictionary(column => column.Name, column => row[column.Index]);

    public bool StatesUnit(string names) => Find(names) is { } cell && cell.Table.StatesUnit(cell.Column);

    /// <summary>An error that shows a field and its value, and goes on with <paramref name="why"/>.</summary>
    public InputException Wrong(string names, Text why)
    {
        var (name, value) = (Words.Shown(Find(names)?.Column.Name ?? names.Split('|')[0]), Words.Shown(Word(names)));
        return new(Place(names), new($"{name}: '{value}' {why.En}.", $"{name}: το «{value}» {why.El}."));
    }

    public InputException Undefined(string names) => Wrong(names, new("is not defined in the file", "δεν ορίζεται στο αρχείο"));

    public InputException Unknown(string names) => Wrong(names, new("is not a known option", "δεν είναι γνωστή επιλογή"));

    public InputException Lacks(string names)
    {
        var name = Words.Shown(table.Columns(names) is [var column, ..] ? column.Name : names.Split('|')[0]);
        return new(Source, new($"'{name}' is missing from this record.", $"Από αυτή την εγγραφή λείπει το «{name}»."));
    }

    private Cell? Find(string names)
    {
        foreach (var column in table.Columns(names))
        {
            if (row[column.Index] is { Length: > 0 } text)
            {
                return new(table, column, row.Line, text);
            }
        }

        return other?.Find(names);
    }

    private readonly record struct Cell(ModelTable Table, Column Column, int Line, string Text)
    {
        public SourceLocation Place => Table.Grid.Place(Line, Column.Index);
    }
}
