using CodeCheck.Model;

namespace CodeCheck.Structures;

/// <summary>
/// A structural model that knows no program and no code. Every figure is in SI base units, angles are in radians, and z
/// points up. A reader fills it in, and nothing changes it afterwards.
/// </summary>
internal sealed class Structure
{
    /// <summary>The program that wrote the file, with its version if it tells it: <c>ETABS 20.2.0</c>.</summary>
    public required string Program { get; init; }

    public required SourceLocation Source { get; init; }

    public UnitSystem UnitSystem { get; init; }

    /// <summary>A plane model leaves some out.</summary>
    public Freedoms ActiveFreedoms { get; set; } = Freedoms.All;

    /// <summary>From the base up, the base included. Empty where the program knows no storeys.</summary>
    public List<Level> Levels { get; } = [];

    public List<Material> Materials { get; } = [];

    public List<FrameSection> FrameSections { get; } = [];

    public List<ShellSection> ShellSections { get; } = [];

    public List<Joint> Joints { get; } = [];

    public List<FrameMember> Frames { get; } = [];

    public List<Shell> Shells { get; } = [];

    public List<Link> Links { get; } = [];

    public List<Constraint> Constraints { get; } = [];

    public List<LoadPattern> Patterns { get; } = [];

    public List<Load> Loads { get; } = [];

    /// <summary>Null where the file does not say.</summary>
    public MassSource? MassSource { get; set; }

    public PDelta? PDelta { get; set; }

    /// <summary>The largest shell elements of the program's own meshing, where the file says.</summary>
    public (double? Floor, double? Wall) MeshSize { get; set; }

    public List<SpectrumFunction> Spectra { get; } = [];

    public List<LoadCase> Cases { get; } = [];

    public List<Combination> Combinations { get; } = [];

    /// <summary>The parts that the file could have left out without a trace, as a workbook does with tables not exported.</summary>
    public Unstated Unstated { get; set; }

    /// <summary>Each record that bears on stiffness, mass or load and was not understood.</summary>
    public List<Omission> NotModelled { get; } = [];
}

/// <summary>A storey's floor, or the base.</summary>
internal sealed record Level(string Name, double Elevation, SourceLocation Source);

/// <param name="What">Names the record and what is lost, in words that serve every record of its kind.</param>
internal sealed record Omission(Text What, Bearing BearsOn, SourceLocation Source);

[Flags]
internal enum Bearing
{
    Stiffness = 1,
    Mass = 2,
    Load = 4,
}

/// <summary>Where one of these is set, the structure's items hold the program's defaults, which prove nothing.</summary>
[Flags]
internal enum Unstated
{
    None = 0,
    LocalAxes = 1,
    Releases = 2,
    EndOffsets = 4,
    InsertionPoints = 8,
    MemberModifiers = 16,
    Diaphragms = 32,
    Loads = 64,
    Supports = 128,
}
