using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>Makes a joint when something first uses a plan point at a storey. Points within the merge tolerance are one joint.</summary>
internal sealed class Joints
{
    private const double UsualTolerance = 0.00254;
    private const double LeastTolerance = 1e-6;
    private const double Farthest = 1e8;

    private readonly List<Joint> all;
    private readonly Storeys storeys;
    private readonly Definitions<PlanPoint> points = new("POINT");
    private readonly Dictionary<string, Joint> placed = [];
    private readonly Dictionary<long, List<Joint>> cells = [];

    public Joints(Draft draft, Storeys storeys)
    {
        (all, this.storeys) = (draft.Structure.Joints, storeys);
        var metre = draft.Units.Length;
        Tolerance = Math.Max(LeastTolerance, draft.Text.Options("PREFERENCE")?["MERGETOL"]?.NotNegative(metre) ?? UsualTolerance);
        foreach (var entry in Templates(draft.Text, "POINT"))
        {
            var point = entry.Statements[0];
            var drop = point.Words.Length > 4 ? point[4].Number(metre) : 0;
            points.Add(entry, new(entry.NameToken, new(point[2].Number(metre), point[3].Number(metre), -drop)));
        }
    }

    public double Tolerance { get; }

    /// <summary>Points, lines and areas in plan, which take one line each.</summary>
    public static List<Entry> Templates(EtabsText text, string keyword)
    {
        var entries = text.Entries(keyword);
        foreach (var entry in entries)
        {
            if (entry.Statements.Find(again => !again.Words.AsSpan().SequenceEqual(entry.Statements[0].Words)) is { } differing)
            {
                throw Errors.DefinedTwice(differing[1]);
            }
        }

        return entries;
    }

    public Storey StoreyOf(Token name) => storeys[name];

    public Joint At(Token point, Token storey) => At(point, storeys[storey], canCreate: true)!;

    /// <summary>Null if nothing uses it.</summary>
    public Joint? Existing(Token point, Token storey) => At(point, storeys[storey], canCreate: false);

    /// <summary>The joint some storeys below that of an assignment.</summary>
    public Joint Below(Entry assignment, Token point, int drop)
    {
        var storey = storeys[assignment.Storey];
        for (; drop > 0; drop--)
        {
            storey = storey.Below ?? throw Errors.BelowBase(assignment.NameToken);
        }

        return At(point, storey, canCreate: true)!;
    }

    private static long Key(long x, long y, long z) => unchecked((((x * 1_000_003) + y) * 998_244_353) + z);

    private Joint? At(Token label, Storey storey, bool canCreate)
    {
        var id = $"{label.Text}\n{storey.Number}";
        if (placed.TryGetValue(id, out var joint))
        {
            return joint;
        }

        var point = points.Peek(label);
        var position = point.Position + new Vector(0, 0, storey.Level.Elevation);
        if (position.Length > Farthest)
        {
            throw Errors.TooFar(point.Label);
        }

        var name = new ItemName(null, point.Label.Text, storey.Level.Name);
        joint = Near(position) ?? (canCreate ? Add(new(name, position, point.Label.Source), label) : null);
        return joint is null ? null : placed[id] = joint;
    }

    private Joint Add(Joint joint, Token user)
    {
        if (all.Count >= Limits.ModelJoints)
        {
            throw Limits.Passed(user.Source, Limits.ModelJoints, new("joints in a model", "κόμβοι ανά προσομοίωμα"));
        }

        var key = Key(Cell(joint.Position.X), Cell(joint.Position.Y), Cell(joint.Position.Z));
        (cells.TryGetValue(key, out var cell) ? cell : cells[key] = []).Add(joint);
        all.Add(joint);
        return joint;
    }

    // A cell is twice the tolerance wide, so the eight about a position hold every joint near it.
    private Joint? Near(Vector position)
    {
        var (x, y, z) = (Cell(position.X - Tolerance), Cell(position.Y - Tolerance), Cell(position.Z - Tolerance));
        for (var corner = 0; corner < 8; corner++)
        {
            if (cells.TryGetValue(Key(x + (corner & 1), y + ((corner >> 1) & 1), z + (corner >> 2)), out var cell)
                && cell.Find(joint => (joint.Position - position).Length < Tolerance) is { } near)
            {
                return near;
            }
        }

        return null;
    }

    private long Cell(double coordinate) => (long)Math.Floor(coordinate / (2 * Tolerance));

    private sealed record PlanPoint(Token Label, Vector Position);
}

/// <summary>Lines or areas by label and storey, for the loads that name them.</summary>
internal sealed class Placed<T>(Joints joints, string keyword)
    where T : class
{
    private readonly Dictionary<string, T> items = [];

    public T this[Entry load] => items.GetValueOrDefault(Id(load)) ?? throw Errors.Unassigned(load.NameToken, load.Storey, keyword);

    public T Add(Entry assignment, T item) => items.TryAdd(Id(assignment), item) ? item : throw Errors.DefinedTwice(assignment.NameToken);

    private string Id(Entry entry) => $"{entry.NameToken.Upper}\n{joints.StoreyOf(entry.Storey).Number}";
}
