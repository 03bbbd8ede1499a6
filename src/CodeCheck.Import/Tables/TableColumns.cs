using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Makes a table's columns from its first rows.</summary>
internal static class TableColumns
{
    /// <param name="rows">From the heading on.</param>
    public static Table Named(Grid grid, List<GridRow> rows)
    {
        var (title, heading, next) = (TableFinder.TitleOf(grid), rows[0], rows.ElementAtOrDefault(1));
        if (grid.Separator == ' ')
        {
            var listing = Listing.Of(heading, rows.Skip(1));
            grid = new ListingGrid(grid, listing, heading.Line) { ChosenBy = grid.ChosenBy };
            heading = new(heading.Line, listing.Names!, listing.Width);
            next = grid.Head.FirstOrDefault(row => row.Line > heading.Line);
        }

        var units = next is not null && UnitsRow.Is(next, heading) ? next : null;
        var columns = new List<Column>();
        for (var i = 0; i < heading.Cells.Length; i++)
        {
            if (TableFinder.Split(heading[i]) is ({ Length: > 0 } name, var unit))
            {
                var isBeside = columns is [.., var last] && (last.IsBeside || last.Index < i - 1);
                columns.Add(new(i, name, unit ?? UnitsRow.UnitIn(units?[i] ?? ""), isBeside));
            }
        }

        var table = new Table(grid, title, heading, (units ?? heading).Line + 1, columns) { Units = units };
        return units is not null && IsAstray(units, table) ? throw UnitsAstray(grid.Place(units.Line)) : table;
    }

    /// <param name="rows">From the first row of values on.</param>
    public static Table Numbered(Grid grid, List<GridRow> rows)
    {
        var first = rows[0];
        var indices = grid.Separator == ' ' ? [] : FilledIn(rows);
        if (grid.Separator == ' ')
        {
            var listing = Listing.Of(null, rows);
            grid = new ListingGrid(grid, listing, first.Line - 1) { ChosenBy = grid.ChosenBy };
            indices = [.. Enumerable.Range(0, listing.Width > 0 ? listing.Width : first.Cells.Length)];
        }

        return new(grid, null, null, first.Line, [.. indices.Select((index, place) => new Column(index, Name(place), null))]);
    }

    private static string Name(int place) => (place + 1).ToString(CultureInfo.InvariantCulture);

    // A blank cell in the first row must not move the numbers of the columns after it.
    private static List<int> FilledIn(List<GridRow> rows)
    {
        var values = rows.SkipWhile(row => row.Numbers == 0).TakeWhile(row => row.Numbers > 0).DefaultIfEmpty(rows[0]).ToList();
        var usual = values.Select(row => row.Cells.Length).Order().ElementAt(values.Count / 2);
        var indices = Enumerable.Range(0, Math.Max(usual, rows[0].Cells.Length));
        return [.. indices.Where(index => values.Exists(row => row[index].Length > 0))];
    }

    // Units typed without the empty cells before them would go to the wrong columns.
    private static bool IsAstray(GridRow units, Table table)
    {
        bool LacksUnit(Column column) => column is { IsBeside: false, Unit: null } && column.Index >= units.Width
            && table.Sample.Take(1).Any(row => WrittenNumber.IsQuantity(row[column.Index]));
        return units.IsRagged || (table.Grid.Separator != '\0' && UnitsRow.IsUnit(UnitsRow.UnitIn(units[0]) ?? "") && table.Columns.Any(LacksUnit));
    }

    private static InputException UnitsAstray(SourceLocation where) => new(where, new(
        "These units do not line up with the heading. Put each under its column's name, and '-' where a column has none.",
        "Οι μονάδες δεν στοιχίζονται με την επικεφαλίδα. Γράψτε καθεμία κάτω από το όνομα της στήλης της, και «-» όπου δεν υπάρχει μονάδα."));
}
