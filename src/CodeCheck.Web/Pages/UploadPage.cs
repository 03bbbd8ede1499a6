using Microsoft.AspNetCore.Http;

namespace CodeCheck.Web;

/// <summary>From dropped files to a project. A submission with errors is shown with them, and is not kept.</summary>
internal static class UploadPage
{
    public static View DropZone(Visit visit, Project? project) => new("drop", new
    {
        Action = project is null ? "/projects" : Addresses.Of(project),
        Title = PageWording.Of(project is null ? "drop.first" : "drop.revised"),
        MostBytes = visit.Workbench.Options.Limits.SentBytes,
        TooLarge = PageWording.Of("refused.too_large", visit.Workbench.Options.Limits.SentMegabytes),
    });

    public static Task Receive(Visit visit) => Begin(
        visit, visit.Route("project") is { } id ? visit.Workbench.Workspace.Find(id).Id : null, folder => UploadReceiver.Receive(visit.Http, folder, visit.Workbench.Options.Limits));

    public static Task OpenExample(Visit visit) => Begin(visit, null, folder => Examples.CopyTo(folder, visit.Route("name")!));

    public static async Task Choose(Visit visit)
    {
        var (upload, chosen) = (visit.Workbench.Uploads.Find(visit.Route("upload")), (await visit.ReadForm())["file"].ToString());
        await Open(visit, upload, upload.Files.Submissions().Contains(chosen) ? chosen : throw Refusal.Bad("refused.form"));
    }

    public static Task Show(Visit visit)
    {
        var upload = visit.Workbench.Uploads.Find(visit.Route("upload"));
        var project = upload.ProjectId is { } id ? visit.Workbench.Workspace.Find(id) : null;
        var submissions = upload.Files.Submissions();
        var title = PageWording.Of(upload.Failure is not null ? "upload.errors" : submissions.Count > 0 ? "upload.choose" : "upload.none");
        var page = new Page(title, new View("upload", new
        {
            Title = title,
            Project = project is null ? null : new { project.Name, Address = Addresses.Of(project) },
            Problems = upload.Failure is var (file, problems) ? ErrorPage.List(problems, Path.Combine(upload.Files.Root, file))
                : submissions.Count == 0 && SubmissionFinder.PassedOver(upload.Files.Root) is [_, ..] foreign ? ErrorPage.List(foreign, null)
                : null,
            Choices = submissions.Count > 1 ? submissions : [],
            IsEmpty = submissions.Count == 0,
            Drop = DropZone(visit, project),
        }));
        return visit.Show(page, upload.Failure is null && submissions.Count > 0 ? StatusCodes.Status200OK : StatusCodes.Status422UnprocessableEntity);
    }

    private static async Task Begin(Visit visit, string? projectId, Func<UploadFolder, Task> fill)
    {
        var upload = visit.Workbench.Uploads.Begin(projectId);
        try
        {
            await fill(upload.Files);
            await (upload.Files.Submissions() is [var only] ? Open(visit, upload, only) : Hold(visit, upload));
        }
        catch
        {
            visit.Workbench.Uploads.Discard(upload);
            throw;
        }
    }

    private static Task Open(Visit visit, Upload upload, string file)
    {
        var (workbench, path) = (visit.Workbench, Path.Combine(upload.Files.Root, file));
        LoadedAudit audit;
        try
        {
            audit = workbench.Audits.Run(path);
        }
        catch (InputException error)
        {
            // The reviewer knows the file by the name under which it was dropped.
            upload.Failure = (file, [.. error.Problems.Select(problem => problem.Where.File == path ? problem with { Where = problem.Where with { File = file } } : problem)]);
            return Hold(visit, upload);
        }

        var project = workbench.Workspace.Keep(upload, file, audit.Result.Submission);
        workbench.Uploads.Discard(upload);
        workbench.Audits.Keep(project.PathOf(project.Latest!), audit);
        return visit.GoTo(Addresses.Of(project, project.Latest!.Number) + (upload.ProjectId is null ? "" : "/changes"));
    }

    private static Task Hold(Visit visit, Upload upload)
    {
        visit.Workbench.Uploads.Hold(upload);
        return visit.GoTo("/uploads/" + upload.Id);
    }
}
