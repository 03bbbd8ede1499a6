using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Rows of cells, from a text file or a sheet. Each <see cref="Open"/> streams them from the top.</summary>
internal abstract class Grid(SourceFile file, string? sheet)
{
    /// <summary>How far down a table's heading may stand.</summary>
    public const int HeadRows = 60;

    private List<GridRow>? head;

    public SourceFile File { get; } = file;

    public string? Sheet { get; } = sheet;

    public abstract DecimalMarks Marks { get; }

    /// <summary>What the file states beside its table, for <c>inspect</c> to show.</summary>
    public IReadOnlyList<Problem> Remarks { get; init; } = [];

    /// <summary>What parts the cells of a text file; zero where their places are certain, as in a sheet.</summary>
    public virtual char Separator => '\0';

    /// <summary>The keys that pick this part of its file, as <c>rows: 7..10</c>.</summary>
    public IReadOnlyList<string> ChosenBy { get; init; } = [];

    /// <summary>The first rows that are not blank.</summary>
    public IReadOnlyList<GridRow> Head => head ??= ReadHead();

    /// <summary>A workbook's sheets, the tables of a program's text export, or else the file's one grid.</summary>
    public static IReadOnlyList<Grid> AllIn(SourceFile file) =>
        file.IsWorkbook ? Workbook.Sheets(file) : KeyValueFile.Tables(file) ?? [OpenSeesReport.Read(file) ?? new TextGrid(file)];

    public abstract RowCursor Open();

    /// <summary>These rows alone, under their own numbers.</summary>
    public virtual Grid Within(RowRanges rows) => new RangeGrid(this, rows) { ChosenBy = rows.Keys };

    /// <param name="column">From 0; -1 for the whole row.</param>
    public virtual SourceLocation Place(int line = 0, int column = -1) => new(File.Name, line, column + 1, Sheet);

    /// <summary>The decimal marks that its texts show beyond doubt.</summary>
    public (bool Points, bool Commas) SurveyMarks()
    {
        using var rows = Open();
        var (seen, ids) = ((false, false), -1);
        while (seen != (true, true) && rows.Next())
        {
            for (var i = 0; i < rows.Count; i++)
            {
                ids = ids < 0 && rows[i] is "id" ? i : ids;
                var isName = (i == ids && rows[i].Contains('.')) || (Sheet is not null && MayBeName(rows[i], i));
                seen = rows.IsStoredNumber(i) || isName ? seen : DecimalMarks.With(seen, rows[i]);
            }
        }

        return seen;
    }

    // In a sheet a member 1.12 or a revision 2.1 is text too, and says nothing of how numbers are typed.
    private static bool MayBeName(ReadOnlySpan<char> text, int column) =>
        text is [not '0', .., >= '0' and <= '9'] && (column == 0 ? text.Contains('.') : text is [_, '.', _]);

    private List<GridRow> ReadHead()
    {
        const int MostCells = 4000;
        using var rows = Open();
        var first = new List<GridRow>();
        for (var cells = 0; first.Count < HeadRows && cells < MostCells && rows.Next();)
        {
            if (rows.Copy() is { Cells.Length: > 0 } row)
            {
                first.Add(row);
                cells += row.Cells.Length + (row.Cells.Sum(cell => cell.Length) / 64);
            }
        }

        return first;
    }
}

/// <summary>A row that is kept, without the blank cells at its end.</summary>
/// <param name="Width">How many cells it has with them.</param>
internal sealed record GridRow(int Line, string[] Cells, int Width = 0)
{
    /// <summary>Where each cell stands in its line, if spaces alone part them.</summary>
    public Extent[]? Extents { get; init; }

    /// <inheritdoc cref="RowCursor.IsRagged"/>
    public bool IsRagged { get; init; }

    public int Numbers => Cells.Count(cell => WrittenNumber.IsQuantity(cell));

    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}
