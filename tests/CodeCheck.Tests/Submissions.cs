using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>Every submission in the checkout: the examples, and the cases whose findings are pinned.</summary>
internal static class Submissions
{
    public const string FaultyBridge = "tests/cases/bridge";
    public const string SoundBridge = "examples/ductile-bridge";

    /// <summary>The office example with its results in a workbook laid out as ETABS exports it.</summary>
    public const string OfficeWithWorkbook = "tests/frozen/format-1-reviews/workspace/etabs-building/submission-1";

    public static Auditor Auditor { get; } = new();

    public static TheoryData<string> Examples => [.. Folders("examples")];

    public static TheoryData<string> WithoutModel =>
        [.. Folders("examples").Concat(Folders("tests/cases")).Where(folder => Directory.GetFiles(Repository.PathOf(folder), "*.e2k").Length == 0)];

    public static TheoryData<string> Cases => [.. Folders("tests/cases")];

    public static TheoryData<string> All => [.. Folders("examples"), .. Folders("tests/cases")];

    public static string PathOf(string folder) => Directory.GetFiles(Repository.PathOf(folder), "submission.*").Order(StringComparer.Ordinal).Last();

    /// <summary>Copies a submission's folder, with texts of its main file replaced, and gives that file's path.</summary>
    public static string Edited(ScratchFolder scratch, string folder, string target, params (string Old, string New)[] edits)
    {
        var path = Path.Combine(scratch.Copy(Repository.PathOf(folder), target), "submission.yaml");
        foreach (var (old, fresh) in edits)
        {
            Assert.Contains(old, File.ReadAllText(path));
            File.WriteAllText(path, File.ReadAllText(path).Replace(old, fresh));
        }

        return path;
    }

    /// <summary>A copy of its own, which a test may change.</summary>
    public static Submission Read(string folder) => Auditor.Library.ReadSubmission(PathOf(folder));

    /// <summary>A value that the reader takes from a model file, and that a submission cannot leave out or move.</summary>
    public static bool IsFromModel(Fact fact, FieldDefinition field) => fact.SourceOf(field).File.EndsWith(".e2k", StringComparison.Ordinal);

    /// <summary>A fact and all that it holds.</summary>
    public static IEnumerable<Fact> FactsUnder(Fact fact) => fact.Type.Fields.Where(field => field.HoldsFacts).SelectMany(field => FactsIn(fact[field])).Prepend(fact);

    public static IEnumerable<Fact> FactsIn(Value held) => held.Reference switch
    {
        Fact group => FactsUnder(group),
        Value[] items => items.SelectMany(item => FactsUnder(item.Fact)),
        _ => [],
    };

    private static IEnumerable<string> Folders(string parent) => Directory.GetDirectories(Repository.PathOf(parent))
        .Where(folder => Directory.GetFiles(folder, "submission.*").Length > 0).Select(folder => $"{parent}/{Path.GetFileName(folder)}").Order(StringComparer.Ordinal);
}
