using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>A storey, which is named after the floor at its top.</summary>
internal sealed record Floor(int Index, string Name, double Bottom, double Top, SourceLocation Source)
{
    public double Height => Top - Bottom;
}

/// <summary>The storeys of a structure: its own levels where they hold a floor, or else the heights at which its floors lie.</summary>
internal sealed class Floors
{
    /// <summary>A beam or a slab this near to a level belongs to it.</summary>
    public const double Near = 0.75;

    private const double LeastShare = 0.1;

    public Floors(Structure structure)
    {
        var joints = structure.Frames.Where(frame => frame.Section is not null).SelectMany(frame => (Joint[])[frame.Start, frame.End])
            .Concat(structure.Shells.Where(shell => shell.Section is not null).SelectMany(shell => shell.Corners)).ToList();
        if (joints.Count == 0)
        {
            return;
        }

        var (foot, head) = (joints.Min(joint => joint.Position.Z), joints.MaxBy(joint => joint.Position.Z)!);
        var decks = Decks(structure);
        AreInferred = structure.Levels.Count == 0;
        var levels = AreInferred ? Inferred(decks, foot, head) : Occupied(structure.Levels, decks, foot, head.Position.Z);
        Skipped = [.. structure.Levels.Skip(1).Except(levels)];
        All = [.. levels.Select((level, i) =>
            new Floor(i, level.Name, i == 0 ? foot : levels[i - 1].Elevation, level.Elevation, level.Source))];
    }

    public IReadOnlyList<Floor> All { get; } = [];

    public bool AreInferred { get; }

    /// <summary>The model's levels that hold no floor.</summary>
    public IReadOnlyList<Level> Skipped { get; } = [];

    public double Base => All[0].Bottom;

    /// <summary>The storey that a point lies in, its floor included.</summary>
    public Floor Holding(double z)
    {
        var index = 0;
        while (index < All.Count - 1 && z > All[index].Top + Math.Min(Near, All[index + 1].Height / 4))
        {
            index++;
        }

        return All[index];
    }

    /// <summary>Null between floors.</summary>
    public Floor? At(double z) => Holding(z) is var floor && Math.Abs(z - floor.Top) <= Math.Min(Near, floor.Height / 4) ? floor : null;

    /// <summary>Shares what lies between two floors by the lever rule. The base's share is left out.</summary>
    public IEnumerable<(Floor Floor, double Share)> Sharing(double z)
    {
        // A sunken slab belongs wholly to its floor.
        const double Sunken = 0.85;
        var floor = All.FirstOrDefault(one => z <= one.Top) ?? All[^1];
        var share = Math.Max((z - floor.Bottom) / floor.Height, 0) is var part && part < Sunken ? part : 1;
        return share < 1 && floor.Index > 0 ? [(floor, share), (All[floor.Index - 1], 1 - share)] : [(floor, share)];
    }

    // Each level beam, slab and rigid floor, weighed as a length.
    private static List<Deck> Decks(Structure structure) =>
    [
        .. structure.Frames.Where(frame => frame.Section is not null && Math.Abs(frame.Span.Z) < 0.05 * frame.Span.Length)
            .Select(frame => new Deck(frame.Start.Position.Z, frame.Span.Length, frame.Start.Source)),
        .. structure.Shells.Where(shell => !shell.IsOpening && Panels.IsLevel(shell))
            .Select(shell => new Deck(shell.Corners[0].Position.Z, shell.AreaVector.Length / 2, shell.Corners[0].Source)),
        .. structure.Constraints.Where(tie => tie is { Kind: ConstraintKind.RigidDiaphragm, Joints.Count: > 1 })
            .Select(tie => new Deck(tie.Joints[0].Position.Z, tie.Joints.Count, tie.Joints[0].Source)),
    ];

    private static List<Level> Occupied(List<Level> levels, List<Deck> decks, double foot, double head)
    {
        var above = levels.FindAll(level => level.Elevation > foot + Skeleton.Tolerance);
        var occupied = decks.Select(deck => (deck.Z, Level: levels.MinBy(level => Math.Abs(level.Elevation - deck.Z))!))
            .Where(near => Math.Abs(near.Level.Elevation - near.Z) <= Near).Select(near => near.Level).ToHashSet();
        var highest = above.Find(level => level.Elevation >= head - Near) ?? above.LastOrDefault();

        // A model of bare walls has no floors but its levels.
        bool IsFloor(Level level) => level == highest || occupied.Contains(level) || decks.Count == 0;
        return above.FindAll(level => level.Elevation <= highest!.Elevation && IsFloor(level));
    }

    private static List<Level> Inferred(List<Deck> decks, double foot, Joint head)
    {
        var heights = decks.Where(deck => deck.Z > foot + Near).GroupBy(deck => Math.Round(deck.Z, 2))
            .Select(same => same.First() with { Size = same.Sum(deck => deck.Size) }).OrderByDescending(deck => deck.Size).ToList();
        List<Deck> chosen = [];
        foreach (var deck in heights.Where(deck => deck.Size >= LeastShare * heights[0].Size))
        {
            chosen.AddRange(chosen.Exists(other => Math.Abs(other.Z - deck.Z) < 2 * Near) ? [] : [deck]);
        }

        if (head.Position.Z > chosen.Select(deck => deck.Z + (2 * Near)).Append(foot + Near).Max())
        {
            chosen.Add(new(head.Position.Z, 0, head.Source));
        }

        return [.. chosen.OrderBy(deck => deck.Z)
            .Select((deck, i) => new Level(FormattableString.Invariant($"L{i + 1}"), deck.Z, deck.Source))];
    }

    private sealed record Deck(double Z, double Size, SourceLocation Source);
}
