using System.Globalization;

namespace CodeCheck.Model;

/// <summary>What a set of results holds. Its key is the table's kind in <c>codecheck inspect</c>.</summary>
internal enum ResultKind
{
    Modes,
    StoreyData,
    StoreyDrifts,
    StoreyForces,
    StoreyDisplacements,
    StoreyAccelerations,
    StoreyMasses,
    StoreyResponse,
    DiaphragmDisplacements,
    DiaphragmMasses,
    JointReactions,
    JointDisplacements,
    BaseReactions,
    ColumnForces,
    BeamForces,
    FrameForces,
    PierForces,
    SpandrelForces,
    CapacityCurve,
    Loops,
}

/// <summary>One column of figures. Axes 2 and 3 are the member's own, and an axial force is positive in compression.</summary>
internal enum Component
{
    Station,
    AxialForce,
    Shear2,
    Shear3,
    Torsion,
    Moment2,
    Moment3,
    Mode,
    Period,
    MassX,
    MassY,
    MassZ,
    Height,
    DriftRatio,
    ForceX,
    ForceY,
    ForceZ,
    MomentAboutX,
    MomentAboutY,
    MomentAboutZ,
    DisplacementX,
    DisplacementY,
    DisplacementZ,
    RotationX,
    RotationY,
    RotationZ,
    Step,

    /// <summary>Along the one direction of a curve or a loop.</summary>
    Displacement,
    Force,
}

/// <summary>A row of an envelope or of a spectrum case holds each figure's own extreme, so its figures do not act together.</summary>
internal enum Bound
{
    None,
    Max,
    Min,
}

/// <summary>A load case or a combination, at one of its steps or bounds.</summary>
/// <param name="Suffix">The step or the bound as it is written after the name, with its space.</param>
internal sealed record ResultCase(string Name, Bound Bound, string Suffix)
{
    public static readonly ResultCase None = new("", Bound.None, "");

    /// <summary>All of it in one style, whichever the table has: <c>EQX Max</c>.</summary>
    public string Label => Name + Suffix;

    public int? Step => int.TryParse(Suffix, CultureInfo.InvariantCulture, out var step) ? step : null;

    public static ResultCase Of(string name, Bound bound) => new(name, bound, bound == Bound.None ? "" : $" {bound}");
}
