using System.Text.RegularExpressions;
using ClosedXML.Excel;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>A workbook's user is sent to the right cell, in the workbook's own words.</summary>
public sealed class WorkbookMessageTests : IDisposable
{
    private const string Angle = "bridge.deck.crossing_angle";
    private const int KeyRow = 5;
    private const int UnitRow = 6;

    private static readonly Lazy<byte[]> GreekBridge = new(() => Template("bridge", Submissions.Read(Submissions.FaultyBridge)));

    private readonly ScratchFolder scratch = new();
    private readonly XLWorkbook book = new(new MemoryStream(GreekBridge.Value));

    public static TheoryData<string> Kinds => [.. StructureKind.All.Select(kind => kind.Name)];

    private IXLWorksheet Piers => SheetOf(book, "bridge.piers");

    public void Dispose()
    {
        book.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public void Input_AbsentFromTheFirstSheetOrAList_IsCitedAtItsEmptyCell()
    {
        var (angle, seat) = (ValueCell(Angle), ListCell(SheetOf(book, "bridge.end_supports"), "seat_length", 2));
        Array.ForEach([angle, seat], cell => cell.Clear());

        var missing = Missing(Saved());

        Assert.Equal(Place(angle), missing[Angle].ToString());
        Assert.Equal(Place(seat), missing["bridge.end_supports[A2].seat_length"].ToString());
    }

    [Fact]
    public void Input_WhoseRowOrColumnIsGone_IsCitedAtNoOtherCell()
    {
        var supports = SheetOf(book, "bridge.end_supports");
        ValueCell(Angle).WorksheetRow().Clear();
        ListCell(supports, "seat_length", 1).WorksheetColumn().Clear();

        var missing = Missing(Saved());

        Assert.Equal(new("b.xlsx", Sheet: "Υποβολή"), missing[Angle]);
        Assert.Equal(new("b.xlsx", UnitRow + 2, 0, supports.Name), missing["bridge.end_supports[A2].seat_length"]);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryInput_OfABlankTemplate_IsCitedAtAnEmptyCellOfItsOwn(string kind) => AssertEmptyCellsAreCited(Template(kind, null));

    [Theory]
    [InlineData("bridge", "tests/cases/bridge")]
    [InlineData("building", "tests/cases/building")]
    [InlineData("isolated-building", "tests/cases/isolated-building")]
    public void EveryInput_ThatACaseLacks_IsCitedAtAnEmptyCellOfItsOwn(string kind, string folder) =>
        AssertEmptyCellsAreCited(Template(kind, Submissions.Read(folder)));

    [Fact]
    public void Input_UnderAnItemsId_IsCitedInThatIdsColumnOrElseAtTheRow()
    {
        using var pushover = new XLWorkbook(new MemoryStream(Template("assessment", Submissions.Read("tests/cases/pushover"))));
        var cell = ListCell(SheetOf(pushover, "assessment.member_ends"), "rotation_demand.SD-475", 1).Clear();
        pushover.SaveAs(scratch.PathOf("b.xlsx"));

        var missing = Missing(scratch.PathOf("b.xlsx"));

        Assert.Equal(Place(cell), missing["assessment.member_ends[C3-L1-base].rotation_demand.SD-475"].ToString());
        Assert.EndsWith("!7:7", missing["assessment.member_ends[C3-L1-base].rotation_demand.DL-225"].ToString());
    }

    [Fact]
    public void Input_LeftEmptyInYaml_IsCitedAtItsKey() => Assert.Equal(7, Missing(scratch.Write(
        "a.yaml", "format: 1\ncodes: [oamg-fb]\nbridge:\n  end_supports:\n    - id: A1\n      kind: abutment\n      seat_length:\n"))[
        "bridge.end_supports[A1].seat_length"].Line);

    [Fact]
    public void Columns_OfAPier_BeginWithItsNameSectionAndHeight()
    {
        var first = Piers.Row(KeyRow).Cells(1, 6).Select(cell => cell.GetString()).ToList();

        Assert.Equal("id", first[0]);
        Assert.Superset(new HashSet<string> { "section", "height" }, first.ToHashSet());
    }

    [Fact]
    public void Choice_ThatIsWrong_IsAnsweredWithTheLabelAndTheGreekChoices()
    {
        var cell = ListCell(Piers, "kind", 1);
        cell.Value = "κάτι άλλο";

        var error = Error();

        Assert.StartsWith($"{Place(cell)}: Είδος στοιχείου στήριξης: ", error);
        Assert.Contains("κατακόρυφο βάθρο", error);
        Assert.DoesNotMatch("[a-z]", error[Place(cell).Length..]);
    }

    [Fact]
    public void Mistakes_OfEveryKind_AreToldWithNoEnglishKeyAndNoYaml()
    {
        var supports = SheetOf(book, "bridge.end_supports");
        ValueCell(Angle).Value = "πολύ";
        ListCell(Piers, "section", 1).Value = "Ω9";
        ListCell(SheetOf(book, "sections"), "id", 1).Clear();
        ListCell(supports, "seat_length", 0).Clear();
        ListCell(SheetOf(book, "analysis.modes"), "period", 1).Value = "-";
        ListCell(SheetOf(book, "bridge.hinge_forces"), "axial", 0).Value = "m";

        var messages = Error().Split('\n').Select(line => line.Split(": ", 2)[1]).ToList();

        Assert.True(messages.Count >= 4, string.Join('\n', messages));
        Assert.All(messages, message => Assert.DoesNotMatch("[a-z]{3}", message));
    }

    [Theory]
    [InlineData(Angle, "75", "")]
    [InlineData(Angle, "75 deg", "")]
    [InlineData(Angle, "80", "75 deg")]
    [InlineData("site.eak_soil", "B", "")]
    public void Value_TypedInTheUnitColumn_IsRefusedThere(string key, string typed, string value)
    {
        var cell = ValueCell(key);
        (cell.Value, cell.CellRight().Value) = (value, typed);

        var error = Error();

        Assert.StartsWith(Place(cell.CellRight()), error);
        Assert.EndsWith($"Η τιμή γράφεται στο {cell.Address}.", error);
    }

    [Theory]
    [InlineData("id", "P0")]
    [InlineData("height", "12")]
    public void Value_TypedInAListsRowOfUnits_IsRefusedThere(string key, string typed)
    {
        ListCell(Piers, key, 0).Value = typed;

        Assert.Contains(Error().Split('\n'), line => line.StartsWith(Place(ListCell(Piers, key, 0)), StringComparison.Ordinal)
            && line.Contains("στο κελί της μονάδας", StringComparison.Ordinal));
    }

    private static byte[] Template(string kind, Submission? filled)
    {
        using var bytes = new MemoryStream();
        WorkbookTemplate.Write(Starters.For(Submissions.Auditor.Library, StructureKind.Find(kind)!, Language.Greek, filled), bytes);
        return bytes.ToArray();
    }

    private static IXLWorksheet SheetOf(XLWorkbook workbook, string list) =>
        workbook.Worksheets.Single(sheet => sheet.Cell("A3").GetString() == $"list: {list}");

    private static IXLCell ListCell(IXLWorksheet sheet, string key, int item) =>
        sheet.Cell(UnitRow + item, sheet.Row(KeyRow).CellsUsed().Single(cell => cell.GetString() == key).Address.ColumnNumber);

    private static string Place(IXLCell cell) => $"b.xlsx:{cell.Worksheet.Name}!{cell.Address}";

    private static Dictionary<string, SourceLocation> Missing(string path) => Submissions.Auditor.Audit(path).Findings
        .SelectMany(finding => finding.Missing).DistinctBy(input => input.Path).ToDictionary(input => input.Path, input => input.Near);

    // The key that the workbook itself gives the cell must be the input's: beside it, above it, or as its sheet's list.
    private static bool IsItsOwnEmptyCell(XLWorkbook workbook, string input, SourceLocation place)
    {
        var sheet = workbook.Worksheet(place.Sheet!);
        var list = sheet.Position == 1 ? "" : sheet.Cell("A3").GetString()["list: ".Length..];
        var key = sheet.Position == 1 ? sheet.Cell(place.Line, "D").GetString()
            : sheet.Row(place.Line).IsEmpty() ? list
            : $"{list}.{sheet.Cell(KeyRow, place.Column).GetString()}";
        var asked = Regex.Replace(input, @"\[[^\]]*\]", "");
        return sheet.Cell(place.Line, place.Column).IsEmpty()
            && ($"{key}.".StartsWith(asked + ".", StringComparison.Ordinal) || asked.StartsWith(key.Split(".ID")[0] + ".", StringComparison.Ordinal));
    }

    private void AssertEmptyCellsAreCited(byte[] bytes)
    {
        File.WriteAllBytes(scratch.PathOf("t.xlsx"), bytes);
        using var workbook = new XLWorkbook(scratch.PathOf("t.xlsx"));
        var missing = Missing(scratch.PathOf("t.xlsx"));

        Assert.NotEmpty(missing);
        Expect.None(missing.Where(input => input.Value.Column == 0 || !IsItsOwnEmptyCell(workbook, input.Key, input.Value)));
    }

    private IXLCell ValueCell(string key) => book.Worksheet(1).Column("D").CellsUsed().Single(cell => cell.GetString() == key).CellLeft(2);

    private string Saved()
    {
        book.SaveAs(scratch.PathOf("b.xlsx"));
        return scratch.PathOf("b.xlsx");
    }

    private string Error() => CommandLineRun.Check(Saved(), "--lang", "el").Error.ReplaceLineEndings("\n").TrimEnd();
}
