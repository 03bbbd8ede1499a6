using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <param name="Below">The next one down in its tower.</param>
/// <param name="Number">Tells it from every other, whatever its tower.</param>
internal sealed record Storey(Level Level, Storey? Below, int Number);

/// <summary>The storeys, which the file lists for each tower from the top down to a base that has an elevation.</summary>
internal sealed class Storeys
{
    private const double SameElevation = 1e-6;

    private readonly Definitions<Storey> named = new("STORY");
    private readonly List<Level> levels;

    public Storeys(Draft draft)
    {
        var statements = draft.Text["STORY"];
        if (statements.Count == 0)
        {
            throw Errors.NoRecord(draft.Text.End, "STORY");
        }

        if (statements.Count > Limits.ModelLevels)
        {
            var excess = statements[Limits.ModelLevels].Source;
            throw Limits.Passed(excess, Limits.ModelLevels, new("storeys in a model", "όροφοι ανά προσομοίωμα"));
        }

        levels = draft.Structure.Levels;
        var tower = new List<Entry>();
        foreach (var entry in statements.ConvertAll(draft.Text.Alone))
        {
            tower.Insert(0, entry);
            if (entry.Statements[0] == statements[^1] || (entry["HEIGHT"] is null && entry["ELEV"] is not null))
            {
                Storey? below = null;
                var name = tower.Select(storey => storey["TOWER"]).OfType<Token>().LastOrDefault()?.Text;
                tower.ForEach(storey => below = Add(storey, below, name, draft.Units.Length));
                tower.Clear();
            }
        }

        levels.Sort((a, b) => a.Elevation.CompareTo(b.Elevation));
    }

    public Storey this[Token name] => named.Peek(name);

    /// <param name="tower">The file may name it on its top storey alone.</param>
    private Storey Add(Entry entry, Storey? below, string? tower, double metre)
    {
        var elevation = below is null
            ? entry.Require("ELEV").Number(metre)
            : below.Level.Elevation + entry.Require("HEIGHT").Positive(metre);
        if (below is null && levels.Count > 0)
        {
            entry.Report(Omissions.Towers, Bearing.Mass);
        }

        // Sums of heights are rounded, so that a level at 9.6 m is not found at 9.600000000000001 m.
        elevation = Math.Round(elevation, 9);
        var level = levels.Find(other => Math.Abs(other.Elevation - elevation) < SameElevation);
        var ofTower = tower is null ? entry.Name : $"{tower}-{entry.Name}";
        if (named.Find(ofTower) is not null)
        {
            throw Errors.DefinedTwice(entry.NameToken);
        }

        var isNameFree = named.Find(entry.Name) is null;
        if (level is null)
        {
            levels.Add(level = new(isNameFree ? entry.Name : ofTower, elevation, entry.Source));
        }

        var storey = named.Add(entry, new(level, below, entry.Source.Line), ofTower);
        return isNameFree ? named.Add(entry, storey) : storey;
    }
}
