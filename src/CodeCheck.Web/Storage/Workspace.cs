using CodeCheck.Import;

namespace CodeCheck.Web;

/// <summary>
/// The folder of projects. All of it is on disk, so a restart or a crash loses nothing, and any number of workbenches may share it.
/// </summary>
internal sealed class Workspace
{
    private const string ArchiveFolder = "archive";

    private readonly ProjectReader reader;

    public Workspace(string folder, Schema schema)
    {
        reader = new(schema);
        try
        {
            Folder = Path.TrimEndingDirectorySeparator(Directory.CreateDirectory(folder).FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new(folder), PageWording.Of("refused.workspace", error.Message));
        }
    }

    public string Folder { get; }

    /// <summary>The one with the latest submission first.</summary>
    public List<Project> Projects() =>
        [.. Directory.EnumerateDirectories(Folder).Select(Settled).OfType<Project>().OrderByDescending(project => project.Latest?.Time)];

    public Project Find(string? id) => Settled(FolderOf(id)) ?? throw NoProject();

    /// <summary>Moves an upload's files into its project, or into a new one. They are that project's latest submission.</summary>
    public Project Keep(Upload upload, string mainFile, Submission submission)
    {
        using var turn = TakeTurn();
        var name = submission.ProjectName ?? Path.ChangeExtension(mainFile, null);
        var folder = upload.ProjectId is { } id ? FolderOf(id) : NewFolder(name);

        // Another workspace may hold a link to this project.
        using var manifest = FileLock.Take(Manifest.PathIn(folder));
        var project = upload.ProjectId is null
            ? new Project(name, Manifest.OwnReviewFile, []) { Folder = folder }
            : Read(folder) ?? throw NoProject();
        var place = UnusedName.Like(Path.Combine(folder, $"submission-{project.NextNumber}"));
        var received = new Received(project.NextNumber, $"{Path.GetFileName(place)}/{mainFile}", DateTimeOffset.Now, submission.Revision)
        {
            UnusedReviews = upload.Files.ReviewFiles(),
        };
        Directory.Move(upload.Files.Root, place);
        var named = project with { Name = submission.ProjectName ?? project.Name };
        return Manifest.Save(named with { Submissions = [.. project.Submissions, received] });
    }

    /// <summary>The project of a submission that stays where it lies. The same two files give the same project again.</summary>
    public Project Link(string submission, string? reviewFile)
    {
        SourceFile.At(submission, submission, new(submission));
        var (path, review) = (Path.GetFullPath(submission), reviewFile is null ? Manifest.OwnReviewFile : Path.GetFullPath(reviewFile));
        if (reviewFile is not null)
        {
            ReviewFile.ReadIfBegun(reviewFile);
        }

        using var turn = TakeTurn();
        var name = $"{Path.GetFileName(Path.GetDirectoryName(path))}/{Path.GetFileName(path)}";
        return Directory.EnumerateDirectories(Folder).Select(Read).OfType<Project>().FirstOrDefault(IsOfTheseFiles) ?? Manifest.Save(
            new Project(name, review, [new Received(1, path, DateTimeOffset.Now)]) { Folder = NewFolder(Path.ChangeExtension(name, null)) });

        bool IsOfTheseFiles(Project project) =>
            project.Submissions is [{ Number: 1 } first, ..] && first.File == path && project.ReviewFile == review;
    }

    /// <summary>Writes a project's manifest anew, as its folders show it.</summary>
    public void Repair(string? id)
    {
        using var turn = TakeTurn();
        using var manifest = FileLock.Take(Manifest.PathIn(FolderOf(id)));
        if (Read(FolderOf(id)) is { Faults.Count: > 0, Latest: not null } project)
        {
            Manifest.Save(project);
        }
    }

    /// <summary>Takes a project off the list, and deletes nothing.</summary>
    public void Archive(Project project)
    {
        using var turn = TakeTurn();
        var archive = Directory.CreateDirectory(Path.Combine(Folder, ArchiveFolder)).FullName;
        Directory.Move(FolderOf(project.Id), UnusedName.Like(Path.Combine(archive, project.Id)));
    }

    private static Refusal NoProject() => Refusal.NotFound("refused.no_project");

    private IDisposable TakeTurn() => FileLock.Take(Path.Combine(Folder, "workspace"));

    private string FolderOf(string? id) =>
        Directory.EnumerateDirectories(Folder).FirstOrDefault(folder => Path.GetFileName(folder) == id) ?? throw NoProject();

    // A project looks damaged for the moment between the arrival of a submission's folder and the saving of its manifest.
    private Project? Settled(string folder)
    {
        var project = Read(folder);
        if (project is { Faults.Count: > 0 })
        {
            // A workspace that cannot be written in gives no turn, and needs none.
            new List<Problem>().Collect(() =>
            {
                using var turn = TakeTurn();
                project = Read(folder);
            });
        }

        return project;
    }

    private Project? Read(string folder)
    {
        try
        {
            return Path.GetFileName(folder) is ArchiveFolder or ['.', ..] ? null : reader.Read(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException)
        {
            // It was archived while it was being read, or is closed to this user. That must not hide the others.
            return Directory.Exists(folder)
                ? new(Path.GetFileName(folder), Manifest.OwnReviewFile, [])
                {
                    Folder = folder,
                    Faults = [PageWording.Of("fault.unreadable", error.Message)],
                }
                : null;
        }
    }

    private string NewFolder(string name)
    {
        var slug = FileNames.Slug(name);
        var safe = slug is "" or ArchiveFolder || FileNames.IsDevice(slug) ? "project" : slug;
        return Directory.CreateDirectory(UnusedName.Like(Path.Combine(Folder, safe))).FullName;
    }
}
