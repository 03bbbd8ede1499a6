using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>A LINE is a template in plan, and each LINEASSIGN makes a member of it at one storey.</summary>
internal sealed class FrameReader(Draft draft, Joints joints, LinkReader links, FrameSectionReader sections)
{
    private const int MostSegments = 10_000;

    private static readonly HarmlessKeys Harmless = new(
        "DESIGN MAXSTASPC MINNUMSTA FLOORMESH COLSPLICE* REBARRATIO* HINGE* RDISTANCE AUTOSELECT* " +
        "MESHATJOINTS MESHATINTERSECTIONS MESHMINSEGMENTS MESHMAXSEGMENTLENGTH",
        whenOff: "MIRROR* CONSIDERFLOORCRACKING");

    private readonly Definitions<Entry> lines = new("LINE");
    private readonly Definitions<Spring> springs = Spring.OfLines(draft);
    private readonly FileUnits units = draft.Units;

    public Placed<FrameMember> Placed { get; } = new(joints, "LINEASSIGN");

    public void ReadAll()
    {
        Joints.Templates(draft.Text, "LINE").ForEach(line => lines.Add(line, line));
        foreach (var entry in draft.Text.Entries("LINEASSIGN", 2))
        {
            draft.MakeRoomForMember(entry.Source);
            Read(entry, lines.Peek(entry.NameToken).Statements[0]);
            entry.Close(Omissions.Body, Harmless).Report();
        }
    }

    private static (Freedoms Start, Freedoms End) Releases(Entry entry)
    {
        var (start, end) = (Freedoms.None, Freedoms.None);
        var written = entry.Reference("RELEASE");
        foreach (var release in written?.Is("PINNED") == true ? ["M2I", "M3I", "M2J", "M3J"] : written?.Parts ?? [])
        {
            var freedom = release[..^1] switch
            {
                "P" => Freedoms.U1,
                "V2" => Freedoms.U2,
                "V3" => Freedoms.U3,
                "T" => Freedoms.R1,
                "M2" => Freedoms.R2,
                "M3" => Freedoms.R3,
                _ => Freedoms.None,
            };
            start |= release[^1] == 'I' ? freedom : Freedoms.None;
            end |= release[^1] == 'J' ? freedom : Freedoms.None;
            if (freedom == Freedoms.None || release[^1] is not ('I' or 'J'))
            {
                entry.OmitValue("RELEASE", written!, Bearing.Stiffness);
            }
        }

        return (start, end);
    }

    private void Read(Entry entry, Statement line)
    {
        var (start, end) = (joints.Below(entry, line[3], line[5].Whole(0, Limits.ModelLevels)), joints.Below(entry, line[4], 0));
        if (start == end)
        {
            throw Errors.NoLength(entry.NameToken);
        }

        var name = new ItemName(null, line[1].Text, joints.StoreyOf(entry.Storey).Level.Name);
        var frame = Placed.Add(entry, new(name, start, end, entry.Source));
        frame.Axes = Axes.Along(frame.Span, entry["ANG"]?.Radians() ?? 0);
        var link = entry.Reference("LINKPROP");
        if (link is not null)
        {
            links.Add(name, start, end, link, frame.Axes);
        }

        var material = entry.Reference("MATERIALOVERWRITE");
        frame.Section = entry.Reference("SECTION") is { } section ? sections.Use(section, material) : null;
        if (entry["SECTION"] is null && link is null && !line[2].Is("LINE"))
        {
            entry.Omit(Omissions.NoSection("LINEASSIGN"), Omissions.Everything);
        }

        frame.Modifiers = Modifiers.OfFrame(entry);
        frame.Releases = Releases(entry);
        frame.Insertion = Insertion(entry, frame.Axes);
        (frame.Mesh, frame.HasMassAtEnds) = (Mesh(entry), true);
        frame.AddedMass = (entry["LINEMASS"] ?? entry["MASS"])?.NotNegative(units.PerArea) ?? 0;
        frame.Springs = entry.Reference("SPRINGPROP") is { } spring ? springs.Use(spring).Stiffness : default;
        (frame.Pier, frame.Spandrel) = (entry.Reference("PIER")?.Text, entry.Reference("SPANDREL")?.Text);
        ReadEnds(entry, frame, isBeam: line[2].Is("BEAM"));
        draft.Structure.Frames.Add(frame);
    }

    private void ReadEnds(Entry entry, FrameMember frame, bool isBeam)
    {
        var (start, end) = (entry["LENGTHOFFI"]?.NotNegative(units.Length), entry["LENGTHOFFJ"]?.NotNegative(units.Length));
        frame.EndOffsets = start is null && end is null ? null : (start ?? 0, end ?? 0);
        frame.RigidFactor = entry["RIGIDZONE"]?.NotNegative() ?? 0;
        frame.WeighsClearLength = entry["SELFWEIGHTOPTION"]?.Upper switch { "CLEAR LENGTH" => true, "FULL LENGTH" => false, _ => isBeam };
        if (entry["NPCLEARLENGTH"]?.Given(units.Length) is { } length)
        {
            frame.Taper = (length, entry["NPSTARTRD"]?.NotNegative() ?? 0);
        }
    }

    private Insertion Insertion(Entry entry, Axes axes)
    {
        var system = entry["OFFSETSYS"]?.Is("LOCAL") == true ? axes : Axes.Global;
        double Along(string key) => entry[key]?.Number(units.Length) ?? 0;
        return new(
            entry["CARDINALPT"]?.Whole(0, 11) is > 0 and var point ? point : 10,
            system.ToGlobal(new(Along("OFFSETXI"), Along("OFFSETYI"), Along("OFFSETZI"))),
            system.ToGlobal(new(Along("OFFSETXJ"), Along("OFFSETYJ"), Along("OFFSETZJ"))),
            entry["TRANSFORMSTIFF"]?.IsYes == true);
    }

    private FrameMesh Mesh(Entry entry)
    {
        var old = entry["MESH"]?.Upper;
        if (entry["AUTOMESH"]?.IsYes == false | old is "NONE" or "NO")
        {
            _ = (entry["MINMESHSEGMENTS"], entry["MAXMESHSEGMENTLENGTH"]);
            return new(AtJoints: false);
        }

        var (least, longest) = (entry["MINMESHSEGMENTS"]?.Whole(0, MostSegments), entry["MAXMESHSEGMENTLENGTH"]?.Given(units.Length));
        return new(
            AtJoints: entry["MESHATJOINTS"]?.IsYes != false,
            AtCrossings: entry["MESHATINTERSECTIONS"]?.IsYes ?? old == "POINTSANDLINES",
            Segments: entry["MESHMINSEGMENTS"]?.Is("No") == true ? 1 : Math.Max(1, least ?? 1),
            LongestElement: entry["MESHMAXSEGMENTLENGTH"]?.Is("No") == true ? null : longest);
    }
}
