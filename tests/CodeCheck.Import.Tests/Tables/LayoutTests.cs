namespace CodeCheck.Import.Tests;

/// <summary>Tables whose cells do not line up, that stand under each other, or that need a key to be read.</summary>
public sealed class LayoutTests : IDisposable
{
    private const string Heading = "id,height [m],shear.x [kN]\n";
    private const string Mapped = ", columns: {id: 1, height: 2, shear.x: 3}, units: [m, kN]";

    private readonly Inbox inbox = new();

    public void Dispose() => inbox.Dispose();

    [Theory]
    [InlineData("id        height [m]   shear.x [kN]\nLevel 1          4.2          900.5\nLevel 2                       300.0\n", "")]
    [InlineData("id        height   shear.x\n             [m]      [kN]\n--------------------------\nLevel 1      4.2     900.5\nLevel 2              300.0\n", "")]
    [InlineData("id       height [m]  shear.x [kN]\nLevel 1  4.2         900.5\nLevel 2              300\n", "")]
    [InlineData("Storey name   Clear height   Shear\nLevel 1                4.2   900.5\nLevel 2                      300.0\n", Mapped)]
    [InlineData("Level 1,4.2,900.5\nLevel 2,,300\n", Mapped)]
    [InlineData("Level 2,,300\nLevel 1,4.2,900.5\n", Mapped + ", reverse: true")]
    [InlineData("id height [m] shear.x [kN]\nLevel 1\t4.2\t900.5\nLevel 2\t\t300\n", "")]
    [InlineData("id,height [m],shear.x [kN],notes\nLevel 1,4.2,900.5\nLevel 2,,300,roof\n", "")]
    [InlineData("Level 14.20900.5\nLevel 2    300.0\n", Mapped + ", widths: [7, 4, 5]")]
    [InlineData("id;Level 1;Level 2\nheight [m];4,2;\nshear.x [kN];900,5;300\n", ", transpose: true")]
    [InlineData("\"Run 4, of 1.5.2024\n" + Heading + "Level 1,4.2,900.5\nLevel 9,1,1\nLevel 2,,300\n", ", rows: [2..3, 5..]")]
    [InlineData("Walls\nid,length [m]\nW1,3\n\nStoreys\n" + Heading + "Level 1,4.2,900.5\nLevel 2,,300\n\nPiers\nid,size\nP1,2\n", ", table: storeys")]
    [InlineData("TABLE: Walls\nid,length [m]\nW1,3\nTABLE: Ours\nN,H,V\nLevel 1,4.2,900.5\nLevel 2,,300\n", Mapped + ", table: Ours")]
    public void Table_InAnyLayout_HasEachValueInItsColumn(string text, string keys)
    {
        var storeys = inbox.With("a.txt", text).List("building.storeys", $"{{file: a.txt{keys}}}");

        Assert.Equal("Level 1 Level 2", Ids(storeys));
        Near([900_500, 300_000], Numbers(storeys, "shear.x"));
        Assert.Equal((4.2, true), (storeys[0].At("height").Number, storeys[1].At("height").IsGap));
    }

    [Theory]
    [InlineData(Heading + "L1,3,900\nL2,4\n", "", "a.txt:3: This row has fewer cells than the heading, 2 for 3")]
    [InlineData(Heading + "L1,3\nL2,4\n", "", "a.txt:2: This row has fewer cells")]
    [InlineData(Heading + "L1,3\nL2,4,900\nL3,3\n", "", "a.txt:2: This row has fewer cells")]
    [InlineData(Heading + "L1,7,,\nL2,4,900\n", "", "a.txt:2: This row has more cells")]
    [InlineData(Heading + "L1,7,3,\nL2,4,\n", "", "a.txt:2: This row has more cells")]
    [InlineData("id;height [m]\nL1;3;900\nL2;4;300\n", "", "a.txt:2: This row has more cells")]
    [InlineData("id,height [m],shear.x [kN],\nL1,3,900,\nL2,4,\nL3,3,100,\n", "", "a.txt:3: This row has fewer cells")]
    [InlineData("L1\t3\t900\nL2\t4\nL3\t3\t100\n", Mapped, "a.txt:2: This row has fewer cells than the other rows")]
    [InlineData("id height [m] shear.x [kN]\n1 3 900\n2 4\n", "", "a.txt:3: This row has 2 cells for 3 columns")]
    [InlineData("1 3 900\n2 4\n3 3 100\n", Mapped, "a.txt:2: This row has 2 cells for 3 columns")]
    [InlineData("id\theight [m]\tshear.x [kN]\nL1\t3\t900\nL2 4 300\nL3\t3\t100\n", "", "a.txt:3: The cells of this row are not parted")]
    [InlineData("id,drift.x,drift.y\nmm,mm\nL1,3,9\n", ", units: [m]", "a.txt:2: These units do not line up")]
    [InlineData(Heading + "L1,3,900\n\nid,drift.x [mm],drift.y [mm]\nL2,4,5\n", "", "a.txt:4: Another table starts here")]
    [InlineData(Heading + "L1,3,900\nid,height [cm],shear.x [kN]\nL2,40,5\n", "", "a.txt:3: Another table starts here")]
    [InlineData("id,L1,L2\nheight [m],4,3\n", "", "Write 'transpose: true'")]
    [InlineData("id,L1,L2\nheight [m],4\n", ", transpose: true", "a.txt:2: This row has 2 cells and the longest has 3")]
    [InlineData("L1   3.25   900.5\n", Mapped + ", widths: [7, 5, 6]", "cut through a value")]
    [InlineData(Heading + "L1,3,900\n", ", rows: 9..2", "'rows' takes the numbers")]
    [InlineData(Heading + "L1,3,900\n", ", widths: [0]", "'widths' takes the number")]
    [InlineData("J,id,height [m]\n7,L1,3\n,L2,4\n", ", where: {J: 7}", "a.txt:3: 'J' is blank in this row")]
    [InlineData("N,H_mm\nL1,3000\n", ", columns: {id: N, height: 'H_mm [m]'}", "given here as m, but the file states mm")]
    [InlineData("N,V (x10^3)\nL1,3\n", ", columns: {id: N, shear.x: 2}, units: [kN]", "says that its values are scaled")]
    [InlineData("id\tshear.x [kN]\nΙσόγειο\t11.200\nΔώμα\t950\n", "", "'11.200' is ambiguous")]
    public void Table_WhoseLayoutCannotBeTold_IsRefused(string text, string keys, string problem) =>
        Assert.Contains(problem, Refusal(() => inbox.With("a.txt", text).List("building.storeys", $"{{file: a.txt{keys}}}")));

    [Theory]
    [InlineData("Shear_kN", 5e3)]
    [InlineData("Shear kN", 5e3)]
    [InlineData("Shear, N", 5)]
    [InlineData("Shear in kN", 5e3)]
    [InlineData("Shear (kN) at base", 5e3)]
    [InlineData("Shear {kN}", 5e3)]
    [InlineData("Axial N", 5e6)]
    public void Unit_AnywhereInAHeading_PrevailsOverTheGeneralOnes(string name, double shear) => Near(
        [shear],
        Numbers(inbox.With("a.txt", $"N;{name}\nL1;5\n").List("building.storeys", "{file: a.txt, columns: {id: 1, shear.x: 2}, units: [MN]}"), "shear.x"));

    [Theory]
    [InlineData("where: {id: L1}, ignore: V", "Rows of 'a.txt' read: 1 of 2, those with id = L1.")]
    [InlineData("ignore: V", "left out, as the submission asks: V.")]
    [InlineData("columns: {id: 1, height: 2, shear.x: 3..4}", "'shear.x' was taken as the sum of columns shear.x, V.")]
    [InlineData("rows: ..2, ignore: V", "with 'rows: 1..2'")]
    public void WhatIsLeftOutOrAddedUp_IsTold(string keys, string notice) => Assert.Contains(
        inbox.With("a.txt", "id,height [m],shear.x [kN],V [kN]\nL1,3,9,1\nL2,3,5,1\n").Read($"building: {{storeys: {{file: a.txt, {keys}}}}}").Notices,
        told => told.Message.En.Contains(notice));

    [Fact]
    public void Listing_WhoseLabelsStandBesideTheirNames_IsReadByPosition()
    {
        inbox.With("a.txt", """
             JOINT  LOAD   FORCE-Y     MOM Z

                  1    1    120.50     -1.20
                       2     20.00     33.00
                  2    1    130.50      1.20
            """);

        var storeys = inbox.List("building.storeys", "{file: a.txt, where: {JOINT: 1}, columns: {id: LOAD, shear.x: FORCE-Y}, units: [kN]}");

        Assert.Equal("1 2", Ids(storeys));
        Near([120_500, 20_000], Numbers(storeys, "shear.x"));
    }

    [Fact]
    public void Separator_SpareOnOneRow_IsTold() => Assert.Contains(
        "one separator more",
        Assert.Single(inbox.With("a.txt", Heading + "L1,3,900,\nL2,4,300\n").Read("building: {storeys: {file: a.txt}}").Notices).Message.En);

    [Theory]
    [InlineData("0,0.01,n/a,0.05,0.1\n0,100,200,300,320\n")]
    [InlineData("0,0.01,0.02,0.05,0.1\n0,100,,300,320\n")]
    public void Curve_InRowsWithASpoiledCell_IsNotReadAsTwoPoints(string text) => Assert.Contains(
        "Write 'transpose: true'",
        Refusal(() => inbox.With("c.csv", text).Curve("{file: c.csv, columns: {displacement: 1, base_shear: 2}, units: [m, kN]}")));

    [Fact]
    public void Curves_UnderEachOther_AreNotJoinedIntoOne()
    {
        const string Names = "displacement [m],base_shear [kN]\n";
        inbox.With("c.csv", $"Push X\n{Names}0,0\n0.1,50\n\nPush Y\n{Names}0,0\n0.2,70\n");

        Assert.Contains("c.csv:7: Another table starts here", Refusal(() => inbox.Curve("{file: c.csv}")));
        Near([0, 70e3], Numbers(inbox.Curve("{file: c.csv, table: Push Y}"), "base_shear"));
        Assert.Equal(["Push X", "Push Y"], inbox.Inspect("c.csv").Select(table => table.Name));
    }

    [Fact]
    public void Value_OfATransposedTable_IsCitedAtItsOwnCell() => Assert.Equal(
        "a.xlsx:Sheet1!C3",
        inbox.WithWorkbook("a.xlsx", "Storeys\nid|L1|L2\nheight [m]|4|3.125").List("building.storeys", "{file: a.xlsx, transpose: true}")[1] is var storey
            ? storey.SourceOf(storey.Type.Find("height")!).ToString()
            : null);

    [Theory]
    [InlineData("", "Say what each node's are")]
    [InlineData(", per_node: [shear, axial, moment]", "4 columns after the time, which is not 3 for each node")]
    [InlineData(", per_node: [axial, moment]", "one shear")]
    public void Loops_FromARecorderOfUnclearLayout_AreRefused(string keys, string problem) => Assert.Contains(
        problem,
        Refusal(() => inbox.With("r", "1 -4 9 -6 9\n2 4 9 6 9\n").With("d", "1 1\n2 -1\n").Loops($"{{file: r, displacements: d, units: [kN, m]{keys}}}")));
}
