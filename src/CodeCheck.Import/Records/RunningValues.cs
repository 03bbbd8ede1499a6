using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads <c>column: all</c>: every number of every row, in their order.</summary>
internal static class RunningValues
{
    public static List<double> Read(Table table, List<Problem> notices)
    {
        // Lines that are simply wrapped differ in length. Where the first ones do not, only the last may.
        var counts = table.Sample.Where(row => row.Numbers > 0).Select(row => row.Filled.Count()).ToList();
        var usual = counts.CountBy(count => count).OrderByDescending(pair => (pair.Value, pair.Key)).FirstOrDefault();
        var width = counts.Count > 2 && 3 * usual.Value >= 2 * (counts.Count - 1) ? usual.Key : 0;
        var (values, noteLine, oddLine) = (new List<double>(), 0, 0);
        using var row = table.Grid.Open();
        while (row.Next())
        {
            var cells = row.Line < table.FirstLine ? [] : Enumerable.Range(0, row.Count).Where(index => !row[index].IsEmpty).ToList();
            if (cells is [] || row[cells[0]] is ['#'] or ['#', ' ' or '#' or '-', ..])
            {
                continue;
            }

            if (!RowKinds.StartsAsNumber(row[cells[0]]) && row.Copy() is var words && 2 * words.Numbers < cells.Count)
            {
                notices.AddRange(noteLine > 0 ? [] : [new(table.Grid.Place(row.Line), RowNotices.Note(string.Join(' ', words.Filled)))]);
                noteLine = noteLine > 0 ? noteLine : row.Line;
                continue;
            }

            var isLong = (width > 0 && cells.Count > width) || cells[^1] - cells[0] >= cells.Count || (row.IsRagged && table.Grid.Separator != ' ');
            if (noteLine > 0 || oddLine > 0 || isLong)
            {
                throw noteLine > 0 ? Interrupted(table.Grid.Place(noteLine)) : Uneven(table.Grid.Place(oddLine > 0 ? oddLine : row.Line));
            }

            oddLine = cells.Count < width ? row.Line : 0;
            values.AddRange(cells.Select(index => RecordColumns.Number(table, row, new(index, "", null))));
            RecordValues.EnsureNotTooLong(values.Count, table.Grid.File);
        }

        return values;
    }

    public static InputException Interrupted(SourceLocation where) => new(where, RecordValues.Interrupted.Then(Advice));

    private static Text Advice => new(
        " If a header or another record is in the file, choose this record's lines with 'rows:'.",
        " Αν το αρχείο έχει επικεφαλίδα ή και άλλη καταγραφή, επιλέξτε τις γραμμές αυτής της καταγραφής με το «rows:».");

    private static InputException Uneven(SourceLocation where) => new(where, new Text(
        "This line of the record has more or fewer values than the others, so some may be lost.",
        "Η γραμμή αυτή της καταγραφής έχει περισσότερες ή λιγότερες τιμές από τις άλλες, άρα ίσως λείπουν κάποιες.").Then(Advice));
}
