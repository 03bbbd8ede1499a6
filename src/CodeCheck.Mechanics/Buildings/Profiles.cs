using CodeCheck.Structures;

namespace CodeCheck.Mechanics;

/// <summary>Why a member of a model is none of the concrete beams, columns and walls that rules know.</summary>
internal enum Exclusion
{
    NotConcrete,
    Shape,
    Inclined,
    Spandrel,

    /// <summary>A beam along a wall's top, or a column under a wall's label.</summary>
    WithinWall,

    /// <summary>Too small, too short or too stiff to be a real member.</summary>
    Dummy,
    Foundation,
}

/// <summary>The sizes of frames, as they stand in the building.</summary>
internal static class Profiles
{
    private const double LeastWidth = 0.1, LeastDepth = 0.15, RigidModifier = 10;

    /// <summary>The sizes along axes 2 and 3. Zero where the model does not give them.</summary>
    public static (double Along2, double Along3) Sizes(FrameSection section) => section.Shape switch
    {
        SectionShape.Circle or SectionShape.Pipe => (section.Depth?.Value ?? 0, section.Depth?.Value ?? 0),
        _ => (section.Depth?.Value ?? 0, section.Width?.Value ?? 0),
    };

    /// <summary>A beam whose axis 3, and not its axis 2, is upright.</summary>
    public static bool IsOnItsSide(FrameMember frame) => Math.Abs(frame.Axes.Three.Z) > Math.Abs(frame.Axes.Two.Z);

    /// <summary>The width is the web's.</summary>
    public static (double Width, double Depth) OfBeam(FrameMember frame) => (Sizes(frame.Section!), frame.Section!) switch
    {
        (var (along2, along3), _) when IsOnItsSide(frame) => (along2, along3),
        (var (along2, _), { Shape: SectionShape.Tee or SectionShape.Angle, WebThickness: { } web }) => (web, along2),
        (var (along2, along3), _) => (along3, along2),
    };

    /// <summary>From a column's axis to its face, in a direction.</summary>
    public static double ToFace(FrameMember column, Vector direction)
    {
        var (along2, along3) = Sizes(column.Section!);
        double Exit(double size, Vector axis) => size / 2 / Math.Max(Math.Abs(direction.Dot(axis)), 1e-9);
        return column.Section!.Shape == SectionShape.Circle
            ? along2 / 2
            : Math.Min(Exit(along2, column.Axes.Two), Exit(along3, column.Axes.Three));
    }

    /// <summary>From the line between its joints to the middle of its section.</summary>
    public static Vector Shift(FrameMember frame, Knot near)
    {
        var ((along2, along3), point) = (Sizes(frame.Section!), frame.Insertion.Point - 1);
        var isNearStart = (near.At - frame.Start.Position).Length <= (near.At - frame.End.Position).Length;
        var offset = isNearStart ? frame.Insertion.StartOffset : frame.Insertion.EndOffset;
        return point is < 0 or > 8
            ? offset
            : offset + frame.Axes.ToGlobal(new(0, (1 - (point / 3)) * along2 / 2, ((point % 3) - 1) * along3 / 2));
    }

    public static double BendingModifier(FrameMember frame, bool isAbout3) =>
        isAbout3 ? frame.Modifiers.I33 * frame.Section!.Modifiers.I33 : frame.Modifiers.I22 * frame.Section!.Modifiers.I22;

    public static Exclusion? WhyNotChecked(Segment segment)
    {
        var (frame, section, isBeam) = (segment.Frame, segment.Section, segment.Lie == Lie.Level);
        var (width, depth) = isBeam ? OfBeam(frame) : Sizes(section);
        var isKnown = section.Shape == SectionShape.Rectangle
            || (isBeam ? section.Shape is SectionShape.Tee or SectionShape.Angle
            && !IsOnItsSide(frame) : section.Shape == SectionShape.Circle);
        return section.Material?.Kind != MaterialKind.Concrete && section.Shape != SectionShape.Tapered ? Exclusion.NotConcrete
            : segment.Lie == Lie.Inclined ? Exclusion.Inclined
            : !isKnown ? Exclusion.Shape
            : width < LeastWidth || depth < (isBeam ? LeastDepth : LeastWidth) || BendingModifier(frame, true) >= RigidModifier
                ? Exclusion.Dummy
            : null;
    }
}
