using CodeCheck.Model;

namespace CodeCheck.Rules;

internal sealed record DerivedCell(Value Value, bool ReadsAnalysis);

/// <summary>The facts of one audit and the values derived from them, each computed once. Safe on any thread.</summary>
internal sealed class WorkingMemory(FactIndex facts, int derivationCount, LeadingRows? leaders = null)
{
    private readonly DerivedCell?[]?[] cells = new DerivedCell?[]?[derivationCount];

    public FactIndex Facts { get; } = facts;

    /// <summary>Watches every evaluation in this memory, derivations too.</summary>
    public Watcher? Watcher { get; private init; }

    public LeadingRows Leaders { get; } = leaders ?? new();

    /// <summary>Extremes over long lists are taken among the <see cref="Leaders"/> only. Nothing may be reported from such a memory.</summary>
    public bool IsEstimate { get; private init; }

    /// <summary>The same facts under a watcher. Derivations that it cannot affect keep the values that they have here.</summary>
    public WorkingMemory Watched(Watcher? watcher, IEnumerable<Derivation> unaffected, LeadingRows? leaders = null, bool isEstimate = false)
    {
        var copy = new WorkingMemory(Facts, cells.Length, leaders) { Watcher = watcher, IsEstimate = isEstimate };
        foreach (var derivation in unaffected)
        {
            copy.cells[derivation.Number] = (DerivedCell?[]?)(isEstimate ? cells[derivation.Number]?.Clone() : cells[derivation.Number]);
        }

        return copy;
    }

    public DerivedCell Derived(Derivation derivation, Fact fact, int caseIndex)
    {
        ref var cell = ref Cell(derivation, fact, caseIndex);
        if (cell is null)
        {
            var evaluation = new Evaluation(this);
            var value = derivation.Evaluate(derivation.NewFrame(evaluation, new Subject(fact), derivation.Cases.At(Facts, caseIndex)));
            Interlocked.CompareExchange(ref cell, new DerivedCell(value, evaluation.ReadsAnalysis), null);
        }

        return cell;
    }

    /// <summary>For an example that gives a derived value in place of its inputs.</summary>
    public void Preset(Derivation derivation, Fact fact, int caseIndex, Value value) => Cell(derivation, fact, caseIndex) = new(value, false);

    private ref DerivedCell? Cell(Derivation derivation, Fact fact, int caseIndex)
    {
        ref var all = ref cells[derivation.Number];
        if (all is null)
        {
            Interlocked.CompareExchange(ref all, new DerivedCell?[Facts.Of(derivation.Owner).Count * derivation.Cases.Count(Facts)], null);
        }

        return ref all[derivation.Cases.IsNone ? fact.Ordinal : (fact.Ordinal * derivation.Cases.Count(Facts)) + caseIndex];
    }
}
