using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Describes the submission format to editors, which then complete keys and choices and mark misspelt ones.</summary>
internal static class JsonSchema
{
    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(Schema schema, Language language)
    {
        var definitions = new JsonObject { ["file"] = File(FileRequest.TableKeys), ["record"] = File(FileRequest.RecordKeys) };
        foreach (var type in schema.Types.Values.Where(type => type != schema.Root))
        {
            definitions["type." + type.Name] = Object(type, language);
        }

        // The short forms of a model's keys.
        var model = definitions["type." + ModelInput.Key]!["properties"]!;
        model[ModelKeys.Every] = Types("object", "null");
        definitions["type.seismic_case"]!["type"] = Array(["object", "string", "array", "null"]);

        var root = Object(schema.Root, language);
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root["required"] = Array(schema.Root.Fields.Where(field => field.IsRequired).Select(field => field.Name));
        root["definitions"] = definitions;
        return root.ToJsonString(Readable) + "\n";
    }

    private static JsonObject File(string[] keys) => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key, (JsonNode?)new JsonObject()))),
        ["required"] = Array(["file"]),
        ["additionalProperties"] = false,
    };

    private static JsonObject Object(FactType type, Language language) => new()
    {
        ["type"] = Array(["object", "null"]),
        ["properties"] = new JsonObject(type.Fields.Where(field => field.IsWritten).Select(field => KeyValuePair.Create(field.Name, (JsonNode?)Field(field, language)))),
        ["additionalProperties"] = false,
    };

    private static JsonObject Field(FieldDefinition field, Language language)
    {
        var one = field.Kind switch
        {
            FieldKind.Group => AnyOf(field.Target!.IsAnonymous ? Object(field.Target, language) : Defined("type." + field.Target.Name), Defined("file")),
            FieldKind.List => AnyOf(Types("array", "null", AnyOf(Defined("type." + field.Target!.Name), Defined("file"))), Defined("file")),
            FieldKind.Keyed => new JsonObject { ["type"] = Array(["object", "null"]), ["additionalProperties"] = Field(field.Target!.Fields[1], language) },
            FieldKind.Motion => AnyOf(Defined("record"), new JsonObject { ["type"] = "null" }),
            FieldKind.Flag => Types("boolean", "null"),
            FieldKind.Integer => Types("integer", "null"),
            FieldKind.Number when field.Unit.Symbol.Length > 0 => new JsonObject { ["type"] = Array(["string", "null"]), ["pattern"] = @"^[-+−]?[0-9.,]", ["examples"] = Array([$"1 {field.Unit.Symbol}"]) },
            FieldKind.Choice => new JsonObject { ["enum"] = new JsonArray([.. field.Choices.SelectMany(choice => choice.OtherSpellings.Prepend(choice.Key)).Distinct().SelectMany(Spellings), null]) },
            _ => new JsonObject { ["type"] = Array(["string", "number", "null"]) },
        };
        var whole = field.IsMany ? Types("array", "null", one) : one;
        whole.Insert(0, "description", $"{field.Label[language]}{(field.Unit.Symbol.Length > 0 ? $" [{field.Unit.Symbol}]" : "")}{(field.Note is { } note ? ". " + note[language] : "")}");
        return whole;
    }

    // To an editor, a choice such as 1 is a number.
    private static JsonNode?[] Spellings(string key) => key.Length < 9 && key.All(char.IsAsciiDigit) ? [key, int.Parse(key, System.Globalization.CultureInfo.InvariantCulture)] : [key];

    private static JsonObject Types(string type, string other, JsonObject? items = null) =>
        items is null ? new() { ["type"] = Array([type, other]) } : new() { ["type"] = Array([type, other]), ["items"] = items };

    private static JsonObject Defined(string name) => new() { ["$ref"] = "#/definitions/" + name };

    private static JsonObject AnyOf(params JsonNode[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    private static JsonArray Array(IEnumerable<string> words) => [.. words.Select(word => (JsonNode)word)];
}
