using System.Globalization;
using System.Xml;

namespace CodeCheck.Import;

internal static class CellFormats
{
    /// <summary>The format of each cell style in a workbook's styles part.</summary>
    public static List<CellFormat> Read(XmlReader xml)
    {
        var (codes, formats, isInCellStyles) = (new Dictionary<int, string>(), new List<CellFormat>(), false);
        int Id() => int.TryParse(xml.GetAttribute("numFmtId"), CultureInfo.InvariantCulture, out var id) ? id : 0;
        while (Workbook.Next(xml))
        {
            if (xml.LocalName == "cellXfs")
            {
                isInCellStyles = xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false };
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "numFmt" })
            {
                codes.TryAdd(Id(), xml.GetAttribute("formatCode") ?? "");
            }
            else if (isInCellStyles && xml is { NodeType: XmlNodeType.Element, LocalName: "xf" })
            {
                formats.Add(CellFormat.Of(Id(), codes.GetValueOrDefault(Id())));
            }
        }

        return formats;
    }
}
