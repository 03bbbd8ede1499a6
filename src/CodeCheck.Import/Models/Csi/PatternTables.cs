using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>Load patterns, and what is made of them: the mass source and P-delta.</summary>
internal static class PatternTables
{
    private const string Name = "LoadPat|Name|Load Pattern|LoadCase";
    private const string Patterns = "Load Pattern Definitions|Load Patterns";
    private const string MassSources = "Mass Source|Mass Source Definition";
    private const string MassName = "MassSource|Name";
    private const string FromElements = "Elements|Source Self Mass?|SourceSelf|Include Elements";

    private static readonly string[] Passing =
        ["WIND", "TEMPERATURE", "NOTIONAL", "CONSTRUCTION", "VEHICLE", "MOVE", "WAVE", "BRAKING", "PEDESTRIAN", "ICE"];

    private static readonly (string Field, string Direction)[] Ticks =
    [
        ("X Dir?", "X"), ("X Dir Plus Ecc?|XDirPlusE", "X+"), ("X Dir Minus Ecc?|XDirMinusE", "X-"),
        ("Y Dir?", "Y"), ("Y Dir Plus Ecc?|YDirPlusE", "Y+"), ("Y Dir Minus Ecc?|YDirMinusE", "Y-"),
    ];

    public static void Read(Draft draft)
    {
        var lateral = draft.Tables.Groups("Auto Seismic - *|Load Pattern Definitions - Auto Seismic*", Name, "Dir|X Dir?|Y Dir?|Direction");

        // Early versions of SAP2000 call a pattern a load case, and a case an analysis case.
        var titles = draft.Tables.Has("Load Case Definitions", "SelfWtMult") ? "Load Case Definitions" : Patterns;
        foreach (var (name, row) in draft.Tables.Merged(titles, Name))
        {
            draft.ListsPatterns = true;
            var pattern = draft.Patterns[name] = new(
                name, KindOf(row.Choice("DesignType|Type")), row.Number("SelfWtMult|Self Weight Multiplier"), row.Source)
            {
                Lateral = lateral.TryGetValue(name, out var rows) ? LateralOf(draft, rows) : null,
                IsAutomatic = row.Reference("AutoLoad|Auto Load") is not null,
            };
            if (!IsInternal(draft, name))
            {
                draft.Structure.Patterns.Add(pattern);
            }
        }

        ReadMassSource(draft);
        const string Method = "Automation Method|AutoMethod|Auto Method";
        if (draft.Tables.Rows("P-Delta Option Definition|P-Delta Options", Method).ToList() is [var first, ..] all
            && first.Reference(Method) is not null)
        {
            var isFromMass = first.Choice(Method).Contains("MASS", StringComparison.Ordinal);
            draft.Structure.PDelta =
                new(isFromMass ? [] : draft.Factors(all, Draft.PatternField, "Scale Factor", Bearing.Stiffness), first.Source);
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
            ReadEarlyMassSource(draft);
            return;
        }

        var ofLoads = row.Yes("Loads|Source Load Patterns?|SourceLoads|Include Loads") ? rows : [];
        var loads = draft.Factors(ofLoads, Draft.PatternField, "Multiplier", Bearing.Mass);
        var addsMasses = row.Yes("Masses|Source Added Mass?|SourceAdded|Include Added Mass");
        draft.Structure.MassSource = new(row.Yes(FromElements), addsMasses, loads, row.Source)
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

    // One choice, in which the elements' mass includes what is added to them.
    private static void ReadEarlyMassSource(Draft draft)
    {
        if (draft.Tables.Rows("Masses 1 - Mass Source", "MassFrom").FirstOrDefault() is not { } row)
        {
            return;
        }

        var choice = row.Choice("MassFrom");
        var (fromElements, fromLoads) = (choice is "ELEMENTS" or "ALL", choice is "LOADS" or "ALL");
        var rows = draft.Tables.Rows("Masses*", Draft.PatternField, "Multiplier").ToList();
        if (!fromElements && (!fromLoads || rows.Count == 0))
        {
            draft.Omit(Lost.Table(row.Table.Title), Bearing.Mass, row.Source);
            return;
        }

        var loads = draft.Factors(fromLoads ? rows : [], Draft.PatternField, "Multiplier", Bearing.Mass);
        draft.Structure.MassSource = new(fromElements, fromElements, loads, row.Source);
    }

    private static LoadKind KindOf(string type) => type switch
    {
        "DEAD" or "SUPERDEAD" or "SUPERIMPOSEDDEAD" or "WEARINGSURFACE" or "DEADMANUFACTURE" => LoadKind.Permanent,
        "LIVE" or "REDUCIBLELIVE" or "REDUCELIVE" or "ROOFLIVE" => LoadKind.Imposed,
        "SNOW" => LoadKind.Snow,
        _ when type.StartsWith("QUAKE", StringComparison.Ordinal) || type.StartsWith("SEISMIC", StringComparison.Ordinal) =>
            LoadKind.Seismic,
        _ => Passing.Any(start => type.StartsWith(start, StringComparison.Ordinal)) ? LoadKind.Transient : LoadKind.Unknown,
    };

    private static LateralLoad LateralOf(Draft draft, List<Row> rows)
    {
        var row = rows[0];
        var directions = rows.Select(own => own.Word("Dir|Direction")?.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant())
            .Concat(Ticks.Where(tick => row.Yes(tick.Field)).Select(tick => tick.Direction)).OfType<string>().ToList();
        var sides = directions.Select(direction => direction switch { [_, '+', ..] => 1, [_, '-', ..] => -1, _ => 0 }).Distinct().ToList();

        // SAP2000's ratio has a sign. ETABS writes its own even where no side is ticked, and once wrote it in per cent.
        var ratio = row.Number("PercentEcc|Ecc Ratio") ?? (rows.Max(own => own.Number("Eccentricity")) / 100) ?? 0;
        sides = draft.IsEtabs ? sides : [Math.Sign(ratio)];
        var isUsers = row.Table.Key.Contains("USERCOEFFICIENT", StringComparison.Ordinal);
        var (coefficient, exponent) = isUsers ? (row.Number("C"), row.Number("K")) : default;
        if (coefficient is null || rows.Exists(own => own.Word("Ecc Overwrite Length|OverEcc") is not null))
        {
            draft.Omit(coefficient is null ? Lost.Table(row.Table.Title) : Lost.Eccentricity, Bearing.Load, row.Source);
        }

        bool IsAlong(char axis) => directions.Exists(direction => direction.StartsWith(axis));
        Level? LevelIn(string names) => draft.Structure.Levels.Find(level => level.Name == row.Word(names));
        return new(IsAlong('X'), IsAlong('Y'), sides.Exists(side => side != 0) ? Math.Abs(ratio) : 0, coefficient, exponent)
        {
            Sides = sides,
            Top = LevelIn("Top Story"),
            Bottom = LevelIn("Bottom Story|Bot Story"),
        };
    }
}
