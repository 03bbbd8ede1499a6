using CodeCheck.Analysis;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Cli;

/// <summary>What <c>analyse</c> prints.</summary>
internal sealed class AnalysisSummary(Terminal terminal, Response response)
{
    private const int MostGaps = 20;

    private readonly Solver solver = response.Solver;

    private bool IsMetric => solver.Structure.UnitSystem == UnitSystem.Metric;

    public void Print()
    {
        var mass = Units.Of(IsMetric ? "t" : "lb");
        terminal.Say($"{solver.Structure.Source.File}: {solver.Structure.Program}");
        terminal.SayTable(
        [
            [terminal.Words("Joints after meshing", "Κόμβοι μετά τη διακριτοποίηση"), Number(solver.Mesh.Count)],
            [terminal.Words("Unknowns", "Άγνωστοι"), Number(solver.Unknowns.Count)],
            [terminal.Words("Horizontal mass", "Οριζόντια μάζα"), $"{Number(solver.Mass / mass.Factor)} {mass.Symbol}"],
        ]);
        PrintModes();
        PrintCases();
        PrintGaps();
    }

    private void PrintModes()
    {
        if (response.Modes.Count == 0)
        {
            return;
        }

        string[] Shares(Vector ratio) => [.. new[] { ratio.X, ratio.Y, ratio.Z }.Select(share => Number(Math.Round(100 * share, 1)))];
        var total = response.Modes.Aggregate(default(Vector), (sum, mode) => sum + mode.MassRatio);
        terminal.Say();
        terminal.SayTable(
        [
            [terminal.Words("Mode", "Ιδιομορφή"), "T [s]", terminal.Words("Mass x [%]", "Μάζα x [%]"), "y [%]", "z [%]"],
            .. response.Modes.Select(mode => (string[])[Number(mode.Number), Number(mode.Period), .. Shares(mode.MassRatio)]),
            [terminal.Words("Sum", "Σύνολο"), "", .. Shares(total)],
        ]);
    }

    private void PrintCases()
    {
        var (plain, force) = (response.WithoutCombinations(), Units.Of(IsMetric ? "kN" : "kip"));
        if (plain.TotalReactions() is not { Count: > 0 } reactions)
        {
            return;
        }

        string[] Row(int row)
        {
            double[] figures = [reactions[row, Component.ForceX], reactions[row, Component.ForceY], reactions[row, Component.AxialForce]];
            return [plain.Outcomes[row].Name, .. figures.Select(figure => Number(Math.Round(figure / force.Factor, 3)))];
        }

        terminal.Say();
        var heading = terminal.Words("Base reaction", "Αντίδραση βάσης");
        terminal.SayTable([[terminal.Words("Case", "Φόρτιση"), $"{heading} x [{force.Symbol}]", "y", "z"], .. reactions.Rows.Select(Row)]);
    }

    private void PrintGaps()
    {
        var kinds = response.NotModelled.GroupBy(omission => omission.What).ToList();
        terminal.Say();
        terminal.Say(kinds.Count == 0
            ? new Text(
                "All that bears on stiffness, mass or load is modelled.", "Προσομοιώνονται όλα όσα επηρεάζουν δυσκαμψία, μάζα ή φορτίο.")
            : new Text($"Not modelled ({kinds.Count}):", $"Δεν προσομοιώνονται ({kinds.Count}):"));
        foreach (var kind in kinds.Take(MostGaps))
        {
            terminal.Say($"  {kind.First().Source}{(kind.Count() > 1 ? $" (×{kind.Count()})" : "")}: {kind.Key[terminal.Language]}");
        }

        if (kinds.Count - MostGaps is > 0 and var more)
        {
            terminal.Say(new Text($"  … and {more} more in the report.", $"  … και {more} ακόμη στην έκθεση."));
        }
    }

    private string Number(double value) => NumberText.Format(value, terminal.Language);
}
