using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads one column for <see cref="Inspector"/>, in SI and with our sign.</summary>
internal sealed class InspectedColumn
{
    private readonly LayoutColumn? meaning;
    private readonly Unit? unit;

    /// <param name="meaning">Null for a column of an unknown table, which is converted only if it states its unit.</param>
    public InspectedColumn(string key, Column column, LayoutColumn? meaning, IReadOnlyList<Unit> given)
    {
        (Key, Column, this.meaning) = (key, column, meaning);
        var wanted = meaning?.Unit;
        unit = (wanted is null || meaning!.Names.Length > 0 ? column.Unit : column.UnitLike(wanted), wanted) switch
        {
            ({ } stated, null) => WrittenUnit.Readings(stated).FirstOrDefault(),
            ({ } stated, _) => WrittenUnit.For(stated, wanted),
            (null, null) => meaning?.Measure == "?" && given is [var only] ? only : null,
            _ => wanted == Unit.One ? wanted : ColumnUnits.Among(given, wanted),
        };
    }

    public string Key { get; }

    public Column Column { get; }

    public bool IsUnstated => meaning?.Measure is { Length: > 0 } && Column.Unit is null;

    // A storey's elevation only sets the order, so its unit is not asked for.
    public bool LacksUnit => meaning?.Measure is not null && unit is null && Key != "elevation";

    /// <summary>The units that a submission must give for it: those that the user gave, or else their names in capitals.</summary>
    public IEnumerable<string> Wanted(IReadOnlyList<Unit> given) => (Key == "elevation" ? "" : meaning!.Measure switch { "kN·m" => "kN m", "?" or "t·m²" or "rad" => "", var measure => measure! })
        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(like => ColumnUnits.Among(given, Units.Of(like))?.Symbol ?? like switch { "kN" => "FORCE_UNIT", "m" => "LENGTH_UNIT", "t" => "MASS_UNIT", _ => "UNIT" });

    public object? Read(Table table, RowCursor row)
    {
        var text = row[Column.Index];
        if (meaning is { Measure: null })
        {
            return Key == "direction" ? Export.Direction(text) : text.ToString();
        }

        var reading = WrittenNumber.Read(text, row.IsStoredNumber(Column.Index) ? DecimalMarks.Point : table.Grid.Marks, out var number, out var rest);
        var own = reading != NumberReading.Read ? null : rest.IsEmpty ? unit : meaning?.Unit is { } wanted ? WrittenUnit.For(rest.ToString(), wanted) : null;
        if (own is not null)
        {
            var si = number == 0 ? 0 : number * own.Factor * (meaning is { Names.Length: > 0 } ? meaning.Sign : 1);
            return double.IsFinite(si) ? si : null;
        }

        var isPlain = reading == NumberReading.Read && rest.IsEmpty;
        return meaning switch
        {
            null => isPlain ? number : text.ToString(),
            { IsRequired: true } or { Measure.Length: > 0 } when !isPlain && text is not "-" => throw new InputException(
                table.Grid.Place(row.Line, Column.Index),
                Text.Same(Words.Shown(Column.Name) + ": ").Then(ValueParser.NotANumber(reading, text))),
            _ => null,
        };
    }
}
