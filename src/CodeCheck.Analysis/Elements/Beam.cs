namespace CodeCheck.Analysis;

/// <summary>
/// One element of a member along its own axes, as a cantilever from its start. Its flexibility is integrated, so that shear,
/// tapers and rigid zones are exact. Its six forces are those at its far end.
/// </summary>
internal sealed class Beam
{
    // A rigidity of zero is taken as this, which the solver cannot tell from none, so that the element still carries its loads.
    private const double NoRigidity = 1e-12;

    // An element wholly inside a rigid zone keeps this share of its flexibility.
    private const double NearlyRigid = 1e-3;
    private const double Rounding = 1e-11;

    private static readonly (double At, double Weight)[] Gauss =
        [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    private readonly MeshedFrame frame;
    private readonly double from;
    private readonly double to;

    // For bending in the planes of axis 2 and of axis 3: the distances between which it deforms.
    private readonly (double From, double To) flexible2;
    private readonly (double From, double To) flexible3;
    private readonly List<Release>? releases;

    public Beam(MeshedFrame frame, double from, double to, double length)
    {
        (this.frame, this.from, this.to, Length) = (frame, from, to, length);
        (flexible2, flexible3) = (Flexible(Freedoms.U2 | Freedoms.R3), Flexible(Freedoms.U3 | Freedoms.R2));
        Integrate();
        var (atStart, atEnd) = (from == 0 ? frame.Member.Releases.Start : 0, to == 1 ? frame.Member.Releases.End : 0);
        if ((atStart | atEnd) != Freedoms.None)
        {
            releases = [];
            Free(atStart, Math.Min(frame.Offsets.Start, length / 2));
            Free(atEnd, length - Math.Min(frame.Offsets.End, length / 2));
        }
    }

    public double Length { get; }

    /// <summary>Six by six: the forces at the far end for its movements, with the start held.</summary>
    public double[] Stiffness { get; } = new double[36];

    public bool IsReleased => releases is not null;

    /// <summary>Its releases let it move by itself, and one of them is ignored.</summary>
    public bool IsLoose { get; private set; }

    /// <summary>The forces at the far end when both ends are held.</summary>
    public Six HeldForces(IReadOnlyList<SpanLoad> loads)
    {
        var moved = default(Six);
        foreach (var (at, flexibility) in Samples(loads))
        {
            var strain = SpanLoad.Beyond(loads, at).Times(flexibility);
            moved += new Six(strain.Translation + strain.Rotation.Cross(new(Length - at, 0, 0)), strain.Rotation);
        }

        var forces = -Times(moved);
        foreach (var release in releases ?? [])
        {
            var unbalanced = release.Weights.Dot(forces) + SpanLoad.Beyond(loads, release.At)[release.Freedom];
            forces -= release.Relief * unbalanced;
        }

        return forces;
    }

    /// <summary>How far each end turns from the chord, about axis 2 or 3, as weights of the six forces.</summary>
    public (Six Start, Six End) Turns(int freedom)
    {
        var (start, end) = (default(Six), default(Six));
        foreach (var (at, flexibility) in Samples([]))
        {
            var curvature = SectionWeights(freedom, at) * flexibility[freedom];
            (start, end) = (start - (curvature * (1 - (at / Length))), end + (curvature * (at / Length)));
        }

        return (start, end);
    }

    /// <summary>How far a section lies from the chord by bending about axes 2 and 3, positive for a positive curvature.</summary>
    public Vector Bow(Six forces, IReadOnlyList<SpanLoad> loads, double section) =>
        Samples([.. loads, new(section, section, default, default)]).Aggregate(default(Vector), (sum, one) =>
            sum + ((forces.About(new(Length - one.At, 0, 0)) + SpanLoad.Beyond(loads, one.At)).Times(one.Flexibility).Rotation
                * (Math.Min(one.At, section) * (1 - (Math.Max(one.At, section) / Length)))));

    public Six Times(Six movement)
    {
        Span<double> forces = stackalloc double[6];
        for (var i = 0; i < 6; i++)
        {
            forces[i] = Six.Of(Stiffness.AsSpan(6 * i)).Dot(movement);
        }

        return Six.Of(forces);
    }

    // A release acts at the face of the support, so the whole offset behind it is rigid.
    private (double From, double To) Flexible(Freedoms plane)
    {
        var (member, whole) = (frame.Member, Length / (to - from));
        double Rigid(Freedoms released, double offset) => (released & plane) != 0 ? offset : offset * member.RigidFactor;
        var (start, end) = (Rigid(member.Releases.Start, frame.Offsets.Start), Rigid(member.Releases.End, frame.Offsets.End));
        return (Math.Clamp(start - (from * whole), 0, Length), Length - Math.Clamp(end - ((1 - to) * whole), 0, Length));
    }

    private double Share((double From, double To) flexible, double at) =>
        at > flexible.From && at < flexible.To ? 1 : flexible.To - flexible.From < Length / 10 ? NearlyRigid : 0;

    // Gauss points, each with the flexibilities of the length that it stands for.
    private List<(double At, Six Flexibility)> Samples(IReadOnlyList<SpanLoad> loads)
    {
        List<double> breaks = [0, Length, flexible2.From, flexible2.To, flexible3.From, flexible3.To];
        foreach (var place in frame.Profile!.Breaks)
        {
            breaks.Add(Math.Clamp((place - from) / (to - from), 0, 1) * Length);
        }

        for (var i = 0; i < loads.Count; i++)
        {
            breaks.AddRange(loads[i].From, loads[i].To);
        }

        breaks.Sort();
        var samples = new List<(double, Six)>(Gauss.Length);
        for (var i = 1; i < breaks.Count; i++)
        {
            var length = breaks[i] - breaks[i - 1];
            foreach (var (place, weight) in length > 0 ? Gauss : [])
            {
                var at = breaks[i - 1] + (place * length);
                samples.Add((at, Flexibility(at) * (weight * length)));
            }
        }

        return samples;
    }

    // Rigid zones leave stretching and twisting as they are.
    private Six Flexibility(double at)
    {
        var ((axial, shear2, shear3), (torsion, bending2, bending3)) = frame.Profile!.At(from + ((to - from) * at / Length)).Rigidity;
        var (in2, in3) = (Share(flexible2, at), Share(flexible3, at));
        return new(
            new(1 / Math.Max(axial, NoRigidity), shear2 > 0 ? in2 / shear2 : 0, shear3 > 0 ? in3 / shear3 : 0),
            new(1 / Math.Max(torsion, NoRigidity), in3 / Math.Max(bending2, NoRigidity), in2 / Math.Max(bending3, NoRigidity)));
    }

    private void Integrate()
    {
        Six sum = default, first = default, second = default;
        foreach (var (at, flexibility) in Samples([]))
        {
            var arm = Length - at;
            (sum, first, second) = (sum + flexibility, first + (flexibility * arm), second + (flexibility * (arm * arm)));
        }

        (Stiffness[0], Stiffness[21]) = (1 / sum[0], 1 / sum[3]);
        Invert(1, 5, sum[1] + second[5], first[5], sum[5]);
        Invert(2, 4, sum[2] + second[4], -first[4], sum[4]);

        void Invert(int shear, int moment, double sway, double coupling, double turn)
        {
            var determinant = (sway * turn) - (coupling * coupling);
            (Stiffness[7 * shear], Stiffness[7 * moment]) = (turn / determinant, sway / determinant);
            Stiffness[(6 * shear) + moment] = Stiffness[(6 * moment) + shear] = -coupling / determinant;
        }
    }

    // One force in a section, as weights of the six at the far end.
    private Six SectionWeights(int freedom, double at)
    {
        var unit = Axes.Global.Unit(freedom);
        return new(unit.Translation + unit.Rotation.Cross(new(Length - at, 0, 0)), unit.Rotation);
    }

    private void Free(Freedoms released, double at)
    {
        foreach (var freedom in Enumerable.Range(0, 6).Where(freedom => released.Has(freedom)))
        {
            var weights = SectionWeights(freedom, at);
            var forces = Times(weights);
            if (weights.Dot(forces) <= Rounding * Stiffness[7 * freedom])
            {
                IsLoose = true;
                continue;
            }

            var (before, relief) = ((double[])Stiffness.Clone(), forces * (1 / weights.Dot(forces)));
            Element.AddProduct(Stiffness, -1, Element.Row(relief), Element.Row(forces));
            for (var i = 0; i < Stiffness.Length; i++)
            {
                Stiffness[i] = Math.Abs(Stiffness[i]) <= Rounding * Math.Abs(before[i]) ? 0 : Stiffness[i];
            }

            releases!.Add(new(freedom, at, weights, relief));
        }
    }

    /// <param name="Relief">The forces at the far end that cancel a unit force in the release.</param>
    private sealed record Release(int Freedom, double At, Six Weights, Six Relief);
}
