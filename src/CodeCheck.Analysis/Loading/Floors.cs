namespace CodeCheck.Analysis;

/// <summary>A level, with the horizontal mass that is nearer to it than to any other.</summary>
/// <param name="PolarInertia">About the vertical through its centre of mass.</param>
/// <param name="Size">Of its plan, along x and y.</param>
internal sealed record Floor(Level Level, double Mass, Vector Centre, double PolarInertia, Vector Size, IReadOnlyList<Inertia> Inertias)
{
    /// <summary>
    /// Spreads a horizontal force at its centre of mass, and a torque about it, as its mass would. By virtual work the same
    /// weights give its mean movement.
    /// </summary>
    public IEnumerable<(Node Node, Six Action)> Spread(double x, double y, double torque)
    {
        var (alongX, alongY) = (MassAlong(Inertias, Vector.UnitX), MassAlong(Inertias, Vector.UnitY));
        var push = new Vector(alongX > 0 ? x / alongX : 0, alongY > 0 ? y / alongY : 0, 0);
        var turn = Vector.UnitZ * (PolarInertia > 0 ? torque / PolarInertia : 0);
        return Inertias.Select(
            one => (one.Node, one.Direction * (one.Mass * one.Direction.Dot(new(push + turn.Cross(one.Node.Position - Centre), turn)))));
    }

    internal static double MassAlong(IEnumerable<Inertia> inertias, Vector axis) =>
        inertias.Sum(one => one.Mass * Math.Pow(one.Direction.Translation.Dot(axis), 2));
}

internal static class Floors
{
    /// <summary>From the base up. A model without storeys has a floor at each level diaphragm.</summary>
    public static List<Floor> Of(Mesh mesh, IReadOnlyList<Inertia> inertias)
    {
        var levels = mesh.Structure.Levels.Count > 0 ? mesh.Structure.Levels : AtDiaphragms(mesh);
        var borders = levels.Zip(levels.Skip(1), (below, above) => (below.Elevation + above.Elevation) / 2).ToList();
        var byLevel = inertias.Where(one => one.Direction.Translation.PlanLength > 0 || one.Direction.Rotation.Z != 0)
            .ToLookup(one => borders.BinarySearch(one.Node.Position.Z) is var found && found < 0 ? ~found : found + 1);
        return [.. levels.Select((level, i) => Gather(mesh, level, [.. byLevel[i]]))];
    }

    private static List<Level> AtDiaphragms(Mesh mesh)
    {
        var floors = mesh.Structure.Constraints
            .Where(tie => tie is { Kind: ConstraintKind.RigidDiaphragm, Joints.Count: > 0, Axes.Three.PlanLength: < 1e-6 })
            .Select(tie => new Level(tie.Name, tie.Joints.Average(joint => joint.Position.Z), tie.Source))
            .OrderBy(level => level.Elevation).ToList();
        List<Level> levels = floors.Count == 0
            ? []
            : [new("Base", mesh.Structure.Joints.Min(joint => joint.Position.Z), mesh.Structure.Source)];
        foreach (var floor in floors.Where(floor => floor.Elevation > levels[^1].Elevation + mesh.Nodes.Tolerance))
        {
            levels.Add(floors.Count(other => other.Name == floor.Name) > 1 ? floor with { Name = $"{floor.Name}/{levels.Count}" } : floor);
        }

        return levels;
    }

    private static Floor Gather(Mesh mesh, Level level, List<Inertia> inertias)
    {
        var (alongX, alongY) = (Floor.MassAlong(inertias, Vector.UnitX), Floor.MassAlong(inertias, Vector.UnitY));
        Vector Mean(Vector axis, double mass) =>
            inertias.Aggregate(default(Vector), (sum, one) =>
                sum + (one.Node.Position * (one.Mass * Math.Pow(one.Direction.Translation.Dot(axis), 2) / mass)));
        var (ofX, ofY) = (alongX > 0 ? Mean(Vector.UnitX, alongX) : (Vector?)null, alongY > 0 ? Mean(Vector.UnitY, alongY) : (Vector?)null);
        var centre = new Vector((ofY ?? ofX)?.X ?? 0, (ofX ?? ofY)?.Y ?? 0, level.Elevation);
        var polar = inertias.Sum(one => one.Mass * Math.Pow(one.Direction.About(one.Node.Position - centre).Rotation.Z, 2));
        var plan = mesh.Nodes.AtLevel(level.Elevation) is [_, ..] nodes ? Box.Around(0, [.. nodes.Select(node => node.Position)]) : default;
        return new(level, Math.Max(alongX, alongY), centre, polar, plan.High - plan.Low, inertias);
    }
}
