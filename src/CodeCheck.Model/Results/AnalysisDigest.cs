using CodeCheck.Structures;

namespace CodeCheck.Model;

internal readonly record struct DrawnLine(Vector From, Vector To);

/// <param name="Shape">The model's lines as the mode moves them, enlarged to be seen. Empty for a mode that is not drawn.</param>
internal sealed record ModeDigest(int Number, double Period, Vector MassRatio, IReadOnlyList<DrawnLine> Shape);

internal sealed record FloorDigest(Level Level, double Mass, Vector Centre);

/// <summary>A storey in one case, along x and y. A figure that cannot be had is NaN.</summary>
/// <param name="Foot">The elevation of the floor below.</param>
internal sealed record StoreyFigures(Level Level, double Foot, Vector Shear, Vector Displacement, Vector DriftRatio);

/// <param name="Storeys">From the lowest up.</param>
internal sealed record CaseDigest(string Name, Vector BaseReaction, IReadOnlyList<StoreyFigures> Storeys);

/// <summary>What the short report of an analysis shows.</summary>
internal sealed record AnalysisDigest(Structure Structure, int Joints, int Unknowns, double Mass)
{
    public required IReadOnlyList<DrawnLine> Frames { get; init; }

    public required IReadOnlyList<DrawnLine> Shells { get; init; }

    public required IReadOnlyList<Vector> Supports { get; init; }

    public required IReadOnlyList<FloorDigest> Floors { get; init; }

    public required IReadOnlyList<ModeDigest> Modes { get; init; }

    public required IReadOnlyList<CaseDigest> Cases { get; init; }

    public required IReadOnlyList<Omission> NotModelled { get; init; }
}
