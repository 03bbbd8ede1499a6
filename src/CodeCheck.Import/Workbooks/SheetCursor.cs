using System.Globalization;
using System.IO.Compression;
using System.Xml;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Streams the rows of one sheet of an .xlsx file.</summary>
internal sealed class SheetCursor : RowCursor
{
    private const int RowBytes = 2 * Limits.Megabyte;

    private static readonly Text Hidden = new(
        "Hidden rows, such as this one, were read like the others.",
        "Οι κρυφές γραμμές, όπως αυτή, διαβάστηκαν όπως και οι υπόλοιπες.");

    private static readonly Text HiddenColumn = new(
        "This row has values in hidden columns. They count like the others, also where a column is chosen by its position.",
        "Η γραμμή έχει τιμές σε κρυφές στήλες. Μετρούν όπως οι υπόλοιπες, και όταν μια στήλη επιλέγεται με τη θέση της.");

    private static readonly Text Stale = new(
        "The workbook awaits recalculation. Its formulas, as in this row, were read with the results last stored, which may be out of date.",
        "Το βιβλίο εργασίας χρειάζεται επανυπολογισμό. Οι τύποι του, όπως σε αυτή τη γραμμή, διαβάστηκαν με τα τελευταία αποθηκευμένα "
        + "αποτελέσματα, που ίσως δεν ισχύουν πια.");

    private readonly List<(string Text, bool IsNumber)> cells = [];
    private readonly bool[] isHidden = new bool[Limits.Columns];
    private readonly Workbook book;
    private readonly Grid grid;
    private readonly ZipArchive archive;
    private readonly MeteredStream stream;
    private readonly XmlReader xml;
    private readonly long length;
    private Text? caution;
    private int lastRow;
    private bool isHeld;
    private bool isAtEnd;

    public SheetCursor(Workbook book, Grid grid, string part)
    {
        (this.book, this.grid, archive) = (book, grid, Workbook.OpenArchive(book.File));
        try
        {
            var entry = Workbook.Entry(archive, part);
            length = Math.Max(1, entry.Length);
            stream = new(entry.Open(), () => Limits.Passed(grid.Place(lastRow), RowBytes / Limits.Megabyte, new("MB for a row", "MB ανά γραμμή"))) { Allowance = RowBytes };
            xml = Workbook.OpenXml(stream);
        }
        catch
        {
            archive.Dispose();
            throw;
        }
    }

    public override int Count => isHeld ? 0 : cells.Count;

    public override double Fraction => (double)stream.BytesRead / length;

    public override Text? Caution => isHeld ? null : caution;

    public override ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? cells[column].Text : [];

    public override bool IsStoredNumber(int column) => (uint)column < (uint)Count && cells[column].IsNumber;

    public override bool Next()
    {
        try
        {
            if (!isHeld && (isAtEnd || !ReadRow()))
            {
                isAtEnd = true;
                return false;
            }
        }
        catch (Exception error) when (Workbook.IsDamage(error))
        {
            throw Workbook.Damaged(grid.Place());
        }

        // A sheet stores no blank rows. One is given back for each run of them, while the row after it is held.
        isHeld = !isHeld && lastRow > Line + 1;
        Line = isHeld ? lastRow - 1 : lastRow;
        return true;
    }

    public override void Dispose()
    {
        xml.Dispose();
        stream.Dispose();
        archive.Dispose();
    }

    private static int Whole(string? text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;

    public static int ColumnOf(string reference)
    {
        var column = 0;
        for (var i = 0; i < reference.Length && i < 4 && char.IsAsciiLetter(reference[i]); i++)
        {
            column = (26 * column) + (char.ToUpperInvariant(reference[i]) - 'A' + 1);
        }

        return column - 1;
    }

    private bool ReadRow()
    {
        cells.Clear();
        stream.Allowance = RowBytes;
        while (xml is not { NodeType: XmlNodeType.Element, LocalName: "row" })
        {
            if (!Workbook.Next(xml) || xml is { NodeType: XmlNodeType.EndElement, LocalName: "sheetData" })
            {
                return false;
            }

            NoteHiddenColumns();
        }

        lastRow = Math.Max(lastRow + 1, Whole(xml.GetAttribute("r")));
        if (lastRow > 2 * Limits.Rows)
        {
            throw Limits.Passed(grid.Place(), Limits.Rows, new("rows in a table", "γραμμές ανά πίνακα"));
        }

        caution = xml.GetAttribute("hidden") is "1" or "true" ? Hidden : null;
        var (depth, column) = (xml.Depth, -1);
        for (var isOpen = !xml.IsEmptyElement; Workbook.Next(xml) && isOpen && xml.Depth > depth;)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = Math.Max(column + 1, xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : -1);
                Put(column, xml.IsEmptyElement ? ("", false) : ReadCell());
            }
        }

        return true;
    }

    private void NoteHiddenColumns()
    {
        if (xml is { NodeType: XmlNodeType.Element, LocalName: "col" } && xml.GetAttribute("hidden") is "1" or "true")
        {
            var from = Math.Clamp(Whole(xml.GetAttribute("min")) - 1, 0, isHidden.Length);
            isHidden.AsSpan(from..Math.Clamp(Whole(xml.GetAttribute("max")), from, isHidden.Length)).Fill(true);
        }
    }

    private void Put(int column, (string Text, bool IsNumber) cell)
    {
        if (cell.Text.Length > 0 && column < Limits.Columns)
        {
            while (cells.Count < column)
            {
                cells.Add(("", false));
            }

            cells.Add(cell);
            caution ??= isHidden[column] ? HiddenColumn : null;
        }
    }

    private (string, bool) ReadCell()
    {
        var (type, style, depth) = (xml.GetAttribute("t"), Whole(xml.GetAttribute("s")), xml.Depth);
        var (text, isValue, hasFormula) = ("", false, false);
        while (Workbook.Next(xml) && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                (isValue, hasFormula) = (xml.LocalName == "v", hasFormula || xml.LocalName == "f");
                text = xml.LocalName == "is" ? Workbook.RichText(xml) : text;
            }
            else if (isValue && xml.NodeType == XmlNodeType.Text)
            {
                text = xml.Value;
            }
        }

        var format = style > 0 && style < book.Formats.Count ? book.Formats[style] : CellFormat.Plain;

        // A library that cannot calculate stores nothing or a zero, and asks for the workbook to be calculated when it is opened.
        var isDoubtful = hasFormula && book.AwaitsCalculation;
        caution = isDoubtful ? Stale : caution;
        return type switch
        {
            not "str" when hasFormula && text.Length == 0 => (UnreadCell.Uncalculated, false),
            _ when isDoubtful && !text.AsSpan().ContainsAnyExcept("0.") => (UnreadCell.Uncalculated, false),
            "s" when text.Length > 0 => (Whole(text) is >= 0 and var index && index < book.Texts.Count ? book.Texts[index] : throw new InvalidDataException(), false),
            "b" => (text == "1" ? "true" : text == "0" ? "false" : text, false),
            null or "n" when (format != CellFormat.Plain || text.Length > 15) && double.TryParse(text, CultureInfo.InvariantCulture, out var number) => (format.Show(number), true),
            null or "n" => (text, true),
            _ => (text.Trim(), false),
        };
    }
}
