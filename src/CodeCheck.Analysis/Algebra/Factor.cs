using System.Runtime.CompilerServices;

namespace CodeCheck.Analysis;

/// <summary>
/// A sparse symmetric matrix as L D Lᵀ, by the multifrontal method. Threads share the work, but every sum is taken in one
/// order, so the result does not depend on them.
/// </summary>
internal sealed class Factor
{
    private const int Width = Kernel.Width;
    private const double LeastSharedWork = 2e7;
    private const int RowsAtOnce = 24;

    private readonly Pattern pattern;
    private readonly double[] pivots;
    private readonly double[][]? columns;
    private readonly ParallelOptions sharing;

    private Factor(Pattern pattern, double[] matrix, Func<int, double, double> accept, bool isKept, CancellationToken cancellation)
    {
        (this.pattern, pivots, columns) = (pattern, new double[pattern.Size], isKept ? new double[pattern.Fronts][] : null);
        sharing = new() { CancellationToken = cancellation };
        var pool = pattern.Pool;
        Eliminate(pattern.Root, Environment.ProcessorCount);

        double[] Eliminate(Front front, int threads)
        {
            cancellation.ThrowIfCancellationRequested();
            var below = new double[front.Children.Length][];
            EachChild(front, threads > 1, i => below[i] = Eliminate(front.Children[i], (threads + 1) / 2));
            using var dense = new FrontMatrix(front, pool);
            dense.Add(pattern, matrix);
            for (var i = 0; i < below.Length; i++)
            {
                dense.Add(front.Children[i], below[i]);
                pool.Return(below[i]);
            }

            dense.Eliminate(pivots, accept, Environment.ProcessorCount > 1 ? sharing : null);
            columns?[front.Number] = dense.Columns();
            return dense.Remainder();
        }
    }

    /// <param name="accept">Given an unknown and its pivot, gives the pivot to go on with. It is called from several threads.</param>
    public static Factor Of(Pattern pattern, double[] matrix, Func<int, double, double> accept, CancellationToken cancellation) =>
        new(pattern, matrix, accept, isKept: true, cancellation);

    /// <summary>D alone. By Sylvester's law it has as many negative entries as the matrix has negative eigenvalues.</summary>
    public static double[] Pivots(Pattern pattern, double[] matrix, Func<int, double, double> accept, CancellationToken cancellation) =>
        new Factor(pattern, matrix, accept, isKept: false, cancellation).pivots;

    /// <summary>Turns a block of loads into displacements.</summary>
    public void Solve(double[] block)
    {
        sharing.CancellationToken.ThrowIfCancellationRequested();
        var root = pattern.Root;

        // Both halves load the root's unknowns, so each does it in a place of its own.
        var spills = Array.ConvertAll(root.Children, _ => new double[root.Pivots * Width]);
        EachChild(root, true, i => Forward(root.Children[i], block, spills[i]));
        Array.ForEach(spills, spill => Kernel.Add(block.AsSpan(root.First * Width, spill.Length), 1, spill));
        ForwardOwn(root, block, []);
        BackwardOwn(root, block);
        EachChild(root, true, i => Backward(root.Children[i], block));
    }

    private void EachChild(Front front, bool mayShare, Action<int> work)
    {
        if (mayShare && front.Work > LeastSharedWork)
        {
            Parallel.For(0, front.Children.Length, sharing, work);
            return;
        }

        for (var i = 0; i < front.Children.Length; i++)
        {
            work(i);
        }
    }

    private void Forward(Front front, double[] block, double[] spill)
    {
        foreach (var child in front.Children)
        {
            Forward(child, block, spill);
        }

        ForwardOwn(front, block, spill);
    }

    private void Backward(Front front, double[] block)
    {
        BackwardOwn(front, block);
        foreach (var child in front.Children)
        {
            Backward(child, block);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ForwardOwn(Front front, double[] block, double[] spill)
    {
        var (lower, count, shared) = (columns![front.Number], front.Pivots, pattern.Root.First);
        var own = block.AsSpan(front.First * Width, count * Width);
        for (var first = 0; first < count; first += Kernel.Height)
        {
            var rows = Math.Min(Kernel.Height, count - first);
            Kernel.Subtract(own[(first * Width)..], Width, lower.AsSpan(first * count), count, 1, own, rows, first);
            for (var i = first + 1; i < first + rows; i++)
            {
                for (var k = first; k < i; k++)
                {
                    Kernel.AddRow(own, i, -lower[(i * count) + k], own, k);
                }
            }
        }

        const int Rows = 8 * Kernel.Height;
        Span<double> change = stackalloc double[Rows * Width];
        for (var first = 0; first < front.Later.Length; first += Rows)
        {
            var rows = Math.Min(Rows, front.Later.Length - first);
            change.Clear();
            Kernel.Subtract(change, Width, lower.AsSpan((count + first) * count), count, 1, own, rows, count);
            for (var i = 0; i < rows; i++)
            {
                var row = front.Later[first + i];
                Kernel.AddRow(row < shared ? block : spill, row < shared ? row : row - shared, 1, change, i);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BackwardOwn(Front front, double[] block)
    {
        var (lower, count) = (columns![front.Number], front.Pivots);
        var own = block.AsSpan(front.First * Width, count * Width);
        for (var i = 0; i < own.Length; i++)
        {
            own[i] /= pivots[front.First + (i / Width)];
        }

        Span<double> known = stackalloc double[RowsAtOnce * Width];
        for (var first = 0; first < front.Later.Length; first += RowsAtOnce)
        {
            var rows = Math.Min(RowsAtOnce, front.Later.Length - first);
            for (var i = 0; i < rows; i++)
            {
                block.AsSpan(front.Later[first + i] * Width, Width).CopyTo(known.Slice(i * Width, Width));
            }

            Kernel.Subtract(own, Width, lower.AsSpan((count + first) * count), 1, count, known, count, rows);
        }

        for (var end = count; end > 0; end -= RowsAtOnce)
        {
            var first = Math.Max(0, end - RowsAtOnce);
            for (var i = end - 1; i > first; i--)
            {
                for (var k = first; k < i; k++)
                {
                    Kernel.AddRow(own, k, -lower[(i * count) + k], own, i);
                }
            }

            Kernel.Subtract(own, Width, lower.AsSpan(first * count), 1, count, own[(first * Width)..], first, end - first);
        }
    }
}
