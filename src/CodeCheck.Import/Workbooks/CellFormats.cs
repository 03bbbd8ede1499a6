using System.Globalization;
using System.Xml;

namespace CodeCheck.Import;

/// <summary>The formats that change what a stored number means to whoever typed it.</summary>
internal enum CellFormat : byte
{
    Plain,
    Percent,
    Date,
}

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
                formats.Add(Of(Id(), codes.GetValueOrDefault(Id())));
            }
        }

        return formats;
    }

    public static CellFormat Of(int id, string? code)
    {
        if (code is null || code.Length > 255)
        {
            var isDate = id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);
            return isDate ? CellFormat.Date : id is 9 or 10 ? CellFormat.Percent : CellFormat.Plain;
        }

        // What is quoted, bracketed or escaped is shown as it stands, as the unit in 0.0 "m".
        for (var i = 0; i < code.Length; i++)
        {
            switch (char.ToLowerInvariant(code[i]))
            {
                case '"' or '[':
                    i = code.IndexOf(code[i] == '"' ? '"' : ']', i + 1) is >= 0 and var close ? close : code.Length;
                    break;
                case '\\' or '_' or '*':
                    i++;
                    break;
                case '%':
                    return CellFormat.Percent;
                case 'd' or 'm' or 'y' or 'h' when !code.Contains('#', StringComparison.Ordinal) && !code.Contains("0.", StringComparison.Ordinal):
                    return CellFormat.Date;
            }
        }

        return CellFormat.Plain;
    }

    /// <summary>A number as its cell shows it. A date stays a date, so that 1/5 turned into one is never read as 45000.</summary>
    public static string Show(double number, CellFormat format) => format switch
    {
        CellFormat.Percent => (number * 100).ToString("G15", CultureInfo.InvariantCulture) + " %",
        CellFormat.Date when number is >= 0 and < 2_000_000 => DateTime.FromOADate(number).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => number.ToString("R", CultureInfo.InvariantCulture),
    };
}
