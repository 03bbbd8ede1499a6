using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>A support goes by its label. ETABS repeats a label at every storey, so two supports may share one.</summary>
internal static class SupportNames
{
    /// <summary>A different id for each support, in the order of the set's items.</summary>
    public static string[] Of(ResultSet set, List<Problem> notices)
    {
        var names = set.Items.Select(item => item.Name).ToList();
        var byLabel = names.Distinct().ToLookup(name => Words.FoldId(name.Label));
        bool IsShared(ItemName name) => byLabel[Words.FoldId(name.Label)].Skip(1).Any();
        string Apart(ItemName name) => name.Unique is not { } unique ? name.Id : byLabel.Contains(Words.FoldId(unique)) ? $"{name.Id}/{unique}" : unique;

        if (names.Distinct().Where(IsShared).ToList() is { Count: > 0 } shared)
        {
            var list = Words.Listed(shared.Select(name => $"{name.Id} → {Apart(name)}"));
            notices.Add(new(set.Locate(0) with { Line = 0, Column = 0 }, new(
                $"Supports that share a label are kept apart, under these ids: {list}.",
                $"Οι στηρίξεις με κοινή ετικέτα διατηρούνται χωριστές, με τους κωδικούς: {list}.")));
        }

        return [.. names.Select(name => IsShared(name) ? Apart(name) : name.Label ?? "")];
    }
}
