using System.Security.Cryptography;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Reporting;

namespace CodeCheck;

/// <summary>Writes results to the files that a user names, in the format of each extension.</summary>
internal static class ReportFiles
{
    /// <summary>Null for JSON.</summary>
    public static ReportFormat? FormatOf(string path) => IsJson(path) ? null : Documents.FormatOf(path) ?? throw new InputException(new(path), new(
        "The extension names no format. Use .html, .pdf, .docx, .xlsx, .md or .json.",
        "Η επέκταση δεν αντιστοιχεί σε μορφή αρχείου. Χρησιμοποιήστε .html, .pdf, .docx, .xlsx, .md ή .json."));

    public static bool IsJson(string path) => Path.GetExtension(path).Equals(".json", StringComparison.OrdinalIgnoreCase);

    public static ReportOptions OptionsFor(ReportLanguage language) => new()
    {
        Languages = language switch
        {
            ReportLanguage.Greek => [Language.Greek],
            ReportLanguage.Both => [Language.Greek, Language.English],
            _ => [Language.English],
        },
    };

    public static void Save(AuditResult result, string path, ReportOptions options)
    {
        var format = FormatOf(path);
        RefuseInputs(path, result.Submission.Files);
        AtomicFile.Write(path, format is { } document ? stream => Documents.Write(result, document, options, stream) : WriteJson);

        void WriteJson(Stream stream)
        {
            AuditJson.Write(result, stream);
            if (stream.Length > Limits.ResultBytes)
            {
                throw Limits.Unwritten(new(path), Limits.ResultBytes / Limits.Megabyte, Text.Same("MB"));
            }
        }
    }

    public static ReportFormat FormatOfLetter(string path, IEnumerable<string> reports) =>
        Documents.FormatOf(path) is { } format && !reports.Any(report => Path.GetFullPath(report) == Path.GetFullPath(path))
            ? format
            : throw new InputException(new(path), new(
                "A letter needs a name of its own that ends in .docx, .pdf, .html or .md.",
                "Η επιστολή χρειάζεται δικό της όνομα, με επέκταση .docx, .pdf, .html ή .md."));

    public static void SaveLetter(AuditResult result, string path, ReportOptions options)
    {
        RefuseInputs(path, result.Submission.Files);
        AtomicFile.Write(path, stream => Documents.WriteLetter(result, FormatOfLetter(path, []), options, stream));
    }

    /// <summary>A workbook is both a submission and a report, so a slip of the name could cost the designer's data.</summary>
    public static void RefuseInputs(string path, IEnumerable<InputFile> inputs)
    {
        var existing = new FileInfo(AtomicFile.Guard(path, () => RealPath.Of(path)));
        var sameSize = existing.Exists ? inputs.Where(input => input.Length == existing.Length).ToList() : [];
        if (sameSize.Count > 0 && Sha256Of(path) is var found && sameSize.Exists(input => input.Sha256 == found))
        {
            throw new InputException(new(path), new(
                "This is one of the submission's own files, and is not written over. Choose another name.",
                "Το αρχείο ανήκει στην υποβολή και δεν αντικαθίσταται. Επιλέξτε άλλο όνομα."));
        }
    }

    private static string Sha256Of(string path) => SourceFile.Guard(new(path), () =>
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    });
}
