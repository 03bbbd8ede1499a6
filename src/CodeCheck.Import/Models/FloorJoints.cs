using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Finds the joints to which an area of ETABS gives its diaphragm.</summary>
internal sealed class FloorJoints(IEnumerable<Joint> all, double tolerance)
{
    private const long MostSteps = 500_000_000;

    private readonly Dictionary<string, Floor> floors =
        all.GroupBy(joint => joint.Name.Storey ?? "").ToDictionary(floor => floor.Key, floor => new Floor([.. floor]));

    private long steps;

    /// <summary>Its corners in its own storey and, if it is level, the joints on or within its outline. Some come twice.</summary>
    public List<Joint> On(Shell shell)
    {
        var found = shell.Corners.Where(corner => corner.Name.Storey == shell.Name.Storey).ToList();
        var (low, high) = (shell.Corners[0].Position, shell.Corners[0].Position);
        foreach (var corner in shell.Corners)
        {
            var at = corner.Position;
            low = new(Math.Min(low.X, at.X), Math.Min(low.Y, at.Y), Math.Min(low.Z, at.Z));
            high = new(Math.Max(high.X, at.X), Math.Max(high.Y, at.Y), Math.Max(high.Z, at.Z));
        }

        if (!floors.TryGetValue(shell.Name.Storey ?? "", out var floor) || high.Z - low.Z > tolerance)
        {
            return found;
        }

        foreach (var joint in floor.Between(low.X - tolerance, high.X + tolerance))
        {
            var at = joint.Position;
            var isInBox = Math.Abs(at.Z - low.Z) <= tolerance && at.Y >= low.Y - tolerance && at.Y <= high.Y + tolerance;
            if (isInBox && Encloses(shell.Corners, at))
            {
                found.Add(joint);
            }

            if (++steps > MostSteps)
            {
                throw Limits.Passed(shell.Source, MostSteps, new(
                    "steps in finding the joints of diaphragms", "βήματα για την εύρεση των κόμβων των διαφραγμάτων"));
            }
        }

        return found;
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
            if ((point - nearest).PlanLength <= tolerance)
            {
                return true;
            }

            isInside ^= from.Y > point.Y != to.Y > point.Y && point.X < from.X + ((point.Y - from.Y) / edge.Y * edge.X);
        }

        return isInside;
    }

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
