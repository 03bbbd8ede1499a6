using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Tests;

internal static class FieldsPage
{
    public static IEnumerable<string> Lines(RuleLibrary library)
    {
        var readBy = library.PackIds.Select(library.Whole).Where(pack => !pack.IsLibrary)
            .SelectMany(pack => Catalogue.FieldsRead(pack).Select(field => (field, pack.Id))).ToLookup(use => use.field, use => use.Id);
        return
        [
            "# Field reference",
            "",
            "Every input of a [submission](submissions.md). A quantity may be given in any unit of its dimension; a value outside its range is an input error.",
            "Its [nature](defining-fields.md#facts-results-and-claims) says how far it is believed.",
            .. library.Schema.Types.Values.OrderBy(TypeTree.Path, StringComparer.Ordinal).SelectMany(type => (string[])
            [
                "", $"## {type.Name}", "",
                $"{type.Label.En} ({type.Label.El}){string.Concat(type.Containers.Count == 0 ? [] : (string[])[", at `", TypeTree.Path(type), "`"])}.",
                .. Markdown.Table("Key | Meaning | Σημασία | Takes | Nature | Read by", type.Fields.Where(field => field.IsWritten).Select(field => (object[])
                [
                    $"`{field.Name}`{(field.IsRequired ? ", required" : "")}", field.Label.En + (field.Note is null ? "" : ". " + field.Note.En), field.Label.El,
                    Takes(field), NatureOf(field), string.Join(", ", readBy[field]),
                ])),
            ]),
        ];
    }

    private static string Takes(FieldDefinition field) => (field.IsMany ? "several: " : "") + field switch
    {
        { Kind: FieldKind.Keyed, Target.Fields: [var key, var value] } => $"for each {Link(key.Target!)}: {Takes(value)}",
        { Kind: FieldKind.Group, Target: { IsAnonymous: true } keys } => $"for {string.Join(", ", keys.Fields.Select(key => key.Name))}: {Takes(keys.Fields[0])}",
        { Kind: FieldKind.Group } => Link(field.Target!),
        { Kind: FieldKind.List } => $"{(field.IsOrdered ? "ordered " : "")}list of {Link(field.Target!)}{(field.MayBeEmpty ? "; `[]` for none" : "")}",
        { Kind: FieldKind.Reference } => $"id of a {Link(field.Target!)}",
        { Kind: FieldKind.Choice } => string.Join(", ", field.Choices.Select(choice => $"`{choice.Key}`")),
        { Kind: FieldKind.Flag } => "true or false",
        { Kind: FieldKind.Motion } => "a record file",
        { Range: var (low, high) } => $"{(field.Kind == FieldKind.Integer ? "whole number, " : "")}{low.Format(Language.English)} to {high.Format(Language.English)}",
        _ => "text",
    };

    private static string NatureOf(FieldDefinition field) =>
        (field.Target is { IsAnonymous: true } keys ? keys.Fields[^1] : field).Nature?.ToString().ToLowerInvariant() ?? "";

    private static string Link(FactType type) => $"[{type.Name}](#{type.Name})";
}
