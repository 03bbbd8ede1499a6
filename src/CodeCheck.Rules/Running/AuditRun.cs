using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>One audit while its rules fire: what the rules' actions do, and the findings that they leave.</summary>
internal sealed class AuditRun
{
    private const int FewestFactsForThreads = 2000;

    private readonly Dictionary<FactType, List<Subject>> subjects = [];
    private readonly Dictionary<Check, List<Finding>> findings = [];

    public AuditRun(Submission submission, WorkingMemory memory)
    {
        (Submission, Memory) = (submission, memory);
        DerivedValues = new DerivedValues(this);
    }

    public Submission Submission { get; }

    public WorkingMemory Memory { get; }

    public DerivedValues DerivedValues { get; }

    public AlgorithmCache TracedAlgorithms { get; } = new();

    public FactDigests Digests { get; } = new();

    public void Derive(Derivation derivation)
    {
        var items = Memory.Facts.Of(derivation.Owner);
        var cases = derivation.Cases.Count(Memory.Facts);
        ForEach(items.Count * cases, i => Memory.Derived(derivation, items[i / cases], i % cases));
    }

    public void Decide(Check check)
    {
        var type = check.SubjectType ?? Memory.Facts.Root.Type;
        var all = subjects[type] = subjects.GetValueOrDefault(type) ?? Subject.InOrder(Memory.Facts, type);
        List<(Subject Subject, Value Case)> tasks = [.. all.SelectMany(subject => InOrder(check.Cases.Of(Memory.Facts, subject)).Select(one => (subject, one)))];
        var found = new Finding?[tasks.Count];
        ForEach(tasks.Count, i => found[i] = Decide(check, tasks[i].Subject, tasks[i].Case));
        findings[check] = Array.Exists(found, finding => finding is not null) ? [.. found.OfType<Finding>()] : [NothingToCheck(check)];
    }

    /// <summary>In the order of the checks, with the caveats that failed checks of the action give.</summary>
    public List<Finding> Findings(IReadOnlyList<Check> checks)
    {
        var failedActions = checks.Where(check => check.ChecksAction).SelectMany(check => findings[check]).Where(finding => finding.Status == Status.Fail).ToList();
        var caveats = ((string[])["x", "y", ""]).ToDictionary(
            direction => direction, direction => failedActions.FindAll(failed => direction == "" || failed.Case == direction || failed.Case is not ("x" or "y")));
        return [.. checks.SelectMany(check => findings[check].Select(finding =>
            failedActions.Count > 0 && finding is { Status: not Status.Incomplete, Details: FindingDetails { ReadsAnalysis: true } }
                && caveats[finding.Case is "x" or "y" ? finding.Case : ""] is { Count: > 0 } failed
                ? finding with { Caveats = check.ChecksAction ? failed.FindAll(other => other.Rule != finding.Rule) : failed }
                : finding))];
    }

    private static Value[] InOrder(Value[] cases) => cases is [{ Reference: Fact { Container.IsOrdered: false } }, _, ..] ? [.. cases.OrderBy(Cases.NameOf, NaturalOrder.Instance)] : cases;

    private static Text? Fold(Fact? item)
    {
        while (item is { Type.FoldedBy: null })
        {
            item = item.Parent;
        }

        return item is null ? null : FactNames.Owner(item[item.Type.FoldedBy!].Reference as Fact);
    }

    // Even a few items are worth two threads when each goes through a long table.
    private void ForEach(int count, Action<int> action)
    {
        if (count > 1 && Memory.Facts.Count >= FewestFactsForThreads)
        {
            Parallel.For(0, count, action);
            return;
        }

        for (var i = 0; i < count; i++)
        {
            action(i);
        }
    }

    private Finding? Decide(Check check, Subject subject, Value caseValue)
    {
        var evaluation = new Evaluation(Memory);
        if (CheckRun.Decide(check, check.NewFrame(evaluation, subject, caseValue), caseValue) is not { } outcome)
        {
            return null;
        }

        var details = new FindingDetails(this, check, subject, caseValue, outcome with { Gap = null }) { ReadsAnalysis = evaluation.ReadsAnalysis };
        var name = subject.Name;
        return new Finding(check.Info, name, Cases.NameOf(caseValue), outcome.Status, outcome.Utilisation, details)
        {
            SubjectType = name is null ? null : subject.Nearest!.Type.Label,
            Fold = Fold(subject.Nearest),
            Missing = outcome.Gap is null ? [] : [.. MissingInputs.Of(outcome.Gap, Submission.Blanks).Select(InTheSubmissionsUnits)],
            Reason = outcome is { Status: Status.Incomplete, Gap: { } gap } ? MissingInputs.Reason(gap) : outcome.Reason,
        };
    }

    private MissingInput InTheSubmissionsUnits(MissingInput input) => input.Unit is null ? input : input with { Unit = DisplayUnits.Like(input.Unit, Submission.UnitSystem) };

    private static Finding NothingToCheck(Check check) => new(check.Info, null, null, Status.NotApplicable, null, NoDetails.Instance)
    {
        Reason = new("The structure has no item that this rule concerns.", "Ο φορέας δεν έχει στοιχείο που να αφορά ο κανόνας."),
    };

    private sealed class NoDetails : IFindingDetails
    {
        public static readonly NoDetails Instance = new();

        public Trace Explain() => new();

        public IReadOnlyList<Remedy> Remedies() => [];

        public string InputDigest() => "";
    }
}
