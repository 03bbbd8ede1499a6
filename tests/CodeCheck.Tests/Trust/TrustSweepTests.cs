using System.Collections.Concurrent;
using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Tests;

/// <summary>No result or claim may improve a finding unnoticed, unless it is listed as taken on trust. See docs/trust.md.</summary>
public sealed class TrustSweepTests
{
    private static readonly RuleLibrary Library = Submissions.Auditor.Library;
    private static readonly ConcurrentDictionary<string, Submission> Examples = [];
    private static readonly ConcurrentDictionary<string, Sweep> Sweeps = [];

    public static TheoryData<string> Packs => [.. Library.PackIds.Where(id => !Library.Whole(id).IsLibrary)];

    [Theory]
    [MemberData(nameof(Submissions.Examples), MemberType = typeof(Submissions))]
    public void ResultOrClaim_MovedToTheFavourableSide_MeetsAnObjectionOrIsListed(string folder) => AssertNone(SweepOf(folder).Unlisted);

    [Theory]
    [MemberData(nameof(Packs))]
    public void ListedInput_ThatTheExamplesGive_IsNeededByTheSweep(string pack)
    {
        var sweeps = Submissions.Examples.Cast<object[]>().Select(row => (string)row[0])
            .Where(folder => Example(folder).Codes.Contains(pack)).Select(SweepOf).ToList();
        var read = Catalogue.FieldsRead(Library.Whole(pack));

        AssertNone([..
            from entry in Library.Trust.Entries.Where(entry => entry.Pack == pack)
            from input in entry.Fields
            let isUntestable = input.Leaves[0].Nature is Nature.Result or Nature.Claim && read.Contains(input.Field)
            where !isUntestable || (sweeps.Exists(sweep => sweep.Tried.Contains(input)) && !sweeps.Exists(sweep => sweep.Needed.Contains((entry, input))))
            select $"{input.Name} is stale under {pack}: {entry.Reason.En}"]);
    }

    [Fact]
    public void Trial_OfAFigureThatNothingElseBearsOn_FindsTheImprovement()
    {
        var submission = Submissions.Read("examples/isolated-building");
        var moves = Move.All(submission, Library.Schema).ToLookup(move => (move.Input.Name, move.How));
        var trial = new MoveTrial(submission);

        Assert.NotNull(trial.UnansweredImprovement(moves[("isolation.stated_superstructure_shear", "raised")].Single()));
        Assert.Null(trial.UnansweredImprovement(moves[("isolation.stated_superstructure_shear", "lowered")].Single()));
    }

    // The whole list is the work to be done, so none of it is cut short.
    private static void AssertNone(List<string> faults) => Assert.True(faults.Count == 0, string.Join('\n', faults));

    private static Submission Example(string folder) => Examples.GetOrAdd(folder, Submissions.Read);

    private static Sweep SweepOf(string folder) => Sweeps.GetOrAdd(folder, _ => Run(Example(folder)));

    private static Sweep Run(Submission submission)
    {
        var (trial, sweep) = (new MoveTrial(submission), new Sweep([], [], []));
        var entries = Library.Trust.Entries.Where(entry => submission.Codes.Contains(entry.Pack)).ToList();
        HashSet<(TrustedField, string)> reported = [];
        foreach (var move in Move.All(submission, Library.Schema).ToList())
        {
            sweep.Tried.Add(move.Input);
            var excuses = entries.Where(move.IsCoveredBy).Select(entry => (entry, move.Input)).ToList();
            var isSettled = excuses.Count > 0 ? excuses.TrueForAll(sweep.Needed.Contains) : reported.Contains((move.Input, move.How));
            if (isSettled || trial.UnansweredImprovement(move) is not { } improvement)
            {
                continue;
            }

            sweep.Needed.UnionWith(excuses);
            if (excuses.Count == 0 && reported.Add((move.Input, move.How)))
            {
                sweep.Unlisted.Add($"{move}: {improvement}");
            }
        }

        return sweep;
    }

    private sealed record Sweep(List<string> Unlisted, HashSet<TrustedField> Tried, HashSet<(TrustedInputs, TrustedField)> Needed);
}
