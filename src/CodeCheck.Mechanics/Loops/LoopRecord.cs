using MathNet.Numerics.Statistics;

namespace CodeCheck.Mechanics;

/// <summary>Measures the cycles of a laboratory's force-displacement record.</summary>
internal static class LoopRecord
{
    // Forces are averaged over strips of displacement, which takes the noise out without rounding the loop's corners.
    private const int Strips = 10;
    private const double WidestPeak = 0.02;

    /// <summary>The cycles of a test that displacement drives. The force may have either sign convention.</summary>
    public static IReadOnlyList<LoopCycle> Cycles(IReadOnlyList<double> displacement, IReadOnlyList<double> force, double deadBand)
    {
        var (noise, band) = (Noise(displacement), CycleCutter.Band(displacement, deadBand));
        return [.. CycleCutter.Cut(displacement, deadBand)
            .Select(cycle => Completed(CycleCutter.Slice(displacement, cycle), CycleCutter.Slice(force, cycle), band))
            .Select(loop => Measure(loop.U, loop.F, noise))];
    }

    /// <summary>The smaller of the two peak forces of each cycle of a test that force drives, in which a slider may not move at all.</summary>
    public static IReadOnlyList<double> ForceAmplitudes(IReadOnlyList<double> force, double deadBand) =>
        [.. CycleCutter.Cut(force, deadBand).Select(cycle => CycleCutter.Slice(force, cycle)).Select(f => Math.Min(f.Max(), -f.Min()))];

    // An end that is off zero is led there with the slope of the opposite swing. A line to the loop's other end would lend it
    // the force of the neighbouring cycle, and hide a loss of strength.
    private static (double[] U, double[] F) Completed(double[] u, double[] f, double band)
    {
        double AtZero(Index end) => f[end] + ForceBetweenPeaks(u, f, -u[end]) - ForceBetweenPeaks(u, f, 0);
        double[] Missing(Index end) => Math.Abs(u[end]) > band ? [AtZero(end)] : [];
        var (before, after) = (Missing(0), Missing(^1));
        return ([.. new double[before.Length], .. u, .. new double[after.Length]], [.. before, .. f, .. after]);
    }

    private static double ForceBetweenPeaks(double[] u, double[] f, double displacement)
    {
        var (top, bottom) = (Array.IndexOf(u, u.Max()), Array.IndexOf(u, u.Min()));
        var level = Math.Clamp(displacement, u[bottom], u[top]);
        var i = Enumerable.Range(Math.Min(top, bottom), Math.Abs(top - bottom))
            .First(at => u[at] != u[at + 1] && Math.Min(u[at], u[at + 1]) <= level && level <= Math.Max(u[at], u[at + 1]));
        return f[i] + ((f[i + 1] - f[i]) * (level - u[i]) / (u[i + 1] - u[i]));
    }

    private static LoopCycle Measure(double[] u, double[] f, double noise)
    {
        // Turn the cycle so that it swings to the positive side first, and so that a resisting force is positive there.
        if (Array.IndexOf(u, u.Min()) < Array.IndexOf(u, u.Max()))
        {
            u = Negated(u);
        }

        var (high, low) = (u.Max(), u.Min());
        var (top, bottom) = (Array.IndexOf(u, high), Array.IndexOf(u, low));
        if (Work(u, f, 0, top, 0, high) + Work(u, f, top, bottom, low, 0) < 0)
        {
            f = Negated(f);
        }

        // Force falls steeply after a reversal, so the sample that noise makes the farthest may already be unloading.
        var near = Math.Min(3 * noise, WidestPeak * Math.Min(high, -low));
        var atHigh = f.Where((_, i) => u[i] >= high - near).Max();
        var atLow = f.Where((_, i) => u[i] <= low + near).Min();

        var (range, peakForce) = (high - low, Math.Max(f.Max(), -f.Min()));
        var drop = Math.Max(Drop(u, f, 0, top), Drop(Negated(u), Negated(f), top, bottom));
        return new LoopCycle(
            Amplitude: Math.Min(high, -low),
            HalfRange: range / 2,
            Stiffness: (Math.Abs(atHigh) + Math.Abs(atLow)) / range,
            ExtremeStiffness: (f.Max() - f.Min()) / range,
            Area: Math.Abs(Work(u, f, 0, u.Length, low, high)),
            HalfWidth: Math.Abs(Work(u, f, 0, u.Length, 0.3 * low, 0.1 * low)) / (2 * 0.2 * -low),
            ForceDrop: peakForce > 0 ? drop / peakForce : 0);
    }

    // The first strip is left out: it holds the breakaway of a slider.
    private static double Drop(double[] u, double[] f, int from, int peak)
    {
        var width = u[peak] / Strips;
        var (largest, drop) = (double.NegativeInfinity, 0.0);
        for (var strip = 1; strip < Strips; strip++)
        {
            var mean = Work(u, f, from, peak, strip * width, (strip + 1) * width) / width;
            largest = Math.Max(largest, mean);
            drop = Math.Max(drop, largest - mean);
        }

        return drop;
    }

    /// <summary>∫F·du from one sample to another, within a strip of displacement. One past the last sample closes the loop.</summary>
    private static double Work(double[] u, double[] f, int from, int to, double low, double high)
    {
        var work = 0.0;
        for (var i = from; i < to; i++)
        {
            var next = (i + 1) % u.Length;
            var (a, b) = (Math.Clamp(u[i], low, high), Math.Clamp(u[next], low, high));
            if (a != b)
            {
                work += (b - a) * (f[i] + ((f[next] - f[i]) * (((a + b) / 2) - u[i]) / (u[next] - u[i])));
            }
        }

        return work;
    }

    /// <summary>The standard deviation of a signal's noise. Fourth differences hold little else; their median ignores corners.</summary>
    private static double Noise(IReadOnlyList<double> s) => s.Count < 5
        ? 0
        : 1.4826 / Math.Sqrt(70) * Enumerable.Range(0, s.Count - 4)
            .Select(i => Math.Abs(s[i] - (4 * s[i + 1]) + (6 * s[i + 2]) - (4 * s[i + 3]) + s[i + 4])).Median();

    private static double[] Negated(double[] values) => Array.ConvertAll(values, value => -value);
}
