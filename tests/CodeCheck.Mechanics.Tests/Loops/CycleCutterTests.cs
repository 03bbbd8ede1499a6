namespace CodeCheck.Mechanics.Tests;

public sealed class CycleCutterTests
{
    [Theory]
    [InlineData(new double[] { }, 0)]
    [InlineData(new double[] { 0, 0, 0 }, 0)]
    [InlineData(new double[] { 0, 5, 10 }, 0)]
    [InlineData(new double[] { 0, 10, 0 }, 0)]
    [InlineData(new double[] { 0, 10, -10 }, 0)]
    [InlineData(new double[] { 0, 10, -10, -8 }, 0)]
    [InlineData(new double[] { 0, 10, -10, -2 }, 1)]
    [InlineData(new double[] { 2, 10, -10, 10, -10, -2 }, 2)]
    [InlineData(new double[] { -2, -10, 10, -10, 10, 2 }, 2)]
    [InlineData(new double[] { 8, 10, -10, 10, -10, 0 }, 1)]
    [InlineData(new double[] { 0, 10, 0, 10, 0, 10, 0 }, 0)]
    [InlineData(new double[] { 0, 10, -10, 0 }, 1)]
    [InlineData(new double[] { 0.2, 10, -10, -0.2 }, 1)]
    [InlineData(new double[] { 0, 10, -10, 10, -10, 4 }, 2)]
    [InlineData(new double[] { 0, -10, 10, -10, 10, 0 }, 2)]
    [InlineData(new double[] { 10, -10, 10, -10, 10 }, 1)]
    [InlineData(new double[] { -10, 10, -10, 10, -10 }, 1)]
    [InlineData(new double[] { 0, 10, 0.3, -0.3, 0.3, -10, -0.3, 0.3, -0.3, 0.3, 10, -10, 0 }, 2)]
    [InlineData(new double[] { 0, 6, 5, 10, -4, -3, -10, -5, -7, 0 }, 1)]
    public void Cut_Signal_CountsOnlyWholeCycles(double[] signal, int cycles) => Assert.Equal(cycles, CycleCutter.Cut(signal, 0.05).Count);

    [Theory]
    [InlineData(new double[] { 0, 10, -10, 0.2 }, 0, 0, 0, 0)]
    [InlineData(new double[] { 3, 10, -10, -2 }, 0, 0, 3, 2)]
    [InlineData(new double[] { 9, -7, 10, -10, 8, -6 }, 9, 8, 0, 0)]
    public void Ends_OfARecordCutShort_AreTold(double[] signal, double before, double after, double start, double end) =>
        Assert.Equal(new LooseEnds(before, after, start, end), CycleCutter.Ends(signal, 0.05));

    [Fact]
    public void Cut_CrossingBetweenSamples_IsInterpolated()
    {
        double[] signal = [0, 10, -10, 30, -10, 0];

        var cycles = CycleCutter.Cut(signal, 0.05);

        Assert.Equal([(0, 2.25), (2.25, 5)], cycles);
        Assert.Equal(new double[] { 0, 30, -10, 0 }, CycleCutter.Slice(signal, cycles[1]));
    }

    [Fact]
    public void Cut_SmallSwingsBeforeAndBetweenCycles_BelongToNoCycle() =>
        Assert.Equal([(2.5, 6.5), (8.5, 12)], CycleCutter.Cut([0, 1, -1, 1, 100, -100, -1, 1, -1, 1, 100, -100, 0], 0.05));
}
