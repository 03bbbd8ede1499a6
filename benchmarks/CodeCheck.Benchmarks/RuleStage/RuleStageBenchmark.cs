using System.Diagnostics;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Benchmarks;

/// <summary>The same checks on the same rows in our engine, in RulesEngine and in a loop. Each run loads and compiles its rules anew.</summary>
internal static class RuleStageBenchmark
{
    private const int Rounds = 15;
    private const int WarmUpRounds = 40;

    public static void Run(string largeBuilding, Scoreboard board)
    {
        var submission = SubmissionReader.Read(largeBuilding, SchemaLoader.BuiltIn);
        var members = Members.Of(submission);
        Func<List<MemberResult>>[] contenders = [() => Ours(submission), () => RulesEngineChecks.Run(members), () => PlainLoop.Run(members)];

        var first = Array.ConvertAll(contenders, Timed);
        Array.ForEach(first, run => AssertSame(first[^1].Results, run.Results));
        for (var round = 0; round < WarmUpRounds; round++)
        {
            Ours(submission);
            PlainLoop.Run(members);
        }

        var times = Scoreboard.MedianOfEach(Rounds, [.. contenders.Select(contender => (Func<double>)(() => Timed(contender).Seconds))]);
        Scoreboard.Heading($"Rule stage: {members.Evaluations:N0} evaluations, {first[0].Results.Count:N0} equal results, {first[0].Results.Count(result => !result.Passes):N0} of them failures");
        board.Times("against RulesEngine", times[0], times[1], atMost: 0.5);
        board.Times("against a plain loop", times[0], times[2], atMost: 5);
        board.Times("first run, with the JIT, against RulesEngine", first[0].Seconds, first[1].Seconds, atMost: 0.5);
        board.Times("first run, with the JIT, against a plain loop", first[0].Seconds, first[2].Seconds, atMost: 5);
    }

    private static List<MemberResult> Ours(Submission submission)
    {
        var library = new RuleLibrary([Repository.PathOf("benchmarks/arithmetic")]);
        var findings = new RuleSet([library.Whole("arithmetic")], library.DerivationCount, library.Trust).Audit(submission).Findings;
        return [.. findings.Select(finding => new MemberResult(finding.Rule.Id.Split('.')[1], finding.Subject!, finding.Utilisation!.Value, finding.Status == Status.Pass))];
    }

    private static (double Seconds, List<MemberResult> Results) Timed(Func<List<MemberResult>> run)
    {
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        var results = run();
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, results);
    }

    private static void AssertSame(List<MemberResult> expected, List<MemberResult> actual)
    {
        var byKey = expected.ToDictionary(result => (result.Check, result.Member));
        var odd = actual.FindAll(result => !byKey.Remove((result.Check, result.Member), out var other)
            || other.Passes != result.Passes || !(Math.Abs(other.Utilisation - result.Utilisation) <= 1e-9 * other.Utilisation));
        if (odd.Count > 0 || byKey.Count > 0)
        {
            throw new InvalidOperationException($"The results differ, first at {odd.Concat(byKey.Values).First()}.");
        }
    }
}
