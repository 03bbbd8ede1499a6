namespace CodeCheck.Tests;

public sealed class InspectModelTests : IDisposable
{
    private static readonly string Portal = Repository.PathOf("tests/models/portal.e2k");

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Model_AsJson_TellsWhatIsInUseInBaseUnits()
    {
        var json = CommandLineRun.Of("inspect", Portal, "--format", "json").Json;

        var model = json.GetProperty("model");
        var (counts, column, omission) = (model.GetProperty("counts"), model.Items("frame_sections")[0], model.Items("not_modelled")[1]);
        Assert.Empty(json.Items("tables"));
        Assert.Equal([0, 3.5], model.Items("storeys").Select(storey => storey.Number("elevation")));
        Assert.Equal((6, 2, 3, 1), (counts.Number("joints"), counts.Number("supports"), counts.Number("frames"), counts.Number("shells")));
        Assert.Equal(
            ("rectangle", 0.3, 0.5, 2),
            (column.Text("kind"), column.Number("width"), column.Number("depth"), column.Number("members")));
        Assert.Equal(("C25/30", 25e6), (model.Items("materials").Single().Text("name"), model.Items("materials")[0].Number("strength")));
        Assert.Equal(0.3, model.GetProperty("mass_source").Items("loads").Single().Number("factor"));
        Assert.Equal(["portal.e2k:31", "portal.e2k:32"], omission.Items("sources").Select(source => source.GetString()));
    }

    [Theory]
    [InlineData("en", "the members' own mass + 0.3 × Q", "rectangle     300 mm × 500 mm  C25/30  2 members", "Not modelled (3):")]
    [InlineData("el", "ίδια μάζα των μελών + 0,3 × Q", "Roof  3,5 m", "portal.e2k:31, 32. Επηρεάζει: φορτίο.")]
    public void Model_AsText_IsInTheLanguageAskedFor(string language, params string[] lines)
    {
        var output = CommandLineRun.Of("inspect", Portal, "--lang", language).Output;

        Assert.All(lines, line => Assert.Contains(line, output));
        Assert.Contains("codecheck init building --model ", output);
    }

    [Fact]
    public void Model_WithoutAMassSource_SaysSo_AndQuotesItsNameForTheShell()
    {
        var path = scratch.Write("portal.$et", File.ReadAllText(Portal).Replace("  MASSSOURCE", "$"));

        var output = CommandLineRun.Of("inspect", path).Output;

        Assert.Matches("Not stated +the mass source", output);
        Assert.Contains($"--model '{path}'", output);
    }

    [Fact]
    public void Parts_ThatAFileMayLeaveUnstated_EachHaveTheirWords() => Assert.All(
        Enum.GetValues<Structures.Unstated>().Skip(1), part => Assert.Matches(@"\p{IsGreek}{3}", Import.ModelTerms.Of(part).Label.El));

    [ReferenceDataFact]
    public void Workbook_WithAModelAndItsResults_GivesBoth()
    {
        var path = Repository.ReferenceFile("data/tables/etabs_modal_cm_columns_kN_m.xlsx");

        var json = CommandLineRun.Of("inspect", path, "--format", "json").Json;

        Assert.Contains("column-forces", json.Items("tables").Select(table => table.Text("kind")));
        Assert.DoesNotContain("table", json.Items("tables").Select(table => table.Text("kind")));
        Assert.Contains("mass-source", json.GetProperty("model").Items("unstated").Select(part => part.GetString()));
        Assert.Equal(60 + 200, json.GetProperty("model").GetProperty("counts").Number("frames"));
    }

    [Fact]
    public void Model_Broken_IsRefusedWithItsLine()
    {
        var run = CommandLineRun.Of("inspect", scratch.Write("m.e2k", File.ReadAllText(Portal).Replace("HEIGHT 3500", "HEIGHT NaN")));

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("m.e2k:4: ", run.Error);
    }
}
