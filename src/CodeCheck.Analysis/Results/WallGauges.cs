namespace CodeCheck.Analysis;

/// <summary>Sums the forces of a wall's shells and frames over its two ends, as if it were one member.</summary>
internal sealed class WallGauges(Solver solver, List<State> states)
{
    private readonly ILookup<Shell?, Element> owned = solver.Elements.Where(element => element.Owner is not null)
        .ToLookup(element => element.Owner);

    /// <summary>Axis 1 points up, and axis 2 along the longest leg. A wall with no label is a pier by itself.</summary>
    public IEnumerable<Gauge> Piers() => Walls(PierOf, frame => frame.Pier)
        .SelectMany(wall => Ends(wall, new(Vector.UnitZ, wall.Along, Vector.UnitZ.Cross(wall.Along)), "Bottom", "Top"));

    /// <summary>Axis 1 runs along it, and axis 2 points up.</summary>
    public IEnumerable<Gauge> Spandrels() => Walls(shell => shell.Spandrel, frame => frame.Spandrel)
        .SelectMany(wall => Ends(wall, Axes.Along(wall.Along), "Left", "Right"));

    private static string? PierOf(Shell shell) =>
        shell.Pier ?? (shell.Spandrel is null && shell.IsWall() ? shell.Name.Label ?? shell.Name.Unique : null);

    private IEnumerable<Wall> Walls(Func<Shell, string?> ofShell, Func<FrameMember, string?> ofFrame)
    {
        var shells = solver.Mesh.Shells.Where(shell => shell.Elements.Count > 0)
            .ToLookup(shell => new ItemName(null, ofShell(shell.Shell), shell.Shell.Name.Storey));
        var frames = solver.Mesh.Frames.Where(frame => frame.Elements.Length > 0)
            .ToLookup(frame => new ItemName(null, ofFrame(frame.Member), frame.Member.Name.Storey));
        return shells.Select(group => group.Key).Union(frames.Select(group => group.Key)).Where(name => name.Label is not null)
            .Select(name => new Wall(name, [.. shells[name]], [.. frames[name]]));
    }

    private IEnumerable<Gauge> Ends(Wall wall, Axes axes, string first, string last)
    {
        List<Element> elements = [.. wall.Shells.SelectMany(shell => owned[shell.Shell]), .. wall.Frames.SelectMany(frame => frame.Elements)];
        var places = elements.SelectMany(element => element.Nodes).Select(node => node.Position.Dot(axes.One)).ToList();
        foreach (var (location, place, sign) in new[] { (first, places.Min(), -1), (last, places.Max(), 1) })
        {
            bool IsCut(Node node) => Math.Abs(node.Position.Dot(axes.One) - place) <= solver.Mesh.Nodes.Tolerance;
            var (centre, sums) = (Centroid(wall, IsCut), new Six[states.Count]);
            foreach (var element in elements.Where(element => Array.Exists(element.Nodes, IsCut)))
            {
                var stiffness = element.Stiffness();
                for (var state = 0; state < sums.Length; state++)
                {
                    foreach (var (node, force) in element.Nodes.Zip(Forces(element, stiffness, states[state]))
                        .Where(pair => IsCut(pair.First)))
                    {
                        sums[state] += force.About(node.Position - centre);
                    }
                }
            }

            yield return new(
                new(wall.Name, location), wall.Source, Array.ConvertAll(sums, sum => FrameGauges.Signed(axes.ToLocal(sum * sign))));
        }
    }

    private static Six[] Forces(Element element, double[] stiffness, State state) => element switch
    {
        FrameElement frame => frame.EndForces(stiffness, state.Displacements, state.On(frame)),
        ShellElement shell when state.Loading?.On(shell.Owner!) is { } pressure =>
            [.. shell.Forces(stiffness, state.Displacements).Zip(shell.Areas, (force, area) => force - new Six(pressure * area, default))],
        _ => element.Forces(stiffness, state.Displacements),
    };

    // Of the gross section that is cut.
    private static Vector Centroid(Wall wall, Func<Node, bool> isCut)
    {
        var strips = wall.Shells.SelectMany(shell => shell.Elements.SelectMany(element => element.Nodes.Edges())
            .Where(edge => isCut(edge.From) && isCut(edge.To))
            .Select(edge => (At: (edge.From.Position + edge.To.Position) / 2,
                Area: (edge.To.Position - edge.From.Position).Length * shell.Rigidity!.Thickness)));
        var posts = wall.Frames.SelectMany(frame => new[] { frame.Nodes[0], frame.Nodes[^1] }.Where(isCut)
            .Select(node => (At: node.Position, Area: SectionShapes.Of(frame.Member.Section!)?.Properties.Area ?? 0)));
        var parts = strips.Concat(posts).ToList();
        return parts.Sum(part => part.Area) is > 0 and var area
            ? parts.Aggregate(default(Vector), (sum, part) => sum + (part.At * (part.Area / area)))
            : wall.Shells.SelectMany(shell => shell.Nodes).Concat(wall.Frames.SelectMany(frame => frame.Nodes)).First(isCut).Position;
    }

    private sealed record Wall(ItemName Name, List<MeshedShell> Shells, List<MeshedFrame> Frames)
    {
        public SourceLocation Source => Shells.Count > 0 ? Shells[0].Shell.Source : Frames[0].Member.Source;

        /// <summary>The level direction in which it has the most area, towards +x, or else +y.</summary>
        public Vector Along => Shells.Where(shell => shell.IsWall)
            .GroupBy(shell =>
                Forward(Vector.UnitZ.Cross(shell.Sheet.Axes.Three)) is var way ? (Math.Round(way.X, 2), Math.Round(way.Y, 2)) : default)
            .MaxBy(leg => leg.Sum(shell => shell.Shell.AreaVector.Length))?.First() is { } longest
            ? Forward(Vector.UnitZ.Cross(longest.Sheet.Axes.Three))
            : Frames.Count > 0 ? Forward(
                (Frames[0].Member.IsColumn() ? Frames[0].Member.Axes.Two : Frames[0].Member.Axes.One) with { Z = 0 }) : Vector.UnitX;

        private static Vector Forward(Vector way) =>
            way.Direction * (way.Direction.X < -1e-6 || (way.Direction.X <= 1e-6 && way.Y < 0) ? -1 : 1);
    }
}
