using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>The sections of frames.</summary>
internal sealed class FrameSectionTables
{
    public const string Name = "SectionName|Name|Frame Property";
    public const string Bending = "I3Mod|I33Mod|I33 Modifier";

    private const string Etabs = "Frame Section Property Definitions - ";
    private const string Tapers = $"Frame Section Properties 05*|{Etabs}Nonprismatic|Frame Sections - Nonprismatic";
    private const string Start = "StartSect|Start Section";
    private const string End = "EndSect|End Section";

    private static readonly string[] NoShapes = ["SUMMARY", "AUTOSELECT", "NONPRISMATIC", "REINFORC"];

    private readonly Dictionary<string, FrameSection> sections = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(string, string), FrameSection> overwritten = [];
    private readonly Draft draft;

    public FrameSectionTables(Draft draft)
    {
        this.draft = draft;
        var bars = new ReinforcementTables(draft);
        var outlines = draft.Tables.Groups("Frame Section Properties 06 - Polygon Data", Name, "X", "Y");
        var tapers = draft.Tables.Groups(Tapers, Name, Start, End);
        var ofShapes = draft.Tables.Find($"{Etabs}*").Where(table => !table.IsTaken && !table.Has("Section|Section Name|SectName"))
            .Where(table => !NoShapes.Any(table.Key.Contains))
            .Select(table => table.Title);
        var records =
            draft.Tables.Merged(string.Join('|', [.. ofShapes, $"{Etabs}Summary|Frame Sections|Frame Section Properties 01*"]), Name);
        foreach (var (name, row) in records.Where(record => !tapers.ContainsKey(record.Key)))
        {
            var section = Prismatic(name, row) with { Reinforcement = bars.Of(name, row) };
            section = outlines.TryGetValue(name, out var outline) ? SectionOutline.Add(draft, section, outline) : section;
            if (Math.Abs(row.Number("I23", Inertia) ?? 0) > 0.01 * Math.Sqrt(section.Properties is { } known ? known.I22 * known.I33 : 0))
            {
                draft.OmitIfUsed(section, Lost.ProductOfInertia, Bearing.Stiffness, row.Place("I23"));
            }

            Add(section);
        }

        // All are made before any is added, since a segment cannot be tapered itself.
        tapers.Select(taper => Tapered(taper.Key, records.GetValueOrDefault(taper.Key) ?? taper.Value[0], taper.Value))
            .ToList().ForEach(Add);
    }

    public static FrameModifiers ModifiersOf(Row row)
    {
        double Of(string names) => row.Amount(names) ?? 1;
        var modifiers = new FrameModifiers(
            Of("AMod|Area Modifier|A Modifier"), Of("A2Mod|AS2Mod|As2 Modifier"), Of("A3Mod|AS3Mod|As3 Modifier"), Of("JMod|J Modifier"),
            Of("I2Mod|I22Mod|I22 Modifier"), Of(Bending), Of("MMod|MassMod|Mass Modifier"), Of("WMod|WeightMod|Weight Modifier"));
        return modifiers == FrameModifiers.None ? FrameModifiers.None : modifiers with { Source = row.Place(Bending) };
    }

    /// <summary>The section that a field names, now in use. Null for a line that has none.</summary>
    public FrameSection? Use(Row row, string names)
    {
        var section = row.Reference(names) is null ? null : Named(row, names);
        foreach (var used in (section?.Segments ?? []).SelectMany(segment => new[] { segment.Start, segment.End }).Append(section))
        {
            draft.Use(used);
            draft.Use(used?.Material);
        }

        return section;
    }

    /// <summary>A copy of a section in another material.</summary>
    public FrameSection With(FrameSection section, Material material)
    {
        if (material != section.Material && !overwritten.ContainsKey((section.Name, material.Name)))
        {
            var copy = section with { Name = $"{section.Name} ({material.Name})", Material = material };
            draft.Structure.FrameSections.Add(overwritten[(section.Name, material.Name)] = copy);
            draft.Use(material);
        }

        return overwritten.GetValueOrDefault((section.Name, material.Name), section);
    }

    private static SectionShape ShapeOf(string shape) => shape switch
    {
        "RECTANGULAR" or "RECTANGLE" or "PLATE" => SectionShape.Rectangle,
        "CIRCLE" or "CIRCULAR" or "ROD" => SectionShape.Circle,
        "PIPE" => SectionShape.Pipe,
        "BOX/TUBE" or "BOX" or "TUBE" => SectionShape.Box,
        "I/WIDEFLANGE" => SectionShape.I,
        "TEE" => SectionShape.Tee,
        "ANGLE" or "L" => SectionShape.Angle,
        "CHANNEL" => SectionShape.Channel,
        _ => SectionShape.General,
    };

    private static SectionProperties? PropertiesOf(Row row) =>
        (row.Size("Area", Area), row.Amount("I22", Inertia), row.Amount("I33", Inertia), row.Amount("TorsConst|J", Inertia))
            is ({ } area, { } minor, { } major, { } torsion)
            ? new(area, torsion, minor, major, row.Amount("AS2", Area) ?? 0, row.Amount("AS3", Area) ?? 0)
            : null;

    private static int Power(Row row, string names) => row.Choice(names) switch
    {
        "LINEAR" => 1,
        "PARABOLIC" => 2,
        "CUBIC" => 3,
        "" => throw row.Lacks(names),
        _ => throw row.Unknown(names),
    };

    private FrameSection Prismatic(string name, Row row)
    {
        var written = row.Choice("Shape") is { Length: > 0 } stated
            ? stated
            : row.Table.Key.Replace(ModelTable.Fold(Etabs), "", StringComparison.Ordinal);
        var kind = written.StartsWith("CONCRETE", StringComparison.Ordinal) ? MaterialKind.Concrete
            : written.StartsWith("STEEL", StringComparison.Ordinal) ? MaterialKind.Steel : MaterialKind.Other;
        var shape = ShapeOf(written[(kind == MaterialKind.Other ? 0 : kind.ToString().Length)..]);
        var bottom = (row.Size("t2b|Bottom Flange Width", Length), row.Size("tfb|Bottom Flange Thickness", Length));
        var section = new FrameSection(name, draft.Material(row, "Material", kind), shape, row.Source)
        {
            Depth = row.Stated("t3|Depth|Total Depth|Diameter|Outside Diameter", Length),
            Width = row.Stated("t2|Width|Total Width|Top Flange Width|Flange Width", Length),
            FlangeThickness = row.Size("tf|Flange Thickness|Top Flange Thickness|Horizontal Leg Thickness", Length),
            WebThickness = row.Size("tw|Web Thickness|Wall Thickness|Web Thickness At Flange|Vertical Leg Thickness", Length),
            BottomFlange = shape == SectionShape.I && bottom is ({ } width, { } thickness) ? (width, thickness) : null,
            Properties = PropertiesOf(row),
            Centroid = row.Number("CGOffset2", Length) is { } along2 ? (along2, row.Number("CGOffset3", Length) ?? 0) : null,
            Modifiers = ModifiersOf(row),
        };
        var hasSizes = section.Depth is not null && shape switch
        {
            SectionShape.General => false,
            SectionShape.Circle => true,
            SectionShape.Pipe => section.WebThickness is not null,
            SectionShape.Rectangle => section.Width is not null,
            _ => section is { Width: not null, FlangeThickness: not null, WebThickness: not null },
        };

        // A sheet rounds its figures, and so a small section's may have become zero.
        var isRounded = hasSizes && !draft.IsWhole && section.Properties is { I22: 0 } or { I33: 0 } or { Torsion: 0 };
        return section with
        {
            Shape = hasSizes ? shape : section.Properties is null ? SectionShape.Unknown : SectionShape.General,
            Properties = isRounded ? null : section.Properties,
        };
    }

    private FrameSection Tapered(string name, Row row, List<Row> rows)
    {
        TaperSegment Segment(Row part)
        {
            var isRelative = part.Choice("Length Type") is not "ABSOLUTE";
            var (names, dimension) = isRelative
                ? ("VarLength|Variable Length|Proportional Length|Length", default)
                : ("AbsLength|Absolute Length|Length", Length);
            var length = part.Amount(names, dimension) ?? throw part.Lacks(names);
            var (major, minor) = (Power(part, "EI33Var|EI33 Variation"), Power(part, "EI22Var|EI22 Variation"));
            return new(Named(part, Start), Named(part, End), length, isRelative, major, minor);
        }

        var segments = rows.ConvertAll(Segment);
        var shares = segments.Where(segment => segment.IsRelative).Sum(segment => segment.Length);
        return new(name, null, SectionShape.Tapered, row.Source)
        {
            Modifiers = ModifiersOf(row),
            Segments = segments.ConvertAll(part => part.IsRelative && shares > 0 ? part with { Length = part.Length / shares } : part),
        };
    }

    private FrameSection Named(Row row, string names)
    {
        var name = row.Needed(names);
        if (!sections.ContainsKey(name))
        {
            Add(draft.IsWhole ? throw row.Undefined(names) : new(name, null, SectionShape.Unknown, row.Place(names)));
        }

        return sections[name];
    }

    private void Add(FrameSection section)
    {
        draft.Structure.FrameSections.Add(
            sections.TryAdd(section.Name, section) ? section : throw ModelTables.Repeated(section.Name, section.Source));
        if (section is { Shape: SectionShape.Unknown } or { Material: null, Shape: not SectionShape.Tapered })
        {
            draft.OmitIfUsed(section, Lost.Section, Bearing.Stiffness | Bearing.Mass | Bearing.Load, section.Source);
        }
    }
}
