using System.IO.Compression;
using System.Text;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck;

/// <summary>The files of <c>codecheck init</c>. None of them replaces a file that exists.</summary>
internal static class Starters
{
    /// <summary>A template with the inputs that the rules of the kind's code read.</summary>
    public static Template For(RuleLibrary library, StructureKind kind, Language language, Submission? filled = null) =>
        new(library.Schema, kind, Catalogue.FieldsRead(library.Whole(kind.Code)), language, filled);

    public static void SaveWorkbook(Template template, string path)
    {
        EnsureFree(path);
        if (template.Filled is { } filled && template.Lists.Any(list => list.Items(filled.Root).Count() > WorkbookTemplate.MostItems))
        {
            throw Limits.Unwritten(new(path), WorkbookTemplate.MostItems, new("rows in a sheet", "γραμμές ανά φύλλο"));
        }

        AtomicFile.Write(path, stream =>
        {
            WorkbookTemplate.Write(template, stream);
            EnsureWithinLimits(stream, path);
        });
    }

    /// <summary>Writes the starter and its JSON Schema, and gives the schema's path.</summary>
    public static string SaveYaml(Template template, string path)
    {
        var schemaPath = Path.ChangeExtension(path, ".schema.json");
        var schema = Encoding.UTF8.GetBytes(JsonSchema.Write(template.Schema, template.Language));
        EnsureFree(path);
        if (!File.Exists(schemaPath) || new FileInfo(schemaPath).Length != schema.Length || !File.ReadAllBytes(schemaPath).SequenceEqual(schema))
        {
            EnsureFree(schemaPath);
            AtomicFile.Write(schemaPath, stream => stream.Write(schema));
        }

        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(YamlStarter.Write(template, Path.GetFileName(schemaPath)))));
        return schemaPath;
    }

    /// <summary>Writes the short submission of a model and its beam schedule, and gives the paths of all that it wrote.</summary>
    public static List<string> SaveForModel(RuleLibrary library, string model, Language language, string path)
    {
        var (starter, folder) = (ModelStarter.Of(model, library.Schema, language), Path.GetDirectoryName(path) ?? "");
        var schedule = Path.Combine(folder, Path.GetFileNameWithoutExtension(path) + "-beam-bars.csv");
        var name = Path.GetRelativePath(Path.GetFullPath(folder.Length > 0 ? folder : "."), model).Replace('\\', '/');

        // A submission reads only what lies within its folder.
        var isOutside = Path.IsPathRooted(name) || name.StartsWith("../", StringComparison.Ordinal);
        name = isOutside ? Path.GetFileName(model) : name;
        List<(string Path, byte[] Content)> files = [(path, Encoding.UTF8.GetBytes(starter.Submission(name, Path.GetFileName(schedule))))];
        files.AddRange(starter.HasBeams ? [(schedule, [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(starter.Schedule())])] : []);
        files.AddRange(isOutside ? [(Path.Combine(folder, name), File.ReadAllBytes(model))] : []);
        files.ForEach(file => EnsureFree(file.Path));
        files.ForEach(file => AtomicFile.Write(file.Path, stream => stream.Write(file.Content)));
        return files.ConvertAll(file => file.Path);
    }

    private static void EnsureWithinLimits(Stream workbook, string path)
    {
        using var archive = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        if (workbook.Length > Limits.FileBytes)
        {
            throw Limits.Unwritten(new(path), Limits.FileBytes / Limits.Megabyte, Text.Same("MB"));
        }

        if (archive.Entries.Sum(entry => entry.Length) > Limits.UnpackedWorkbookBytes)
        {
            throw Limits.Unwritten(new(path), Limits.UnpackedWorkbookBytes / Limits.Megabyte, new("MB unpacked", "MB μετά την αποσυμπίεση"));
        }
    }

    private static void EnsureFree(string path)
    {
        if (Path.Exists(path))
        {
            throw new InputException(new(path), new(
                "This exists already, and is left as it is. Choose another name with --out.",
                "Υπάρχει ήδη και δεν αντικαθίσταται. Δώστε άλλο όνομα με το --out."));
        }
    }
}
