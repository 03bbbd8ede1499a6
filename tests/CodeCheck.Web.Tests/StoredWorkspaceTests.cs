namespace CodeCheck.Web.Tests;

/// <summary>A workspace as the workbench of format 1 stored it.</summary>
public sealed class StoredWorkspaceTests
{
    private static readonly string Stored = Repository.PathOf("tests/frozen/format-1-reviews/workspace");

    [Fact]
    public async Task Workspace_OfFormat1_ListsEveryProjectAndKeepsItsAnswers()
    {
        using var desk = new Desk();
        desk.Scratch.Copy(Stored, "workspace");

        var home = await desk.Get("/");
        var deviation = await desk.Get("/projects/case-bridge/1" + Desk.Seat);

        Assert.All(Directory.GetDirectories(Stored), project => Assert.Contains($"/projects/{Path.GetFileName(project)}", home.Html));
        Assert.Contains("An invented answer.", deviation.Text);
    }
}
