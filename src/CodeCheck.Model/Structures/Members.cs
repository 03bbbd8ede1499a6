using CodeCheck.Model;

namespace CodeCheck.Structures;

/// <summary>
/// How an item is known. A program with storeys gives it a label within its storey, a unique name, or both; one without
/// gives only the unique name. Result tables use either.
/// </summary>
internal readonly record struct ItemName(string? Unique, string? Label = null, string? Storey = null)
{
    /// <summary><c>C13/Story5</c>, which is what people know it by, or else its unique name.</summary>
    public string Id => Label is null ? Unique ?? "" : Storey is null ? Label : $"{Label}/{Storey}";

    public override string ToString() => Id;
}

internal sealed class Joint(ItemName name, Vector position, SourceLocation source)
{
    public ItemName Name { get; } = name;

    public Vector Position { get; } = position;

    public SourceLocation Source { get; } = source;

    /// <summary>Its restraints, springs and mass act along these.</summary>
    public Axes Axes { get; set; } = Axes.Global;

    public Freedoms Restraints { get; set; }

    public Six Springs { get; set; }

    public Six AddedMass { get; set; }
}

internal sealed class FrameMember(ItemName name, Joint start, Joint end, SourceLocation source)
{
    public ItemName Name { get; } = name;

    public Joint Start { get; } = start;

    public Joint End { get; } = end;

    public SourceLocation Source { get; } = source;

    /// <summary>Null for a line that only carries load.</summary>
    public FrameSection? Section { get; set; }

    public Axes Axes { get; set; } = Axes.Along(end.Position - start.Position);

    /// <summary>They multiply the section's.</summary>
    public FrameModifiers Modifiers { get; set; } = FrameModifiers.None;

    public (Freedoms Start, Freedoms End) Releases { get; set; }

    /// <summary>The lengths inside the joints. Null where the program works them out from the members that meet there.</summary>
    public (double Start, double End)? EndOffsets { get; set; }

    /// <summary>The share of the end offsets that is rigid.</summary>
    public double RigidFactor { get; set; }

    /// <summary>Its own weight is taken over the clear length only.</summary>
    public bool WeighsClearLength { get; set; }

    /// <summary>Its mass, and that of its own loads, goes to its two joints however it is meshed.</summary>
    public bool HasMassAtEnds { get; set; }

    public Insertion Insertion { get; set; } = new();

    public FrameMesh Mesh { get; set; } = new();

    /// <summary>The length over which a tapered section runs and the share of it before this member, where it spans several.</summary>
    public (double Length, double Before)? Taper { get; set; }

    /// <summary>For each metre.</summary>
    public double AddedMass { get; set; }

    /// <summary>To the ground, for each metre, along its own axes.</summary>
    public Six Springs { get; set; }

    /// <summary>The wall whose forces it adds to.</summary>
    public string? Pier { get; set; }

    public string? Spandrel { get; set; }

    public Vector Span => End.Position - Start.Position;
}

/// <summary>Where the section lies about the line between the joints.</summary>
/// <param name="Point">1 to 9 run from bottom left to top right of the section; 10 is its centroid, and 11 its shear centre.</param>
/// <param name="StartOffset">From the joint to that point, in global coordinates.</param>
/// <param name="ChangesStiffness">The member is analysed on rigid arms; otherwise it is only drawn there.</param>
internal sealed record Insertion(int Point = 10, Vector StartOffset = default, Vector EndOffset = default, bool ChangesStiffness = true);

/// <summary>How the program cuts a member into elements.</summary>
internal sealed record FrameMesh(bool AtJoints = true, bool AtCrossings = false, int Segments = 1, double? LongestElement = null);

internal sealed class Shell(ItemName name, IReadOnlyList<Joint> corners, SourceLocation source)
{
    public ItemName Name { get; } = name;

    /// <summary>Three or more, in order round it.</summary>
    public IReadOnlyList<Joint> Corners { get; } = corners;

    public SourceLocation Source { get; } = source;

    /// <summary>Null for an opening, and for a surface that only carries load.</summary>
    public ShellSection? Section { get; set; }

    public bool IsOpening { get; set; }

    /// <summary>Turns the axes of <see cref="Axes.Normal"/>.</summary>
    public double Angle { get; set; }

    /// <summary>They multiply the section's.</summary>
    public ShellModifiers Modifiers { get; set; } = ShellModifiers.None;

    /// <summary>The wall whose forces it adds to.</summary>
    public string? Pier { get; set; }

    public string? Spandrel { get; set; }

    /// <summary>From its joints to its middle surface along the normal, where that changes its stiffness.</summary>
    public double Offset { get; set; }

    public ShellMesh Mesh { get; set; } = new();

    /// <summary>For each square metre.</summary>
    public double AddedMass { get; set; }

    /// <summary>To the ground, for each square metre, along its own axes.</summary>
    public Vector Springs { get; set; }

    /// <summary>The <see cref="Constraint"/> of its storey that the joints made in meshing it belong to.</summary>
    public string? Diaphragm { get; set; }

    /// <summary>Along its normal, and as long as it is large.</summary>
    public Vector AreaVector => Enumerable.Range(1, Corners.Count - 2).Aggregate(default(Vector), (sum, i) =>
        sum + ((Corners[i].Position - Corners[0].Position).Cross(Corners[i + 1].Position - Corners[0].Position) / 2));
}

/// <param name="Divisions">Along its first edge and its last, where the file sets them.</param>
internal sealed record ShellMesh(bool IsAutomatic = true, (int First, int Last)? Divisions = null, double? LargestElement = null)
{
    /// <summary>A joint made on an edge takes the restraints that both ends of the edge have.</summary>
    public bool RestrainsEdges { get; init; }

    /// <summary>ETABS makes no elements of a floor of more than four corners that is to be divided into rows and columns.</summary>
    public bool IsLost { get; init; }

    /// <summary>Other joints that lie on an edge move with it.</summary>
    public bool TiesEdges { get; init; }
}

/// <param name="Stiffness">The linear or effective stiffness, along the link's axes.</param>
/// <param name="ShearDistance">From the end joint to the springs for shear along axes 2 and 3.</param>
internal sealed record LinkSection(string Name, bool IsIsolator, Six Stiffness, Freedoms Fixed, SourceLocation Source)
{
    public (double Along2, double Along3) ShearDistance { get; init; }

    public Six Mass { get; init; }

    public double Weight { get; init; }
}

/// <param name="Start">Null for a link to the ground.</param>
internal sealed record Link(ItemName Name, Joint? Start, Joint End, LinkSection Section, Axes Axes, SourceLocation Source);

internal enum ConstraintKind
{
    /// <summary>Rigid in the plane normal to axis 3.</summary>
    RigidDiaphragm,

    /// <summary>Names a floor and ties nothing.</summary>
    FlexibleDiaphragm,
    Body,
    Equal,
}

/// <summary>Ties joints together. A diaphragm that serves several storeys is one constraint for each.</summary>
internal sealed record Constraint(string Name, ConstraintKind Kind, IReadOnlyList<Joint> Joints, SourceLocation Source)
{
    public Freedoms Freedoms { get; init; } = Freedoms.All;

    public Axes Axes { get; init; } = Axes.Global;
}
