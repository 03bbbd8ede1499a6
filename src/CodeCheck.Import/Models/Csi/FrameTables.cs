using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>What is assigned to frames.</summary>
internal static class FrameTables
{
    public const string Sections =
        $"Frame Section Assignments|{Summary}|Frame Assignments - Section Properties|Frame Assignments - Sections";

    private const string Summary = "Frame Assignments - Summary";
    private const string Section = "AnalSect|Analysis Section|Section Property|SectProp";
    private const string Offsets = "Frame Assignments - Offsets";

    private const string EndOffsets =
        $"Frame Offset Along Length Assignments|Frame End Offset Assignments|Frame Assignments - End Length Offsets|{Offsets}";

    private const string InsertionPoints = $"Frame Insertion Point Assignments|Frame Assignments - Insertion Point*|{Offsets}";
    private const string StartOffset = "LengthI|Offset I|Offset I-end|End I Offset";
    private const string Point = "CardinalPt|Cardinal Point";

    /// <summary>ETABS takes a line for a beam up to a slope of 20°.</summary>
    private const double BeamSine = 0.342;

    private static readonly string[] Actions = ["P", "V2", "V3", "T", "M2", "M3"];

    public static void Read(Draft draft)
    {
        foreach (var frame in draft.Structure.Frames)
        {
            frame.EndOffsets = draft.IsEtabs ? null : (0, 0);
            frame.WeighsClearLength = draft.IsEtabs && Math.Abs(frame.Axes.One.Z) < BeamSine;
            frame.HasMassAtEnds = draft.IsEtabs;
            frame.Mesh = new(AtCrossings: draft.IsEtabs);
        }

        ReadSections(draft);
        ReadAxes(draft);
        Each(draft, Unstated.Releases, "Frame Release Assignments 1*|Frame Assignments - Releases*", "M3I|M3J|M2I|PI", Release);
        Each(draft, Unstated.EndOffsets, EndOffsets, StartOffset, Offset);
        Each(draft, Unstated.InsertionPoints, InsertionPoints, Point, Insert);
        Each(draft, Unstated.MemberModifiers, "Frame Property Modifiers|Frame Assignments - Property Modifiers", FrameSectionTables.Bending,
            (_, frame, row) => frame.Modifiers = FrameSectionTables.ModifiersOf(row));
        Each(draft, "Frame Auto Mesh Assignments|Frame Assignments - Frame Auto Mesh Options", "Auto Mesh", (frame, row, _) =>
            frame.Mesh = MeshOf(row));
        Each(draft, "Frame Added Mass Assignments|Frame Assignments - Additional Mass", "MassPerLen|Added Mass", (frame, row, names) =>
            frame.AddedMass += row.Amount(names, Mass / Length) ?? 0);
        Each(draft, $"{Summary}|Frame Assignments - Pier*", ShellTables.Pier, (frame, row, names) =>
            frame.Pier = row.Reference(names) ?? frame.Pier);
        Each(draft, $"{Summary}|Frame Assignments - Spandrel*|Frame Assignments - Pier*", ShellTables.Spandrel, (frame, row, names) =>
            frame.Spandrel = row.Reference(names) ?? frame.Spandrel);
        foreach (var row in draft.Tables.Rows("Frame Load Transfer Options").Where(row => row.Flag("Transfer") == false))
        {
            draft.OmitLoad(Lost.LoadTransfer, row);
        }
    }

    private static void Each(Draft draft, Unstated part, string titles, string needs, Action<Draft, FrameMember, Row> assign)
    {
        foreach (var row in draft.Assignments(part, titles, needs))
        {
            assign(draft, draft.Frames.Of(row), row);
        }
    }

    private static void Each(Draft draft, string titles, string field, Action<FrameMember, Row, string> assign) =>
        Each(draft, Unstated.None, titles, field, (_, frame, row) => assign(frame, row, field));

    private static void ReadSections(Draft draft)
    {
        var (sections, assigned) = (new FrameSectionTables(draft), new HashSet<FrameMember>());
        foreach (var row in draft.Tables.Rows(Sections, Section))
        {
            var frame = draft.Frames.Of(row);
            if (row.Word(Section) is not null && assigned.Add(frame))
            {
                frame.Section = sections.Use(row, Section);
                Overwrite(frame, row, "MatProp");
            }

            if (row.Choice("NPSectType") is "ADVANCED" && row.Size("NPSectLen", Length) is { } length)
            {
                frame.Taper = (length, row.Amount("NPSectRD") ?? 0);
            }
        }

        Each(draft, "Frame Assignments - Material Overwrites", "Material", Overwrite);
        Each(draft, "Frame Assignments - Advanced Nonprismatic*", "Clear Length", (frame, row, names) =>
            frame.Taper = row.Size(names, Length) is { } length ? (length, row.Amount("Relative Distance|RelDist") ?? 0) : null);
        var nullLines = draft.Tables.Find("Null Line Object Connectivity").SelectMany(table => table.Rows()).Select(draft.Frames.Of);
        foreach (var frame in draft.Structure.Frames.Except(assigned).Except(nullLines))
        {
            frame.Section = new("?", null, SectionShape.Unknown, frame.Source);
            draft.Omit(Lost.NoSection, Bearing.Stiffness | Bearing.Mass | Bearing.Load, frame.Source);
        }

        void Overwrite(FrameMember frame, Row row, string names)
        {
            if (row.Choice(names) is "DEFAULT" || frame.Section is null || draft.Material(row, names) is not { } material)
            {
                return;
            }

            if (frame.Section.Shape == SectionShape.Tapered)
            {
                draft.Omit(Lost.MaterialOverwrite, Bearing.Stiffness | Bearing.Mass, row.Source);
                return;
            }

            frame.Section = sections.With(frame.Section, material);
        }
    }

    private static void ReadAxes(Draft draft)
    {
        const string Angle = "Angle|Axis Angle|Local Axis 2 Angle";
        foreach (var row in draft.Tables.Rows("Frame Local Axes Assignments 2*"))
        {
            var frame = draft.Frames.Of(row);
            frame.Axes = LocalAxes.Advanced(draft, row, frame.Span, frame.Start.Position) ?? frame.Axes;
        }

        var turned = new HashSet<FrameMember>();
        Each(draft, Unstated.LocalAxes, $"Frame Local Axes Assignments 1*|Frame Assignments - Local Axes|{Summary}", Angle,
            (_, frame, row) => frame.Axes = turned.Add(frame) ? LocalAxes.Turned(frame.Axes, 0, 0, row.Angle(Angle)) : frame.Axes);
    }

    private static void Release(Draft draft, FrameMember frame, Row row)
    {
        Freedoms At(char end) => row.Freedoms([.. Actions.Select(action => action + end)]);
        frame.Releases = (At('I'), At('J'));
        if (Actions.Any(action => row.Number($"{action}I Spring") > 0 || row.Number($"{action}J Spring") > 0))
        {
            draft.Omit(Lost.PartialFixity, Bearing.Stiffness, row.Source);
        }
    }

    private static void Offset(Draft draft, FrameMember frame, Row row)
    {
        const string Factor = "Rigid Factor|RigidFact|Rigid Zone Factor";
        var (start, end) = (row.Amount(StartOffset, Length) ?? 0, row.Amount("LengthJ|Offset J|Offset J-end|End J Offset", Length) ?? 0);
        var isAutomatic = row.Choice("Offset Option|OffsetOpt|Type").StartsWith("AUTO", StringComparison.Ordinal);
        frame.EndOffsets = isAutomatic && start + end == 0 ? null : (start, end);
        frame.RigidFactor = (row.Amount(Factor) ?? 0) is <= 1 and var factor
            ? factor
            : throw row.Wrong(Factor, new("is above 1", "υπερβαίνει το 1"));
        var weight = row.Choice("Self Weight Option|SelfWtOpt");
        frame.WeighsClearLength = weight.Contains("CLEAR", StringComparison.Ordinal)
            || (frame.WeighsClearLength && !weight.Contains("FULL", StringComparison.Ordinal));
    }

    private static void Insert(Draft draft, FrameMember frame, Row row)
    {
        var axes = draft.System(row, "CoordSys|Offset CSys", frame.Axes);
        Vector At(char end) =>
            axes.ToGlobal(row.Vector($"JtOffsetX{end}|X{end}", $"JtOffsetY{end}|Y{end}", $"JtOffsetZ{end}|Z{end}", Length));
        var changesStiffness = row.Flag("Transform|StiffTransform")
            ?? !row.Yes("No Transform Stiffness|NoTransform|Do Not Transform Stiffness");
        frame.Insertion = new(PointOf(row), At('I'), At('J'), changesStiffness);
        var isSymmetric =
            frame.Section?.Shape is null or SectionShape.Rectangle or SectionShape.Circle or SectionShape.Pipe or SectionShape.Box;
        if (!isSymmetric && (row.Yes("Mirror2") || row.Yes("Mirror3")))
        {
            draft.Omit(Lost.Mirror, Bearing.Stiffness, row.Source);
        }
    }

    // Written as "8 (top center)", or by its number or its name alone.
    private static int PointOf(Row row)
    {
        string[] names =
        [
            "BOTTOMLEFT", "BOTTOMCENTER", "BOTTOMRIGHT", "MIDDLELEFT", "MIDDLECENTER", "MIDDLERIGHT", "TOPLEFT", "TOPCENTER", "TOPRIGHT",
            "CENTROID", "SHEARCENTER",
        ];
        var written = row.Choice(Point).Split('(')[0];
        var point = written.Length == 0 ? 10 : int.TryParse(written, out var number) ? number : Array.IndexOf(names, written) + 1;
        return point is >= 1 and <= 11 ? point : throw row.Unknown(Point);
    }

    private static FrameMesh MeshOf(Row row)
    {
        // ETABS has a switch for each limit, where SAP2000 writes zero for none.
        var hasSwitches = row.Table.Has("Min Number?");
        return !row.Yes("Auto Mesh") ? new(AtJoints: false) : new(
            row.Yes("AtJoints|At Intermediate Joints|AtIntJoints"),
            row.Yes("AtFrames|At Intersections|AtIntersect"),
            hasSwitches && !row.Yes("Min Number?") ? 1 : row.Count("NumSegments|Number Segments") ?? 1,
            hasSwitches ? row.Yes("Max Length?") ? row.Size("Segment Length|SegLength", Length) : null : row.Size("MaxLength", Length));
    }
}
