using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The two short forms under <c>model</c>: a seismic case by its bare name, and <c>every</c>.</summary>
internal static class ModelKeys
{
    public const string Every = "every";

    private static readonly string[] Lists =
    [
        "building.storeys", "members.columns", "members.beams", "members.joints", "members.walls", "members.wall_segments",
        "sections", "members.beam_sections", "members.wall_sections", "materials.concrete", "materials.rebar",
    ];

    /// <summary>The lists that a model fills.</summary>
    public static IEnumerable<FieldDefinition> FilledLists(FactType root) => Lists.Select(path => FieldPath.Parse(root, path)!.Last);

    /// <summary>The keys as the fields define them.</summary>
    public static Node Plain(Node model) => model is not MapNode map ? model : new MapNode(map.Where, [.. map.Entries
        .Where(entry => entry.Key.Text != Every)
        .Select(entry => entry is { Key.Text: "seismic_cases", Value: MapNode cases } ? entry with { Value = WithFactors(cases) } : entry)]);

    public static void ReadEvery(NodeBinder binder, Fact root, Node model)
    {
        if ((model as MapNode)?[Every] is not { IsBlank: false } every)
        {
            return;
        }

        var lists = FilledLists(root.Type).ToList();
        foreach (var (key, values) in (every as MapNode)?.Entries ?? throw NotByType(every))
        {
            if (lists.Find(list => NamesOf(list).Any(name => Words.Same(name, key.Text))) is not { } list)
            {
                var unknown = new Text($"A model has no items of the type '{Words.Shown(key.Text)}'.",
                    $"Το προσομοίωμα δεν έχει στοιχεία τύπου «{Words.Shown(key.Text)}».");
                binder.Reading.Report(key.Where, unknown.Then(Words.Suggestion(key.Text, lists.Select(one => one.Target!.Name))));
            }
            else if (!values.IsBlank && binder.Bind(list.Target!, values, root, list) is { } common
                && !binder.Reading.ForEvery.TryAdd(list.Target!, common))
            {
                binder.Reading.Report(key.Where,
                    new($"'{list.Target!.Name}' is repeated. Keep one.", $"Το «{list.Target.Name}» επαναλαμβάνεται. Κρατήστε ένα."));
            }
        }
    }

    private static string[] NamesOf(FieldDefinition list) => [list.Target!.Name, list.Name, list.Name.TrimEnd('s')];

    private static InputException NotByType(Node every) => new(every.Where, new(
        "every: Expected values under each type, as in {storey: {use_category: A}}.",
        "every: Αναμένονται τιμές για κάθε τύπο, π.χ. {storey: {use_category: A}}."));

    private static MapNode WithFactors(MapNode cases) => new(cases.Where, [.. cases.Entries.Select(entry =>
    {
        var where = entry.Value.Where;
        MapEntry[] spelt = [new(new(where, "case"), entry.Value), new(new(where, "factor"), new ScalarNode(where, "1"))];
        return entry.Value is MapNode || entry.Value.IsBlank ? entry : entry with { Value = new MapNode(where, spelt) };
    })]);
}
