using CodeCheck.Model;
using static CodeCheck.Model.Component;

namespace CodeCheck.Import;

/// <summary>Which results fill which lists.</summary>
internal static class ResultViews
{
    private static readonly KeyFeed Storey = new("id", RowKey.Storey);
    private static readonly KeyFeed Support = new("id", RowKey.Support);
    private static readonly KeyFeed Combination = new("combination", RowKey.Case);
    private static readonly FigureFeed AtStation = new("station", Station);
    private static readonly FigureFeed AtStep = new("step", Component.Step);

    public static ResultView Modes { get; } = new(
        "mode", [ResultKind.Modes], Plain(Of("mode", Mode), Of("period", Period), Of("mass.x", MassX), Of("mass.y", MassY), Of("mass.z", MassZ)));

    public static ResultView BeamForces { get; } = new("beam_force", [ResultKind.BeamForces, ResultKind.FrameForces], Plain(
        Member("beam"), Combination, AtStation, Of("shear", Shear2, Shear3), Of("moment", Moment3, Moment2)))
    { Members = MemberKind.Beam };

    public static ResultView ColumnForces { get; } = new("column_force", [ResultKind.ColumnForces, ResultKind.FrameForces], Plain(
        Member("column"), Combination, AtStation, Of("axial_force", AxialForce), Of("shear.x", Shear2, Shear3), Of("shear.y", Shear3, Shear2),
        Of("moment.x", Moment3, Moment2), Of("moment.y", Moment2, Moment3)))
    { Members = MemberKind.Column };

    public static ResultView WallForces { get; } = new("wall_force", [ResultKind.PierForces], Plain(
        Member("segment"), Combination, new KeyFeed("location", RowKey.Location),
        Of("axial_force", AxialForce), Of("shear", Shear2, Shear3), Of("moment", Moment3, Moment2)))
    { Members = MemberKind.Wall };

    public static IReadOnlyList<ResultView> All { get; } =
    [
        Modes,
        OfStoreys(ResultKind.StoreyData, Plain(Storey, Of("height", Height))),
        OfStoreys(ResultKind.StoreyMasses, Plain(Storey, Of("stated_mass", MassX))),
        OfStoreys(ResultKind.DiaphragmMasses, Plain(Storey, Of("stated_mass", MassX))) with { Merging = Merging.Sum },
        OfStoreys(ResultKind.StoreyDrifts, new("x", Storey, Of("drift_ratio.x", DriftRatio)), new("y", Storey, Of("drift_ratio.y", DriftRatio))),
        OfStoreys(ResultKind.StoreyForces, new("x", Storey, Of("shear.x", ForceX)), new("y", Storey, Of("shear.y", ForceY))),
        new("analysis.stated_base_shear", [ResultKind.BaseReactions], new("x", Of("x", ForceX)), new("y", Of("y", ForceY))),
        new(
            "foundation_element",
            [ResultKind.JointReactions],
            new("gravity", [Support, .. Reactions("gravity.x", ForceX, MomentAboutY), .. Reactions("gravity.y", ForceY, MomentAboutX)]),
            new("x", [Support, .. Reactions("seismic.x", ForceX, MomentAboutY)]),
            new("y", [Support, .. Reactions("seismic.y", ForceY, MomentAboutX)])),
        BeamForces,
        ColumnForces,
        WallForces,
        new("hinge_force", [ResultKind.ColumnForces, ResultKind.FrameForces], Hinge("x", Shear2, Moment3, Moment2), Hinge("y", Shear3, Moment2, Moment3)),
        OfCurve([ResultKind.CapacityCurve], Plain(AtStep, Of("displacement", Displacement), Of("base_shear", Force))),
        OfCurve([ResultKind.BaseReactions], new("x", AtStep, Of("base_shear", ForceX)), new("y", AtStep, Of("base_shear", ForceY))),
        OfCurve(
            [ResultKind.JointDisplacements, ResultKind.DiaphragmDisplacements],
            new("x", AtStep, Of("displacement", DisplacementX)),
            new("y", AtStep, Of("displacement", DisplacementY))),
        new("loop_point", [ResultKind.Loops], Plain(Of("displacement", Displacement), Of("force", Force))),
    ];

    public static ResultView? Find(ResultKind kind, FactType target) => Filling(target).FirstOrDefault(view => view.Kinds.Contains(kind));

    public static IEnumerable<ResultView> Filling(FactType target) => All.Where(view => view.Target == target.Name);

    private static FigureFeed Of(string field, Component component, Component? whenTurned = null) => new(field, component, whenTurned);

    private static KeyFeed Member(string field) => new(field, RowKey.Member);

    private static Slot Plain(params Feed[] feeds) => new("", feeds);

    private static ResultView OfStoreys(ResultKind kind, params Slot[] slots) => new("storey", [kind], slots) { ListsStoreys = true };

    private static ResultView OfCurve(ResultKind[] kinds, params Slot[] slots) => new("curve_point", kinds, slots) { TakesOneSlot = true };

    private static Feed[] Reactions(string group, Component shear, Component moment) =>
        [Of(group + ".axial", ForceZ), Of(group + ".shear", shear), Of(group + ".moment", moment)];

    private static Slot Hinge(string direction, Component shear, Component moment, Component other) => new(
        direction, Member("hinge"), new KeyFeed("direction", RowKey.Slot), Combination,
        Of("axial", AxialForce), Of("shear", shear), Of("moment", moment), Of("other_moment", other));
}
