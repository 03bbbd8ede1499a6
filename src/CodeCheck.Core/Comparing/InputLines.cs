using CodeCheck.Model;

namespace CodeCheck;

/// <summary>One input as a saved result keeps it: a number in SI base units, or words. <paramref name="Field"/> is <c>type.field</c>.</summary>
internal sealed record InputLine(string Path, string Field, double? Number, string? Words);

/// <summary>A submission as a flat list of values, so that two can be compared, also from their saved results.</summary>
internal static class InputLines
{
    private const int MostRowsListed = 200;

    public static IEnumerable<InputLine> Of(Submission submission) => Of(submission.Root, "").OrderBy(line => line.Path, NaturalOrder.Instance);

    private static IEnumerable<InputLine> Of(Fact fact, string path) =>
        fact.Type.Fields.Where(field => !fact[field].IsGap && field.IsWritten && field.Kind != FieldKind.Id).SelectMany(field =>
        {
            var (value, own) = (fact[field], FactNames.Join(path, field.Name));
            InputLine Words(string words) => new(own, field.ToString(), null, words);
            return (field.Kind, value.Reference) switch
            {
                (FieldKind.Group, _) => Of(value.Fact, own),
                (FieldKind.List or FieldKind.Keyed, Value[] { Length: 0 }) => [Words("[]")],

                // A long table is one line: its length and a digest.
                (FieldKind.List, Value[] rows) when rows.Length > MostRowsListed && field.Target!.Id is null => [Words(TableDigest.Of(rows, field.IsOrdered))],
                (FieldKind.List or FieldKind.Keyed, Value[] items) => items.SelectMany(item => Of(item.Fact, $"{own}[{FactNames.Name(item.Fact)}]"))
                    .Concat(field is { IsOrdered: true, Target.Id: not null } ? [Words(string.Join(", ", items.Select(item => item.Fact.Id)))] : []),
                (FieldKind.Number or FieldKind.Integer, null) => [new(own, field.ToString(), value.Number, null)],
                _ => [Words(Plain(value, field))],
            };
        });

    private static string Plain(Value value, FieldDefinition field) => value.Reference switch
    {
        null when field.Kind == FieldKind.Flag => value.IsTrue ? "true" : "false",
        null => new Quantity(value.Number, field.Unit).Format(Language.English, digits: 8),
        Value[] items => string.Join("; ", items.Select(item => Plain(item, field))),
        Fact fact => fact.Id ?? "",
        GroundMotion motion => TableDigest.Of(Value.OfNumbers([motion.TimeStep, .. motion.Accelerations]).Items, isOrdered: true),
        _ => value.Text,
    };
}
