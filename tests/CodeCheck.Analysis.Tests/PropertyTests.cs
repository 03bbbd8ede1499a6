namespace CodeCheck.Analysis.Tests;

public sealed class PropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reactions_BalanceTheLoads_InForceAndMoment(int seed)
    {
        var sketch = Model(seed);
        var applied = sketch.Structure.Loads.Aggregate(default(Six), (sum, load) => sum + load switch
        {
            JointLoad joint => joint.Action.About(joint.Joint.Position),
            LineLoad { Frame: var frame } line =>
                (line.AtFrom * frame.Span.Length).About(frame.Start.Position + (frame.Span / 2) + frame.Insertion.StartOffset),
            _ => default,
        });

        var total = sketch.Run().TotalReactions();

        Component[] components = [ForceX, ForceY, AxialForce, MomentAboutX, MomentAboutY, MomentAboutZ];
        Assert.All(components.Index(), one => Near(-applied[one.Index], total[0, one.Item], 1e-7));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Results_AreTheSameOnEveryRun_AndInAnyOrderOfTheFile(int seed)
    {
        var (sketch, random) = (Model(seed), new Random(seed));
        double[] Periods() => [.. sketch.Run(5).Modes.Select(mode => mode.Period)];
        var first = Periods();
        Assert.Equal(first, Periods());

        random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(sketch.Structure.Joints));
        sketch.Structure.Frames.Reverse();
        sketch.Structure.Shells.Reverse();

        Assert.All(first.Zip(Periods()), pair => Near(pair.First, pair.Second));
    }

    // Large enough for several panels in a front, and for the threads to share them.
    [Fact]
    public void Factor_OfAShiftedLattice_SolvesIt_AndCountsItsNegativeEigenvalues()
    {
        const int Side = 15, Each = 3;
        const double Shift = 0.31;
        int[] steps = [1, Side, Side * Side];
        var groups = Enumerable.Range(0, Side * Side * Side).ToArray();
        int[] Beside(int group) => [.. steps.SelectMany(step => new[] { group / step % Side > 0 ? group - step
            : -1, group / step % Side < Side - 1 ? group + step : -1 }).Where(other => other >= 0)];
        var graph = new Graph([.. groups.Select(Beside)], [.. groups.Select(_ => Each)],
            [.. groups.Select(i => new Vector(i % Side, i / Side % Side, i / Side / Side))]);
        var pattern = new Pattern(graph, _ => { }, default);
        var (matrix, random) = (new double[pattern.Entries], new Random(1));
        var wanted = Enumerable.Range(0, pattern.Size * Kernel.Width).Select(_ => random.NextDouble()).ToArray();
        var block = new double[wanted.Length];
        foreach (var (group, own) in groups.SelectMany(_ => Enumerable.Range(0, Each), (group, own) => (group, own)))
        {
            foreach (var other in graph.Neighbours[group].Append(group))
            {
                var (row, column, value) = (pattern.FirstOf[group] + own, pattern.FirstOf[other] + own, other == group ? 6 - Shift : -1);
                matrix[pattern.Place(Math.Max(row, column), Math.Min(row, column))] = value;
                Kernel.AddRow(block, row, value, wanted, column);
            }
        }

        Factor.Of(pattern, matrix, (_, pivot) => pivot, default).Solve(block);

        double Eigenvalue(int group) => steps.Sum(step => 2 - (2 * Math.Cos(((group / step % Side) + 1) * Math.PI / (Side + 1))));
        Assert.InRange(block.Zip(wanted).Max(pair => Math.Abs(pair.First - pair.Second)), 0, 1e-8);
        Assert.Equal(Each * groups.Count(group => Eigenvalue(group) < Shift), Factor.Pivots(pattern, matrix, (_, pivot) => pivot, default)
            .Count(pivot => pivot < 0));
    }

    [Fact]
    public void Floors_OfRandomOutlinesWithBeamsAcross_KeepTheirAreaAndItsCentre()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 60; trial++)
        {
            var (sketch, count) = (new Sketch(), random.Next(3, 12));
            Joint At(double angle, double radius) => sketch.At(
                Math.Round(radius * Math.Cos(angle), trial % 4), Math.Round(radius * Math.Sin(angle), trial % 4), 0, Freedoms.All);
            var floor = sketch.Shell(
                Sketch.Plate(0.2), [.. Enumerable.Range(0, count).Select(i => At(2 * Math.PI * i / count, 4 + (5 * random.NextDouble())))]);
            for (var beam = 0; beam < trial % 5; beam++)
            {
                sketch.Frame(At(random.NextDouble() * 3, 7), At(3.5 + (random.NextDouble() * 2), 6));
            }

            sketch.Load(floor, 1);

            var total = sketch.Run().TotalReactions();

            var sides = floor.Outline().Edges().ToList();
            Near(sides.Sum(side => side.From.Cross(side.To).Z / 2), total[0, AxialForce], 1e-3);
            Assert.Equal(sides.Sum(side => side.From.Cross(side.To).Z * (side.From.Y + side.To.Y) / 6), total[0, MomentAboutX], 0.2);
        }
    }

    private static Sketch Model(int seed) =>
        (seed % 3) switch { 0 => RandomModels.Frames(seed), 1 => RandomModels.Links(seed), _ => RandomModels.Walls(seed) };
}
