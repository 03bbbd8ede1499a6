using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Settles a column's unit from its file or from the submission. A unit that neither states is asked for.</summary>
internal static class ColumnUnits
{
    /// <summary>Null where the column needs none, or each of its cells has its own.</summary>
    public static Unit? For(Table table, Column column, FieldDefinition field, ScalarNode? stated, IReadOnlyList<Unit> general)
    {
        Unit Read(string text, SourceLocation where) => ValueParser.FindUnit(field, text, out var unit) is { } wrong
            ? throw new InputException(where, Text.Same(Words.Shown(column.Name) + ": ").Then(wrong))
            : unit;

        var inFile = column.Unit is { } written && !(stated is not null && !WrittenUnit.Readings(written).Any()) ? Read(written, table.Place(column)) : null;
        var given = stated is null ? null : Read(stated.Text, stated.Where);
        if (inFile is not null && given is not null && Math.Abs((inFile.Factor / given.Factor) - 1) > 1e-9)
        {
            throw Disagreement(stated!.Where, given, inFile);
        }

        var found = inFile ?? given ?? Among(general, field.Unit);
        if (found is null && field.Unit != Unit.One && table.Sample.Any(row => WrittenNumber.Plain(row[column.Index], DecimalMarks.Point) is not null))
        {
            var (name, usual) = (Words.Shown(column.Name), field.Unit.Symbol);
            throw SheetLayout.IsOfAList(table.Grid) ? UnitCell.Emptied(table, column, field.Unit) : new InputException(table.Place(column), new(
                $"The unit of column '{name}' is not stated. Add it to the heading, as in '{name} [{usual}]', or write 'units: [{usual}]' beside 'file:'.",
                $"Δεν δηλώνεται η μονάδα της στήλης «{name}». Προσθέστε τη στην επικεφαλίδα, π.χ. «{name} [{usual}]», ή γράψτε «units: [{usual}]» δίπλα στο «file:»."));
        }

        return found;
    }

    /// <summary>The unit of a list that suits <paramref name="wanted"/>. A moment may be made of its force and its length.</summary>
    public static Unit? Among(IReadOnlyList<Unit> units, Unit wanted)
    {
        Unit? Of(Dimension dimension) => units.FirstOrDefault(unit => unit.Dimension == dimension && (dimension != Dimension.None || unit.Kind == wanted.Kind));
        return wanted == Unit.One ? null : Of(wanted.Dimension)
            ?? (wanted.Dimension == Dimension.Force * Dimension.Length && Of(Dimension.Force) is { } force && Of(Dimension.Length) is { } length ? Units.Parse($"{force.Symbol}·{length.Symbol}") : null);
    }

    public static InputException Disagreement(SourceLocation where, Unit given, Unit inFile) => new(where, new(
        $"The unit is given here as {given.Symbol}, but the file states {inFile.Symbol}.",
        $"Η μονάδα δίνεται εδώ ως {given.Symbol}, ενώ το αρχείο δηλώνει {inFile.Symbol}."));
}
