using CodeCheck.Mechanics;
using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>The cycles of an isolator's test record.</summary>
internal static class LoopAlgorithms
{
    [Algorithm("loop-cycles")]
    internal static Value Cycles(AlgorithmCall call)
    {
        var (displacement, force) = (call.Numbers("u"), call.Numbers("F"));
        if (displacement.Length != force.Length || !force.All(double.IsFinite))
        {
            return call.Undefined("no-record");
        }

        var rows = new List<Value>();
        foreach (var cycle in LoopRecord.Cycles(displacement, force, call.Number("dead_band")))
        {
            if (cycle.Stiffness == 0)
            {
                return call.Undefined("no-force", rows.Count + 1);
            }

            rows.Add(call.Result(
                ("number", rows.Count + 1.0),
                ("amplitude", cycle.Amplitude),
                ("half_range", cycle.HalfRange),
                ("stiffness", cycle.Stiffness),
                ("area", cycle.Area),
                ("damping", cycle.Damping),
                ("extreme_stiffness", cycle.ExtremeStiffness),
                ("extreme_damping", cycle.ExtremeDamping),
                ("strength", cycle.Strength),
                ("post_yield_stiffness", cycle.PostYieldStiffness),
                ("yield_displacement", cycle.YieldDisplacement),
                ("force_drop", cycle.ForceDrop)));
        }

        TellOfEnds(call, displacement, "mm");
        return rows.Count > 0 ? Value.OfList(rows) : call.Undefined("no-cycle");
    }

    [Algorithm("force-amplitudes")]
    internal static Value ForceAmplitudes(AlgorithmCall call)
    {
        TellOfEnds(call, call.Numbers("F"), "kN");
        return Value.OfNumbers(LoopRecord.ForceAmplitudes(call.Numbers("F"), call.Number("dead_band")));
    }

    private static void TellOfEnds(AlgorithmCall call, double[] signal, string unit)
    {
        var ends = CycleCutter.Ends(signal, call.Number("dead_band"));
        (string Key, double Size)[] remarks =
            [("left-out-before", ends.LeftOutBefore), ("open-start", ends.OpenStart), ("open-end", ends.OpenEnd), ("left-out-after", ends.LeftOutAfter)];
        foreach (var (key, size) in remarks.Where(remark => remark.Size > 0))
        {
            call.Remark(key, Quantity.Of(size, unit));
        }
    }
}
