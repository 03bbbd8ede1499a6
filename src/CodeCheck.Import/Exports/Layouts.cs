using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The tables of ETABS, SAP2000 and OpenSees that are recognised. One with no title is matched in this order.</summary>
internal static class Layouts
{
    private static readonly LayoutColumn Storey = new("storey", "Story|Storey|Story Name");
    private static readonly LayoutColumn Location = new("location", "Location|Loc");
    private static readonly LayoutColumn Station = new("station", "Station", "m");
    private static readonly LayoutColumn Level = new("elevation", "Elevation|Z", "m");
    private static readonly LayoutColumn UniqueName = new("unique_name", "Unique Name");

    private static readonly LayoutColumn[] Case =
    [
        new("case", "Load Case/Combo|Output Case|Load Case|Case/Combo|Load Combination|Combo|Case|Load"),
        new("step_type", "Step Type"),
        new("step", "Step Number|Step Num|Step", ""),
    ];

    private static readonly LayoutColumn[] NeededCase = [Case[0].Required, .. Case[1..]];

    // CSI counts tension as positive, and we count compression.
    private static readonly LayoutColumn[] MemberForces =
    [
        new("axial_force", "-P", "kN", true), new("shear_2", "V2", "kN", true), new("shear_3", "V3", "kN"),
        new("torsion", "T", "kN·m"), new("moment_2", "M2", "kN·m"), new("moment_3", "M3", "kN·m", true),
    ];

    public static IReadOnlyList<Layout> All { get; } =
    [
        new(ResultKind.Modes, "Modal Participating Mass Ratios|" + OpenSeesReport.Title,
        [
            new("case", "Case|Output Case"), new("mode", "Mode|Step Num|Step Number", "", true), new("period", "Period", "s", true),
            .. Axes("mass", "%", "UX|MX|mass.x", "UY|MY|mass.y", "UZ|MZ|mass.z"),
            new("total_mass.x", "Sum UX", "%"), new("total_mass.y", "Sum UY", "%"), new("total_mass.z", "Sum UZ", "%"),
        ]),
        new(ResultKind.StoreyDrifts, "Story Drifts|Diaphragm Drifts",
            [Storey.Required, .. NeededCase, new("direction", "Direction|Item", null, true), new("drift_ratio", "Drift", "", true), Level]),
        new(ResultKind.StoreyForces, "Story Forces|Story Shears",
        [
            Storey.Required, .. NeededCase, Location, new("axial_force", "P", "kN"), .. Axes("shear", "kN", "VX", "VY"),
            new("torsion", "T", "kN·m"), new("moment_about.x", "MX", "kN·m"), new("moment_about.y", "MY", "kN·m"),
        ]),
        new(ResultKind.StoreyDisplacements, "Story Max/Avg Displacements|Story Max Over Avg Displacements",
        [
            Storey.Required, .. NeededCase, new("direction", "Direction", null, true),
            new("maximum", "Maximum", "m", true), new("average", "Average", "m", true), new("ratio", "Ratio", ""),
        ]),
        new(ResultKind.StoreyAccelerations, "Story Accelerations", [Storey.Required, .. NeededCase, .. Axes("acceleration", "g", "UX", "UY", "UZ")]) { NeedsTitle = true },
        new(ResultKind.DiaphragmDisplacements, "Diaphragm Center of Mass Displacements|Diaphragm CM Displacements",
        [
            Storey.Required, new("diaphragm", "Diaphragm", null, true), .. NeededCase,
            .. Axes("displacement", "m", "UX", "UY"), new("rotation.z", "RZ", "rad"), Level,
        ]),
        new(ResultKind.DiaphragmMasses, "Mass Summary by Diaphragm|Centers of Mass and Rigidity",
        [
            Storey.Required, new("diaphragm", "Diaphragm", null, true), .. Axes("mass", "t", "Mass X", "Mass Y"), new("rotational_mass", "Mass Moment of Inertia", "t·m²"),
            new("mass_centre.x", "X Mass Center|XCM", "m"), new("mass_centre.y", "Y Mass Center|YCM", "m"),
        ]),
        new(ResultKind.StoreyMasses, "Mass Summary by Story", [Storey.Required, .. Axes("mass", "t", "UX", "UY", "UZ")]),
        new(ResultKind.StoreyData, "Story Data|Story Definitions", new("storey", "Name|Story", null, true), new("height", "Height", "m", true), Level),
        new(ResultKind.StoreyResponse, "Story Response", [Storey.Required, Level, Location, .. Axes("value", "?", "X-Dir", "Y-Dir")]),
        new(ResultKind.JointReactions, "Joint Reactions|Joint Design Reactions",
        [
            Storey, new("joint", "Label|Joint Label|Joint", null, true), UniqueName, .. NeededCase,
            .. Axes("force", "kN", "FX|F1", "FY|F2", "FZ|F3"), new("moment_about.x", "MX|M1", "kN·m"), new("moment_about.y", "MY|M2", "kN·m"), new("moment_about.z", "MZ|M3", "kN·m"),
        ]),

        // A reaction opposes the push, so the base shear is its negative.
        new(ResultKind.BaseReactions, "Base Reactions",
        [
            .. NeededCase, .. Axes("base_shear", "kN", "-FX|Global FX", "-FY|Global FY"), new("axial_force", "FZ|Global FZ", "kN"),
            new("moment_about.x", "MX|Global MX", "kN·m"), new("moment_about.y", "MY|Global MY", "kN·m"), new("moment_about.z", "MZ|Global MZ", "kN·m"),
        ]),
        new(ResultKind.JointDisplacements, "Joint Displacements",
        [
            Storey, new("joint", "Label|Joint", null, true), UniqueName, .. NeededCase, .. Axes("displacement", "m", "Ux|U1", "Uy|U2", "Uz|U3"),
            new("rotation.x", "Rx|R1", "rad"), new("rotation.y", "Ry|R2", "rad"), new("rotation.z", "Rz|R3", "rad"),
        ]),
        new(ResultKind.ColumnForces, "Column Forces|Element Forces - Columns", [Storey, new("label", "Column", null, true), UniqueName, .. NeededCase, Station.Required, .. MemberForces]),
        new(ResultKind.BeamForces, "Beam Forces|Element Forces - Beams", [Storey, new("label", "Beam", null, true), UniqueName, .. NeededCase, Station.Required, .. MemberForces]),
        new(ResultKind.FrameForces, "Element Forces - Frames", [new("unique_name", "Frame", null, true), .. NeededCase, Station.Required, .. MemberForces]),
        new(ResultKind.PierForces, "Pier Forces", [Storey.Required, new("label", "Pier", null, true), .. NeededCase, Location.Required, .. MemberForces]),
        new(ResultKind.SpandrelForces, "Spandrel Forces", [Storey.Required, new("label", "Spandrel", null, true), .. NeededCase, Location.Required, .. MemberForces]),
        new(ResultKind.CapacityCurve, "Base Shear vs Monitored Displacement|Pushover Curve",
            Case[0], Case[2], new("displacement", "Monitored Displ|Monitored Displacement|Displacement", "m", true), new("base_shear", "Base Force|Base Shear", "kN", true)),
        new(ResultKind.Loops, "Link Object Hysteresis|Link Hysteresis",
            new("time", "Time", "s"), new("displacement", "U2|U3|U1|Displacement", "m", true), new("force", "V2|V3|P|Force", "kN", true)),
    ];

    // The first axis is required.
    private static IEnumerable<LayoutColumn> Axes(string key, string measure, params string[] names) =>
        names.Select((name, axis) => new LayoutColumn($"{key}.{"xyz"[axis]}", name, measure, IsRequired: axis == 0));
}
