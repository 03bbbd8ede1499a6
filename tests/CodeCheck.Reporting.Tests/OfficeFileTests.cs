namespace CodeCheck.Reporting.Tests;

public sealed class OfficeFileTests : IDisposable
{
    internal static readonly byte[] Png = Convert.FromBase64String("iVBORw0KGgoAAAANSUhEUgAAAAMAAAACAQMAAACnuvRZAAAAA1BMVEUAAIBKwr76AAAADElEQVQI12NgYGAAAAAEAAEnNCcKAAAAAElFTkSuQmCC");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Settings_WithEverything_AppearInTheReport()
    {
        File.WriteAllBytes(folder.PathOf("logo.png"), Png);
        var office = OfficeFile.Read(folder.Write("office.yaml", """
            name: {en: Example directorate, el: Διεύθυνση παραδείγματος}
            logo: logo.png
            protocol_number: 0123/45
            place: Αθήνα
            date: 2026-03-31
            reviewer: Example reviewer
            """));

        var html = Written.Html(SampleAudit.Build(), Written.Greek with { Office = office });

        Assert.Equal((3, 2), (office.Logo!.Width, office.Logo.Height));
        Assert.All(["Διεύθυνση παραδείγματος", "0123/45", "Αθήνα, 31/03/2026", "src=\"data:image/png;base64,"], part => Assert.Contains(part, html, StringComparison.Ordinal));
        Assert.DoesNotContain("Example directorate", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Settings_WithSeveralMistakes_AreRefusedWithEachLine()
    {
        folder.Write("logo.png", "not a picture");
        var path = folder.Write("office.yaml", "nmae: x\ndate: 31/02/2026\nlogo: logo.png\n");

        var problems = Assert.Throws<InputException>(() => OfficeFile.Read(path)).Problems;

        Assert.Equal([1, 2, 3], problems.Select(problem => problem.Where.Line));
        Assert.Contains("'name'", problems[0].Message.En, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("02/03/2026")]
    [InlineData("2.3.2026")]
    [InlineData("2026-03-02")]
    public void Date_InAnyFormOfTheReviewFile_IsRead(string date) =>
        Assert.Equal(new DateOnly(2026, 3, 2), OfficeFile.Read(folder.Write("office.yaml", $"date: {date}")).Date);

    [Theory]
    [InlineData("name: \"unclosed")]
    [InlineData("- a list")]
    [InlineData("logo: absent.png")]
    [InlineData("name: a\n---\nname: b")]
    public void Settings_ThatCannotBeUsed_AreBadInput(string text)
    {
        var path = folder.Write("office.yaml", text);

        Assert.Equal(path, Assert.Throws<InputException>(() => OfficeFile.Read(path)).Problems[0].Where.File);
    }

    [Fact]
    public void Jpeg_WithASegmentBeforeItsFrame_GivesItsSize()
    {
        var logo = Logo.Parse([0xFF, 0xD8, 0xFF, 0xE0, 0, 4, 0, 0, 0xFF, 0xC0, 0, 11, 8, 0, 20, 1, 44, 1, 1, 0x11, 0]);

        Assert.Equal(("jpeg", 300, 20), (logo!.Kind, logo.Width, logo.Height));
    }
}
