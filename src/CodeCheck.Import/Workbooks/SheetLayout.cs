using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The words by which a submission workbook's sheets are written and found again. Sheet names and labels are free.</summary>
internal static class SheetLayout
{
    /// <summary>Above a list's heading, this and the list's key say what the sheet holds.</summary>
    public const string ListMark = "list:";

    /// <summary>The column that names, for the items of a nested list, the item that holds them.</summary>
    public const string Parent = "parent";

    /// <summary>The first cell of the hidden sheet behind the drop-down lists.</summary>
    public const string ChoicesMark = "codecheck choices";

    public static readonly Text Key = new("Key", "Κλειδί");
    public static readonly Text Value = new("Value", "Τιμή");
    public static readonly Text Unit = new("Unit", "Μονάδα");
    public static readonly Text Yes = new("yes", "ναι");
    public static readonly Text No = new("no", "όχι");

    /// <summary>The row that holds <see cref="ListMark"/>.</summary>
    public static GridRow? MarkOf(Grid sheet) =>
        sheet.Head.Take(5).FirstOrDefault(row => row.Filled.First().StartsWith(ListMark, StringComparison.OrdinalIgnoreCase));

    public static bool IsOfAList(Grid sheet) => sheet.Sheet is not null && MarkOf(sheet) is not null;

    /// <summary>The steps of a key as it is written.</summary>
    public static IEnumerable<string> KeysOf(FieldPath? path) => path switch
    {
        null => [],
        { Key: { } id } => [path.Field.Name, id, .. KeysOf(path.Rest!.Rest)],
        _ => [path.Field.Name, .. KeysOf(path.Rest)],
    };

    /// <summary>Of a row or a column. A "by:" field's own label already says which of its keys it is.</summary>
    public static string Label(FieldPath path, Language language) =>
        string.Join(": ", path.Steps.Where(step => step.Target is not { IsAnonymous: true }).Select(step => step.Label[language]));

    /// <summary>A choice in its drop-down list: the label, unless it would be read back as another choice or be cut into items.</summary>
    public static string Entry(FieldDefinition field, Choice choice, Language language)
    {
        var label = choice.Label[language];
        return ValueParser.Choice(field, label) == choice.Key && !(field.IsMany && CellText.Items(label).Length != 1) ? label : choice.Key;
    }
}

/// <summary>A list that is given as a sheet of the submission's own workbook.</summary>
internal sealed class SheetNode(Table table) : Node(table.Grid.Place())
{
    public Table Table { get; } = table;
}

/// <summary>A list anywhere in a submission, and the groups and lists that lead to it.</summary>
internal sealed record ListPlace(ListPlace? Outer, FieldPath Path)
{
    public FieldDefinition Field => Path.Last;

    public string Key => Outer is null ? Path.ToString() : $"{Outer.Key}.{Path}";

    /// <summary>Every list, each before those within its items.</summary>
    public static IEnumerable<ListPlace> All(FactType type, ListPlace? outer = null) => FieldPath.All(type)
        .Where(path => path.Last.Kind == FieldKind.List && path.Steps.All(step => step.Kind != FieldKind.Keyed) && outer?.Holds(path.Last) != true)
        .Select(path => new ListPlace(outer, path))
        .SelectMany(place => All(place.Field.Target!, place).Prepend(place));

    /// <summary>The facts that have, or could have, this list.</summary>
    public IEnumerable<Fact> Holders(Fact root) => Outer?.Items(root) ?? [root];

    public IEnumerable<Fact> Items(Fact root) => Holders(root).SelectMany(holder => holder.At(Path.ToString()).Reference as Value[] ?? []).Select(item => item.Fact);

    private bool Holds(FieldDefinition field) => Field == field || Outer?.Holds(field) == true;
}
