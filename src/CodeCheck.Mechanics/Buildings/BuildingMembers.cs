using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>A column from one floor or beam to the next. Its run goes upwards.</summary>
/// <param name="IsTurned">Its axis 3, and not its axis 2, lies along the building's x.</param>
internal sealed record ColumnRun(Run Run, Floor Floor, bool IsTurned, (double X, double Y) ClearHeight)
{
    public FrameMember Frame => Run.Segments[^1].Frame;

    /// <summary>It passes through the lower part of that storey, where a column cut by a landing counts once.</summary>
    public bool Crosses(Floor floor) => floor.Bottom + (0.3 * floor.Height) is var z && Run.Start.At.Z <= z && z < Run.End.At.Z;
}

/// <summary>One end of a beam.</summary>
/// <param name="Face">From the end of its run to the face of what it rests on.</param>
/// <param name="Carrier">The beam that it rests on, if that is what holds it.</param>
internal sealed record BeamEnd(double Face, BeamSpan? Carrier, bool IsFree);

/// <summary>A beam from one support to the next. Its run goes along the building's x or y.</summary>
internal sealed class BeamSpan(Run run, Floor floor, bool isAlongX, BeamEnd start, BeamEnd end)
{
    public Run Run { get; } = run;

    public Floor Floor { get; } = floor;

    public bool IsAlongX { get; } = isAlongX;

    public BeamEnd Start { get; } = start;

    public BeamEnd End { get; } = end;

    public double ClearSpan => Run.Length - Start.Face - End.Face;

    public bool IsCantilever => Start.IsFree || End.IsFree;

    public FrameMember Frame => Run.Segments[0].Frame;

    public bool CarriesColumn => Run.Knots.Any(knot => knot is { Above: not null, Below: null });

    /// <summary>The frame at a share of the clear span.</summary>
    public FrameMember FrameAt(double share) => Run.At(Start.Face + (share * ClearSpan)).Frame;
}

/// <summary>A straight piece of wall within one storey, from its panels or from a frame that has a wall's proportions.</summary>
internal sealed record WallLeg(Floor Floor, Vector From, Vector To, double Thickness)
{
    public Shell? Panel { get; init; }

    public Run? Column { get; init; }

    /// <summary>Its pier label has other legs in this storey, so the pier's forces are not its own.</summary>
    public bool SharesPier { get; init; }

    public double Length => (To - From).Length;

    public Vector Middle => (From + To) / 2;

    public FrameMember? Frame => Column?.Segments[^1].Frame;

    public string? Pier => Panel?.Pier;

    public ItemName Name => Panel?.Name ?? Frame!.Name;

    public string SectionName => Panel?.Section!.Name ?? Frame!.Section!.Name;

    public Material Material => (Panel?.Section!.Material ?? Frame!.Section!.Material)!;

    public SourceLocation Source => Panel?.Source ?? Frame!.Source;

    public bool Holds(Vector point) => Plan.Distance(point, From, To) <= (Thickness / 2) + Skeleton.Tolerance;
}

/// <summary>Legs that stand on each other, from the lowest.</summary>
internal sealed record Wall(bool IsAlongX, List<WallLeg> Legs);

internal sealed record Excluded(Exclusion Reason, ItemName Name, SourceLocation Source)
{
    /// <summary>Set for a column, a brace or a wall, which takes a share of that storey's shear.</summary>
    public Floor? Crosses { get; init; }
}
