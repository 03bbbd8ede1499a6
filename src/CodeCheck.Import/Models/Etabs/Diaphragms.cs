using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>
/// A joint is in the diaphragm that it names itself. Failing that, it is in that of an area on or within whose outline it lies.
/// </summary>
internal sealed class Diaphragms(Draft draft, Joints joints)
{
    private const long MostSteps = 500_000_000;

    private readonly Definitions<Entry> defined = draft.Text.Index("DIAPHRAGM");
    private readonly List<Covering> areas = [];

    // Null for a joint that is disconnected.
    private readonly Dictionary<Joint, Entry?> chosen = [];
    private long steps;

    public void Cover(Shell shell, Token name)
    {
        areas.Add(new(shell, defined.Peek(name)));
        shell.Diaphragm = areas[^1].Diaphragm.Name;
    }

    public void Tie()
    {
        foreach (var entry in draft.Text.Entries("POINTASSIGN", 2))
        {
            var joint = joints.Existing(entry.NameToken, entry.Storey);
            if (entry["DIAPH"] is { } name && !name.Is("FROMSHELLOBJECT"))
            {
                var diaphragm = name.IsNone || name.Is("DISCONNECTED") ? null : defined.Peek(name);
                if (joint is not null)
                {
                    chosen[joint] = diaphragm;
                }
            }
        }

        var floors = draft.Structure.Joints.GroupBy(joint => joint.Name.Storey!)
            .ToDictionary(floor => floor.Key, floor => new Floor([.. floor]));
        foreach (var (shell, diaphragm) in areas)
        {
            Spread(shell, diaphragm, floors.GetValueOrDefault(shell.Name.Storey!));
        }

        var tied = draft.Structure.Joints.Where(joint => chosen.GetValueOrDefault(joint) is not null);
        foreach (var floor in tied.GroupBy(joint => $"{chosen[joint]!.Name}\n{joint.Name.Storey}"))
        {
            var diaphragm = chosen[floor.First()]!;
            draft.Structure.Constraints.Add(new(diaphragm.Name, KindOf(diaphragm), [.. floor], diaphragm.Source));
        }
    }

    private static ConstraintKind KindOf(Entry diaphragm) => diaphragm["TYPE"]?.Upper switch
    {
        null or "RIGID" => ConstraintKind.RigidDiaphragm,
        "SEMIRIGID" => ConstraintKind.FlexibleDiaphragm,
        _ => throw Errors.NotAChoice(diaphragm.Require("TYPE"), "RIGID, SEMIRIGID"),
    };

    private void Spread(Shell shell, Entry diaphragm, Floor? floor)
    {
        var (low, high) = (shell.Corners[0].Position, shell.Corners[0].Position);
        foreach (var corner in shell.Corners)
        {
            var at = corner.Position;
            low = new(Math.Min(low.X, at.X), Math.Min(low.Y, at.Y), Math.Min(low.Z, at.Z));
            high = new(Math.Max(high.X, at.X), Math.Max(high.Y, at.Y), Math.Max(high.Z, at.Z));
            if (corner.Name.Storey == shell.Name.Storey)
            {
                chosen.TryAdd(corner, diaphragm);
            }
        }

        var near = joints.Tolerance;
        if (floor is null || high.Z - low.Z > near)
        {
            return;
        }

        foreach (var joint in floor.Between(low.X - near, high.X + near))
        {
            var at = joint.Position;
            var isInBox = Math.Abs(at.Z - low.Z) <= near && at.Y >= low.Y - near && at.Y <= high.Y + near;
            if (isInBox && !chosen.ContainsKey(joint) && Encloses(shell.Corners, at))
            {
                chosen[joint] = diaphragm;
            }

            if (++steps > MostSteps)
            {
                throw Limits.Passed(shell.Source, MostSteps, new(
                    "steps in finding the joints of diaphragms", "βήματα για την εύρεση των κόμβων των διαφραγμάτων"));
            }
        }
    }

    private bool Encloses(IReadOnlyList<Joint> corners, Vector point)
    {
        var isInside = false;
        steps += corners.Count;
        for (var i = 0; i < corners.Count; i++)
        {
            var (from, to) = (corners[i].Position, corners[(i + 1) % corners.Count].Position);
            var edge = to - from;
            var nearest = from + (edge * Math.Clamp((point - from).Dot(edge) / edge.Dot(edge), 0, 1));
            if ((point - nearest).PlanLength <= joints.Tolerance)
            {
                return true;
            }

            isInside ^= from.Y > point.Y != to.Y > point.Y && point.X < from.X + ((point.Y - from.Y) / edge.Y * edge.X);
        }

        return isInside;
    }

    private sealed record Covering(Shell Shell, Entry Diaphragm);

    /// <summary>The joints of a storey, in order of x.</summary>
    private sealed class Floor
    {
        private readonly Joint[] joints;

        public Floor(Joint[] joints) => Array.Sort(this.joints = joints, (a, b) => a.Position.X.CompareTo(b.Position.X));

        public ReadOnlySpan<Joint> Between(double least, double most) => joints.AsSpan(CountBefore(least)..CountBefore(most));

        private int CountBefore(double x)
        {
            var (low, high) = (0, joints.Length);
            while (low < high)
            {
                var middle = (low + high) / 2;
                (low, high) = joints[middle].Position.X < x ? (middle + 1, high) : (low, middle);
            }

            return low;
        }
    }
}
