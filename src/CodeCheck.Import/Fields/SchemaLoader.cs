using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Builds the schema from the field files.</summary>
internal static class SchemaLoader
{
    private static readonly Lazy<Schema> BuiltInSchema = new(() => Load(BuiltInFiles));

    public static Schema BuiltIn => BuiltInSchema.Value;

    private static IReadOnlyList<DefinitionFile> BuiltInFiles => DefinitionFile.BuiltIn(typeof(SchemaLoader).Assembly, "fields");

    public static Schema With(IReadOnlyList<DefinitionFile> userFiles) => userFiles.Count == 0 ? BuiltIn : Load([.. BuiltInFiles, .. userFiles]);

    public static Schema Load(IEnumerable<DefinitionFile> files)
    {
        var problems = new List<Problem>();
        var parts = new List<(FactType Type, Keys Keys)>();
        var types = new Dictionary<string, FactType>(StringComparer.Ordinal);

        // The shared file goes first, so that its keys lead in templates and in the reference.
        foreach (var file in files.OrderBy(file => file.Name != "fields/submission.yaml"))
        {
            problems.Collect(() =>
            {
                foreach (var (name, body) in file.Parse(problems) is { } root ? new Keys(root).Map.Entries : [])
                {
                    var type = types[name.Text] = types.GetValueOrDefault(name.Text) ?? new FactType(name.Text);
                    parts.Add((type, new Keys(body, "label", "fields", "named_by", "unique", "folded_by", "nature")));
                }
            });
        }

        foreach (var (type, keys) in parts)
        {
            problems.Collect(() =>
            {
                var reader = new FieldReader(types, usualNature: FieldReader.StatedNature(keys));
                foreach (var entry in keys.Entries("fields"))
                {
                    problems.Collect(() => reader.AddTo(type, entry));
                }
            });
        }

        foreach (var type in parts.GroupBy(part => part.Type, part => part.Keys))
        {
            problems.Collect(() => Describe(type.Key, [.. type]));
        }

        problems.ThrowIfAny();
        return new Schema(types);
    }

    private static void Describe(FactType type, List<Keys> parts)
    {
        type.Label = parts.Where(keys => keys["label"] is not null).ToList() switch
        {
            [var only] => only.Translated("label"),
            [] => throw Keys.Mistake(parts[0].Map, $"The type '{type.Name}' has no label."),
            var several => throw Keys.Mistake(several[1].Map, $"The type '{type.Name}' is already defined at {several[0].Map.Where}."),
        };

        type.DefinedIn = parts.First(keys => keys["label"] is not null).Map.Where.File;

        List<FieldDefinition> Named(string key) => [.. parts.SelectMany(keys => Keys.Items(keys[key]))
            .Select(name => type.Find(Keys.Scalar(name)) ?? throw Keys.Mistake(name, $"'{type.Name}' has no field '{Keys.Scalar(name)}'."))];

        (type.NamedBy, type.Unique, type.FoldedBy) = (Named("named_by"), Named("unique"), Named("folded_by").FirstOrDefault());
        if (type.Id is null && type.Fields.FirstOrDefault(field => field.Kind == FieldKind.Inverse) is { } inverse)
        {
            throw new InputException(inverse.DefinedAt, Text.Same($"'{type.Name}' has no id to refer to."));
        }
    }
}
