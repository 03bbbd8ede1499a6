namespace CodeCheck.Analysis;

/// <summary>A cross-section of a member, with every modifier applied.</summary>
/// <param name="Rigidity">EA, GA2, GA3, GJ, EI22 and EI33. A shear rigidity of zero means no shear deformation.</param>
/// <param name="Shift">From the insertion point to the centroid, along the member's axes.</param>
internal sealed record Slice(Six Rigidity, double Mass, double Weight, Vector Shift);

/// <summary>How a member's section varies along it. Places are shares of the length between its joints.</summary>
internal sealed class FrameProfile
{
    // A tapered stretch is integrated in so many steps.
    private const int TaperSteps = 12;

    private readonly Stretch[] stretches;

    private FrameProfile(Stretch[] stretches)
    {
        this.stretches = stretches;
        Breaks = stretches is [{ IsUniform: true }] ? [] : [.. stretches.SelectMany(stretch => stretch.Steps())];
    }

    /// <summary>The places between which it is smooth enough for three Gauss points.</summary>
    public double[] Breaks { get; }

    /// <summary>Null where a section or a material is not known.</summary>
    public static FrameProfile? Uniform(FrameSection section, FrameModifiers modifiers, int insertionPoint) =>
        SliceOf(section, [modifiers], insertionPoint) is { } slice ? new([new(0, 1, slice, slice, 1, 1)]) : null;

    /// <summary>The taper runs over the clear length, and the ends keep its first and last sections.</summary>
    public static FrameProfile? Tapered(FrameMember frame, FrameModifiers modifiers, (double Start, double End) offsets)
    {
        var (section, length) = (frame.Section!, frame.Span.Length);
        var (whole, at) = frame.Taper is var (over, before) ? (over, -before * over) : (length - offsets.Start - offsets.End, offsets.Start);
        var (absolute, relative) =
            (section.Segments.Sum(one => one.IsRelative ? 0 : one.Length), section.Segments.Sum(one => one.IsRelative ? one.Length : 0));
        var fitted = absolute > whole || relative == 0 ? whole / absolute : 1;
        var stretches = new List<Stretch>();
        foreach (var segment in section.Segments)
        {
            Slice? At(FrameSection end) => SliceOf(end, [section.Modifiers, modifiers], frame.Insertion.Point);
            if ((At(segment.Start), At(segment.End)) is not ({ } start, { } end))
            {
                return null;
            }

            var own = segment.IsRelative ? Math.Max(0, whole - absolute) * segment.Length / relative : segment.Length * fitted;
            if (own > 0)
            {
                stretches.Add(new(at / length, (at += own) / length, start, end, segment.Power22, segment.Power33));
            }
        }

        return stretches.Count > 0 ? new([.. stretches]) : null;
    }

    public Slice At(double place)
    {
        var index = 0;
        while (index < stretches.Length - 1 && place > stretches[index].To)
        {
            index++;
        }

        return stretches[index].At(place);
    }

    private static Slice? SliceOf(FrameSection section, FrameModifiers[] further, int point)
    {
        if (section.Material is not { ElasticModulus: { } e, PoissonRatio: { } poisson } material
            || SectionShapes.Of(section) is not { } figures)
        {
            return null;
        }

        var (g, own) = (e / (2 * (1 + poisson)), figures.Properties);
        double By(Func<FrameModifiers, double> factor) =>
            further.Aggregate(factor(section.Modifiers), (product, one) => product * factor(one));
        var rigidity = new Six(
            new(e * own.Area * By(m => m.Area), g * own.ShearArea2 * By(m => m.Shear2), g * own.ShearArea3 * By(m => m.Shear3)),
            new(g * own.Torsion * By(m => m.Torsion), e * own.I22 * By(m => m.I22), e * own.I33 * By(m => m.I33)));

        // Seen with axis 2 up and axis 3 to the left, points 1 to 9 run from the bottom left to the top right.
        var (depth, width) = (section.Depth?.Value ?? 0, section.Width?.Value ?? section.Depth?.Value ?? 0);
        var (up, left) = (((point - 1) / 3) - 1, 1 - ((point - 1) % 3));
        var shift = point > 9 ? default : new Vector(0, figures.Along2 - (up * depth / 2), figures.Along3 - (left * width / 2));
        return new(
            rigidity, material.MassDensity() * own.Area * By(m => m.Mass), material.WeightDensity() * own.Area * By(m => m.Weight), shift);
    }

    private sealed record Stretch(double From, double To, Slice Start, Slice End, int Power22, int Power33)
    {
        public bool IsUniform { get; } = Start == End;

        public IEnumerable<double> Steps() =>
            IsUniform ? [From, To] : Enumerable.Range(0, TaperSteps + 1).Select(step => From + ((To - From) * step / TaperSteps));

        public Slice At(double place)
        {
            if (IsUniform)
            {
                return Start;
            }

            var share = Math.Clamp((place - From) / (To - From), 0, 1);
            double Between(double a, double b, int power = 1) =>
                Math.Pow(double.Lerp(Math.Pow(a, 1.0 / power), Math.Pow(b, 1.0 / power), share), power);
            var (first, last) = (Start.Rigidity, End.Rigidity);
            double Shear(int axis) => first[axis] > 0 && last[axis] > 0 ? Between(first[axis], last[axis]) : 0;
            var rigidity = new Six(
                new(Between(first[0], last[0]), Shear(1), Shear(2)),
                new(Between(first[3], last[3]), Between(first[4], last[4], Power22), Between(first[5], last[5], Power33)));
            return new(rigidity, Between(Start.Mass, End.Mass), Between(Start.Weight, End.Weight),
                Start.Shift + ((End.Shift - Start.Shift) * share));
        }
    }
}
