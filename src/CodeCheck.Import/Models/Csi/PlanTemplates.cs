using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>ETABS 2013 to 2016 list points, lines and areas once, in plan. Each storey assigned to one makes an object.</summary>
internal sealed class PlanTemplates(Draft draft)
{
    public const string Points = "Joint Coordinates Data";

    private const string Lines = "Column Connectivity Data|Beam Connectivity Data|Brace Connectivity Data|Null Line Connectivity Data";
    private const string Areas = "Floor Connectivity Data|Wall Connectivity Data|Null Area Connectivity Data|Null Shell Connectivity Data";
    private const string Label = "Label|Column|Beam|Brace|Line|Floor|Wall|Area";

    private readonly OrderedDictionary<string, Row> points = draft.Tables.Merged(Points, "Label");
    private readonly Dictionary<(string?, string?), string?> uniqueNames = [];
    private readonly Dictionary<string, int> storeys = [];

    public static bool AreIn(ModelTables tables) => tables.Has(Points) && tables.Has($"{Lines}|{Areas}") && tables.Has("Story Data");

    public void Read()
    {
        StoreyTables.Read(draft);
        foreach (var (index, level) in draft.Structure.Levels.Index())
        {
            storeys[level.Name] = index;
        }

        var assigned = draft.Tables.Find("Joint Assignments - *|Joint Loads - *", "Story", "Label")
            .SelectMany(table => table.Rows()).ToList();
        assigned.ForEach(row => uniqueNames.TryAdd((row.Word("Label"), row.Word("Story")), row.Word("Unique Name")));
        var lines = draft.Tables.Merged(Lines, Label);
        foreach (var row in Objects(FrameTables.Sections))
        {
            var line = lines.GetValueOrDefault(row.Needed("Label")) ?? throw row.Undefined("Label");
            var (start, end) = (JointAt(line, "I-End Point", row, "I-End Story"), JointAt(line, "J-End Point", row, "J-End Story"));
            Connectivity.AddFrame(draft, row.Name("Frame"), start, end, row.Source);
            NoteCurve(line);
        }

        var areas = draft.Tables.Groups(Areas, Label);
        foreach (var row in Objects(ShellTables.Sections))
        {
            var edges = areas.GetValueOrDefault(row.Needed("Label")) ?? throw row.Undefined("Label");
            Connectivity.AddShell(
                draft, row.Name("Area"), edges.ConvertAll(edge => JointAt(edge, "Point 1", row, "Point 1 Story")), row.Source);
            edges.ForEach(NoteCurve);
        }

        assigned.ForEach(row => JointAt(row, "Label", row, "Point Story"));
    }

    private IEnumerable<Row> Objects(string titles) =>
        draft.Tables.Rows(titles, "Story", "Label").DistinctBy(row => (row.Word("Label"), row.Word("Story")));

    private void NoteCurve(Row row)
    {
        if (row.Reference("Curve Type") is not null)
        {
            draft.Omit(Lost.Curve, Bearing.Stiffness | Bearing.Mass, row.Source);
        }
    }

    private Joint JointAt(Row template, string pointField, Row assignment, string dropField)
    {
        var point = points.GetValueOrDefault(template.Needed(pointField)) ?? throw template.Undefined(pointField);
        var own = storeys.TryGetValue(assignment.Needed("Story"), out var index) ? index : throw assignment.Undefined("Story");
        var storey = template.Choice(dropField) switch
        {
            "" or "SAME" => own,
            "BELOW" => own > 0 ? own - 1 : throw assignment.Wrong("Story", new("has no storey below it", "δεν έχει όροφο από κάτω")),
            _ => throw template.Unknown(dropField),
        };
        var (label, level) = (point.Needed("Label"), draft.Structure.Levels[storey]);
        var name = new ItemName(uniqueNames.GetValueOrDefault((label, level.Name)), label, level.Name);
        var position = new Vector(
            point.Figure("X", Length), point.Figure("Y", Length), level.Elevation - (point.Number("ΔZ Below|DZ Below", Length) ?? 0));
        return draft.Joints.Find(name) ?? draft.Joints.Add(name, new(name, position, point.Source), assignment.Source);
    }
}
