namespace CodeCheck.Import;

/// <summary>One of the tables that stand under each other in a sheet or a file.</summary>
/// <param name="Title">The line above its heading, if there is one.</param>
internal sealed record StackedTable(string? Title, int FirstLine, int LastLine = 0)
{
    public RowRanges Rows => new(FirstLine, LastLine);
}

/// <summary>Finds where each table of a grid starts: at a program's title, or at a heading that stands apart from the values above.</summary>
internal static class StackedTables
{
    private const int MostTables = 2000;
    private const int MostLinesAbove = 8;

    public static List<StackedTable> In(Grid grid)
    {
        var isTitled = TableFinder.TitleOf(grid) is not null;
        var (tables, words) = (new List<StackedTable>(), new List<GridRow>());
        var (lastFilled, lastValues) = (0, 0);

        // A table takes the rows of words below its values too, for they may be its own.
        void End(int line) => tables[^1] = tables[^1] with { LastLine = line };
        using var row = grid.Open();
        while (row.Next())
        {
            if (FirstFilled(row) is not (>= 0 and var first))
            {
                continue;
            }

            var isValues = !isTitled && IsValues(row, first, grid.Separator == ' ');
            var start = isTitled ? TableFinder.IsTitle(row[first]) ? new(TableFinder.TitleIn(row.Copy(), grid), row.Line) : null
                : isValues && (words.Count > 0 || tables.Count == 0) ? Start(grid, words, lastValues, row)
                : null;
            if (start is not null)
            {
                if (tables.Count > 0)
                {
                    End(isTitled ? lastFilled : LastOwn(words, lastValues, start));
                }

                tables.Add(tables.Count < MostTables ? start : throw Limits.Passed(grid.Place(), MostTables, new("tables", "πίνακες")));
            }

            (lastFilled, lastValues) = (row.Line, isValues ? row.Line : lastValues);
            words.RemoveRange(0, isValues ? words.Count : words.Count / MostLinesAbove);
            if (!isValues && !isTitled)
            {
                words.Add(row.Copy());
            }
        }

        if (tables.Count > 0)
        {
            End(lastFilled);
        }

        return tables;
    }

    // Null if the words are only a note within a table.
    private static StackedTable? Start(Grid grid, List<GridRow> words, int lastValues, RowCursor values)
    {
        if (words.Count == 0)
        {
            return new(null, values.Line);
        }

        var heading = words.Count > 1 && UnitsRow.Is(words[^1], words[^2]) ? words.Count - 2 : words.Count - 1;
        var isApart = words[0].Line > lastValues + 1 || words[^1].Line - words[0].Line >= words.Count;
        if (words[heading].Filled.Count() == 1)
        {
            // A title alone starts a table only where there is nothing but numbers.
            return lastValues == 0 ? new(Title(words[heading]), values.Copy().Filled.Count() == 1 ? words[heading].Line : values.Line)
                : isApart && grid.Head.TakeWhile(row => row.Numbers == 0).All(row => row.Filled.Count() == 1) ? new(Title(words[heading]), values.Line)
                : null;
        }

        var above = heading > 0 && (grid.Separator == ' ' || words[heading - 1].Filled.Count() == 1) ? words[heading - 1] : null;
        return lastValues == 0 || isApart || above is not null ? new(above is null ? null : Title(above), words[heading].Line) : null;
    }

    // The rows of words that follow the values without a gap, short of the next table's title.
    private static int LastOwn(List<GridRow> words, int lastValues, StackedTable next) => words
        .Where(row => row.Line < next.FirstLine).SkipLast(next.Title is null ? 0 : 1)
        .Aggregate(lastValues, (last, row) => row.Line == last + 1 ? row.Line : last);

    private static string Title(GridRow row) => string.Join(' ', row.Filled).Trim('#', '*', '=', '-', ':', ' ');

    private static int FirstFilled(RowCursor row)
    {
        var first = 0;
        while (first < row.Count && row[first].IsEmpty)
        {
            first++;
        }

        return first < row.Count ? first : -1;
    }

    // Among spaces, "Load case 2" has a number too.
    private static bool IsValues(RowCursor row, int first, bool isSpaced)
    {
        var numbers = 0;
        for (var i = first; i < row.Count; i++)
        {
            if (RowKinds.StartsAsNumber(row[i]) && WrittenNumber.IsQuantity(row[i]) && (!isSpaced || ++numbers > 1 || row.Count == 1))
            {
                return true;
            }
        }

        return numbers == 1 && row.Count is 2 or 3 && row[row.Count - 1].ContainsAny('.', ',') && !row[row.Count - 2].EndsWith(':');
    }
}
