using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>SAP2000's constraints.</summary>
internal static class ConstraintTables
{
    private const string Title = "Constraint Definitions - ";

    public static void Read(Draft draft)
    {
        if (draft.IsEtabs)
        {
            DiaphragmTables.Read(draft);
            return;
        }

        var definitions = draft.Tables.Merged($"{Title}Body|{Title}Equal|{Title}Diaphragm|{Title}*", "Name");
        var assigned = draft.Assignments(Unstated.Diaphragms, "Joint Constraint Assignments");
        foreach (var rows in assigned.GroupBy(row => row.Needed("Constraint"), StringComparer.OrdinalIgnoreCase))
        {
            var joints = rows.Select(draft.Joints.Of).Distinct().ToList();
            var definition = definitions.GetValueOrDefault(rows.Key) ?? (draft.IsWhole ? throw rows.First().Undefined("Constraint") : null);
            var made = definition is null ? [] : Of(draft, definition, joints).ToList();
            draft.Structure.Constraints.AddRange(made);
            if (made.Count == 0)
            {
                draft.Omit(Lost.Constraint, Bearing.Stiffness, (definition ?? rows.First()).Source);
            }
        }

        ListMergedJoints(draft);
    }

    private static IEnumerable<Constraint> Of(Draft draft, Row row, List<Joint> joints)
    {
        var (name, axes) = (row.Needed("Name"), draft.System(row, "CoordSys", Axes.Global));
        Constraint Tied(ConstraintKind kind) =>
            new(name, kind, joints, row.Source) { Freedoms = row.Freedoms("UX", "UY", "UZ", "RX", "RY", "RZ"), Axes = axes };
        IEnumerable<Constraint> Diaphragms(Axes plane) =>
            joints.GroupBy(joint => row.Yes("MultiLevel") ? Math.Round(joint.Position.Dot(plane.Three), 3) : 0)
            .Select(level => new Constraint(name, ConstraintKind.RigidDiaphragm, [.. level], row.Source) { Axes = plane });

        return (row.Table.Key[ModelTable.Fold(Title).Length..], row.Choice("Axis")) switch
        {
            ("BODY", _) => [Tied(ConstraintKind.Body)],
            ("EQUAL", _) => [Tied(ConstraintKind.Equal)],
            ("DIAPHRAGM", "Z") => Diaphragms(axes),
            ("DIAPHRAGM", "X") => Diaphragms(new(axes.Two, axes.Three, axes.One)),
            ("DIAPHRAGM", "Y") => Diaphragms(new(axes.Three, axes.One, axes.Two)),
            ("DIAPHRAGM", "AUTO") when joints.TrueForAll(joint => Math.Abs(joint.Position.Z - joints[0].Position.Z) < 0.001) =>
                Diaphragms(Axes.Global),
            _ => [],
        };
    }

    // SAP2000 analyses joints at one place as one joint, unless their merge numbers differ.
    private static void ListMergedJoints(Draft draft)
    {
        var numbers = new Dictionary<Joint, string?>();
        foreach (var row in draft.Tables.Rows("Joint Merge Number Assignments"))
        {
            numbers[draft.Joints.Of(row)] = row.Word("MergeNumber");
        }

        var tied = draft.Structure.Links.Select(link => link.Start).Concat(draft.Structure.Links.Select(link => link.End)).ToHashSet();
        var places = new HashSet<(Vector, string)>();
        foreach (var joint in draft.Structure.Joints.Where(joint => !tied.Contains(joint)))
        {
            var (x, y, z) = joint.Position;
            if (!places.Add((new(Math.Round(x, 4), Math.Round(y, 4), Math.Round(z, 4)), numbers.GetValueOrDefault(joint) ?? "0")))
            {
                draft.Omit(Lost.MergedJoints, Bearing.Stiffness, joint.Source);
            }
        }
    }
}
