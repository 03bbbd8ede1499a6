using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>What is assigned to joints: axes, restraints, springs and masses.</summary>
internal static class JointTables
{
    private const string SpringName = "SpringProp|Spring Property|Spring";

    public static void Read(Draft draft)
    {
        foreach (var row in draft.Tables.Rows("Joint Local Axes Assignments 2*"))
        {
            var joint = draft.Joints.Of(row);
            joint.Axes = LocalAxes.Advanced(draft, row, null, joint.Position) ?? joint.Axes;
        }

        foreach (var row in draft.Tables.Rows("Joint Local Axes Assignments 1*"))
        {
            var joint = draft.Joints.Of(row);
            joint.Axes = LocalAxes.Turned(joint.Axes, row.Angle("AngleA"), row.Angle("AngleB"), row.Angle("AngleC"));
        }

        foreach (var row in draft.Assignments(Unstated.Supports, "Joint Restraint Assignments|Joint Assignments - Restraints", "U3|UZ"))
        {
            draft.Joints.Of(row).Restraints = row.Freedoms("U1|UX", "U2|UY", "U3|UZ", "R1|RX", "R2|RY", "R3|RZ");
        }

        ReadSprings(draft);
        ReadMasses(draft);
    }

    private static void ReadSprings(Draft draft)
    {
        foreach (var row in draft.Tables.Rows("Joint Spring Assignments 1*"))
        {
            AddSpring(draft, row, row);
        }

        var properties = draft.Tables.Groups("Spring Property Definitions - Point Springs|Spring Properties - Point|Point Springs", "Name");
        foreach (var row in draft.Tables.Rows("Joint Assignments - Springs", SpringName)
            .Where(row => row.Reference(SpringName) is not null))
        {
            AddSpring(draft, row, properties.GetValueOrDefault(row.Needed(SpringName))?[0]);
        }
    }

    private static void AddSpring(Draft draft, Row row, Row? property)
    {
        static string Field(string own, string global) => $"{own}|Stiffness {global}|Stiff{global}|{global}";
        var joint = draft.Joints.Of(row);
        var stiffness = property is null ? default : new Six(
            property.Amounts(Field("U1", "UX"), Field("U2", "UY"), Field("U3", "UZ"), Force / Length),
            property.Amounts(Field("R1", "RX"), Field("R2", "RY"), Field("R3", "RZ"), Moment));
        var turned = LocalAxes.Along(stiffness, AxesOf(draft, row, joint), joint.Axes);
        joint.Springs += turned ?? default;
        if (turned is null || (property != row && (stiffness == default || property?.Word("Link|Link Property") is not null)))
        {
            draft.Omit(Lost.Spring, Bearing.Stiffness, row.Source);
        }
    }

    private static void ReadMasses(Draft draft)
    {
        void Add(Row row, Vector along, Vector about, double factor)
        {
            var joint = draft.Joints.Of(row);
            var turned = LocalAxes.Along(new(along * factor, about * factor), AxesOf(draft, row, joint), joint.Axes);
            joint.AddedMass += turned ?? default;
            if (turned is null)
            {
                draft.Omit(Lost.SkewMass, Bearing.Mass, row.Source);
            }
        }

        const string Level = "MassXY|Mass X and Y";
        foreach (var row in draft.Tables.Rows(
            "Joint Added Mass Assignments|Joint Assignments - Additional Mass", $"Mass1|Mass2|Mass3|MassX|{Level}"))
        {
            var along = row.Amounts($"Mass1|MassX|{Level}", $"Mass2|MassY|{Level}", "Mass3|MassZ", Mass);
            Add(row, along, row.Amounts("MMI1|MMIX", "MMI2|MMIY", "MMI3|MMIZ", Mass * Area), 1);
        }

        foreach (var row in draft.Tables.Rows("Joint Added Mass By Weight Assignments"))
        {
            Add(row, row.Amounts("Weight1", "Weight2", "Weight3", Force), row.Amounts("WMI1", "WMI2", "WMI3", Force * Area),
                1 / Units.StandardGravity);
        }

        foreach (var row in draft.Tables.Rows("Joint Added Mass By Volume Assignments"))
        {
            var material = draft.Material(row, "Material") ?? throw row.Lacks("Material");
            draft.Use(material);
            var density = material.Density ?? 0;
            Add(row, row.Amounts("Vol1", "Vol2", "Vol3", Volume), row.Amounts("VMI1", "VMI2", "VMI3", Volume * Area), density);
        }
    }

    private static Axes AxesOf(Draft draft, Row row, Joint joint) =>
        row.Word("CoordSys") is null ? joint.Axes : draft.System(row, "CoordSys", joint.Axes);
}
