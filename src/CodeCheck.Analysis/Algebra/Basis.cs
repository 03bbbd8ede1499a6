using System.Runtime.CompilerServices;

namespace CodeCheck.Analysis;

/// <summary>A growing set of orthonormal vectors.</summary>
internal sealed class Basis(int length)
{
    private const int Width = Kernel.Width;
    private const int Shelf = 4 * Kernel.Height;
    private const int Stretch = 384;

    // A vector that loses so much to its neighbours has lost its orthogonality to the others too.
    private const double Cancelled = 1e-3;

    private readonly List<double[]> shelves = [];
    private readonly double[] vector = new double[length];

    public int Count { get; private set; }

    private Span<double> this[int number] => shelves[number / Shelf].AsSpan(number % Shelf * length, length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(double[] block, int first, int count)
    {
        Array.Clear(block, 0, count < Width ? block.Length : 0);
        for (var j = 0; j < count; j++)
        {
            var from = this[first + j];
            for (var i = 0; i < from.Length; i++)
            {
                block[(i * Width) + j] = from[i];
            }
        }
    }

    /// <summary>Adds what is new in a block's vectors, where it is longer than <paramref name="least"/>. The block is spoilt.</summary>
    /// <returns>The vectors' coordinates in the grown basis, as a block.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Extend(double[] block, int count, double least)
    {
        var (known, coordinates) = (Count, new double[(Count + count) * Width]);
        for (var pass = 0; pass < 2; pass++)
        {
            var parts = Coordinates(block);
            Subtract(block, parts);
            Kernel.Add(coordinates.AsSpan(0, parts.Length), 1, parts);
        }

        for (var j = 0; j < count; j++)
        {
            for (var i = 0; i < vector.Length; i++)
            {
                vector[i] = block[(i * Width) + j];
            }

            var before = Math.Sqrt(Kernel.Dot(vector, vector));
            var norm = Orthogonalise(known, coordinates.AsSpan(j));
            norm = norm < Cancelled * before && norm > least ? Orthogonalise(0, coordinates.AsSpan(j)) : norm;
            if (norm > least && Count < length)
            {
                coordinates[(Count * Width) + j] = norm;
                Append(1 / norm);
            }
        }

        return coordinates;
    }

    /// <summary>Takes from a block the vectors that have these coordinates.</summary>
    public void Subtract(double[] block, double[] coordinates)
    {
        var count = coordinates.Length / Width;
        for (var start = 0; start < length; start += Stretch)
        {
            for (var first = 0; first < count; first += Shelf)
            {
                var (rows, depth) = (Math.Min(Stretch, length - start), Math.Min(Shelf, count - first));
                var vectors = shelves[first / Shelf].AsSpan(start);
                Kernel.Subtract(block.AsSpan(start * Width), Width, vectors, 1, length, coordinates.AsSpan(first * Width), rows, depth);
            }
        }
    }

    private double[] Coordinates(double[] block)
    {
        var negative = new double[Count * Width];
        for (var start = 0; start < length; start += Stretch)
        {
            for (var first = 0; first < Count; first += Shelf)
            {
                var (rows, depth) = (Math.Min(Shelf, Count - first), Math.Min(Stretch, length - start));
                var vectors = shelves[first / Shelf].AsSpan(start);
                Kernel.Subtract(negative.AsSpan(first * Width), Width, vectors, length, 1, block.AsSpan(start * Width), rows, depth);
            }
        }

        return Array.ConvertAll(negative, value => -value);
    }

    private double Orthogonalise(int first, Span<double> coordinates)
    {
        for (var pass = 0; pass < 2; pass++)
        {
            for (var i = first; i < Count; i++)
            {
                var part = Kernel.Dot(vector, this[i]);
                Kernel.Add(vector, -part, this[i]);
                coordinates[i * Width] += part;
            }
        }

        return Math.Sqrt(Kernel.Dot(vector, vector));
    }

    private void Append(double scale)
    {
        if (Count % Shelf == 0)
        {
            shelves.Add(new double[Shelf * length]);
        }

        Kernel.Add(this[Count++], scale, vector);
    }
}
