using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <param name="Index">Its place in the grid, from 0.</param>
/// <param name="Unit">As the file states it, if it does.</param>
/// <param name="IsBeside">An unnamed column parts it from the table, so it may be somebody's notes.</param>
internal sealed record Column(int Index, string Name, string? Unit, bool IsBeside = false)
{
    /// <summary>Its unit; or else one of the wanted kind that its name holds, as in <c>force_kN</c>.</summary>
    public string? UnitLike(Unit wanted) => Unit ?? HeadingText.UnitWithin(Name, wanted);

    /// <summary>What follows a cell's number adds nothing to the heading: it is empty, or the same unit again.</summary>
    public bool Implies(ReadOnlySpan<char> suffix) => suffix.IsEmpty || suffix.SequenceEqual(Unit);
}

/// <summary>The table within a grid: its title, its columns and where its rows begin.</summary>
/// <param name="Heading">Null if the columns have no names; they are then called 1, 2, 3.</param>
internal sealed record Table(Grid Grid, string? Title, GridRow? Heading, int FirstLine, IReadOnlyList<Column> Columns)
{
    public string Name => Title ?? Grid.Sheet ?? Grid.File.Name;

    /// <summary>The row of units under the heading.</summary>
    public GridRow? Units { get; init; }

    /// <summary>The first rows under the heading.</summary>
    public IEnumerable<GridRow> Sample => Grid.Head.Where(row => row.Line >= FirstLine);

    public SourceLocation Where => Grid.Place(Heading?.Line ?? FirstLine);

    public SourceLocation Place(Column column) => Grid.Place(Heading?.Line ?? FirstLine, column.Index);

    /// <summary>The column with the first of these names that the table has.</summary>
    public Column? Named(IEnumerable<string> names) =>
        names.Select(name => Columns.FirstOrDefault(column => column.Name == name) ?? Columns.FirstOrDefault(column => Words.Same(column.Name, name))).FirstOrDefault(column => column is not null);

    /// <summary>A column by its name, or else by its position from 1.</summary>
    public Column Find(string name, SourceLocation askedAt) =>
        Named([name])
        ?? (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var position) && position >= 1 && position <= Columns.Count ? Columns[position - 1] : null)
        ?? throw new InputException(askedAt, new Text($"'{Words.Shown(Name)}' has no column '{Words.Shown(name)}'.", $"Το «{Words.Shown(Name)}» δεν έχει στήλη «{Words.Shown(name)}».")
            .Then(Words.Suggestion(name, Columns.Select(column => column.Name))));
}
