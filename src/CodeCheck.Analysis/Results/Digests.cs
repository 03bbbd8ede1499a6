namespace CodeCheck.Analysis;

internal static class Digests
{
    private const int ModesDrawn = 4;

    // A mode's largest movement is drawn as this share of the model's size.
    private const double Enlargement = 0.07;

    // Members are drawn bent, in so many pieces, while they are few enough for it to show.
    private const int Pieces = 6, MostBent = 1500;

    public static AnalysisDigest Digest(this Response response)
    {
        var (solver, plain) = (response.Solver, response.WithoutCombinations());
        var (mesh, reactions, storeys) = (solver.Mesh, plain.TotalReactions(), plain.Storeys());
        var links = mesh.Structure.Links.Where(link => link.Start is not null)
            .Select(link => (mesh.Nodes[link.Start!], mesh.Nodes[link.End]));
        var (frames, edges) = (mesh.Frames.SelectMany(frame => frame.Elements).ToList(), mesh.Shells.SelectMany(Border).ToList());
        List<(Node From, Node To)> straight = [.. edges, .. links];
        Vector Reaction(int row) =>
            new(reactions[row, Component.ForceX], reactions[row, Component.ForceY], reactions[row, Component.AxialForce]);
        return new(mesh.Structure, mesh.Count, solver.Unknowns.Count, solver.Mass)
        {
            Frames = [.. frames.Select(frame => (frame.Nodes[0], frame.Nodes[1])).Concat(links).Select(Line)],
            Shells = [.. edges.Select(Line)],
            Supports = [.. response.SupportedNodes.Select(node => node.Position)],
            Floors = [.. solver.Floors.Select(floor => new FloorDigest(floor.Level, floor.Mass, floor.Centre))],
            Modes = [.. response.Modes.Select(mode =>
                new ModeDigest(mode.Number, mode.Period, mode.MassRatio, mode.Number > ModesDrawn ? [] : Shape(mode, frames, straight)))],
            Cases = [.. plain.Outcomes.Select((outcome, row) => new CaseDigest(outcome.Name, Reaction(row), [.. storeys[outcome.Case]]))],
            NotModelled = response.NotModelled,
        };
    }

    private static DrawnLine Line((Node From, Node To) ends) => new(ends.From.Position, ends.To.Position);

    // Inner edges are run along twice, once in each direction.
    private static IEnumerable<(Node From, Node To)> Border(MeshedShell shell)
    {
        var edges = shell.Elements.SelectMany(element => element.Nodes.Edges()).ToHashSet();
        return edges.Where(edge => !edges.Contains((edge.To, edge.From)));
    }

    private static List<DrawnLine> Shape(Mode mode, List<FrameElement> frames, List<(Node From, Node To)> straight)
    {
        var curves = frames.Select(frame => Bent(frame, mode.Shape, frames.Count <= MostBent ? Pieces : 1))
            .Concat(straight.Select(
                edge => new[] { edge.From, edge.To }.Select(node => (node.Position, mode.Shape[node.Number].Translation)).ToArray()))
            .ToList<(Vector At, Vector Moved)[]>();
        if (curves.SelectMany(curve => curve).ToList() is not [_, ..] points
            || points.Max(point => point.Moved.Length) is not (> 0 and var largest))
        {
            return [];
        }

        var bounds = Box.Around(0, [.. points.Select(point => point.At)]);
        var scale = Enlargement * (bounds.High - bounds.Low).Length / largest;
        return [.. curves.SelectMany(
            curve => curve.Zip(curve.Skip(1), (a, b) => new DrawnLine(a.At + (a.Moved * scale), b.At + (b.Moved * scale))))];
    }

    // A cubic through the movements and turns of its nodes.
    private static (Vector At, Vector Moved)[] Bent(FrameElement frame, Six[] shape, int pieces)
    {
        var (line, start, end) =
            (new Segment(frame.Nodes[0].Position, frame.Nodes[1].Position), shape[frame.Nodes[0].Number], shape[frame.Nodes[1].Number]);
        var chord = new Segment(start.Translation, end.Translation);
        var sway = chord.Span - (line.Span.Direction * chord.Span.Dot(line.Span.Direction));
        var (first, last) = (start.Rotation.Cross(line.Span) - sway, end.Rotation.Cross(line.Span) - sway);
        return [.. Enumerable.Range(0, pieces + 1).Select(i => (double)i / pieces)
            .Select(s => (line.At(s), chord.At(s) + (((first * (1 - s)) - (last * s)) * (frame.IsReleased ? 0 : s * (1 - s)))))];
    }
}
