using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A workbook's sheet of keys, values and units.</summary>
internal sealed class ValueSheet
{
    private const int MostValues = 20_000;
    private const int LongestKey = 200;

    private readonly GridRow heading;
    private readonly int keyColumn;
    private readonly int valueColumn;
    private readonly int unitColumn;

    private ValueSheet(Grid grid, GridRow heading)
    {
        (Grid, this.heading) = (grid, heading);
        keyColumn = ColumnOf(heading, SheetLayout.Key);
        valueColumn = ColumnOf(heading, SheetLayout.Value);
        unitColumn = ColumnOf(heading, SheetLayout.Unit);
    }

    public Grid Grid { get; }

    public Language Language => Words.Same(heading[keyColumn], SheetLayout.Key.El) ? Language.Greek : Language.English;

    /// <summary>Null for any other sheet.</summary>
    public static ValueSheet? Of(Grid sheet) =>
        sheet.Head.Take(10).FirstOrDefault(row => ColumnOf(row, SheetLayout.Key) >= 0 && ColumnOf(row, SheetLayout.Value) >= 0) is { } found
            ? new(sheet, found)
            : null;

    /// <summary>Adds each value under the steps of its key.</summary>
    public void ReadInto(List<(string[] Keys, Node Value)> values, Reading reading, FactType root)
    {
        using var row = Grid.Open();
        for (var known = 0; row.Next() && !reading.HasGivenUp;)
        {
            if (row.Line <= heading.Line)
            {
                continue;
            }

            var (key, text, unit) = (row[keyColumn].ToString(), row[valueColumn].ToString(), row[unitColumn].ToString());
            var (where, isBlank) = (Grid.Place(row.Line, valueColumn), text is "" or "-");
            var path = key.Length is 0 or > LongestKey ? null : FieldPath.Parse(root, key);
            if (path is not null && ++known <= MostValues)
            {
                reading.Blanks.AddValueCell(path, where);
                reading.Terms.Add(Grid.Place(row.Line), key, SheetLayout.Label(path.Rest ?? path, Language.Greek));
            }

            if (path is not null && UnitCell.HoldsValue(path.Last, unit))
            {
                TellOfUnitCell(reading, path.Last, unit, where, isBlank);
            }

            if (!isBlank && key.Length is 0 or > LongestKey)
            {
                reading.Report(where, new("This value has no key beside it.", "Η τιμή αυτή δεν έχει κλειδί δίπλα της."));
            }
            else if (!isBlank)
            {
                TellOfDoubts(reading, row, path, where);
                string[] keys = path is null ? key.Split('.', 8) : [.. SheetLayout.KeysOf(path)];
                reading.Try(() => values.Add((keys, NodeOf(path?.Last, text, unit, where))));
                if (values.Count > MostValues || !reading.Hold(100L * text.Length))
                {
                    throw Limits.Passed(where, MostValues, new("values outside lists", "τιμές εκτός καταλόγων"));
                }
            }
        }
    }

    private static int ColumnOf(GridRow row, Text name) =>
        Array.FindIndex(row.Cells, cell => cell.Length < 10 && (Words.Same(cell, name.En) || Words.Same(cell, name.El)));

    private static Node NodeOf(FieldDefinition? field, string text, string unit, SourceLocation where)
    {
        var takesUnit = unit.Length > 0 && field?.Kind == FieldKind.Number;
        bool IsBare(string item) => WrittenNumber.Read(item, DecimalMarks.Point, out _, out var rest) != NumberReading.NotANumber && rest.IsEmpty;
        ScalarNode Scalar(string item) => new(where, takesUnit && IsBare(item) ? $"{item} {unit}" : item, isQuoted: true);

        return field switch
        {
            { Kind: FieldKind.List or FieldKind.Motion } => CellText.Source(text, where),
            { IsMany: true } => new ListNode(where, [.. CellText.Items(text).Select(Scalar)]),
            null when text[0] == '{' => CellText.Source(text, where),
            _ => Scalar(text),
        };
    }

    private void TellOfDoubts(Reading reading, RowCursor row, FieldPath? path, SourceLocation where)
    {
        reading.Notices.AddRange(row.Caution is { } caution ? [new(where, caution)] : []);
        if (path?.Last is { IsMany: false, Kind: FieldKind.Number or FieldKind.Integer } field && !row.IsStoredNumber(valueColumn)
            && NodeOf(field, row[valueColumn].ToString(), row[unitColumn].ToString(), where) is ScalarNode typed
            && ValueParser.Ambiguity(field, typed.Text, Grid.Marks) is { } doubt)
        {
            reading.Report(where, row[keyColumn].ToString(), doubt);
        }
    }

    // Beside a value that needs no unit it is more likely a remark, and 1 may be the unit of a pure number.
    private void TellOfUnitCell(Reading reading, FieldDefinition field, string unit, SourceLocation valueCell, bool isValueBlank)
    {
        var (where, message) = (Grid.Place(valueCell.Line, unitColumn), UnitCell.Misplaced(unit, valueCell));
        if (isValueBlank || (field.Kind == FieldKind.Number && unit != "1"))
        {
            reading.Report(where, field.Name, message);
        }
        else if (unit != "1")
        {
            reading.Notices.Add(new(where, message.Then(new(" It was not read.", " Δεν διαβάστηκε."))));
        }
    }
}
