using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>ETABS's diaphragms. A joint has the one assigned to it, or else that of a floor on which it lies.</summary>
internal static class DiaphragmTables
{
    private const string Field = "Diaphragm|Diaphragm Name";
    private const string OfJoints = "Joint Assignments - Diaphragms|Joint Assignments - Summary";

    public static void Read(Draft draft)
    {
        var ofAreas = $"{ShellTables.Etabs("Diaphragms")}|{ShellTables.Summary}";
        var definitions = draft.Tables.Merged("Diaphragm Definitions|Diaphragms", "Name");
        var assigned = new OrderedDictionary<Joint, Row>();
        foreach (var row in draft.Tables.Rows(OfJoints, Field))
        {
            if (row.Reference(Field) is not null && row.Choice(Field) is not ("FROMAREA" or "FROMSHELL" or "FROMSHELLOBJECT"))
            {
                assigned.TryAdd(draft.Joints.Of(row), row);
            }
        }

        var floors = new FloorJoints(draft.Structure.Joints, MeshedObjects.Rounding);
        foreach (var row in draft.Tables.Rows(ofAreas, Field).Where(row => row.Reference(Field) is not null).DistinctBy(draft.Shells.Of))
        {
            var shell = draft.Shells.Of(row);
            shell.Diaphragm = row.Needed(Field);
            floors.On(shell).ForEach(joint => assigned.TryAdd(joint, row));
        }

        // Joints that all take their floor's diaphragm say nothing without the floors' own table.
        var tied = assigned.Where(pair => pair.Value.Choice(Field) is not "DISCONNECTED").ToList();
        var isStated = draft.IsWhole || tied.Count > 0 || draft.Tables.Has(ofAreas, Field);
        foreach (var floor in tied.GroupBy(pair => (Name: pair.Value.Needed(Field), pair.Key.Name.Storey)))
        {
            var (name, row) = (floor.Key.Name, floor.First().Value);
            var definition = definitions.GetValueOrDefault(name) ?? (definitions.Count > 0 ? throw row.Undefined(Field) : null);
            var rigidity = definition?.Choice("Rigidity Type|Rigidity|Type") ?? "";
            var kind = rigidity is "SEMIRIGID" ? ConstraintKind.FlexibleDiaphragm : ConstraintKind.RigidDiaphragm;
            isStated &= rigidity is "SEMIRIGID" or "RIGID";
            draft.Structure.Constraints.Add(new(name, kind, [.. floor.Select(pair => pair.Key)], (definition ?? row).Source));
        }

        draft.Structure.Unstated |= isStated ? Unstated.None : Unstated.Diaphragms;
    }
}
