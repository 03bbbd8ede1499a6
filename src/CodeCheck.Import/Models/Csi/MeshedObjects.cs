using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>ETABS's "Objects and Elements" tables list the analysed mesh. Each object is put together again from its elements.</summary>
internal static class MeshedObjects
{
    public const string Points = "Objects and Elements - Joints";

    /// <summary>How far from a line a joint on it may seem, since the tables round their coordinates.</summary>
    public const double Rounding = 0.002;

    private const string Lines = "Objects and Elements - Frames";
    private const string Areas = "Objects and Elements - Shells|Objects and Elements - Areas";
    private const string Element = "Element Label|Element Name";
    private const string Label = "Object Label|Area Label";
    private const string Kind = "Object Type|Area Type";

    public static bool AreIn(ModelTables tables) =>
        tables.Has(Points, "Story", Element) && tables.Has($"{Lines}|{Areas}", "Story", Element);

    public static void Read(Draft draft)
    {
        var joints = Joints(draft);
        foreach (var joint in joints.Values.Where(joint => joint.Name.Label is not null))
        {
            draft.Joints.Add(joint.Name, joint, joint.Source);
        }

        AddMembers(draft, joints);
    }

    /// <summary>Adds the objects that no table of connectivity has listed, as where that of the walls was not exported.</summary>
    public static void AddMissing(Draft draft)
    {
        if (AreIn(draft.Tables))
        {
            var joints = Joints(draft);
            AddMembers(draft, joints.ToDictionary(joint => joint.Key, joint => draft.Joints.Find(joint.Value.Name) ?? joint.Value));
        }
    }

    private static Dictionary<string, Joint> Joints(Draft draft)
    {
        var joints = new Dictionary<string, Joint>();
        foreach (var row in draft.Tables.Rows(Points, "Story", Element))
        {
            var element = row.Needed(Element);
            var isObject = row.Choice(Kind) is "JOINT" or "POINT" or "" && element is not ['~', ..];
            var name = isObject
                ? new(row.Word("Object Name") ?? element, row.Word(Label), row.Word("Story"))
                : new ItemName(element, null, row.Word("Story"));
            var position = new Vector(row.Figure("Global X", Length), row.Figure("Global Y", Length), row.Figure("Global Z", Length));
            if (!joints.TryAdd(element, new(name, position, row.Source)))
            {
                throw ModelTables.Repeated(element, row.Source);
            }
        }

        return joints;
    }

    private static void AddMembers(Draft draft, Dictionary<string, Joint> joints)
    {
        Joint In(Row row, string names) => joints.GetValueOrDefault(row.Needed(names)) ?? throw row.Undefined(names);

        // A joint that only the mesh has belongs to the structure if an object ends at it.
        Joint Kept(Joint joint) => draft.Joints.Find(joint.Name) ?? draft.Joints.Add(joint.Name, joint, joint.Source);

        foreach (var (name, rows) in Objects(draft, Lines).Where(item => draft.Frames.Find(item.Name) is null))
        {
            if (rows[0].Choice(Kind) is "SHELL" or "AREA" or "FLOOR" or "WALL")
            {
                continue;
            }

            var (starts, ends) = (rows.ConvertAll(row => In(row, "Joint I|Elm JtI")), rows.ConvertAll(row => In(row, "Joint J|Elm JtJ")));
            if ((rows.Count == 1 ? (starts, ends) : ([.. starts.Except(ends)], [.. ends.Except(starts)])) is not ([var start], [var end]))
            {
                throw new InputException(rows[0].Source, new(
                    $"The elements of '{Words.Shown(name.Id)}' do not form one line.",
                    $"Τα στοιχεία του «{Words.Shown(name.Id)}» δεν σχηματίζουν μία γραμμή."));
            }

            Connectivity.AddFrame(draft, name, Kept(start), Kept(end), rows[0].Source);
            if (!starts.TrueForAll(joint => IsInLine(start, joint, end)))
            {
                draft.Omit(Lost.Curve, Bearing.Stiffness | Bearing.Mass, rows[0].Source);
            }
        }

        foreach (var (name, rows) in Objects(draft, Areas).Where(item => draft.Shells.Find(item.Name) is null))
        {
            var elements = rows.ConvertAll(row => Connectivity.CornerFields(row).Select(names => In(row, names)).ToList());
            var corners = elements is [var only] ? only : Outline(elements);
            var shell = Connectivity.AddShell(draft, name, corners.ConvertAll(Kept), rows[0].Source);
            if (Math.Abs((elements.Sum(element => AreaOf(element).Length) / shell.AreaVector.Length) - 1) > 0.005)
            {
                draft.Omit(Lost.Outline, Bearing.Stiffness | Bearing.Mass | Bearing.Load, rows[0].Source);
            }
        }
    }

    // Older versions give no unique name, but call the elements of object 12 by it: 12, or else 12-1, 12-2 and so on.
    private static IEnumerable<(ItemName Name, List<Row> Rows)> Objects(Draft draft, string titles) =>
        from row in draft.Tables.Rows(titles, "Story", Element)
        group row by new ItemName(row.Word("Object Name"), row.Needed(Label), row.Needed("Story")) into item
        let rows = item.ToList()
        let stems = rows.Select(row => rows.Count > 1 ? Stem(row.Needed(Element)) : row.Needed(Element)).Distinct().ToList()
        select (item.Key with { Unique = item.Key.Unique ?? (stems is [var stem] ? stem : null) }, rows);

    private static string Stem(string element) => element.LastIndexOf('-') is > 0 and var dash ? element[..dash] : element;

    private static Vector AreaOf(List<Joint> corners) => corners.Count < 3 ? default : new Shell(default, corners, default).AreaVector;

    private static bool IsInLine(Joint before, Joint joint, Joint after) =>
        (joint.Position - before.Position).Cross(after.Position - before.Position).Length
        <= Rounding * (after.Position - before.Position).Length;

    // The largest loop of the edges that no two elements share.
    private static List<Joint> Outline(List<List<Joint>> elements)
    {
        var normal = AreaOf(elements[0]);
        var edges = elements.Select(corners => AreaOf(corners).Dot(normal) < 0 ? [.. corners.AsEnumerable().Reverse()] : corners)
            .SelectMany(corners => corners.Select((corner, i) => (From: corner, To: corners[(i + 1) % corners.Count]))).ToList();
        var all = edges.ToHashSet();
        var free = edges.Where(edge => !all.Contains((edge.To, edge.From))).ToList();
        var onward = free.GroupBy(edge => edge.From).ToDictionary(from => from.Key, from => new Queue<Joint>(from.Select(edge => edge.To)));
        var loops = new List<List<Joint>>();
        foreach (var (first, _) in free)
        {
            loops.Add([]);
            for (var at = first; onward.TryGetValue(at, out var next) && next.Count > 0; at = next.Dequeue())
            {
                loops[^1].Add(at);
            }
        }

        return Corners(loops.MaxBy(loop => AreaOf(loop).Length) ?? []);
    }

    private static List<Joint> Corners(List<Joint> loop)
    {
        var corners = new List<Joint>();
        foreach (var joint in loop.Concat(loop.Take(1)))
        {
            while (corners is [.., var before, var last] && IsInLine(before, last, joint))
            {
                corners.RemoveAt(corners.Count - 1);
            }

            corners.Add(joint);
        }

        return corners is [var start, var second, .., var previous, _] ? corners[(IsInLine(previous, start, second) ? 1 : 0)..^1] : [];
    }
}
