namespace CodeCheck.Import;

/// <summary>
/// The columns of a table whose cells are parted by spaces. Programs leave zeros and repeated labels blank, and names
/// hold spaces of their own, so a word's column is told by where it stands, if the table lines up.
/// </summary>
/// <param name="Names">Null if the table has no heading.</param>
/// <param name="Bands">Null if the table does not line up; each row must then have a word for every column.</param>
/// <param name="Fits">The names are as many as the columns below them.</param>
internal sealed record Listing(string[]? Names, int Width, IReadOnlyList<Band>? Bands, bool Fits)
{
    /// <param name="below">The rows under the heading.</param>
    public static Listing Of(GridRow? heading, IEnumerable<GridRow> below)
    {
        var rows = Values(below);
        var usual = rows.CountBy(row => row.Cells.Length).OrderByDescending(pair => (pair.Value, pair.Key)).FirstOrDefault().Key;
        var words = IsPadded(rows, heading) ? rows.SelectMany(PlacedWord.In).ToList() : null;
        if (words is not null && heading?.Extents is not null && UnderNames([.. PlacedWord.In(heading)], words) is { } named)
        {
            return new([.. named.Select(band => string.Join(' ', band.Names.Select(word => word.Text)))], named.Count, named, Fits: true);
        }

        var longest = rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        var bands = words is null ? null : Band.Of([], words);
        bands = bands?.Count == longest && bands.TrueForAll(band => band.IsOneColumn) ? bands : null;
        if (heading is null)
        {
            // A column that few rows fill is more likely a stray cell, unless it stands among the others.
            var isStray = bands is [.., var last] && usual < longest && 4 * last.Values.Count <= rows.Count;
            return isStray || bands is null ? new(null, usual, null, Fits: true) : new(null, longest, bands, Fits: true);
        }

        var fitting = rows.Exists(row => row.Cells.Length == heading.Cells.Length) ? heading.Cells : HeadingText.Parts(Spaced(heading), usual);
        var names = fitting ?? heading.Cells;
        return new(names, names.Length, bands?.Count == names.Length && !Crosses(heading, bands) ? bands : null, fitting is not null);
    }

    /// <summary>A line of words among the rows, such as a title or a page's header.</summary>
    /// <param name="names">How many words a row of the table has that are not numbers.</param>
    public static bool IsProse(GridRow row, int names) => row.Numbers is var numbers && row.Cells.Length - numbers is var words
        && (numbers == 0 || row.Cells.Any(cell => cell.EndsWith(':')) || (words > names + 1 && words > numbers + 1));

    /// <summary>The row has a cell under each name only if 3 500 is one number.</summary>
    public static bool HasSpacedThousands(GridRow heading, GridRow row)
    {
        if (heading.Extents is not { Length: > 1 } names || row.Extents is not { } words || !Gaps(row).Any(gap => gap > 1))
        {
            return false;
        }

        bool GoesOn(int i) => i > 0 && words[i].Start == words[i - 1].End + 1 && !row[i - 1].AsSpan().ContainsAny('.', ',')
            && WrittenNumber.Plain($"{row[i - 1]} {row[i]}", DecimalMarks.Point) is not null;
        var cells = new List<Extent>();
        for (var i = 0; i < words.Length; i++)
        {
            cells.AddRange(GoesOn(i) ? [] : [words[i]]);
            cells[^1] = new(cells[^1].Start, words[i].End);
        }

        return cells.Count < words.Length && cells.Count == names.Length && cells.Zip(names).All(pair => pair.First.Overlaps(pair.Second));
    }

    // Up to where another table may start.
    private static List<GridRow> Values(IEnumerable<GridRow> below)
    {
        var rows = below.SkipWhile(row => row.Numbers == 0).Where(row => row[0] is not ['#', ..] && !RowKinds.IsTotal(row[0])).ToList();
        var names = rows is [var first, ..] ? first.Cells.Length - first.Numbers : 0;
        return [.. rows.TakeWhile(row => row.Cells.Length == 1 || !IsProse(row, names))];
    }

    // Cells that one or two spaces always part may line up by chance.
    private static bool IsPadded(List<GridRow> rows, GridRow? heading)
    {
        if (rows.Count == 0 || rows.Exists(row => row.Extents is null))
        {
            return false;
        }

        var gaps = rows.SelectMany(Gaps).ToList();
        var all = gaps.Concat(heading?.Extents is null ? [] : Gaps(heading)).Distinct().ToList();
        return (gaps.Exists(gap => gap > 1) || rows.Exists(row => row.Extents![0].Start > 0)) && all is not ([] or [1] or [2]);
    }

    private static IEnumerable<int> Gaps(GridRow row) => row.Extents!.Zip(row.Extents!.Skip(1), (word, next) => next.Start - word.End);

    private static List<Band>? UnderNames(List<PlacedWord> names, List<PlacedWord> values)
    {
        var bands = new List<Band>();
        foreach (var band in Band.Of(names, values))
        {
            if (bands is [.., var last] && (IsOffset(last, band) || BelongTogether(last, band)))
            {
                bands[^1] = last.Joined(band);
            }
            else
            {
                bands.Add(band);
            }
        }

        return bands.Count > 1 && bands.TrueForAll(band => band.Names.Count > 0 && band.IsOneColumn) ? bands : null;
    }

    // Short values may stand just beside their name, as STAAD prints the joints.
    private static bool IsOffset(Band left, Band right) => right.Extent.Start <= left.Extent.End + 1
        && (left, right) is ({ Values: [] }, { Names: [] }) or ({ Names: [] }, { Values: [] });

    // The words of one name: in the heading, where one of them has nothing under it; or in the rows, with nothing above.
    private static bool BelongTogether(Band left, Band right) => (left.Names, right.Names) switch
    {
        ([.., var last], [var next, ..]) => next.Follows(last) && (left.Values.Count == 0 || right.Values.Count == 0),
        (_, []) => left.HoldsText && left.Joined(right).Values is var both
            && right.Values.TrueForAll(word => both.Exists(other => other.Line == word.Line && word.Follows(other))),
        _ => left.HoldsText && left.Joined(right).Values is var both
            && left.Values.TrueForAll(word => both.Exists(other => other.Line == word.Line && other.Follows(word))),
    };

    // A name above another column's values shows that the heading was not laid out with them.
    private static bool Crosses(GridRow heading, List<Band> bands) => heading.Extents is not { } names || names.Length != bands.Count
        || names.Index().Any(name => (name.Index > 0 && name.Item.Start < bands[name.Index - 1].Extent.End)
            || (name.Index + 1 < bands.Count && name.Item.End > bands[name.Index + 1].Extent.Start));

    private static string Spaced(GridRow row) => row.Extents is null
        ? string.Join(' ', row.Cells)
        : string.Concat(row.Cells.Zip(Gaps(row).Append(0), (cell, gap) => cell + (gap > 1 ? "  " : " ")));
}
