using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>ETABS's diaphragms. A joint has the one assigned to it, or else that of a floor on which it lies.</summary>
internal static class DiaphragmTables
{
    private const string Field = "Diaphragm|Diaphragm Name";
    private const string OfJoints = "Joint Assignments - Diaphragms|Joint Assignments - Summary";
    private const double Near = 0.002;
    private const long MostComparisons = 200_000_000;

    public static void Read(Draft draft)
    {
        var ofAreas = $"{ShellTables.Etabs("Diaphragms")}|{ShellTables.Summary}";
        var definitions = draft.Tables.Merged("Diaphragm Definitions|Diaphragms", "Name");
        var assigned = new OrderedDictionary<Joint, Row>();
        foreach (var row in draft.Tables.Rows(OfJoints, Field).Where(row => row.Choice(Field) is not ("" or "NONE" or "FROMAREA" or "FROMSHELL" or "FROMSHELLOBJECT")))
        {
            assigned.TryAdd(draft.Joints.Of(row), row);
        }

        var floors = draft.Tables.Rows(ofAreas, Field).Where(row => row.Reference(Field) is not null).DistinctBy(draft.Shells.Of).ToList();
        foreach (var (joint, row) in JointsOn(draft, floors))
        {
            assigned.TryAdd(joint, row);
        }

        // A summary of the joints that all take their floor's diaphragm says nothing without the floors' own.
        var isStated = draft.IsWhole || assigned.Count > 0 || draft.Tables.Has(ofAreas, Field);
        foreach (var floor in assigned.Where(pair => pair.Value.Choice(Field) is not "DISCONNECTED").GroupBy(pair => (pair.Value.Needed(Field), pair.Key.Name.Storey)))
        {
            var (name, row) = (floor.Key.Item1, floor.First().Value);
            var definition = definitions.GetValueOrDefault(name) ?? (draft.IsWhole || definitions.Count > 0 ? throw row.Undefined(Field) : null);
            var rigidity = definition?.Choice("Rigidity Type|Rigidity|Type") ?? "";
            var kind = rigidity is "SEMIRIGID" ? ConstraintKind.FlexibleDiaphragm : ConstraintKind.RigidDiaphragm;
            isStated &= rigidity is "SEMIRIGID" or "RIGID";
            draft.Structure.Constraints.Add(new(name, kind, [.. floor.Select(pair => pair.Key)], row.Source));
        }

        draft.Structure.Unstated |= isStated ? Unstated.None : Unstated.Diaphragms;
    }

    private static IEnumerable<(Joint, Row)> JointsOn(Draft draft, List<Row> floors)
    {
        var storeys = draft.Structure.Joints.ToLookup(joint => joint.Name.Storey);
        var comparisons = 0L;
        foreach (var row in floors)
        {
            var shell = draft.Shells.Of(row);
            var corners = shell.Corners.Select(corner => corner.Position).ToList();
            var (left, right, level) = (corners.Min(corner => corner.X) - Near, corners.Max(corner => corner.X) + Near, corners[0].Z);
            var isLevel = corners.TrueForAll(corner => Math.Abs(corner.Z - level) < Near);
            var others = isLevel ? storeys[shell.Name.Storey] : [];
            var near = others.Where(joint => joint.Position.X >= left && joint.Position.X <= right && Math.Abs(joint.Position.Z - level) < Near).ToList();
            if ((comparisons += others.Count() + ((long)near.Count * corners.Count)) > MostComparisons)
            {
                throw Limits.Passed(row.Source, MostComparisons, new("pairs of a floor and a joint of its storey", "ζεύγη πλάκας και κόμβου του ορόφου της"));
            }

            // Of a ramp or a wall, only the corners at the storey's own level.
            var top = corners.Max(corner => corner.Z) - Near;
            foreach (var joint in shell.Corners.Where(corner => corner.Position.Z > top).Concat(near.Where(joint => Covers(corners, joint.Position))))
            {
                yield return (joint, row);
            }
        }
    }

    // Inside the polygon, or on its edge.
    private static bool Covers(List<Vector> corners, Vector point)
    {
        var isInside = false;
        for (var i = 0; i < corners.Count; i++)
        {
            var (from, to) = (corners[i] - point, corners[(i + 1) % corners.Count] - point);
            var turn = from.Cross(to).Z;
            if (Math.Abs(turn) <= Near * (to - from).PlanLength && from.Dot(to) <= Near * Near)
            {
                return true;
            }

            isInside ^= from.Y > 0 != to.Y > 0 && turn > 0 == to.Y > from.Y;
        }

        return isInside;
    }
}
