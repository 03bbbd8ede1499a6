using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CodeCheck.Analysis;

/// <summary>The vector loops in which the factorisation, the solves and the eigensolver spend their time.</summary>
internal static class Kernel
{
    /// <summary>A block holds this many vectors, interleaved: row i of vector j is at i × Width + j.</summary>
    public const int Width = 8;

    /// <summary>Six rows of two registers each, with the operands, fill the sixteen registers of AVX2.</summary>
    public const int Height = 6;

    /// <summary>C −= A B, where B is a block, row i of C starts at i × cStep, and A[i, k] is at i × rowStep + k × step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract(
        Span<double> c, int cStep, ReadOnlySpan<double> a, int rowStep, int step, ReadOnlySpan<double> b, int rows, int depth)
    {
        if (rows <= 0 || depth <= 0)
        {
            return;
        }

        // The loop below is unchecked, so its farthest reach is checked here.
        _ = c[((rows - 1) * cStep) + Width - 1] + a[((rows - 1) * rowStep) + ((depth - 1) * step)] + b[(depth * Width) - 1];
        for (var row = 0; row < rows; row += Height)
        {
            ref var first = ref Unsafe.Add(ref MemoryMarshal.GetReference(a), row * rowStep);
            Tile(ref c[row * cStep], cStep, ref first, rowStep, step, ref MemoryMarshal.GetReference(b), Math.Min(Height, rows - row), depth);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var left = MemoryMarshal.Cast<double, Vector256<double>>(a);
        var right = MemoryMarshal.Cast<double, Vector256<double>>(b);
        var sums = Vector256<double>.Zero;
        for (var i = 0; i < left.Length; i++)
        {
            sums += left[i] * right[i];
        }

        var sum = Vector256.Sum(sums);
        for (var i = left.Length * 4; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>y += factor × x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<double> y, double factor, ReadOnlySpan<double> x)
    {
        var to = MemoryMarshal.Cast<double, Vector256<double>>(y);
        var from = MemoryMarshal.Cast<double, Vector256<double>>(x);
        for (var i = 0; i < to.Length; i++)
        {
            to[i] += from[i] * factor;
        }

        for (var i = to.Length * 4; i < y.Length; i++)
        {
            y[i] += x[i] * factor;
        }
    }

    /// <summary>One row of a block += factor × one row of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddRow(Span<double> to, int row, double factor, ReadOnlySpan<double> from, int fromRow)
    {
        ref var y = ref MemoryMarshal.GetReference(to.Slice(row * Width, Width));
        ref var x = ref MemoryMarshal.GetReference(from.Slice(fromRow * Width, Width));
        (Vector256.LoadUnsafe(ref y) + (Vector256.LoadUnsafe(ref x) * factor)).StoreUnsafe(ref y);
        (Vector256.LoadUnsafe(ref y, 4) + (Vector256.LoadUnsafe(ref x, 4) * factor)).StoreUnsafe(ref y, 4);
    }

    // A short tile reads its last row again in place of those that it lacks, and stores only its own.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tile(ref double c, nint cStep, ref double a, nint rowStep, nint step, ref double b, int rows, int depth)
    {
        var last = rows - 1;
        nint r1 = Math.Min(1, last) * rowStep, r2 = Math.Min(2, last) * rowStep, r3 = Math.Min(3, last) * rowStep;
        nint r4 = Math.Min(4, last) * rowStep, r5 = last * rowStep;
        Vector256<double> l0 = default, l1 = default, l2 = default, l3 = default, l4 = default, l5 = default;
        Vector256<double> h0 = default, h1 = default, h2 = default, h3 = default, h4 = default, h5 = default;
        while (true)
        {
            var low = Vector256.LoadUnsafe(ref b);
            var high = Vector256.LoadUnsafe(ref b, 4);
            Accumulate(a, low, high, ref l0, ref h0);
            Accumulate(Unsafe.Add(ref a, r1), low, high, ref l1, ref h1);
            Accumulate(Unsafe.Add(ref a, r2), low, high, ref l2, ref h2);
            Accumulate(Unsafe.Add(ref a, r3), low, high, ref l3, ref h3);
            Accumulate(Unsafe.Add(ref a, r4), low, high, ref l4, ref h4);
            Accumulate(Unsafe.Add(ref a, r5), low, high, ref l5, ref h5);
            if (--depth == 0)
            {
                break;
            }

            a = ref Unsafe.Add(ref a, step);
            b = ref Unsafe.Add(ref b, Width);
        }

        Store(ref c, cStep, 0, rows, l0, h0);
        Store(ref c, cStep, 1, rows, l1, h1);
        Store(ref c, cStep, 2, rows, l2, h2);
        Store(ref c, cStep, 3, rows, l3, h3);
        Store(ref c, cStep, 4, rows, l4, h4);
        Store(ref c, cStep, 5, rows, l5, h5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(double a, Vector256<double> low, Vector256<double> high, ref Vector256<double> l, ref Vector256<double> h)
    {
        var spread = Vector256.Create(a);
        l = Vector256.MultiplyAddEstimate(spread, low, l);
        h = Vector256.MultiplyAddEstimate(spread, high, h);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref double c, nint cStep, int row, int rows, Vector256<double> low, Vector256<double> high)
    {
        if (row < rows)
        {
            ref var to = ref Unsafe.Add(ref c, row * cStep);
            (Vector256.LoadUnsafe(ref to) - low).StoreUnsafe(ref to);
            (Vector256.LoadUnsafe(ref to, 4) - high).StoreUnsafe(ref to, 4);
        }
    }
}
