using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>What is assigned to areas.</summary>
internal static class ShellTables
{
    public const string Summary = "Area Assignments - Summary|Shell Assignments - Summary";
    public const string Sections = $"Area Section Assignments|Area Assignments - Section Properties|Shell Assignments - Sections|{Summary}";
    public const string Pier = "Pier Name|Pier|Pier Label";
    public const string Spandrel = "Spandrel Name|Spandrel|Spandrel Label";

    private const string Section = "Section|Section Property|SectProp";
    private const string Option = "MeshType|Mesh Option";

    private static readonly string[] SizeFields = ["Max1", "Max2", "GenMaxSize"];

    public static void Read(Draft draft)
    {
        draft.Structure.Shells.ForEach(shell => shell.Mesh = UsualMesh(draft, shell));
        ReadSections(draft);
        ReadAxes(draft);
        Each(draft, $"{Summary}|{Etabs("Pier Labels")}|Shell Assignments - Pier Spandrel", Pier, (shell, row, names) =>
            shell.Pier = row.Reference(names) ?? shell.Pier);
        Each(draft, $"{Summary}|{Etabs("Spandrel Labels")}|Shell Assignments - Pier Spandrel", Spandrel, (shell, row, names) =>
            shell.Spandrel = row.Reference(names) ?? shell.Spandrel);
        Each(draft, $"Area Added Mass Assignments|{Etabs("Additional Mass")}", "MassPerArea|Added Mass", (shell, row, names) =>
            shell.AddedMass += row.Amount(names, Mass / Area) ?? 0);
        var meshes = $"Area Auto Mesh Assignments|{Etabs("Floor Auto Mesh Options")}|{Etabs("Wall Auto Mesh Options")}";
        Each(draft, meshes, Option, (shell, row, _) =>
            shell.Mesh = MeshOf(draft, shell, row) with { RestrainsEdges = row.Yes("SuppEdge|Add Restraints"), TiesEdges = draft.IsEtabs });
        Each(draft, $"Area Edge Constraint Assignments|{Etabs("Auto Edge Constraints")}", "Constrained|Constraint", (shell, row, names) =>
            shell.Mesh = shell.Mesh with { TiesEdges = row.Yes(names) || (row.Word("Edge") is not null && shell.Mesh.TiesEdges) });
        Each(draft, Etabs("Insertion Point"), "Cardinal Point|CardinalPt", (shell, row, names) => Insert(draft, shell, row, names));
        var unstated = draft.Structure.Shells.Exists(shell => shell.Section is not null) ? Unstated.MemberModifiers : Unstated.None;
        foreach (var row in draft.Assignments(
            unstated, $"Area Stiffness Modifiers|{Etabs("Stiffness Modifiers")}", "f11|f11Mod|f11 Modifier"))
        {
            draft.Shells.Of(row).Modifiers = ShellSectionTables.ModifiersOf(row);
        }

        const string Largest = "Max Mesh Size|Maximum Mesh Size|Approximate Maximum Mesh Size";
        double? Size(string titles) => draft.Tables.Rows(titles, Largest).FirstOrDefault()?.Size(Largest, Length);
        draft.Structure.MeshSize =
            (Size("Analysis Options - Automatic Mesh Settings for Floors"), Size("Analysis Options - Automatic Rectangular Mesh*"));
    }

    /// <summary>An assignment's title, in the newer and in the older versions of ETABS.</summary>
    public static string Etabs(string assignment) => $"Area Assignments - {assignment}|Shell Assignments - {assignment}";

    private static void Each(Draft draft, string titles, string field, Action<Shell, Row, string> assign)
    {
        // An area's further corners have rows of their own, which may hold neither.
        foreach (var row in draft.Tables.Rows(titles, field).Where(row => row.Word($"Unique Name|Label|Area|{field}") is not null))
        {
            assign(draft.Shells.Of(row), row, field);
        }
    }

    private static void ReadSections(Draft draft)
    {
        var (sections, assigned) = (new ShellSectionTables(draft), new HashSet<Shell>());
        void Overwrite(Shell shell, Row row, string names) =>
            shell.Section = shell.Section is { } own && row.Choice(names) is not "DEFAULT" && draft.Material(row, names) is { } material
                ? sections.With(own, material)
                : shell.Section;

        Each(draft, $"{Summary}|{Etabs("Openings")}", "Opening|Is Opening?", (shell, row, names) => shell.IsOpening |= row.Yes(names));
        Each(draft, Sections, Section, (shell, row, _) =>
        {
            shell.IsOpening |= row.Choice("Property Type|PropType") is "OPENING" || (draft.IsEtabs && row.Choice(Section) is "OPENING");
            if (!shell.IsOpening && row.Word(Section) is not null && assigned.Add(shell))
            {
                shell.Section = sections.Use(row, Section);
                Overwrite(shell, row, "MatProp");
            }
        });
        Each(draft, Etabs("Material Overwrites"), "Material", Overwrite);
        var nullAreas = draft.Tables.Groups("Null Area Object Connectivity", "Unique Name").Values.Select(rows => draft.Shells.Of(rows[0]));
        foreach (var shell in draft.Structure.Shells.Except(assigned).Except(nullAreas).Where(shell => !shell.IsOpening))
        {
            shell.Section = new("?", null, ShellAction.ThinShell, null, shell.Source);
            draft.Omit(Lost.NoSection, Bearing.Stiffness | Bearing.Mass | Bearing.Load, shell.Source);
        }
    }

    private static void ReadAxes(Draft draft)
    {
        var turned = new HashSet<Shell>();
        Each(draft, $"Area Local Axes Assignments 1*|{Etabs("Local Axes")}|{Summary}", "Angle|Axis Angle", (shell, row, names) =>
            shell.Angle = turned.Add(shell) ? row.Angle(names) : shell.Angle);
        Each(draft, "Area Local Axes Assignments 2*", "LocalPlane", (shell, row, _) =>
        {
            var usual = Axes.Normal(shell.AreaVector);
            if (LocalAxes.Advanced(draft, row, usual.Three, shell.Corners[0].Position) is { } axes)
            {
                shell.Angle += Math.Atan2(axes.One.Dot(usual.Two), axes.One.Dot(usual.One));
            }
        });
    }

    private static void Insert(Draft draft, Shell shell, Row row, string names)
    {
        if (!row.Yes("Transform"))
        {
            return;
        }

        var half = (shell.Section?.Thickness?.Value ?? 0) / 2;
        shell.Offset = row.Choice(names) switch { "TOP" => -half, "BOTTOM" => half, "" => shell.Offset, _ => 0 };
        if (row.Vector("Offset1", "Offset2", "Offset3") != default)
        {
            draft.Omit(Lost.ShellOffset, Bearing.Stiffness, row.Source);
        }
    }

    // Left to its default, ETABS meshes a floor and leaves a wall whole. SAP2000 meshes nothing.
    private static ShellMesh UsualMesh(Draft draft, Shell shell) =>
        new(IsAutomatic: draft.IsEtabs && Math.Abs(shell.AreaVector.Direction.Z) > 0.001) { TiesEdges = draft.IsEtabs };

    private static ShellMesh MeshOf(Draft draft, Shell shell, Row row)
    {
        var option = row.Choice(Option);
        if (option is "DEFAULT" or "")
        {
            return UsualMesh(draft, shell);
        }

        if (option is "NONE" || option.StartsWith("NOAUTO", StringComparison.Ordinal)
            || option.StartsWith("NOMESH", StringComparison.Ordinal))
        {
            return new(IsAutomatic: false);
        }

        var largest = row.Yes("SubMesh") ? row.Size("SubMeshSize", Length) : null;
        var startsLevel = Math.Abs(shell.Corners[1].Position.Z - shell.Corners[0].Position.Z) < 0.01;
        var isBySize = option.Contains("MAX", StringComparison.Ordinal) || option.Contains("GENERAL", StringComparison.Ordinal);
        var counts =
            (row.Count(startsLevel ? "Number1|N1|Nh" : "Number1|N1|Nv"), row.Count(startsLevel ? "Number2|N2|Nv" : "Number2|N2|Nh"));
        if (!isBySize && counts is ({ } first, { } last))
        {
            return new(Divisions: (first, last), LargestElement: largest);
        }

        if (!isBySize && !draft.IsEtabs)
        {
            draft.Omit(Lost.ShellMesh, Bearing.Stiffness, row.Source);
        }

        return new(LargestElement: SizeFields.Select(names => isBySize ? row.Size(names, Length) : null).Append(largest).Min());
    }
}
