using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>A structure seen as a building: its storeys, and the columns, beams and walls that an engineer would name.</summary>
internal sealed class BuildingLayout
{
    private const double ShortestSpan = 0.3, ShortestColumn = 0.2, ShortestWall = 0.4, ThinnestWall = 0.08;

    /// <summary>A frame that is more than so many times as long in plan as it is thick stands for a wall.</summary>
    private const double WallProportion = 4;

    private readonly ILookup<Floor?, Shell> slabs;
    private readonly List<WallLeg>[] legs;
    private readonly Dictionary<Knot, WallLeg[]> wallsAt = [];

    /// <param name="floors">At least one.</param>
    public BuildingLayout(Structure structure, Floors floors)
    {
        (Structure, Floors) = (structure, floors);
        var upright = structure.Shells.FindAll(shell => Panels.IsUpright(shell) && (shell.IsOpening || shell.Section is not null));
        var panels = upright.FindAll(shell => shell.IsOpening || WhyNotChecked(shell) is null);
        slabs = structure.Shells.Where(shell => !shell.IsOpening && Panels.IsLevel(shell)).ToLookup(shell => floors.At(Panels.Top(shell)));
        legs = [.. floors.All.Select(floor => WallFinder.Legs(panels, floor).ToList())];
        Skeleton = new(structure.Frames.FindAll(frame => frame.Section is not null), upright.SelectMany(shell => shell.Corners));
        Plan = Plan.Following(Skeleton.Segments.Where(segment => segment.Lie == Lie.Level)
            .Select(segment => segment.End.At - segment.Start.At)
            .Concat(legs.SelectMany(storey => storey).Select(leg => leg.To - leg.From)));

        Excluded.AddRange(upright.Except(panels).Select(shell => new Excluded(WhyNotChecked(shell)!.Value, shell.Name, shell.Source)
        {
            Crosses = shell.Spandrel is null ? floors.Holding(Panels.Top(shell)) : null,
        }));
        FindColumns();
        Spans = FindSpans();
        Beams = Spans.FindAll(span => Keeps(span.Run, span.ClearSpan < ShortestSpan ? Exclusion.Dummy : null));
        Walls = WallFinder.Stack(legs.SelectMany(storey => storey).Where(Keeps), Plan);
        Skeleton.Segments.FindAll(segment => segment.Lie == Lie.Inclined)
            .ForEach(segment => Keeps(new Run([segment], [segment.Start, segment.End])));
    }

    public Structure Structure { get; }

    public Floors Floors { get; }

    public Skeleton Skeleton { get; }

    public Plan Plan { get; }

    public List<ColumnRun> Columns { get; } = [];

    /// <summary>All the beams, checked or not. Each comes after those that carry it.</summary>
    public List<BeamSpan> Spans { get; }

    public List<BeamSpan> Beams { get; }

    public List<Wall> Walls { get; }

    public List<Excluded> Excluded { get; } = [];

    public IEnumerable<Shell> SlabsOf(Floor floor) => slabs[floor];

    public IReadOnlyList<WallLeg> LegsOf(Floor floor) => legs[floor.Index];

    /// <summary>The thickness of the slab over a point; zero if there is none.</summary>
    public double SlabThickness(Floor? floor, Vector point) =>
        floor is null ? 0 : slabs[floor].FirstOrDefault(slab => Panels.Covers(slab, point))?.Section?.Thickness?.Value ?? 0;

    private static Exclusion? WhyNotChecked(Shell panel) =>
        !Panels.IsConcrete(panel) ? Exclusion.NotConcrete : panel is { Spandrel: not null, Pier: null } ? Exclusion.Spandrel : null;

    private WallLeg[] WallsAt(Knot knot) => wallsAt.TryGetValue(knot, out var known)
        ? known
        : wallsAt[knot] = [.. legs[Floors.Holding(knot.At.Z).Index].Where(leg => leg.Holds(knot.At))];

    private void FindColumns()
    {
        var upright = Skeleton.Segments.Where(segment => segment.Lie == Lie.Upright);
        foreach (var run in Run.Join(upright, NextColumn).Select(run => run.Towards(Vector.UnitZ)).ToList())
        {
            var (frame, floor) = (run.Segments[^1].Frame, Floors.Holding(run.End.At.Z));
            var (along2, along3) = Profiles.Sizes(frame.Section!);
            var clear = (X: ClearHeight(run, isAlongX: true), Y: ClearHeight(run, isAlongX: false));
            var isInPier = frame.Pier is not null && legs[floor.Index].Exists(leg => leg.Pier == frame.Pier);
            if (!Keeps(run, isInPier ? Exclusion.WithinWall : Math.Min(clear.X, clear.Y) < ShortestColumn ? Exclusion.Dummy : null))
            {
                continue;
            }

            if (IsWall(frame) && Floors.At(run.End.At.Z) is not null)
            {
                legs[floor.Index].Add(WallFinder.OfColumn(run, floor));
            }
            else
            {
                Columns.Add(new(run, floor, along2 > 0 && along3 > 0 && !Plan.IsAlongX(frame.Axes.Two), clear));
            }
        }
    }

    private static bool IsWall(FrameMember frame) =>
        Profiles.Sizes(frame.Section!) is var (along2, along3)
            && Math.Max(along2, along3) > (WallProportion + 1e-6) * Math.Min(along2, along3);

    // A column goes on through a joint that no beam or slab holds. A wall goes from floor to floor.
    private Segment? NextColumn(Segment segment, Knot knot)
    {
        var (next, floor) = (segment == knot.Below ? knot.Above : knot.Below, Floors.At(knot.At.Z));
        var isAlike = next is not null && next.Section == segment.Section && next.Frame.Axes.Two.Dot(segment.Frame.Axes.Two) > 0.99;
        var isHeld = !isAlike || (IsWall(segment.Frame) ? floor is not null : knot.Beams.Any() || IsOnSlab(floor, knot));
        return isHeld ? null : next;
    }

    // Where a floor is not drawn at all, it is taken to hold every column.
    private bool IsOnSlab(Floor? floor, Knot knot) =>
        floor is not null && (!slabs[floor].Any() || slabs[floor].Any(slab => Panels.Covers(slab, knot.At)));

    private double ClearHeight(Run run, bool isAlongX)
    {
        var beams = run.End.Beams.Where(beam => Plan.IsAlongX(beam.Away(run.End)) == isAlongX).ToList();
        return run.Length
            - (beams.Count > 0 ? beams.Max(beam => Profiles.OfBeam(beam.Frame).Depth) : SlabThickness(Floors.At(run.End.At.Z), run.End.At));
    }

    private List<BeamSpan> FindSpans()
    {
        Exclusion? Place(Segment beam) =>
            Math.Max(beam.Start.At.Z, beam.End.At.Z) <= Floors.Base + Skeleton.Tolerance ? Exclusion.Foundation
            : WallsAt(beam.Start).Intersect(WallsAt(beam.End)).Any() ? Exclusion.WithinWall
            : null;

        var beams = Skeleton.Segments.FindAll(segment => segment.Lie == Lie.Level);
        Excluded.AddRange(beams.Where(beam => Place(beam) is not null)
            .Select(beam => new Excluded(Place(beam)!.Value, beam.Frame.Name, beam.Frame.Source)));
        return new BeamFinder(Plan, Floors, WallsAt).Spans(beams.FindAll(beam => Place(beam) is null));
    }

    private bool Keeps(WallLeg leg)
    {
        var isReal = leg.Length >= ShortestWall && leg.Thickness >= ThinnestWall;
        Excluded.AddRange(isReal ? [] : [new(Exclusion.Dummy, leg.Name, leg.Source)]);
        return isReal;
    }

    private bool Keeps(Run run, Exclusion? otherwise = null)
    {
        if ((Profiles.WhyNotChecked(run.Segments[0]) ?? otherwise) is not { } reason)
        {
            return true;
        }

        var carriesShear = run.Segments[0].Lie != Lie.Level && reason is not (Exclusion.WithinWall or Exclusion.Dummy);
        var floor = carriesShear ? Floors.Holding(Math.Max(run.Start.At.Z, run.End.At.Z)) : null;
        Excluded.AddRange(run.Segments.Select(segment => new Excluded(reason, segment.Frame.Name, segment.Frame.Source) { Crosses = floor }));
        return false;
    }
}
