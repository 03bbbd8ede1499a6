using CodeCheck.Model;

namespace CodeCheck.Structures;

/// <summary>A figure that a report may cite, with the line or cell that gives it.</summary>
internal readonly record struct Stated(double Value, SourceLocation Source);

internal enum MaterialKind
{
    Other,
    Concrete,
    Rebar,
    Steel,
    Masonry,
}

/// <summary>A figure that the file does not give is null. A material that is only named has none.</summary>
internal sealed record Material(string Name, MaterialKind Kind, SourceLocation Source)
{
    public double? ElasticModulus { get; init; }

    public double? PoissonRatio { get; init; }

    public double? UnitWeight { get; init; }

    public double? Density { get; init; }

    /// <summary>The cylinder strength of concrete, or the yield strength of steel.</summary>
    public Stated? Strength { get; init; }
}

internal enum SectionShape
{
    /// <summary>Known only by a catalogue's name, or drawn in a way that is not read.</summary>
    Unknown,

    /// <summary>Known by its <see cref="FrameSection.Properties"/> alone.</summary>
    General,
    Rectangle,
    Circle,
    Pipe,
    Box,
    I,
    Tee,
    Angle,
    Channel,

    /// <summary>Made of <see cref="FrameSection.Segments"/>.</summary>
    Tapered,
}

/// <summary>A zero shear area means no shear deformation.</summary>
internal sealed record SectionProperties(double Area, double Torsion, double I22, double I33, double ShearArea2, double ShearArea3);

internal sealed record FrameModifiers(
    double Area = 1, double Shear2 = 1, double Shear3 = 1, double Torsion = 1, double I22 = 1, double I33 = 1, double Mass = 1, double Weight = 1)
{
    public static readonly FrameModifiers None = new();

    /// <summary>Where they are set, if anywhere.</summary>
    public SourceLocation? Source { get; init; }
}

/// <param name="IsRelative">The length is a share of what the segments of fixed length leave.</param>
/// <param name="Power33">EI33 varies as a linear function to this power: 1, 2 or 3.</param>
internal sealed record TaperSegment(FrameSection Start, FrameSection End, double Length, bool IsRelative, int Power33, int Power22);

internal sealed record FrameSection(string Name, Material? Material, SectionShape Shape, SourceLocation Source)
{
    /// <summary>The size along axis 2, or the diameter.</summary>
    public Stated? Depth { get; init; }

    /// <summary>The size along axis 3; of the top flange, where there are two.</summary>
    public Stated? Width { get; init; }

    public double? FlangeThickness { get; init; }

    /// <summary>Also the wall of a pipe.</summary>
    public double? WebThickness { get; init; }

    /// <summary>Of an I whose flanges differ.</summary>
    public (double Width, double Thickness)? BottomFlange { get; init; }

    /// <summary>As the file gives them; null where they follow from the sizes.</summary>
    public SectionProperties? Properties { get; init; }

    /// <summary>From the middle of the bounding box to the centroid, along axes 2 and 3, where the file gives it.</summary>
    public (double Along2, double Along3)? Centroid { get; init; }

    public FrameModifiers Modifiers { get; init; } = FrameModifiers.None;

    public IReadOnlyList<TaperSegment> Segments { get; init; } = [];

    public Reinforcement? Reinforcement { get; init; }
}

/// <summary>An area of zero in the file is null here: it means that none is given.</summary>
internal abstract record Reinforcement(Material? Bars, Material? Hoops, SourceLocation Source);

internal sealed record ColumnReinforcement(Material? Bars, Material? Hoops, SourceLocation Source) : Reinforcement(Bars, Hoops, Source)
{
    /// <summary>The bars are a placeholder for the program's automatic design, not bars to be checked.</summary>
    public bool IsPlaceholder { get; init; }

    /// <summary>To the outside of the hoops.</summary>
    public double? Cover { get; init; }

    /// <summary>To the centre of the bars, where the file gives that in place of <see cref="Cover"/>.</summary>
    public double? CoverToBarCentre { get; init; }

    /// <summary>On each face parallel to axis 2, the corners included.</summary>
    public int? BarsAlong2 { get; init; }

    public int? BarsAlong3 { get; init; }

    public int? BarsInRing { get; init; }

    /// <summary>Of one bar.</summary>
    public double? BarArea { get; init; }

    public double? CornerBarArea { get; init; }

    public bool IsSpiral { get; init; }

    public double? HoopArea { get; init; }

    public double? HoopSpacing { get; init; }

    /// <summary>The hoop legs that run parallel to axis 2.</summary>
    public int? LegsAlong2 { get; init; }

    public int? LegsAlong3 { get; init; }
}

/// <summary>Areas are of all the bars of one face, and covers reach their centre.</summary>
internal sealed record BeamReinforcement(Material? Bars, Material? Hoops, SourceLocation Source) : Reinforcement(Bars, Hoops, Source)
{
    public (double? Top, double? Bottom) Cover { get; init; }

    public (double? Top, double? Bottom) StartArea { get; init; }

    public (double? Top, double? Bottom) EndArea { get; init; }
}

internal enum ShellAction
{
    Membrane,
    ThinShell,
    ThickShell,
    ThinPlate,
    ThickPlate,
}

internal sealed record ShellModifiers(
    double F11 = 1, double F22 = 1, double F12 = 1, double M11 = 1, double M22 = 1, double M12 = 1,
    double V13 = 1, double V23 = 1, double Mass = 1, double Weight = 1)
{
    public static readonly ShellModifiers None = new();

    public SourceLocation? Source { get; init; }
}

/// <param name="Thickness">Of the membrane; of a ribbed slab or a deck, its topping. Null if it is not understood.</param>
internal sealed record ShellSection(string Name, Material? Material, ShellAction Action, Stated? Thickness, SourceLocation Source)
{
    /// <summary>Where it differs from the membrane's.</summary>
    public double? BendingThickness { get; init; }

    /// <summary>For each square metre, before modifiers, where it is not thickness times unit weight: ribs, decks and layers.</summary>
    public double? Weight { get; init; }

    /// <summary>Its load goes to the supports along axis 1 only.</summary>
    public bool SpansOneWay { get; init; }

    public ShellModifiers Modifiers { get; init; } = ShellModifiers.None;
}
