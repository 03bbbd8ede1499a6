using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>New values for one result or claim, in one item or in a whole column. Its marks are what <c>only</c> may name.</summary>
internal sealed record Move(TrustedField Input, FieldDefinition Leaf, IReadOnlyList<(Fact Fact, Value Value)> Cells, string How, bool IsSingle)
{
    private const int MostItemsTriedSingly = 3;
    private const int MostMembersTriedEach = 5;
    private const int SeededItems = 2;

    public static IEnumerable<Move> All(Submission submission, Schema schema) =>
        from type in schema.Types.Values.Where(type => !type.IsAnonymous)
        from input in type.Fields.Select(field => new TrustedField(field))
        from leaf in input.Leaves.Where(leaf => leaf.Nature is Nature.Result or Nature.Claim)
        from column in submission.Facts.Of(leaf.Owner).Where(fact => !fact[leaf].IsGap && !Submissions.IsFromModel(fact, leaf)).GroupBy(Place)
        from how in Ways(leaf)
        from move in Of(input, leaf, [.. column], how)
        select move;

    public bool IsCoveredBy(TrustedInputs entry) =>
        entry.Fields.Contains(Input) && (entry.Only.Count == 0 || entry.Only.Contains(How) || (IsSingle && entry.Only.Contains("singly")));

    public override string ToString() =>
        $"{Input.Name} {How}{(IsSingle ? " singly" : "")} ({FactNames.Path(Cells[0].Fact, Leaf)}{(Cells.Count > 1 ? " and the rest" : "")})";

    // One type may fill several columns, as the lower and the upper bounds.
    private static string Place(Fact fact) => fact.Container is null ? "" : $"{Place(fact.Parent!)}.{fact.Container.Name}";

    private static IEnumerable<string> Ways(FieldDefinition leaf) => leaf.Kind switch
    {
        FieldKind.Number or FieldKind.Integer => ["lowered", "raised"],
        FieldKind.Flag => ["true", "false"],
        FieldKind.Choice => leaf.Choices.Select(choice => choice.Key),
        FieldKind.List => ["emptied"],
        _ => [],
    };

    private static IEnumerable<Move> Of(TrustedField input, FieldDefinition leaf, List<Fact> column, string how)
    {
        var cells = column.Select(fact => (Fact: fact, Value: Moved(leaf, fact[leaf], how)))
            .Where(cell => !AreSame(cell.Value, cell.Fact[leaf])).ToArray();
        var random = new Random(cells.Length);
        var singles = cells.Length > MostItemsTriedSingly ? cells.OrderBy(_ => random.Next()).Take(SeededItems) : cells.Length > 1 ? cells : [];

        // One row of a table seldom governs, so all the rows of one member are moved too.
        var link = leaf.Owner.Fields.FirstOrDefault(field => field is { Kind: FieldKind.Reference, Opposite: not null });
        var all = link is null ? [] : cells.GroupBy(cell => cell.Fact[link].Reference).ToList();
        var members = all.Skip(1).TakeLast(all.Count > MostMembersTriedEach ? 1 : all.Count);
        return singles.Select(cell => new Move(input, leaf, [cell], how, IsSingle: true))
            .Concat(members.Select(rows => new Move(input, leaf, [.. rows], how, IsSingle: true)))
            .Prepend(new Move(input, leaf, cells, how, IsSingle: false))
            .Where(move => move.Cells.Count > 0 && !move.IsRefused(column));
    }

    private static Value Moved(FieldDefinition leaf, Value value, string how) => (leaf.Kind, value.Reference) switch
    {
        (FieldKind.List, _) => Value.OfList([]),
        (FieldKind.Choice, Value[]) => Value.OfList([Value.Of(how)]),
        (FieldKind.Choice, _) => Value.Of(how),
        (FieldKind.Flag, _) => Value.Of(how == "true"),
        (_, Value[] items) => Value.OfList(items.Select(item => Moved(leaf, item, how))),
        _ => Value.Of(Within(leaf, value.Number * (how == "raised" ? 2 : 0.5))),
    };

    private static double Within(FieldDefinition leaf, double number) =>
        Math.Clamp(leaf.Kind == FieldKind.Integer ? Math.Floor(number) : number, leaf.Range!.Value.Low.Si, leaf.Range.Value.High.Si);

    private static bool AreSame(Value first, Value second) => (first.Reference, second.Reference) is (Value[] a, Value[] b)
        ? a.Length == b.Length && a.Zip(b, AreSame).All(same => same)
        : first.Number.Equals(second.Number) && Equals(first.Reference, second.Reference);

    private bool IsRefused(List<Fact> column) => Leaf.TotalAtMost is { } most
        && column.Sum(fact => fact[Leaf].Number) + Cells.Sum(cell => cell.Value.Number - cell.Fact[Leaf].Number) > most.Si;
}
