using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What a workbook's cell holds for one field: its value, its unit and its drop-down list.</summary>
internal sealed class TemplateCells(Template template)
{
    private const string UsualUnits =
        "m cm mm in ft m² cm² mm² in² m⁴ cm⁴ in⁴ kN MN N tf kip kN·m MN·m tf·m kip·ft kip·in t kg MPa kPa GPa psi ksi kN/m kN/mm kip/in g m/s² cm/s² m/s ft/s kN/m³ deg rad mrad % ‰";

    private readonly List<string[]> lists = [];

    public string ChoicesName => new Text("Choices", "Επιλογές")[template.Language];

    /// <summary>The hidden sheet behind the drop-down lists. It is complete once the other sheets are drafted.</summary>
    public SheetDraft Choices => new(
        ChoicesName,
        [(30, CellStyle.Plain)],
        [[new(SheetLayout.ChoicesMark, CellStyle.Note)], .. lists.Select(list => list.Select(entry => new DraftCell(entry, CellStyle.Plain)).ToArray())],
        [])
    { IsHidden = true };

    public static CellStyle StyleOf(FieldDefinition field) => field is { Kind: FieldKind.Number or FieldKind.Integer, IsMany: false } ? CellStyle.Number : CellStyle.Text;

    /// <summary>The path once for each id that the facts have under its keyed field, or else as it is.</summary>
    public static IEnumerable<FieldPath> WithKeys(FieldPath path, IEnumerable<Fact> facts) => path switch
    {
        { Rest: null } => [path],
        { Key: null } => WithKeys(path.Rest, facts.Select(fact => fact[path.Field].Reference).OfType<Fact>()).Select(rest => path with { Rest = rest }),
        _ => facts.SelectMany(fact => fact[path.Field].Reference as Value[] ?? []).Select(item => item.Fact[0].Fact.Id!).Distinct().DefaultIfEmpty(path.Key).Select(id => path with { Key = id }),
    };

    // For a rare dimension a report falls back on base units, which cannot be typed.
    public Unit UnitOf(FieldDefinition field) => field.Kind == FieldKind.Number
        ? Units.Parse(DisplayUnits.For(0, field.Unit.Dimension, field.Unit, template.Filled?.UnitSystem ?? field.Unit.System).Symbol) ?? field.Unit
        : Unit.One;

    public DraftCell ValueOf(Fact? fact, FieldPath path)
    {
        var (field, value) = (path.Last, Follow(fact, path));
        return new(value.Reference switch
        {
            Gap => null,
            Value[] { Length: 0 } => CellText.None[template.Language],
            Value[] when field.Kind == FieldKind.List => null,
            Value[] items => string.Join("; ", items.Select(item => Plain(field, item) is var plain && plain is double number ? number.ToString("G15", CultureInfo.InvariantCulture) : plain)),
            _ => Plain(field, value),
        }, StyleOf(field));
    }

    public string? UnitList(FieldDefinition field) =>
        field.Unit.Symbol.Length == 0 ? null : ListOf([.. UsualUnits.Split(' ').Where(unit => WrittenUnit.For(unit, field.Unit) is not null).Prepend(UnitOf(field).Symbol).Distinct()]);

    public string? ValueList(FieldDefinition field) => field.Kind switch
    {
        FieldKind.Flag => ListOf([SheetLayout.Yes[template.Language], SheetLayout.No[template.Language]]),
        FieldKind.Choice => ListOf([.. field.Choices.Select(choice => Shown(field, choice))]),
        FieldKind.List when field.MayBeEmpty => ListOf([CellText.None[template.Language]]),
        _ => null,
    };

    private static Value Follow(Fact? fact, FieldPath path) => (fact?[path.Field], path) switch
    {
        (null, _) => Value.Absent,
        ({ } value, { Rest: null }) => value,
        ({ Reference: Value[] items }, { Rest: { } rest }) => Follow(items.Select(item => item.Fact).FirstOrDefault(item => item[0].Fact.Id == path.Key), rest),
        ({ } group, { Rest: { } rest }) => Follow(group.Reference as Fact, rest),
    };

    private object Plain(FieldDefinition field, Value value) => field.Kind switch
    {
        FieldKind.Number or FieldKind.Integer => value.Number / UnitOf(field).Factor,
        FieldKind.Flag => (value.IsTrue ? SheetLayout.Yes : SheetLayout.No)[template.Language],
        FieldKind.Choice => Shown(field, field.Choices.First(choice => choice.Key == value.Text)),
        FieldKind.Reference => value.Fact.Id!,
        FieldKind.Motion => ((GroundMotion)value.Reference!).File,
        _ => value.Text,
    };

    private string Shown(FieldDefinition field, Choice choice) => SheetLayout.Entry(field, choice, template.Language);

    private string ListOf(string[] entries)
    {
        if (lists.FindIndex(list => list.SequenceEqual(entries)) is var index && index < 0)
        {
            index = lists.Count;
            lists.Add(entries);
        }

        return $"'{ChoicesName}'!$A${index + 2}:${SourceLocation.ColumnLetters(entries.Length)}${index + 2}";
    }
}
