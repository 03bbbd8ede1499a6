using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

internal static class CombinationTables
{
    private const string Part = "CaseName|Load Name|Load Case/Combo";
    private const string Kind = "ComboType|Type";

    public static void Read(Draft draft)
    {
        var groups = draft.Tables.Groups("Combination Definitions|Load Combination Definitions|Load Combinations", "ComboName|Name", Part);
        var cases = draft.Structure.Cases.Select(known => known.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var names = cases.Concat(groups.Keys).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var listsCases = draft.IsWhole || draft.Tables.Has(CaseTables.Summary);
        Factored<string> PartOf(Row row) => new(
            names.TryGetValue(row.Needed(Part), out var name) ? name : listsCases ? throw row.Undefined(Part) : row.Needed(Part),
            row.Figure("Scale Factor|SF"));

        foreach (var (name, rows) in groups)
        {
            var parts = rows.Where(row => row.Word($"{Part}|Scale Factor|SF") is not null).Select(PartOf);
            draft.Structure.Combinations.Add(cases.Contains(name)
                ? throw ModelTables.Repeated(name, rows[0].Source)
                : new(name, KindOf(rows[0]), [.. parts], rows[0].Source));
        }

        if (CombinationCycles.Find(draft.Structure.Combinations) is { } cyclic)
        {
            var name = Words.Shown(cyclic.Name);
            throw new InputException(cyclic.Source, new(
                $"Combination '{name}' includes itself.", $"Ο συνδυασμός «{name}» περιέχει τον εαυτό του."));
        }
    }

    private static CombinationKind KindOf(Row row) => row.Choice(Kind) switch
    {
        "LINEARADD" or "ADD" => CombinationKind.Add,
        "ENVELOPE" => CombinationKind.Envelope,
        "ABSOLUTEADD" or "ABSADD" or "ABSOLUTE" => CombinationKind.Absolute,
        "SRSS" => CombinationKind.Srss,
        "RANGEADD" => CombinationKind.Range,
        "" => throw row.Lacks(Kind),
        _ => throw row.Unknown(Kind),
    };
}
