using System.Text.RegularExpressions;
using CodeCheck.Import;

namespace CodeCheck.Analysis.Tests;

public sealed class DamagedModelTests
{
    private static readonly string[] OddNumbers = ["0", "-1", "1e-9", "0.003", "0.3", "2", "6", "40", "1e12", "1e200"];

    [Theory]
    [InlineData("Membrane")]
    [InlineData("ShellThin")]
    public void Model_WithLinesLostOrNumbersChanged_GivesFiniteFiguresOrAClearError(string slabs)
    {
        using var scratch = new ScratchFolder();
        var (random, solved) = (new Random(1), 0);
        var whole = File.ReadAllText(Repository.PathOf("tests/models/two-storeys.e2k")).Replace("Membrane", slabs);
        for (var trial = 0; trial < 80; trial++)
        {
            var text = Regex.Replace(
                whole, @"(?<= )[\d.]+(?=\s)", number => random.Next(50) == 0 ? random.GetItems(OddNumbers, 1)[0] : number.Value);
            text = string.Join(
                '\n', text.Split('\n').Where(line => !line.Contains("ASSIGN", StringComparison.Ordinal) || random.Next(12) > 0));
            try
            {
                var run = Solver.RunOwn(ModelFile.Open(scratch.Write("m.e2k", text)).Structure);
                ResultSet[] sets = [run.ModeTable(), run.JointDisplacements(), run.BaseReactions(), run.FrameForces(), run.PierForces()];
                Assert.True(sets.All(set => set.Components.All(one => set.Rows.All(row => double.IsFinite(set[row, one])))), text);
                solved += run.Digest().Modes.Count > 0 ? 1 : 0;
            }
            catch (InputException error)
            {
                Assert.StartsWith("m.e2k", error.Message);
            }
        }

        Assert.InRange(solved, 20, 80);
    }
}
