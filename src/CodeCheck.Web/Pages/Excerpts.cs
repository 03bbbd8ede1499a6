using CodeCheck.Import;

namespace CodeCheck.Web;

/// <summary>The lines of a submission's files as they were written: text as text, and a table or a sheet as a grid.</summary>
internal static class Excerpts
{
    private const int MostFiles = 8;
    private const int MostLines = 40;
    private const int MostLinesOfARun = 8;
    private const int MostColumns = 80;
    private const int LongestText = 400;

    /// <summary>One view for each file or sheet. A place with a last line stands for a run of rows.</summary>
    public static List<View> Of(string submission, IEnumerable<(SourceLocation Place, int LastLine)> places, bool isNamed = true) =>
        [.. places.Where(use => use.Place.Line > 0).GroupBy(use => (use.Place.File, use.Place.Sheet)).Take(MostFiles).Select(uses => OfFile(submission, [.. uses], isNamed)).OfType<View>()];

    private static View? OfFile(string submission, List<(SourceLocation Place, int LastLine)> uses, bool isNamed)
    {
        var whole = uses[0].Place with { Line = 0, Column = 0 };
        var columns = uses
            .SelectMany(use => Enumerable.Range(use.Place.Line, Math.Clamp(use.LastLine - use.Place.Line + 1, 1, MostLinesOfARun)), (use, line) => (Line: line, use.Place.Column))
            .ToLookup(cell => cell.Line, cell => cell.Column);
        var lines = columns.Select(line => line.Key).Order().Take(MostLines).ToHashSet();
        try
        {
            var folder = new SubmissionFolder(submission, null);
            var file = folder.Open(whole.File, whole);
            var isText = !file.IsWorkbook && (file == folder.Main || KeyValueFile.Holds(file));
            var rows = isText ? TextLines(file, lines) : GridRows(file, whole.Sheet, lines);
            var width = Math.Min(MostColumns, rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max());
            return rows.Count == 0 ? null : new View("excerpt", new
            {
                Name = isNamed ? whole.ToString() : null,
                IsText = isText,
                Letters = whole.Sheet is null ? [] : Enumerable.Range(1, width).Select(SourceLocation.ColumnLetters),
                Rows = rows.Select((row, i) => new
                {
                    row.Line,
                    FollowsGap = i > 0 && row.Line > rows[i - 1].Line + 1,
                    IsContext = !lines.Contains(row.Line),
                    Cells = Enumerable.Range(0, width).Select(column => new
                    {
                        Text = row[column].Length > LongestText ? row[column][..LongestText] + "…" : row[column],
                        IsUsed = isText ? lines.Contains(row.Line) : columns[row.Line].Contains(column + 1),
                    }),
                }),
                IsCut = columns.Count > MostLines || uses.Exists(use => use.LastLine - use.Place.Line >= MostLinesOfARun),
            });
        }
        catch (InputException)
        {
            // The place is still named; a file that cannot be read has no lines to show.
            return null;
        }
    }

    // With the line above each, since a value alone seldom shows what it belongs to.
    private static List<GridRow> TextLines(SourceFile file, HashSet<int> lines)
    {
        using var text = new TextFile(file);
        var (rows, last) = (new List<GridRow>(), lines.Max());
        while (text.Line < last && text.Next(out var line))
        {
            if (lines.Contains(text.Line) || (lines.Contains(text.Line + 1) && !line.IsWhiteSpace()))
            {
                rows.Add(new GridRow(text.Line, [line.ToString()]));
            }
        }

        return rows;
    }

    // With the table's heading, taken to be the first of the fullest rows above them.
    private static List<GridRow> GridRows(SourceFile file, string? sheet, HashSet<int> lines)
    {
        if (Grid.AllIn(file).FirstOrDefault(one => one.Sheet == sheet) is not { } grid)
        {
            return [];
        }

        var (first, last) = (lines.Min(), lines.Max());
        List<GridRow> rows = grid.Head.Where(row => row.Line < first).MaxBy(row => row.Filled.Count()) is { } heading ? [heading] : [];
        using var cursor = grid.Open();
        while (cursor.Line < last && cursor.Next())
        {
            if (lines.Contains(cursor.Line))
            {
                rows.Add(cursor.Copy());
            }
        }

        return rows;
    }
}
