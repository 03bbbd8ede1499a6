using CodeCheck.Import;

namespace CodeCheck.Web;

/// <summary>Where a review starts: a place to drop files, the projects so far, and the examples.</summary>
internal static class HomePage
{
    public static Task Show(Visit visit) => visit.Show(new Page(PageWording.Of("nav.projects"), new View("home", new
    {
        Drop = UploadPage.DropZone(visit, null),
        Workspace = visit.Workbench.Workspace.Folder,
        Projects = visit.Workbench.Workspace.Projects().Select(project => new
        {
            project.Name,
            project.Id,
            Address = Addresses.Of(project),
            project.Latest?.Revision,
            project.Latest?.Date,
            Fault = project.Faults is [var first, ..] ? first : null,
            Count = project.Submissions.Count,
        }),
        Workbooks = StructureKind.All.Select(kind => new { kind.Name, kind.Label }),
        Examples = Examples.Names.Select(name => new
        {
            Name = name,
            Title = PageWording.Find($"example.{name}.title") ?? Text.Same(name),
            About = PageWording.Find($"example.{name}.about"),
        }),
    })));

    public static Task OpenLatest(Visit visit)
    {
        var project = visit.Workbench.Workspace.Find(visit.Route("project"));
        return project.Latest is { } latest ? visit.GoTo(Addresses.Of(project, latest.Number)) : FaultNotice.ShowEmpty(visit, project);
    }

    public static Task Archive(Visit visit)
    {
        visit.Workbench.Workspace.Archive(visit.Workbench.Workspace.Find(visit.Route("project")));
        return visit.GoTo("/");
    }
}
