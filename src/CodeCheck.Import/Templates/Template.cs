using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The part of the schema that a starter shows: what its rules read, and what is needed to name and link the items.</summary>
internal sealed class Template
{
    private readonly HashSet<FieldDefinition> wanted;

    /// <param name="read">The fields that the rules of the kind's code read.</param>
    /// <param name="filled">A submission whose values the starter is to hold.</param>
    public Template(Schema schema, StructureKind kind, IEnumerable<FieldDefinition> read, Language language, Submission? filled = null)
    {
        (Schema, Kind, Language, Filled) = (schema, kind, language, filled);
        wanted = [.. read, .. schema.Root.Find("project")!.Target!.Fields, .. filled is null ? [] : Given(filled.Root)];
        for (var count = 0; count != wanted.Count;)
        {
            count = wanted.Count;
            var naming = wanted.Select(field => field.Owner).Distinct().SelectMany(type => type.Fields.Where(field => field.IsRequired).Concat(type.NamedBy));
            var linked = wanted.Select(field => field.Kind switch { FieldKind.Reference => field.Target!.Id, FieldKind.Inverse => field.Opposite, _ => null });

            // A type that several fields hold, such as a set of bars, does not show which of them is meant.
            var holders = wanted.Select(field => field.Owner.Containers is [var only] ? only : null);
            wanted.UnionWith([.. naming, .. linked.Concat(holders).OfType<FieldDefinition>()]);
        }
    }

    public Schema Schema { get; }

    public StructureKind Kind { get; }

    public Language Language { get; }

    public Submission? Filled { get; }

    public IEnumerable<ListPlace> Lists => ListPlace.All(Schema.Root).Where(Shows);

    public bool Shows(FieldDefinition field) => field.IsWritten
        && (wanted.Contains(field) || field.IsRequired || (field.HoldsFacts && field.Target!.Fields.Any(wanted.Contains)) || (field.Owner.IsAnonymous && !field.Owner.Fields.Any(wanted.Contains)));

    /// <summary>What names an item comes first, then the fields of the file that introduces its type, then those that others add.</summary>
    public static int Rank(FieldDefinition field) =>
        field.IsRequired || field.Kind == FieldKind.Id ? 0 : field.DefinedAt.File == field.Owner.DefinedIn ? 1 : 2;

    public IEnumerable<FieldPath> Paths(FactType type) => FieldPath.All(type).Where(path => path.Steps.All(Shows))
        .OrderBy(path => string.Concat(path.Steps.Select(step => $"{Rank(step)}{step.Index:D5}")), StringComparer.Ordinal);

    /// <summary>What may be written in a field, and the note on it.</summary>
    public string Hint(FieldDefinition field)
    {
        var range = field.Range is var (low, high) && low.Si != high.Si && Math.Abs(high.Si) < 1e100
            ? new Text($"From {low.ToText().En} to {high.ToText().En}.", $"Από {low.ToText().El} έως {high.ToText().El}.")
            : null;
        var reference = field.Kind == FieldKind.Reference ? new Text($"The id of: {field.Target!.Label.En}.", $"Κωδικός από: {field.Target.Label.El}.") : null;
        return string.Join(' ', new[] { field.Note, range, reference }.OfType<Text>().Select(text => text[Language].ReplaceLineEndings(" ")));
    }

    private static IEnumerable<FieldDefinition> Given(Fact fact) => fact.Type.Fields.Where(field => !fact[field].IsGap && field.Kind != FieldKind.Inverse).SelectMany(field =>
        (!field.HoldsFacts ? [] : fact[field].Reference is Fact group ? Given(group) : fact[field].Items.SelectMany(item => Given(item.Fact)).Distinct()).Prepend(field));

    private bool Shows(ListPlace place) => place.Path.Steps.All(Shows) && (place.Outer is null || Shows(place.Outer));
}
