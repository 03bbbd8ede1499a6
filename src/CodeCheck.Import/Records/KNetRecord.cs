using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A K-NET or KiK-net file: seventeen lines of header, then the recorder's counts.</summary>
internal static class KNetRecord
{
    private const int HeaderLines = 17;

    /// <summary>Null if the file is something else.</summary>
    public static Record? Read(SourceFile file)
    {
        var lines = TextFile.FirstLines(file, 2 * HeaderLines);
        (string Text, SourceLocation Where)? Entry(string label) =>
            lines.FindIndex(line => line.TrimStart().StartsWith(label, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
                ? (lines[index].TrimStart()[label.Length..].Trim(), new(file.Name, index + 1))
                : null;

        if ((Entry("Sampling Freq(Hz)"), Entry("Scale Factor")) is not ({ } rate, { } scale))
        {
            return null;
        }

        // As 2000(gal)/8388608.
        var parts = scale.Text.Split(['(', ')'], StringSplitOptions.TrimEntries) is [var range, var name, ['/', .. var counts]]
            ? (Range: range, Unit: name, Counts: counts)
            : throw Unreadable(scale.Where);
        var unit = Record.Acceleration(parts.Unit, scale.Where);
        var (frequency, factor) = (Positive(rate), Positive((parts.Range, scale.Where)) / Positive((parts.Counts, scale.Where)));
        var points = Math.Round(frequency * Positive(Entry("Duration Time(s)") ?? ("", file.Whole)));
        var (read, end) = RecordValues.From(file, (Entry("Memo")?.Where.Line ?? throw Unreadable(file.Whole)) + 1);
        var values = RecordValues.Announced(read, points, end);

        // The counts hold the sensor's offset, which the network too takes out of the peak that it states.
        var mean = values.Average();
        var offset = new Quantity(mean * factor * unit.Factor, unit).ToText();
        return new(file, "K-NET", Array.ConvertAll(values, value => (value - mean) * factor), 1 / frequency, unit)
        {
            Notices = [new(scale.Where, new(
                $"The counts were scaled as this line states, and their mean, {offset.En}, was taken off.",
                $"Οι μετρήσεις πολλαπλασιάστηκαν όπως ορίζει αυτή η γραμμή και αφαιρέθηκε η μέση τιμή τους, {offset.El}."))],
        };
    }

    private static double Positive((string Text, SourceLocation Where) entry) =>
        RecordHeader.Number(entry.Text) is > 0 and var number ? number : throw Unreadable(entry.Where);

    private static InputException Unreadable(SourceLocation where) => new(where, new(
        "This K-NET header is damaged: it must give the sampling frequency, the duration and the scale factor, and end with 'Memo.'.",
        "Η επικεφαλίδα K-NET είναι κατεστραμμένη: πρέπει να δίνει συχνότητα δειγματοληψίας, διάρκεια και συντελεστή κλίμακας και να λήγει με «Memo.»."));
}
