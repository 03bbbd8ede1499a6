using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>
/// A CSMIP Volume 2 or a COSMOS file. One line announces each block of values, with their number, unit and width. A file
/// may hold several channels, and velocities and displacements too.
/// </summary>
internal sealed partial class ChannelRecords(SourceFile file)
{
    private const int MostHeaderLines = 150;
    private const int LongestLine = 200;
    private const int MostFullChannels = 8;

    // COSMOS counts its real header from 1. Entry 62 is this series' interval in ms, and 34 the recorder's in s.
    private const int SeriesInterval = 61;
    private const int RecorderInterval = 33;

    private readonly List<Record> channels = [];
    private readonly List<double> realHeader = [];
    private Block? open;
    private Match? channel;
    private int otherQuantityLine;
    private int points;

    /// <summary>None if the file is something else.</summary>
    public static List<Record> Read(SourceFile file)
    {
        var reader = new ChannelRecords(file);
        using var text = new TextFile(file);
        while (text.Next(out var line) && (text.Line <= MostHeaderLines || reader.HasBegun))
        {
            if (reader.open is { } block && RecordValues.Add(line, block.Width, block.Values))
            {
                RecordValues.EnsureNotTooLong(block.Values.Count, file);
            }
            else
            {
                reader.Close(text.Line);
                reader.Take(line.TrimEnd().Length <= LongestLine ? line.ToString().Replace('\u00A0', ' ') : "", text.Line);
            }
        }

        reader.Close(0);
        return reader is { channels: [], otherQuantityLine: > 0 }
            ? throw Record.OtherQuantity(new(file.Name, reader.otherQuantityLine))
            : reader.Numbered();
    }

    private bool HasBegun => open is not null || channels.Count > 0 || otherQuantityLine > 0;

    private static int Whole(Group digits) => int.TryParse(digits.ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : 0;

    [GeneratedRegex(@"^\s*(?<points>\d+) +points of (?<kind>accel|veloc|displ)\w* data equally spaced at +(?<step>[\d.]+) *sec", RegexOptions.IgnoreCase)]
    private static partial Regex CsmipBlock();

    [GeneratedRegex(@"(?:, *in|units *:) +(?<unit>[^\s,()]+?)\.?(?:[\s,()]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex CsmipUnit();

    [GeneratedRegex(@"^\s*(?<points>\d+) +(?<kind>[a-z. ]+?)(?:pts|points)\b.*units *= *(?<unit>[^\s,()]+).*format *=", RegexOptions.IgnoreCase)]
    private static partial Regex CosmosBlock();

    [GeneratedRegex(@"\( *\d*[fegi](?<width>\d+)[.)]", RegexOptions.IgnoreCase)]
    private static partial Regex Format();

    [GeneratedRegex(@"\bchan +(?<number>\d+) *: *(?<direction>[^\s(]+(?: deg)?)", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelName();

    private void Take(string line, int number)
    {
        int Width() => Whole(Format().Match(line).Groups["width"]);
        if (line.Contains("Real-header values follow", StringComparison.OrdinalIgnoreCase))
        {
            realHeader.Clear();
            open = new(realHeader, Width(), null, 0);
        }
        else if (line.Contains("equally spaced at", StringComparison.OrdinalIgnoreCase) && CsmipBlock().Match(line) is { Success: true } csmip)
        {
            var step = RecordHeader.Number(csmip.Groups["step"].Value);
            Begin("CSMIP V2", csmip, CsmipUnit().Match(line).Groups["unit"].Value, step, Width() is > 0 and var width ? width : 10, number);
        }
        else if (line.Contains("units", StringComparison.OrdinalIgnoreCase) && line.Contains('=') && CosmosBlock().Match(line) is { Success: true } cosmos)
        {
            double? Stated(int entry) => realHeader.ElementAtOrDefault(entry) is > 0 and var value ? value : null;
            Begin("COSMOS", cosmos, cosmos.Groups["unit"].Value, (Stated(SeriesInterval) / 1000) ?? Stated(RecorderInterval), Width(), number);
        }
        else if (line.Contains("chan ", StringComparison.OrdinalIgnoreCase) && ChannelName().Match(line) is { Success: true } name)
        {
            channel ??= name;
        }
    }

    private void Begin(string format, Match block, string unit, double? step, int width, int line)
    {
        var (where, name) = (new SourceLocation(file.Name, line), channel);
        channel = null;
        if (!block.Groups["kind"].Value.Contains("acc", StringComparison.OrdinalIgnoreCase))
        {
            otherQuantityLine = line;
            return;
        }

        if (Words.Same(unit, "counts"))
        {
            throw new InputException(where, new(
                "These are the recorder's raw counts. Use the corrected record, Volume 2.",
                "Πρόκειται για ανεπεξέργαστες μετρήσεις του οργάνου. Χρησιμοποιήστε τη διορθωμένη καταγραφή (Volume 2)."));
        }

        var record = new Record(file, format, [], step, unit.Length == 0 ? null : Record.Acceleration(unit, where))
        {
            Channel = $"{Whole(name?.Groups["number"] ?? Match.Empty)}: {Words.Shown(name?.Groups["direction"].Value)}".Trim(),
        };
        open = new([], width, record, Whole(block.Groups["points"]));
    }

    private void Close(int line)
    {
        if (open is { Record: { } record })
        {
            channels.Add(record with { Values = RecordValues.Announced(open.Values, open.Points, new(file.Name, line)) });
            RecordValues.EnsureNotTooLong((points += open.Points) / MostFullChannels, file);
        }

        open = null;
    }

    // Channels keep the file's own numbers, unless those do not tell them apart.
    private List<Record> Numbered() => channels.Select(record => record.Channel!.Split(':')[0]).Append("0").Distinct().Count() > channels.Count
        ? channels
        : [.. channels.Select((record, index) => record with { Channel = $"{index + 1}:{record.Channel!.Split(':', 2)[1]}" })];

    private sealed record Block(List<double> Values, int Width, Record? Record, int Points);
}
