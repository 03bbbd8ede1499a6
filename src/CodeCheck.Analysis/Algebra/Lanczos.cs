using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace CodeCheck.Analysis;

/// <summary>The largest eigenvalues of a symmetric operator that has no negative ones: block Lanczos, fully reorthogonalised.</summary>
/// <param name="apply">Turns a block into the operator's product with it.</param>
internal sealed class Lanczos(int length, Action<double[]> apply)
{
    private const int Width = Kernel.Width;

    // The error of an eigenvalue is about the square of this.
    private const double Residual = 1e-6;

    // As shares of the largest eigenvalue: what is rounding in a vector, and in an eigenvalue.
    private const double Noise = 1e-14;
    private const double Zero = 1e-12;

    private readonly Basis basis = new(length);
    private readonly Random random = new(1);
    private readonly double[] block = new double[length * Width];

    // The operator's product with each of the first vectors of the basis, in that basis.
    private readonly List<double[]> products = [];
    private Matrix<double>? vectors;
    private double largest;

    /// <summary>Those that have converged, from the largest down.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>Brings in new directions. A block finds no more copies of one eigenvalue than it has vectors.</summary>
    public void Widen()
    {
        for (var i = 0; i < block.Length; i++)
        {
            block[i] = random.NextDouble() - 0.5;
        }

        basis.Extend(block, Width, 1e-8);
    }

    /// <summary>Goes on until so many have converged, or the operator has no more.</summary>
    /// <param name="report">Told the share done, roughly.</param>
    /// <returns>False if it gave up.</returns>
    public bool Converge(int wanted, Action<double> report)
    {
        var (nextLook, foundWhenSpent) = (Math.Max(basis.Count + Width, (3 * wanted) + (4 * Width)), -1);
        while (products.Count < (8 * wanted) + (60 * Width))
        {
            if (products.Count == basis.Count)
            {
                Widen();
            }

            Step();
            report(Math.Min(1, products.Count / ((3.0 * wanted) + (6 * Width))));
            var isSpent = products.Count == basis.Count;
            if (isSpent || products.Count >= nextLook)
            {
                Look();
                if (Values.Length >= wanted || (isSpent && Values.Length == foundWhenSpent))
                {
                    return true;
                }

                foundWhenSpent = isSpent ? Values.Length : foundWhenSpent;
                nextLook = products.Count + Math.Max(2 * Width, products.Count / 8);
            }
        }

        return false;
    }

    /// <summary>Some eigenvectors, as a block that the next call overwrites.</summary>
    public double[] Vectors(int first, int count)
    {
        var rows = vectors!.RowCount;
        var negative = new double[rows * Width];
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < count; j++)
            {
                negative[(i * Width) + j] = -vectors.At(i, rows - 1 - first - j);
            }
        }

        Array.Clear(block);
        basis.Subtract(block, negative);
        return block;
    }

    private void Step()
    {
        var count = Math.Min(Width, basis.Count - products.Count);
        basis.CopyTo(block, products.Count, count);
        apply(block);
        largest = Math.Max(largest, Math.Sqrt(Kernel.Dot(block, block) / Width));
        var coordinates = basis.Extend(block, count, Noise * largest);
        for (var j = 0; j < count; j++)
        {
            var product = new double[basis.Count];
            for (var i = 0; i < product.Length; i++)
            {
                product[i] = coordinates[(i * Width) + j];
            }

            products.Add(product);
        }
    }

    private void Look()
    {
        var size = products.Count;
        var projected = DenseMatrix.Create(size, size, (i, j) => products[Math.Min(i, j)].ElementAtOrDefault(Math.Max(i, j)));
        var solved = projected.Evd(Symmetricity.Symmetric);
        vectors = solved.EigenVectors;
        var (values, top) = (new List<double>(), solved.EigenValues[size - 1].Real);
        for (var k = size - 1; k >= 0; k--)
        {
            var value = solved.EigenValues[k].Real;
            if (!(value > Zero * top) || ResidualOf(k) > (Residual * value) + (Noise * top))
            {
                break;
            }

            values.Add(value);
        }

        Values = [.. values];
    }

    private double ResidualOf(int column)
    {
        var outside = new double[basis.Count - products.Count];
        for (var j = 0; j < products.Count; j++)
        {
            var beyond = products[j].AsSpan(Math.Min(products.Count, products[j].Length));
            Kernel.Add(outside.AsSpan(0, beyond.Length), vectors!.At(j, column), beyond);
        }

        return Math.Sqrt(Kernel.Dot(outside, outside));
    }
}
