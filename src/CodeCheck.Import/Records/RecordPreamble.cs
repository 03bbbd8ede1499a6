using System.Text.RegularExpressions;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What the free lines above a record's columns plainly state, as <c>UNIT : gal</c> or <c>dt = 0.01 s</c>.</summary>
internal static partial class RecordPreamble
{
    private const int MostLines = 100;
    private const int LongestLine = 200;

    /// <summary>What several lines state differently is not stated.</summary>
    public static (Unit? Unit, double? TimeStep) Of(Table table)
    {
        var lines = Lines(table).Where(line => line.Length <= LongestLine).ToList();
        var named = lines.Where(line => !Scaled().IsMatch(line)).SelectMany(line => UnitLine().Matches(line))
            .Select(match => match.Groups["unit"].Value.TrimEnd('.'));
        var units = named.Select(unit => WrittenUnit.For(unit, Units.Of("g"))).OfType<Unit>().DistinctBy(unit => unit.Factor).ToList();
        var steps = lines.SelectMany(line => StepLine().Matches(line)).Select(Seconds).OfType<double>().Distinct().ToList();

        // The rate may be the instrument's, before the record was resampled, so a stated step prevails.
        var rates = lines.SelectMany(line => RateLine().Matches(line)).Select(match => RecordHeader.Number(match.Groups["rate"].Value));
        steps = steps is [] ? [.. rates.Where(rate => rate > 0).Select(rate => 1 / rate).OfType<double>().Distinct()] : steps;
        if (units is [] && named.FirstOrDefault(unit => WrittenUnit.For(unit, Units.Of("m/s")) is not null) is { } velocity)
        {
            Record.Acceleration(velocity, table.Grid.Place());
        }

        return (units is [var unit] ? unit : null, steps is [var step] ? step : null);
    }

    /// <summary>What the report says of a line of bare numbers that was taken for a header, since they may be values.</summary>
    public static List<Problem> Figures(Table table)
    {
        var isChosen = table.Grid.ChosenBy.Any(key => !key.StartsWith("widths", StringComparison.Ordinal));
        var above = Math.Min(10 * MostLines, table.FirstLine - 1);
        var lines = isChosen || table.Grid.Sheet is not null ? [] : TextFile.FirstLines(table.Grid.File, above);
        var last = lines.FindLastIndex(line => RecordValues.CountIn(line) > 0);
        return last < 0 ? [] : [new(table.Grid.Place(last + 1), new(
            $"The numbers down to this line were taken for a header. The record was read from line {table.FirstLine}.",
            $"Οι αριθμοί έως αυτή τη γραμμή θεωρήθηκαν επικεφαλίδα. Η καταγραφή διαβάστηκε από τη γραμμή {table.FirstLine}."))];
    }

    /// <summary>What the report says if the header announces another number of values than were read.</summary>
    public static List<Problem> OtherCount(Table table, int count)
    {
        var stated = Lines(table).Where(line => line.Length <= LongestLine).SelectMany(line => CountLine().Matches(line))
            .Select(match => match.Groups["count"].Value).ToList();
        return stated is [] || stated.Exists(text => RecordHeader.Number(text) == count) ? [] : [new(table.Grid.Place(), new(
            $"The header announces {stated[^1]} values, but {count} were read. Check that the record is whole, and only one.",
            $"Η επικεφαλίδα δηλώνει {stated[^1]} τιμές, αλλά διαβάστηκαν {count}. Ελέγξτε ότι η καταγραφή είναι πλήρης και μόνο μία."))];
    }

    // After 'rows:' the lines above may be another channel's, but they are the same file's.
    private static IEnumerable<string> Lines(Table table) => table.Grid.Sheet is null
        ? TextFile.FirstLines(table.Grid.File, Math.Min(MostLines, table.FirstLine - 1))
        : table.Grid.Head.Where(row => row.Line < table.FirstLine).Select(row => string.Join(' ', row.Filled));

    // A step with no unit is taken only where it can be nothing but seconds.
    private static double? Seconds(Match match) => (RecordHeader.Number(match.Groups["step"].Value), match.Groups["unit"].Value.ToUpperInvariant()) switch
    {
        ( > 0 and var step, "MS" or "MSEC") => step / 1000,
        ( > 0 and var step, "S" or "SEC" or "SECS" or "SECONDS") => step,
        ( > 0 and <= 0.1 and var step, "") => step,
        _ => null,
    };

    [GeneratedRegex(
        @"^[\s#%!*]*(?:(?:data |acc\w* )?units?|μονάδ\w+)[\s:=,;]+(?:of |are )?[\[(]?(?<unit>[^\s,;()\[\]]+)"
        + @"|(?<!(?:peak|max|pga|rms).*)\b(?:acc\w*\.?|επιτάχυνση)(?: data| values)?(?: *[\[(]| +in +(?:units of +)?)(?<unit>[^\s,;()\[\]]+)",
        RegexOptions.IgnoreCase)]
    private static partial Regex UnitLine();

    [GeneratedRegex(
        @"\b(?:sampling[ _]interval|time[ _]?step|time[ _]interval|dt|χρονικό βήμα) *(?:[\[(](?<unit>\w+)[\])])?[\s:=,;]+"
        + @"(?<step>\d*[.,]?\d+(?:e[-+]?\d+)?)(?![\d/.]) *(?<unit>m?s(?:ec(?:s|onds)?)?\b)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex StepLine();

    [GeneratedRegex(
        @"^[\s#%!*]*(?:sampl\w+[ _](?:rate|freq\w*)|συχνότητα δειγματοληψίας)[\s:=,;]+(?<rate>\d+(?:[.,]\d{1,2})?) *(?:hz|sps)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex RateLine();

    [GeneratedRegex(
        @"\b(?:npts|ndata|(?:number|no\.?) of (?:data points|data|points|samples|values)|(?:αριθμός|πλήθος) (?:σημείων|τιμών))"
        + @"[\s:=,;]+(?<count>[0-9]{1,9})(?![0-9]|[., ][0-9]{3}\b| *(?:per|/|ανά))",
        RegexOptions.IgnoreCase)]
    private static partial Regex CountLine();

    [GeneratedRegex(@"[\w²)\]] +[x×*/] *10+\b", RegexOptions.IgnoreCase)]
    private static partial Regex Scaled();
}
