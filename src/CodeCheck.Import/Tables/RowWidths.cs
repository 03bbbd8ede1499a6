using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Refuses a row of values with more or fewer cells than its table, since they may have slipped into other columns.</summary>
internal sealed class RowWidths
{
    private static readonly Text Spare = new(
        "This row ends with one separator more than the others. It was taken for a spare one; check that no value has slipped a column.",
        "Η γραμμή έχει στο τέλος ένα διαχωριστικό περισσότερο από τις άλλες. Θεωρήθηκε περιττό· ελέγξτε ότι καμία τιμή δεν άλλαξε στήλη.");

    private readonly Table table;
    private readonly bool isDelimited;
    private readonly int width;
    private readonly int named;
    private readonly int needed;
    private readonly bool isEven;
    private readonly bool endsInText;
    private readonly bool mayEndBlank;

    public RowWidths(Table table)
    {
        var sample = table.Sample.Where(row => row.Numbers > 0).ToList();
        var usual = sample.CountBy(row => row.Width).OrderByDescending(pair => (pair.Value, pair.Key)).FirstOrDefault().Key;
        bool IsText(Column column) => sample.Exists(row => row[column.Index].Length > 0)
            ? !sample.Exists(row => row.Width <= Math.Max(usual, width) && WrittenNumber.IsQuantity(row[column.Index]))
            : PlainColumns.IsRemark(column);

        (this.table, isDelimited) = (table, table.Grid.Separator is not ('\0' or ' ') && table.Columns.Count > 0);
        width = table.Heading?.Width ?? usual;
        named = table.Columns.Count == 0 ? 0 : table.Columns[^1].Index + 1;
        named = table.Heading is null ? Math.Min(named, width) : named;

        // People leave the last separators out where they have no remark to make.
        needed = table.Columns.LastOrDefault(column => !column.IsBeside && column.Index < named && !IsText(column))?.Index + 1 ?? 0;
        isEven = sample.Exists(row => row.Width == width);
        endsInText = needed < named;
        mayEndBlank = sample.Exists(row => row.Width == width && row[named - 1].Length == 0);
    }

    /// <returns>What the report should say of a row that is read all the same.</returns>
    public Text? Check(RowCursor row)
    {
        var misfit = row.IsRagged ? Ragged(row.Count)
            : !isDelimited || row.Count == width ? null
            : row.Count < width ? LacksCell(row) ? Fewer(row.Count) : null
            : HasCellTooMany(row) ? More() : null;
        return misfit is not null ? throw new InputException(table.Grid.Place(row.Line), misfit)
            : isDelimited && HasSpareSeparator(row) && !row[named - 1].IsEmpty ? Spare
            : null;
    }

    // A name alone cannot have slipped. Where all rows end in spare separators, a lost cell leaves the last column blank.
    private bool LacksCell(RowCursor row) => row.Count < needed
        ? row.Count > 1 || RowKinds.StartsAsNumber(row[0])
        : isEven && needed > 0 && row[needed - 1].IsEmpty && row.Count < width;

    private bool HasCellTooMany(RowCursor row)
    {
        if (!row[named].IsEmpty)
        {
            return WrittenNumber.IsQuantity(row[named]) || (endsInText && WrittenNumber.IsQuantity(row[named - 1]));
        }

        // A spare separator at the end is harmless, unless it may be a blank last cell that was pushed out.
        return HasSpareSeparator(row) && (row[named - 1].IsEmpty ? !endsInText : mayEndBlank || HasBlank(row));
    }

    private bool HasSpareSeparator(RowCursor row) => isEven && row.Count == width + 1 && row[width].IsEmpty;

    private bool HasBlank(RowCursor row) => table.Columns.Any(column => row[column.Index].IsEmpty);

    private Text Others => table.Heading is null ? new("the other rows", "τις άλλες γραμμές") : new("the heading", "την επικεφαλίδα");

    private Text Fewer(int count) => new(
        $"This row has fewer cells than {Others.En}, {count} for {width}, so it cannot be told which are missing. "
        + "Keep the separator of every blank cell.",
        $"Η γραμμή έχει λιγότερα κελιά από {Others.El}, {count} αντί για {width}, και δεν προκύπτει ποια λείπουν. "
        + "Κρατήστε το διαχωριστικό κάθε κενού κελιού.");

    private Text More() => new Text($"This row has more cells than {Others.En}.", $"Η γραμμή έχει περισσότερα κελιά από {Others.El}.")
        .Then(table.Grid.Separator == ','
            ? new(
                " If its numbers hold commas, part the cells with semicolons instead.",
                " Αν οι αριθμοί της έχουν κόμματα, χωρίστε τα κελιά με ελληνικό ερωτηματικό (;).")
            : new(" Remove the spare cell, or name its column.", " Αφαιρέστε το περιττό κελί ή ονομάστε τη στήλη του."));

    private Text Ragged(int count) => table.Grid.Separator != ' '
        ? new("The given 'widths' cut through a value of this row.", "Τα πλάτη του «widths» κόβουν στη μέση μια τιμή αυτής της γραμμής.")
        : new(
            $"This row has {count} cells for {table.Columns.Count} columns, and they do not line up with {Others.En}. "
            + "Give the columns' 'widths:', choose the table's 'rows:', or part the cells with semicolons.",
            $"Η γραμμή έχει {count} κελιά για {table.Columns.Count} στήλες, που δεν στοιχίζονται με {Others.El}. "
            + "Δώστε τα πλάτη των στηλών («widths:»), επιλέξτε τις γραμμές του πίνακα («rows:») ή χωρίστε τα κελιά με «;».");
}
