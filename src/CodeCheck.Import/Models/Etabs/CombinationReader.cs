using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

internal static class CombinationReader
{
    private static readonly HarmlessKeys Harmless = new("DESIGN COMBOTYPE AUTO*");

    public static void Read(Draft draft, Definitions<LoadCase> cases)
    {
        var (entries, named) = (draft.Text.Entries("COMBO"), draft.Text.Index("COMBO"));
        foreach (var entry in entries)
        {
            var parts = new List<Factored<string>>();
            foreach (var statement in entry.Statements)
            {
                // The key before the name tells the kind of case, in words that differ between versions.
                if (statement.Find("SF") is { } factor && statement.Find(statement[2].Text) is { } name)
                {
                    var kind = statement[2].Text;
                    if (kind is "LOADCOMBO" or "COMBO")
                    {
                        parts.Add(new(named.Peek(name).Name, factor.Number()));
                    }
                    else if (kind is "LOADCASE" or "LOAD" or "SPEC" || cases.Find(name.Text) is not null)
                    {
                        parts.Add(new(cases.Peek(name).Name, factor.Number()));
                    }
                    else
                    {
                        entry.OmitValue(Words.Shown(kind), name, Bearing.Load);
                    }
                }
                else if (statement.Find("SF") is not null || (statement.Find("LOADCASE") ?? statement.Find("LOADCOMBO")) is not null)
                {
                    throw Errors.Lacks(statement.Source, "COMBO", "LOADCASE … SF");
                }
            }

            draft.Structure.Combinations.Add(new(entry.Name, KindOf(entry["TYPE"]), parts, entry.Source));
            entry.Close(Bearing.Load, Harmless).Report();
        }

        if (CombinationCycles.Find(draft.Structure.Combinations) is { } cyclic)
        {
            throw Errors.Cyclic(named.Find(cyclic.Name)!.NameToken);
        }
    }

    private static CombinationKind KindOf(Token? type) => type?.Upper switch
    {
        null or "LINEAR ADD" or "ADD" => CombinationKind.Add,
        "ENVELOPE" or "ENVE" => CombinationKind.Envelope,
        "ABSOLUTE ADD" or "ABS ADD" or "ABS" => CombinationKind.Absolute,
        "SRSS" => CombinationKind.Srss,
        "RANGE ADD" or "RANGE" => CombinationKind.Range,
        _ => throw Errors.NotAChoice(type, "Linear Add, Envelope, Absolute Add, SRSS, Range Add"),
    };
}
