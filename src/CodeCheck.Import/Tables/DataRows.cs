using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>
/// Walks a table's rows of data. It steps over blank rows, repeated headings, totals and notes, and says which lines
/// with text in them it left out. It refuses a row whose cells do not line up, and the rows of another table.
/// </summary>
internal sealed class DataRows : IDisposable
{
    private const int RowsBetweenReports = 4096;
    private const int MostNotices = 5;

    private readonly Table table;
    private readonly List<Problem> notices;
    private readonly bool isExport;
    private readonly RowKinds kinds;
    private readonly RowWidths widths;
    private readonly HashSet<Text> told = new(ReferenceEqualityComparer.Instance);
    private RowKinds.Gap follows;
    private int otherHeadingLine;
    private int count;
    private int leftOut;

    /// <param name="isExport">A program wrote the table, so each of its rows fills the first column.</param>
    public DataRows(Table table, List<Problem> notices, bool isExport = false)
    {
        (this.table, this.notices, this.isExport, widths) = (table, notices, isExport, new(table));
        TellOfUnnamedColumn();
        Row = table.Grid.Open();
        kinds = new(table, Row, isExport);
    }

    public RowCursor Row { get; }

    /// <summary>The rows are one curve or record, so a heading that comes again after a gap starts another.</summary>
    public bool IsOneSeries { get; init; }

    /// <summary>The line of a note between this row and the one before it, other than a comment; 0 if there is none.</summary>
    public int NoteAbove { get; private set; }

    /// <summary>A blank line or a note stands between this row and the one before it.</summary>
    public bool IsApart { get; private set; }

    private int NoticesTold => isExport ? 1 : MostNotices;

    public bool Next()
    {
        NoteAbove = 0;
        while (Row.Next())
        {
            if (Row.Line < table.FirstLine)
            {
                continue;
            }

            var first = kinds.FirstFilled();
            if (first < 0)
            {
                follows = follows == RowKinds.Gap.None ? RowKinds.Gap.Blank : follows;
            }
            else if (TableFinder.IsTitle(Row[first]))
            {
                Notice(RowNotices.NextTable);
                break;
            }
            else if (count > 0 && (kinds.Repeats(table.Heading, first) || kinds.Repeats(table.Units, first)))
            {
                Resume(first);
            }
            else if (kinds.IsNote(first, follows, count == 0))
            {
                LeaveOut(first);
            }
            else
            {
                Accept(first);
                return true;
            }
        }

        if (leftOut - NoticesTold is > 0 and var more)
        {
            notices.Add(new(table.Grid.Place(), RowNotices.FurtherNotes(more)));
        }

        if (count >= RowsBetweenReports)
        {
            table.Grid.File.Progress?.Report(1);
        }

        return false;
    }

    public void Dispose() => Row.Dispose();

    private void Resume(int first)
    {
        if (kinds.Repeats(table.Heading, first))
        {
            var isApart = follows != RowKinds.Gap.None;
            otherHeadingLine = isApart && IsOneSeries ? Row.Line : 0;
            NoticeOnce(isApart ? RowNotices.Resumed : null);
        }

        follows = RowKinds.Gap.Note;
    }

    private void LeaveOut(int first)
    {
        if (kinds.IsUnparted(first))
        {
            throw new InputException(table.Grid.Place(Row.Line), new(
                "The cells of this row are not parted as those of the other rows are.",
                "Τα κελιά αυτής της γραμμής δεν χωρίζονται όπως των άλλων γραμμών."));
        }

        follows = RowKinds.Gap.Note;
        otherHeadingLine = count > 0 && otherHeadingLine == 0 && kinds.IsHeading(first) ? Row.Line : otherHeadingLine;
        var isComment = Row[first] is ['#' or '`', ..] and not [.., '!' or '?'] and not "#N/A";
        NoteAbove = isComment ? NoteAbove : Row.Line;
        if ((!isComment || kinds.HoldsValues()) && ++leftOut <= NoticesTold)
        {
            Notice(RowNotices.Note(table.Grid.Separator == ' ' ? string.Join(' ', Row.Copy().Filled) : Row[first]));
        }
    }

    private void Accept(int first)
    {
        var mayBeHeading = count > 0 && (follows != RowKinds.Gap.None || Row[first].SequenceEqual(table.Heading?[first]));
        if (otherHeadingLine > 0 || (mayBeHeading && kinds.IsHeading(first)))
        {
            throw new InputException(table.Grid.Place(otherHeadingLine > 0 ? otherHeadingLine : Row.Line), RowNotices.Stacked);
        }

        (IsApart, follows) = (follows != RowKinds.Gap.None, RowKinds.Gap.None);
        NoticeOnce(widths.Check(Row));
        NoticeOnce(Row.Caution);
        if (++count > Limits.Rows)
        {
            throw Limits.Passed(table.Grid.Place(Row.Line), Limits.Rows, new("rows in a table", "γραμμές ανά πίνακα"));
        }

        if (count % RowsBetweenReports == 0)
        {
            table.Grid.File.Progress?.Report(Math.Min(Row.Fraction, 0.99));
        }
    }

    // A heading that lacks a name leaves the last column without one, and may stand over the wrong values.
    private void TellOfUnnamedColumn()
    {
        var after = table.Columns.LastOrDefault(column => !column.IsBeside)?.Index + 1 ?? 0;
        if (!isExport && table.Heading is not null && table.Sample.Take(3).ToList() is [var first, ..] sample
            && sample.TrueForAll(row => WrittenNumber.IsQuantity(row[after])))
        {
            notices.Add(new(table.Grid.Place(first.Line, after), RowNotices.Unnamed));
        }
    }

    private void NoticeOnce(Text? message)
    {
        if (message is { } text && told.Add(text))
        {
            Notice(text);
        }
    }

    private void Notice(Text message) => notices.Add(new(table.Grid.Place(Row.Line), message));
}
