using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads the case of each row of a program's table. Newer tables have columns for the step; older ones add it to the name.</summary>
internal sealed class ResultCases(Export export)
{
    private const int MostListed = 20_000;

    private readonly int nameColumn = export["case"]?.Index ?? -1;
    private readonly int typeColumn = export["step_type"]?.Index ?? -1;
    private readonly int stepColumn = export["step"]?.Index ?? -1;
    private (string Name, string Step, ResultCase Case) last = ("", "", ResultCase.None);
    private HashSet<string>? written;

    /// <summary>The names by which a submission may ask for the table's cases.</summary>
    public List<string> Names => NamesOf(Written);

    private bool StepIsInName => typeColumn < 0 && stepColumn < 0;

    private HashSet<string> Written => written ??= ReadNames();

    public List<string> NamesOf(IEnumerable<string> cells) => [.. cells.Select(cell => StepIsInName ? Split(cell).Name : cell).Distinct()];

    public ResultCase Of(RowCursor row)
    {
        if (nameColumn < 0)
        {
            return ResultCase.None;
        }

        var step = BoundOf(row[typeColumn]) == Bound.None ? row[stepColumn] : row[typeColumn];
        if (!row[nameColumn].SequenceEqual(last.Name) || !step.SequenceEqual(last.Step))
        {
            var (name, stepText) = (row[nameColumn].ToString(), step.ToString());
            last = (name, stepText, Read(name, stepText));
        }

        return last.Case;
    }

    private static Bound BoundOf(ReadOnlySpan<char> step) =>
        step.Equals("Max", StringComparison.OrdinalIgnoreCase) ? Bound.Max
        : step.Equals("Min", StringComparison.OrdinalIgnoreCase) ? Bound.Min
        : Bound.None;

    private static (string Name, string Step) Split(string label)
    {
        var space = label.LastIndexOf(' ');
        var step = label[(space + 1)..];
        return space > 0 && (BoundOf(step) != Bound.None || step.All(char.IsAsciiDigit)) ? (label[..space].TrimEnd(), step) : (label, "");
    }

    private ResultCase Read(string cell, string stepCell)
    {
        var (name, step) = StepIsInName ? Split(cell) : (cell, stepCell);
        var bound = BoundOf(step);

        // "EQ 2" is a step of EQ only where no case is called just EQ.
        if (step.Length == 0 || (StepIsInName && bound == Bound.None && Written.Contains(name)))
        {
            return new(cell, Bound.None, "");
        }

        // A table may name a million cases, so they share their strings.
        var suffix = StepIsInName ? cell[name.Length..] : " " + step;
        return new(name == last.Case.Name ? last.Case.Name : name, bound, suffix switch { " Max" => " Max", " Min" => " Min", _ => suffix });
    }

    private HashSet<string> ReadNames()
    {
        using var rows = new DataRows(export.Table, [], isExport: true);
        var names = new HashSet<string>(StringComparer.Ordinal);
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        while (nameColumn >= 0 && rows.Next() && names.Count < MostListed)
        {
            lookup.Add(rows.Row[nameColumn]);
        }

        return names;
    }
}
