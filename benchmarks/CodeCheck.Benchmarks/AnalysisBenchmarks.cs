using System.Globalization;
using System.Text.Json;

namespace CodeCheck.Benchmarks;

/// <summary>The modes of a tall frame, from start to exit, beside OpenSees's.</summary>
internal sealed class AnalysisBenchmarks(string program, ScratchFolder scratch, Scoreboard board)
{
    private const int Storeys = 40, Rounds = 5;
    private const long MemoryLimit = 2L << 30;

    private static readonly (string Numberer, string System)[] Solvers =
        [("Plain", "BandSPD"), ("RCM", "BandSPD"), ("RCM", "BandGeneral"), ("RCM", "UmfPack")];

    public void Run()
    {
        var (usual, tall) = (new TallFrame(Storeys), new TallFrame(10 * Storeys));
        var (model, tallModel) = (scratch.Write("frame.s2k", usual.ForSap()), scratch.Write("tall.s2k", tall.ForSap()));
        Scoreboard.Heading($"{TallFrame.Modes} modes of a {Storeys}-storey frame, with {usual.Unknowns:N0} unknowns");
        AgainstOpenSees(usual, model);
        var runs = Enumerable.Range(0, 3).Select(_ => (Small: Analyse(model), Large: Analyse(tallModel))).ToList();
        var peak = runs.Max(run => run.Large.PeakBytes);
        var (large, small) =
            (Scoreboard.Median(runs.Select(run => run.Large.Seconds)), Scoreboard.Median(runs.Select(run => run.Small.Seconds)));
        board.Times("time for ten times the storeys", large, small, atMost: 12);
        board.Sizes("memory for ten times the storeys", peak, runs.Max(run => run.Small.PeakBytes), atMost: 12);
        board.Sizes($"peak memory for {tall.Unknowns:N0} unknowns", peak, MemoryLimit, atMost: 1);
        var single = Analyse(model, ("DOTNET_PROCESSOR_COUNT", "1"));
        board.Times("two cores against one", small, single.Seconds, atMost: 1);
        if (runs.Exists(run => run.Small.Output != single.Output))
        {
            throw new InvalidOperationException("The results differ from run to run.");
        }
    }

    private ProcessRun Analyse(string model, params (string, string)[] environment) =>
        ProcessRun.Of(program, ["analyse", model, "--modes", $"{TallFrame.Modes}", "--format", "json"], environment);

    private void AgainstOpenSees(TallFrame frame, string model)
    {
        if (OpenSeesProgram.Location is not { } openSees)
        {
            Console.WriteLine($"  Not measured against OpenSees: {OpenSeesProgram.Absent}");
            return;
        }

        var results = scratch.PathOf("eigenvalues.txt");
        double Theirs((string Numberer, string System) solver)
        {
            File.Delete(results);
            var seconds =
                ProcessRun.Of(openSees, [scratch.Write("frame.tcl", frame.ForOpenSees(solver.Numberer, solver.System, results))]).Seconds;
            return File.Exists(results) && new FileInfo(results).Length > 0 ? seconds : double.PositiveInfinity;
        }

        var fastest = Solvers.MinBy(Theirs);
        var times = Scoreboard.MedianOfEach(Rounds, () => Analyse(model).Seconds, () => Theirs(fastest));
        var theirs = File.ReadAllText(results).Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(word => 2 * Math.PI / Math.Sqrt(double.Parse(word, CultureInfo.InvariantCulture)));
        var ours = JsonSerializer.Deserialize<JsonElement>(Analyse(model).Output).GetProperty("modes").EnumerateArray();
        if (ours.Zip(theirs)
            .Count(pair => Math.Abs((pair.First.GetProperty("period").GetDouble() / pair.Second) - 1) < 1e-6) != TallFrame.Modes)
        {
            throw new InvalidOperationException("The periods differ from OpenSees's.");
        }

        board.Times($"against OpenSees with {fastest.System}, {fastest.Numberer}", times[0], times[1], atMost: 1);
    }
}
