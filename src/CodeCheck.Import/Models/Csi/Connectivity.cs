using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>Makes the joints, frames and shells, from whichever of the three ways of listing them the file uses.</summary>
internal static class Connectivity
{
    public const string Links = "Connectivity - Link|Link Object Connectivity";
    public const string StartField = "JointI|UniquePtI";
    public const string EndField = "JointJ|UniquePtJ";
    public const string Labels =
        "Label|PointBay|BeamBay|ColumnBay|BraceBay|LineBay|NullLineBay|FloorBay|WallBay|AreaBay|NullAreaBay|LinkBay";

    private const string Points = "Joint Coordinates|Point Object Connectivity";
    private const string Areas = "Connectivity - Area|Floor Object Connectivity|Wall Object Connectivity|Null Area Object Connectivity";

    private const string Lines = "Connectivity - Frame|Column Object Connectivity|Beam Object Connectivity|Brace Object Connectivity|"
        + "Null Line Object Connectivity";

    // A workbook of results may list joints, or members, to go with them. It takes both to make a model.
    public static bool IsIn(ModelTables tables) => MeshedObjects.AreIn(tables) || PlanTemplates.AreIn(tables)
        || (tables.Has($"{Lines}|{Areas}|{Links}") && (tables.Has(Points) || tables.AreWhole));

    public static UnitSystem UnitSystem(ModelTables tables) =>
        tables.Find($"{Points}|{MeshedObjects.Points}|{PlanTemplates.Points}", "XorR|X|Global X") is [var table, ..]
            ? table.UnitOf(table.Columns("XorR|X|Global X")[0], Length).System
            : default;

    public static void Read(Draft draft)
    {
        foreach (var row in draft.Tables.Rows("Coordinate Systems", "Name", "AboutZ"))
        {
            var axes = LocalAxes.Turned(Axes.Global, row.Angle("AboutZ"), row.Angle("AboutY"), row.Angle("AboutX"));
            draft.Systems[row.Needed("Name")] = (row.Vector("X", "Y", "Z", Length), axes);
        }

        if (draft.Tables.Has(Points) && draft.Tables.Has($"{Lines}|{Areas}|{Links}"))
        {
            ReadObjects(draft);
            MeshedObjects.AddMissing(draft);
        }
        else if (MeshedObjects.AreIn(draft.Tables))
        {
            MeshedObjects.Read(draft);
        }
        else if (PlanTemplates.AreIn(draft.Tables))
        {
            new PlanTemplates(draft).Read();
        }
        else
        {
            ReadObjects(draft);
        }
    }

    public static FrameMember AddFrame(Draft draft, ItemName name, Joint start, Joint end, SourceLocation source) =>
        (end.Position - start.Position).Length > Draft.Tolerance
            ? draft.Frames.Add(name, new(name, start, end, source), source)
            : throw new InputException(
                source, new($"Frame '{Words.Shown(name.Id)}' has no length.", $"Το μέλος «{Words.Shown(name.Id)}» έχει μηδενικό μήκος."));

    public static Shell AddShell(Draft draft, ItemName name, List<Joint> corners, SourceLocation source)
    {
        // A triangle may be written as four corners, two of them the same.
        corners = [.. corners.Where((corner, i) => corner != corners[(i + 1) % corners.Count])];
        if (corners.Count > Limits.ShellCorners)
        {
            throw Limits.Passed(source, Limits.ShellCorners, new("corners of an area", "κορυφές ανά επιφάνεια"));
        }

        var area = corners.Count < 3 ? default : new Shell(name, corners, source).AreaVector;
        if (area.Length < Draft.Tolerance * Draft.Tolerance)
        {
            throw new InputException(source, new(
                $"The corners of '{Words.Shown(name.Id)}' enclose no area.",
                $"Οι κορυφές του «{Words.Shown(name.Id)}» δεν περικλείουν επιφάνεια."));
        }

        // In ETABS a floor's axis 3 points up, whichever way round it was drawn.
        if (draft.IsEtabs && area.Z < 0 && area.Direction.PlanLength < 1e-3)
        {
            corners.Reverse(1, corners.Count - 1);
        }

        return draft.Shells.Add(name, new(name, corners, source), source);
    }

    /// <summary>The joints under columns such as <c>Joint1</c>, <c>Joint2</c> and so on.</summary>
    public static IEnumerable<string> CornerFields(Row row) => Enumerable.Range(1, Limits.Columns)
        .Select(number => $"Joint{number}|UniquePt{number}|Elm Jt{number}").TakeWhile(row.Table.Has)
        .Where(names => row.Word(names) is not null);

    public static ItemName NameOf(Row row, string field) =>
        row.Name(field, Labels) is { Unique: not null } name ? name : throw row.Lacks($"{field}|Unique Name");

    private static void ReadObjects(Draft draft)
    {
        foreach (var row in draft.Tables.Rows(Points))
        {
            var name = NameOf(row, "Joint");
            draft.Joints.Add(name, new(name, PositionOf(draft, row), row.Source), row.Source);
        }

        foreach (var row in draft.Tables.Rows(Lines))
        {
            AddFrame(draft, NameOf(row, "Frame"), draft.Joints.In(row, StartField), draft.Joints.In(row, EndField), row.Source);
            if (row.Yes("IsCurved"))
            {
                draft.Omit(Lost.Curve, Bearing.Stiffness | Bearing.Mass, row.Source);
            }
        }

        // In ETABS's tables, Area is the size of it.
        var key = draft.IsEtabs ? "Unique Name" : "Area";
        foreach (var rows in draft.Tables.Groups(Areas, key).Values)
        {
            var corners = rows.SelectMany(row => CornerFields(row).Select(names => draft.Joints.In(row, names))).ToList();
            if (rows[0].Count("NumJoints") is { } count && count != corners.Count)
            {
                throw rows[0].Wrong("NumJoints", new("is not the number of joints listed", "δεν είναι το πλήθος των κόμβων που δίνονται"));
            }

            AddShell(draft, NameOf(rows[0], key), corners, rows[0].Source).IsOpening = rows[0].Yes("Is Opening?|Opening");
        }
    }

    private static Vector PositionOf(Draft draft, Row row)
    {
        const string First = "XorR|X";
        Vector Read(string x, string y, string z) => new(row.Figure(x, Length), row.Figure(y, Length), row.Figure(z, Length));
        var (type, system) = (row.Choice("CoordType"), row.Word("CoordSys") ?? "GLOBAL");
        var isPlain = type is "" or "CARTESIAN" && Words.Same(system, "GLOBAL");
        if (row.Word("GlobalX") is not null && (!isPlain || row.Word(First) is null))
        {
            return Read("GlobalX", "GlobalY", "GlobalZ");
        }

        var (radius, angle) = (row.Figure(First, Length), row.Angle("T"));
        var own = type switch
        {
            "" or "CARTESIAN" => Read(First, "Y", "Z"),
            "CYLINDRICAL" => row.Word("T") is null
                ? throw row.Lacks("T")
                : new(radius * Math.Cos(angle), radius * Math.Sin(angle), row.Figure("Z", Length)),
            _ => throw row.Unknown("CoordType"),
        };
        return Words.Same(system, "GLOBAL") ? own
            : draft.Systems.TryGetValue(system, out var placed) ? placed.Origin + placed.Axes.ToGlobal(own)
            : throw row.Undefined("CoordSys");
    }
}
