using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace CodeCheck.Tests;

/// <summary>Holds the output against docs/schemas, and here also refuses a member that they do not record.</summary>
public sealed class JsonSchemaTests
{
    [Theory]
    [InlineData("check", "tests/cases/bridge/submission.yaml")]
    [InlineData("check", "tests/cases/pushover/submission.yaml")]
    [InlineData("check", "examples/ductile-bridge/submission.yaml --review examples/ductile-bridge/review.yaml")]
    [InlineData("check", "tests/cases/bridge/submission.yaml --review examples/ductile-bridge/review.yaml --rules tests/frozen/format-1/rules")]
    [InlineData("rules", "")]
    [InlineData("diff", "tests/cases/bridge/submission.yaml examples/ductile-bridge/submission.yaml")]
    [InlineData("inspect", "examples/etabs-building/results.xlsx")]
    [InlineData("inspect", "tests/models/portal.e2k")]
    [InlineData("analyse", "tests/models/two-storeys.e2k")]
    [InlineData("analyse", "tests/models/two-storeys.e2k --forces")]
    [InlineData("analyse", "tests/models/portal.e2k --forces")]
    public void Output_OfEachCommand_FollowsItsSchema(string command, string arguments)
    {
        var words = arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.StartsWith('-') ? word : Repository.PathOf(word));

        Expect.None(Faults(command, CommandLineRun.Of([command, .. words, "--format", "json"]).Output));
    }

    [Theory]
    [InlineData("\"utilisation\"", "\"usage\"")]
    [InlineData("\"fail\",", "\"failed\",")]
    [InlineData("\"format\": 1,", "\"format\": 1, \"unrecorded\": 1,")]
    public void Output_WithAMemberChanged_DoesNotFollowIt(string old, string fresh) =>
        Assert.NotEmpty(Faults("check", File.ReadAllText(Repository.PathOf("tests/frozen/format-1/result.json")).Replace(old, fresh)));

    private static IEnumerable<string> Faults(string command, string output)
    {
        var schema = JsonNode.Parse(File.ReadAllText(Repository.PathOf($"docs/schemas/{command}.json")))!;
        Close(schema);
        var (built, json) = (JsonSchema.FromText(schema.ToJsonString()), JsonSerializer.Deserialize<JsonElement>(output));
        return built.Evaluate(json).IsValid ? [] : built.Evaluate(json, new EvaluationOptions { OutputFormat = OutputFormat.List }).Details!
            .SelectMany(detail => detail.Errors?.Select(error => $"{detail.InstanceLocation}: {error.Value}") ?? []).Prepend("invalid");
    }

    private static void Close(JsonNode? node)
    {
        if (node is JsonObject members)
        {
            members.Select(member => member.Value).ToList().ForEach(Close);
            if (members.ContainsKey("properties"))
            {
                members["additionalProperties"] = false;
            }
        }
    }
}
