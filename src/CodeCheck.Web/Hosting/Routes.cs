using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace CodeCheck.Web;

/// <summary>Every address that the workbench answers. docs/workbench.md lists them.</summary>
internal static class Routes
{
    private const string Submission = "/projects/{project}/{number}";

    public static void Map(IEndpointRouteBuilder routes, Workbench workbench)
    {
        void Get(string pattern, Func<Visit, Task> handle) => routes.MapMethods(pattern, [HttpMethods.Get, HttpMethods.Head], Serve(workbench, handle));
        void Post(string pattern, Func<Visit, Task> handle) => routes.MapPost(pattern, Serve(workbench, handle));

        Get("/", HomePage.Show);
        Get("/assets/{name}", Assets.Send);
        Get("/workbooks/{kind}.xlsx", Downloads.SendBlankWorkbook);
        Post("/examples/{name}", UploadPage.OpenExample);
        Post("/projects", UploadPage.Receive);
        Get("/uploads/{upload}", UploadPage.Show);
        Post("/uploads/{upload}", UploadPage.Choose);
        Get("/projects/{project}", HomePage.OpenLatest);
        Post("/projects/{project}", UploadPage.Receive);
        Post("/projects/{project}/archive", HomePage.Archive);
        Post("/projects/{project}/repair", FaultNotice.Repair);
        Get(Submission, FindingsPage.Show);
        Get(Submission + "/finding", FindingPage.Show);
        Post(Submission + "/finding", FindingPage.Decide);
        Get(Submission + "/questions", QuestionsPage.Show);
        Get(Submission + "/changes", ChangesPage.Show);
        Get(Submission + "/documents", DocumentsPage.Show);
        Get(Submission + "/documents/{name}", Downloads.Send);
        Get("/rules", CataloguePage.Show);
        Get("/rules/{rule}", RulePage.Show);
        Get("/{**other}", _ => throw Refusal.NotFound());
    }

    private static RequestDelegate Serve(Workbench workbench, Func<Visit, Task> handle) => async http =>
    {
        var visit = new Visit(http, workbench);
        try
        {
            await handle(visit);
        }
        catch (Exception error) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            await ErrorPage.Show(visit, error);
        }
    };
}
