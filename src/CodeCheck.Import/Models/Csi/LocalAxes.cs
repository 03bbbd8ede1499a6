using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>SAP2000's ways of setting an object's axes.</summary>
internal static class LocalAxes
{
    private const double ParallelSine = 1e-3;

    private static readonly string[] PlaneDirections = ["CoordDir1", "CoordDir2"];

    /// <summary>Turned about axis 3, then about the new axis 2, and then about the new axis 1.</summary>
    public static Axes Turned(Axes axes, double about3, double about2, double about1)
    {
        static (Vector, Vector) Turn(Vector from, Vector to, double angle) =>
            ((from * Math.Cos(angle)) + (to * Math.Sin(angle)), (to * Math.Cos(angle)) - (from * Math.Sin(angle)));

        var (one, two, three) = axes;
        (one, two) = Turn(one, two, about3);
        (three, one) = Turn(three, one, about2);
        (two, three) = Turn(two, three, about1);
        return new(one, two, three);
    }

    /// <summary>Advanced axes: one axis along a vector, and another in the plane of that vector and a second.</summary>
    /// <param name="given">The first axis, where the object's shape settles it.</param>
    /// <param name="own">What "no joint" stands for in a pair of joints.</param>
    /// <returns>Null, and listed, if they are set in a way that is not read.</returns>
    public static Axes? Advanced(Draft draft, Row row, Vector? given, Vector own)
    {
        var plane = row.Needed("LocalPlane");
        if (plane is not [>= '1' and <= '3' and var first, >= '1' and <= '3' and var second] || first == second)
        {
            throw row.Unknown("LocalPlane");
        }

        var along = (given ?? Reference(draft, row, "Ax", "AxCoordDir", own)) is { Length: > Draft.Tolerance } axis
            ? axis.Direction
            : default(Vector?);
        var across = PlaneDirections.Select(direction => Reference(draft, row, "Pl", direction, own))
            .TakeWhile(vector => vector is not null)
            .FirstOrDefault(vector => vector!.Value.Length > Draft.Tolerance && along?.Cross(vector.Value.Direction).Length > ParallelSine);
        if (along is not { } main || across is not { } inPlane)
        {
            draft.Omit(Lost.LocalAxes, Bearing.Stiffness, row.Source);
            return null;
        }

        var (a, b, axes) = (first - '1', second - '1', new Vector[3]);
        (axes[a], axes[b]) = (main, (inPlane - (main * inPlane.Dot(main))).Direction);
        axes[3 - a - b] = b == (a + 1) % 3 ? axes[a].Cross(axes[b]) : axes[b].Cross(axes[a]);
        return new(axes[0], axes[1], axes[2]);
    }

    /// <summary>Springs or masses along some axes, as they act along others. Null if they are then coupled.</summary>
    public static Six? Along(Six figures, Axes from, Axes to)
    {
        Vector? Turn(Vector own)
        {
            double Term(Vector a, Vector b) =>
                from.ToGlobal(new(own.X * from.One.Dot(a), own.Y * from.Two.Dot(a), own.Z * from.Three.Dot(a))).Dot(b);

            var coupling = new Vector(Term(to.One, to.Two), Term(to.Two, to.Three), Term(to.Three, to.One));
            return coupling.Length > 1e-6 * own.Length ? null : new(Term(to.One, to.One), Term(to.Two, to.Two), Term(to.Three, to.Three));
        }

        return from == to ? figures
            : (Turn(figures.Translation), Turn(figures.Rotation)) is ({ } along, { } about) ? new(along, about)
            : null;
    }

    private static Vector? Reference(Draft draft, Row row, string prefix, string directionField, Vector own)
    {
        var system = draft.System(row, $"{prefix}CoordSys", Axes.Global);
        Vector At(string names) => row.Reference(names) is null ? own : draft.Joints.In(row, names).Position;
        var direction = row.Word(directionField)?.ToUpperInvariant() ?? "";
        return (row.Choice($"{prefix}Option1"), direction.TrimStart('+', '-')) switch
        {
            ("USERVECTOR", _) => system.ToGlobal(row.Vector($"{prefix}VecX", $"{prefix}VecY", $"{prefix}VecZ")),
            ("TWOJOINTS", _) => At($"{prefix}VecJt2") - At($"{prefix}VecJt1"),
            ("COORDDIR", ['X' or 'Y' or 'Z'] and var axis) =>
                (axis is "X" ? system.One : axis is "Y" ? system.Two : system.Three) * (direction[0] == '-' ? -1 : 1),
            _ => null,
        };
    }
}
