namespace CodeCheck.Mechanics;

/// <summary>Finds the whole cycles of a signal that swings about zero.</summary>
internal static class CycleCutter
{
    // Once a swing is this near zero, its peak and the unloading after it are known.
    private const double OpenEnd = 0.75;

    /// <summary>
    /// Each cycle as its first and last position, counted in samples with a fraction where it is cut between two.
    /// A cycle runs from one upward crossing of zero to the next. Only swings past the dead band count, which is a share
    /// of the signal's peak; smaller ones between two cycles belong to neither. A signal has a cut where it starts or
    /// ends within the band, or within three quarters of the peak of that swing. One that starts downwards is cut at
    /// its downward crossings, if it would else lose a cycle.
    /// </summary>
    public static IReadOnlyList<(double Start, double End)> Cut(IReadOnlyList<double> signal, double deadBand)
    {
        var band = Band(signal, deadBand);
        var upwards = CutUpwards([.. signal], band);
        if (band == 0 || signal.FirstOrDefault(value => Math.Abs(value) > band) >= 0)
        {
            return upwards;
        }

        double[] turned = [.. signal.Select(value => -value)];
        return StartsNearZero(turned, band) && CutUpwards(turned, band) is var downwards && downwards.Count > upwards.Count ? downwards : upwards;
    }

    /// <summary>How the signal's two ends fall short of whole cycles.</summary>
    public static LooseEnds Ends(IReadOnlyList<double> signal, double deadBand)
    {
        var band = Band(signal, deadBand);
        if (Cut(signal, deadBand) is not [var first, ..] cycles)
        {
            return new(0, 0, 0, 0);
        }

        double Reach(IEnumerable<double> part) => part.Select(Math.Abs).DefaultIfEmpty().Max() is var peak && peak > band ? peak : 0;
        return new(
            LeftOutBefore: Reach(signal.Take((int)Math.Ceiling(first.Start))),
            LeftOutAfter: Reach(signal.Skip((int)cycles[^1].End + 1)),
            OpenStart: first.Start == 0 ? Reach([signal[0]]) : 0,
            OpenEnd: cycles[^1].End == signal.Count - 1 ? Reach([signal[^1]]) : 0);
    }

    /// <summary>The dead band in the signal's own unit.</summary>
    public static double Band(IReadOnlyList<double> signal, double deadBand) => deadBand * signal.Select(Math.Abs).DefaultIfEmpty().Max();

    /// <summary>The samples of one cycle, with both ends interpolated.</summary>
    public static double[] Slice(IReadOnlyList<double> signal, (double Start, double End) cycle)
    {
        double At(double position)
        {
            var before = Math.Min((int)position, signal.Count - 2);
            return signal[before] + ((position - before) * (signal[before + 1] - signal[before]));
        }

        var first = (int)Math.Floor(cycle.Start) + 1;
        var inner = Enumerable.Range(first, (int)Math.Ceiling(cycle.End) - first).Select(i => signal[i]);
        return [At(cycle.Start), .. inner, At(cycle.End)];
    }

    private static bool StartsNearZero(double[] signal, double band) => signal is [var first, ..]
        && (Math.Abs(first) <= band || (first > 0 && first <= OpenEnd * signal.TakeWhile(value => value >= -band).Max()));

    private static List<(double Start, double End)> CutUpwards(double[] signal, double band)
    {
        var cycles = new List<(double, double)>();
        double? start = null;
        double? firstCrossing = null;
        double? lastCrossing = StartsNearZero(signal, band) ? 0 : null;
        var (isAbove, trough) = (false, 0.0);
        for (var i = 0; i < signal.Length; i++)
        {
            if (i > 0 && signal[i - 1] <= 0 && signal[i] > 0)
            {
                lastCrossing = i - (signal[i] / (signal[i] - signal[i - 1]));
                firstCrossing ??= lastCrossing;
            }

            if (signal[i] < -band)
            {
                (isAbove, firstCrossing, trough) = (false, null, Math.Min(trough, signal[i]));
            }
            else if (signal[i] > band && !isAbove)
            {
                if (start is { } previous)
                {
                    cycles.Add((previous, firstCrossing!.Value));
                }

                (isAbove, start, trough) = (true, lastCrossing, 0);
            }
        }

        if (start is { } last && !isAbove && signal[^1] >= Math.Min(-band, OpenEnd * trough))
        {
            cycles.Add((last, firstCrossing ?? signal.Length - 1));
        }

        return cycles;
    }
}
