using System.Globalization;
using System.Text;
using CodeCheck.Model;
using ExcelDataReader;

namespace CodeCheck.Import;

/// <summary>Reads an Excel 97–2003 file (.xls). Its sheets are small, and are held in memory.</summary>
internal static class OldWorkbook
{
    private const int MostCells = 3_000_000;

    public static IReadOnlyList<Grid> Sheets(SourceFile file)
    {
        if (file.Length > Limits.OldWorkbookBytes)
        {
            throw TooLarge(file);
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(file.Open(), new() { FallbackEncoding = Encoding.GetEncoding(1253) });
            var (sheets, cells) = (new SheetSet(), 0L);
            do
            {
                var (rows, stored) = (new List<GridRow>(), new List<bool[]>());
                while (reader.Read())
                {
                    rows.Add((cells += reader.FieldCount + 8) <= MostCells
                        ? new(rows.Count + 1, [.. Enumerable.Range(0, reader.FieldCount).Select(column => Cell(reader, column))])
                        : throw TooLarge(file));
                    stored.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => reader.GetValue(column) is double or int)]);
                }

                var merged = (reader.MergeCells ?? []).Select(area => new MergedArea(area.FromRow + 1, area.ToRow + 1, area.FromColumn, area.ToColumn));
                sheets.Sheets.Add(new OldSheet(new MemoryGrid(file, Words.Shown(reader.Name), rows), sheets, stored, [.. merged]));
            }
            while (reader.NextResult());
            return sheets.Sheets;
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library answers a damaged file with any exception at all.
            throw Workbook.Damaged(file.Whole);
        }
    }

    private static InputException TooLarge(SourceFile file) =>
        Limits.Passed(file.Whole, Limits.OldWorkbookBytes / Limits.Megabyte, new($"MB and {MostCells} cells for an .xls file; save it as .xlsx", $"MB και {MostCells} κελιά ανά αρχείο .xls· αποθηκεύστε το ως .xlsx"));

    private static string Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        DateTime date => CellFormat.Date.Show(date.ToOADate()),
        double number => CellFormat.Of(reader.GetNumberFormatIndex(column), reader.GetNumberFormatString(column)).Show(number),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim(),
    };

    private sealed class OldSheet : Grid
    {
        private readonly Grid cells;
        private readonly List<bool[]> stored;
        private readonly List<MergedArea> merged;

        public OldSheet(Grid cells, SheetSet all, List<bool[]> stored, List<MergedArea> merged)
            : base(cells.File, cells.Sheet) => (this.cells, this.stored, this.merged, Marks) = (cells, stored, merged, all.MarksOf(this));

        public override DecimalMarks Marks { get; }

        public override RowCursor Open() => MergedCursor.Over(new Cursor(cells.Open(), stored), merged);
    }

    private sealed class Cursor(RowCursor inner, List<bool[]> stored) : WrappingCursor(inner)
    {
        public override bool IsStoredNumber(int column) => (uint)column < (uint)Count && stored[Line - 1][column];
    }
}
