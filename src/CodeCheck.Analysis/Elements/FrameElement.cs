namespace CodeCheck.Analysis;

/// <summary>A <see cref="Beam"/> in its place, on rigid arms from two nodes.</summary>
internal sealed class FrameElement : Element
{
    private const double Rounding = 1e-12;

    private readonly Vector start;
    private readonly Vector end;
    private readonly Beam beam;

    public FrameElement(MeshedFrame frame, int number)
        : base([frame.Nodes[number], frame.Nodes[number + 1]])
    {
        (From, To) = (frame.Places[number], frame.Places[number + 1]);

        // The shift may jump where two sections meet, so each end takes the one on its own side.
        var inside = (To - From) * 1e-9;
        (start, end) = (frame.Centroid(From, From + inside), frame.Centroid(To, To - inside));
        var one = (end - start).Direction;
        var two = (frame.Member.Axes.Two - (one * frame.Member.Axes.Two.Dot(one))).Direction;
        Axes = new(one, two, one.Cross(two));
        beam = new(frame, From, To, (end - start).Length);
    }

    /// <summary>As a share of the member's length.</summary>
    public double From { get; }

    public double To { get; }

    public Axes Axes { get; }

    public double Length => beam.Length;

    public bool IsReleased => beam.IsReleased;

    public bool IsLoose => beam.IsLoose;

    /// <summary>The axial force that changes its stiffness, for P-delta.</summary>
    public double Tension { get; set; }

    public override double[] Stiffness()
    {
        var (matrix, gross, rows) = (new double[144], new double[12], new double[6][]);
        for (var i = 0; i < 6; i++)
        {
            rows[i] = RowOf(Axes.Global.Unit(i));
            for (var j = 0; j < 12; j++)
            {
                gross[j] += beam.Stiffness[7 * i] * rows[i][j] * rows[i][j];
            }
        }

        for (var i = 0; i < 36; i++)
        {
            AddProduct(matrix, beam.Stiffness[i], rows[i / 6], rows[i % 6]);
        }

        // What rounding leaves of a released freedom would pass for stiffness.
        for (var i = 0; i < 12; i++)
        {
            for (var j = matrix[13 * i] <= Rounding * gross[i] ? 0 : 12; j < 12; j++)
            {
                matrix[(12 * i) + j] = matrix[(12 * j) + i] = 0;
            }
        }

        if (Tension != 0)
        {
            AddGeometric(matrix, Axes.Two, 5);
            AddGeometric(matrix, Axes.Three, 4);
        }

        return matrix;
    }

    /// <summary>What the nodes apply to it when they are held.</summary>
    public Six[] HeldForces(IReadOnlyList<SpanLoad> loads)
    {
        var (atStart, atEnd) = OnNodes(beam.HeldForces(loads));
        return [atStart - Axes.ToGlobal(SpanLoad.Whole(loads)).About(start - Nodes[0].Position), atEnd];
    }

    /// <summary>What the nodes apply to it.</summary>
    public Six[] EndForces(double[] stiffness, Six[] displacements, IReadOnlyList<SpanLoad> loads)
    {
        var moved = Forces(stiffness, displacements);
        return loads.Count > 0 && HeldForces(loads) is var held ? [moved[0] + held[0], moved[1] + held[1]] : moved;
    }

    /// <summary>What the part beyond a section applies to the part before it, along the element's axes.</summary>
    /// <param name="ends">What the nodes apply to the element.</param>
    public Six Section(Six[] ends, IReadOnlyList<SpanLoad> loads, double at)
    {
        var (point, beyond) = (start + (Axes.One * at), SpanLoad.Beyond(loads, at));
        var fromEnd = Axes.ToLocal(ends[1].About(Nodes[1].Position - point)) + beyond;
        var fromStart = beyond - Axes.ToLocal(ends[0].About(Nodes[0].Position - point)) - SpanLoad.Whole(loads).About(new(-at, 0, 0));

        // They differ by the moment of P-delta on the chord, which is spread evenly along the element.
        return fromStart + ((fromEnd - fromStart) * (at / Length));
    }

    /// <summary>What P-delta adds to <see cref="Section"/> because the element bows between its nodes.</summary>
    public Six BowMoments(Six[] displacements, IReadOnlyList<SpanLoad> loads, double at)
    {
        if (Tension == 0 || at <= 0 || at >= Length)
        {
            return default;
        }

        var (first, last) = (displacements[Nodes[0].Number], displacements[Nodes[1].Number]);
        Vector AtEnd(Six moved, Node node) => moved.Translation + moved.Rotation.Cross(end - node.Position);
        var deformation = Axes.ToLocal(new Six(AtEnd(last, Nodes[1]) - AtEnd(first, Nodes[0]), last.Rotation - first.Rotation));
        var forces = beam.Times(deformation) + (loads.Count > 0 ? beam.HeldForces(loads) : default);
        return new(default, (beam.Bow(forces, loads, at) with { X = 0 }) * -Tension);
    }

    /// <summary>Of its loads above a level that cuts it, what its upper node does not take when held. About the origin.</summary>
    public Six LoadsThrough(double elevation, IReadOnlyList<SpanLoad> loads)
    {
        var rise = Nodes[1].Position.Z - Nodes[0].Position.Z;
        var at = Length * Math.Clamp((elevation - Nodes[0].Position.Z) / rise, 0, 1);
        return Axes.ToGlobal(Section(HeldForces(loads), loads, at)).About(start + (Axes.One * at)) * Math.Sign(rise);
    }

    private (Six Start, Six End) OnNodes(Six forces)
    {
        var global = Axes.ToGlobal(forces);
        return (-global.About(end - Nodes[0].Position), global.About(end - Nodes[1].Position));
    }

    private double[] RowOf(Six forces)
    {
        var (atStart, atEnd) = OnNodes(forces);
        return Row(atStart, atEnd);
    }

    // The sway of the chord, and the cubic bowing about it.
    private void AddGeometric(double[] matrix, Vector across, int turn)
    {
        var push = new Six(across, default);
        var sway = Row(-push.About(start - Nodes[0].Position), push.About(end - Nodes[1].Position));
        AddProduct(matrix, Tension / Length, sway, sway);
        var turns = beam.Turns(turn);
        var (first, last, scale) = (RowOf(beam.Times(turns.Start)), RowOf(beam.Times(turns.End)), Tension * Length / 30);
        AddProduct(matrix, 4 * scale, first, first);
        AddProduct(matrix, 4 * scale, last, last);
        AddProduct(matrix, -scale, first, last);
        AddProduct(matrix, -scale, last, first);
    }
}
