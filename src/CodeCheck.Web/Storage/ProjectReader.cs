using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Import;

namespace CodeCheck.Web;

/// <summary>Reads a project's folder. What its manifest lacks is made up from the submissions' own folders, and told as a fault.</summary>
internal sealed partial class ProjectReader(Schema schema)
{
    // A name costs a reading of the whole submission, and an uploaded one does not change.
    private readonly ConcurrentDictionary<string, (string? Name, string? Revision)> titles = [];

    /// <summary>Null if the folder holds nothing of a project. Nothing is written.</summary>
    public Project? Read(string folder)
    {
        var (project, uploads) = (Manifest.Read(folder), UploadsIn(folder));
        if (uploads.Count == 0 && !Path.Exists(Manifest.PathIn(folder)) && !File.Exists(project.ReviewPath))
        {
            return null;
        }

        var listed = project.Submissions.Select(one => one.File.Split('/', '\\')[0]).ToHashSet();
        foreach (var (number, upload) in uploads.Where(upload => !listed.Contains(upload.Folder.Name)))
        {
            project = With(project, number, upload);
        }

        var name = project is { Name: "", Submissions: [.., var latest] } ? TitleOf(project.PathOf(latest)).Name : project.Name;
        return project with { Name = string.IsNullOrWhiteSpace(name) ? project.Id : name };
    }

    // Those with a free number go first, so that a second folder of one number takes no other's.
    private static List<(int Number, DirectoryInfo Folder)> UploadsIn(string folder) =>
    [
        .. new DirectoryInfo(folder).EnumerateDirectories("*", new EnumerationOptions())
            .Select(upload => (Match: UploadName().Match(upload.Name), Folder: upload)).Where(upload => upload.Match.Success)
            .OrderBy(upload => upload.Match.Groups[2].Success).ThenBy(upload => upload.Folder.Name, NaturalOrder.Instance)
            .Select(upload => (int.Parse(upload.Match.Groups[1].Value, CultureInfo.InvariantCulture), upload.Folder)),
    ];

    [GeneratedRegex("^submission-([1-9][0-9]{0,4})(-[0-9]+)?$")]
    private static partial Regex UploadName();

    private Project With(Project project, int number, DirectoryInfo upload)
    {
        var candidates = SubmissionFinder.Under(upload.FullName);
        var usual = project.Submissions.Select(one => Path.GetFileName(one.File)).ToHashSet();
        if (candidates.OrderBy(file => !usual.Contains(Path.GetFileName(file))).FirstOrDefault() is not { } main)
        {
            return project;
        }

        var (file, isTaken) = ($"{upload.Name}/{main}", project.Submissions.Any(one => one.Number == number));
        var revision = TitleOf(Path.Combine(upload.FullName, main)).Revision;
        var found = new Received(isTaken ? project.NextNumber : number, file, upload.LastWriteTime, revision);
        var earlier = project.Submissions.TakeWhile(one => one.Number <= number).ToList();
        return project with
        {
            Submissions = [.. earlier, found, .. project.Submissions.Skip(earlier.Count)],
            Faults = [.. project.Faults, PageWording.Of(candidates.Count == 1 ? "fault.found" : "fault.chosen", found.Number, file)],
        };
    }

    private (string? Name, string? Revision) TitleOf(string path) => titles.GetOrAdd(path, _ =>
    {
        Submission? submission = null;
        new List<Problem>().Collect(() => submission = SubmissionReader.Read(path, schema));
        return (submission?.ProjectName, submission?.Revision);
    });
}
