using ClosedXML.Excel;

namespace CodeCheck.Import.Tests;

/// <summary>Files that say something which a plain reading would pass over.</summary>
public sealed class SilentMisreadTests : IDisposable
{
    private const string ByPosition = "columns: {id: 1, shear.x: 2}, units: [kN]";
    private const string ByName = "columns: {id: 1, shear.x: V}, units: [kN]";
    private const string PlainCurve = "{file: a.txt, columns: {displacement: 1, base_shear: 2}, units: [m, kN]}";

    private readonly Inbox inbox = new();

    public void Dispose() => inbox.Dispose();

    [Theory]
    [InlineData("V MN", 2e6)]
    [InlineData("V_MN", 2e6)]
    [InlineData("V-MN", 2e6)]
    [InlineData("V:MN", 2e6)]
    [InlineData("V KIP", 8896.443230521)]
    [InlineData("V (Newtons)", 2)]
    public void Unit_InAHeading_Prevails(string heading, double shear) => Near(shear, Shear(Text($"Storey;{heading}\nL1;2\nL2;1\n")));

    [Theory]
    [InlineData("Storey;V (daN)\nL1;2\nL2;1\n", "Column 'V (daN)' is read in kN")]
    [InlineData("Storey;V_N\nL1;2\nL2;1\n", "Column 'V_N' is read in kN")]
    [InlineData("Storey;V\nL1;2\n# L2;900\nL3;1\n", "left out: '# L2'")]
    [InlineData("Storey;V\nL1;2\nL2;1\nGrand total;3\n", "left out: 'Grand total'")]
    [InlineData("Storey;V\nL1;2\nL2;1\nΓενικό σύνολο;3\n", "left out: 'Γενικό σύνολο'")]
    [InlineData(";No;V\nL1;7;2\nL2;8;1\n", "position 1 is 'No'")]
    [InlineData("Storey;MN G\nL1;2\nL2;1\n", "Column 'MN G' is read in kN")]
    [InlineData("Storey;V_kip_max\nL1;2\nL2;1\n", "Column 'V_kip_max' is read in kN")]
    [InlineData("L1        3 500\nL2       13 400\n", "seems to part thousands")]
    public void Doubt_IsTold(string text, string notice) => Assert.Contains(notice, Assert.Single(Text(text).Notices).Message.En);

    [Theory]
    [InlineData("Storey;V (in thousands)\nL1;2\nL2;1\n", ByPosition, "are scaled")]
    [InlineData("Storey;V/1000\nL1;2\nL2;1\n", ByPosition, "are scaled")]
    [InlineData("Units: MN, m\nStorey;V\nL1;2\nL2;1\n", ByName, "a.txt:1: The file states MN here")]
    [InlineData(";[MN]\nStorey;V\nL1;2\nL2;1\n", ByName, "a.txt:1: The file states MN here")]
    [InlineData("Storey;V;V\nL1;2;9\nL2;1;8\n", ByName, "Columns 2, 3 are all called 'V'")]
    [InlineData("L1;abc\nL2;2\nL3;1\n", ByPosition, "a.txt:1: shear.x: 'abc' is not a number")]
    [InlineData("Storey        V\nL1        3 500\nL2       13 400\n", ByPosition, "a.txt:2: A space in this row seems to part thousands")]
    [InlineData("Όροφος        V\nL1       11.200\nL2        9.800\n", ByPosition, "'11.200' is ambiguous")]
    [InlineData("id;V\n1.1;11.200\n1.2;9.800\n", ByName, "'11.200' is ambiguous")]
    public void Table_ThatWouldBeMisread_IsRefused(string text, string keys, string cause) =>
        Assert.Contains(cause, Refusal(() => Text(text, keys)));

    [Theory]
    [InlineData("Units: kN, m\nStorey;V\nL1;2\nL2;1\n", ByName)]
    [InlineData("Units: MN\nStorey;V\nL1;2\nL2;1\n", "columns: {id: 1, shear.x: {column: V, unit: kN}}")]
    [InlineData("Storey;V;V\nL1;2;9\nL2;1;8\n", ByPosition)]
    [InlineData("Storey;V\nL1;2\n# checked\nL2;1\n", ByName)]
    [InlineData("Storey;kN G\nL1;2\nL2;1\n", ByPosition)]
    [InlineData("Storey;N Ed\nL1;2\nL2;1\n", ByPosition)]
    [InlineData("L1    2    500\nL2    1    400\n", ByPosition)]
    public void Table_ThatLeavesNoDoubt_IsReadWithoutAWord(string text, string keys)
    {
        var submission = Text(text, keys);

        Assert.Equal((2000, 0), (Shear(submission), submission.Notices.Count));
    }

    [Fact]
    public void Ratio_InAName_IsNoUnit() => Near([0.78], Numbers(
        inbox.With("a.txt", "MODE;MASS RATIO\n1;78\n")
            .List("analysis.modes", "{file: a.txt, columns: {mode: 1, mass.x: 2}, units: [\"%\"]}"),
        "mass.x"));

    [Fact]
    public void FirstRow_WithNoNumbers_IsKept() =>
        Assert.Equal("L1 L2 L3", Ids(Items(Text("L1;\nL2;2\nL3;1\n").Root.At("building.storeys"))));

    [Theory]
    [InlineData("0.0 \"MN\"", 35e6)]
    [InlineData("0\\ \\M\\N;[Red]-0", 35e6)]
    [InlineData("0.0\" kN\"", 35e3)]
    [InlineData("0 \"approx\"", 35e3)]
    [InlineData("_-* #,##0.00_-;-* #,##0.00_-;_-* \"-\"??_-;_-@_-", 35e3)]
    public void Unit_InANumberFormat_IsTheCells(string format, double shear) =>
        Near(shear, Shear(Sheet("Storey|V\nL1|35", sheet => sheet.Cell("B2").Style.NumberFormat.Format = format)));

    [Theory]
    [InlineData("#,##0,")]
    [InlineData("0.0,, \"M\"")]
    [InlineData(";;;")]
    [InlineData("d/m/yy")]
    public void Number_ShownAsSomethingElse_IsRefused(string format) => Assert.Contains(
        "!B2: V: This cell's format hides its number",
        Refusal(() => Sheet("Storey|V\nL1|3500000", sheet => sheet.Cell("B2").Style.NumberFormat.Format = format)));

    [Fact]
    public void Unit_MergedOverTwoColumns_IsNotOverruled() => Assert.Contains(
        "The file states MN here", Refusal(() => Sheet("Storey|N|V\n|[MN]\nL1|3|2", sheet => sheet.Range("B2:C2").Merge())));

    [Fact]
    public void Record_WhoseCellsRepeatTheHeadingsUnit_IsRead() => Near(
        [0.1 * Gravity, -0.2 * Gravity, 0.3 * Gravity],
        [.. inbox.WithWorkbook("a.xlsx", "t [s]|a [g]\n0|0.1 g\n0.01|-0.2 g\n0.02|0.3 g").Motion("{file: a.xlsx}").Accelerations]);

    [Fact]
    public void HiddenColumn_IsTold() =>
        Assert.Contains("hidden columns", Assert.Single(Sheet("Storey|V\nL1|2", sheet => sheet.Column(2).Hide()).Notices).Message.En);

    [Fact]
    public void Revision_InAGreekSheet_DoesNotMakeThePointDecimal() => Assert.Contains(
        "is ambiguous", Refusal(() => Sheet("Όροφος|V|Σχέδιο\nL1|11.200 kN", sheet => sheet.Cell("C2").Value = "2.1")));

    [Fact]
    public void Recorders_ThatPartAfterTheirFirstSteps_AreRefused()
    {
        inbox.With("r.out", "1 -10\n2 -20\n3 -30\n4 -40\n6 -60\n").With("d.out", "1 0.01\n2 0.02\n3 0.03\n5 0.05\n6 0.06\n");

        Assert.Contains(
            "d.out:4: This pseudo-time differs from that at r.out:4",
            Refusal(() => inbox.Curve("{file: r.out, displacements: {file: d.out}, units: [m, kN]}")));
    }

    [Theory]
    [InlineData("Sampling rate: 200 Hz\nUnits: g", ", time_step: 0.01 s", "0.005")]
    [InlineData("dt = 0.01 s\nUnits: g x 100", "", "unit")]
    public void RecordHeader_ThatSaysOtherwise_IsNotPassedOver(string header, string keys, string cause) => Assert.Contains(
        cause, Refusal(() => inbox.With("a.txt", header + "\n0.1\n-0.2\n0.15\n0.05\n").Motion($"{{file: a.txt{keys}}}")));

    [Theory]
    [InlineData("Time (ms);a (g)")]
    [InlineData("t [msec];a [g]")]
    [InlineData("time_ms;a (g)")]
    public void Times_InMilliseconds_GiveTheStep(string heading)
    {
        inbox.With("a.txt", heading + "\n0;0.1\n5;-0.2\n10;0.15\n15;0.05\n");

        Near(0.005, inbox.Motion("{file: a.txt}").TimeStep);
        Assert.Contains("another time step", Refusal(() => inbox.Motion("{file: a.txt, column: 2, time_step: 0.01 s}")));
    }

    [Theory]
    [InlineData("NPTS: 6", true)]
    [InlineData("Number of points = 6", true)]
    [InlineData("NPTS: 4", false)]
    public void Count_InAFreeHeader_IsHeldAgainstTheValues(string line, bool isTold)
    {
        var submission = inbox.With("a.txt", line + "\nUnits: g\ndt = 0.01 s\n0.1\n-0.2\n0.15\n0.05\n")
            .Read("analysis: {ground_motions: [{id: G, x: {file: a.txt}}]}");

        Assert.Equal(isTold, submission.Notices.Any(notice => notice.Message.En.Contains("The header announces", StringComparison.Ordinal)));
    }

    [Fact]
    public void Curves_PartedByABlankLine_AreNotJoined()
    {
        inbox.With("a.txt", "0 0\n0.01 10\n0.02 15\n\n0 0\n0.01 20\n0.03 30\n");

        Assert.Contains("a.txt:5: After a gap", Refusal(() => inbox.Curve(PlainCurve)));
    }

    [Fact]
    public void Curve_ThatGoesOnAfterABlankLine_IsRead() => Near([0, 0.01, 0.02, 0.03], Numbers(
        inbox.With("a.txt", "0 0\n0.01 10\n\n0.02 15\n0.03 16\n").Curve(PlainCurve), "displacement"));

    private static double Shear(Submission submission) => Items(submission.Root.At("building.storeys"))[0].At("shear.x").Number;

    private Submission Text(string text, string keys = ByPosition) =>
        inbox.With("a.txt", text).Read($"building: {{storeys: {{file: a.txt, {keys}}}}}");

    private Submission Sheet(string cells, Action<IXLWorksheet> change)
    {
        using (var book = new XLWorkbook(inbox.WithWorkbook("a.xlsx", cells).PathOf("a.xlsx")))
        {
            change(book.Worksheet(1));
            book.Save();
        }

        return inbox.Read($"building: {{storeys: {{file: a.xlsx, {ByName}}}}}");
    }
}
