namespace CodeCheck.Structures;

internal readonly record struct Vector(double X, double Y, double Z)
{
    public static readonly Vector UnitX = new(1, 0, 0);
    public static readonly Vector UnitY = new(0, 1, 0);
    public static readonly Vector UnitZ = new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public double PlanLength => Math.Sqrt((X * X) + (Y * Y));

    public Vector Direction => this / Length;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator -(Vector a) => a * -1;

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Vector operator /(Vector a, double divisor) => a * (1 / divisor);

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector Cross(Vector other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    // A record's own would print its direction, and that one's, without end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}

/// <summary>Three right-handed unit vectors, in global coordinates.</summary>
internal readonly record struct Axes(Vector One, Vector Two, Vector Three)
{
    public static readonly Axes Global = new(Vector.UnitX, Vector.UnitY, Vector.UnitZ);

    private const double VerticalSine = 1e-3;

    /// <summary>Axis 1 runs along the member. Axis 2 points up, or along x if the member is vertical, and is then turned about axis 1.</summary>
    public static Axes Along(Vector span, double angle = 0)
    {
        var one = span.Direction;
        var reference = one.PlanLength < VerticalSine ? Vector.UnitX : Vector.UnitZ;
        var two = (reference - (one * reference.Dot(one))).Direction;
        var turned = (two * Math.Cos(angle)) + (one.Cross(two) * Math.Sin(angle));
        return new(one, turned, one.Cross(turned));
    }

    /// <summary>Axis 3 is the normal. Axis 2 points up, or along y if the surface is level, and is then turned about axis 3.</summary>
    public static Axes Normal(Vector normal, double angle = 0)
    {
        var three = normal.Direction;
        var reference = three.PlanLength < VerticalSine ? Vector.UnitY : Vector.UnitZ;
        var two = (reference - (three * reference.Dot(three))).Direction;
        var turned = (two * Math.Cos(angle)) + (three.Cross(two) * Math.Sin(angle));
        return new(turned.Cross(three), turned, three);
    }

    public Vector ToGlobal(Vector local) => (One * local.X) + (Two * local.Y) + (Three * local.Z);

    public Vector ToLocal(Vector global) => new(One.Dot(global), Two.Dot(global), Three.Dot(global));

    /// <summary>A unit along or about one of the axes, counted from 0 in the order of <see cref="Freedoms"/>.</summary>
    public Six Unit(int freedom)
    {
        var axis = (freedom % 3) switch { 0 => One, 1 => Two, _ => Three };
        return freedom < 3 ? new(axis, default) : new(default, axis);
    }
}

/// <summary>Translations along, and rotations about, the three axes of whatever holds them.</summary>
[Flags]
internal enum Freedoms
{
    None = 0,
    U1 = 1,
    U2 = 2,
    U3 = 4,
    R1 = 8,
    R2 = 16,
    R3 = 32,
    All = 63,
}

/// <summary>One figure for each of the six <see cref="Freedoms"/>.</summary>
internal readonly record struct Six(Vector Translation, Vector Rotation)
{
    public double this[int freedom] => freedom switch
    {
        0 => Translation.X,
        1 => Translation.Y,
        2 => Translation.Z,
        3 => Rotation.X,
        4 => Rotation.Y,
        _ => Rotation.Z,
    };

    public static Six operator +(Six a, Six b) => new(a.Translation + b.Translation, a.Rotation + b.Rotation);

    public static Six operator -(Six a, Six b) => new(a.Translation - b.Translation, a.Rotation - b.Rotation);

    public static Six operator -(Six a) => a * -1;

    public static Six operator *(Six a, double factor) => new(a.Translation * factor, a.Rotation * factor);

    public static Six Of(ReadOnlySpan<double> figures) => new(new(figures[0], figures[1], figures[2]), new(figures[3], figures[4], figures[5]));

    public double Dot(Six other) => Translation.Dot(other.Translation) + Rotation.Dot(other.Rotation);

    /// <summary>A force and a moment, about the point from which <paramref name="arm"/> leads to where they act.</summary>
    public Six About(Vector arm) => new(Translation, Rotation + arm.Cross(Translation));

    /// <summary>Figure by figure.</summary>
    public Six Times(Six other) => new(
        new(Translation.X * other.Translation.X, Translation.Y * other.Translation.Y, Translation.Z * other.Translation.Z),
        new(Rotation.X * other.Rotation.X, Rotation.Y * other.Rotation.Y, Rotation.Z * other.Rotation.Z));

    public void CopyTo(Span<double> figures) => ((figures[0], figures[1], figures[2]), (figures[3], figures[4], figures[5])) = this;
}
