using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>
/// Joins level frames into spans. Beams between columns and walls come first, then those that rest on them, and so on,
/// so a girder stays one span where a joist meets it, and the joist ends there.
/// </summary>
internal sealed class BeamFinder(Plan plan, Floors floors, Func<Knot, IEnumerable<WallLeg>> wallsAt)
{
    private const int MostRanks = 40;

    private static readonly double Straight = Math.Cos(5 * Plan.Degree), Curved = Math.Cos(20 * Plan.Degree);

    private readonly Dictionary<Knot, BeamSpan> carriers = [];

    /// <summary>Each span comes after those that carry it.</summary>
    public List<BeamSpan> Spans(IReadOnlyList<Segment> beams)
    {
        var known = beams.ToHashSet();
        var waiting = Run.Join(beams, (segment, knot) => Next(segment, knot, known)).ToList();
        List<BeamSpan> spans = [];
        for (var rank = 0; waiting.Count > 0; rank++)
        {
            waiting = [.. waiting.SelectMany(run => run.CutAt(carriers.ContainsKey))];
            var ready = rank < MostRanks ? Ready(waiting) : waiting;
            var found = ready.ConvertAll(Span);
            found.ForEach(span => span.Run.Knots.Where(knot => !IsSupport(knot)).ToList().ForEach(knot => carriers.TryAdd(knot, span)));
            spans.AddRange(found);
            waiting = [.. waiting.Except(ready)];
        }

        return spans;
    }

    private bool IsSupport(Knot knot) => knot.Below is not null || knot.Joint.Restraints.HasFlag(Freedoms.U3) || wallsAt(knot).Any();

    private bool IsHeld(Knot knot) => IsSupport(knot) || carriers.ContainsKey(knot);

    private Segment? Next(Segment segment, Knot knot, HashSet<Segment> known)
    {
        if (IsSupport(knot) || segment.IsHingedAt(knot))
        {
            return null;
        }

        var others = knot.Segments.FindAll(other => other != segment && known.Contains(other));
        var least = others.Count == 1 ? Curved : Straight;
        return others.Find(other => -other.Away(knot).Dot(segment.Away(knot)) >= least && !other.IsHingedAt(knot)
            && Profiles.WhyNotChecked(other) == Profiles.WhyNotChecked(segment));
    }

    // Where nothing is held at both ends, the shortest overhangs are cantilevers, and the edge beams rest on them.
    private List<Run> Ready(List<Run> waiting)
    {
        if (waiting.FindAll(run => IsHeld(run.Start) && IsHeld(run.End)) is { Count: > 0 } spanning)
        {
            return spanning;
        }

        var overhangs = waiting.FindAll(run => IsHeld(run.Start) || IsHeld(run.End));
        var shortest = overhangs.Select(run => run.Length).DefaultIfEmpty().Min();
        return overhangs.Count == 0 ? waiting : overhangs.FindAll(run => run.Length <= 1.25 * shortest);
    }

    private BeamSpan Span(Run found)
    {
        var isAlongX = plan.IsAlongX(found.Chord);
        var run = found.Towards(isAlongX ? plan.X : plan.Y);
        var floor = floors.Holding(Math.Max(run.Start.At.Z, run.End.At.Z));
        return new(run, floor, isAlongX, EndAt(run.Start, run.Segments[0]), EndAt(run.End, run.Segments[^1]));
    }

    private BeamEnd EndAt(Knot knot, Segment beam)
    {
        var away = Plan.Flat(beam.Away(knot)).Direction;
        var carrier = carriers.GetValueOrDefault(knot);
        var faces = wallsAt(knot).Select(wall => ToFace(wall, knot, away)).Append(0);
        if (knot.Below is { } column)
        {
            var shift = Profiles.Shift(column.Frame, knot) - Profiles.Shift(beam.Frame, knot);
            faces = faces.Append(Profiles.ToFace(column.Frame, away) + shift.Dot(away));
        }
        else if (carrier is not null && carrier.Run.At(carrier.Run.StationOf(knot)).Frame is var girder)
        {
            faces = faces.Append(Across(Profiles.OfBeam(girder).Width, girder.Axes.One, away));
        }

        return new(faces.Max(), carrier, IsFree: !IsHeld(knot));
    }

    private static double ToFace(WallLeg wall, Knot knot, Vector away)
    {
        var along = (wall.To - wall.From).Direction;
        return along.Cross(away).Length < 0.5
            ? Math.Max((wall.From - knot.At).Dot(away), (wall.To - knot.At).Dot(away))
            : Across(wall.Thickness, along, away);
    }

    // A beam that nearly follows its support has no face on it.
    private static double Across(double width, Vector along, Vector away) =>
        along.Cross(away).Length is var sine && sine < 0.2 ? 0 : width / 2 / sine;
}
