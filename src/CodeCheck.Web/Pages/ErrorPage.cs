using CodeCheck.Import;
using Microsoft.AspNetCore.Http;

namespace CodeCheck.Web;

/// <summary>Says why a request could not be served, with no stack trace.</summary>
internal static class ErrorPage
{
    // Each excerpt reads its file again.
    private const int MostExcerpts = 20;

    public static Task Show(Visit visit, Exception error)
    {
        var (status, title, reason, problems) = error switch
        {
            Refusal { Status: StatusCodes.Status404NotFound } refusal => (refusal.Status, "error.not_found", refusal.Reason, null),
            Refusal refusal => (refusal.Status, "error.refused", refusal.Reason, null),
            BadHttpRequestException bad => (bad.StatusCode, "error.refused", PageWording.Of("refused.form"), null),
            InvalidDataException => (StatusCodes.Status400BadRequest, "error.refused", PageWording.Of("refused.form"), null),
            UnreadableSubmission unread => (StatusCodes.Status422UnprocessableEntity, "upload.errors", PageWording.Of("error.mend", unread.Path), List(unread.Problems, unread.Path)),
            InputException input => (StatusCodes.Status422UnprocessableEntity, "error.refused", null, List(input.Problems, null)),
            _ => (StatusCodes.Status500InternalServerError, "error.refused", (Text?)null, (View?)List(Failures.ProblemsOf(error), null)),
        };
        if (status == StatusCodes.Status500InternalServerError)
        {
            visit.Workbench.Options.OnFault?.Invoke(error);
        }

        return visit.Show(new Page(PageWording.Of(title), new View("error", new { Title = PageWording.Of(title), Reason = reason, Problems = problems })), status);
    }

    /// <summary>Each problem with its place; and with the line at fault, if they are those of the submission at <paramref name="submission"/>.</summary>
    public static View List(IReadOnlyList<Problem> problems, string? submission) => new("problems", new
    {
        Problems = Mistakes.Shortened(problems).Select((problem, i) => new
        {
            Place = problem.Where.ToString(),
            problem.Message,
            Excerpt = submission is null || i >= MostExcerpts ? null : Excerpts.Of(submission, [(problem.Where, 0)], isNamed: false).FirstOrDefault(),
        }),
    });
}
