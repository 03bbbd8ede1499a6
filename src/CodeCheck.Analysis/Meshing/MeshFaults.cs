namespace CodeCheck.Analysis;

/// <summary>Finds where the mesh that a file asks for gives wrong figures, in its own program as here.</summary>
internal static class MeshFaults
{
    /// <summary>Four corners out of order turn twice to each side.</summary>
    public static bool CrossesItself(MeshedShell shell)
    {
        var sides = Polygon.Sides(shell.Sheet.Outline).Select(side => side.Span.Direction).ToList();
        var turns = sides.Edges().Select(pair => pair.From.Cross(pair.To).Z).ToList();
        return turns.Count == 4 && turns.Count(turn => turn < -1e-3) == 2 && turns.Count(turn => turn > 1e-3) == 2;
    }

    /// <summary>An element is longer than Hetényi's characteristic length, (4EI / k)^¼.</summary>
    public static bool LumpsItsSprings(MeshedFrame frame)
    {
        var springs = frame.Member.Springs.Translation;
        return springs != default && Array.Exists(frame.Elements, element =>
        {
            var (bending, power) = (frame.Profile!.At((element.From + element.To) / 2).Rigidity.Rotation, Math.Pow(element.Length, 4));
            return springs.Y * power > 4 * bending.Z || springs.Z * power > 4 * bending.Y;
        });
    }

    /// <summary>
    /// The members whose end moment in a wall's plane goes only into the drilling rotation of one node. Its stiffness falls with
    /// the area of the elements, and is well below the real wall's once they are smaller than twice the member's depth.
    /// </summary>
    public static IEnumerable<FrameMember> SoftlyFixed(Mesh mesh)
    {
        var walls = mesh.Shells.Where(shell => shell.IsWall)
            .SelectMany(shell => shell.Elements.SelectMany(element => element.Nodes.Select(node => (node, shell.Sheet, element.Areas))))
            .ToLookup(one => one.node, one => (one.Sheet, Size: Math.Sqrt(one.Areas.Sum())));
        var meeting = mesh.Frames.Where(_ => walls.Count > 0).SelectMany(frame => frame.Elements)
            .SelectMany(element => element.Nodes, (element, node) => (element, node)).ToLookup(one => one.node, one => one.element);
        var bodies = mesh.Structure.Constraints.Where(tie => tie.Kind == ConstraintKind.Body).SelectMany(tie => tie.Joints)
            .Select(joint => mesh.Nodes[joint]).ToHashSet();
        bool IsSoft(MeshedFrame frame, Node node, Freedoms released)
        {
            var (axes, section) = (frame.Member.Axes, frame.Member.Section!);
            var alongside = walls[node].Where(wall => Math.Abs(wall.Sheet.Axes.Three.Dot(axes.One)) < 0.1).ToList();
            if (alongside.Count == 0 || node.Restraints != Freedoms.None || bodies.Contains(node))
            {
                return false;
            }

            var (sheet, size) = alongside.MaxBy(wall => wall.Size);
            var isUpright = Math.Abs(sheet.Axes.Three.Dot(axes.Three)) > 0.7;
            var (moment, depth) = isUpright ? (Freedoms.R3, section.Depth) : (Freedoms.R2, section.Width);
            var middles = meeting[node].Select(other => (other.Nodes[0].Position + other.Nodes[1].Position) / 2);
            var isEmbedded = middles.Any(middle => alongside.Exists(wall => wall.Sheet.Covers(wall.Sheet.ToLocal(middle))));
            return !released.HasFlag(moment) && size < 2 * (depth ?? section.Depth)?.Value && !isEmbedded;
        }

        return mesh.Frames.Where(frame => frame.Elements.Length > 0 && (IsSoft(frame, frame.Nodes[0], frame.Member.Releases.Start)
            || IsSoft(frame, frame.Nodes[^1], frame.Member.Releases.End))).Select(frame => frame.Member);
    }
}
