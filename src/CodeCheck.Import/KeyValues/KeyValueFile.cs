using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>
/// The text tables of SAP2000 and CSiBridge: a line <c>TABLE: "NAME"</c>, then records of <c>Key=Value</c> pairs. One
/// pass finds each table's columns; rows of results are left in the file.
/// </summary>
internal sealed class KeyValueFile
{
    private const int LinesSniffed = 200;
    private const int MostLettersKept = 8 * Limits.Megabyte;

    private readonly List<KeyValueGrid> grids = [];
    private int lettersKept;

    private KeyValueFile(SourceFile file) => File = file;

    public SourceFile File { get; }

    public CurrentUnits? Units { get; private set; }

    /// <summary>The error for a file that lacks its closing line; null if it has one.</summary>
    public InputException? CutOff { get; private set; }

    /// <summary>Null if the file is of another kind.</summary>
    public static IReadOnlyList<Grid>? Tables(SourceFile file)
    {
        if (!Holds(file))
        {
            return null;
        }

        var found = new KeyValueFile(file);
        var isWholeExport = found.Scan();
        if (found.grids.Find(grid => Words.Same(grid.Title, "Program Control"))?.First("CurrUnits") is var (units, where))
        {
            found.Units = CurrentUnits.Parse(units, where);
        }

        // One table that somebody copied out has no closing line, and needs none.
        return found.CutOff is { } error && (isWholeExport || found.Units is not null) ? throw error : found.grids;
    }

    public static bool Holds(SourceFile file) => !file.IsWorkbook
        && TextFile.FirstLines(file, LinesSniffed).Select(line => line.Trim()).SkipWhile(line => !TableFinder.IsTitle(line))
            .FirstOrDefault(line => !IsBlank(line) && !TableFinder.IsTitle(line)) is { } first
        && IsRecord(first);

    public static bool IsBlank(ReadOnlySpan<char> line) => line.TrimStart() is [] or ['$', ..];

    /// <summary>Whether there is still room to keep a model's line in memory, which spares a second pass.</summary>
    public bool MayKeep(int letters) => lettersKept < MostLettersKept && (lettersKept += letters + 20) < MostLettersKept;

    private static bool IsRecord(string line)
    {
        var pairs = new KeyValuePairs(line);
        return pairs.Next() && !pairs.IsBroken && pairs.Key is not "sep" && !pairs.Key.ContainsAny(",;|");
    }

    // True if the file opens with the program's own first line.
    private bool Scan()
    {
        using var text = new TextFile(File);
        var (isWholeExport, isClosed) = (false, false);
        KeyValueGrid? grid = null;
        while (text.Next(out var line))
        {
            line = line.Trim();
            if (TableFinder.IsTitle(line))
            {
                (grid, isClosed) = (new(this, line["TABLE:".Length..].Trim(" \t\"").ToString(), text.Line), false);
            }
            else if (line.Equals("END TABLE DATA", StringComparison.OrdinalIgnoreCase))
            {
                (grid, isClosed) = (null, true);
            }
            else if (grid is null)
            {
                isWholeExport |= line.StartsWith("File ") && line.Contains(" was saved", StringComparison.Ordinal);
            }
            else if (!IsBlank(line))
            {
                Add(grid, line, text.Line);
            }
        }

        CutOff = isClosed ? null : new(new(File.Name, text.Line), new(
            "The file ends here, without its last line 'END TABLE DATA', so part of it may be lost. Export it again.",
            "Το αρχείο τελειώνει εδώ, χωρίς την τελευταία γραμμή «END TABLE DATA», άρα ίσως λείπει μέρος του. Εξαγάγετέ το ξανά."));
        return isWholeExport;
    }

    private void Add(KeyValueGrid grid, ReadOnlySpan<char> line, int number)
    {
        if (grids is not [.., var last] || last != grid)
        {
            grids.Add(grids.Count < Limits.Sheets ? grid : throw Limits.Passed(grid.Place(), Limits.Sheets, new("tables", "πίνακες")));
        }

        grid.Survey(line, number);
    }
}
