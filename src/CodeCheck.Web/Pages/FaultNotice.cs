using Microsoft.AspNetCore.Http;

namespace CodeCheck.Web;

/// <summary>Tells what is wrong with a project's manifest, and what was made of its folders.</summary>
internal static class FaultNotice
{
    public static View? Of(Project project) => project.Faults.Count == 0 ? null : new("faults", new
    {
        Path = Manifest.PathIn(project.Folder),
        project.Faults,
        Repair = project.Latest is null ? null : Addresses.Of(project) + "/repair",
    });

    /// <summary>The page of a project of which no submission is left.</summary>
    public static Task ShowEmpty(Visit visit, Project project) => visit.Show(
        new Page(Text.Same(project.Name), new View("empty-project", new
        {
            project.Name,
            Faults = Of(project),
            Drop = UploadPage.DropZone(visit, project),
            Archive = Addresses.Of(project) + "/archive",
        })),
        StatusCodes.Status422UnprocessableEntity);

    public static Task Repair(Visit visit)
    {
        visit.Workbench.Workspace.Repair(visit.Route("project"));
        return HomePage.OpenLatest(visit);
    }
}
