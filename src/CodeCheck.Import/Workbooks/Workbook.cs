using System.IO.Compression;
using System.Text;
using System.Xml;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>
/// An .xlsx file, read straight from its XML. That way any one sheet can be streamed without unpacking the others, and
/// every read is held to the limits.
/// </summary>
internal sealed class Workbook
{
    private const int DirectoryBytes = 2 * Limits.Megabyte;

    private readonly Lazy<List<string>> texts;
    private readonly Lazy<List<CellFormat>> formats;

    private Workbook(SourceFile file, string? textsPart, string? stylesPart)
    {
        File = file;
        texts = new(() => textsPart is null ? [] : Read(file, textsPart, Limits.WorkbookTextBytes, ReadTexts));
        formats = new(() => stylesPart is null ? [] : Read(file, stylesPart, Limits.WorkbookTextBytes, CellFormats.Read));
    }

    public SourceFile File { get; }

    /// <summary>No spreadsheet program is known to have brought the results of its formulas up to date.</summary>
    public bool AwaitsCalculation { get; private init; }

    public IReadOnlyList<string> Texts => texts.Value;

    public IReadOnlyList<CellFormat> Formats => formats.Value;

    public static IReadOnlyList<Grid> Sheets(SourceFile file)
    {
        var parts = file.Start(1)[0] != 'P' ? [] : Guard(file.Whole, () =>
        {
            using var archive = OpenArchive(file);
            return archive.Entries.Sum(entry => (double)(ulong)entry.Length) <= Limits.UnpackedWorkbookBytes
                ? archive.Entries.Select(entry => entry.FullName).ToList()
                : throw Limits.Passed(file.Whole, Limits.UnpackedWorkbookBytes / Limits.Megabyte, new("MB for an unpacked workbook", "MB ανά αποσυμπιεσμένο βιβλίο εργασίας"));
        });
        if (parts.Count == 0)
        {
            return OldWorkbook.Sheets(file);
        }

        var main = parts.Find(part => part.EndsWith("/workbook.xml", StringComparison.OrdinalIgnoreCase))
            ?? throw (ForeignFormat.OfZip(parts) is { } format ? new InputException(file.Whole, format.Refusal) : Damaged(file.Whole));
        var folder = main[..(main.LastIndexOf('/') + 1)];
        var links = Read(file, $"{folder}_rels/workbook.xml.rels", DirectoryBytes, xml => Elements(xml, "Relationship", "Id", "Type", "Target"));
        string Part(string[] link) => link[2].StartsWith('/') ? link[2][1..] : folder + link[2];
        string? PartOfType(string type) => links.Find(link => link[1].EndsWith(type, StringComparison.Ordinal)) is { } link ? Part(link) : null;

        var sheets = Read(file, main, Limits.WorkbookTextBytes, xml => Elements(xml, "sheet", "name", "id"));
        if (sheets.Count > Limits.Sheets)
        {
            throw Limits.Passed(file.Whole, Limits.Sheets, new("sheets", "φύλλα"));
        }

        var book = new Workbook(file, PartOfType("/sharedStrings"), PartOfType("/styles"))
        {
            AwaitsCalculation = Read(file, main, Limits.WorkbookTextBytes, AsksForCalculation),
        };
        var all = new SheetSet();
        var worksheets = links.Where(link => link[1].EndsWith("/worksheet", StringComparison.Ordinal)).DistinctBy(link => link[0]);
        all.Sheets.AddRange(sheets.Join(
            worksheets, sheet => sheet[1], link => link[0], (sheet, link) => new XlsxSheet(book, all, Words.Shown(sheet[0]), Part(link))));
        return all.Sheets;
    }

    public static InputException Damaged(SourceLocation where) => new(where, new(
        "This workbook cannot be read: it is damaged, locked with a password, or not from Excel. Save it again as .xlsx, with no password.",
        "Το βιβλίο εργασίας δεν διαβάζεται: είναι κατεστραμμένο, κλειδωμένο με κωδικό ή δεν προέρχεται από το Excel. Αποθηκεύστε το ξανά ως .xlsx, χωρίς κωδικό."));

    public static bool IsDamage(Exception error) => error is InvalidDataException or XmlException or NotSupportedException or IOException or ArgumentException or InvalidOperationException;

    public static T Guard<T>(SourceLocation where, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(where);
        }
    }

    public static ZipArchive OpenArchive(SourceFile file)
    {
        var stream = new MeteredStream(file.Open(), () => Limits.Passed(file.Whole, Limits.Sheets, new("sheets", "φύλλα"))) { Allowance = DirectoryBytes };
        try
        {
            var archive = new ZipArchive(stream, ZipArchiveMode.Read);
            stream.Allowance = archive.Entries.Count > 0 ? long.MaxValue : throw Damaged(file.Whole);
            return archive;
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public static ZipArchiveEntry Entry(ZipArchive archive, string part) =>
        archive.GetEntry(part) ?? archive.Entries.FirstOrDefault(entry => entry.FullName.Equals(part, StringComparison.OrdinalIgnoreCase)) ?? throw new InvalidDataException(part);

    public static XmlReader OpenXml(Stream stream) =>
        XmlReader.Create(stream, new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, IgnoreComments = true, CloseInput = true, CheckCharacters = false });

    /// <summary>The text of the string item or inline string at which the reader stands, without its phonetic guides.</summary>
    public static string RichText(XmlReader xml)
    {
        var text = new StringBuilder();
        var (depth, isText, isPhonetic) = (xml.Depth, false, false);
        while (!(xml.Depth == depth && (xml.IsEmptyElement || xml.NodeType == XmlNodeType.EndElement)) && Next(xml))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                (isText, isPhonetic) = (xml.LocalName == "t" && !xml.IsEmptyElement, xml.Depth == depth + 1 ? xml.LocalName == "rPh" : isPhonetic);
            }
            else if (xml.NodeType == XmlNodeType.EndElement)
            {
                isText = false;
            }
            else if (isText && !isPhonetic)
            {
                text.Append(xml.Value);
            }
        }

        return text.Replace("_x000D_", "").ToString().Trim();
    }

    /// <summary>Reads one node. The parser keeps a record for each open element, so nesting is bounded.</summary>
    public static bool Next(XmlReader xml) => xml.Read() && (xml.Depth < 64 ? true : throw new InvalidDataException("Nested too deeply."));

    private static T Read<T>(SourceFile file, string part, long limit, Func<XmlReader, T> read) => Guard(file.Whole, () =>
    {
        using var archive = OpenArchive(file);
        var entry = Entry(archive, part);
        if (entry.Length > limit)
        {
            throw Limits.Passed(file.Whole, limit / Limits.Megabyte, new("MB for a workbook's texts or styles", "MB για τα κείμενα ή τις μορφές ενός βιβλίου εργασίας"));
        }

        using var xml = OpenXml(entry.Open());
        return read(xml);
    });

    private static bool AsksForCalculation(XmlReader xml) => Elements(xml, "calcPr", "fullCalcOnLoad", "calcCompleted", "calcOnSave")
        is [] or [["1" or "true", ..]] or [[_, "0" or "false", _]] or [[.., "0" or "false"]];

    private static List<string> ReadTexts(XmlReader xml)
    {
        var all = new List<string>();
        while (Next(xml))
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                all.Add(RichText(xml));
            }
        }

        return all;
    }

    private static List<string[]> Elements(XmlReader xml, string name, params string[] attributes)
    {
        var found = new List<string[]>();
        while (Next(xml) && found.Count <= 4 * Limits.Sheets)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                var values = attributes.Select(_ => "").ToArray();
                while (xml.MoveToNextAttribute())
                {
                    if (Array.IndexOf(attributes, xml.LocalName) is >= 0 and var index)
                    {
                        values[index] = xml.Value;
                    }
                }

                found.Add(values);
            }
        }

        return found;
    }
}
