using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>An AREA is a template in plan, and each AREAASSIGN makes a slab, a wall or an opening of it at one storey.</summary>
internal sealed class ShellReader(Draft draft, Joints joints, Definitions<ShellSection> sections)
{
    private const int MostDivisions = 10_000;
    private const double LeastArea = 1e-10;

    private static readonly HarmlessKeys Harmless = new(
        "MESHAT WALLHINGE* HINGE* VERTREBARRATIO HORZREBARRATIO REBARMAT* WALLDESIGNTYPE",
        whenOff: "CONSIDERFLOORCRACKING");

    private readonly Definitions<Entry> areas = new("AREA");
    private readonly Definitions<Spring> springs = Spring.OfAreas(draft);
    private readonly FileUnits units = draft.Units;

    public Placed<Shell> Placed { get; } = new(joints, "AREAASSIGN");

    public void ReadAll(Diaphragms diaphragms)
    {
        Joints.Templates(draft.Text, "AREA").ForEach(area => areas.Add(area, area));
        foreach (var entry in draft.Text.Entries("AREAASSIGN", 2))
        {
            draft.MakeRoomForMember(entry.Source);
            var shell = Read(entry, areas.Peek(entry.NameToken).Statements[0]);
            if (entry.Reference("DIAPH") is { } diaphragm)
            {
                diaphragms.Cover(shell, diaphragm);
            }

            draft.Structure.Shells.Add(Placed.Add(entry, shell));
            entry.Close(Omissions.Body, Harmless).Report();
        }

        foreach (var mesh in draft.Text.Entries("AREAUSERMESH", 2))
        {
            Placed[mesh].Mesh = Placed[mesh].Mesh with { IsAutomatic = true };
            mesh.Report(Omissions.OwnMesh, Bearing.Stiffness);
        }
    }

    // The cardinal point is the face of the shell that lies on its joints.
    private static double Offset(Entry entry, ShellSection? section)
    {
        var side = entry["CARDINALPOINT"]?.Upper switch { "TOP" => -0.5, "BOTTOM" => 0.5, _ => 0 };
        return entry["TRANSFORMSTIFFNESSFOROFFSETS"]?.IsYes == true ? side * (section?.Thickness?.Value ?? 0) : 0;
    }

    private Shell Read(Entry entry, Statement area)
    {
        var name = new ItemName(null, area[1].Text, joints.StoreyOf(entry.Storey).Level.Name);
        var corners = Corners(entry, area);
        var shell = new Shell(name, corners, entry.Source);
        var normal = corners.Count < 3 ? default : shell.AreaVector;
        if (normal.Length < LeastArea)
        {
            throw Errors.NoArea(entry.NameToken);
        }

        // In version 9 a level area faces up, whichever way it was drawn.
        if (draft.IsVersion9 && normal.Direction.Z < -0.999)
        {
            corners.Reverse(1, corners.Count - 1);
        }

        shell.IsOpening = entry["OPENING"]?.IsYes == true || entry["SECTION"]?.Is("OPENING") == true;
        shell.Section = entry.Reference("SECTION") is { } section && !shell.IsOpening ? sections.Use(section) : null;
        if (entry["SECTION"] is null && !shell.IsOpening && !area[2].Is("AREA"))
        {
            entry.Omit(Omissions.NoSection("AREAASSIGN"), Omissions.Everything);
        }

        shell.Angle = entry["ANG"]?.Radians() ?? 0;
        shell.Modifiers = Modifiers.OfShell(entry);
        (shell.Pier, shell.Spandrel) = (entry.Reference("PIER")?.Text, entry.Reference("SPANDREL")?.Text);
        shell.Offset = Offset(entry, shell.Section);
        shell.Mesh = Mesh(entry, isWall: area[2].Is("PANEL"));
        shell.Mesh = shell.Mesh with { IsLost = shell.Mesh.Divisions is not null && corners.Count > 4 };
        shell.AddedMass = (entry["AREAMASS"] ?? entry["MASS"])?.NotNegative(units.PerVolume) ?? 0;
        shell.Springs = entry.Reference("SPRINGPROP") is { } spring ? springs.Use(spring).Stiffness.Translation : default;
        return shell;
    }

    // The points come first, and then how many storeys down each lies. A triangular panel repeats a corner.
    private List<Joint> Corners(Entry entry, Statement area)
    {
        if (area[3].Number() > Limits.ShellCorners)
        {
            throw Limits.Passed(area.Source, Limits.ShellCorners, new("corners of a shell", "κορυφές ανά κέλυφος"));
        }

        var count = area[3].Whole(3, Limits.ShellCorners);
        var hasDrops = area.Words.Length > 4 + count;
        var corners = new List<Joint>(count);
        for (var i = 4; i < 4 + count; i++)
        {
            var corner = joints.Below(entry, area[i], hasDrops ? area[i + count].Whole(0, Limits.ModelLevels) : 0);
            if (corners.Count == 0 || corner != corners[^1])
            {
                corners.Add(corner);
            }
        }

        if (corners.Count > 1 && corners[^1] == corners[0])
        {
            corners.RemoveAt(corners.Count - 1);
        }

        draft.CountCorners(count, entry.Source);
        return corners;
    }

    // Left to its default, ETABS meshes a floor and leaves a wall whole.
    private ShellMesh Mesh(Entry entry, bool isWall)
    {
        var type = entry["OBJMESHTYPE"];
        var first = (entry["MESHFLOORN1"] ?? entry["MESHHORIZ"])?.Whole(0, MostDivisions);
        var last = (entry["MESHFLOORN2"] ?? entry["MESHVERT"])?.Whole(0, MostDivisions);
        var isDivided = (first > 0 || last > 0) && type?.Upper is not ("DEFAULT" or "NOAUTOMESH");
        if (!isDivided && type?.Upper is not (null or "DEFAULT" or "AUTOMESH" or "NOAUTOMESH"))
        {
            entry.OmitValue("OBJMESHTYPE", type, Omissions.Everything);
        }

        var isAutomatic = isDivided || type?.Upper switch { null or "DEFAULT" => !isWall, "NOAUTOMESH" => false, _ => true };
        var divisions = (Math.Max(1, first ?? 1), Math.Max(1, last ?? 1));
        return new(isAutomatic, isDivided ? divisions : null, entry["MAXMESHSIZE"]?.Given(units.Length))
        {
            RestrainsEdges = entry["ADDRESTRAINT"]?.IsYes == true,
            TiesEdges = entry["LINECONSTRAINT"]?.IsYes != false,
        };
    }
}
