using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>Values as a report prints them, in the submission's system of units.</summary>
internal sealed class ValueFormulas(UnitSystem system)
{
    public const int MostItemsShown = 12;

    private static readonly Formula Elided = new Formula.Words(Text.Same("…"));

    public Formula Of(Value value, ExprType type) => (value.Reference, type) switch
    {
        (Gap, _) => new Formula.Unknown(),
        (null, ExprType.Number number) => new Formula.Number(new(value.Number, UnitFor(value.Number, number))),
        (null, _) => new Formula.Flag(value.IsTrue),
        (string key, _) => new Formula.Words((type as ExprType.Words)?.Choices?.FirstOrDefault(choice => choice.Key == key)?.Label ?? Text.Same(key)),
        (Text words, _) => new Formula.Words(words),
        (Value[] items, _) when AreComputedRows(items) => new Formula.Words(new($"{items.Length} rows", $"{items.Length} γραμμές")),
        (Value[] items, ExprType.List list) => Series(items, list.Element),
        (Fact { IsInput: true } fact, _) => new Formula.Words(
            FactNames.Name(fact) is null ? fact.Type.Label : new(FactNames.Name(fact, Language.English)!, FactNames.Name(fact, Language.Greek)!)),
        (Fact row, _) => Fields(row),
        (GroundMotion motion, _) => new Formula.Words(Text.Same(motion.File)),
        _ => Elided,
    };

    /// <summary>A code's figure among the submission's numbers, so in their units. The "1 MPa" by which an empirical formula divides stays as written.</summary>
    public Formula Of(ConstantExpr constant) =>
        constant.Type is ExprType.Number type && constant.Unit.System != system && constant.Number != 0 && constant.Number != constant.Unit.Factor
        && UnitFor(constant.Number, type) is var unit && unit != constant.Unit
            ? new Formula.Number(new(constant.Number, unit))
            : SymbolWriter.Constant(constant);

    public ValueTable? TableOf(Value value)
    {
        if (value.Reference is not Value[] rows || !AreComputedRows(rows))
        {
            return null;
        }

        var columns = rows[0].Fact.Type.Fields.Where(field => !field.IsMany && Array.Exists(rows, row => !row.Fact[field].IsGap))
            .Select(field => (Field: field, Type: WithOneUnit(ExprType.Of(field), [.. rows.Select(row => row.Fact[field])]))).ToList();
        return new(
            [.. columns.Select(column => (column.Field.Symbol is { } symbol ? Text.Same(symbol) : column.Field.Label, (column.Type as ExprType.Number)?.Unit))],
            [.. rows.Select(row => columns.ConvertAll(column => Of(row.Fact[column.Field], column.Type)))]);
    }

    public Unit UnitFor(double size, ExprType.Number type) => DisplayUnits.For(size, type.Dimension, type.Unit, system);

    public Formula.Series Series(Value[] items, ExprType element)
    {
        var shown = items.Length > MostItemsShown ? items[..(MostItemsShown / 2)] : items;
        var type = WithOneUnit(element, shown);
        return new([.. shown.Select(item => Of(item, type))], items.Length);
    }

    private static bool AreComputedRows(Value[] items) => items.Length > 1 && Array.TrueForAll(items, item => item.Reference is Fact { IsInput: false });

    // That of the largest item.
    private ExprType WithOneUnit(ExprType element, Value[] items) => element is ExprType.Number number && items.Length > 0
        ? number with { Unit = UnitFor(items.Max(item => item.IsGap ? 0 : Math.Abs(item.Number)), number) }
        : element;

    private Formula.Series Fields(Fact row)
    {
        List<Formula> parts = [.. row.Type.Fields.Where(field => !field.IsMany && !row[field].IsGap)
            .Select(field => new Formula.Operation(FormulaParts.Name(field.Symbol, field.Label), Operator.Equal, Of(row[field], ExprType.Of(field))))];
        return new(parts, parts.Count);
    }
}
