using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>Springs spread along frames and under areas. A linear analysis takes one that only pushes as if it pulled too.</summary>
internal static class GroundSpringTables
{
    private const string Property = "SpringProp|Spring Property|Spring";

    public static void Read(Draft draft)
    {
        foreach (var row in draft.Tables.Rows("Frame Spring Assignments", "Type"))
        {
            draft.Frames.Of(row).Springs += new Six(DirectionOf(draft, row) * (row.Amount("Stiffness", Force / Area) ?? 0), default);
        }

        foreach (var row in draft.Tables.Rows("Area Spring Assignments", "Type"))
        {
            draft.Shells.Of(row).Springs += DirectionOf(draft, row) * (row.Amount("Stiffness", Force / Volume) ?? 0);
        }

        foreach (var (row, stiffness) in Named(draft, "Frame Assignments - Line Springs", "Line", spring => new(
            spring.Amounts(Field("U1"), Field("U2"), Field("U3"), Force / Area), new(spring.Amount(Field("R1"), Force) ?? 0, 0, 0))))
        {
            draft.Frames.Of(row).Springs += stiffness;
        }

        foreach (var (row, stiffness) in Named(draft, ShellTables.Etabs("Area Springs"), "Area", spring => new(
            spring.Amounts(Field("U1"), Field("U2"), $"{Field("U3")}|Subgrade Modulus", Force / Volume), default)))
        {
            draft.Shells.Of(row).Springs += stiffness.Translation;
        }
    }

    private static string Field(string freedom) => $"Stiffness {freedom}|Stiff{freedom}";

    private static IEnumerable<(Row, Six)> Named(Draft draft, string titles, string kind, Func<Row, Six> stiffnessOf)
    {
        var properties = draft.Tables.Groups($"Spring Property Definitions - {kind} Springs", "Name");
        foreach (var row in draft.Tables.Rows(titles, Property).Where(row => row.Reference(Property) is not null))
        {
            var stiffness = properties.TryGetValue(row.Needed(Property), out var rows) ? stiffnessOf(rows[0]) : default;
            if (stiffness == default)
            {
                draft.Omit(Lost.Spring, Bearing.Stiffness, row.Source);
            }

            yield return (row, stiffness);
        }
    }

    // Along the object's own axes. Nothing, and listed, for a spring that acts otherwise.
    private static Vector DirectionOf(Draft draft, Row row)
    {
        var isOnEdge = row.Choice("Face") is not ("" or "TOP" or "BOTTOM");
        var direction = row.Choice("Type") is not "SIMPLE" || isOnEdge ? default : (row.Choice("Dir1Type"), row.Choice("Dir")) switch
        {
            ("OBJECTAXES", "1") => Vector.UnitX,
            ("OBJECTAXES", "2") => Vector.UnitY,
            ("OBJECTAXES", "3") or ("NORMALTOFACE", _) => Vector.UnitZ,
            _ => default,
        };
        if (direction == default)
        {
            draft.Omit(Lost.Spring, Bearing.Stiffness, row.Source);
        }

        return direction;
    }
}
