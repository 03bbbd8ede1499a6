namespace CodeCheck.Import;

/// <summary>Tells the row of units that may stand under a heading.</summary>
internal static class UnitsRow
{
    // One unknown unit among several is still a row of units, and is then reported as what it is.
    public static bool Is(GridRow row, GridRow heading)
    {
        var cells = row.Cells.Where((_, index) => heading[index].Length > 0).Select(UnitIn).OfType<string>().ToList();
        var hasBrackets = row.Cells.Any(cell => cell is ['[', .., ']'] && IsUnit(cell[1..^1])) && row.Numbers == 0;
        return (hasBrackets || 3 * cells.Count(IsUnit) >= 2 * cells.Count) && !cells.Exists(cell => WrittenNumber.IsQuantity(cell))
            && (cells.Exists(cell => IsUnit(cell) && cell != "-") || (cells.Count > 1 && cells.TrueForAll(cell => cell == "-"))
                || (cells.Count == 0 && row.Filled.All(cell => UnitIn(cell) is null)));
    }

    // Ids such as T1, N2 and S3 would read as units, so a capital with or without a digit is none, but for the newton.
    public static bool IsUnit(string text) => text is "N"
        || (text is not ("" or "1" or [>= 'A' and <= 'Z'] or [>= 'A' and <= 'Z', >= '0' and <= '9']) && WrittenUnit.Readings(text).Any());

    public static string? UnitIn(string cell) =>
        cell.Trim('[', ']', '(', ')', ' ') is { Length: > 0 } unit && !unit.Equals("Text", StringComparison.OrdinalIgnoreCase) ? unit : null;
}
