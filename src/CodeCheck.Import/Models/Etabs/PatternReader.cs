using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

internal static class PatternReader
{
    private static readonly HarmlessKeys Harmless = new("NOTIONAL*");

    public static Definitions<LoadPattern> Read(Draft draft, Storeys storeys)
    {
        var keyword = draft.IsVersion9 ? "LOADCASE" : "LOADPATTERN";
        var (patterns, seismic) = (new Definitions<LoadPattern>(keyword), draft.Text.Index("SEISMIC"));
        var winds = draft.Text["WIND"].Select(wind => wind[1].Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in draft.Text.Entries(keyword))
        {
            var pattern = new LoadPattern(entry.Name, KindOf(entry["TYPE"]), entry["SELFWEIGHT"]?.Number(), entry.Source)
            {
                Lateral = seismic.Find(entry.Name) is { } lateral ? Lateral(lateral, storeys) : null,
                IsAutomatic = entry["NOTIONALLOAD"] is not null || winds.Contains(entry.Name),
            };
            if (entry["NOTIONALLOAD"] is not null)
            {
                entry.Omit(Omissions.AutomaticLoad("NOTIONALLOAD"), Bearing.Load);
            }

            draft.Structure.Patterns.Add(patterns.Add(entry, pattern));
            entry.Close(Bearing.Load, Harmless).Report();
        }

        draft.Text["SEISMIC"].ForEach(statement => patterns.Peek(statement[1]));
        draft.Text.Entries("WIND").ForEach(wind => wind.Report(Omissions.AutomaticLoad("WIND"), Bearing.Load));
        return patterns;
    }

    private static LoadKind KindOf(Token? type) => string.Concat(type?.Parts ?? []) switch
    {
        "DEAD" or "SUPERDEAD" => LoadKind.Permanent,
        "LIVE" or "REDUCIBLELIVE" or "REDUCELIVE" or "ROOFLIVE" => LoadKind.Imposed,
        "SNOW" => LoadKind.Snow,
        "SEISMIC" or "SEISMIC(DRIFT)" or "QUAKE" => LoadKind.Seismic,
        "WIND" or "WIND(SERVICE)" or "NOTIONAL" or "TEMPERATURE" or "CONSTRUCTION" => LoadKind.Transient,
        _ => LoadKind.Unknown,
    };

    private static LateralLoad Lateral(Entry entry, Storeys storeys)
    {
        // Such as "X X+ECC X-ECC": one load for each.
        var directions = entry["DIR"]?.Parts ?? [];
        var sides = directions.Select(direction => direction switch { [_, '+', ..] => 1, [_, '-', ..] => -1, _ => 0 }).Distinct().ToList();
        var eccentricity = entry["ECC"]?.Number() ?? 0;
        var lateral = new LateralLoad(
            Array.Exists(directions, direction => direction[0] == 'X'),
            Array.Exists(directions, direction => direction[0] == 'Y'),
            sides.Exists(side => side != 0) ? eccentricity : 0,
            entry["SHEARCOEFF"]?.Number(),
            entry["HEIGHTEXPONENT"]?.Number())
        {
            Sides = sides,
            Top = entry.Reference("TOPSTORY") is { } top ? storeys[top].Level : null,
            Bottom = entry.Reference("BOTTOMSTORY") is { } bottom ? storeys[bottom].Level : null,
        };
        if (lateral.Coefficient is null)
        {
            entry.Report(Omissions.AutomaticLoad("SEISMIC"), Bearing.Load);
        }
        else
        {
            entry.Close(Bearing.Load, HarmlessKeys.Notes).Report();
        }

        return lateral;
    }
}
