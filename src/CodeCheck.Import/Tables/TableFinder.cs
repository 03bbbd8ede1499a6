using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Finds a table's heading and units below whatever titles and notes stand above them.</summary>
internal static class TableFinder
{
    private const string TitleMark = "TABLE:";

    public static bool IsTitle(ReadOnlySpan<char> cell) => cell.StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase);

    public static string? TitleOf(Grid grid) => TitleRow(grid) is { } row ? TitleIn(row, grid) : null;

    public static string TitleIn(GridRow row, Grid grid) =>
        string.Join(' ', row.Filled.Take(grid.Separator == ' ' ? 20 : 1))[TitleMark.Length..].Trim(' ', '"');

    /// <param name="isKnown">Tells the names that the caller looks for. The row with most of them is the heading.</param>
    public static Table Find(Grid grid, Func<string, bool> isKnown)
    {
        var titleLine = TitleRow(grid)?.Line ?? 0;
        var rows = grid.Head.Where(row => row.Line > titleLine).Select(row => WithoutCommentMark(grid, row)).ToList();
        if (rows.Count == 0)
        {
            throw new InputException(grid.Place(), new("There is no table here.", "Εδώ δεν υπάρχει πίνακας."));
        }

        var first = FirstValues(grid, rows);
        while (first > 0 && grid.Separator != ' ' && IsSibling(rows[first - 1], rows[first]) && !rows[first - 1].Filled.Any(isKnown))
        {
            first--;
        }

        PartHeadingAnew(grid, rows, first, isKnown);

        // Under a program's title comes its heading, unless somebody has put a row of their own between them.
        var named = HeadingByNames(rows, isKnown);
        var isPushedDown = named is > 0 and <= 2 && rows[named.Value].Filled.Count(isKnown) >= 3;
        var heading = titleLine > 0 && rows[0].Filled.Count() > 1 && !isPushedDown ? 0 : named ?? HeadingByShape(grid, rows, first);
        return heading is { } index ? TableColumns.Named(grid, rows[index..]) : TableColumns.Numbered(grid, rows[first..]);
    }

    /// <summary>The table whose values start at a known line, with the heading above them if there is one.</summary>
    public static Table From(Grid grid, int line)
    {
        var rows = grid.Head.Select(row => WithoutCommentMark(grid, row)).ToList();
        var first = rows.FindIndex(row => row.Line >= line);
        PartHeadingAnew(grid, rows, first, _ => false);
        return first < 0 ? Find(grid, _ => false)
            : HeadingByShape(grid, rows, first) is { } heading ? TableColumns.Named(grid, rows[heading..])
            : TableColumns.Numbered(grid, rows[first..]);
    }

    /// <summary>Parts <c>drift.x [mm]</c> or <c>Height (m)</c> into a name and a unit.</summary>
    public static (string Name, string? Unit) Split(string heading)
    {
        var open = heading is [.., ']'] ? heading.LastIndexOf('[') : heading is [.., ')'] ? heading.LastIndexOf('(') : -1;
        var unit = open < 0 ? "" : heading[(open + 1)..^1].Trim();
        return open > 0 && (heading[open] == '[' || UnitsRow.IsUnit(unit))
            ? (heading[..open].Trim(), unit.Length > 0 ? unit : null)
            : (heading, null);
    }

    private static GridRow? TitleRow(Grid grid) => grid.Head.Take(10).FirstOrDefault(row => IsTitle(row.Filled.First()));

    private static GridRow WithoutCommentMark(Grid grid, GridRow row) => row.Cells switch
    {
        ["#", _, ..] when grid.Separator == ' ' => row with { Cells = row.Cells[1..], Extents = row.Extents?[1..] },
        [['#', _, ..] first, _, ..] => row with { Cells = [first[1..].Trim(), .. row.Cells[1..]] },
        _ => row,
    };

    private static int? HeadingByNames(List<GridRow> rows, Func<string, bool> isKnown)
    {
        var (best, most) = (-1, 0);
        for (var i = 0; i < rows.Count && !(best >= 0 && most > 1 && IsData(rows[i])); i++)
        {
            // A template has labels straight above its keys, and in English the two may read the same.
            var known = rows[i].Filled.Count(cell => isKnown(Split(cell).Name));
            (best, most) = known > most || (known == most && known > 0 && i == best + 1) ? (i, known) : (best, most);
        }

        return best >= 0 ? best : null;
    }

    // -1 if there is none. Among spaces, a title with a number in it falls into cells as a row of values does.
    private static int FirstValues(Grid grid, List<GridRow> rows)
    {
        bool StandsAlone(GridRow row) => row.Filled.Count() > 1 && (grid.Separator != ' ' || 2 * row.Numbers > row.Cells.Length);
        bool IsValues(int i) => IsData(rows[i]) && !(grid.Separator == ' ' && rows[i].Cells.Any(cell => cell is [.., ':' or '=']));
        return Enumerable.Range(0, rows.Count).FirstOrDefault(i => IsValues(i) && (i + 1 == rows.Count || IsValues(i + 1) || StandsAlone(rows[i])), -1);
    }

    // L1 above L2 is a row of the table, not its heading or its title, though it may lack its numbers.
    private static bool IsSibling(GridRow above, GridRow row)
    {
        static string Stem(string name) => name.AsSpan().TrimEnd("0123456789").ToString();
        return above.Line == row.Line - 1 && Stem(row[0]) is [var start, ..] stem && char.IsLetter(start)
            && stem != row[0] && stem != above[0] && stem == Stem(above[0]);
    }

    // A heading may have spaces where its rows have tabs. A unit or a known name tells it from a title.
    private static void PartHeadingAnew(Grid grid, List<GridRow> rows, int first, Func<string, bool> isKnown)
    {
        bool IsTelling(string name) => isKnown(Split(name).Name) || Split(name).Unit is not null || UnitsRow.IsUnit(name.Trim('[', ']', '(', ')'));
        for (var i = first - 1; grid.Separator is not ('\0' or ' ') && i >= Math.Max(0, first - 2) && rows[first].Cells.Length > 1; i--)
        {
            var isAboveUnits = i < first - 1 && UnitsRow.Is(rows[i + 1], rows[first]);
            if (rows[i] is { Cells: [var text], Width: 1 } && (i == first - 1 || isAboveUnits)
                && HeadingText.Parts(text, rows[first].Cells.Length) is { } names && (isAboveUnits || names.Any(IsTelling)))
            {
                rows[i] = new(rows[i].Line, names, names.Length);
            }
        }
    }

    // Null if the values have no heading.
    private static int? HeadingByShape(Grid grid, List<GridRow> rows, int first)
    {
        if (first < 0)
        {
            return rows.IndexOf(rows.MaxBy(row => row.Filled.Count())!);
        }

        // Under a line of one cell, a name such as N-S alone would pass for a row of units.
        var hasUnits = first > 1 && UnitsRow.Is(rows[first - 1], rows[first - 2])
            && (rows[first - 2].Filled.Count() > 1 || UnitsRow.Is(rows[first - 1], rows[first]));
        var above = hasUnits ? first - 2 : first - 1;
        var names = above < 0 || HeadingText.StatesValue(rows[above]) ? 0 : rows[above].Filled.Count();
        var fits = grid.Separator == ' ' ? names > 0 && Listing.Of(rows[above], rows[first..]).Fits : names > 1 || names == rows[first].Filled.Count();
        if (!fits && names > 0 && rows.Skip(first).FirstOrDefault(row => Listing.HasSpacedThousands(rows[above], row)) is { } spaced)
        {
            throw new InputException(grid.Place(spaced.Line), RowNotices.SpacedThousands);
        }

        return fits ? above : null;
    }

    private static bool IsData(GridRow row) => row.Numbers is > 0 and var numbers && 3 * numbers >= row.Filled.Count();
}
