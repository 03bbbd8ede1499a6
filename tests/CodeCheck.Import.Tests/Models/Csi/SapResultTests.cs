namespace CodeCheck.Import.Tests.Csi;

/// <summary>The tables of results in a text export work wherever a sheet's do.</summary>
public sealed class SapResultTests : IDisposable
{
    private const string Modes = """
        TABLE:  "MODAL PARTICIPATING MASS RATIOS"
           OutputCase=MODAL   StepType=Mode   StepNum=1   Period=0.75   UX=0.8   UY=0   UZ=0
           OutputCase=MODAL   StepType=Mode   StepNum=2   Period=0.55   UX=0   UY=0.78   UZ=0

        END TABLE DATA
        """;

    private readonly Inbox inbox = new();

    public void Dispose() => inbox.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Modes_AloneOrBesideAModel_AreRead(bool isBesideModel)
    {
        var text = isBesideModel ? SapSample.Model.Changed(SapSample.End, Modes.Replace('.', ',')) : Modes;

        var modes = inbox.With("results.s2k", text).List("analysis.modes", "{file: results.s2k}");

        Near([0.75, 0.55], Numbers(modes, "period"));
        Near([0.8, 0], Numbers(modes, "mass.x"));
        Near([0, 0.78], Numbers(modes, "mass.y"));
        Assert.Equal(2, inbox.Inspect("results.s2k").Single(table => table.Kind == "modes").RowCount);
        Assert.Equal(isBesideModel, TableModels.Open(inbox.PathOf("results.s2k")) is not null);
    }

    [Fact]
    public void Reactions_TakeTheFilesUnits_AndItsCommaIsAlwaysDecimal()
    {
        var row = inbox.With("m.s2k", SapSample.Model).Inspect("m.s2k").Single(table => table.Kind == "joint-reactions").Rows.Single();

        Near([1500, 12e3, 2500], [(double)row["force.x"]!, (double)row["force.z"]!, (double)row["moment_about.y"]!]);
    }

    [Fact]
    public void LongTable_IsStreamed_AndEachCellIsCitedAtItsOwnLine()
    {
        var records = Enumerable.Range(1, 500).Select(mode =>
            $"   OutputCase=MODAL   StepNum={mode}{(mode % 3 == 0 ? " _\n" : "")}   Period={mode}   UX=0   UY=0   UZ=0\n");
        var text = Modes.Changed("\nEND", $"{string.Concat(records)}END");
        var file = SourceFile.At(inbox.With("m.s2k", text).PathOf("m.s2k"), "m.s2k", default);
        var grid = Assert.IsType<KeyValueGrid>(Grid.AllIn(file).Single());
        var (lines, period, read) = (text.Split('\n'), grid.ColumnOf("Period"), 0);

        using var rows = new DataRows(TableFinder.Find(grid, Export.IsColumnName), []);
        for (; rows.Next(); read++)
        {
            Assert.Contains($"Period={rows.Row[period]} ", lines[grid.Place(rows.Row.Line, period).Line - 1], StringComparison.Ordinal);
        }

        Assert.Equal(502, read);
        Assert.InRange(grid.Kept.Count, 1, 2 * Grid.HeadRows);
    }

    [Fact]
    public void BadFigure_IsRefusedAtItsLine() => Assert.StartsWith(
        "r.s2k:4: ",
        Refusal(() => inbox.With("r.s2k", Modes.Changed("Period=0.55", "_\n Period=x")).List("analysis.modes", "{file: r.s2k}")),
        StringComparison.Ordinal);
}
