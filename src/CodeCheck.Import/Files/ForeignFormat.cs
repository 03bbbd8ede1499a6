using System.Text;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A format that people hand in and that is not read, with what to do about it.</summary>
internal sealed record ForeignFormat(Text Name, Text Advice)
{
    public const int BytesLookedAt = 600;

    private static readonly Text SaveAsWorkbook = new("Open it, and save it as .xlsx.", "Ανοίξτε το και αποθηκεύστε το ως .xlsx.");
    private static readonly Text Unpack = new("Unpack it, and use the files in it.", "Αποσυμπιέστε το και χρησιμοποιήστε τα αρχεία του.");

    private static readonly Text AskForData =
        new("Ask for the data as a workbook (.xlsx) or as text.", "Ζητήστε τα δεδομένα σε βιβλίο εργασίας (.xlsx) ή σε αρχείο κειμένου.");

    private static readonly ForeignFormat Ods =
        new(new("an OpenDocument spreadsheet (.ods)", "υπολογιστικό φύλλο OpenDocument (.ods)"), SaveAsWorkbook);

    private static readonly ForeignFormat Xlsb =
        new(new("a binary Excel workbook (.xlsb)", "δυαδικό βιβλίο εργασίας Excel (.xlsb)"), SaveAsWorkbook);

    private static readonly ForeignFormat Numbers = new(new("a Numbers spreadsheet", "υπολογιστικό φύλλο Numbers"), SaveAsWorkbook);
    private static readonly ForeignFormat XmlSheet = new(new("a spreadsheet in XML", "υπολογιστικό φύλλο σε XML"), SaveAsWorkbook);
    private static readonly ForeignFormat Odt = new(new("an OpenDocument text or drawing", "κείμενο ή σχέδιο OpenDocument"), AskForData);
    private static readonly ForeignFormat Word = new(new("a Word document", "έγγραφο Word"), AskForData);
    private static readonly ForeignFormat Pdf = new(new("a PDF document", "έγγραφο PDF"), AskForData);
    private static readonly ForeignFormat Picture = new(new("a picture", "εικόνα"), AskForData);
    private static readonly ForeignFormat Drawing = new(new("a drawing (.dwg)", "σχέδιο (.dwg)"), AskForData);
    private static readonly ForeignFormat Database = new(new("a database", "βάση δεδομένων"), AskForData);

    public Text Refusal =>
        new($"This is {Name.En}, which is not read. {Advice.En}", $"Το αρχείο είναι {Name.El}, και δεν διαβάζεται. {Advice.El}");

    /// <summary>By a file's first bytes, for people rename files.</summary>
    public static ForeignFormat? OfStart(byte[] bytes)
    {
        var start = Encoding.Latin1.GetString(bytes);
        bool Has(string mark, int at = 0) => at < start.Length && start.AsSpan(at).StartsWith(mark, StringComparison.Ordinal);
        bool Mentions(string mark) => start.Contains(mark, StringComparison.Ordinal);
        return start switch
        {
            _ when Has("Rar!\u001A\u0007") => Archive("RAR", ".rar"),
            _ when Has("7z\u00BC\u00AF") => Archive("7-Zip", ".7z"),
            _ when Has("\u001F\u008B") => Archive("gzip", ".gz"),
            _ when Has("\u00FD7zXZ") => Archive("xz", ".xz"),
            _ when Has("BZh") && Has("1AY&SY", 4) => Archive("bzip2", ".bz2"),
            _ when Has("ustar", 257) && Mentions("\0") => Archive("tar", ".tar"),
            _ when Has("PK") && Has("mimetypeapplication/vnd.oasis.opendocument.", 30) => Mentions(".spreadsheet") ? Ods : Odt,
            _ when Has("%PDF-") => Pdf,
            _ when Has(@"{\rtf") => Word,
            _ when Has("\u0089PNG") || Has("\u00FF\u00D8\u00FF") => Picture,
            _ when Has("AC10") && Has("\0", 6) => Drawing,
            _ when Has("SQLite format 3\0") || Has("Standard Jet DB\0", 4) || Has("Standard ACE DB\0", 4) => Database,
            _ when Mentions("<?xml") && (Mentions("progid=\"Excel.Sheet\"") || Mentions("<office:document ")) => XmlSheet,
            _ => null,
        };
    }

    /// <summary>By the parts of a zip that holds no workbook. Null if it looks like what is left of one.</summary>
    public static ForeignFormat? OfZip(List<string> parts) =>
        parts.Contains("xl/workbook.bin") ? Xlsb
        : parts.Contains("word/document.xml") ? Word
        : parts.Contains("content.xml") ? Ods
        : parts.Contains("Index/Document.iwa") ? Numbers
        : parts.Contains("[Content_Types].xml") ? null
        : Archive("zip", ".zip");

    /// <summary>By its extension, among the formats that might hold a submission.</summary>
    public static ForeignFormat? OfName(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".ODS" or ".FODS" => Ods,
        ".XLSB" => Xlsb,
        ".NUMBERS" => Numbers,
        ".RAR" => Archive("RAR", ".rar"),
        ".7Z" => Archive("7-Zip", ".7z"),
        ".GZ" or ".TGZ" => Archive("gzip", ".gz"),
        ".TAR" => Archive("tar", ".tar"),
        ".ZIP" => Archive("zip", ".zip"),
        _ => null,
    };

    private static ForeignFormat Archive(string kind, string extension) =>
        new(new($"a {kind} archive ({extension})", $"συμπιεσμένο αρχείο {kind} ({extension})"), Unpack);
}
