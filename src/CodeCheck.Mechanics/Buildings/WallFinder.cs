using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>Finds walls by cutting each storey at mid-height, where doors and windows part them.</summary>
internal static class WallFinder
{
    private const double Gap = 0.03;

    public static IEnumerable<WallLeg> Legs(IReadOnlyList<Shell> upright, Floor floor)
    {
        // Just off the middle, where a mesh is likely to have a row of joints.
        var z = floor.Bottom + (0.503 * floor.Height);
        var cuts = upright.SelectMany(shell => Panels.CutAt(shell, z).Select(cut => new Cut(shell, cut.From, cut.To)))
            .Where(cut => (cut.To - cut.From).Length > Gap).ToLookup(cut => cut.Shell.IsOpening);
        List<List<Cut>> lines = [];
        foreach (var cut in cuts[false])
        {
            if (lines.Find(line => line[0].Shell.Pier == cut.Shell.Pier && line[0].IsInLineWith(cut)) is not { } line)
            {
                lines.Add(line = []);
            }

            line.Add(cut);
        }

        var legs = lines.SelectMany(line => Joined(line, [.. cuts[true].Where(line[0].IsInLineWith)], floor)).ToList();
        var shared = legs.Select(leg => leg.Pier).OfType<string>().CountBy(pier => pier).Where(pier => pier.Value > 1).ToDictionary();
        return legs.Select(leg => leg with { SharesPier = leg.Pier is not null && shared.ContainsKey(leg.Pier) });
    }

    public static WallLeg OfColumn(Run column, Floor floor)
    {
        var frame = column.Segments[^1].Frame;
        var (along2, along3) = Profiles.Sizes(frame.Section!);
        var half = Plan.Flat(along2 >= along3 ? frame.Axes.Two : frame.Axes.Three).Direction * (Math.Max(along2, along3) / 2);
        var middle = Plan.Flat(column.End.At + Profiles.Shift(frame, column.End));
        return new(floor, middle - half, middle + half, Math.Min(along2, along3)) { Column = column };
    }

    /// <summary>A leg continues the wall below that it covers most. Of two above one wall, the longer does.</summary>
    public static List<Wall> Stack(IEnumerable<WallLeg> legs, Plan plan)
    {
        List<Wall> walls = [];
        foreach (var storey in legs.GroupBy(leg => leg.Floor).OrderBy(storey => storey.Key.Index))
        {
            var below = walls.FindAll(wall => wall.Legs[^1].Floor.Index == storey.Key.Index - 1);
            foreach (var leg in storey.OrderByDescending(leg => Math.Round(leg.Length, 3)))
            {
                if (below.Where(wall => Overlap(wall.Legs[^1], leg) > 0).MaxBy(wall => Overlap(wall.Legs[^1], leg)) is { } continued)
                {
                    below.Remove(continued);
                    continued.Legs.Add(leg);
                }
                else
                {
                    walls.Add(new(plan.IsAlongX(leg.To - leg.From), [leg]));
                }
            }
        }

        return walls;
    }

    private static double Overlap(WallLeg lower, WallLeg upper)
    {
        var along = (lower.To - lower.From).Direction;
        var isInLine = along.Cross((upper.To - upper.From).Direction).Length < 0.05
            && along.Cross(upper.Middle - lower.Middle).Length <= (lower.Thickness / 2) + Gap;
        var shared = lower.Length * Math.Abs(Plan.Share(upper.From, lower.From, lower.To) - Plan.Share(upper.To, lower.From, lower.To));
        return isInLine && shared >= Math.Min(lower.Length, upper.Length) / 2 ? shared : 0;
    }

    private static IEnumerable<WallLeg> Joined(List<Cut> line, List<Cut> openings, Floor floor)
    {
        var (origin, along) = (line[0].From, (line[0].To - line[0].From).Direction);
        Stretch Of(Cut cut) => ((cut.From - origin).Dot(along), (cut.To - origin).Dot(along)) is var (a, b) && a < b
            ? new(a, b, cut.Shell)
            : new(b, a, cut.Shell);

        List<Stretch> stretches = [];
        foreach (var next in line.Select(Of).OrderBy(stretch => stretch.From))
        {
            if (stretches is [.., var last] && next.From <= last.To + Gap)
            {
                stretches[^1] = new(last.From, Math.Max(last.To, next.To), next.Thickness < last.Thickness ? next.Shell : last.Shell);
            }
            else
            {
                stretches.Add(next);
            }
        }

        foreach (var opening in openings.Select(Of))
        {
            stretches = [.. stretches.SelectMany(stretch => stretch.Without(opening))];
        }

        return stretches.Select(one =>
            new WallLeg(floor, origin + (along * one.From), origin + (along * one.To), one.Thickness) { Panel = one.Shell });
    }

    private sealed record Cut(Shell Shell, Vector From, Vector To)
    {
        public bool IsInLineWith(Cut other) => Off(other.From) <= Gap && Off(other.To) <= Gap;

        private double Off(Vector point) => (To - From).Direction.Cross(point - From).Length;
    }

    /// <param name="Shell">The thinnest of its panels.</param>
    private sealed record Stretch(double From, double To, Shell Shell)
    {
        public double Thickness => Shell.Section!.Thickness!.Value.Value;

        public IEnumerable<Stretch> Without(Stretch opening) =>
            ((Stretch[])[this with { To = Math.Min(To, opening.From) }, this with { From = Math.Max(From, opening.To) }])
            .Where(part => part.To - part.From > Gap);
    }
}
