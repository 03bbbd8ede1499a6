namespace CodeCheck.Import;

/// <summary>Finds the columns of a record below a header of any length and manner.</summary>
internal static class RecordTable
{
    private const int MostHeaderLines = 400;
    private const int LeastRun = 3;

    public static Table In(Grid grid)
    {
        var lines = Lines(grid).Take(MostHeaderLines).ToList();
        var first = FirstValues(lines);
        if (first <= 0)
        {
            return TableFinder.Find(grid, _ => false);
        }

        // Only the two lines above the values can be their names and units.
        var part = grid is TextGrid { ChosenBy: [] } ? new TextGrid(grid.File, new(lines[Math.Max(0, first - 2)].Line)) : grid;
        return TableFinder.From(part, lines[first].Line);
    }

    /// <summary>The longest run of lines of numbers, where others stand above it, as in a header of figures.</summary>
    public static RowRanges? LongestRun(Grid grid)
    {
        var (runs, last) = (new List<(int From, int To, int Count)>(), 0);
        foreach (var (line, values) in Lines(grid))
        {
            // The last line of a run may be short.
            var goesOn = values > 0 && last > 0 && (values == last || (values < last && runs[^1].Count >= LeastRun));
            if (goesOn)
            {
                runs[^1] = (runs[^1].From, line, runs[^1].Count + 1);
            }
            else if (values > 0)
            {
                runs.Add((line, line, 1));
            }

            last = goesOn && values < last ? 0 : values;
        }

        return runs.Count > 1 && runs.MaxBy(run => run.Count) is var longest && longest == runs[^1] && longest.Count > 2 * runs[..^1].Max(run => run.Count)
            ? new(longest.From, longest.To)
            : null;
    }

    // A stray line of figures belongs to the header, unless it is as long as the lines of values.
    private static int FirstValues(List<(int Line, int Values)> lines)
    {
        var run = Enumerable.Range(0, lines.Count).FirstOrDefault(i => lines.Skip(i).Take(LeastRun).All(line => line.Values > 0), -1);
        return run < 0 ? -1 : lines.FindIndex(line => line.Values == lines[run].Values);
    }

    // Each line that is not blank, and how many numbers it holds if it holds nothing else.
    private static IEnumerable<(int Line, int Values)> Lines(Grid grid)
    {
        if (grid is TextGrid whole)
        {
            using var text = new TextFile(grid.File);
            while (whole.Rows.Next(text, out var line))
            {
                if (line.Trim().Trim(",;").Length > 0 && !TextRowCursor.IsRule(line))
                {
                    yield return (text.Line, RecordValues.CountIn(line));
                }
            }
        }
        else
        {
            foreach (var row in grid.Head)
            {
                yield return (row.Line, row.Numbers == row.Filled.Count() ? row.Numbers : 0);
            }
        }
    }
}
