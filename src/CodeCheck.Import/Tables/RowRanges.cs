using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The lines of a file, or the rows of a sheet, that <c>rows:</c> chooses.</summary>
internal sealed class RowRanges
{
    private const int MostRanges = 200;

    private readonly (int From, int To)[] ranges;

    public RowRanges(int from, int to = int.MaxValue)
        : this([(from, to)])
    {
    }

    private RowRanges((int From, int To)[] ranges) => (this.ranges, Last) = (ranges, ranges.Max(range => range.To));

    public static RowRanges All { get; } = new(1);

    public int Last { get; }

    public IReadOnlyList<string> Keys => [ranges.Length == 1 ? $"rows: {this}" : $"rows: [{this}]"];

    /// <summary>Reads <c>7..10</c>, <c>7..</c>, <c>..10</c>, <c>7</c>, or a list of them.</summary>
    public static RowRanges Parse(Node node)
    {
        InputException Wrong() => new(node.Where, new(
            "'rows' takes the numbers of the first and the last row, heading included, as in 7..10; or 7.. to read to the end.",
            "Το «rows» δέχεται τους αριθμούς της πρώτης και της τελευταίας γραμμής, μαζί με την επικεφαλίδα, π.χ. 7..10, ή 7.. έως το τέλος."));
        int Number(string text, int open) => text.Length == 0 ? open
            : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0 ? number : throw Wrong();

        var ranges = FileRequest.Scalars(node).Select(item => item.Text.Split(["..", "-", ":"], 2, StringSplitOptions.TrimEntries))
            .Select(ends => (From: Number(ends[0], 1), To: Number(ends[^1], int.MaxValue))).ToArray();
        return ranges.Length is > 0 and <= MostRanges && ranges.All(range => range.From <= range.To) ? new(ranges) : throw Wrong();
    }

    public bool Contains(int line)
    {
        foreach (var (from, to) in ranges)
        {
            if (line >= from && line <= to)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads on to the next chosen line.</summary>
    public bool Next(TextFile text, out ReadOnlySpan<char> line)
    {
        line = [];
        while (text.Line < Last && text.Next(out line))
        {
            if (Contains(text.Line))
            {
                return true;
            }
        }

        return false;
    }

    public override string ToString() => string.Join(", ", ranges.Select(range =>
        string.Create(CultureInfo.InvariantCulture, $"{range.From}..{(range.To == int.MaxValue ? null : (int?)range.To)}")));
}
