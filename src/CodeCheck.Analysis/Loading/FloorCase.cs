namespace CodeCheck.Analysis;

/// <summary>A horizontal force at a floor's centre of mass, and a torque about the vertical through it.</summary>
internal sealed record FloorLoad(Floor Floor, double X, double Y, double Torque)
{
    /// <param name="eccentricity">Towards +y for the force along x, and +x for that along y, as a share of the floor's size.</param>
    public static FloorLoad Eccentric(Floor floor, double x, double y, double eccentricity) =>
        new(floor, x, y, eccentricity * ((y * floor.Size.X) - (x * floor.Size.Y)));

    /// <summary>The loads of a pattern that gives its base shear as a share of the weight: one set for each direction and side.</summary>
    public static IEnumerable<List<FloorLoad>> Of(LateralLoad lateral, IReadOnlyList<Floor> floors)
    {
        var (bottom, top) = ((lateral.Bottom ?? floors[0].Level).Elevation, (lateral.Top ?? floors[^1].Level).Elevation);
        var loaded = floors.Where(floor => floor.Level.Elevation > bottom && floor.Level.Elevation <= top && floor.Mass > 0).ToList();
        double Share(Floor floor) => floor.Mass * Math.Pow(floor.Level.Elevation - bottom, lateral.HeightExponent ?? 1);
        var scale = lateral.Coefficient!.Value * Units.StandardGravity * loaded.Sum(floor => floor.Mass) / loaded.Sum(Share);
        return
            from direction in new[] { lateral.AlongX ? Vector.UnitX : default, lateral.AlongY ? Vector.UnitY : default }
            where direction != default
            from side in lateral.Sides
            select loaded.ConvertAll(floor =>
                Eccentric(floor, direction.X * scale * Share(floor), direction.Y * scale * Share(floor), side * lateral.Eccentricity));
    }
}

/// <summary>A static case of forces on floors: lateral forces, or the torques of an accidental eccentricity.</summary>
internal sealed record FloorCase(string Name, IReadOnlyList<FloorLoad> Loads, SourceLocation Source) : LoadCase(Name, Source);
