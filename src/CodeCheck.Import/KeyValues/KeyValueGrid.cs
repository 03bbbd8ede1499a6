using System.Runtime.InteropServices;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>One table of a <see cref="KeyValueFile"/>, as a title, a heading with units, and a row for each record.</summary>
internal sealed class KeyValueGrid(KeyValueFile owner, string title, int titleLine) : Grid(owner.File, null)
{
    private const char LineBreak = char.MaxValue;

    private readonly Dictionary<string, int> columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<int> lastRecordWith = [];

    // A wrapping is the columns on a record's further lines, with their breaks. Each holds until the next one's line.
    private readonly List<int> wrappingLines = [];
    private readonly List<string> wrappings = [];
    private readonly HashSet<string> distinctWrappings = [];
    private readonly List<char> wrapping = [];
    private int records;
    private int recordLine;
    private int recordLength;
    private bool isContinued;

    public KeyValueFile Owner => owner;

    public string Title => title;

    public int TitleLine => titleLine;

    public int LastLine { get; private set; }

    public int Width => columns.Count;

    /// <summary>The table's first lines, or all of them.</summary>
    public List<(int Line, string Text)> Kept { get; } = [];

    /// <summary>The first record that is not made of pairs. It matters only in a table that is read.</summary>
    public InputException? Fault { get; private set; }

    public Table Table => new(
        this, title, new(titleLine, [.. columns.Keys]), titleLine + 1, [.. columns.Select(key => new Column(key.Value, key.Key, null))]);

    /// <summary>The cursor turns decimal commas into points.</summary>
    public override DecimalMarks Marks => DecimalMarks.Point;

    public override RowCursor Open()
    {
        var folded = Words.Fold(title);
        var meanings = Layouts.All
            .Where(layout => layout.Titles.Split('|').Any(known => folded.StartsWith(Words.Fold(known), StringComparison.Ordinal)))
            .SelectMany(layout => layout.Columns).ToList();
        string? Measure(string key) => meanings.Find(meaning => meaning.Spellings.Any(name => Words.Same(name, key)))?.Measure;
        string Heading(string key) => CurrentUnits.Symbol(owner.Units, Measure(key)) is { } unit ? $"{key} [{unit}]" : key;

        return meanings.Count > 0 && Fault is not null ? throw Fault
            : new KeyValueCursor(this, [new(titleLine - 1, [$"TABLE:  {title}"]), new(titleLine, [.. columns.Keys.Select(Heading)])]);
    }

    public override SourceLocation Place(int line = 0, int column = -1)
    {
        if (line <= titleLine)
        {
            return base.Place(titleLine, column);
        }

        var found = wrappingLines.BinarySearch(line);
        var further = (found < 0 ? ~found - 1 : found) is >= 0 and var index && column >= 0 ? wrappings[index].AsSpan() : [];
        return base.Place(line + further[..(further.IndexOf((char)column) + 1)].Count(LineBreak), column);
    }

    public int ColumnOf(ReadOnlySpan<char> key) =>
        columns.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var index) ? index : -1;

    /// <summary>A value of the first record.</summary>
    public (string Value, SourceLocation Where)? First(string key)
    {
        using var rows = new KeyValueCursor(this, []);
        var column = ColumnOf(key);
        return rows.Next() && !rows[column].IsEmpty ? (rows[column].ToString(), Place(rows.Line, column)) : null;
    }

    /// <summary>Takes note of the table's next line.</summary>
    public void Survey(ReadOnlySpan<char> line, int number)
    {
        var isFirst = !isContinued;
        if (isFirst)
        {
            (records, recordLine, recordLength) = (records + 1, number, 0);
            wrapping.Clear();
        }

        if ((recordLength += line.Length + (isFirst ? 0 : number - LastLine)) > Limits.LineLength)
        {
            throw Limits.Passed(new(File.Name, number), Limits.LineLength, new("characters in a record", "χαρακτήρες ανά εγγραφή"));
        }

        for (var passed = LastLine; !isFirst && passed < number; passed++)
        {
            wrapping.Add(LineBreak);
        }

        SurveyKeys(line, number, isFirst);
        var isWhole = Kept.Count == 0 || Kept[^1].Line == LastLine;
        if (isWhole && (records <= HeadRows || (!columns.ContainsKey("OutputCase") && owner.MayKeep(line.Length))))
        {
            Kept.Add((number, line.ToString()));
        }

        (LastLine, isContinued) = (number, KeyValuePairs.Continues(line));
        if (!isContinued)
        {
            NoteWrapping();
        }
    }

    private void SurveyKeys(ReadOnlySpan<char> line, int number, bool isFirst)
    {
        var pairs = new KeyValuePairs(line);
        var isRepeated = false;
        while (pairs.Next())
        {
            var column = ColumnOf(pairs.Key);
            if (column < 0)
            {
                column = Width < Limits.Columns
                    ? Width
                    : throw Limits.Passed(new(File.Name, number), Limits.Columns, new("columns", "στήλες"));
                columns.Add(pairs.Key.ToString(), column);
                lastRecordWith.Add(0);
            }

            isRepeated |= lastRecordWith[column] == records;
            lastRecordWith[column] = records;
            if (!isFirst)
            {
                wrapping.Add((char)column);
            }
        }

        if (pairs.IsBroken || isRepeated)
        {
            Fault ??= new(new(File.Name, number), new(
                "This line should hold only pairs of the form Key=Value, with each key once.",
                "Η γραμμή πρέπει να έχει μόνο ζεύγη της μορφής Key=Value, με κάθε κλειδί μία φορά."));
        }
    }

    private void NoteWrapping()
    {
        var written = CollectionsMarshal.AsSpan(wrapping);
        if (!written.SequenceEqual(wrappings is [.., var last] ? last : ""))
        {
            if (!distinctWrappings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(written, out var known))
            {
                distinctWrappings.Add(known = new(written));
            }

            wrappingLines.Add(recordLine);
            wrappings.Add(known);
        }
    }
}
