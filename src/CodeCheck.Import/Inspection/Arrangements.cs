using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Proposes the <c>rows</c>, <c>widths</c> and <c>transpose</c> with which a grid reads as tables.</summary>
internal static class Arrangements
{
    /// <summary>The tables that stand under each other; or the whole grid.</summary>
    public static IEnumerable<(Grid Grid, string? Title)> Parts(Grid grid)
    {
        // A template's sheet has sections, and below an export people work out figures of their own.
        var isOne = grid.Head.Take(5).Any(row => row.Filled.First().StartsWith(SheetLayout.ListMark, StringComparison.OrdinalIgnoreCase))
            || grid.Head.Take(10).Any(row => row.Cells.Any(cell => cell == SheetLayout.Key.En || cell == SheetLayout.Key.El));
        var stacked = isOne ? [] : StackedTables.In(grid);

        // A title with a date in it looks like a table of one row.
        if (stacked is [{ Title: null } first, _, ..] && grid.Within(first.Rows).Head.Skip(1).All(row => Listing.IsProse(row, row.Cells.Length)))
        {
            stacked.RemoveAt(0);
        }

        return stacked.Count < 2 || (stacked[1..].TrueForAll(table => table.Title is null) && ReadsAsOne(grid))
            ? [(grid, null)]
            : stacked.Select(table => (Grid: grid.Within(table.Rows), table.Title)).Where(part => part.Grid.Head.Count > 1);
    }

    public static Grid LaidOut(Grid grid, bool mayTranspose) =>
        grid is TextGrid { Separator: ' ' } text && Widths(text.FirstLines()) is { } widths ? new FixedWidthGrid(text, widths)
        : mayTranspose && TransposedGrid.Suits(grid) ? new TransposedGrid(grid)
        : grid;

    private static bool ReadsAsOne(Grid grid) => new List<Problem>().Collect(() =>
    {
        var table = TableFinder.Find(grid, Export.IsColumnName);
        using var rows = new DataRows(table, [], isExport: Export.Recognise(table) is not null) { IsOneSeries = true };
        while (rows.Next())
        {
        }
    });

    // Where values touch with no minus between them, each field ends a fixed number of places after its point.
    private static int[]? Widths(List<string> lines)
    {
        bool IsFigures(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
            && (WrittenNumber.IsQuantity(words[^1]) || Separators.AreTouching(words[^1])) && line.Contains('.');
        var touching = lines.Find(line => line.Split([' ', '-', '+']).Any(part => part.Count('.') > 1 && Separators.AreTouching(part)));
        if (touching is null || !IsFigures(touching))
        {
            return null;
        }

        var point = touching.IndexOf('.');
        var figures = lines.FindAll(line => IsFigures(line) && line.IndexOf('.') == point);
        var points = figures.SelectMany(line => Enumerable.Range(0, line.Length).Where(at => line[at] == '.')).Distinct().Order().ToList();
        var places = touching.TrimEnd().Length - touching.LastIndexOf('.');
        var ends = points.Select(at => at + (figures.Min(line => PlacesAfter(line, at)) ?? places));
        var labels = Enumerable.Range(1, Math.Max(0, point - 1))
            .Where(at => figures.TrueForAll(line => line[at] == ' ') && figures.Exists(line => line[at - 1] != ' '));
        var edges = labels.Concat(ends).Prepend(0).ToList();
        var widths = edges.Zip(edges.Skip(1), (start, end) => end - start).ToArray();
        return widths.Any(width => width <= 0) ? null : widths.Distinct().Count() == 1 ? widths[..1] : widths;
    }

    // The point and what follows it; null if the next value touches this one, and hides its end.
    private static int? PlacesAfter(string line, int point)
    {
        if (point >= line.Length || line[point] != '.')
        {
            return null;
        }

        var end = point + 1;
        while (end < line.Length && (char.IsAsciiDigit(line[end]) || line[end] is 'E' or 'e' || (line[end] is '+' or '-' && line[end - 1] is 'E' or 'e')))
        {
            end++;
        }

        return end < line.Length && line[end] == '.' ? null : end - point;
    }
}
