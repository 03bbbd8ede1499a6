using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What the lines above a record's values state, in the PEER, ESM (and AFAD) or old ITACA manner.</summary>
internal sealed class RecordHeader
{
    private const int MostLines = 150;

    private readonly SourceFile file;
    private (string Text, int Line)? unit;
    private int otherQuantityLine;

    private RecordHeader(SourceFile file) => this.file = file;

    public string Format { get; private set; } = "";

    public double? Points { get; private set; }

    public double? TimeStep { get; private set; }

    public int FirstValueLine { get; private set; } = int.MaxValue;

    public Unit? Unit => otherQuantityLine > 0
        ? throw Record.OtherQuantity(new(file.Name, otherQuantityLine))
        : unit is var (text, line) ? Record.Acceleration(text, new(file.Name, line)) : null;

    /// <summary>Null if the file has no such header.</summary>
    public static RecordHeader? Read(SourceFile file)
    {
        var header = new RecordHeader(file);
        using var text = new TextFile(file);
        while (text.Line < MostLines && text.Next(out var line))
        {
            if (header is { Points: not null, TimeStep: not null } && RecordValues.AreIn(line))
            {
                header.FirstValueLine = text.Line;
                break;
            }

            header.Take(line.Trim().ToString(), text.Line);
        }

        return header is { Points: not null, TimeStep: not null } ? header : null;
    }

    public static double? Number(string text) =>
        WrittenNumber.Read(text.TrimStart(' ', '\t', '=', ':').Split(' ', '\t')[0].TrimEnd(',', ';').Replace(',', '.'), DecimalMarks.Point, out var number, out _) == NumberReading.Read ? number : null;

    private static string? After(string line, string mark) => line.IndexOf(mark, StringComparison.OrdinalIgnoreCase) is >= 0 and var at ? line[(at + mark.Length)..] : null;

    private void Take(string line, int number)
    {
        var (key, value) = line.Split(':', 2, StringSplitOptions.TrimEntries) is [var before, var after] ? (Words.Fold(before), after) : ("", "");
        switch (key)
        {
            case "SAMPLINGINTERVALS" or "TIMEINCREMENT(S)":
                (TimeStep, Format) = (Number(value), key[0] == 'S' ? "ESM" : "ITACA");
                return;
            case "NDATA" or "NUMBEROFDATA":
                Points = Number(value);
                return;
            case "UNITS" when value.Length > 0:
                unit = (value, number);
                return;
            case "DATATYPE" when Words.Fold(value) is var type && (type.Contains("SPECTR", StringComparison.Ordinal) || type is ['V' or 'D', ..]):
                otherQuantityLine = number;
                return;
        }

        if (After(line, "NPTS") is { } points && After(points, "DT") is { } step)
        {
            // Older PEER files put the two numbers first: "3930 0.0100 NPTS, DT".
            var first = line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
            (Points, TimeStep, Format) = Number(points.Split(',', ';')[0]) is { } count ? (count, Number(step), "PEER") : (Number(first[0]), first.Length > 1 ? Number(first[1]) : null, "PEER");
        }

        var stated = After(line, "units of ") ?? After(line, "units are ") ?? After(line, "time series in ") ?? (key.StartsWith("PGA(", StringComparison.Ordinal) ? After(line, "(") : null);
        if (stated?.Split([' ', '\t', ',', ';', '(', ')'], StringSplitOptions.RemoveEmptyEntries) is [var word, ..] && WrittenUnit.Readings(word.TrimEnd('.')).Any())
        {
            unit = (word.TrimEnd('.'), number);
        }
    }
}
