namespace CodeCheck.Analysis;

/// <summary>A shell laid flat, with what its mesh must follow. All its points are along the shell's own axes.</summary>
internal sealed class Sheet
{
    private readonly Vector origin;
    private readonly double thickness;

    public Sheet(Shell shell, double tolerance)
    {
        var corners = shell.Outline();
        (Shell, Tolerance, origin, Axes) = (shell, tolerance, Outlines.Middle(corners), Axes.Normal(shell.AreaVector, shell.Angle));
        Outline = Array.ConvertAll(corners, ToLocal);
        thickness = tolerance + Outline.Max(corner => Math.Abs(corner.Z));
        Bounds = Box.Around(tolerance, corners);
    }

    public Shell Shell { get; }

    public Axes Axes { get; }

    public double Tolerance { get; }

    /// <summary>In global coordinates.</summary>
    public Box Bounds { get; }

    public Vector[] Outline { get; }

    public List<Vector[]> Openings { get; } = [];

    /// <summary>The stretches of members, and of other shells' edges, that run inside it.</summary>
    public List<Segment> Lines { get; } = [];

    /// <summary>The joints inside it.</summary>
    public List<Vector> Points { get; } = [];

    public List<Vector> EdgePoints { get; } = [];

    /// <summary>Its mesh could not follow one of its lines.</summary>
    public bool IsRough { get; set; }

    public Vector ToLocal(Vector global) => Axes.ToLocal(global - origin);

    public Vector ToGlobal(Vector local) => origin + Axes.ToGlobal(local);

    public bool IsInPlane(Vector local) => Math.Abs(local.Z) <= thickness;

    /// <summary>Inside its outline, or on it.</summary>
    public bool Covers(Vector local) => IsInPlane(local) && (Outlines.Encloses(Outline, local) || Polygon.Borders(Outline, local, Tolerance));

    public bool IsSolidAt(Vector local) => Outlines.Encloses(Outline, local) && !Openings.Exists(opening => Outlines.Encloses(opening, local));

    public void Meet(Vector joint)
    {
        if (ToLocal(joint) is var point && Covers(point))
        {
            (IsInside(point) ? Points : EdgePoints).Add(point);
        }
    }

    public void Meet(Segment member)
    {
        var line = new Segment(ToLocal(member.From), ToLocal(member.To));
        if (!IsInPlane(line.From) || !IsInPlane(line.To))
        {
            return;
        }

        var crossings = Polygon.Sides(Outline).Select(side => line.Crossing(side, thickness)).OfType<Vector>();
        var touched = Outline.Where(corner => line.DistanceTo(corner) <= Tolerance);
        double[] shares = [0, .. crossings.Concat(touched).Select(point => Math.Clamp(line.ShareOf(point), 0, 1)).Order(), 1];
        for (var i = 1; i < shares.Length; i++)
        {
            var piece = new Segment(line.At(shares[i - 1]), line.At(shares[i]));
            if (piece.Span.Length > Tolerance && IsInside(piece.At(0.5)))
            {
                Lines.Add(piece);
            }
        }
    }

    public void MeetOpening(Shell opening)
    {
        var corners = Array.ConvertAll(opening.Outline(), ToLocal);
        if (Array.TrueForAll(corners, IsInPlane))
        {
            Openings.Add(corners);
            Polygon.Sides(opening.Outline()).ToList().ForEach(Meet);
        }
    }

    private bool IsInside(Vector local) => Outlines.Encloses(Outline, local) && !Polygon.Borders(Outline, local, Tolerance);
}
