namespace CodeCheck.Import;

/// <summary>One word of a listing, and where it stands.</summary>
internal sealed record PlacedWord(string Text, Extent Extent, int Line)
{
    public bool IsNumber { get; } = WrittenNumber.IsQuantity(Text);

    public static IEnumerable<PlacedWord> In(GridRow row) => row.Cells.Select((cell, index) => new PlacedWord(cell, row.Extents![index], row.Line));

    public bool Follows(PlacedWord other) => Extent.Start == other.Extent.End + 1;
}

/// <summary>A strip down the page of a listing, in which one column's name and values stand.</summary>
internal sealed class Band
{
    private readonly int? left;
    private readonly int? right;
    private readonly int? point;

    public Band(IEnumerable<PlacedWord> names, IEnumerable<PlacedWord> values)
    {
        (Names, Values) = ([.. names.OrderBy(word => word.Extent.Start)], [.. values.OrderBy(word => (word.Line, word.Extent.Start))]);
        Extent = new(Names.Concat(Values).Min(word => word.Extent.Start), Names.Concat(Values).Max(word => word.Extent.End));
        HoldsText = Values.Exists(word => !word.IsNumber);

        // Numbers that merely follow each other share their left edge too, so that edge counts only under the name's own.
        int? Shared(Func<PlacedWord, int> edge) => Values.Select(edge).Distinct().ToList() is [var only] ? only : null;
        (right, point) = (Shared(word => word.Extent.End), Shared(word => PointOf(word.Text, word.Extent)));
        left = Shared(word => word.Extent.Start) is { } start && Names is [var name, ..] && name.Extent.Start == start ? start : null;
    }

    public List<PlacedWord> Names { get; }

    public List<PlacedWord> Values { get; }

    public Extent Extent { get; }

    public bool HoldsText { get; }

    /// <summary>It has one name, and one value to a line; its numbers line up.</summary>
    public bool IsOneColumn => Names.Zip(Names.Skip(1)).All(pair => pair.Second.Follows(pair.First))
        && Values.GroupBy(word => word.Line).All(IsOneValue)
        && (HoldsText || Values.Count == 0 || (left ?? right ?? point) is not null);

    /// <summary>Gathers words into the strips that blank gutters part.</summary>
    public static List<Band> Of(List<PlacedWord> names, List<PlacedWord> values)
    {
        var (groups, end) = (new List<List<PlacedWord>>(), 0);
        foreach (var word in names.Concat(values).OrderBy(word => word.Extent.Start))
        {
            groups.AddRange(word.Extent.Start >= end || groups.Count == 0 ? [[]] : []);
            groups[^1].Add(word);
            end = Math.Max(end, word.Extent.End);
        }

        var heading = names is [var name, ..] ? name.Line : 0;
        return groups.ConvertAll(words => new Band(words.Where(word => word.Line == heading), words.Where(word => word.Line != heading)));
    }

    /// <summary>A name such as "Level 2" goes on after a space. A measurement does not belong to it.</summary>
    public static bool MayGoOnAName(ReadOnlySpan<char> word) => !word.ContainsAny('.', ',') || !WrittenNumber.IsQuantity(word);

    public Band Joined(Band other) => new(Names.Concat(other.Names), Values.Concat(other.Values));

    public bool LinesUp(ReadOnlySpan<char> word, Extent at) =>
        at.End == right || at.Start == left || HoldsText || Values.Count == 0 || PointOf(word, at) == point || !WrittenNumber.IsQuantity(word);

    private static int PointOf(ReadOnlySpan<char> word, Extent at) => word.LastIndexOfAny('.', ',') is >= 0 and var mark ? at.Start + mark : at.End;

    private static bool IsOneValue(IEnumerable<PlacedWord> words) =>
        words.Zip(words.Skip(1)).All(pair => !words.First().IsNumber && pair.Second.Follows(pair.First) && MayGoOnAName(pair.Second.Text));
}
