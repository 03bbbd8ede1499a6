using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace CodeCheck.Analysis;

/// <summary>The largest eigenvalues of a symmetric operator that has no negative ones: block Lanczos, fully reorthogonalised.</summary>
/// <param name="apply">Gives the operator's product with a block.</param>
internal sealed class Lanczos(int length, Func<double[], double[]> apply)
{
    private const int Width = Kernel.Width;

    // The error of an eigenvalue is about the square of this.
    private const double Residual = 1e-7;

    // As shares of the largest eigenvalue: what is rounding in a vector, and in an eigenvalue.
    private const double Noise = 1e-14;
    private const double Zero = 1e-12;

    private readonly Basis basis = new(length);
    private readonly Random random = new(1);

    // The operator's product with each of the first vectors of the basis, in that basis.
    private readonly List<double[]> products = [];
    private Matrix<double>? vectors;
    private double largest;

    /// <summary>Those that have converged, from the largest down.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>Brings in new directions. A block finds no more copies of one eigenvalue than it has vectors.</summary>
    public void Widen()
    {
        var block = new double[length * Width];
        for (var i = 0; i < block.Length; i++)
        {
            block[i] = random.NextDouble() - 0.5;
        }

        basis.Extend(block, Width, 1e-8);
    }

    /// <summary>Goes on until so many have converged, or the operator has no more.</summary>
    /// <param name="report">Told the share done, roughly.</param>
    public void Converge(int wanted, Action<double> report)
    {
        var (nextLook, foundWhenSpent) = (Math.Max(basis.Count + Width, (2 * wanted) + (4 * Width)), -1);
        while (true)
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
                    return;
                }

                foundWhenSpent = isSpent ? Values.Length : foundWhenSpent;
                nextLook = products.Count + Math.Max(2 * Width, products.Count / 8);
            }
        }
    }

    /// <summary>Some eigenvectors, as a block.</summary>
    public double[] Vectors(int first, int count)
    {
        var (rows, block) = (vectors!.RowCount, new double[length * Width]);
        var negative = new double[rows * Width];
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < count; j++)
            {
                negative[(i * Width) + j] = -vectors.At(i, rows - 1 - first - j);
            }
        }

        basis.Subtract(block, negative);
        return block;
    }

    private void Step()
    {
        var count = Math.Min(Width, basis.Count - products.Count);
        var block = apply(basis.Block(products.Count, count));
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
