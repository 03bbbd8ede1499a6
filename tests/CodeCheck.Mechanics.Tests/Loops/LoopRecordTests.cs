using System.Globalization;
using CodeCheck.Testing;
using MathNet.Numerics.Distributions;

namespace CodeCheck.Mechanics.Tests;

public sealed class LoopRecordTests
{
    private const double DeadBand = 0.05;

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, -1)]
    [InlineData(-1, 1)]
    [InlineData(-1, -1)]
    public void Cycles_BilinearLoopInAnySignConvention_GivesItsProperties(int displacementSign, int forceSign)
    {
        double[] u = [0, 200, 160, -200, -160, 0];
        double[] f = [100, 400, 140, -400, -140, 100];

        var cycle = Assert.Single(LoopRecord.Cycles([.. u.Select(x => displacementSign * x)], [.. f.Select(x => forceSign * x)], DeadBand));

        Assert.Equal(200, cycle.Amplitude);
        Assert.Equal(2, cycle.Stiffness, 9);
        Assert.Equal(4 * 100 * (200 - 20), cycle.Area, 6);
        Assert.Equal(0.14324, cycle.Damping, 5);
        Assert.Equal(100, cycle.Strength, 6);
        Assert.Equal(1.5, cycle.PostYieldStiffness, 9);
        Assert.Equal(20, cycle.YieldDisplacement, 6);
        Assert.Equal(0, cycle.ForceDrop);
    }

    [Fact]
    public void Cycles_BilinearLoopThatStopsShortOfZero_HasItsWholeArea()
    {
        var cycle = Assert.Single(LoopRecord.Cycles([0, 200, 160, -200, -160, -100], [100, 400, 140, -400, -140, -50], DeadBand));

        Assert.Equal(4 * 100 * (200 - 20), cycle.Area, 6);
        Assert.Equal(100, cycle.Strength, 6);
    }

    [Theory]
    [InlineData(new double[] { 0, 0, 200, 200, -200, -200, -100 }, new double[] { 90, 45, 145, 55, -145, -55, -5 })]
    [InlineData(new double[] { -100, -200, -200, 200, 200, 0, 0 }, new double[] { -95, -145, -55, 145, 55, -45, -20 })]
    public void Cycles_SliderCutShort_TakesNoFrictionFromTheNeighbouringCycle(double[] u, double[] f) =>
        Assert.Equal(4 * 45 * 200, Assert.Single(LoopRecord.Cycles(u, f, DeadBand)).Area, 6);

    [Fact]
    public void Cycles_ViscousLoop_TellsTheTwoStiffnessesApart()
    {
        var phases = Phases(cycles: 1, samples: 400);

        var cycle = Assert.Single(LoopRecord.Cycles(
            [.. phases.Select(Math.Sin)], [.. phases.Select(t => Math.Sin(t) + (0.3 * Math.Cos(t)))], DeadBand));

        Assert.Equal(1, cycle.Stiffness, 3);
        Assert.Equal(Math.Sqrt(1.09), cycle.ExtremeStiffness, 3);
        Assert.Equal(0.15, cycle.Damping, 3);
        Assert.Equal(0.15 / Math.Sqrt(1.09), cycle.ExtremeDamping, 3);
        Assert.Equal(0, cycle.ForceDrop);
    }

    [Fact]
    public void Cycles_UnequalPeaks_TakeTheSmallerAsAmplitude()
    {
        var cycle = Assert.Single(LoopRecord.Cycles([0, 120, -80, 0], [0, 240, -160, 0], DeadBand));

        Assert.Equal((80, 100, 2), (cycle.Amplitude, cycle.HalfRange, cycle.Stiffness));
        Assert.Equal(0, cycle.Area, 6);
    }

    [Theory]
    [InlineData(60, -100)]
    [InlineData(100, -60)]
    public void Cycles_ForceFallsOnOneSide_ReportsTheDrop(double atHigh, double atLow)
    {
        // The force holds from 40 to 50, then falls linearly by 40: the last strip's mean lies 36 below the peak.
        double[] u = [0, 40, 50, 100, 0, -40, -50, -100, 0];
        double[] f = [0, 100, 100, atHigh, 0, -100, -100, atLow, 0];

        Assert.Equal(0.36, Assert.Single(LoopRecord.Cycles(u, f, DeadBand)).ForceDrop, 6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Cycles_NoisySlider_StayNearTheCleanValues(int seed)
    {
        var noise = new Normal(0, 1, new Random(seed));
        var u = Phases(cycles: 12, samples: 500).Select(t => 250 * Math.Sin(t)).ToArray();
        var f = Bilinear(u, strength: 100, stiffness: 0.6, yieldDisplacement: 1);

        var cycles = LoopRecord.Cycles([.. u.Select(x => x + noise.Sample())], [.. f.Select(x => x + noise.Sample())], DeadBand);

        Assert.Equal(12, cycles.Count);
        Assert.All(cycles, cycle =>
        {
            Assert.InRange(cycle.Stiffness, 0.98, 1.02);
            Assert.InRange(cycle.Area / (4 * 100 * 249), 0.98, 1.02);
            Assert.InRange(cycle.Strength, 97, 103);
            Assert.InRange(cycle.ForceDrop, 0, 0.01);
        });
    }

    [Fact]
    public void Cycles_StepsOfAmplitudeInOneRecord_AreAllFound()
    {
        double[] amplitudes = [50, 50, 50, 100, 100, 100, 400, 400, 400];
        var u = amplitudes.SelectMany(a => Phases(cycles: 1, samples: 80).Select(t => a * Math.Sin(t))).ToArray();

        var cycles = LoopRecord.Cycles(u, Bilinear(u, strength: 100, stiffness: 1, yieldDisplacement: 10), DeadBand);

        Assert.Equal(amplitudes, cycles.Select(cycle => Math.Round(cycle.Amplitude, 6)));
        Assert.Equal(amplitudes.Select(a => Math.Round(1 + (100 / a), 6)), cycles.Select(cycle => Math.Round(cycle.Stiffness, 6)));
    }

    [Fact]
    public void ForceAmplitudes_UnequalPeaks_GiveTheSmallerOfEachCycle() =>
        Assert.Equal(new double[] { 45, 48 }, LoopRecord.ForceAmplitudes([0, 50, -45, 48, -52, 0], DeadBand));

    // The counts and peaks come from a separate search for peaks; the energy is the whole record's, small and unfinished cycles too.
    [ReferenceDataTheory]
    [InlineData("actuator_cyclic_test.csv", 0, 0.02, 27, 4.25, 135.91, 32062.05)]
    [InlineData("actuator_cyclic_test.csv", 0, 0.05, 20, 8.49, 135.91, 32062.05)]
    [InlineData("wall_RS3_cyclic_test.csv", 1, 0.01, 21, 0.47, 13.40, 5189.27)]
    public void Cycles_LaboratoryRecord_MatchItsPeaksAndEnergy(
        string file, int column, double deadBand, int count, double first, double last, double energy)
    {
        var rows = File.ReadLines(Repository.ReferenceFile("data/loops/" + file)).Select(line => line.Split(','))
            .Where(cells => double.TryParse(cells[column], CultureInfo.InvariantCulture, out _)).ToList();
        double[] Column(int i) => [.. rows.Select(cells => double.Parse(cells[i], CultureInfo.InvariantCulture))];

        var cycles = LoopRecord.Cycles(Column(column), Column(column + 1), deadBand);

        Assert.Equal(count, cycles.Count);
        Assert.Equal(first, cycles[0].Amplitude, 0.01);
        Assert.Equal(last, cycles[^1].Amplitude, 0.01);
        Assert.InRange(cycles.Sum(cycle => cycle.Area) / energy, 0.9, 1.001);
    }

    private static double[] Phases(int cycles, int samples) =>
        [.. Enumerable.Range(0, (cycles * samples) + 1).Select(i => 2 * Math.PI * i / samples)];

    private static double[] Bilinear(double[] u, double strength, double stiffness, double yieldDisplacement)
    {
        var (force, plastic) = (new double[u.Length], 0.0);
        for (var i = 1; i < u.Length; i++)
        {
            plastic = Math.Clamp(plastic + (strength / yieldDisplacement * (u[i] - u[i - 1])), -strength, strength);
            force[i] = plastic + (stiffness * u[i]);
        }

        return force;
    }
}
