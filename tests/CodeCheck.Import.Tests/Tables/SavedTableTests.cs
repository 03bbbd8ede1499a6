using System.Text;

namespace CodeCheck.Import.Tests;

/// <summary>One table of three storeys, saved in the ways that people save tables.</summary>
public sealed class SavedTableTests : IDisposable
{
    private const string Heading = "id,height [m],shear.x [kN]\n";
    private const string Rows = "Ισόγειο,4.2,2450.5\nΌροφος 1,3.25,-1900\nΔώμα,3,720\n";
    private const string Clean = Heading + Rows;

    private readonly Inbox inbox = new();

    public static TheoryData<string> Layouts =>
    [
        Clean,
        Clean.TrimEnd(),
        Clean.Replace("\n", "\r\n"),
        Clean.Replace('\n', '\r'),
        Clean + "\u001A",
        Clean.Replace(',', '\t'),
        Clean.Replace(',', '|'),
        Clean.Replace(",", " , "),
        Clean.Replace("\n", ",,\n"),
        "sep=;\n" + Clean.Replace(',', ';'),
        Heading.Replace(',', ';') + Rows.Replace(',', ';').Replace('.', ','),
        Heading.Replace(',', '\t') + Rows.Replace(',', '\t').Replace('.', ','),
        "id;height [m];shear.x [kN]\nΙσόγειο;4,200;2.450,5\nΌροφος 1;3,25;-1.900\nΔώμα;3;720\n",
        Heading + "Ισόγειο,4.2,\"2,450.5\"\n\"Όροφος 1\",3.25,\"-1,900\"\nΔώμα,3,720\n",
        "Πίνακας 3: Όροφοι, ύψη και τέμνουσες\n\n" + Clean,
        "# exported on Monday\n" + Clean + "# end\n",
        Heading + "\n" + Rows.Replace("\n", "\n,,\n"),
        Clean + "\nΣημείωση: οι τιμές είναι του μελετητή\n",
        Clean + "Σύνολο,10.45,\n",
        Heading + "Ισόγειο,4.2,2450.5\n" + Heading + "Όροφος 1,3.25,-1900\nΔώμα,3,720\n",
        " ID , Height (m), SHEAR.X [KN]\n" + Rows,
        "id,height,shear.x\n,m,kN\n" + Rows,
        "id,height,shear.x\nΙσόγειο,4.2 m,2450.5 kN\nΌροφος 1,325 cm,−1.9 MN\nΔώμα,3m,720kN\n",
        "shear.x [kN],id,height [m],Παρατηρήσεις\n2450.5,Ισόγειο,4.2,pilotis\n-1900,Όροφος 1,3.25,\n720,Δώμα,3,12\" slab\n",
        "id,height [m],shear.x [kN],,check\nΙσόγειο,4.2,2450.5,,see drawing 4\nΌροφος 1,3.25,-1900,,\nΔώμα,3,720,,\n,,,,99\n",
    ];

    public void Dispose() => inbox.Dispose();

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Table_InAnyLayout_GivesTheSameStoreys(string text) => AssertStoreys(inbox.With("a.csv", text), "{file: a.csv}");

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1253", false)]
    public void Files_InAnyEncoding_GiveTheSameText(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] Saved(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        AssertStoreys(inbox.With("a.csv", Saved(Clean)), "{file: a.csv}");
        Assert.Equal("Γέφυρα Αράχθου", inbox.With("submission.yaml", Saved(Inbox.Preamble + "project: {name: Γέφυρα Αράχθου}")).Open().ProjectName);
    }

    [Fact]
    public void File_OfTwoEncodings_IsRefusedAtTheStrayCharacter() => Assert.StartsWith(
        "a.csv:5: The file is in UTF-8, but",
        Refusal(() => inbox.With("a.csv", [.. Encoding.UTF8.GetBytes(Clean), 0xC4, .. ",3,1\n"u8]).List("building.storeys", "{file: a.csv}")));

    [Fact]
    public void Sheet_WithATitleGapsAndNotes_GivesTheSameStoreys() => AssertStoreys(
        inbox.WithWorkbook("a.xlsx", "", "Όροφοι\n\n|id|height|shear.x||mine\n||m|kN\n|Ισόγειο|4.2|2450.5||7\n\n|Όροφος 1|3,25|-1900\n|Δώμα|3|720"),
        "{file: a.xlsx}");

    [Theory]
    [InlineData("columns: {id: Level, height: H, shear.x: -V}, units: [mm, kN]")]
    [InlineData("columns: {id: 1, height: '3 [mm]', shear.x: {column: 4, unit: kN, factor: -1}}")]
    public void Table_OfAnotherProgram_IsMappedByNameOrPosition(string mapping) => AssertStoreys(
        inbox.With("a.txt", "Results\nLevel;LC;H;V\nΔώμα;9;3000;-720\nΔώμα;1;3000;0\nΌροφος 1;9;3250;1900\nΙσόγειο;9;4200;-2450,5\n"),
        $"{{file: a.txt, {mapping}, where: {{LC: 9}}, reverse: true}}");

    [Theory]
    [InlineData("id,heigth [m]\nL1,3\n", "a.csv:1: Unknown column 'heigth'. Did you mean 'height'?")]
    [InlineData("id,height [m],Height [m]\nL1,3,4\n", "a.csv:1: The column 'Height' is repeated")]
    [InlineData("id,height\nL1,3\n", "a.csv:1: The unit of column 'height' is not stated")]
    [InlineData("id,height [kN]\nL1,3\n", "a.csv:1: height: 'kN' is the wrong kind of unit")]
    [InlineData("id,height [m]\nL1,3,2\n", "a.csv:2: This row has more cells than the heading")]
    [InlineData("id,height [m]\nL1,3\nL2,#DIV/0!\n", "a.csv:3: height: '#DIV/0!' is not a number")]
    [InlineData("id,shear.x [kN]\nL1,1637-\n", "a.csv:2: shear.x: '1637-' is not a number")]
    [InlineData("id,height [m]\n\"L1,3\nL2,3\n", "a.csv:2: A quotation mark opens here and is never closed")]
    [InlineData("id,shear.x [kN]\nL1,\"11,200\"\n", "a.csv:2: shear.x: '11,200' is ambiguous")]
    [InlineData("id;shear.x [kN]\nL1;11.200\n", "a.csv:2: shear.x: '11.200' is ambiguous")]
    [InlineData("id;shear.x [kN];notes\nL1;2,450;1.1\n", "a.csv:2: shear.x: '2,450' is ambiguous")]
    [InlineData("id,shear.x [kN]\n\"1,1\",2.450\n", "a.csv:2: shear.x: '2.450' is ambiguous")]
    [InlineData("Level,H\nL1,3\n", "No column here bears one of the keys of 'storeys'")]
    public void Table_WithAMistake_IsRefusedAtItsLine(string text, string problem) =>
        Assert.Contains(problem, Refusal(() => inbox.With("a.csv", text).List("building.storeys", "{file: a.csv}")));

    [Theory]
    [InlineData("where: {id: L9}", "No row has 'L9' in column 'id'")]
    [InlineData("skip: [L9]", "There is no item 'L9' to skip")]
    [InlineData("case: EQX", "'case' does not apply")]
    [InlineData("columns: {id: id, height: 'height [mm]'}", "given here as mm, but the file states m")]
    [InlineData("columns: {id: 7}", "has no column '7'")]
    public void Option_ThatWouldDoNothingOrContradictTheFile_IsRefused(string option, string problem) =>
        Assert.Contains(problem, Refusal(() => inbox.With("a.csv", Clean).List("building.storeys", $"{{file: a.csv, {option}}}")));

    [Fact]
    public void Rows_LeftOutAsNotes_AreAllAccountedFor()
    {
        var notes = string.Concat(Enumerable.Range(1, 8).Select(number => $"Note {number}: see the drawings\n"));

        var notices = inbox.With("a.csv", Clean + notes).Read("building: {storeys: {file: a.csv}}").Notices;

        Assert.Equal([5, 6, 7, 8, 9, 0], notices.Select(notice => notice.Where.Line));
        Assert.Equal("Further rows left out as notes: 3.", notices[^1].Message.En);
    }

    [Fact]
    public void BlankCellsAndEmptyTables_AreAbsent()
    {
        inbox.With("a.csv", "id,height [m],shear.x [kN]\nL1,,-\n").With("b.csv", "storey,load [kN]\n");

        var building = inbox.Read("building: {storeys: {file: a.csv}, further_loads: {file: b.csv}}").Root.At("building").Fact;

        Assert.All([Items(building.At("storeys"))[0].At("height"), Items(building.At("storeys"))[0].At("shear.x"), building.At("further_loads")], value => Assert.True(value.IsGap));
    }

    private static void AssertStoreys(Inbox inbox, string source)
    {
        var storeys = inbox.List("building.storeys", source);

        Assert.Equal("Ισόγειο Όροφος 1 Δώμα", Ids(storeys));
        Near([4.2, 3.25, 3], Numbers(storeys, "height"));
        Near([2_450_500, -1_900_000, 720_000], Numbers(storeys, "shear.x"));
    }
}
