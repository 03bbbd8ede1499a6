using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A record in plain columns: accelerations alone, or after a column of times.</summary>
internal static class RecordColumns
{
    public const string Format = "columns";

    /// <summary>As the <c>column</c>, this reads every number of every row, in their order.</summary>
    public const string AllColumns = "all";

    public static Record Read(Table table, FileRequest request)
    {
        var asked = request.Word("column");
        var isAll = asked?.Text == AllColumns;
        var hasTimes = table.Columns.Count > 1 && !isAll && StartsWithTimes(table);
        var columns = asked switch
        {
            not null when isAll && table.Columns.Count > 1 && HasTimesAmongAll(table) => throw TimesAmongAll(asked.Where),
            not null => isAll ? table.Columns : [table.Find(asked.Text, asked.Where)],
            _ when table.Columns.Count == (hasTimes ? 2 : 1) => [table.Columns[^1]],
            _ => [PlainColumns.OnlyIn(table, Units.Of("g")) ?? throw Unchosen(table, request, mayRunOn: !hasTimes && table.Heading is null)],
        };

        var (times, notices) = (new List<(double Time, int Line)>(), RecordPreamble.Figures(table));
        var values = isAll ? RunningValues.Read(table, notices) : ReadColumn(table, columns[0], hasTimes ? times : null, notices);
        if (values.Count < 2)
        {
            throw new InputException(table.Where, new("There is no record here.", "Εδώ δεν υπάρχει καταγραφή."));
        }

        notices.AddRange(RecordPreamble.OtherCount(table, values.Count));
        var stated = RecordPreamble.Of(table);
        var unit = columns[0].UnitLike(Units.Of("g")) is { } written ? Record.Acceleration(written, table.Place(columns[0])) : stated.Unit;
        return new(table.Grid.File, Format, [.. values], hasTimes ? EvenStep(table, times) : stated.TimeStep, unit) { Notices = notices };
    }

    /// <summary>The first column has a unit of time, or rises in even steps of less than a second, unlike a count of the rows.</summary>
    public static bool StartsWithTimes(Table table)
    {
        if (StartsWithMilliseconds(table))
        {
            return true;
        }

        if (table.Columns[0].Unit is { } unit)
        {
            return WrittenUnit.For(unit, Units.Of("s")) is { Factor: 1 };
        }

        return AreEven(Steps(table, 0).Take(5).ToList(), tolerance: 0.4);
    }

    public static double Number(Table table, RowCursor row, Column column)
    {
        var reading = WrittenNumber.Read(row[column.Index], row.IsStoredNumber(column.Index) ? DecimalMarks.Point : table.Grid.Marks, out var number, out var rest);
        return reading == NumberReading.Read && column.Implies(rest)
            ? number
            : throw new InputException(table.Grid.Place(row.Line, column.Index), ValueParser.NotANumber(reading, row[column.Index]));
    }

    private static List<double> ReadColumn(Table table, Column column, List<(double Time, int Line)>? times, List<Problem> notices)
    {
        var values = new List<double>();
        using var rows = new DataRows(table, notices) { IsOneSeries = true };
        while (rows.Next())
        {
            // Without times, nothing would show that a value was lost or that another record has begun.
            if (times is null && values.Count > 0 && rows.NoteAbove > 0)
            {
                throw RunningValues.Interrupted(table.Grid.Place(rows.NoteAbove));
            }

            values.Add(Number(table, rows.Row, column));
            times?.Add((Number(table, rows.Row, table.Columns[0]), rows.Row.Line));
            RecordValues.EnsureNotTooLong(values.Count, table.Grid.File);
        }

        return values;
    }

    private static bool StartsWithMilliseconds(Table table) =>
        HeadingText.StatesMilliseconds(table.Columns[0].Unit ?? table.Columns[0].Name);

    private static bool HasTimesAmongAll(Table table) =>
        StartsWithMilliseconds(table) || (RisesEvenly(table, 0) && !RisesEvenly(table, 1));

    private static IEnumerable<double> Steps(Table table, int column)
    {
        var texts = table.Sample.Select(row => row[table.Columns[column].Index].Replace(',', '.'));
        var values = texts.Select(text => WrittenNumber.Plain(text, DecimalMarks.Point) ?? double.NaN).ToList();
        return values.Zip(values.Skip(1), (earlier, later) => later - earlier);
    }

    private static bool AreEven(List<double> steps, double tolerance) =>
        steps is [> 0 and < 1, ..] && steps.TrueForAll(step => Math.Abs(step - steps[0]) <= tolerance * steps[0]);

    private static bool RisesEvenly(Table table, int column) => Steps(table, column).Take(20).ToList() is { Count: > 2 } steps && AreEven(steps, 0.05);

    private static InputException TimesAmongAll(SourceLocation where) => new(where, new(
        "The first column holds times, which 'column: all' would read as accelerations. Choose one column.",
        "Η πρώτη στήλη έχει χρόνους, που με το «column: all» θα διαβάζονταν ως επιταχύνσεις. Επιλέξτε μία στήλη."));

    private static InputException Unchosen(Table table, FileRequest request, bool mayRunOn) => new(request.Where, new Text(
        $"'{Words.Shown(table.Name)}' has {table.Columns.Count} columns. Choose the accelerations with 'column:'.",
        $"Το «{Words.Shown(table.Name)}» έχει {table.Columns.Count} στήλες. Επιλέξτε τις επιταχύνσεις με το «column:».").Then(mayRunOn
        ? new(
            " If the values of one component run on across the rows, write 'column: all'.",
            " Αν οι τιμές μίας συνιστώσας συνεχίζονται κατά γραμμές, γράψτε «column: all».")
        : Words.Suggestion("", table.Columns.Select(column => column.Name))));

    // Times are printed rounded, so each need only be near its place.
    private static double EvenStep(Table table, List<(double Time, int Line)> times)
    {
        var step = (times[^1].Time - times[0].Time) / (times.Count - 1);
        var errors = times.Select((point, index) => (point.Line, Error: Math.Abs(point.Time - times[0].Time - (index * step))));
        var (worst, seconds) = (errors.MaxBy(point => point.Error), StartsWithMilliseconds(table) ? step / 1000 : step);
        return worst.Error < 0.3 * step ? seconds : throw new InputException(table.Grid.Place(worst.Line), new(
            "The times are not evenly spaced near this line. A record needs one time step.",
            "Οι χρόνοι δεν ισαπέχουν κοντά σε αυτή τη γραμμή. Η καταγραφή χρειάζεται σταθερό χρονικό βήμα."));
    }
}
