using System.Runtime.CompilerServices;

namespace CodeCheck.Analysis;

/// <summary>Combines the modes under a response spectrum, and then its directions. The modes are the first states.</summary>
internal sealed class SpectrumRecipe : Recipe
{
    private readonly SpectrumCase spectrum;
    private readonly int count;

    // For each direction, how much of each mode it excites.
    private readonly double[][] amplitudes;
    private readonly double[]? correlations;

    public SpectrumRecipe(SpectrumCase spectrum, IReadOnlyList<Mode> modes)
    {
        (this.spectrum, count) = (spectrum, modes.Count);
        double Amplitude(Excitation excitation, Mode mode) =>
            mode.Participation.Dot(excitation.Direction) * excitation.Scale * Ordinate(excitation.Function, mode.Period) / mode.Eigenvalue;
        amplitudes = [.. spectrum.Excitations.GroupBy(excitation => excitation.Direction)
            .Select(direction => modes.Select(mode => direction.Sum(excitation => Amplitude(excitation, mode))).ToArray())];
        correlations = spectrum.Modes == Superposition.Cqc
            ? [.. modes.SelectMany(one => modes.Select(other => Correlation(one.Period / other.Period, DampingOf(spectrum)!.Value)))]
            : null;
    }

    /// <summary>The state of the accidental torques, whose figures add to the others with either sign.</summary>
    public int? Torsion { get; set; }

    public override bool HasBounds => true;

    /// <summary>Why it cannot be run, if so.</summary>
    public static Text? Lacks(SpectrumCase spectrum, int modes) => spectrum switch
    {
        _ when modes == 0 => new("there are no modes.", "δεν υπάρχουν ιδιομορφές."),
        _ when spectrum.Excitations.Count == 0 || spectrum.Excitations.Any(excitation => excitation.Function.Points.Count == 0) =>
            new("the file does not hold the points of its spectrum.", "το αρχείο δεν περιέχει τα σημεία του φάσματός του."),
        { Modes: Superposition.Other } or { Directions: not (Superposition.Srss or Superposition.Absolute), Excitations.Count: > 1 } =>
            new("its rule of combination is not supported.", "ο κανόνας επαλληλίας του δεν υποστηρίζεται."),
        { Modes: Superposition.Cqc } when DampingOf(spectrum) is null => new("its damping is not given.", "δεν δίνεται η απόσβεσή του."),
        _ => null,
    };

    public override Extremes Apply(Six[] states, Extremes[] earlier)
    {
        Span<double> sizes = stackalloc double[6];
        foreach (var direction in amplitudes)
        {
            for (var figure = 0; figure < 6; figure++)
            {
                var size = Combined(states, direction, figure);
                sizes[figure] = spectrum.Directions == Superposition.Absolute ? sizes[figure] + size : double.Hypot(sizes[figure], size);
            }
        }

        return Extremes.Around(Six.Of(sizes) + (Torsion is { } state ? new Extremes(states[state], states[state]).Size : default));
    }

    private static double? DampingOf(SpectrumCase spectrum) => spectrum.Damping ?? spectrum.Excitations[0].Function.Damping;

    // Der Kiureghian's coefficient, for equal damping.
    private static double Correlation(double ratio, double damping)
    {
        var squared = damping * damping;
        var below = Math.Pow(1 - (ratio * ratio), 2) + (4 * squared * ratio * (1 + ratio) * (1 + ratio));
        return below > 0 ? 8 * squared * (1 + ratio) * Math.Pow(ratio, 1.5) / below : 1;
    }

    // Level beyond its ends. A spectrum for another damping is scaled as Newmark and Hall scale velocities, which is what CSI's programs do.
    private double Ordinate(SpectrumFunction function, double period)
    {
        var points = function.Points.OrderBy(point => point.Period).ToList();
        var after = points.FindIndex(point => point.Period > period);
        var (low, high) = after < 0 ? (points[^1], points[^1]) : (points[Math.Max(0, after - 1)], points[after]);
        var ordinate = high.Period > low.Period
            ? double.Lerp(low.Ordinate, high.Ordinate, (period - low.Period) / (high.Period - low.Period))
            : low.Ordinate;
        static double Amplification(double damping) => 2.31 - (0.41 * Math.Log(100 * damping));
        var (wanted, given) = (spectrum.Damping ?? 0, function.Damping ?? 0);
        return wanted > 0 && given > 0 ? ordinate * Amplification(wanted) / Amplification(given) : ordinate;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Combined(Six[] states, double[] direction, int figure)
    {
        Span<double> peaks = stackalloc double[count];
        var sum = 0.0;
        for (var i = 0; i < count; i++)
        {
            peaks[i] = states[i][figure] * direction[i];
            sum += spectrum.Modes == Superposition.Absolute ? Math.Abs(peaks[i]) : peaks[i] * peaks[i];
            sum += correlations is null ? 0 : 2 * peaks[i] * Kernel.Dot(peaks[..i], correlations.AsSpan(i * count, i));
        }

        return spectrum.Modes == Superposition.Absolute ? sum : Math.Sqrt(Math.Max(0, sum));
    }
}
