using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

internal sealed class FrameSectionReader
{
    private static readonly HarmlessKeys Harmless = new(
        "FILE SECTINFILE NOTIONAL* AUTOSELECTDESIGNTYPE S22* S33* Z22 Z33 R22 R33 OFFSETPNA* " +
        "IGNOREFLANGEAREA FYTOPFLANGE FYWEB FYBOTFLANGE",
        whenOff: "R MIRROR* I23 OFFSETCG* OFFSETSC* INCLUDEAUTORIGIDZONEAREA AUTORIGIDZONEAREA");

    private readonly Draft draft;
    private readonly Definitions<Material> materials;
    private readonly Definitions<FrameSection> sections = new("FRAMESECTION");
    private readonly Definitions<Entry> drawings;
    private readonly Dictionary<string, FrameSection> inOtherMaterial = [];

    public FrameSectionReader(Draft draft, Definitions<Material> materials)
    {
        (this.draft, this.materials, drawings) = (draft, materials, draft.Text.Index("SDSECTION"));
        var bars = new BarReader(draft, materials);
        var tapers = draft.Text.Index("NONPRISMATICSECTION");
        var entries = draft.Text.Entries("FRAMESECTION");
        foreach (var entry in entries.FindAll(entry => tapers.Find(entry.Name) is null))
        {
            var section = Prismatic(entry);
            Add(entry, section with { Reinforcement = bars.Of(section) });
        }

        foreach (var entry in entries.FindAll(entry => tapers.Find(entry.Name) is not null))
        {
            _ = entry["SHAPE"];
            var segments = tapers.For(entry, entry.NameToken).Statements.ConvertAll(statement => Segment(entry, statement));
            var whole = segments.Sum(segment => segment.IsRelative ? segment.Length : 0);
            segments = segments.ConvertAll(segment => segment.IsRelative ? segment with { Length = segment.Length / whole } : segment);
            Add(entry, new(entry.Name, null, SectionShape.Tapered, entry.Source) { Segments = segments });
            tapers.Peek(entry.NameToken).Close(Omissions.Body, HarmlessKeys.Notes);
        }
    }

    /// <param name="material">What a member has in place of the section's own.</param>
    public FrameSection Use(Token name, Token? material)
    {
        var section = sections.Use(name);
        if (material is null || materials.Use(material) is var other && other == section.Material)
        {
            return section;
        }

        var id = $"{section.Name} ({other.Name})";
        if (!inOtherMaterial.TryGetValue(id, out var changed))
        {
            draft.Structure.FrameSections.Add(inOtherMaterial[id] = changed = section with { Name = id, Material = other });
        }

        return changed;
    }

    private static SectionShape ShapeOf(Token name) => name.Upper switch
    {
        "CONCRETE RECTANGULAR" or "RECTANGULAR" or "RECTANGLE" or "STEEL PLATE" or "CONC RECTANGULAR" or "CONC RECTANGLE" =>
            SectionShape.Rectangle,
        "CONCRETE CIRCLE" or "CONCRETE CIRCULAR" or "CIRCLE" or "STEEL ROD" or "CONC CIRCLE" => SectionShape.Circle,
        "CONCRETE PIPE" or "STEEL PIPE" or "PIPE" or "CONC PIPE" => SectionShape.Pipe,
        "CONCRETE BOX" or "STEEL TUBE" or "BOX/TUBE" or "CONC BOX" => SectionShape.Box,
        "STEEL I/WIDE FLANGE" or "I/WIDE FLANGE" => SectionShape.I,
        "CONCRETE TEE" or "STEEL TEE" or "TEE" or "CONC TEE" => SectionShape.Tee,
        "CONCRETE L" or "STEEL ANGLE" or "ANGLE" or "CONC L" => SectionShape.Angle,
        "STEEL CHANNEL" or "CHANNEL" => SectionShape.Channel,
        "GENERAL" => SectionShape.General,
        _ => SectionShape.Unknown,
    };

    private static int Power(Token? variation) => variation?.Upper switch
    {
        null or "LINEAR" => 1,
        "PARABOLIC" => 2,
        "CUBIC" => 3,
        _ => throw Errors.NotAChoice(variation, "LINEAR, PARABOLIC, CUBIC"),
    };

    private static bool IsUpright(Entry solid) =>
        (solid["ROTN"] ?? solid["ROT"])?.Number() is null or 0 && solid["MIRROR2"]?.IsYes != true && solid["MIRROR3"]?.IsYes != true;

    private void Add(Entry entry, FrameSection section)
    {
        draft.Structure.FrameSections.Add(sections.Add(entry, section with { Modifiers = Modifiers.OfFrameSection(entry) }));
        if (section.Shape != SectionShape.Unknown)
        {
            entry.Close(Omissions.Body, Harmless);
        }
    }

    private FrameSection Prismatic(Entry entry)
    {
        var shape = entry.Require("SHAPE");
        var material = entry.Reference("MATERIAL") is { } name ? materials.For(entry, name) : null;
        var section = new FrameSection(entry.Name, material, ShapeOf(shape), entry.Source);
        if (drawings.Find(entry.Name) is { } drawing)
        {
            return Drawn(entry, drawing, section with { Shape = SectionShape.Unknown });
        }

        if (section.Shape != SectionShape.Unknown)
        {
            if (material is null)
            {
                entry.Omit(Omissions.NoMaterial("FRAMESECTION"), Omissions.Everything);
            }

            return new SectionSizes(entry, entry, draft.Units).AddTo(section);
        }

        if (entry["D"] is null)
        {
            entry.Omit(Omissions.CatalogueSection, Omissions.Everything);
        }
        else
        {
            entry.OmitValue("SHAPE", shape, Omissions.Everything);
        }

        return section;
    }

    // Section Designer's y is axis 2 while the drawing's angle is 90 degrees.
    private FrameSection Drawn(Entry entry, Entry drawing, FrameSection section)
    {
        var solids = drawing.Statements.FindAll(part =>
            part.Find("SHAPETYPE")?.Upper is { } type && !type.Contains("REBAR", StringComparison.Ordinal)
            && type is not ['R', 'E', 'F', ..]);
        if (solids is [var only] && draft.Text.Alone(only) is var solid && solid.Reference("MATERIAL") is { } name
            && materials.Find(name.Text) is not null && drawing.Statements[0].Find("ANGLE")?.Number() is null or 90 && IsUpright(solid))
        {
            var (type, filled) = (solid.Require("SHAPETYPE"), section with { Material = materials.For(entry, name) });
            if (ShapeOf(type) is not (SectionShape.Unknown or SectionShape.General) and var shape)
            {
                return new SectionSizes(entry, solid, draft.Units).AddTo(filled with { Shape = shape });
            }

            if (type.Is("POLYGON") && DrawnPolygon.Read(entry, drawing, only, filled, draft.Units.Length) is { } polygon)
            {
                return polygon;
            }
        }

        entry.Omit(Omissions.DrawnSection, Omissions.Everything);
        return section;
    }

    private TaperSegment Segment(Entry entry, Statement statement)
    {
        FrameSection End(Token name) =>
            sections.For(entry, name) is { Shape: not SectionShape.Tapered } end ? end : throw Errors.Undefined(name, "FRAMESECTION");
        var share = statement.Find("VLENGTH");
        var length = share?.Positive() ?? statement.Require("FLENGTH").Positive(draft.Units.Length);
        var (start, end) = (End(statement.Require("STARTSEC")), End(statement.Require("ENDSEC")));
        return new(start, end, length, share is not null, Power(statement.Find("VARI3")), Power(statement.Find("VARI2")));
    }
}
