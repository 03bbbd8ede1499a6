using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Tells a table's values from the totals, notes and headings among them, by what its first rows hold.</summary>
internal sealed class RowKinds
{
    private static readonly string[] Totals =
    [
        "total", "totals", "sum", "subtotal", "grand total", "σύνολο", "σύνολα", "συνολο", "συνολα", "άθροισμα", "αθροισμα",
        "γενικό σύνολο", "γενικο συνολο", "μερικό σύνολο", "μερικο συνολο",
    ];

    private readonly Table table;
    private readonly RowCursor row;
    private readonly bool isExport;
    private readonly int[] columns;
    private readonly int[] numeric;
    private readonly int[] naming;

    public RowKinds(Table table, RowCursor row, bool isExport)
    {
        (this.table, this.row, this.isExport) = (table, row, isExport);
        columns = [.. table.Columns.Select(column => column.Index)];
        var own = table.Columns.Where(column => !column.IsBeside).Select(column => column.Index).ToList();
        var sample = table.Sample.Where(first => !first.IsRagged).Take(8).ToList();
        var values = sample.TakeWhile((first, index) => index == 0 || first.Numbers > 0).ToList();
        bool IsNumeric(int index, List<GridRow> rows) =>
            2 * rows.Count(first => WrittenNumber.IsQuantity(first[index])) > rows.Count(first => first[index].Length > 0);
        numeric = [.. own.Where(index => IsNumeric(index, sample) || IsNumeric(index, values))];
        naming = [.. own.Skip(1).Except(numeric).Where(index => sample.Count > 0 && sample.Take(3).All(first => first[index].Length > 0))];
    }

    public static bool StartsAsNumber(ReadOnlySpan<char> cell) => cell is [(>= '0' and <= '9') or '-' or '+' or '.' or ',' or '−', ..];

    public static bool IsTotal(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > 14 || text[0] is not ('T' or 't' or 'S' or 's' or 'G' or 'g' or > '\u007F'))
        {
            return false;
        }

        foreach (var word in Totals)
        {
            if (text.TrimEnd(':').Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>-1 for a blank row.</summary>
    public int FirstFilled()
    {
        foreach (var column in columns)
        {
            if (!row[column].IsEmpty)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>Printed tables repeat their heading and their units on each page.</summary>
    public bool Repeats(GridRow? earlier, int first)
    {
        if (earlier is null || StartsAsNumber(row[first]) || !earlier[first].AsSpan().StartsWith(row[first]))
        {
            return false;
        }

        return table.Grid.Separator == ' '
            ? Words.Same(string.Concat(row.Copy().Cells), string.Concat(earlier.Cells))
            : table.Columns.All(column => column.IsBeside || row[column.Index].SequenceEqual(earlier[column.Index]));
    }

    /// <summary>Words stand where the table has its numbers.</summary>
    public bool IsHeading(int first)
    {
        var words = 0;
        foreach (var column in numeric)
        {
            if (StartsAsNumber(row[column]))
            {
                return false;
            }

            words += row[column] is [not ('#' or '–' or '—' or '='), ..] && !row[column].Contains(':') ? 1 : 0;
        }

        return words > 0 && 2 * words >= numeric.Length && Filled() > 1 && row[first][0] is not ('#' or '*') && !row[first].Contains(':');
    }

    /// <param name="follows">What stands between the row and the last row of values.</param>
    public bool IsNote(int first, Gap follows, bool isFirst)
    {
        var text = row[first];
        if (IsTotal(text) || text is ['#'] or ['#', ' ' or '#' or '-', ..] or ['`', '`', '`', ..])
        {
            return true;
        }

        if (row.IsRagged || (table.Grid.Separator == ' ' && text is [.., ':']))
        {
            return text[0] == '#' || Listing.IsProse(row.Copy(), columns.Length - numeric.Length);
        }

        // Merged cells leave a row of results without its name. Dropping it might drop the worst of them.
        if (isExport && first != columns[0])
        {
            return IsFullRow() || (isFirst && Numbers() == numeric.Length && numeric.Length > 0)
                ? throw new InputException(table.Grid.Place(row.Line, columns[0]), RowNotices.BlankLabel(table.Columns[0].Name))
                : true;
        }

        if ((follows == Gap.None && numeric.Length > 0 && StartsAsNumber(row[numeric[^1]])) || UnreadCell.Why(text) is not null)
        {
            return false;
        }

        var (numbers, filled) = (Numbers(), Filled());
        if (isExport && filled == 1 && numbers == 0 && numeric.Length > 0)
        {
            return true;
        }

        // Below an export people work out figures of their own, which seldom fill the same columns.
        if (isExport && follows != Gap.None)
        {
            return !IsFullRow() && (follows == Gap.Note ? numbers < numeric.Length : 2 * numbers <= numeric.Length);
        }

        return numbers == 0 && IsProse(first, filled, follows != Gap.None);
    }

    /// <summary>A comment with as many numbers as a row has is a row that was switched off.</summary>
    public bool HoldsValues() => numeric.Length > 0 && row.Copy() is var copy
        && copy.Cells.Count(cell => WrittenNumber.IsQuantity(cell.TrimStart('#', ' '))) >= numeric.Length;

    /// <summary>The row has the table's cells, but another separator than the rest, and so fell into one.</summary>
    public bool IsUnparted(int first) => table.Grid.Separator is not ('\0' or ' ') && numeric.Length > 0 && columns.Length > 1 && Filled() == 1
        && row[first].ToString().Split([' ', '\t', ';', '|'], StringSplitOptions.RemoveEmptyEntries) is var words && words.Length >= columns.Length
        && !words.Any(word => word is [.., ':'] or ['#', ..]) && !IsTotal(words[0])
        && words.Count(word => WrittenNumber.IsQuantity(word)) >= Math.Max(2, numeric.Length) && words.Length <= columns.Length + 1;

    private bool IsProse(int first, int filled, bool followsGap)
    {
        var text = row[first];
        var isMarked = text[0] is '#' or '*' || text.Contains(':');
        var readsAsProse = isMarked || text.Count(' ') >= (followsGap ? 1 : 2) || (followsGap && numeric.Contains(first));

        // A sentence with commas in it falls into several cells. A pattern such as */L3 is no sentence.
        var isPattern = text[0] == '*' && !text.Contains(' ');
        var isCutSentence = table.Grid.Separator == ',' && numeric.Length > 0 && (followsGap || isMarked) && !isPattern;
        return readsAsProse && (filled == 1 || isCutSentence);
    }

    private int Filled()
    {
        var count = 0;
        foreach (var column in columns)
        {
            count += row[column].IsEmpty ? 0 : 1;
        }

        return count;
    }

    private int Numbers()
    {
        var count = 0;
        foreach (var column in numeric)
        {
            count += StartsAsNumber(row[column]) && WrittenNumber.IsQuantity(row[column]) ? 1 : 0;
        }

        return count;
    }

    // It has the words that the table's first rows have, such as a load case, and most of their numbers.
    private bool IsFullRow() =>
        naming.Length > 0 && naming.All(column => !row[column].IsEmpty && !StartsAsNumber(row[column])) && 2 * Numbers() > numeric.Length;

    public enum Gap
    {
        None,
        Blank,
        Note,
    }
}
