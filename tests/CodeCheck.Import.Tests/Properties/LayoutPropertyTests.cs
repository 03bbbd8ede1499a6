using System.Globalization;

namespace CodeCheck.Import.Tests;

/// <summary>A table or a record in any layout gives the clean file's values, or is refused. The samples are the same on every run.</summary>
public sealed class LayoutPropertyTests : IDisposable
{
    private const int Samples = 300;

    private static readonly string[] Keys = ["shear.x", "shear.y", "permanent_load"];

    private readonly Inbox inbox = new();
    private readonly Random random = new(1998);

    public void Dispose() => inbox.Dispose();

    [Theory]
    [InlineData("right-aligned", 1)]
    [InlineData("left-aligned", 1)]
    [InlineData("fixed-widths", 1)]
    [InlineData("transposed", 1)]
    [InlineData("stacked-by-title", 1)]
    [InlineData("stacked-by-rows", 1)]
    [InlineData("centred", 0.2)]
    [InlineData("blanks-squeezed-out", 0.2)]
    [InlineData("cell-lost", 0)]
    [InlineData("cell-added", 0)]
    [InlineData("name-lost", 0)]
    public void Table_InAnyLayout_GivesTheCleanValuesOrIsRefused(string layout, double leastShareRead) => ForMany(leastShareRead, () =>
    {
        var rows = Rows(layout);
        var (text, keys) = Written(layout, [["id", .. Keys.Select(key => key + Pick(" [kN]", "[kN]", " (kN)"))], .. rows]);
        var clean = rows.Select(row => Shown(row[0], row[1..].Select(cell => cell.Length == 0 ? (double?)null : 1000 * Parsed(cell))));
        return (text, clean, () => inbox.List("building.storeys", $"{{file: t{keys}}}")
            .Select(storey => Shown(storey.Id!, Keys.Select(key => storey.At(key) is { IsGap: false } value ? value.Number : (double?)null))));
    });

    [Theory]
    [InlineData("across", 1)]
    [InlineData("touching", 1)]
    [InlineData("components", 1)]
    [InlineData("times", 1)]
    [InlineData("value-lost", 0)]
    public void Record_InAnyLayout_GivesTheCleanValuesOrIsRefused(string layout, double leastShareRead) => ForMany(leastShareRead, () =>
    {
        var values = Enumerable.Range(0, random.Next(40, 90)).Select(_ => Printed(random.Next(-99_999, 99_999) / 1000.0, 3)).ToArray();
        var (across, lost, gap) = (random.Next(3, 9), random.Next(0, 30), Pick(" ", "\t", ";", ",", "   "));
        var (lines, keys) = layout switch
        {
            "across" => (InFields(values, across, 7), ", column: all"),
            "touching" => (InFields(values, across, 7), ", column: all, widths: 7"),
            "components" => (values.Select(value => $"1.5{gap}{value}{gap}-2.5").Prepend($"N-S{gap}E-W{gap}U-D"), ", column: E-W"),
            "times" => (values.Select((value, step) => Printed(step * 0.01, 2) + gap + value).Prepend($"Time[s]{Pick(" ", gap)}Accel[gal]"), ""),
            _ => (values.Index().Chunk(across).Select(line => string.Join(gap, line.Where(at => at.Index != lost).Select(at => at.Item))),
                ", column: all"),
        };
        var header = Pick("", "Invented earthquake of May 3, 2001.\n", "STATION : 101\nALTITUDE (m) : 20\nUNIT : gal\n", "# a comment\n\n");
        keys += layout == "touching" ? $", rows: {header.Count('\n') + 1}.." : "";
        return (header + string.Join('\n', lines), values.Select(value => Printed(Parsed(value) / 100, 6)), () =>
            inbox.Motion($"{{file: t, unit: gal, time_step: 0.01 s{keys}}}").Accelerations.Select(value => Printed(value, 6)));
    });

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void Record_OfAnyAgency_GivesTheCleanValuesOrIsRefused(bool losesALine, double leastShareRead) => ForMany(leastShareRead, () =>
    {
        // Their mean is zero, for K-NET's is taken off.
        var half = Enumerable.Range(0, random.Next(10, 40)).Select(_ => random.Next(1, 99_999) * Pick(-1, 1)).ToList();
        int[] counts = [.. half, .. half.Select(count => -count)];
        var (points, across, width) = (counts.Length, random.Next(3, 9), Pick(7, 10));
        var lines = InFields(counts.Select(count => Printed(count / 1000.0, 3)), across, width);
        var realHeader = InFields(Enumerable.Range(1, 100).Select(entry => entry == 62 ? "10.000" : "-999.000"), 10, 8);
        List<string> file = Pick<string[]>(
            [$"{points} points of accel data equally spaced at .010 sec, in cm/sec2. ({across}f{width}.3)", .. lines, "/& End of data"],
            [
                "100 Real-header values follow on 10 lines, Format= (10F8.3)", .. realHeader,
                $"{points} acceleration pts, approx 1 secs, units=cm/sec2(04), Format=({across}F{width}.3)", .. lines, "End-of-data",
            ],
            [
                "Sampling Freq(Hz) 100Hz", $"Duration Time(s)  {Printed(points / 100.0, 2)}", "Scale Factor      2(gal)/2000", "Memo.",
                .. InFields(counts.Select(count => Printed(count + 5000, 0)), across, 9),
            ]).ToList();
        file.RemoveRange(file.Count - random.Next(2, 4), losesALine ? 1 : 0);
        return (string.Join('\n', file), counts.Select(count => Printed(count / 1e5, 6)), () =>
            inbox.Motion("{file: t, time_step: 0.01 s}").Accelerations.Select(value => Printed(value, 6)));
    });

    private static IEnumerable<string> InFields(IEnumerable<string> values, int across, int width) =>
        values.Chunk(across).Select(line => string.Concat(line.Select(value => value.PadLeft(width))));

    private static string Printed(double number, int places) => (number + 0.0).ToString("F" + places, CultureInfo.InvariantCulture);

    private static double Parsed(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Shown(string id, IEnumerable<double?> values) =>
        $"{id}|{string.Join('|', values.Select(value => value is { } si ? Printed(si, 1) : ""))}";

    private static string Joined(IEnumerable<IEnumerable<string>> rows, string separator) =>
        string.Join('\n', rows.Select(row => string.Join(separator, row)));

    private void ForMany(double leastShareRead, Func<(string Text, IEnumerable<string> Clean, Func<IEnumerable<string>> Read)> sample)
    {
        var (read, refusal) = (0, "");
        for (var i = 0; i < Samples; i++)
        {
            var (text, clean, reader) = sample();
            inbox.With("t", text);
            try
            {
                var values = reader().ToList();
                Assert.True(values.SequenceEqual(clean), $"{text}\nwas read as\n{string.Join('\n', values)}");
                read++;
            }
            catch (InputException error)
            {
                refusal = $"{text}\n{error.Message}";
            }
        }

        Assert.True(read >= leastShareRead * Samples, $"Only {read} were read. The last refused:\n{refusal}");
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    // Damage that leaves another sound file is not drawn: a lone row "Level 1 5 6" that lost a cell, or a blank pushed off a row's end.
    private List<string[]> Rows(string layout)
    {
        var (count, places, isDamaged) = (Pick(1, 2, 3, 12, 70), Pick(0, 1, 2), layout is "cell-lost" or "cell-added" or "name-lost");
        var name = count == 1 && layout is "cell-lost" or "blanks-squeezed-out" ? Pick("", "L") : Pick("", "L", "Level ", "Όροφος ");
        var blanks = isDamaged ? 0 : Pick(0, 0.15, 0.4);
        string Cell() => random.NextDouble() < blanks ? "" : Printed(1 + (random.NextDouble() * Pick(8, 900, 9000)), places);
        string[] Row(int number) =>
            new[] { Cell(), Cell(), Cell() } is var cells && cells.Any(cell => cell.Length > 0) ? [name + number, .. cells] : Row(number);
        return [.. Enumerable.Range(1, count).Select(Row)];
    }

    private (string Text, string Keys) Written(string layout, List<string[]> rows)
    {
        var (separator, gap) = (Pick(",", ";", "\t", "|"), new string(' ', random.Next(2, 5)));
        var widths = Enumerable.Range(0, 4).Select(column => rows.Max(row => row[column].Length)).ToArray();
        var (spoiled, place) = (random.Next(1, rows.Count), random.Next(1, 4));
        string Padded(Func<string, int, string> pad, string between) =>
            Joined(rows.Select(row => row.Select((cell, column) => pad(cell, widths[column]))), between);
        string Spoiled(int index, Func<string[], string[]> spoil) =>
            Joined(rows.Select((row, at) => at == index ? spoil(row) : row), Pick(separator, " "));
        var stacked = $"Walls\n{Joined([["id", "length [m]"], ["W1", "2.5"]], separator)}\n\nStoreys\n{Joined(rows, separator)}\n\n"
            + $"Piers\n{Joined([["id", "b", "h"], ["P1", "1", "2"]], separator)}";
        return layout switch
        {
            "right-aligned" => (Pick("", "Storey forces\n\n") + Padded((cell, width) => cell.PadLeft(width), gap), ""),
            "left-aligned" => (Padded((cell, width) => cell.PadRight(width), gap), ""),
            "centred" => (Padded((cell, width) => cell.PadLeft((width + cell.Length) / 2).PadRight(width), gap), ""),
            "fixed-widths" => (Padded((cell, width) => cell.PadLeft(width), ""), $", widths: [{string.Join(", ", widths)}]"),
            "transposed" => (Joined(Enumerable.Range(0, 4).Select(column => rows.Select(row => row[column])), separator), ", transpose: true"),
            "stacked-by-title" => (stacked, ", table: Storeys"),
            "stacked-by-rows" => (stacked, $", rows: 6..{5 + rows.Count}"),
            "blanks-squeezed-out" => (Joined(rows.Select(row => row.Where(cell => cell.Length > 0)), Pick(" ", "  ", separator)), ""),
            "cell-lost" => (Spoiled(spoiled, row => [.. row[..place], .. row[(place + 1)..]]), ""),
            "cell-added" => (Spoiled(spoiled, row => [.. row[..place], "7", .. row[place..]]), ""),
            _ => (Spoiled(0, row => [.. row[..place], .. row[(place + 1)..]]), ""),
        };
    }
}
