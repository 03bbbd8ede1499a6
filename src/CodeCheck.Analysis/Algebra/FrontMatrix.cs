using System.Buffers;
using System.Runtime.CompilerServices;

namespace CodeCheck.Analysis;

/// <summary>The lower triangle of a front, row by row, while its pivots are eliminated. What is left over goes to its parent.</summary>
internal sealed class FrontMatrix : IDisposable
{
    private const int Width = Kernel.Width;
    private const int Panel = 96;
    private const int Band = 16 * Kernel.Height;
    private const int LeastSharedRows = 4 * Band;

    private readonly Front front;
    private readonly ArrayPool<double> pool;
    private readonly double[] values;
    private readonly int size;
    private readonly int step;

    public FrontMatrix(Front front, ArrayPool<double> pool)
    {
        // The kernel writes whole strips, so a row has room to spare. An odd number of cache lines keeps rows from evicting each other.
        (this.front, this.pool, size, step) = (front, pool, front.Size, (((front.Size / Width) + 2) | 1) * Width);
        values = pool.Rent(size * step);
        for (var row = 0; row < size; row++)
        {
            values.AsSpan(row * step, Math.Min(step, row + (2 * Width))).Clear();
        }
    }

    public void Dispose() => pool.Return(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Pattern pattern, double[] matrix)
    {
        foreach (var group in front.Groups)
        {
            var (places, width) = (Places(pattern.Rows[group]), pattern.SizeOf(group));
            for (var i = 0; i < places.Length; i++)
            {
                for (var j = 0; j < width; j++)
                {
                    values[(places[i] * step) + places[0] + j] += matrix[pattern.Offsets[group] + (i * width) + j];
                }
            }
        }
    }

    /// <summary>Adds a child's <see cref="Remainder"/>. Its columns fall here in runs, which are added whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Front child, double[] remainder)
    {
        var (places, runEnds) = (Places(child.Later), new int[child.Later.Length]);
        for (var j = places.Length - 1; j >= 0; j--)
        {
            runEnds[j] = j + 1 < places.Length && places[j + 1] == places[j] + 1 ? runEnds[j + 1] : j + 1;
        }

        for (int i = 0, start = 0; i < places.Length; start += ++i)
        {
            for (var j = 0; j <= i; j = runEnds[j])
            {
                var length = Math.Min(runEnds[j], i + 1) - j;
                Kernel.Add(values.AsSpan((places[i] * step) + places[j], length), 1, remainder.AsSpan(start + j, length));
            }
        }
    }

    /// <summary>The triangle that is left for its parent, packed, in an array of the pool.</summary>
    public double[] Remainder()
    {
        var packed = pool.Rent(front.Later.Length * (front.Later.Length + 1) / 2);
        for (int i = 0, start = 0; i < front.Later.Length; start += ++i)
        {
            At(front.Pivots + i, front.Pivots)[..(i + 1)].CopyTo(packed.AsSpan(start));
        }

        return packed;
    }

    /// <param name="pivots">Takes D, by unknown.</param>
    /// <param name="accept">Given an unknown and its pivot, gives the pivot to go on with.</param>
    public void Eliminate(double[] pivots, Func<int, double, double> accept, ParallelOptions? sharing)
    {
        var packed = pool.Rent((size + Width) * Math.Min(Panel, front.Pivots));
        for (var first = 0; first < front.Pivots; first += Panel)
        {
            var (start, end) = (first, Math.Min(front.Pivots, first + Panel));
            for (var strip = start; strip < end; strip += Width)
            {
                var width = Math.Min(Width, end - strip);
                Pack(packed, strip, width, start, strip - start, pivots);
                Kernel.Subtract(At(strip, strip), step, At(strip, start), step, 1, packed, size - strip, strip - start);
                FactorStrip(strip, width, pivots, accept);
            }

            for (var strip = end; strip < size; strip += Width)
            {
                Pack(packed.AsSpan((strip - end) * (end - start)), strip, Math.Min(Width, size - strip), start, end - start, pivots);
            }

            var bands = (size - end + Band - 1) / Band;
            if (sharing is not null && size - end >= LeastSharedRows)
            {
                Parallel.For(0, bands, sharing, band => Update(bands - 1 - band, start, end, packed));
                continue;
            }

            for (var band = 0; band < bands; band++)
            {
                Update(band, start, end, packed);
            }
        }

        pool.Return(packed);
    }

    /// <summary>The columns of L, row by row.</summary>
    public double[] Columns()
    {
        var columns = GC.AllocateUninitializedArray<double>(size * front.Pivots);
        for (var row = 0; row < size; row++)
        {
            values.AsSpan(row * step, Math.Min(row, front.Pivots)).CopyTo(columns.AsSpan(row * front.Pivots));
        }

        return columns;
    }

    private Span<double> At(int row, int column) => values.AsSpan((row * step) + column);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Places(int[] unknowns)
    {
        var (places, later) = (new int[unknowns.Length], 0);
        for (var i = 0; i < places.Length; i++)
        {
            var own = unknowns[i] - front.First;
            while (own >= front.Pivots && front.Later[later] != unknowns[i])
            {
                later++;
            }

            places[i] = own < front.Pivots ? own : front.Pivots + later;
        }

        return places;
    }

    // Some rows of L D, as a block.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pack(Span<double> block, int firstRow, int rows, int column, int depth, double[] pivots)
    {
        block[..(rows < Width ? depth * Width : 0)].Clear();
        var scale = pivots.AsSpan(front.First + column, depth);
        for (var row = 0; row < rows; row++)
        {
            var from = At(firstRow + row, column);
            for (var k = 0; k < scale.Length; k++)
            {
                block[(k * Width) + row] = from[k] * scale[k];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorStrip(int strip, int width, double[] pivots, Func<int, double, double> accept)
    {
        // Row j of the inverse of the strip's unit triangle, transposed and over D, turns the rows below into L in one product.
        Span<double> inverse = stackalloc double[Width * Width];
        Span<double> own = stackalloc double[Width * Band];
        var d = pivots.AsSpan(front.First + strip, width);
        for (var i = 0; i < width; i++)
        {
            var row = At(strip + i, strip);
            for (var j = 0; j <= i; j++)
            {
                var above = At(strip + j, strip);
                for (var k = 0; k < j; k++)
                {
                    row[j] -= row[k] * d[k] * above[k];
                }

                row[j] = j < i ? row[j] / d[j] : d[i] = accept(front.First + strip + i, row[j]);
            }

            for (var j = 0; j <= i; j++)
            {
                var sum = j == i ? -1.0 : 0;
                for (var k = j; k < i; k++)
                {
                    sum -= row[k] * d[k] * inverse[(j * Width) + k];
                }

                inverse[(j * Width) + i] = sum / d[i];
            }
        }

        for (var first = strip + width; first < size; first += Band)
        {
            var rows = Math.Min(Band, size - first);
            for (var i = 0; i < rows; i++)
            {
                var row = At(first + i, strip)[..width];
                row.CopyTo(own[(i * Width)..]);
                row.Clear();
            }

            Kernel.Subtract(At(first, strip), step, own, Width, 1, inverse, rows, width);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(int band, int start, int end, double[] packed)
    {
        var (top, bottom) = (end + (band * Band), Math.Min(size, end + ((band + 1) * Band)));
        for (var strip = end; strip < bottom; strip += Width)
        {
            var row = Math.Max(top, strip);
            Kernel.Subtract(
                At(row, strip), step, At(row, start), step, 1, packed.AsSpan((strip - end) * (end - start)), bottom - row, end - start);
        }
    }
}
