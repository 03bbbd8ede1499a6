using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What must hold once all files are read: <c>required</c>, <c>unique</c> and <c>total_at_most</c>.</summary>
internal static class Constraints
{
    public static void Check(Reading reading, FactIndex facts, IReadOnlyList<FactType> types)
    {
        foreach (var field in types.SelectMany(type => type.Fields).Where(field => field.IsRequired))
        {
            foreach (var fact in facts.Of(field.Owner))
            {
                if (fact[field].Reference == Value.Absent.Reference && !reading.HasGivenUp && !reading.DamagedTypes.Contains(field.Owner))
                {
                    var (name, where) = (reading.Terms.Name(field), reading.Blanks.Of(fact, [field]) ?? fact.SourceOf(field));
                    reading.Report(where, new($"'{name}' is missing.", $"Λείπει το «{name}»."));
                }
            }
        }

        foreach (var field in types.SelectMany(type => type.Fields).Where(field => field.Kind is FieldKind.List or FieldKind.Keyed && facts.Of(field.Target!).Count > 0))
        {
            var unique = field.Kind == FieldKind.Keyed ? [field.Target!.Fields[0]] : field.Target!.Unique;
            var totals = FieldPath.All(field.Target).Where(path => path.Last.TotalAtMost is not null).ToList();
            foreach (var owner in facts.Of(field.Owner))
            {
                if (owner[field].Reference is Value[] items)
                {
                    CheckUnique(reading, items, unique);
                    totals.ForEach(path => CheckTotal(reading, items, path));
                }
            }
        }
    }

    private static void CheckUnique(Reading reading, Value[] items, IReadOnlyList<FieldDefinition> fields)
    {
        if (fields.Count == 0)
        {
            return;
        }

        var seen = new HashSet<Fact>(items.Length, new SameValues([.. fields]));
        foreach (var item in items)
        {
            if (!IsUnnamed(item.Fact, fields) && !seen.Add(item.Fact) && seen.TryGetValue(item.Fact, out var first) && !reading.HasGivenUp)
            {
                var names = string.Join(", ", fields.Select(reading.Terms.Name));
                reading.Report(item.Fact.Source, new($"This item repeats the one at {first.Source}: both have the same {names}.", $"Το στοιχείο επαναλαμβάνει εκείνο στο {first.Source}: έχουν ίδια τιμή στο {names}."));
            }
        }
    }

    // An absent or unreadable name has been told already, and repeats nothing.
    private static bool IsUnnamed(Fact fact, IReadOnlyList<FieldDefinition> fields)
    {
        var absent = 0;
        for (var i = 0; i < fields.Count; i++)
        {
            absent += !fact[fields[i]].IsGap ? 0 : fields[i].IsRequired || fact[fields[i]].Reference == Reading.Unreadable.Reference ? fields.Count : 1;
        }

        return absent >= fields.Count;
    }

    private static void CheckTotal(Reading reading, Value[] items, FieldPath path)
    {
        var (key, most) = (path.ToString(), path.Last.TotalAtMost!.Value);
        var total = items.Select(item => item.Fact.At(key)).Where(value => !value.IsGap).Sum(value => value.Number);
        if (total > most.Si * (1 + 1e-9))
        {
            var (sum, limit) = (new Quantity(total, most.Unit).ToText(), most.ToText());
            reading.Report(items[0].Fact.Source, key, new(
                $"The values add up to {sum.En}, but their total cannot pass {limit.En}. Check that they are neither running totals nor another quantity.",
                $"Οι τιμές έχουν άθροισμα {sum.El}, ενώ δεν μπορεί να ξεπερνά το {limit.El}. Ελέγξτε μήπως είναι αθροιστικές τιμές ή άλλο μέγεθος."));
        }
    }

    private sealed class SameValues(FieldDefinition[] fields) : IEqualityComparer<Fact>
    {
        public bool Equals(Fact? x, Fact? y) => fields.All(field => x![field].Number.Equals(y![field].Number) && Equals(x[field].Reference, y[field].Reference));

        public int GetHashCode(Fact fact)
        {
            var hash = default(HashCode);
            foreach (var field in fields)
            {
                hash.Add(fact[field].Reference?.GetHashCode() ?? fact[field].Number.GetHashCode());
            }

            return hash.ToHashCode();
        }
    }
}
