using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What the report says of the columns that were added up, left out, or given a doubtful unit.</summary>
internal static class ColumnNotices
{
    public static IEnumerable<Problem> Of(Table table, FileRequest request, List<BoundColumn> columns, List<Fact> items)
    {
        foreach (var column in columns.Where(column => column.Summed.Count > 0))
        {
            var names = Words.Listed(column.Summed.Select(summed => summed.Name));
            var (en, el) = column.Factor < 0 ? ("minus the sum", "το αντίθετο του αθροίσματος") : ("the sum", "το άθροισμα");
            yield return new(table.Where, new(
                $"'{column.Path}' was taken as {en} of columns {names}.", $"Ως «{column.Path}» ελήφθη {el} των στηλών {names}."));
        }

        if (FileRequest.Scalars(request["ignore"]) is [var first, ..] ignored && Words.Listed(ignored.Select(name => name.Text)) is var left)
        {
            yield return new(first.Where, new(
                $"Columns of '{Words.Shown(table.Name)}' that are left out, as the submission asks: {left}.",
                $"Στήλες του «{Words.Shown(table.Name)}» που παραλείπονται, όπως ζητά η υποβολή: {left}."));
        }

        if (PositionPastUnnamed(table, request) is { } moved)
        {
            var (position, name) = (table.Columns.TakeWhile(other => other != moved).Count() + 1, Words.Shown(moved.Name));
            yield return new(table.Where, new(
                $"A column with no name is not counted, so position {position} is '{name}'. Check that this is the one meant.",
                $"Στήλη χωρίς όνομα δεν μετριέται, άρα η θέση {position} είναι η «{name}». Ελέγξτε ότι αυτή εννοείται."));
        }

        foreach (var column in columns.Where(column => MayHaveAnotherUnit(table, column)))
        {
            var (name, unit) = (Words.Shown(column.Name), column.Unit!.Symbol);
            yield return new(table.Where, new(
                $"Column '{name}' is read in {unit}, as the submission asks. Check that its heading does not mean another unit.",
                $"Η στήλη «{name}» διαβάζεται σε {unit}, όπως ζητά η υποβολή. Ελέγξτε ότι η επικεφαλίδα της δεν εννοεί άλλη μονάδα."));
        }

        foreach (var column in columns.Where(column => LookLikeFractions(table, column, items)))
        {
            yield return new(table.Where, new(
                $"'{column.Path}' is read in per cent, as the submission asks, and adds up to 1 % or less. "
                + "If these are fractions of one, their unit is \"-\".",
                $"Το «{column.Path}» διαβάζεται ως ποσοστό, όπως ζητά η υποβολή, και αθροίζεται το πολύ σε 1 %. "
                + "Αν είναι κλάσματα της μονάδας, η μονάδα είναι \"-\"."));
        }
    }

    private static Column? PositionPastUnnamed(Table table, FileRequest request)
    {
        bool IsUnnamed(int index) => table.Heading?[index] is "" && table.Sample.Take(3).Any(row => row[index].Length > 0);
        return request.Entries("columns").SelectMany(entry => FileRequest.ColumnChoice(entry.Value).Names)
            .Where(name => table.Named([name]) is null).Select(name => table.Find(name, request.Where))
            .FirstOrDefault(column => Enumerable.Range(0, column.Index).Any(IsUnnamed));
    }

    private static bool MayHaveAnotherUnit(Table table, BoundColumn column) => column.Unit is { } unit
        && table.Columns.FirstOrDefault(own => own.Index == column.Index) is { } heading
        && heading.UnitLike(unit) is null && HeadingText.MayStateUnit(heading.Name, unit);

    // Shares of a whole, such as modal masses, whose file does not say that they are percentages.
    private static bool LookLikeFractions(Table table, BoundColumn column, List<Fact> items) =>
        column is { Unit.Symbol: "%", Path.Last.TotalAtMost: not null } && table.Columns.Any(own => own.Index == column.Index && own.Unit is null)
        && items.Select(item => item.At(column.Path.ToString())).Where(value => !value.IsGap).Sum(value => value.Number) is > 0.003 and <= 0.0101;
}
