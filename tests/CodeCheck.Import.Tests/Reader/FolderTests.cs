namespace CodeCheck.Import.Tests;

public sealed class FolderTests : IDisposable
{
    private const string Table = "id,height [m]\nL1,4\n";

    private readonly Inbox inbox = new Inbox().With("../outside.csv", Table).With("../submission-2/near.csv", Table).With("tables/inside.csv", Table);

    public void Dispose() => inbox.Dispose();

    [Theory]
    [InlineData("../outside.csv")]
    [InlineData("..\\outside.csv")]
    [InlineData("tables/../../outside.csv")]
    [InlineData("../submission-2/near.csv")]
    [InlineData("C:\\outside.csv")]
    public void Path_ThatLeavesTheFolder_IsRefused(string path) => AssertOutside(path);

    [Fact]
    public void Path_ThatIsAbsolute_IsRefusedEvenWithinTheFolder() => AssertOutside(inbox.PathOf("tables/inside.csv"));

    [LinkFact]
    public void Link_ThatLeavesTheFolder_IsRefused()
    {
        File.CreateSymbolicLink(inbox.PathOf("file.csv"), "../outside.csv");
        Directory.CreateSymbolicLink(inbox.PathOf("folder"), "../submission-2");

        AssertOutside("file.csv");
        AssertOutside("FILE.csv");
        AssertOutside("folder/near.csv");
    }

    [LinkFact]
    public void Link_WithinTheFolder_IsFollowed_ButNotRoundALoop()
    {
        File.CreateSymbolicLink(inbox.PathOf("file.csv"), "tables/inside.csv");
        File.CreateSymbolicLink(inbox.PathOf("loop.csv"), "loop.csv");

        Assert.Equal("L1", Ids(inbox.List("building.storeys", "{file: file.csv}")));
        Assert.Contains("cannot be read", Refusal(() => inbox.List("building.storeys", "{file: loop.csv}")));
    }

    [Theory]
    [InlineData("tables", "is a folder")]
    [InlineData("tables/insde.csv", "Did you mean 'inside.csv'?")]
    [InlineData("empty.csv", "The file is empty")]
    [InlineData("picture.csv", "This is a picture")]
    [InlineData("binary.csv", "neither a text file nor an Excel workbook")]
    [InlineData("cut.xlsx", "damaged")]
    [InlineData("locked.xlsx", "locked with a password")]
    public void File_ThatIsNoTable_IsRefused(string name, string cause)
    {
        inbox.With("empty.csv", "").With("picture.csv", [0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 13, 7, 7, 7, 7]).WithWorkbook("whole.xlsx", "id\nL1");
        inbox.With("binary.csv", [0x89, 1, 2, 3, 0, 0, 0, 13, 7, 7, 7, 7]);
        inbox.With("cut.xlsx", File.ReadAllBytes(inbox.PathOf("whole.xlsx"))[..900]).With("locked.xlsx", [0xD0, 0xCF, 0x11, 0xE0, .. new byte[600]]);

        Assert.Contains(cause, Refusal(() => inbox.List("building.storeys", $"{{file: {name}}}")));
    }

    private void AssertOutside(string path) =>
        Assert.Contains("is outside the submission's folder", Refusal(() => inbox.List("building.storeys", $"{{file: '{path}'}}")));

    private sealed class LinkFactAttribute : FactAttribute
    {
        public LinkFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows makes links for administrators only." : null;
    }
}
