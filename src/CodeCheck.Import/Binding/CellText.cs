using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>How one cell holds what YAML writes with brackets.</summary>
internal static class CellText
{
    /// <summary>In place of a list, this says that there are no items.</summary>
    public static readonly Text None = new("none", "κανένα");

    /// <summary>The plain values in a cell, parted by semicolons, or by commas with a space after them.</summary>
    public static string[] Items(string text) => IsNone(text)
        ? []
        : text.Trim('[', ']').Split(text.Contains(';', StringComparison.Ordinal) ? ";" : ", ", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>What a cell gives for a list or a record: the word "none", a file's name, or <c>{file: …}</c> written out.</summary>
    public static Node Source(string text, SourceLocation where)
    {
        if (IsNone(text))
        {
            return new ListNode(where, []);
        }

        if (text is not ['{' or '[', ..])
        {
            return new MapNode(where, [new(new(where, "file"), new ScalarNode(where, text, isQuoted: true))]);
        }

        var problems = new List<Problem>();
        var node = YamlTree.Read(text.Replace('\u00A0', ' '), where.File, problems, allowsDecimalCommas: true);
        return problems.Count == 0 ? Moved(node!, where) : throw new InputException(where, new(
            "This cell cannot be read. Write a file's name, or {file: NAME, key: …} with each key once and each bracket and quote closed.",
            "Το κελί δεν διαβάζεται. Γράψτε όνομα αρχείου ή {file: ΟΝΟΜΑ, κλειδί: …}, χωρίς διπλά κλειδιά, ανοιχτές αγκύλες ή εισαγωγικά."));
    }

    private static bool IsNone(string text) => text == "[]" || Words.Same(text, None.En) || Words.Same(text, None.El);

    private static Node Moved(Node node, SourceLocation where) => node switch
    {
        MapNode map => new MapNode(where, [.. map.Entries.Select(entry => new MapEntry(new(where, entry.Key.Text), Moved(entry.Value, where)))]),
        ListNode list => new ListNode(where, [.. list.Items.Select(item => Moved(item, where))]),
        _ => new ScalarNode(where, ((ScalarNode)node).Text, ((ScalarNode)node).IsQuoted),
    };
}
