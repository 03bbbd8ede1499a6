using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Opens the files that a submission names, and none outside its folder.</summary>
internal sealed class SubmissionFolder
{
    private readonly Dictionary<string, SourceFile> opened = new(StringComparer.Ordinal);
    private readonly string root;
    private readonly IProgress<double>? progress;

    public SubmissionFolder(string mainPath, IProgress<double>? progress)
    {
        Main = SourceFile.At(mainPath, File.Exists(mainPath) ? Path.GetFileName(mainPath) : mainPath, new(mainPath), progress);
        root = RealPath.Of(Path.GetDirectoryName(Path.GetFullPath(mainPath))!);
        this.progress = progress;
        opened[Main.Name] = Main;
    }

    public SourceFile Main { get; }

    public IReadOnlyList<InputFile> Describe() =>
        [.. opened.Values.OrderBy(file => file != Main).ThenBy(file => file.Name, StringComparer.Ordinal).Select(file => file.Describe())];

    public SourceFile Open(string written, SourceLocation where) => SourceFile.Guard(where, () =>
    {
        var relative = written.Trim().Replace('\\', '/');
        if (relative.Length == 0 || relative.Any(char.IsControl) || relative is ['/', ..] or [_, ':', ..])
        {
            throw Outside(written, where);
        }

        var path = Path.GetFullPath(relative, root);
        if (!IsInside(path) || (RealPath.Of(path = AsSaved(path)) is var real && !IsInside(real)))
        {
            throw Outside(written, where);
        }

        var name = Path.GetRelativePath(root, path).Replace('\\', '/');
        return opened.TryGetValue(name, out var file) ? file : opened[name] = SourceFile.At(real, name, where, progress);
    });

    private static InputException Outside(string written, SourceLocation where) => new(where, new(
        $"'{Words.Shown(written)}' is outside the submission's folder. Copy the file into it, and give its path from there.",
        $"Το «{Words.Shown(written)}» βρίσκεται έξω από τον φάκελο της υποβολής. Αντιγράψτε το αρχείο σε αυτόν και δώστε τη σχετική διαδρομή του."));

    // A submission made on Windows may spell a name in another letter case than the file has.
    private string AsSaved(string path)
    {
        if (Path.Exists(path) || !IsInside(path))
        {
            return path;
        }

        var (folder, name) = (AsSaved(Path.GetDirectoryName(path)!), Path.GetFileName(path));
        return Directory.Exists(folder)
            && Directory.EnumerateFileSystemEntries(folder).Where(entry => Path.GetFileName(entry).Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var only]
            ? only
            : Path.Join(folder, name);
    }

    private bool IsInside(string path) =>
        path.StartsWith(Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar, OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
}
