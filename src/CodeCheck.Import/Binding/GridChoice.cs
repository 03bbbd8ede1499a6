using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Picks the table that a <c>{file: …}</c> means, and lays it out as its keys say.</summary>
internal static class GridChoice
{
    /// <summary>By title before sheet name, for Excel cuts names short; and then by the titles within the sheets.</summary>
    /// <returns>The sheet or file, and the part of it that was chosen.</returns>
    public static (Grid Whole, Grid Part) Choose(SourceFile file, IReadOnlyList<Grid> grids, FileRequest request, Func<Grid, bool> suits)
    {
        // A header may not be readable as the cells of a table.
        if (grids is [TextGrid text] && request["table"] is null && (request["rows"] ?? request["widths"]) is not null)
        {
            return (text, text);
        }

        var filled = grids.Where(grid => grid.Head.Count > 0).ToList();
        if (request.Word("table") is not { } asked)
        {
            var suited = filled.Count > 1 ? filled.FindAll(grid => suits(grid)) : filled;
            return suited is [var only] ? (only, only) : throw Unchosen(file, request, Names(suited.Count > 1 ? suited : filled, filled));
        }

        var titled = filled.FindAll(grid => Words.Same(TableFinder.TitleOf(grid), asked.Text));
        var found = titled is [_] ? titled : filled.FindAll(grid => Words.Same(grid.Sheet, asked.Text));
        if (found is [var named])
        {
            return (named, named);
        }

        var stacked = filled.SelectMany(grid => StackedTables.In(grid).Select(table => (Grid: grid, Table: table))).ToList();
        return stacked.FindAll(part => Words.Same(part.Table.Title, asked.Text)) switch
        {
            [var (grid, _)] when stacked.Count(part => part.Grid == grid) == 1 => (grid, grid),
            [var (grid, table)] => (grid, grid.Within(table.Rows)),
            [] when filled is [{ Sheet: null } lone] && stacked.Count <= 1 && TableFinder.TitleOf(lone) is null => (lone, lone),
            _ => throw Unchosen(file, request, [.. Names(filled, filled), .. stacked.Select(part => part.Table.Title).OfType<string>()]),
        };
    }

    public static Grid Arrange(Grid grid, FileRequest request)
    {
        if (request["rows"] is { } rows)
        {
            // The numbers are the file's own, so a title beside them would choose nothing more.
            grid = grid.ChosenBy.Count == 0 ? grid.Within(RowRanges.Parse(rows)) : throw new InputException(rows.Where, new(
                "Choose a table either by its title or by 'rows'. Beside 'rows', 'table' names the sheet.",
                "Επιλέξτε πίνακα είτε με τον τίτλο του είτε με το «rows». Μαζί με το «rows», το «table» δηλώνει το φύλλο."));
        }

        if (request["widths"] is { } widths && grid is TextGrid text)
        {
            grid = new FixedWidthGrid(text, FixedWidthGrid.Parse(widths));
        }
        else
        {
            request.Refuse("widths");
        }

        return request.Flag("transpose") ? new TransposedGrid(grid) : grid;
    }

    /// <summary>What the report says of a part that was chosen or rearranged.</summary>
    public static IEnumerable<Problem> Account(Grid grid)
    {
        var keys = string.Join(", ", grid.ChosenBy);
        return keys.Length == 0 ? [] : grid.Remarks.Prepend(new(grid.Place(), new(
            $"Read as the submission asks, with '{keys}'.", $"Διαβάστηκε όπως ζητά η υποβολή, με «{keys}».")));
    }

    public static InputException Transposed(Grid grid) => new(grid.Place(grid.Head[0].Line), new(
        "The values seem to run across the rows. Write 'transpose: true' beside 'file:'; or 'transpose: false' if each row is one item.",
        "Οι τιμές φαίνεται να είναι γραμμένες κατά γραμμές. Γράψτε «transpose: true» δίπλα στο «file:», ή «transpose: false» αν κάθε γραμμή "
        + "είναι ένα στοιχείο."));

    private static List<string> Names(List<Grid> offered, List<Grid> all) => offered.ConvertAll(grid =>
        TableFinder.TitleOf(grid) is { } title && all.Count(other => TableFinder.TitleOf(other) == title) == 1 ? title : grid.Sheet ?? "");

    private static InputException Unchosen(SourceFile file, FileRequest request, List<string> names)
    {
        var (asked, name) = (request.Word("table"), Words.Shown(file.Name));
        Text message = (asked, names.Count) switch
        {
            (_, 0) => new($"'{name}' holds no table.", $"Το «{name}» δεν περιέχει πίνακα."),
            (null, _) => new(
                $"'{name}' holds several tables. Choose one with 'table:'.",
                $"Το «{name}» έχει πολλούς πίνακες. Επιλέξτε έναν με το «table:»."),
            _ => new(
                $"'{name}' has no single table '{Words.Shown(asked.Text)}'.",
                $"Το «{name}» δεν έχει έναν μοναδικό πίνακα «{Words.Shown(asked.Text)}»."),
        };
        var advice = names.Count(known => Words.Same(known, asked?.Text ?? "?")) > 1
            ? new(
                " Choose it with 'rows:'; 'codecheck inspect' lists the tables.",
                " Επιλέξτε τον με το «rows:»· το «codecheck inspect» δείχνει τους πίνακες.")
            : Words.Suggestion(asked?.Text ?? "", names.Where(known => known.Length > 0));
        return new(asked?.Where ?? request.Where, message.Then(advice));
    }
}
