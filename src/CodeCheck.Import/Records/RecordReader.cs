using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads a ground-motion record, with a header that it knows or as plain columns.</summary>
internal static class RecordReader
{
    /// <param name="grid">The table to read if the file has no such header.</param>
    public static Record Read(SourceFile file, FileRequest request, Func<Grid> grid)
    {
        var isArranged = (request["rows"] ?? request["widths"] ?? request["transpose"]) is not null;
        if (isArranged || WithHeader(file) is not [_, ..] channels)
        {
            return RecordColumns.Read(RecordTable.In(grid()), request);
        }

        request.Refuse("table");
        return Channel(channels, request);
    }

    /// <summary>Each channel of accelerations; none if the file has no header that gives their time step and length.</summary>
    public static IReadOnlyList<Record> WithHeader(SourceFile file)
    {
        if (file.IsWorkbook)
        {
            return [];
        }

        if (RecordHeader.Read(file) is { } header)
        {
            var (unit, (values, end)) = (header.Unit, RecordValues.From(file, header.FirstValueLine));
            return [new(file, header.Format, RecordValues.Announced(values, header.Points!.Value, end), header.TimeStep, unit)];
        }

        return KNetRecord.Read(file) is { } record ? [record] : ChannelRecords.Read(file);
    }

    /// <summary>The channel that <c>column:</c> names by its number or its direction.</summary>
    public static Record Channel(IReadOnlyList<Record> channels, FileRequest request)
    {
        var asked = request.Word("column");
        if (channels is [var only] && asked?.Text is null or RecordColumns.AllColumns)
        {
            return only;
        }

        if (channels[0].Channel is null)
        {
            request.Refuse("column");
        }

        // A channel's name is its number, a colon and its direction.
        string[] WordsOf(Record channel) => channel.Channel!.Split([':', ' '], StringSplitOptions.RemoveEmptyEntries);
        Text Told(Record channel) => new($"Channel {channel.Channel} was read.", $"Διαβάστηκε το κανάλι {channel.Channel}.");
        List<Record> Named(Func<string[], string> part) =>
            [.. channels.Where(channel => Words.Same(part(WordsOf(channel)), asked?.Text ?? "?"))];
        var found = new[] { Named(words => words[0]), Named(words => string.Concat(words[1..])), Named(words => words.ElementAtOrDefault(1) ?? "") };
        var (file, names) = (channels[0].File, string.Join("; ", channels.Take(30).Select(channel => channel.Channel)));
        return found.FirstOrDefault(same => same.Count > 0) is [var chosen]
            ? chosen with { Notices = [.. chosen.Notices, new(file.Whole, Told(chosen))] }
            : throw new InputException(asked?.Where ?? request.Where, new(
                $"Choose one channel of '{Words.Shown(file.Name)}' by its number, with 'column:'. It has {names}.",
                $"Επιλέξτε ένα κανάλι του «{Words.Shown(file.Name)}» με τον αριθμό του, με το «column:». Περιέχει τα {names}."));
    }
}
