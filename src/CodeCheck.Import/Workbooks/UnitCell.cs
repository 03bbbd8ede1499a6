using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The cell for a unit lies next to the one for the value, and people slip into it.</summary>
internal static class UnitCell
{
    /// <summary>Whether it holds what can only have been meant as the field's value.</summary>
    public static bool HoldsValue(FieldDefinition field, string text)
    {
        if (text is "" or "-" or "–" or "—" or "[-]")
        {
            return false;
        }

        // 1/s is a unit, and 1 m is not.
        return field.Kind is not (FieldKind.Number or FieldKind.Integer) || text == "1"
            || (WrittenNumber.Read(text, DecimalMarks.Point, out _, out _) != NumberReading.NotANumber && text is not ['1', '/', ..]);
    }

    /// <summary>In a list's sheet, the row under the keys is for units as long as it holds one.</summary>
    public static void RefuseValuesIn(Table table, List<(int Index, FieldPath Path)> columns)
    {
        if (!SheetLayout.IsOfAList(table.Grid) || table.Grid.Head.FirstOrDefault(row => row.Line == table.Heading?.Line + 1) is not { } row)
        {
            return;
        }

        bool HasItsUnit(FieldDefinition field, string cell) =>
            field.Kind == FieldKind.Number && cell is not ("" or "-" or "–" or "1") && WrittenUnit.For(cell, field.Unit) is not null;

        Problem ProblemOf((int Index, FieldPath Path) column) => new(
            table.Grid.Place(row.Line, column.Index),
            Text.Same($"{column.Path}: ").Then(Misplaced(row[column.Index], table.Grid.Place(row.Line + 1, column.Index))));

        if (columns.Exists(column => HasItsUnit(column.Path.Last, row[column.Index])))
        {
            columns.FindAll(column => HoldsValue(column.Path.Last, row[column.Index])).ConvertAll(ProblemOf).ThrowIfAny();
        }
    }

    /// <summary>What to say of a list's column whose unit has been deleted.</summary>
    public static InputException Emptied(Table table, Column column, Unit usual) => new(table.Place(column), new Text(
        $"{Words.Shown(column.Name)}: The unit of this column is not stated. Write it in the row under the keys, as in '{usual.Symbol}'.",
        $"{Words.Shown(column.Name)}: Δεν δηλώνεται η μονάδα της στήλης. Γράψτε τη στη γραμμή κάτω από τα κλειδιά, π.χ. «{usual.Symbol}».")
        .Then(usual.Symbol == "%"
            ? new(" For fractions of one, as 0.78, write '-'.", " Για κλάσματα της μονάδας, όπως 0,78, γράψτε «-».")
            : Text.Same("")));

    public static Text Misplaced(string text, SourceLocation valueCell)
    {
        var (shown, cell) = (Words.Shown(text), $"{SourceLocation.ColumnLetters(valueCell.Column)}{valueCell.Line}");
        return new(
            $"'{shown}' stands in the cell for the unit. A value goes in {cell}.",
            $"Το «{shown}» βρίσκεται στο κελί της μονάδας. Η τιμή γράφεται στο {cell}.");
    }
}
