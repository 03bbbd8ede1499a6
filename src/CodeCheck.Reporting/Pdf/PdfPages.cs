using System.Text;
using System.Text.RegularExpressions;

namespace CodeCheck.Reporting;

/// <summary>Reads from a browser's PDF the page on which each anchor fell. Browsers write these tables uncompressed.</summary>
internal static partial class PdfPages
{
    public static bool IsWhole(string path)
    {
        try
        {
            using var file = File.Exists(path) ? Open(path) : Stream.Null;
            var (length, end) = (file.Length, new byte[32]);
            file.Position = Math.Max(0, length - end.Length);
            file.ReadAtLeast(end, end.Length, throwOnEndOfStream: false);
            return end.AsSpan().IndexOf("%%EOF"u8) >= 0;
        }
        catch (IOException)
        {
            // The browser keeps it to itself while it writes.
            return false;
        }
    }

    public static byte[] Read(string path)
    {
        using var file = Open(path);
        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Empty if the file is laid out in another way; the contents then have links and no page numbers.</summary>
    public static Dictionary<string, int> OfAnchors(byte[] pdf)
    {
        var text = Encoding.Latin1.GetString(pdf);
        var kids = new Dictionary<string, string[]>(StringComparer.Ordinal);
        foreach (Match node in PageTreeNode().Matches(text))
        {
            kids[node.Groups[1].Value] = [.. node.Groups[2].Captures.Select(kid => kid.Value)];
        }

        IEnumerable<string> Leaves(string node) => kids.TryGetValue(node, out var children) ? children.SelectMany(Leaves) : [node];

        var pages = kids.Keys.Except(kids.Values.SelectMany(children => children)).Take(1).SelectMany(Leaves)
            .Select((page, i) => (page, Number: i + 1)).ToDictionary(StringComparer.Ordinal);
        var anchors = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (Match destination in Destination().Matches(text))
        {
            if (pages.TryGetValue(destination.Groups[2].Value, out var number))
            {
                anchors[destination.Groups[1].Value] = number;
            }
        }

        return anchors;
    }

    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    [GeneratedRegex(@"\n(\d+) 0 obj\s*<</Type /Pages\s[^\[]{0,80}/Kids \[(?:(\d+) 0 R\s*)+\]")]
    private static partial Regex PageTreeNode();

    [GeneratedRegex(@"/([\w.-]+) \[(\d+) 0 R /XYZ")]
    private static partial Regex Destination();
}
