using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads the values of a record that run on across its lines.</summary>
internal static class RecordValues
{
    public static readonly Text Interrupted = new(
        "This line of the record holds something that is not a number.",
        "Η γραμμή αυτή της καταγραφής περιέχει κάτι που δεν είναι αριθμός.");

    public static bool AreIn(ReadOnlySpan<char> line) => new List<double>() is var values && Add(line, values) && values.Count > 0;

    /// <summary>How many values a line holds, be they touching; 0 if it holds anything else.</summary>
    public static int CountIn(ReadOnlySpan<char> line)
    {
        var values = new List<double>();
        bool IsValues(string word) => Separators.AreTouching(word) || Add(word, values);
        return Add(line, values) ? values.Count
            : line.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries).All(IsValues) ? line.Count('.')
            : 0;
    }

    /// <summary>Adds a line's values, cut at the width that its header states. False, with nothing added, if it holds anything else.</summary>
    public static bool Add(ReadOnlySpan<char> line, int width, List<double> values)
    {
        var before = values.Count;
        line = line.TrimEnd();
        var isFixed = width > 0 && line.Length % width == 0;
        for (var start = 0; isFixed && start < line.Length; start += width)
        {
            isFixed = double.TryParse(line.Slice(start, width), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value);
            values.Add(value);
        }

        if (isFixed)
        {
            return true;
        }

        values.RemoveRange(before, values.Count - before);
        var areValues = Add(line, values);
        values.RemoveRange(before, areValues ? 0 : values.Count - before);
        return areValues;
    }

    /// <summary>The values, if they are as many as the header announces.</summary>
    public static double[] Announced(List<double> values, double points, SourceLocation end)
    {
        // Some writers fill the last line with zeros.
        while (values.Count > points && values.Count < points + 10 && values is [.., 0])
        {
            values.RemoveAt(values.Count - 1);
        }

        var stated = NumberText.Format(points, Language.English);
        return values.Count == points && values.Count > 1 ? [.. values] : throw new InputException(end, new(
            $"The header announces {stated} values, but the file holds {values.Count}. It may be cut short or damaged.",
            $"Η επικεφαλίδα δηλώνει {stated} τιμές, αλλά το αρχείο περιέχει {values.Count}. Ίσως είναι κομμένο ή κατεστραμμένο."));
    }

    /// <summary>The values from a line on. Words may follow them, but may not stand among them.</summary>
    public static (List<double> Values, SourceLocation End) From(SourceFile file, int firstLine)
    {
        var (values, trailerLine) = (new List<double>(), 0);
        using var text = new TextFile(file);
        while (text.Next(out var line))
        {
            if (text.Line < firstLine || line.IsWhiteSpace())
            {
                continue;
            }

            if (!Add(line, 0, values))
            {
                trailerLine = trailerLine > 0 ? trailerLine : text.Line;
            }
            else if (trailerLine > 0)
            {
                throw new InputException(new(file.Name, trailerLine), Interrupted);
            }

            EnsureNotTooLong(values.Count, file);
        }

        return (values, new(file.Name, trailerLine));
    }

    public static void EnsureNotTooLong(int points, SourceFile file)
    {
        if (points > Limits.RecordPoints)
        {
            throw Limits.Passed(file.Whole, Limits.RecordPoints, new("values in a record", "τιμές ανά καταγραφή"));
        }
    }

    // In fixed columns a negative value touches the one before it, so a minus that follows a digit starts a new value.
    private static bool Add(ReadOnlySpan<char> line, List<double> values)
    {
        var commaParts = line.Contains('.');
        for (int start = 0, end = 0; end <= line.Length; end++)
        {
            var isGap = end == line.Length || char.IsWhiteSpace(line[end]) || line[end] == ';' || (commaParts && line[end] == ',');
            if (!isGap && !(end > start && line[end] is '-' or '+' && char.IsAsciiDigit(line[end - 1])))
            {
                continue;
            }

            if (end > start)
            {
                if (!double.TryParse(line[start..end], NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || !double.IsFinite(value))
                {
                    value = WrittenNumber.Plain(line[start..end].ToString().Replace(',', '.'), DecimalMarks.Point) ?? double.NaN;
                }

                if (double.IsNaN(value))
                {
                    return false;
                }

                values.Add(value);
            }

            start = isGap ? end + 1 : end;
        }

        return true;
    }
}
