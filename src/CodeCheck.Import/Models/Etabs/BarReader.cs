using System.Globalization;
using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>The reinforcement of concrete sections.</summary>
internal sealed class BarReader(Draft draft, Definitions<Material> materials)
{
    private const int MostBars = 1000;
    private const double SquareInch = 0.0254 * 0.0254;

    private readonly Definitions<Entry> sections = draft.Text.Index("CONCRETESECTION");
    private readonly Definitions<Entry> sizes = draft.Text.Index("REBARDEFINITION");
    private readonly Definitions<Entry> concretes = draft.Text.Index("MATERIAL");
    private readonly Dictionary<string, Material?> steels = [];
    private readonly FileUnits units = draft.Units;

    public Reinforcement? Of(FrameSection section)
    {
        if (sections.Find(section.Name) is not { } entry)
        {
            return null;
        }

        var bars = entry.Reference("LONGBARMATERIAL") is { } main ? materials.Peek(main) : SteelOf(section.Material, "FY");
        var hoops = entry.Reference("CONFINEBARMATERIAL") is { } ties ? materials.Peek(ties) : SteelOf(section.Material, "FYS");
        return entry["TYPE"]?.Upper switch
        {
            "COLUMN" => Column(entry, bars, hoops),
            "BEAM" => new BeamReinforcement(bars, hoops, entry.Source)
            {
                Cover = (entry["COVERTOP"]?.Given(units.Length), entry["COVERBOTTOM"]?.Given(units.Length)),
                StartArea = (entry["ATI"]?.Given(units.Area), entry["ABI"]?.Given(units.Area)),
                EndArea = (entry["ATJ"]?.Given(units.Area), entry["ABJ"]?.Given(units.Area)),
            },
            _ => null,
        };
    }

    private static int? Count(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count is > 0 and <= MostBars ? count : null;

    // Version 9 writes no table of the sizes that it knows: #9 of ASTM A615, 20M of CSA G30.18, or 20d by its diameter.
    private static double? StandardArea(string name) => name switch
    {
        "#2" => 0.05 * SquareInch,
        "#3" => 0.11 * SquareInch,
        "#4" => 0.20 * SquareInch,
        "#5" => 0.31 * SquareInch,
        "#6" => 0.44 * SquareInch,
        "#7" => 0.60 * SquareInch,
        "#8" => 0.79 * SquareInch,
        "#9" => 1.00 * SquareInch,
        "#10" => 1.27 * SquareInch,
        "#11" => 1.56 * SquareInch,
        "#14" => 2.25 * SquareInch,
        "#18" => 4.00 * SquareInch,
        "10M" => 100e-6,
        "15M" => 200e-6,
        "20M" => 300e-6,
        "25M" => 500e-6,
        "30M" => 700e-6,
        "35M" => 1000e-6,
        "45M" => 1500e-6,
        "55M" => 2500e-6,
        [.. var digits, 'D'] when Count(digits) is { } millimetres => Math.PI / 4 * millimetres * millimetres * 1e-6,
        _ => null,
    };

    private ColumnReinforcement Column(Entry entry, Material? bars, Material? hoops)
    {
        // In "R-4-3" the first count is on the faces along the depth, which is axis 2.
        var pattern = entry["PATTERN"];
        var (along2, along3, inRing) = pattern?.Upper.Split('-') switch
        {
            null => default((int?, int?, int?)),
            ["R", var first, var second] when Count(first) is { } deep && Count(second) is { } wide => (deep, wide, null),
            ["C", var all] when Count(all) is { } round => (null, null, round),
            _ => throw Errors.NotAChoice(pattern, "R-n-n, C-n"),
        };
        var cover = entry["COVER"]?.Given(units.Length);
        var column = new ColumnReinforcement(bars, hoops, entry.Source)
        {
            IsPlaceholder = entry["DESIGNCHECK"]?.Is("CHECK") != true,
            Cover = draft.IsVersion9 ? null : cover,
            CoverToBarCentre = draft.IsVersion9 ? cover : null,
            BarsAlong2 = along2,
            BarsAlong3 = along3,
            BarsInRing = inRing,
            BarArea = Area(entry["LONGBARAREA"], entry["REBAR"]),
            CornerBarArea = entry["CORNERBARAREA"]?.Given(units.Area),
            IsSpiral = entry["TRANSREINF"]?.Is("SPIRAL") == true,
            HoopArea = entry["CONFINEBARAREA"]?.Given(units.Area),
            HoopSpacing = entry["CONFINEBARSPACING"]?.Given(units.Length),
            LegsAlong2 = entry["NUMCONFINEBARS2"]?.Whole(0, MostBars) is > 0 and var legs2 ? legs2 : null,
            LegsAlong3 = entry["NUMCONFINEBARS3"]?.Whole(0, MostBars) is > 0 and var legs3 ? legs3 : null,
        };

        // A key that is not understood may give other bars, so they are asked for rather than half read.
        var isWhole = entry.Statements.TrueForAll(statement => Array.IndexOf(statement.Marks, Mark.UnreadKey, 1) < 0);
        return isWhole ? column : column with { BarArea = null, CornerBarArea = null };
    }

    private double? Area(Token? area, Token? name) =>
        area?.Given(units.Area) ?? (name is null ? null : sizes.Find(name.Text)?["AREA"]?.Given(units.Area) ?? StandardArea(name.Upper));

    // Version 9 has no material for bars: their strengths stand with the concrete's.
    private Material? SteelOf(Material? concrete, string key)
    {
        if (concrete is not { Kind: MaterialKind.Concrete })
        {
            return null;
        }

        var name = $"{concrete.Name} {key}";
        if (!steels.TryGetValue(name, out var steel) && MaterialReader.Strength(concretes.Find(concrete.Name)?[key], units) is { } strength)
        {
            draft.Structure.Materials.Add(steel = new(name, MaterialKind.Rebar, strength.Source) { Strength = strength });
        }

        return steels[name] = steel;
    }
}
