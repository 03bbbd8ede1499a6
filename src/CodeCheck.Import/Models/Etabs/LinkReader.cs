using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

internal sealed class LinkReader
{
    private static readonly string[] Directions = ["U1", "U2", "U3", "R1", "R2", "R3"];
    private static readonly HarmlessKeys Harmless =
        new("LINKPROP ACCEPT* PDM* STIFFDAMPING*", whenOff: "CE U1DAMP U2DAMP U3DAMP R1DAMP R2DAMP R3DAMP");

    private readonly Draft draft;
    private readonly Joints joints;
    private readonly Definitions<LinkSection> sections = new("LINKPROP");

    public LinkReader(Draft draft, Joints joints)
    {
        (this.draft, this.joints) = (draft, joints);
        draft.Text.Entries("LINKPROP").ForEach(entry => sections.Add(entry, Section(entry, draft.Units)));
    }

    public void ReadAll()
    {
        var assignments = draft.Text.Index("LINKASSIGN");
        foreach (var link in draft.Text.Entries("LINK"))
        {
            // Each end is a storey and then a point.
            var first = link.Require("POINT1");
            var last = link["POINT2"] ?? first;
            var (start, end) = (joints.At(first.Next, first), joints.At(last.Next, last));
            var assignment = assignments.Peek(link.NameToken);
            var axes = Axes.Along(start == end ? Vector.UnitZ : end.Position - start.Position, assignment["ANG"]?.Radians() ?? 0);
            var storey = (start.Position.Z > end.Position.Z ? start : end).Name.Storey;
            if (assignment.Require("PROPERTY") is { IsNone: false } section)
            {
                Add(new(null, link.Name, storey), start == end ? null : start, end, section, axes);
            }

            link.Close(Omissions.Body, HarmlessKeys.Notes).Report();
            assignment.Close(Omissions.Body, HarmlessKeys.Notes).Report();
        }

        var defined = draft.Text.Index("LINK");
        draft.Text["LINKASSIGN"].ForEach(assignment => defined.Peek(assignment[1]));
    }

    public void Add(ItemName name, Joint? start, Joint end, Token section, Axes axes)
    {
        draft.MakeRoomForMember(section.Source);
        draft.Structure.Links.Add(new(name, start, end, sections.Use(section), axes, section.Source));
    }

    private static LinkSection Section(Entry entry, FileUnits units)
    {
        var (stiffness, distance, held) = (new double[6], new double[6], Freedoms.None);
        for (var i = 0; i < Directions.Length; i++)
        {
            var (direction, unit) = (Directions[i], i < 3 ? units.PerLength : units.Moment);
            var own = entry.Statements.FindLast(statement => statement.Find("DOF")?.Is(direction) == true);
            stiffness[i] = (entry[$"{direction}STIFF"] ?? own?.Find("KE"))?.NotNegative(unit) ?? 0;
            distance[i] = (entry[$"{direction}DJ"] ?? own?.Find("DJ"))?.Number(units.Length) ?? 0;
            var isFixed = own?.Find("FIXED")?.Is("Yes") == true
                | entry.Statements.FindAll(statement => statement.Find("FIXED")?.Parts.Contains(direction) == true).Count > 0;
            held |= isFixed ? (Freedoms)(1 << i) : Freedoms.None;
        }

        SetAsideNonlinear(entry);
        double Mass(string key, double unit) => entry[key]?.NotNegative(unit) ?? 0;
        var mass = Mass("MASS", units.PerLength);
        var turning = new Vector(Mass("RMASS1", units.Moment), Mass("RMASS2", units.Moment), Mass("RMASS3", units.Moment));
        var isIsolator = entry["TYPE"]?.Upper.Contains("ISOLATOR", StringComparison.Ordinal) == true;
        var springs = new Six(new(stiffness[0], stiffness[1], stiffness[2]), new(stiffness[3], stiffness[4], stiffness[5]));
        var section = new LinkSection(entry.Name, isIsolator, springs, held, entry.Source)
        {
            ShearDistance = (distance[1], distance[2]),
            Mass = new(new(mass, mass, mass), turning),
            Weight = Mass("WEIGHT", units.Force),
        };
        entry.Close(Omissions.Body, Harmless);
        return section;
    }

    // What follows NONLIN on a line serves nonlinear cases only, and is listed as one thing.
    private static void SetAsideNonlinear(Entry entry)
    {
        foreach (var statement in entry.Statements)
        {
            if (statement.Find("NONLIN") is { } nonlinear)
            {
                statement.Marks.AsSpan(Array.IndexOf(statement.Words, "NONLIN")).Clear();
                if (nonlinear.IsYes)
                {
                    entry.Omit(Omissions.NonlinearLink, Bearing.Stiffness);
                }
            }
        }
    }
}
