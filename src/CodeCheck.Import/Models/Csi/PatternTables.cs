using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>Load patterns, and what is made of them: the mass source and P-delta.</summary>
internal static class PatternTables
{
    private const string Name = "LoadPat|Name|Load Pattern";
    private const string MassSources = "Mass Source|Mass Source Definition";
    private const string MassName = "MassSource|Name";
    private const string FromElements = "Elements|Source Self Mass?|SourceSelf|Include Elements";

    private static readonly string[] Passing = ["WIND", "TEMPERATURE", "NOTIONAL", "CONSTRUCTION", "VEHICLE", "MOVE", "WAVE", "BRAKING", "PEDESTRIAN", "ICE"];

    public static void Read(Draft draft)
    {
        var lateral = draft.Tables.Groups("Auto Seismic - *|Load Pattern Definitions - Auto Seismic*", Name, "Dir|X Dir?|Y Dir?|Direction");
        foreach (var (name, row) in draft.Tables.Merged("Load Pattern Definitions|Load Patterns", Name))
        {
            draft.ListsPatterns = true;
            var pattern = draft.Patterns[name] = new(name, KindOf(row.Choice("DesignType|Type")), row.Number("SelfWtMult|Self Weight Multiplier"), row.Source)
            {
                Lateral = lateral.TryGetValue(name, out var rows) ? LateralOf(rows) : null,
            };
            if (!IsInternal(draft, name))
            {
                draft.Structure.Patterns.Add(pattern);
            }
        }

        ReadMassSource(draft);
        const string Method = "Automation Method|AutoMethod|Auto Method";
        if (draft.Tables.Rows("P-Delta Option Definition|P-Delta Options", Method).ToList() is [var first, ..] all && first.Reference(Method) is not null)
        {
            var isFromMass = first.Choice(Method).Contains("MASS", StringComparison.Ordinal);
            draft.Structure.PDelta = new(isFromMass ? [] : Factors(draft, all, "Scale Factor"), first.Source);
        }
    }

    /// <summary>ETABS makes patterns and cases for its own use, such as ~LLRF.</summary>
    public static bool IsInternal(Draft draft, string name) => draft.IsEtabs && name.StartsWith('~');

    /// <summary>The name of the mass source that the structure has.</summary>
    public static string? MassSourceName(Draft draft) => MassSourceRows(draft)?[0].Word(MassName);

    private static List<Row>? MassSourceRows(Draft draft)
    {
        var sources = draft.Tables.Groups(MassSources, MassName, FromElements).Values;
        return sources.FirstOrDefault(rows => rows[0].Yes("IsDefault")) ?? sources.FirstOrDefault();
    }

    private static void ReadMassSource(Draft draft)
    {
        if (MassSourceRows(draft) is not [var row, ..] rows)
        {
            return;
        }

        var loads = row.Yes("Loads|Source Load Patterns?|SourceLoads|Include Loads") ? Factors(draft, rows, "Multiplier") : [];
        draft.Structure.MassSource = new(row.Yes(FromElements), row.Yes("Masses|Source Added Mass?|SourceAdded|Include Added Mass"), loads, row.Source)
        {
            IsLateral = row.Flag("Include Lateral Mass?|Include Lateral|IncLateral") ?? true,
            IsVertical = row.Flag("Include Vertical Mass?|Include Vertical|IncVertical") ?? true,
            IsLumpedAtStoreys = row.Yes("Lump Mass?|Lump at Stories"),
        };
        if (row.Yes("Move Mass Centroid?|MoveMass"))
        {
            draft.Omit(Lost.MovedMass, Bearing.Mass, row.Source);
        }
    }

    private static List<Factored<LoadPattern>> Factors(Draft draft, List<Row> rows, string factor) =>
        [.. rows.Where(row => row.Word($"{Draft.PatternField}|{factor}") is not null).Select(row => new Factored<LoadPattern>(draft.Pattern(row), row.Figure(factor)))];

    private static LoadKind KindOf(string type) => type switch
    {
        "DEAD" or "SUPERDEAD" or "SUPERIMPOSEDDEAD" or "WEARINGSURFACE" or "DEADMANUFACTURE" => LoadKind.Permanent,
        "LIVE" or "REDUCIBLELIVE" or "REDUCELIVE" or "ROOFLIVE" => LoadKind.Imposed,
        "SNOW" => LoadKind.Snow,
        _ when type.StartsWith("QUAKE", StringComparison.Ordinal) || type.StartsWith("SEISMIC", StringComparison.Ordinal) => LoadKind.Seismic,
        _ => Passing.Any(start => type.StartsWith(start, StringComparison.Ordinal)) ? LoadKind.Transient : LoadKind.Unknown,
    };

    private static LateralLoad LateralOf(List<Row> rows)
    {
        var row = rows[0];
        bool IsEccentric(char axis) => row.Yes($"{axis} Dir Plus Ecc?|{axis}DirPlusE") || row.Yes($"{axis} Dir Minus Ecc?|{axis}DirMinusE");
        bool IsAlong(char axis) => row.Yes($"{axis} Dir?") || IsEccentric(axis) || rows.Exists(own => own.Choice("Dir|Direction").StartsWith(axis));

        // ETABS writes its ratio even where only the plain direction is ticked, and older versions write it in per cent.
        var eccentricity = row.Table.Has("X Dir?|Y Dir?") && !IsEccentric('X') && !IsEccentric('Y') ? 0
            : row.Number("PercentEcc|Ecc Ratio") ?? (rows.Max(own => own.Number("Eccentricity")) / 100) ?? 0;
        var isUsers = row.Table.Key.EndsWith("USERCOEFFICIENT", StringComparison.Ordinal) || row.Table.Key.EndsWith("USERCOEFFICIENTS", StringComparison.Ordinal);
        return new(IsAlong('X'), IsAlong('Y'), eccentricity, isUsers ? row.Number("C") : null, isUsers ? row.Number("K") : null);
    }
}
