using System.Runtime.CompilerServices;

namespace CodeCheck.Analysis;

/// <summary>
/// Finds the longest periods. With M = Rᵀ R, they are the largest eigenvalues of R K⁻¹ Rᵀ, which is symmetric and has no
/// freedom without mass.
/// </summary>
internal sealed class ModalSearch
{
    private const int Width = Kernel.Width;
    private const int MostRounds = 8;

    // Eigenvalues so close are one repeated; and the Sturm count is taken this far from any.
    private const double Repeated = 1e-7, Clearance = 1e-4;

    private readonly Unknowns unknowns;
    private readonly Stiffness stiffness;
    private readonly SourceLocation source;
    private readonly Term[][] roots;
    private readonly double[][] ground;
    private readonly Lanczos lanczos;
    private readonly double[] moved;

    public ModalSearch(Unknowns unknowns, Stiffness stiffness, IEnumerable<Inertia> inertias, SourceLocation source)
    {
        (this.unknowns, this.stiffness, this.source, moved) = (unknowns, stiffness, source, new double[unknowns.Count * Width]);
        var (rows, directions) = (new List<Term[]>(), new List<Vector>());
        foreach (var (node, direction, mass) in inertias)
        {
            if (unknowns.Along(node, direction) is [_, ..] terms)
            {
                rows.Add(Array.ConvertAll(terms, term => term with { Factor = term.Factor * Math.Sqrt(mass) }));
                directions.Add(direction.Translation * Math.Sqrt(mass));
            }
        }

        roots = [.. rows];
        ground = [.. Enumerable.Range(0, 3).Select(axis => directions.Select(Axes.Global.Unit(axis).Translation.Dot).ToArray())];
        lanczos = new(roots.Length, Apply);
    }

    /// <summary>The unknowns that nothing holds against a push on every mass, however small.</summary>
    public List<int> Loose()
    {
        var (random, block) = (new Random(1), new double[unknowns.Count * Width]);
        foreach (var terms in roots)
        {
            var push = (1 + random.NextDouble()) / terms.Max(term => Math.Abs(term.Factor));
            Array.ForEach(terms, term => block[term.Index * Width] += push * term.Factor);
        }

        return stiffness.SolveAndTest(block)[0];
    }

    /// <summary>Whether any mass can move along a global axis.</summary>
    public bool Moves(Vector axis) => Array.Exists(ground[axis.X != 0 ? 0 : axis.Y != 0 ? 1 : 2], root => root != 0);

    /// <summary>Fewer where the structure has no more.</summary>
    public List<Mode> Find(int wanted, Action<double> report)
    {
        if (Math.Min(wanted, roots.Length) is not (> 0 and var count))
        {
            return [];
        }

        SizeLimits.CheckResults(count * ((4L * roots.Length) + (2L * unknowns.Count)), source);

        // One more, so that a repeated pair is whole when it is turned to the axes.
        var hasConverged = lanczos.Converge(count + 1, share => report(0.8 * share));
        for (var round = 0; hasConverged && round < MostRounds + (count / Width); round++)
        {
            var missed = Missed(count);
            if (missed == 0)
            {
                return Modes(Math.Min(count, lanczos.Values.Length));
            }

            lanczos.Widen();
            hasConverged = lanczos.Converge(lanczos.Values.Length + Math.Clamp(missed, 1, Width), _ => { });
        }

        throw new InputException(source, new(
            "The modes cannot be found reliably. Look for a member or a link that is far stiffer or softer than the rest.",
            "Οι ιδιομορφές δεν υπολογίζονται αξιόπιστα. Αναζητήστε μέλος ή σύνδεσμο πολύ πιο δύσκαμπτο ή εύκαμπτο από τα υπόλοιπα."));
    }

    // Proves that no mode lies below the last one, by the signs of the pivots just short of it.
    private int Missed(int count)
    {
        var (values, below) = (lanczos.Values, Math.Min(count, lanczos.Values.Length) - 1);
        while (below > 0 && values[below - 1] < values[below] * (1 + (2 * Clearance)))
        {
            below--;
        }

        return below < 0 ? 0 : stiffness.CountBelow((1 - Clearance) / values[below], roots) - below;
    }

    private List<Mode> Modes(int count)
    {
        var (values, vectors) = (lanczos.Values, new List<double[]>());
        var whole = values.Count(value => value >= values[count - 1] * (1 - Repeated));
        for (var first = 0; first < whole; first += Width)
        {
            var block = lanczos.Vectors(first, Math.Min(Width, whole - first));
            vectors.AddRange(Enumerable.Range(0, Math.Min(Width, whole - first)).Select(column => Column(block, column)));
        }

        for (int first = 0, end; first < whole; first = end)
        {
            end = Math.Min(whole, values.Count(value => value >= values[first] * (1 - Repeated)));
            Align(vectors[first..end]);
        }

        var (modes, masses) = (new List<Mode>(), Array.ConvertAll(ground, axis => Kernel.Dot(axis, axis)));
        foreach (var some in vectors.Take(count).Chunk(Width))
        {
            var block = new double[roots.Length * Width];
            for (var i = 0; i < roots.Length * some.Length; i++)
            {
                var (row, column) = Math.DivRem(i, some.Length);
                block[(row * Width) + column] = some[column][row] / values[modes.Count + column];
            }

            Deflect(block);
            for (var column = 0; column < some.Length; column++)
            {
                var factors = Array.ConvertAll(ground, axis => Kernel.Dot(axis, some[column]));
                double Ratio(int axis) => masses[axis] > 0 ? factors[axis] * factors[axis] / masses[axis] : 0;
                var (period, participation) = (2 * Math.PI * Math.Sqrt(values[modes.Count]), new Vector(factors[0], factors[1], factors[2]));
                modes.Add(new(modes.Count + 1, period, participation, new(Ratio(0), Ratio(1), Ratio(2)), unknowns.Scatter(moved, column)));
            }
        }

        return modes;
    }

    // Any mixture of modes of one period is a mode. They are turned so that the first takes all their mass along x, and the next along y.
    private void Align(List<double[]> repeated)
    {
        var next = 0;
        foreach (var axis in ground.Where(_ => next < repeated.Count))
        {
            var (lead, least) = (repeated[next], 1e-6 * Math.Sqrt(Kernel.Dot(axis, axis)));
            foreach (var other in repeated.Skip(next + 1))
            {
                var (a, b) = (Kernel.Dot(axis, lead), Kernel.Dot(axis, other));
                var (sin, cos) = Math.SinCos(double.Hypot(a, b) > least ? Math.Atan2(b, a) : 0);
                for (var i = 0; i < lead.Length; i++)
                {
                    (lead[i], other[i]) = ((cos * lead[i]) + (sin * other[i]), (cos * other[i]) - (sin * lead[i]));
                }
            }

            next += Math.Abs(Kernel.Dot(axis, lead)) > least ? 1 : 0;
        }
    }

    private double[] Column(double[] block, int column)
    {
        var vector = new double[roots.Length];
        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] = block[(i * Width) + column];
        }

        return vector;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deflect(double[] block)
    {
        Array.Clear(moved);
        for (var i = 0; i < roots.Length; i++)
        {
            foreach (var (unknown, factor) in roots[i])
            {
                Kernel.AddRow(moved, unknown, factor, block, i);
            }
        }

        stiffness.Solve(moved);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(double[] block)
    {
        Deflect(block);
        Array.Clear(block);
        for (var i = 0; i < roots.Length; i++)
        {
            foreach (var (unknown, factor) in roots[i])
            {
                Kernel.AddRow(block, i, factor, moved, unknown);
            }
        }
    }
}
