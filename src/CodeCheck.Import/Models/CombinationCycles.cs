using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Finds a combination that leads back to itself.</summary>
internal static class CombinationCycles
{
    // Depth first, on a stack of its own, for a chain may be as long as the file.
    public static Combination? Find(List<Combination> combinations)
    {
        var visits = combinations.ToDictionary(combination => combination.Name, combination => new Visit(combination));
        var path = new Stack<Visit>();
        foreach (var start in visits.Values)
        {
            for (path.Push(start); path.TryPeek(out var visit);)
            {
                visit.IsOnPath = visit.PartsSeen < visit.Combination.Parts.Count;
                if (!visit.IsOnPath)
                {
                    path.Pop();
                }
                else if (visits.TryGetValue(visit.Combination.Parts[visit.PartsSeen++].Item, out var part))
                {
                    if (part.IsOnPath)
                    {
                        return part.Combination;
                    }

                    path.Push(part);
                }
            }
        }

        return null;
    }

    private sealed class Visit(Combination combination)
    {
        public Combination Combination { get; } = combination;

        public int PartsSeen { get; set; }

        public bool IsOnPath { get; set; }
    }
}
