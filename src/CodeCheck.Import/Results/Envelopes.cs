using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>
/// A Max row and a Min row hold each force's own extreme, so the worst moment may go with either axial force. Read as
/// plain rows they would leave the worst pairing unchecked.
/// </summary>
internal static class Envelopes
{
    private const int Plain = -1;

    /// <summary>Each row of an envelope keeps its axial force, and shows the largest moments and shears of its member and station.</summary>
    /// <param name="facts">Their rows in <paramref name="store"/> are those of <paramref name="set"/>.</param>
    /// <param name="kept">A field that stays as it is in each row.</param>
    public static void Cross(FactRows store, List<Fact> facts, ResultSet set, List<Problem> notices, FieldDefinition? kept = null)
    {
        var type = store.Type;
        if (type.Find("combination") is not { } combination || (type.Find("axial_force") ?? type.Find("axial")) is not { } axial)
        {
            return;
        }

        FieldDefinition[] naming = [.. type.NamedBy.Where(field => field != combination)];
        var (groupOf, groups) = Group(facts, set, naming);
        if (groups == 0)
        {
            return;
        }

        var figures = FieldPath.All(type).Where(path => path.Last.Kind == FieldKind.Number && path.Field != kept);
        foreach (var path in figures.Where(path => path.Last != axial && !naming.Contains(path.Last)))
        {
            var holder = path.Steps.SkipLast(1).Aggregate(store, (outer, group) => outer.Part(group));
            holder[path.Last] = holder[path.Last] is { } column ? Largest(column, facts, groupOf, groups) : null;
        }

        notices.Add(new(facts[0].Source with { Line = 0, Column = 0 }, new(
            "Max and Min rows are envelopes: each of their axial forces is checked with the larger of their moments and shears.",
            "Οι γραμμές Max και Min είναι περιβάλλουσες: κάθε αξονική δύναμή τους ελέγχεται με τις μεγαλύτερες από τις ροπές και τις τέμνουσές τους.")));
    }

    private static (Series<int> GroupOf, int Count) Group(List<Fact> facts, ResultSet set, FieldDefinition[] naming)
    {
        var groupOf = new Series<int>(Plain);
        var numbers = new Dictionary<Fact, int>(new SamePlace(set, naming));
        foreach (var fact in facts.Where(fact => set.CaseOf(fact.Row).Bound != Bound.None))
        {
            groupOf[fact.Row] = numbers.TryGetValue(fact, out var number) ? number : numbers[fact] = numbers.Count;
        }

        return (groupOf, numbers.Count);
    }

    private static ViewedColumn Largest(FactColumn column, List<Fact> facts, Series<int> groupOf, int groups)
    {
        var leaders = new int[groups];
        Array.Fill(leaders, Plain);
        double Size(int row) => Math.Abs(column[row].Number);
        foreach (var row in facts.Select(fact => fact.Row).Where(row => groupOf[row] != Plain))
        {
            ref var leader = ref leaders[groupOf[row]];
            leader = leader == Plain || Size(row) > Size(leader) || double.IsNaN(Size(leader)) ? row : leader;
        }

        // On a tie a row keeps its own figure, and so its sign.
        int Giver(int row) => groupOf[row] is not Plain and var group && Size(leaders[group]) > Size(row) ? leaders[group] : row;
        return new(row => column[Giver(row)], row => column.Locate(Giver(row)));
    }

    private sealed class SamePlace(ResultSet set, FieldDefinition[] naming) : IEqualityComparer<Fact>
    {
        public bool Equals(Fact? x, Fact? y) => set.CaseOf(x!.Row).Name == set.CaseOf(y!.Row).Name
            && Array.TrueForAll(naming, field => x[field].Number.Equals(y[field].Number) && Equals(x[field].Reference, y[field].Reference));

        public int GetHashCode(Fact fact)
        {
            var hash = default(HashCode);
            hash.Add(set.CaseOf(fact.Row).Name);
            foreach (var field in naming)
            {
                hash.Add(fact[field].Reference?.GetHashCode() ?? fact[field].Number.GetHashCode());
            }

            return hash.ToHashCode();
        }
    }
}
