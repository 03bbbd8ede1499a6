using System.Globalization;
using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace CodeCheck.Tests;

/// <summary>One entry of tests/faults/faults.yaml: an edit of a released example, and the judgement that it must get.</summary>
internal sealed partial class FaultCase(YamlMappingNode entry)
{
    private static readonly string Folder = Repository.PathOf("tests/faults");

    public static IReadOnlyList<FaultCase> All { get; } =
        [.. Directory.GetFiles(Folder, "*.yaml").Order(StringComparer.Ordinal)
            .SelectMany(file => (YamlSequenceNode)Load(file).Documents[0].RootNode).Select(node => new FaultCase((YamlMappingNode)node))];

    public string Name => entry["name"].ToString();

    public string Why => entry["why"].ToString();

    /// <summary>The folder in which the example lies as it was released.</summary>
    public string Base => Repository.PathOf(
        $"tests/frozen/format-1-reviews/workspace/{entry["base"].ToString().Replace("examples/", "").Replace("tests/cases/", "case-")}/submission-1");

    /// <summary>The rule, subject, case and status of a finding that must be there; empty if any objection will do.</summary>
    public Dictionary<string, string> Pinned =>
        (Optional("finding") as YamlMappingNode ?? []).ToDictionary(pair => pair.Key.ToString(), pair => pair.Value.ToString());

    /// <summary>The statuses that count as an objection.</summary>
    public List<string> Objection => Words("objection");

    /// <summary>The rules whose objection does not count.</summary>
    public List<string> Besides => Words("besides");

    /// <summary>Writes the edited submission, and gives its path.</summary>
    public string Build(ScratchFolder scratch)
    {
        var path = Path.Combine(scratch.Copy(Base), "submission.yaml");
        if (Optional("set") is YamlMappingNode edits)
        {
            var yaml = Load(path);
            foreach (var (place, value) in edits)
            {
                Assign(yaml.Documents[0].RootNode, place.ToString().Split('.'), value);
            }

            using var writer = new StreamWriter(path);
            yaml.Save(writer, assignAnchors: false);
        }

        var patch = Path.Combine(Folder, "tables", Name + ".patch");
        foreach (var part in File.Exists(patch) ? FileStart().Split(File.ReadAllText(patch)).Skip(1) : [])
        {
            var lines = part.TrimEnd('\n').Split('\n');
            Patch(scratch.PathOf(lines[0].Split('\t')[0]), lines[1..]);
        }

        return path;
    }

    private static YamlStream Load(string path)
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(path)));
        return yaml;
    }

    // Steps are keys, or positions in a list from 0. A null removes the key.
    private static void Assign(YamlNode root, string[] steps, YamlNode value)
    {
        var holder = steps[..^1].Aggregate(root, (node, step) => node is YamlSequenceNode list ? list[Number(step)] : node[step]);
        switch (holder, value is YamlScalarNode { Value: "null" })
        {
            case (YamlSequenceNode list, true):
                list.Children.RemoveAt(Number(steps[^1]));
                break;
            case (YamlSequenceNode list, false):
                list.Children[Number(steps[^1])] = value;
                break;
            case (_, true):
                Assert.True(((YamlMappingNode)holder).Children.Remove(steps[^1]));
                break;
            default:
                ((YamlMappingNode)holder).Children[steps[^1]] = value;
                break;
        }
    }

    // A unified diff without context lines.
    private static void Patch(string path, string[] changes)
    {
        List<string> lines = File.Exists(path) ? [.. File.ReadLines(path)] : [];
        var at = 0;
        foreach (var change in changes)
        {
            if (HunkStart().Match(change) is { Success: true } hunk)
            {
                at = Number(hunk.Groups[1].Value) - (hunk.Groups[2].Value == "0" ? 0 : 1);
            }
            else if (change[0] == '+')
            {
                lines.Insert(at++, change[1..]);
            }
            else
            {
                Assert.Equal("-" + lines[at], change);
                lines.RemoveAt(at);
            }
        }

        File.WriteAllLines(path, lines);
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^--- a/.*\n\+\+\+ b/", RegexOptions.Multiline)]
    private static partial Regex FileStart();

    [GeneratedRegex(@"^@@ -\S+ \+(\d+)(?:,(\d+))? @@")]
    private static partial Regex HunkStart();

    private YamlNode? Optional(string key) => entry.Children.TryGetValue(key, out var node) ? node : null;

    private List<string> Words(string key) => [.. (Optional(key) as YamlSequenceNode ?? []).Select(word => word.ToString())];
}
