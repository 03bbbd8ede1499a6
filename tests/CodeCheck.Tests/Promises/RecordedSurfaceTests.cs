using System.Reflection;
using System.Text.RegularExpressions;
using CodeCheck.Model;
using PublicApiGenerator;

namespace CodeCheck.Tests;

/// <summary>What other programs and stored files rely on. With CODECHECK_UPDATE_DOCS set, new lines are added to each record; none is ever taken out.</summary>
public sealed class RecordedSurfaceTests
{
    [Fact]
    public void PublicTypes_OfEveryAssembly_AreAsRecorded() => AssertRecorded("public-api.txt", Directory.GetFiles(AppContext.BaseDirectory, "CodeCheck.*.dll")
        .Where(path => !path.EndsWith(".Tests.dll", StringComparison.Ordinal)).Select(Assembly.LoadFrom).Append(typeof(Cli.Application).Assembly)
        .SelectMany(assembly => assembly.GetExportedTypes()).SelectMany(Members));

    [Fact]
    public void RuleIds_OfEveryPack_AreAsRecorded() =>
        AssertRecorded("rule-ids.txt", CommandLineRun.Of("rules", "--format", "json").Json.Items("rules").Select(rule => rule.Text("id")!));

    [Fact]
    public void InputKeys_WithTheirChoices_AreAsRecorded()
    {
        static IEnumerable<FieldDefinition> Under(FactType type) =>
            type.Fields.Where(field => field.IsWritten).SelectMany(field => field.HoldsFacts ? Under(field.Target!).Prepend(field) : [field]);

        AssertRecorded("input-keys.txt", Under(Submissions.Auditor.Library.Schema.Root)
            .SelectMany(field => field.Choices.Select(choice => $"{field} = {choice.Key}").Prepend($"{field} {field.Kind} {DisplayUnits.Name(field.Unit.Dimension)}".TrimEnd())));
    }

    [Fact]
    public void CommandsAndFlags_InTheHelp_AreAsRecorded() => AssertRecorded("command-line.txt", "check,review init,init,inspect,analyse,diff,batch,serve,rules,explain,test-rules".Split(',')
        .SelectMany(command => Regex.Matches(CommandLineRun.Of([.. command.Split(' '), "--help"]).Output, @"(?<=^  |^  \S+, )--[a-z-]+", RegexOptions.Multiline).Select(flag => $"{command} {flag}")));

    private static IEnumerable<string> Members(Type type) => type.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false }).Split('\n')
        .Select(line => line.Trim()).Where(line => line is not ("" or "{" or "}")).Select(line => $"{type.Name}: {line}");

    private static void AssertRecorded(string name, IEnumerable<string> lines)
    {
        var path = Repository.PathOf("tests/frozen/" + name);
        var present = lines.ToHashSet();
        if (Environment.GetEnvironmentVariable("CODECHECK_UPDATE_DOCS") is not null)
        {
            File.WriteAllText(path, string.Concat(File.ReadAllLines(path).Union(present).Order(StringComparer.Ordinal).Select(line => line + "\n")));
        }

        var recorded = File.ReadAllLines(path);
        Assert.NotEmpty(present);
        Expect.None(recorded.Except(present).Select(line => $"Released, and now gone: {line}"));
        Expect.None(present.Except(recorded).Select(line => $"Not in {name}; CODECHECK_UPDATE_DOCS=1 adds it: {line}"));
    }
}
