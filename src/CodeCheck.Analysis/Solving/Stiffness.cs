namespace CodeCheck.Analysis;

/// <summary>
/// The factorised stiffness matrix. A freedom that nothing resists, such as the rotation of a truss's joint, is held by a
/// spring of our own. That changes nothing as long as the spring takes no force, and every solution is tested for it.
/// </summary>
internal sealed class Stiffness
{
    private const int Width = Kernel.Width;

    // A pivot is rounding below these shares of its own diagonal entry and of the largest of its kind at its node, or below the floor.
    private const double OfOwn = 1e-11, OfNode = 1e-15, Floor = 1e-9;

    // The share of the largest load that a spring of ours may take.
    private const double Leak = 1e-5;

    // A shape is a mechanism if it stores less than this share of the energy that its freedoms would, one at a time.
    private const double LeastEnergy = 1e-15;

    private readonly Unknowns unknowns;
    private readonly CancellationToken cancellation;
    private readonly double[] springs;
    private readonly double[] diagonal;
    private readonly double[] rounding;
    private double[] matrix;
    private Factor? factor;

    public Stiffness(Unknowns unknowns, IReadOnlyList<Element> elements, CancellationToken cancellation)
    {
        (this.unknowns, this.cancellation, springs) = (unknowns, cancellation, new double[unknowns.Count]);
        matrix = Assemble(elements);
        diagonal = [.. Enumerable.Range(0, unknowns.Count).Select(i => matrix[Pattern.Place(i, i)])];
        var scales = Scales();
        rounding = [.. diagonal.Select((own, i) => Math.Max(Floor, Math.Max(OfOwn * own, OfNode * scales[i])))];
        factor = Factor.Of(
            Pattern, matrix, (i, pivot) => pivot > rounding[i] ? pivot : pivot + (springs[i] = Math.Max(1, scales[i])), cancellation);
        AddSprings();
    }

    private Pattern Pattern => unknowns.Pattern;

    /// <summary>Takes the elements' stiffness again, once they have their P-delta forces.</summary>
    /// <returns>The unknowns at which it buckles.</returns>
    public List<int> Update(IReadOnlyList<Element> elements)
    {
        // The old factor goes first, so that two are never held.
        (factor, matrix) = (null, Assemble(elements));
        AddSprings();
        var buckles = new bool[unknowns.Count];
        factor = Factor.Of(Pattern, matrix, (i, pivot) => (buckles[i] = !(pivot > 0)) ? diagonal[i] + 1 : pivot, cancellation);
        return [.. Enumerable.Range(0, buckles.Length).Where(i => buckles[i])];
    }

    /// <summary>Turns a block of loads into displacements, untested.</summary>
    public void Solve(double[] block) => factor!.Solve(block);

    /// <returns>For each vector, the unknowns that would run away under it. Most often there are none.</returns>
    public List<int>[] SolveAndTest(double[] block)
    {
        var loads = (double[])block.Clone();
        Solve(block);
        return [.. Enumerable.Range(0, Width).Select(column => Loose(loads, block, column))];
    }

    /// <summary>How many eigenvalues lie below a shift: the Sturm count of K − shift M.</summary>
    public int CountBelow(double shift, IReadOnlyList<Term[]> massRoots)
    {
        var shifted = (double[])matrix.Clone();
        foreach (var terms in massRoots)
        {
            foreach (var row in terms)
            {
                foreach (var column in terms)
                {
                    if (column.Index <= row.Index)
                    {
                        shifted[Pattern.Place(row.Index, column.Index)] -= shift * row.Factor * column.Factor;
                    }
                }
            }
        }

        return Factor.Pivots(Pattern, shifted, (i, pivot) => pivot == 0 ? rounding[i] : pivot, cancellation).Count(pivot => pivot < 0);
    }

    // Each thread's elements are added in their own order, and the halves in theirs, so the sums are the same on every run.
    private double[] Assemble(IReadOnlyList<Element> elements)
    {
        double[][] halves = [new double[Pattern.Entries], new double[Pattern.Entries]];
        Parallel.For(0, halves.Length, new ParallelOptions { CancellationToken = cancellation }, half =>
        {
            for (var i = half; i < elements.Count && !cancellation.IsCancellationRequested; i += halves.Length)
            {
                unknowns.Assemble(halves[half], elements[i].Nodes, elements[i].Stiffness());
            }
        });
        cancellation.ThrowIfCancellationRequested();
        Kernel.Add(halves[0], 1, halves[1]);
        return halves[0];
    }

    private void AddSprings()
    {
        for (var i = 0; i < springs.Length; i++)
        {
            matrix[Pattern.Place(i, i)] += springs[i];
        }
    }

    private double[] Scales()
    {
        var scales = new double[diagonal.Length];
        for (var i = 0; i < scales.Length; i++)
        {
            var group = Pattern.GroupOf[i];
            for (var other = Pattern.FirstOf[group]; other < Pattern.FirstOf[group] + Pattern.SizeOf(group); other++)
            {
                scales[i] = Math.Max(scales[i], unknowns[other].Freedom / 3 == unknowns[i].Freedom / 3 ? diagonal[other] : 0);
            }
        }

        return scales;
    }

    private List<int> Loose(double[] loads, double[] moved, int column)
    {
        var (largest, work, apart, worst, most) = (0.0, 0.0, 0.0, 0, 0.0);
        for (var i = 0; i < springs.Length; i++)
        {
            var (load, movement) = (loads[(i * Width) + column], moved[(i * Width) + column]);
            var own = diagonal[i] * movement * movement;
            (largest, work, apart) = (Math.Max(largest, Math.Abs(load)), work + (load * movement), apart + own);
            (worst, most) = own <= most ? (worst, most) : (i, own);
        }

        var loose = Enumerable.Range(0, springs.Length).Where(i => Math.Abs(springs[i] * moved[(i * Width) + column]) > Leak * largest)
            .ToList();
        return loose.Count > 0 || work >= LeastEnergy * apart ? loose : [worst];
    }
}
