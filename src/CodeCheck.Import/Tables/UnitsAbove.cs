using System.Text.RegularExpressions;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The units stated for a column outside its heading: over it, in a merged cell, or in a line of their own.</summary>
internal static partial class UnitsAbove
{
    private const int LinesOverHeading = 2;
    private const int LongestLine = 200;

    /// <summary>Those of the wanted kind, each with its line.</summary>
    public static List<(Unit Unit, int Line)> Of(Table table, Column column, Unit wanted)
    {
        var above = table.Grid.Head.Where(row => row.Line < table.FirstLine && row.Numbers == 0).ToList();
        var texts = above.SelectMany(row => Listed(row).Select(text => (Text: text, row.Line)));
        var mayStandOver = table.Heading is not null && table.Grid.Separator != ' ' && above.Exists(row => row.Line != table.Heading.Line);
        return [.. texts.Concat(mayStandOver ? Over(table, column) : [])
            .Select(stated => (Unit: WrittenUnit.For(stated.Text, wanted), stated.Line))
            .Where(stated => stated.Unit is not null).Select(stated => (stated.Unit!, stated.Line))];
    }

    private static string[] Listed(GridRow row) =>
        string.Join(' ', row.Filled) is { Length: <= LongestLine } line && UnitsLine().Match(line) is { Success: true } match
            ? line[match.Length..].Split([' ', ',', ';', '(', ')', '[', ']', '='], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.TrimEnd('.')).Where(word => word != "in" && UnitsRow.IsUnit(word)).ToArray()
            : [];

    private static List<(string Text, int Line)> Over(Table table, Column column)
    {
        var found = new List<(string, int)>();
        using var row = table.Grid.Open();
        while (row.Next() && row.Line < table.FirstLine)
        {
            var index = column.Index;
            while (index > 0 && row.IsCovered(index) && row[index].IsEmpty)
            {
                index--;
            }

            var cell = row[index].ToString();
            var unit = TableFinder.Split(cell).Unit ?? UnitsRow.UnitIn(cell);

            // A title in the first column is over the whole table, and a line with figures states a value of its own.
            var isOver = row.Line >= table.Heading!.Line - LinesOverHeading && row.Line != table.Heading.Line && row.Copy() is var copy
                && copy.Numbers == 0 && (index > 0 || copy.Filled.Count() > 1);
            if (isOver && unit is not null && UnitsRow.IsUnit(unit))
            {
                found.Add((unit, row.Line));
            }
        }

        return found;
    }

    [GeneratedRegex(@"^[\s#%!*]*(?:all )?(?:units?|μονάδες|μονάδα|μοναδες)\b[\s:=]*", RegexOptions.IgnoreCase)]
    private static partial Regex UnitsLine();
}
