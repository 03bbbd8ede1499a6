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

        foreach (var column in columns.Where(column => LookLikeFractions(table, column, items)))
        {
            yield return new(table.Where, new(
                $"'{column.Path}' is read in per cent, as the submission asks, and adds up to 1 % or less. "
                + "If these are fractions of one, their unit is \"-\".",
                $"Το «{column.Path}» διαβάζεται ως ποσοστό, όπως ζητά η υποβολή, και αθροίζεται το πολύ σε 1 %. "
                + "Αν είναι κλάσματα της μονάδας, η μονάδα είναι \"-\"."));
        }
    }

    // Shares of a whole, such as modal masses, whose file does not say that they are percentages.
    private static bool LookLikeFractions(Table table, BoundColumn column, List<Fact> items) =>
        column is { Unit.Symbol: "%", Path.Last.TotalAtMost: not null } && table.Columns.Any(own => own.Index == column.Index && own.Unit is null)
        && items.Select(item => item.At(column.Path.ToString())).Where(value => !value.IsGap).Sum(value => value.Number) is > 0.003 and <= 0.0101;
}
