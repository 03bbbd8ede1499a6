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

        // One of our own keys may end as a unit does.
        var heading = Words.Fold(column.Name).EndsWith(Words.Fold(field.Name), StringComparison.Ordinal) && field.Name.Length > 3
            ? column.Unit
            : column.UnitLike(field.Unit);
        var inFile = heading is { } written && !(stated is not null && !WrittenUnit.Readings(written).Any()) ? Read(written, table.Place(column)) : null;
        var given = stated is null ? null : Read(stated.Text, stated.Where);
        if (inFile is not null && given is not null && Math.Abs((inFile.Factor / given.Factor) - 1) > 1e-9)
        {
            throw Disagreement(stated!.Where, given, inFile);
        }

        var found = inFile ?? given ?? Uncontradicted(table, column, Among(general, field.Unit));
        if (found is null && field.Unit != Unit.One && table.Sample.Any(row => WrittenNumber.Plain(row[column.Index], DecimalMarks.Point) is not null))
        {
            throw SheetLayout.IsOfAList(table.Grid)
                ? UnitCell.Emptied(table, column, field.Unit)
                : new InputException(table.Place(column), Unstated(Words.Shown(column.Name), field.Unit.Symbol));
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

    public static InputException Scaled(Table table, Column column) => new(table.Place(column), new(
        $"The heading '{Words.Shown(column.Name)}' says that its values are scaled. State what they are, as in '{{column: …, unit: …, factor: …}}'.",
        $"Η επικεφαλίδα «{Words.Shown(column.Name)}» δηλώνει τιμές υπό κλίμακα. Ορίστε τι παριστάνουν, π.χ. «{{column: …, unit: …, factor: …}}»."));

    public static InputException Disagreement(SourceLocation where, Unit given, Unit inFile) => new(where, new(
        $"The unit is given here as {given.Symbol}, but the file states {inFile.Symbol}.",
        $"Η μονάδα δίνεται εδώ ως {given.Symbol}, ενώ το αρχείο δηλώνει {inFile.Symbol}."));

    // Which column a unit outside the heading is meant for is not certain, so it is never used; but it is not overruled in silence.
    private static Unit? Uncontradicted(Table table, Column column, Unit? general)
    {
        var above = general is null ? [] : UnitsAbove.Of(table, column, general);
        if (above is not [var (unit, line), ..] || above.Exists(other => Math.Abs((other.Unit.Factor / general!.Factor) - 1) <= 1e-9))
        {
            return general;
        }

        var name = Words.Shown(column.Name);
        throw new InputException(table.Grid.Place(line), new(
            $"The file states {unit.Symbol} here, but 'units' gives column '{name}' {general!.Symbol}. "
            + "Correct 'units', or give the column its own, as in '{column: …, unit: …}'.",
            $"Το αρχείο δηλώνει εδώ {unit.Symbol}, ενώ το «units» δίνει στη στήλη «{name}» {general.Symbol}. "
            + "Διορθώστε το «units» ή δώστε στη στήλη τη δική της μονάδα, π.χ. «{column: …, unit: …}»."));
    }

    // Both readings of a share are offered, for either passes as a number.
    private static Text Unstated(string name, string usual) =>
        new Text($"The unit of column '{name}' is not stated.", $"Δεν δηλώνεται η μονάδα της στήλης «{name}».").Then(usual == "%"
            ? new(
                $" For fractions of one, as 0.78, give it unit: \"-\" or the heading '{name} [-]'; for percentages, as 78, unit: \"%\" or '{name} [%]'."
                + " Beside 'file:' that is 'units: [\"-\"]' or 'units: [\"%\"]'.",
                $" Για κλάσματα της μονάδας, όπως 0,78, δώστε unit: \"-\" ή την επικεφαλίδα «{name} [-]»·"
                + $" για ποσοστά, όπως 78, unit: \"%\" ή «{name} [%]»."
                + " Δίπλα στο «file:» γράφεται «units: [\"-\"]» ή «units: [\"%\"]».")
            : new(
                $" Find out which it is, and add it to the heading, as in '{name} [{usual}]', or beside 'file:', as in 'units: [{usual}]'.",
                $" Εξακριβώστε ποια είναι και προσθέστε τη στην επικεφαλίδα, π.χ. «{name} [{usual}]», ή δίπλα στο «file:», π.χ. «units: [{usual}]»."));
}
