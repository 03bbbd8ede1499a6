using System.Diagnostics;
using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Tests;

/// <summary>A submission, read and audited once, on which moves are made and taken back. Only what reads a move is run again.</summary>
internal sealed class MoveTrial
{
    private const double NoticeableShare = 0.98;

    private readonly Submission submission;
    private readonly WorkingMemory memory;
    private readonly List<Check> checks;
    private readonly List<Derivation> derivations;
    private readonly Dictionary<Check, List<Finding>> before = [];
    private readonly Dictionary<Check, HashSet<FieldDefinition>> askedAbout;
    private readonly Dictionary<TrustedField, Check> lastObjector = [];

    public MoveTrial(Submission submission)
    {
        var library = Submissions.Auditor.Library;
        var all = submission.Codes.SelectMany(code => library.Whole(code).ChecksInOrder()).ToList();
        this.submission = submission;
        memory = new WorkingMemory(submission.Facts, library.DerivationCount);
        derivations = [.. all.SelectMany(check => check.AllUses).OfType<Derivation>().Distinct()];
        var run = new AuditRun(submission, memory);
        all.ForEach(check => before[check] = Decide(run, check));
        askedAbout = all.ToDictionary(check => check, check =>
            before[check].Where(finding => finding.Status == Status.Review).SelectMany(NamedBy).Select(input => input.Field).ToHashSet());

        // The first objection settles a move, so the quickest checks go first. The order changes no outcome.
        checks = [.. all.OrderBy(check => Cost(new AuditRun(submission, new WorkingMemory(submission.Facts, library.DerivationCount)), check))];
    }

    /// <summary>The finding that the move improves, if nothing objects or asks.</summary>
    public string? UnansweredImprovement(Move move)
    {
        List<(Fact Fact, FieldDefinition Field, Value Value)> edits = [.. move.Cells.Select(cell => (cell.Fact, move.Leaf, cell.Value))];
        if (move.Leaf.HoldsFacts)
        {
            edits.AddRange(LinksWithout([.. move.Cells.SelectMany(cell => Submissions.FactsIn(cell.Fact[move.Leaf]))]));
        }

        var saved = edits.ConvertAll(edit => edit with { Value = edit.Fact[edit.Field] });
        edits.ForEach(edit => edit.Fact.Set(edit.Field, edit.Value));
        var improvement = Judge(move);
        saved.ForEach(edit => edit.Fact.Set(edit.Field, edit.Value));
        if (move.Leaf.HoldsFacts)
        {
            // Numbers the facts as they were.
            _ = new FactIndex(submission.Root);
        }

        return improvement;
    }

    private static List<Finding> Decide(AuditRun run, Check check)
    {
        run.Decide(check);
        return run.Findings([check]);
    }

    private static TimeSpan Cost(AuditRun run, Check check)
    {
        var start = Stopwatch.GetTimestamp();
        run.Decide(check);
        return Stopwatch.GetElapsedTime(start);
    }

    private static string? Improvement(List<Finding> earlier, List<Finding> later)
    {
        var byKey = later.ToDictionary(finding => finding.Key);
        return earlier.Where(finding => finding.Status != Status.NotApplicable)
            .Select(finding => (Old: finding, New: byKey.GetValueOrDefault(finding.Key)))
            .Where(pair => pair.New is null || pair.New.Status > pair.Old.Status || pair.New.Utilisation < pair.Old.Utilisation * NoticeableShare)
            .Select(pair => $"{pair.Old.Key} {pair.Old.Status} {pair.Old.Utilisation:0.00} to {pair.New?.Status} {pair.New?.Utilisation:0.00}")
            .FirstOrDefault();
    }

    private static bool Objects(List<Finding> earlier, List<Finding> later) =>
        later.Where(finding => finding.Status <= Status.Review).Select(finding => (finding.Key, finding.Status))
            .Except(earlier.Select(finding => (finding.Key, finding.Status))).Any();

    // Derived values are not watched, so only what a question itself names counts.
    private static HashSet<(Fact Fact, FieldDefinition Field)> NamedBy(Finding finding)
    {
        var (reads, question) = (new Reads(), (FindingDetails)finding.Details);
        var frame = question.NewFrame(new Evaluation(question.Run.Memory, reads));
        question.Check.Concerns.Concat(question.Check.Scope.Steps).ToList().ForEach(named => named.Evaluate(frame));
        return reads.Inputs;
    }

    private static bool IsAsked(Move move, List<Finding> questions) =>
        questions.SelectMany(NamedBy).ToHashSet().IsSupersetOf(move.Cells.Select(cell => (cell.Fact, move.Leaf)));

    private string? Judge(Move move)
    {
        var (run, affected) = Prepare(move);
        string? improvement = null;
        List<Finding> questions = [];
        foreach (var check in affected.OrderBy(check => check != lastObjector.GetValueOrDefault(move.Input)))
        {
            var after = Decide(run, check);
            if (Objects(before[check], after))
            {
                lastObjector[move.Input] = check;
                return null;
            }

            // A question about the input itself goes only when the claim is withdrawn, which is no gain.
            improvement ??= askedAbout[check].Contains(move.Leaf) ? null : Improvement(before[check], after);
            questions.AddRange(after.Where(finding => finding.Status == Status.Review));
        }

        return improvement is null || IsAsked(move, questions) ? null : improvement;
    }

    private (AuditRun Run, List<Check> Affected) Prepare(Move move)
    {
        if (move.Leaf.HoldsFacts)
        {
            // Taking items out numbers the rest anew, so nothing derived can be kept.
            var changed = new Submission(submission.Root, submission.Files, submission.UnitSystem);
            return (new(changed, new WorkingMemory(changed.Facts, Submissions.Auditor.Library.DerivationCount)), checks);
        }

        bool IsAffected(Entry entry) => entry.Reads(move.Leaf);
        return (new(submission, memory.Watched(null, derivations.Where(derivation => !IsAffected(derivation)))), checks.FindAll(IsAffected));
    }

    private static List<(Fact, FieldDefinition, Value)> LinksWithout(HashSet<Fact> removed) =>
    [
        .. from item in removed
           from reference in item.Type.Fields.Where(field => field is { Kind: FieldKind.Reference, Opposite: not null })
           let holder = item[reference].Reference as Fact
           where holder is not null
           select (holder, reference.Opposite!, Value.OfList(holder[reference.Opposite!].Items.Where(one => !removed.Contains(one.Fact)))),
    ];

    private sealed class Reads : Watcher
    {
        public HashSet<(Fact Fact, FieldDefinition Field)> Inputs { get; } = [];

        public override Value Read(Fact fact, FieldDefinition field, Value value)
        {
            Inputs.Add((fact, field));
            return value;
        }
    }
}
