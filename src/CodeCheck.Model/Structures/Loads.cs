using CodeCheck.Model;

namespace CodeCheck.Structures;

internal enum LoadKind
{
    /// <summary>The file does not say, or calls it "other".</summary>
    Unknown,
    Permanent,
    Imposed,
    Snow,
    Seismic,

    /// <summary>Wind, temperature, notional loads, construction and the like.</summary>
    Transient,
}

/// <param name="SelfWeight">The factor on the structure's own weight. Null where the file does not say.</param>
internal sealed record LoadPattern(string Name, LoadKind Kind, double? SelfWeight, SourceLocation Source)
{
    /// <summary>Set where the program works the forces out from a code's parameters, and does not write them.</summary>
    public LateralLoad? Lateral { get; init; }

    /// <summary>The program works out its forces, as for wind. Unless <see cref="Lateral"/> gives them, they are not known.</summary>
    public bool IsAutomatic { get; init; }
}

/// <param name="Coefficient">The base shear over the weight, where the designer gives it.</param>
internal sealed record LateralLoad(bool AlongX, bool AlongY, double Eccentricity, double? Coefficient, double? HeightExponent)
{
    /// <summary>The pattern is one load for each: 0 acts at the centre of mass, and 1 and -1 the eccentricity to either side.</summary>
    public IReadOnlyList<int> Sides { get; init; } = [0];

    /// <summary>The levels between which it acts, where the file says.</summary>
    public Level? Top { get; init; }

    public Level? Bottom { get; init; }
}

/// <summary>Forces and moments are in global coordinates, so a weight has a negative z.</summary>
internal abstract record Load(LoadPattern Pattern, SourceLocation Source);

internal sealed record JointLoad(LoadPattern Pattern, Joint Joint, Six Action, SourceLocation Source) : Load(Pattern, Source);

/// <param name="At">As a share of the length between the joints.</param>
internal sealed record PointLoad(LoadPattern Pattern, FrameMember Frame, double At, Six Action, SourceLocation Source) : Load(Pattern, Source);

/// <summary>It varies linearly between two shares of the length, and is for each metre of the member itself.</summary>
internal sealed record LineLoad(LoadPattern Pattern, FrameMember Frame, double From, double To, Six AtFrom, Six AtTo, SourceLocation Source)
    : Load(Pattern, Source);

/// <summary>For each square metre of the shell itself.</summary>
internal sealed record SurfaceLoad(LoadPattern Pattern, Shell Shell, Vector Pressure, SourceLocation Source) : Load(Pattern, Source)
{
    public LoadPath Path { get; init; }
}

/// <summary>What carries a surface's load: the shell, or the frames along its edges. One way is along its axis 1.</summary>
internal enum LoadPath
{
    Shell,
    OneWayToFrames,
    TwoWayToFrames,
}

internal readonly record struct Factored<T>(T Item, double Factor);

/// <param name="Loads">The patterns whose weight counts as mass.</param>
internal sealed record MassSource(bool FromElements, bool FromAddedMass, IReadOnlyList<Factored<LoadPattern>> Loads, SourceLocation Source)
{
    public bool IsLateral { get; init; } = true;

    public bool IsVertical { get; init; } = true;

    public bool IsLumpedAtStoreys { get; init; }
}

/// <param name="Loads">What gives the axial forces. Empty where the program takes them from the mass.</param>
internal sealed record PDelta(IReadOnlyList<Factored<LoadPattern>> Loads, SourceLocation Source);
