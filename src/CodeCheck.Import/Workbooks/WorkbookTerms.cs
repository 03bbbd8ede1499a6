using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Has messages name inputs and choices as the submission shows them: by its keys in YAML, and by its labels in a workbook.</summary>
internal sealed class WorkbookTerms
{
    private static readonly Text WhereKeysGo = new(
        " In a workbook, such keys go in the cell that names the file: {file: NAME, key: …}.",
        " Στο βιβλίο εργασίας, τα κλειδιά αυτά γράφονται στο κελί που δηλώνει το αρχείο: {file: ΟΝΟΜΑ, κλειδί: …}.");

    private readonly Dictionary<SourceLocation, (string Key, string Label)> rowsAndColumns = [];

    /// <summary>Of the workbook's labels and drop-down lists. Null if the submission is not a workbook.</summary>
    public Language? Language { get; set; }

    /// <param name="place">A whole row of the sheet of values, or a whole column of a list's sheet.</param>
    public void Add(SourceLocation place, string key, string greekLabel) => rowsAndColumns[place] = (key, greekLabel);

    public string Name(FieldDefinition field) => Language == Model.Language.Greek ? field.Label.El : field.Name;

    /// <summary>Why a text is not a value of a choice or a flag, and what is.</summary>
    public Text NoChoice(FieldDefinition field, string text)
    {
        var shown = Words.Shown(text);
        if (field.Kind == FieldKind.Flag)
        {
            return Language is { } language && (SheetLayout.Yes[language], SheetLayout.No[language]) is var (yes, no)
                ? new($"'{shown}' is neither {yes} nor {no}.", $"Το «{shown}» δεν είναι ούτε «{yes}» ούτε «{no}».")
                : new($"'{shown}' is neither true nor false.", $"Το «{shown}» δεν είναι ούτε ναι (true) ούτε όχι (false).");
        }

        // Any two short words are near each other.
        var choices = field.Choices.Select(choice => Language is { } listed ? SheetLayout.Entry(field, choice, listed) : choice.Key);
        return new Text($"'{shown}' is not one of the choices.", $"Το «{shown}» δεν είναι αποδεκτή τιμή.")
            .Then(Words.Suggestion(text.Length > 2 ? text : new string('?', 9), choices));
    }

    /// <summary>A message that opens with the key of its cell opens with the Greek label instead. Advice on a file's keys says where they go.</summary>
    public Text Reworded(SourceLocation where, Text message)
    {
        if (Language == Model.Language.Greek && message.En.Split(": ", 2) is [var key, var english] && message.El.Split(": ", 2) is [_, var greek]
            && message.El.StartsWith(key, StringComparison.Ordinal) && LabelOf(where, key) is { } label)
        {
            message = new($"{label}: {english}", $"{label}: {greek}");
        }

        bool IsAdvised(string name) => message.En.Contains($"'{name}:", StringComparison.Ordinal);
        return Language is not null && FileRequest.TableKeys.Concat(FileRequest.RecordKeys).Any(IsAdvised) ? message.Then(WhereKeysGo) : message;
    }

    // A problem of a whole row names its column by the key alone.
    private string? LabelOf(SourceLocation where, string key) => rowsAndColumns
        .Where(one => one.Key == where with { Column = 0 } || one.Key == where with { Line = 0 }
            || (where.Column == 0 && one.Key with { Column = 0 } == where with { Line = 0 }))
        .Where(one => Words.Fold("." + one.Value.Key).EndsWith(Words.Fold("." + key), StringComparison.Ordinal))
        .Select(one => one.Value.Label).FirstOrDefault();
}
