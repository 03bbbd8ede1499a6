using System.Text;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Writes a submission with every key in place and no values, so that nothing is checked against a figure left in by mistake.</summary>
internal sealed class YamlStarter
{
    private const int CommentColumn = 44;

    private static readonly Text Introduction = new(
        """
        Fill in what the design states, and leave the rest blank: 'codecheck check' lists what is still needed.
        Write each quantity with its unit, as in 'height: 6.4 m'. x and y are the axes of the structure.
        For a list, remove the '# ' before the item below it and repeat that item, or write {file: table.csv}.
        'codecheck inspect FILE' gives the lines for a table from an analysis program.
        """,
        """
        Συμπληρώστε όσα δηλώνει η μελέτη και αφήστε κενά τα υπόλοιπα: το «codecheck check» δείχνει τι λείπει.
        Γράψτε κάθε μέγεθος με τη μονάδα του, π.χ. «height: 6,4 m». Τα x και y είναι οι άξονες του φορέα.
        Σε κατάλογο, σβήστε το «# » από το στοιχείο που ακολουθεί και επαναλάβετέ το, ή γράψτε {file: table.csv}.
        Το «codecheck inspect FILE» δίνει τις γραμμές για πίνακα από πρόγραμμα ανάλυσης.
        """);

    private readonly StringBuilder text = new();
    private readonly Template template;

    private YamlStarter(Template template) => this.template = template;

    public static string Write(Template template, string schemaFile)
    {
        var starter = new YamlStarter(template);
        starter.text.Append("# yaml-language-server: $schema=").Append(Uri.EscapeDataString(schemaFile)).Append('\n');
        foreach (var line in Introduction[template.Language].Split('\n').Prepend(template.Kind.Label[template.Language]))
        {
            starter.text.Append("# ").Append(line.TrimEnd()).Append('\n');
        }

        starter.WriteFields(template.Schema.Root, "", "", []);
        return starter.text.ToString();
    }

    /// <summary>A line of a starter, with what the field means beside it.</summary>
    public static string Commented(string entry, FieldDefinition field, Language language) =>
        $"{(entry + " ").PadRight(CommentColumn)}# {Comment(field, language).TrimEnd()}\n";

    private void WriteFields(FactType type, string firstIndent, string indent, FactType[] above)
    {
        foreach (var field in type.Fields.Where(field => template.Shows(field) && !(field.HoldsFacts && above.Contains(field.Target))).OrderBy(Template.Rank))
        {
            text.Append(indent.Length == 0 && field.HoldsFacts ? "\n" : "");
            WriteField(field, field.Name, firstIndent, indent, [.. above, type]);
            firstIndent = indent;
        }
    }

    private void WriteField(FieldDefinition field, string key, string firstIndent, string indent, FactType[] above)
    {
        var value = (indent.Length, key) switch { (0, "format") => " 1", (0, "codes") => $" [{template.Kind.Code}]", _ => "" };
        text.Append(Commented($"{firstIndent}{key}:{value}", field, template.Language));

        // What stands for the user's own items is commented out, once however deep it lies.
        var sample = indent + (indent.Contains('#', StringComparison.Ordinal) ? "  " : "  # ");
        switch (field.Kind)
        {
            case FieldKind.Group:
                WriteFields(field.Target!, indent + "  ", indent + "  ", above);
                break;
            case FieldKind.List:
                WriteFields(field.Target!, sample + "- ", sample + "  ", above);
                break;
            case FieldKind.Keyed:
                WriteField(field.Target!.Fields[1], "ID", sample, sample, above);
                break;
        }
    }

    private static string Comment(FieldDefinition field, Language language)
    {
        var form = field.Kind switch
        {
            FieldKind.Number when field.Unit.Symbol.Length > 0 => field.Unit.Symbol,
            FieldKind.Choice => string.Join(", ", field.Choices.Select(choice => choice.Key)),
            FieldKind.Flag => "true, false",
            FieldKind.Motion => "{file: …}",
            FieldKind.Reference => "id: " + field.Target!.Name,
            FieldKind.Keyed => "ID: " + field.Target!.Fields[0].Target!.Name,
            FieldKind.List when field.MayBeEmpty => new Text("[] if there are none", "[] αν δεν υπάρχουν")[language],
            _ => "",
        };
        form = field.IsMany ? $"[{(form.Length > 0 ? form + ", " : "")}…]" : form;
        var note = field.Owner.IsAnonymous ? null : field.Note?[language];
        return $"{field.Label[language]}{(form.Length > 0 ? $" ({form})" : "")}{(note is null ? "" : ". " + note)}".ReplaceLineEndings(" ");
    }
}
