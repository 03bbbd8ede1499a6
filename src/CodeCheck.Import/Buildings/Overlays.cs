using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>
/// The typed items of a list that a model fills. Each names one item or several: by id, by another name, or by a pattern.
/// The more particular name wins, and two that are as particular must agree.
/// </summary>
internal sealed class Overlays
{
    private const int TierRanks = 1000;

    private readonly Reading reading;
    private readonly List<(string Name, Fact Typed)> patterns;
    private readonly ILookup<string, (string Name, Fact Typed)> exact;
    private readonly List<(string Name, Fact Typed)> all;
    private readonly HashSet<(string, Fact)> matched = [];
    private readonly HashSet<Fact> matchedWhole = [];
    private readonly HashSet<string> known = [];

    public Overlays(Reading reading, IEnumerable<Fact> typed)
    {
        this.reading = reading;
        all = [.. typed.SelectMany(item => NamesIn(item.Id ?? "").Select(name => (name, item)))];
        patterns = all.FindAll(one => one.Name.Contains('*', StringComparison.Ordinal));
        exact = all.ToLookup(one => Words.FoldId(one.Name));
    }

    /// <summary>The typed items that have named nothing.</summary>
    public IEnumerable<Fact> Unused => all.GroupBy(one => one.Typed).Where(names => !names.Any(matched.Contains)).Select(names => names.Key);

    /// <summary>From the most particular. Rank 0 is the item's own id.</summary>
    public List<(int Rank, Fact Typed)> For(Aliases item)
    {
        var tiers = item.Others.Prepend([item.Id])
            .SelectMany((names, tier) => names.OfType<string>().Select(name => (Name: name, Tier: tier))).ToList();
        known.UnionWith(tiers.Select(alias => alias.Name));
        var hits = tiers.SelectMany(alias => exact[Words.FoldId(alias.Name)].Select(one => (Rank: alias.Tier * TierRanks, One: one)))
            .Concat(patterns.Where(one => tiers.Exists(alias => CaseChoice.IsLike(one.Name, alias.Name)))
                .Select(one => (Rank: RankOf(one.Name, item), One: one))).ToList();
        matched.UnionWith(hits.Select(hit => hit.One));
        matchedWhole.UnionWith(hits.Where(hit => hit.One.Name == hit.One.Typed.Id).Select(hit => hit.One.Typed));
        return [.. hits.OrderBy(hit => hit.Rank).Select(hit => (hit.Rank, hit.One.Typed)).DistinctBy(hit => hit.Typed)];
    }

    /// <param name="isTurned">What is typed under its other names describes it turned by a right angle.</param>
    public void Apply(Item item, IEnumerable<(int Rank, Fact Typed)> hits, bool isTurned = false)
    {
        foreach (var same in hits.GroupBy(hit => hit.Rank, hit => hit.Typed))
        {
            var typed = same.Count() == 1 ? same.First() : new FactMerger(reading, Merging.MustAgree).Merge([.. same], item.Fact.Parent!);
            item.Take(typed, swapsAxes: isTurned && same.Key > 0);
        }
    }

    /// <summary>A misspelt name must not pass for a member with nothing to add.</summary>
    public void RefuseUnmatched(Text label, Func<Fact, bool>? standsAlone = null)
    {
        var unmatched = all.Where(one =>
            !matched.Contains(one) && !matchedWhole.Contains(one.Typed) && standsAlone?.Invoke(one.Typed) != true);
        foreach (var (name, typed) in unmatched.Where(one => one.Name != one.Typed.Id || NamesIn(one.Name).Count() == 1)
            .TakeWhile(_ => !reading.HasGivenUp))
        {
            reading.Report(typed.Source, new Text(
                $"'{Words.Shown(name)}' names nothing in the model's list '{label.En}'.",
                $"Το «{Words.Shown(name)}» δεν αντιστοιχεί σε τίποτα στον κατάλογο «{label.El}» του προσομοιώματος.")
                .Then(Words.Suggestion(name, known.OrderBy(other => Math.Abs(other.Length - name.Length)).Take(200))));
        }
    }

    // A pattern that picks storeys is more particular than an item's last name, which is its section's.
    private static int RankOf(string pattern, Aliases item) =>
        (TierRanks * (Math.Max(item.Others.Length, 1) + (pattern.Contains('/', StringComparison.Ordinal) ? 0 : 1))) - pattern.Count(letter =>
            letter != '*');

    // A name may hold a comma of its own.
    private static IEnumerable<string> NamesIn(string id) =>
        id.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Prepend(id).Distinct();
}
