using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>Which weights are counted, and by what factors.</summary>
/// <param name="OwnMass">Counts the members' mass as a weight, which may differ from the weight that the model gives them.</param>
internal sealed record LoadMix(Func<LoadPattern, double> FactorOf, double OwnWeight = 0, double OwnMass = 0, double AddedMass = 0);

/// <summary>A downward force.</summary>
internal readonly record struct Weight(Vector At, double Force);

/// <summary>The weight of a floor, and its moments about the origin of the plan.</summary>
internal readonly record struct FloorWeight(double Force, Vector First, double Polar)
{
    public Vector Centre => First / Force;

    public double RadiusOfGyration => Math.Sqrt(Math.Max((Polar / Force) - Centre.Dot(Centre), 0));

    public static FloorWeight operator +(FloorWeight a, FloorWeight b) => new(a.Force + b.Force, a.First + b.First, a.Polar + b.Polar);

    public static FloorWeight operator *(FloorWeight a, double factor) => new(a.Force * factor, a.First * factor, a.Polar * factor);
}

/// <summary>The gravity loads of a building, as points that have their exact sum and first and second moments.</summary>
internal sealed class Weights
{
    private static readonly double[] GaussPoints = [0.5 - (0.5 / Math.Sqrt(3)), 0.5 + (0.5 / Math.Sqrt(3))];

    private readonly BuildingLayout layout;
    private readonly ILookup<object, Load> loads;
    private readonly Dictionary<Segment, double> withinSupports = [];

    public Weights(BuildingLayout layout)
    {
        this.layout = layout;
        loads = layout.Structure.Loads.ToLookup(load => load switch
        {
            JointLoad onJoint => onJoint.Joint,
            PointLoad point => point.Frame,
            LineLoad line => line.Frame,
            _ => (object)((SurfaceLoad)load).Shell,
        });
        foreach (var span in layout.Spans)
        {
            var (first, last) = (span.Run.Segments[0], span.Run.Segments[^1]);
            withinSupports[first] = span.Run.Start.Below is null ? 0 : span.Start.Face;
            withinSupports[last] = (first == last ? withinSupports[first] : 0) + (span.Run.End.Below is null ? 0 : span.End.Face);
        }
    }

    /// <summary>The sections whose weight the model does not give.</summary>
    public IEnumerable<FrameSection> UnweighedFrames =>
        layout.Structure.Frames.Select(frame => frame.Section).OfType<FrameSection>().Distinct()
        .Where(section => PerMetre(section, material => material.UnitWeight) is null && section.Modifiers.Weight != 0);

    public IEnumerable<ShellSection> UnweighedShells =>
        layout.Structure.Shells.Select(shell => shell.Section).OfType<ShellSection>().Distinct()
        .Where(section => (section.Weight ?? (section.Thickness?.Value * section.Material?.UnitWeight)) is null);

    /// <summary>Downward, for each square metre.</summary>
    public double PressureOn(Shell shell, LoadMix mix)
    {
        var applied = -loads[shell].Sum(load => mix.FactorOf(load.Pattern) * ((SurfaceLoad)load).Pressure.Z);
        var added = mix.AddedMass * shell.AddedMass * Units.StandardGravity;
        if (shell.Section is not { } section)
        {
            return applied + added;
        }

        var weight = section.Weight ?? (section.Thickness?.Value * section.Material?.UnitWeight) ?? 0;
        var mass = section.Weight ?? (section.Thickness?.Value * section.Material?.Density * Units.StandardGravity) ?? 0;
        return applied + added + (mix.OwnWeight * weight * section.Modifiers.Weight * shell.Modifiers.Weight)
            + (mix.OwnMass * mass * section.Modifiers.Mass * shell.Modifiers.Mass);
    }

    public IEnumerable<Weight> On(Segment segment, LoadMix mix)
    {
        var (frame, section) = (segment.Frame, segment.Section);
        var weight = PerMetre(section, material => material.UnitWeight) * section.Modifiers.Weight * frame.Modifiers.Weight ?? 0;
        var mass = PerMetre(section, material =>
            material.Density) * section.Modifiers.Mass * frame.Modifiers.Mass * Units.StandardGravity ?? 0;
        var weighed = frame.WeighsClearLength ? Math.Max(segment.Length - withinSupports.GetValueOrDefault(segment), 0) : segment.Length;
        var own = (((mix.OwnWeight * weight) + (mix.OwnMass * mass)) * weighed)
            + (mix.AddedMass * frame.AddedMass * Units.StandardGravity * segment.Length);
        var (from, to) = (segment.From / frame.Span.Length, (segment.From + segment.Length) / frame.Span.Length);
        return GaussPoints.Select(share => new Weight(Along(frame, from + ((to - from) * share)), own / 2))
            .Concat(Applied(frame, mix, from, to > 1 - 1e-6 ? double.PositiveInfinity : to));
    }

    /// <summary>The loads on a frame that lie from one share of its length up to another.</summary>
    public IEnumerable<Weight> Applied(FrameMember frame, LoadMix mix, double from = 0, double to = double.PositiveInfinity)
    {
        foreach (var load in loads[frame].Where(load => mix.FactorOf(load.Pattern) != 0))
        {
            if (load is PointLoad point && point.At >= from && point.At < to)
            {
                yield return new(Along(frame, point.At), -mix.FactorOf(load.Pattern) * point.Action.Translation.Z);
            }

            if (load is LineLoad line && (First: Math.Max(from, line.From), Last: Math.Min(to, line.To)) is var (first, last) && last > first)
            {
                foreach (var at in GaussPoints.Select(share => first + ((last - first) * share)))
                {
                    var force = double.Lerp(line.AtFrom.Translation.Z, line.AtTo.Translation.Z, (at - line.From) / (line.To - line.From));
                    yield return new(Along(frame, at), -mix.FactorOf(load.Pattern) * force * (last - first) * frame.Span.Length / 2);
                }
            }
        }
    }

    public IEnumerable<Weight> OnJoints(LoadMix mix) => layout.Structure.Joints.Select(joint => new Weight(
        joint.Position,
        (mix.AddedMass * Math.Max(joint.AddedMass.Translation.X, joint.AddedMass.Translation.Y) * Units.StandardGravity)
            - loads[joint].Sum(load => mix.FactorOf(load.Pattern) * ((JointLoad)load).Action.Translation.Z)))
                .Where(weight => weight.Force != 0);

    /// <summary>For each floor, from the lowest.</summary>
    public FloorWeight[] OfFloors(LoadMix mix)
    {
        var floors = new FloorWeight[layout.Floors.All.Count];
        if (IsEmpty(mix))
        {
            return floors;
        }

        var all = layout.Skeleton.Segments.SelectMany(segment => On(segment, mix))
            .Concat(layout.Structure.Frames.Where(frame => frame.Section is null).SelectMany(frame => Applied(frame, mix)))
            .Concat(layout.Structure.Shells.SelectMany(shell => On(shell, mix)))
            .Concat(OnJoints(mix));
        foreach (var weight in all.Where(weight => weight.Force != 0))
        {
            var at = Plan.Flat(layout.Plan.Of(weight.At));
            foreach (var (floor, share) in layout.Floors.Sharing(weight.At.Z))
            {
                floors[floor.Index] += new FloorWeight(1, at, at.Dot(at)) * (weight.Force * share);
            }
        }

        return floors;
    }

    private static Vector Along(FrameMember frame, double share) => frame.Start.Position + (frame.Span * share);

    private static double? PerMetre(FrameSection section, Func<Material, double?> perVolume) => section.Segments.Count > 0
        ? section.Segments.SelectMany(part => (FrameSection[])[part.Start, part.End]).Average(end => PerMetre(end, perVolume))
        : section.Material is { } material ? SectionShapes.Of(section)?.Properties.Area * perVolume(material) : null;

    private bool IsEmpty(LoadMix mix)
    {
        var structure = layout.Structure;
        var hasAddedMass = mix.AddedMass != 0 && (structure.Joints.Exists(joint => joint.AddedMass != default)
            || structure.Frames.Exists(frame => frame.AddedMass != 0) || structure.Shells.Exists(shell => shell.AddedMass != 0));
        return mix is { OwnWeight: 0, OwnMass: 0 } && !hasAddedMass && structure.Loads.TrueForAll(load => mix.FactorOf(load.Pattern) == 0);
    }

    // An opening takes away what the shell that it lies in would weigh there.
    private IEnumerable<Weight> On(Shell shell, LoadMix mix)
    {
        var pressure = !shell.IsOpening ? PressureOn(shell, mix) : HostOf(shell) is { } host ? -PressureOn(host, mix) : 0;
        var (normal, first) = (shell.AreaVector.Direction, shell.Corners[0].Position);
        foreach (var (from, to) in shell.Outline().Edges().Skip(1).SkipLast(1).Where(_ => pressure != 0 && shell.AreaVector.Length > 0))
        {
            var third = pressure * (from - first).Cross(to - first).Dot(normal) / 6;
            yield return new((first + from) / 2, third);
            yield return new((from + to) / 2, third);
            yield return new((to + first) / 2, third);
        }
    }

    private Shell? HostOf(Shell opening)
    {
        var middle = Outlines.Middle(opening.Outline());
        bool Holds(Shell shell) => Panels.IsUpright(opening)
            ? Panels.IsUpright(shell)
                && Panels.CutAt(shell, middle.Z).Any(cut => Plan.Distance(middle, cut.From, cut.To) <= Skeleton.Tolerance)
            : Math.Abs(Panels.Top(shell) - middle.Z) <= Skeleton.Tolerance && Outlines.Encloses(shell.Outline(), middle);
        return layout.Structure.Shells.Find(shell => !shell.IsOpening && Holds(shell));
    }
}
