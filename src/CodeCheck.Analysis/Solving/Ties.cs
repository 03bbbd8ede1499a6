namespace CodeCheck.Analysis;

internal readonly record struct Term(int Index, double Factor);

/// <summary>
/// Resolves restraints, diaphragms, bodies and rigid links by elimination, so that every freedom is a sum of independent
/// ones. A freedom's index is six times its node's number, plus 0 to 5 along global axes. Beyond those come the movements of
/// the supports, which are zero, and whose forces are the reactions.
/// </summary>
internal sealed class Ties
{
    private const double Rounding = 1e-9;
    private const double LeastPivot = 1e-3;

    private readonly Mesh mesh;
    private readonly Dictionary<int, double>?[] dependent;
    private readonly Dictionary<int, List<int>> users = [];
    private readonly HashSet<int> masters = [];

    public Ties(Mesh mesh)
    {
        (this.mesh, dependent) = (mesh, new Dictionary<int, double>?[6 * mesh.Count]);
        for (var index = 0; index < dependent.Length; index++)
        {
            dependent[index] = mesh.Structure.ActiveFreedoms.Has(index % 6) ? null : [];
        }

        foreach (var node in mesh.Nodes.All.Where(node => node.Restraints != Freedoms.None))
        {
            foreach (var direction in Chosen(node.Restraints).Select(node.Axes.Unit))
            {
                Supports.Add((node, direction));
                Impose([.. Terms(node, direction), new(dependent.Length + Supports.Count - 1, -1)]);
            }
        }

        var meshed = mesh.Shells.Where(shell => shell.Shell.Diaphragm is not null).ToLookup(shell => shell.Shell.Diaphragm);
        mesh.Structure.Constraints.ForEach(constraint => Impose(constraint, meshed[constraint.Name]));
        foreach (var link in mesh.Structure.Links)
        {
            foreach (var freedom in Chosen(link.Section.Fixed))
            {
                var terms = mesh.EndsOf(link).Zip(Springs.Deformation(link, freedom), Terms).SelectMany(term => term).ToList();
                if (link.Start is null)
                {
                    Supports.Add((mesh.Nodes[link.End], Springs.Deformation(link, freedom)[0]));
                    terms.Add(new(dependent.Length + Supports.Count - 1, -1));
                }

                Impose(terms);
            }
        }
    }

    /// <summary>Each direction in which a node is held.</summary>
    public List<(Node Node, Six Direction)> Supports { get; } = [];

    /// <summary>Null for an independent freedom.</summary>
    public Dictionary<int, double>? this[int index] => dependent[index];

    private static IEnumerable<int> Chosen(Freedoms freedoms) => Enumerable.Range(0, 6).Where(freedom => freedoms.Has(freedom));

    private static IEnumerable<Term> Terms(Node node, Six weights) =>
        Enumerable.Range(0, 6).Where(freedom => Math.Abs(weights[freedom]) > Rounding)
            .Select(freedom => new Term((6 * node.Number) + freedom, weights[freedom]));

    private static void AddTo(Dictionary<int, double> sum, int index, double factor)
    {
        var total = sum.GetValueOrDefault(index) + factor;
        if (Math.Abs(total) <= Rounding * Math.Abs(factor))
        {
            sum.Remove(index);
        }
        else
        {
            sum[index] = total;
        }
    }

    private void Impose(Constraint constraint, IEnumerable<MeshedShell> shells)
    {
        if (constraint.Kind == ConstraintKind.FlexibleDiaphragm || constraint.Joints.Count == 0)
        {
            return;
        }

        var (isFloor, nodes) =
            (constraint.Kind == ConstraintKind.RigidDiaphragm, constraint.Joints.Select(joint => mesh.Nodes[joint]).ToList());
        var middle = Outlines.Middle(nodes.ConvertAll(node => node.Position));
        var master = nodes.MinBy(node => (node.Position - middle).Length)!;
        masters.Add(master.Number);
        nodes.AddRange(isFloor ? MadeInMeshing(constraint, shells) : []);
        var freedoms = isFloor ? Freedoms.U1 | Freedoms.U2 | Freedoms.R3 : constraint.Freedoms;
        foreach (var node in nodes.Distinct().Where(node => node != master))
        {
            var arm = constraint.Kind == ConstraintKind.Equal ? default : node.Position - master.Position;
            arm -= constraint.Axes.Three * (isFloor ? arm.Dot(constraint.Axes.Three) : 0);
            foreach (var direction in Chosen(freedoms).Select(constraint.Axes.Unit))
            {
                Impose([.. Terms(node, direction), .. Terms(master, -direction.About(arm))]);
            }
        }
    }

    // Of a wall, only the nodes at the level of the floor.
    private IEnumerable<Node> MadeInMeshing(Constraint floor, IEnumerable<MeshedShell> shells)
    {
        var (joints, level) = (floor.Joints.ToHashSet(), floor.Joints[0]);
        return shells.Where(shell => shell.Shell.Name.Storey == level.Name.Storey && shell.Shell.Corners.Any(joints.Contains))
            .SelectMany(shell => shell.Nodes.Where(node => node.Joint is null && (shell.Sheet.Axes.Three.PlanLength < 1e-3
                || Math.Abs(node.Position.Z - shell.Shell.Corners.Where(joints.Contains)
                    .Max(corner => corner.Position.Z)) <= mesh.Nodes.Tolerance)));
    }

    // The sum of the terms is zero. One freedom becomes a sum of the others, unless that follows from earlier ties.
    private void Impose(List<Term> terms)
    {
        var sum = new Dictionary<int, double>();
        foreach (var (index, factor) in terms)
        {
            foreach (var (other, weight) in dependent.ElementAtOrDefault(index) ?? new() { [index] = 1 })
            {
                AddTo(sum, other, factor * weight);
            }
        }

        if (Pivot(sum) is not (>= 0 and var pivot))
        {
            return;
        }

        sum.Remove(pivot, out var scale);
        var formula = dependent[pivot] = sum.ToDictionary(term => term.Key, term => -term.Value / scale);
        foreach (var user in (users.Remove(pivot, out var earlier) ? earlier : []).Append(pivot))
        {
            var isUsed = dependent[user]!.Remove(pivot, out var factor);
            foreach (var (other, weight) in isUsed || user == pivot ? formula : [])
            {
                users.At(other).Add(user);
                if (isUsed)
                {
                    AddTo(dependent[user]!, other, factor * weight);
                }
            }
        }
    }

    // The freedom on which the fewest others depend, so that a floor keeps one master.
    private int Pivot(Dictionary<int, double> sum)
    {
        var (pivot, best, largest) = (-1, (Users: int.MaxValue, Size: 0.0), 0.0);
        foreach (var (index, factor) in sum)
        {
            largest = Math.Max(largest, index < dependent.Length ? Math.Abs(factor) : 0);
        }

        foreach (var (index, factor) in sum)
        {
            var own = (Users: (users.GetValueOrDefault(index)?.Count ?? 0) + (masters.Contains(index / 6) ? 1 : 0), Size: Math.Abs(factor));
            var isBetter = own.Users < best.Users || (own.Users == best.Users && own.Size > best.Size);
            if (index < dependent.Length && isBetter && own.Size > Math.Max(Rounding, LeastPivot * largest))
            {
                (pivot, best) = (index, own);
            }
        }

        return pivot;
    }
}
