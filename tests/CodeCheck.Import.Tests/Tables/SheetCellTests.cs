using System.IO.Compression;
using ClosedXML.Excel;

namespace CodeCheck.Import.Tests;

/// <summary>Cells that store something else than they show, and numbers typed as text.</summary>
public sealed class SheetCellTests : IDisposable
{
    private const string Source = "building: {storeys: {file: a.xlsx}}";

    private readonly Inbox inbox = new();

    public void Dispose() => inbox.Dispose();

    [Theory]
    [InlineData("<calcPr calcId=\"191029\"/>", 0, false)]
    [InlineData("<calcPr calcId=\"191029\"/>", 66, false)]
    [InlineData("<calcPr fullCalcOnLoad=\"1\"/>", 66, true)]
    public void Formula_WithAResult_IsRead_AndQueriedIfItMayBeStale(string calculation, int stored, bool isQueried)
    {
        var submission = WithCell($"<f>X9</f><v>{stored}</v>", calculation).Read(Source);

        Assert.Equal(stored * 1000, Items(submission.Root.At("building.storeys"))[0].At("shear.x").Number);
        Assert.Equal(isQueried, submission.Notices.Any(notice => notice.Message.En.Contains("awaits recalculation")));
    }

    [Theory]
    [InlineData("<calcPr fullCalcOnLoad=\"true\"/>", "<v>0</v>")]
    [InlineData("<calcPr calcMode=\"manual\" calcOnSave=\"0\"/>", "<v>0</v>")]
    [InlineData("", "<v>0.0</v>")]
    [InlineData("<calcPr calcId=\"191029\"/>", "<v/>")]
    public void Formula_NeverCalculated_IsRefusedAtItsCell(string calculation, string value) =>
        Assert.Contains("!B2: shear.x: This cell's formula was not", Refusal(() => WithCell("<f>60*1.1</f>" + value, calculation).Read(Source)));

    [Theory]
    [InlineData("<c r=\"B3\"><v>5</v></c>", 5000.0)]
    [InlineData("", null)]
    public void Cell_UnderAMerge_IsTheValueShownOrAbsent(string covered, double? shear)
    {
        var value = Items(WithCell("<v>5</v>", "", covered, "B2:B3").Read(Source).Root.At("building.storeys"))[1].At("shear.x");

        Assert.Equal(shear, value.IsGap ? null : value.Number);
    }

    [Fact]
    public void HiddenRow_IsReadAndTold()
    {
        using (var book = new XLWorkbook(inbox.WithWorkbook("a.xlsx", "id|height [m]\nL1|3\nL2|4").PathOf("a.xlsx")))
        {
            book.Worksheet(1).Row(3).Hide();
            book.Save();
        }

        var submission = inbox.Read(Source);

        Assert.Equal(("L1 L2", 3), (Ids(Items(submission.Root.At("building.storeys"))), Assert.Single(submission.Notices).Where.Line));
    }

    [Theory]
    [InlineData("L1|11.200 kN|3", "", 11_200)]
    [InlineData("Ισόγειο|11.200 kN|3.5 m", "", 11_200)]
    [InlineData("Ισόγειο|11.2|3.125 m", "x|3,5 m", 11_200)]
    public void Point_ThatIsPlainlyDecimal_IsRead(string row, string otherSheet, double shear) => Near(
        [shear],
        Numbers(inbox.WithWorkbook("a.xlsx", "id|shear.x [kN]|height [m]\n" + row, otherSheet)
            .List("building.storeys", "{file: a.xlsx, table: Sheet1}"), "shear.x"));

    [Theory]
    [InlineData("Ισόγειο|11.200 kN|3.5", "")]
    [InlineData("L1|11.200 kN|3", "x|3,5 m")]
    [InlineData("L1|11.200 kN|3,5 m\nL2|2.5 kN|3", "")]
    public void Point_InGreekOrBesideDecimalCommas_IsAmbiguous(string rows, string otherSheet) => Assert.Contains(
        "'11.200 kN' is ambiguous",
        Refusal(() => inbox.WithWorkbook("a.xlsx", "id|shear.x [kN]|height [m]\n" + rows, otherSheet)
            .List("building.storeys", "{file: a.xlsx, table: Sheet1}")));

    [Fact]
    public void Point_OnTheSheetOfKeysOrInASetValue_IsAmbiguousToo()
    {
        inbox.WithWorkbook("s.xlsx", "Κλειδί|Τιμή\nformat|1\ncodes|en1998\nbuilding.sliding_resistance.x|11.200 kN")
            .With("a.csv", "id,height [m]\nL1,3\n");

        Assert.Matches("!B4: .*'11.200 kN' is ambiguous", Refusal(() => inbox.Open("s.xlsx")));
        Assert.Contains("is ambiguous", Refusal(() => inbox.Read("building:\n  height: 3,5 m\n  storeys: {file: a.csv, set: {shear.x: 11.200 kN}}")));
    }

    // Written by hand, for a library would mend what is to be tested.
    private Inbox WithCell(string content, string calculation, string below = "", string? merged = null)
    {
        static string Word(string place, string text) => $"<c r=\"{place}\" t=\"inlineStr\"><is><t>{text}</t></is></c>";
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(archive.CreateEntry("xl/" + name).Open());
                writer.Write(xml);
            }

            Add("workbook.xml", $"<workbook><sheets><sheet name=\"S\" id=\"a\"/></sheets>{calculation}</workbook>");
            Add("_rels/workbook.xml.rels", "<r><Relationship Id=\"a\" Type=\"/worksheet\" Target=\"s.xml\"/></r>");
            Add("s.xml", $"<worksheet><sheetData><row>{Word("A1", "id")}{Word("B1", "shear.x [kN]")}</row>"
                + $"<row>{Word("A2", "L1")}<c r=\"B2\">{content}</c></row><row>{Word("A3", "L2")}{below}</row></sheetData>"
                + (merged is null ? "" : $"<mergeCells><mergeCell ref=\"{merged}\"/></mergeCells>") + "</worksheet>");
        }

        return inbox.With("a.xlsx", bytes.ToArray());
    }
}
