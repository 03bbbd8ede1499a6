using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Tests;

/// <summary>Takes each input out of each submission in turn. Of a long table, three rows stand for the rest.</summary>
public sealed class AbsentInputTests
{
    private const int MostItemsTriedWhole = 8;

    [Theory]
    [MemberData(nameof(Submissions.All), MemberType = typeof(Submissions))]
    public void Input_Removed_NeverImprovesAFinding(string folder)
    {
        var trial = new Trial(Submissions.Read(folder));
        var inputs = Submissions.FactsUnder(trial.Submission.Root)
            .SelectMany(fact => fact.Type.Fields.Where(field => !fact[field].IsGap).Select(field => (Fact: fact, Field: field)))
            .Where(input => input.Field is { IsRequired: false, Kind: not FieldKind.Inverse } && !Submissions.IsFromModel(input.Fact, input.Field))
            .GroupBy(input => input.Field)
            .SelectMany(same => same.ToList() is { Count: > MostItemsTriedWhole } many ? [many[0], many[many.Count / 2], many[^1]] : same.AsEnumerable())
            .OrderBy(input => input.Field.HoldsFacts)
            .ToList();

        Assert.NotEmpty(inputs);
        Expect.None(inputs.SelectMany(input => trial.Improvements(input.Fact, input.Field).Take(2).Select(fault => $"without {FactNames.Path(input.Fact, input.Field)}: {fault}")));
    }

    private sealed class Trial
    {
        private readonly List<Check> checks;
        private readonly WorkingMemory memory;
        private readonly ILookup<string, Finding> whole;
        private readonly List<(Fact Fact, FieldDefinition Field)> links;

        public Trial(Submission submission)
        {
            var library = Submissions.Auditor.Library;
            Submission = submission;
            checks = [.. submission.Codes.SelectMany(code => library.Whole(code).ChecksInOrder())];
            memory = new WorkingMemory(submission.Facts, library.DerivationCount);
            whole = Run(submission, memory, checks).ToLookup(finding => finding.Rule.Id);
            links = [.. Submissions.FactsUnder(submission.Root)
                .SelectMany(fact => fact.Type.Fields.Where(field => field.Kind is FieldKind.Reference or FieldKind.Inverse && !fact[field].IsGap).Select(field => (fact, field)))];
        }

        public Submission Submission { get; }

        /// <summary>
        /// A finding that was not in order may not come to be, unless a figure marked "as stated" now stands in for a
        /// derived one. That, and any lower utilisation, is allowed only if the audit then asks for something. A cross-check
        /// that has not failed may give way to a new question.
        /// </summary>
        public List<string> Improvements(Fact fact, FieldDefinition field)
        {
            var removed = field.HoldsFacts ? Submissions.FactsIn(fact[field]).ToHashSet() : [];
            if (links.Exists(link => link.Field.Kind == FieldKind.Reference && !removed.Contains(link.Fact) && Named(link.Fact[link.Field]).Any(removed.Contains)))
            {
                // The reader refuses a reference to nothing.
                return [];
            }

            var affected = field.HoldsFacts ? checks : checks.FindAll(check => check.Reads(field) || (field.Opposite is { } inverse && check.Reads(inverse)));
            return Without(fact, field, removed, affected, after => Improvements(affected, after));
        }

        private List<string> Improvements(List<Check> affected, List<Finding> after)
        {
            var before = affected.SelectMany(check => whole[check.Info.Id]).ToList();
            var byKey = after.ToLookup(finding => finding.Key);
            var asksForMore = after.Where(finding => finding.Status is Status.Incomplete or Status.Fail).Select(finding => (finding.Key, finding.Status, finding.Missing.Count > 0))
                .Except(before.Select(finding => (finding.Key, finding.Status, finding.Missing.Count > 0))).Any() || before.Exists(finding => finding.Status == Status.Incomplete);

            var asksReviewer = after.Where(finding => finding.Status == Status.Review).Select(finding => finding.Key)
                .Except(before.Where(finding => finding.Status == Status.Review).Select(finding => finding.Key)).Any();
            var crossChecks = affected.Where(check => check.IsYesNo).Select(check => check.Info.Id).ToHashSet();

            // An item's name may be the very input that was removed.
            Finding? Later(Finding finding) => byKey[finding.Key].FirstOrDefault()
                ?? after.Where(other => other.Rule == finding.Rule && !before.Exists(known => known.Key == other.Key)).MinBy(other => other.Status);

            return [.. before.Select(finding => (Before: finding, After: Later(finding)))
                .Where(pair => (pair.Before.Status, pair.After?.Status) switch
                {
                    (Status.NotApplicable, _) => false,
                    (Status.Pass or Status.Incomplete, Status.NotApplicable) when asksReviewer && crossChecks.Contains(pair.Before.Rule.Id) => false,
                    (not Status.Pass, null or Status.Pass or Status.NotApplicable) => !(asksForMore && pair.After is { } later && HasStated(later.Details.Explain())),
                    (Status.Fail, Status.Warning or Status.Review) => true,
                    (Status.Pass, null or Status.NotApplicable) => !asksForMore,
                    _ => !asksForMore && pair.After!.Utilisation < pair.Before.Utilisation * 0.999,
                })
                .Select(pair => $"{pair.Before.Key} goes from {pair.Before.Status} {pair.Before.Utilisation:0.###} to {pair.After?.Status.ToString() ?? "nothing"} {pair.After?.Utilisation:0.###}")];
        }

        private static bool HasStated(Trace trace) => trace.Inputs.Any(input => input.IsAsStated) || trace.Derived.Any(derived => HasStated(derived.Trace.Value));

        private static IEnumerable<Fact> Named(Value value) => (value.Reference as Value[] ?? [value]).Select(item => item.Fact);

        private static List<Finding> Run(Submission submission, WorkingMemory memory, List<Check> checks)
        {
            var run = new AuditRun(submission, memory);
            checks.ForEach(run.Decide);
            return run.Findings(checks);
        }

        private List<string> Without(Fact fact, FieldDefinition field, HashSet<Fact> removed, List<Check> affected, Func<List<Finding>, List<string>> judge)
        {
            List<(Fact Fact, FieldDefinition Field, Value Value)> saved = [(fact, field, fact[field])];
            foreach (var (holder, inverse) in links.Where(link => link.Field.Kind == FieldKind.Inverse && (removed.Count > 0 || link.Field == field.Opposite)))
            {
                saved.Add((holder, inverse, holder[inverse]));
                var kept = holder[inverse].Items.Where(item => !removed.Contains(item.Fact) && (item.Fact != fact || inverse != field.Opposite));
                var isListGone = field.HoldsFacts && TypeTree.WithParents(inverse.Target!).Contains(field.Target!) && Submission.Facts.Of(inverse.Target!).All(removed.Contains);
                holder.Set(inverse, isListGone ? Value.Absent : Value.OfList(kept));
            }

            fact.Set(field, Value.Absent);
            var unaffected = affected.SelectMany(check => check.AllUses).OfType<Derivation>().Where(derivation => !saved.Exists(one => derivation.Reads(one.Field)));

            // Taking items out numbers the rest anew, so nothing derived can be kept; these inputs are tried last.
            var changed = field.HoldsFacts ? new Submission(Submission.Root, Submission.Files, Submission.UnitSystem) : Submission;
            var fresh = field.HoldsFacts ? new WorkingMemory(changed.Facts, Submissions.Auditor.Library.DerivationCount) : memory.Watched(null, unaffected.Distinct());
            var faults = judge(Run(changed, fresh, affected));
            saved.ForEach(one => one.Fact.Set(one.Field, one.Value));
            return faults;
        }
    }
}
