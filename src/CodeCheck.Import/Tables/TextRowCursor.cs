using System.Buffers;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>
/// Splits lines into cells. A quote counts only at the start of a cell, so an inch mark in a note cannot swallow the
/// rows below it, and one that is never closed is an error.
/// </summary>
internal sealed class TextRowCursor(SourceFile file, char separator, bool isIndented, RowRanges rows) : RowCursor
{
    private static readonly SearchValues<char> RuleLetters = SearchValues.Create("-=_+|: ");
    private static readonly SearchValues<char> NumberLetters = SearchValues.Create("0123456789.+-Ee");

    private readonly List<Extent> extents = [];
    private readonly TextFile text = new(file);
    private readonly List<int> ends = [];
    private char[] letters = new char[1024];
    private int length;
    private bool hasExtents;

    public override int Count => ends.Count;

    public override double Fraction => text.Fraction;

    public override bool HasExtents => hasExtents;

    public override ReadOnlySpan<char> this[int column] =>
        (uint)column < (uint)ends.Count ? letters.AsSpan((column == 0 ? 0 : ends[column - 1])..ends[column]).Trim() : [];

    /// <summary>A line of dashes, drawn under a heading or above a total.</summary>
    public static bool IsRule(ReadOnlySpan<char> line) => !line.ContainsAnyExcept(RuleLetters) && line.Length - line.Count(' ') > 4;

    public override Extent ExtentOf(int column) => extents[column];

    public override bool Next()
    {
        ends.Clear();
        extents.Clear();
        length = 0;
        if (!rows.Next(text, out var line))
        {
            return false;
        }

        Line = text.Line;
        line = separator is ' ' or '|' && IsRule(line) ? [] : line;
        hasExtents = separator == ' ' && !line.Contains('\t');
        var lineEnd = hasExtents ? line.TrimEnd().Length : 0;
        line = separator == ' ' || isIndented ? line.Trim() : line;
        while (true)
        {
            var start = lineEnd - line.Length;
            if (line.TrimStart(' ') is ['"', .. var quoted])
            {
                line = ReadQuoted(quoted);
            }

            var end = separator == ' ' ? EndOfWord(line) : line.IndexOf(separator);
            Append(end < 0 ? line : line[..end]);
            ends.Add(length);
            if (hasExtents)
            {
                extents.Add(new(start, end < 0 ? lineEnd : lineEnd - line.Length + end));
            }

            if (end < 0)
            {
                return true;
            }

            line = separator == ' ' ? line[end..].TrimStart() : line[(end + 1)..];
            if (ends.Count == Limits.Columns)
            {
                return line.ContainsAnyExcept(separator) ? throw Limits.Passed(new(file.Name, Line), Limits.Columns, new("columns", "στήλες")) : true;
            }
        }
    }

    public override void Dispose() => text.Dispose();

    // A unit in brackets belongs to the name before it.
    private static int EndOfWord(ReadOnlySpan<char> line)
    {
        var end = line.IndexOfAny(' ', '\t');
        return end > 0 && line[0] is not ('[' or '(') && line[end..] is [' ', '[' or '(', ..] && line[end..].IndexOfAny(']', ')') is > 0 and var close
            ? end + close + 1 < line.Length ? end + close + 1 : -1
            : TouchingMinus(end < 0 ? line : line[..end]) ?? end;
    }

    // In fixed columns a negative value touches the one before it.
    private static int? TouchingMinus(ReadOnlySpan<char> word)
    {
        var point = word.IndexOf('.');
        if (point < 0 || word.LastIndexOf('.') == point || word.ContainsAnyExcept(NumberLetters))
        {
            return null;
        }

        for (var i = point + 1; word[i] != '.'; i++)
        {
            if (word[i] == '-' && word[i - 1] is not ('E' or 'e'))
            {
                return i;
            }
        }

        return null;
    }

    private ReadOnlySpan<char> ReadQuoted(ReadOnlySpan<char> line)
    {
        while (true)
        {
            var quote = line.IndexOf('"');
            if (quote < 0)
            {
                Append(line);
                Append(" ");
                if (length > Limits.LineLength || !text.Next(out line))
                {
                    throw Unclosed();
                }
            }
            else if (line[quote..] is ['"', '"', ..])
            {
                Append(line[..(quote + 1)]);
                line = line[(quote + 2)..];
            }
            else
            {
                Append(line[..quote]);
                var rest = line[(quote + 1)..];
                return text.Line == Line || rest.IsEmpty || rest[0] == separator ? rest : throw Unclosed();
            }
        }
    }

    private InputException Unclosed() => new(new(file.Name, Line), new("A quotation mark opens here and is never closed.", "Εδώ ανοίγουν εισαγωγικά που δεν κλείνουν."));

    private void Append(ReadOnlySpan<char> more)
    {
        if (length + more.Length > letters.Length)
        {
            Array.Resize(ref letters, 2 * (length + more.Length));
        }

        more.CopyTo(letters.AsSpan(length));
        length += more.Length;
    }
}
