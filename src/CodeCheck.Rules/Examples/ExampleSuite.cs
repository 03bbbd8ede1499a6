using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>The examples of some entries.</summary>
internal sealed class ExampleSuite
{
    private readonly List<Problem> mistakes = [];

    public ExampleSuite(RuleLibrary library, IReadOnlyList<Entry> entries)
    {
        Entries = entries;
        Examples = [.. entries.SelectMany(entry => Example.Of(library, entry, mistakes))];
    }

    public IReadOnlyList<Entry> Entries { get; }

    public IReadOnlyList<Example> Examples { get; }

    /// <summary>Examples that cannot be read, that disagree, or that are lacking.</summary>
    public List<Problem> Failures()
    {
        var disagreements =
            from example in Examples
            from observation in example.Run()
            where !observation.Agrees
            select new Problem(example.Where, Text.Same($"{example.Entry.Info.Id}: expected {observation.Name} {observation.Expected}, but got {observation.Actual}."));
        var byEntry = Examples.ToLookup(example => example.Entry);
        var lacking =
            from entry in Entries
            let need = Lacking(entry, [.. byEntry[entry].Select(example => example.ExpectedStatus)])
            where need is not null && byEntry[entry].Count() == Keys.Items(entry.Keys["examples"]).Count
            select new Problem(entry.Keys.Map.Where, Text.Same($"{entry.Info.Id}: needs {need}."));
        return [.. mistakes, .. disagreements, .. lacking];
    }

    private static string? Lacking(Entry entry, List<string?> statuses) => entry switch
    {
        // A requirement that ends in "or missing(…)" asks for more where another would fail.
        Check { Requirement: LogicExpr { Operator: Operator.Or, Right: PresenceExpr { Function: "missing" } } } =>
            statuses.Contains("pass") && statuses.Contains("incomplete") ? null : "examples with the statuses pass and incomplete",
        Check { Requirement: not null } check when !statuses.Contains(check.Unmet.Key()) => $"an example with the status {check.Unmet.Key()}",
        Check { Requirement: not (null or FlagExpr) } when !statuses.Contains("pass") => "an example with the status pass",
        Derivation or Function when statuses.Count == 0 => "an example",
        _ => null,
    };
}
