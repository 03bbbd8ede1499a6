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
