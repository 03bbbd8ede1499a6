using static CodeCheck.Model.Component;

namespace CodeCheck.Analysis;

/// <summary>
/// The results of some cases, as the sets that a program's tables are read into. A set is worked out when it is asked for.
/// Each row cites the line of its item in the model.
/// </summary>
internal sealed class Response(Solver solver, IReadOnlyList<Mode> modes, Programme programme, List<Outcome>? chosen = null)
{
    private static readonly Component[] Movements = [DisplacementX, DisplacementY, DisplacementZ, RotationX, RotationY, RotationZ];
    private static readonly Component[] GlobalForces = [ForceX, ForceY, ForceZ, MomentAboutX, MomentAboutY, MomentAboutZ];
    private static readonly Component[] Resultants = [ForceX, ForceY, AxialForce, MomentAboutX, MomentAboutY, Torsion];
    private static readonly Component[] SectionForces = [AxialForce, Shear2, Shear3, Torsion, Moment2, Moment3];

    private SortedDictionary<int, Six[]>? reactions;

    public Solver Solver => solver;

    public IReadOnlyList<Mode> Modes => modes;

    public IReadOnlyList<Outcome> Outcomes => chosen ?? programme.Outcomes;

    /// <summary>What the structure lacks, and the cases that could not be run.</summary>
    public IReadOnlyList<Omission> NotModelled => [.. solver.NotModelled, .. programme.Omissions.Distinct()];

    public IEnumerable<Node> SupportedNodes => AtSupports.Keys.Select(number => solver.Mesh.Nodes.All[number]);

    private List<State> States => programme.States;

    private SortedDictionary<int, Six[]> AtSupports => reactions ??= Reactions.Of(solver, States);

    /// <summary>The same results, for some of the cases.</summary>
    public Response Only(Func<Outcome, bool> isWanted) =>
        new(solver, modes, programme, [.. Outcomes.Where(isWanted)]) { reactions = reactions };

    public Response WithoutCombinations() => Only(outcome => outcome.Origin is not Combination);

    public ResultSet ModeTable()
    {
        var set = new ResultSet(ResultKind.Modes, [Component.Mode, Period, MassX, MassY, MassZ], (_, _) => solver.Structure.Source);
        foreach (var mode in modes)
        {
            var row = set.Add(new(default(ItemName)), ResultCase.None, 0);
            (set[row, Component.Mode], set[row, Period]) = (mode.Number, mode.Period);
            (set[row, MassX], set[row, MassY], set[row, MassZ]) = mode.MassRatio;
        }

        return set;
    }

    /// <summary>
    /// About the origin. As in a set that is read, the horizontal forces are the base shear, which is against the reaction.
    /// </summary>
    public ResultSet BaseReactions() => BaseReactions(new(new(-1, -1, 1), new(1, 1, 1)));

    /// <summary>The reactions themselves, about the origin.</summary>
    public ResultSet TotalReactions() => BaseReactions(new(new(1, 1, 1), new(1, 1, 1)));

    /// <summary>Along global axes. A support made in meshing bears the name of its member.</summary>
    public ResultSet JointReactions() => Table(ResultKind.JointReactions, GlobalForces, () => AtSupports
        .Select(support => (Node: solver.Mesh.Nodes.All[support.Key], support.Value))
        .Select(one => new Gauge(new(one.Node.Origin, one.Node.Joint is null ? $"#{one.Node.Number}" : null), one.Node.Source, one.Value)));

    /// <summary>Along global axes.</summary>
    public ResultSet JointDisplacements(IEnumerable<Joint>? joints = null) => Table(ResultKind.JointDisplacements, Movements, () =>
        (joints ?? solver.Structure.Joints).Select(joint => (Joint: joint, Node: solver.Mesh.Nodes[joint]))
            .Select(one => new Gauge(new(one.Joint.Name), one.Joint.Source, [.. States.Select(state => state[one.Node])])));

    /// <summary>Of each floor's centre of mass.</summary>
    public ResultSet StoreyDisplacements() =>
        Table(ResultKind.DiaphragmDisplacements, Movements, new StoreyGauges(solver, States).Displacements,
            [DisplacementX, DisplacementY, RotationZ]);

    /// <summary>Shears are positive along the load, and the axial force in compression.</summary>
    public ResultSet StoreyForces() => Table(ResultKind.StoreyForces, Resultants, () => new StoreyGauges(solver, States).Forces(AtSupports)
        .Select(
            gauge => gauge with { Figures = Array.ConvertAll(gauge.Figures, figures => figures.Times(new(new(1, 1, -1), new(1, 1, 1)))) }));

    /// <summary>The largest in each storey, without sign. A row's location is its direction, <c>x</c> or <c>y</c>.</summary>
    public ResultSet StoreyDrifts()
    {
        var set = new ResultSet(ResultKind.StoreyDrifts, [DriftRatio], (line, _) => solver.Floors[line].Level.Source);
        foreach (var (floor, drifts) in Outcomes.Count == 0 ? [] : new StoreyGauges(solver, States).Drifts())
        {
            var largest = drifts.Select(figures => Array.ConvertAll(Combine(figures), one => Extremes.Each(one, -one, Math.Max)))
                .Aggregate((one, other) => [.. one.Zip(other, (a, b) => Extremes.Each(a, b, Math.Max))]);
            var line = solver.Floors.TakeWhile(other => !ReferenceEquals(other, floor)).Count();
            foreach (var (axis, direction) in new[] { (0, "x"), (1, "y") })
            {
                foreach (var (i, outcome) in Outcomes.Index())
                {
                    set[set.Add(StoreyGauges.ItemOf(floor, direction), outcome.Case, line), DriftRatio] = largest[i][axis];
                }
            }
        }

        return set;
    }

    /// <param name="stations">For a member, distances from its first joint; or null for its faces, middle and, in a beam, quarters.</param>
    public ResultSet FrameForces(Func<FrameMember, IEnumerable<double>?>? stations = null) =>
        Table(ResultKind.FrameForces, SectionForces, () =>
        solver.Mesh.Frames.Where(frame => frame.Elements.Length > 0)
            .SelectMany(frame => FrameGauges.Of(frame, stations?.Invoke(frame.Member) ?? FrameGauges.UsualStations(frame), States)),
        [Station, .. SectionForces]);

    /// <summary>At the bottom and the top of each wall in each storey, about the centroid of its section there.</summary>
    public ResultSet PierForces() => Table(ResultKind.PierForces, SectionForces, new WallGauges(solver, States).Piers);

    public ResultSet SpandrelForces() => Table(ResultKind.SpandrelForces, SectionForces, new WallGauges(solver, States).Spandrels);

    private ResultSet BaseReactions(Six signs) => Table(ResultKind.BaseReactions, [.. Resultants[..^1], MomentAboutZ], () =>
    {
        Six Total(int state) =>
            AtSupports.Aggregate(default(Six), (sum, one) => sum + one.Value[state].About(solver.Mesh.Nodes.All[one.Key].Position));
        return [new(new(default(ItemName)), solver.Structure.Source,
            [.. Enumerable.Range(0, States.Count).Select(state => Total(state).Times(signs))])];
    });

    private Six[] Combine(Six[] figures)
    {
        solver.Cancellation.ThrowIfCancellationRequested();
        var all = programme.Combine(figures, Outcomes[^1].Recipe);
        return [.. Outcomes.Select(outcome => outcome.Case.Bound == Bound.Min ? all[outcome.Recipe].Min : all[outcome.Recipe].Max)];
    }

    private ResultSet Table(ResultKind kind, Component[] meanings, Func<IEnumerable<Gauge>> gauges, Component[]? kept = null)
    {
        var sources = new List<SourceLocation>();
        var set = new ResultSet(kind, kept ?? meanings, (line, _) => sources[line]);
        foreach (var gauge in Outcomes.Count == 0 ? [] : gauges())
        {
            SizeLimits.CheckResults(9L * (set.Count + Outcomes.Count), solver.Structure.Source);
            sources.Add(gauge.Source);
            foreach (var (i, figures) in Combine(gauge.Figures).Index())
            {
                var row = set.Add(gauge.Item, Outcomes[i].Case, sources.Count - 1);
                for (var figure = 0; figure <= meanings.Length; figure++)
                {
                    if ((figure < meanings.Length ? meanings[figure] : Station) is var component && set.Has(component))
                    {
                        set[row, component] = component == Station ? gauge.Station : figures[figure];
                    }
                }
            }
        }

        return set;
    }
}
