using System.Globalization;
using System.IO.Compression;
using System.Xml;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Cells that a sheet shows as one. Rows count from 1, and columns from 0.</summary>
internal readonly record struct MergedArea(int Top, int Bottom, int Left, int Right)
{
    private const int MostAreas = 200_000;
    private const int NodeBytes = 2 * Limits.Megabyte;

    /// <summary>A sheet lists them after its cells, so it is read through once beforehand, and parsed only if it has any.</summary>
    public static List<MergedArea> In(Grid sheet, string part)
    {
        using var archive = Workbook.OpenArchive(sheet.File);
        var (entry, areas) = (Workbook.Entry(archive, part), new List<MergedArea>());
        if (!Holds(entry, "mergeCell"u8))
        {
            return areas;
        }

        InputException TooLong() => Limits.Passed(sheet.Place(), NodeBytes / Limits.Megabyte, new("MB for a row", "MB ανά γραμμή"));
        using var stream = new MeteredStream(entry.Open(), TooLong) { Allowance = NodeBytes };
        using var xml = Workbook.OpenXml(stream);
        for (; Workbook.Next(xml); stream.Allowance = NodeBytes)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "mergeCell" } && xml.GetAttribute("ref")?.Split(':') is [var from, var to])
            {
                areas.Add(areas.Count < MostAreas
                    ? new(RowOf(from), RowOf(to), SheetCursor.ColumnOf(from), SheetCursor.ColumnOf(to))
                    : throw Limits.Passed(sheet.Place(), MostAreas, new("merged cells in a sheet", "συγχωνευμένα κελιά ανά φύλλο")));
            }
        }

        return areas;
    }

    private static int RowOf(string reference) =>
        int.TryParse(string.Concat(reference.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture, out var row) ? row : 0;

    private static bool Holds(ZipArchiveEntry entry, ReadOnlySpan<byte> word)
    {
        using var stream = entry.Open();
        var bytes = new byte[1 << 16];
        while (stream.ReadAtLeast(bytes.AsSpan(word.Length), word.Length, throwOnEndOfStream: false) is > 0 and var count)
        {
            if (bytes.AsSpan(0, word.Length + count).IndexOf(word) >= 0)
            {
                return true;
            }

            bytes.AsSpan(count, word.Length).CopyTo(bytes);
        }

        return false;
    }
}
