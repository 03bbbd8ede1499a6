using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>The compiled rules of some packs, ready for any number of audits on any threads.</summary>
internal sealed class RuleSet
{
    private readonly IReadOnlyList<Pack> packs;
    private readonly List<Check> checks;
    private readonly RuleNetwork network;
    private readonly int derivationCount;
    private readonly TrustList trust;

    public RuleSet(IReadOnlyList<Pack> packs, int derivationCount, TrustList trust)
    {
        (this.packs, this.derivationCount, this.trust) = (packs, derivationCount, trust);
        checks = [.. packs.SelectMany(pack => pack.ChecksInOrder())];
        network = new RuleNetwork(checks);
    }

    public AuditResult Audit(Submission submission)
    {
        var run = new AuditRun(submission, new WorkingMemory(submission.Facts, derivationCount));
        network.Fire(run);
        var shown = packs.SelectMany(pack => pack.Visible).Distinct().SelectMany(pack => pack.Entries).OfType<Derivation>().Where(derivation => derivation.IsShown);
        return new AuditResult(submission, [.. packs.Select(pack => pack.Describe())], run.Findings(checks))
        {
            Information = new(() => [.. shown.SelectMany(run.DerivedValues.AllKnown)]),
            TakenOnTrust = new(() => trust.BearingOn(submission, packs.Select(pack => pack.Id))),
            Plots = new(() => [.. packs.SelectMany(pack => pack.Entries).OfType<PlotEntry>().SelectMany(plot => plot.Draw(run.Memory, run.Submission.UnitSystem))]),
        };
    }
}
