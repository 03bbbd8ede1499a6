using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>The sections of slabs, decks and walls.</summary>
internal sealed class ShellSectionTables
{
    private const string Name = "Section|Name";
    private const string Kind = "Modeling Type|Element Type|Type";
    private const Bearing Everything = Bearing.Stiffness | Bearing.Mass | Bearing.Load;

    private const string Titles = "Area Section Properties|Slab Property Definitions|Wall Property Definitions - Specified|"
        + "Deck Property Definitions|Shell Sections - Slab|Shell Sections - Wall|Shell Sections - Deck|"
        + "Area Section Property Definitions - Summary|Shell Sections - Summary";

    private readonly Dictionary<string, ShellSection> sections = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(string, string), ShellSection> overwritten = [];
    private readonly Draft draft;

    public ShellSectionTables(Draft draft)
    {
        this.draft = draft;
        var layers = draft.Tables.Groups(
            "Area Section Property Layers|Slab Property Definitions - Layers|Wall Property Definitions - Layers", Name, "Thickness",
            "Material");
        foreach (var (name, row) in draft.Tables.Merged(Titles, Name))
        {
            var plain = Plain(name, row);
            var (section, lost, bearsOn) = (row.Choice("Property Type|Slab Type"), row.Choice(Kind)) switch
            {
                _ when row.Choice("AreaType") is "PLANE" or "ASOLID" => (plain, Lost.ShellKind, Bearing.Stiffness),
                (_, "SHELLLAYERED" or "LAYERED") => (Layered(plain, layers.GetValueOrDefault(name) ?? []), Lost.Layers, Bearing.Stiffness),
                _ when row.Table.Key.Contains("DECK", StringComparison.Ordinal) || row.Choice("Type|Design Type") is "DECK" =>
                    (Deck(plain, row), null, 0),
                ("RIBBED" or "WAFFLE", var kind) => (Ribbed(plain, row), kind is "MEMBRANE" ? null : Lost.Ribs, Bearing.Stiffness),
                ("STIFF", _) => (plain, Lost.ShellKind, Bearing.Stiffness),
                (_, var kind) => (plain, ActionOf(kind) is null ? Lost.ShellKind : null, Bearing.Stiffness),
            };
            Add(section);
            if (lost is not null)
            {
                draft.OmitIfUsed(section, lost, bearsOn, row.Source);
            }
        }
    }

    public static ShellModifiers ModifiersOf(Row row)
    {
        double Of(string part) => row.Amount($"{part}Mod|{part} Modifier|{part}") ?? 1;
        var modifiers = new ShellModifiers(
            Of("f11"), Of("f22"), Of("f12"), Of("m11"), Of("m22"), Of("m12"), Of("v13"), Of("v23"),
            row.Amount("MMod|MassMod|Mass Modifier") ?? 1, row.Amount("WMod|WeightMod|Weight Modifier") ?? 1);
        return modifiers == ShellModifiers.None ? ShellModifiers.None : modifiers with { Source = row.Source };
    }

    /// <summary>The section that a field names, now in use. Null for an area that has none.</summary>
    public ShellSection? Use(Row row, string names)
    {
        if (row.Reference(names) is not { } name)
        {
            return null;
        }

        if (!sections.ContainsKey(name))
        {
            Add(draft.IsWhole ? throw row.Undefined(names) : new(name, null, ShellAction.ThinShell, null, row.Place(names)));
        }

        draft.Use(sections[name]);
        draft.Use(sections[name].Material);
        return sections[name];
    }

    /// <summary>A copy of a section in another material.</summary>
    public ShellSection With(ShellSection section, Material material)
    {
        if (material != section.Material && !overwritten.ContainsKey((section.Name, material.Name)))
        {
            var weight = section.Material?.UnitWeight is > 0 and var before
                ? section.Weight * material.UnitWeight / before
                : section.Weight;
            var copy = section with { Name = $"{section.Name} ({material.Name})", Material = material, Weight = weight };
            draft.Structure.ShellSections.Add(overwritten[(section.Name, material.Name)] = copy);
            draft.Use(material);
        }

        return overwritten.GetValueOrDefault((section.Name, material.Name), section);
    }

    private static ShellAction? ActionOf(string kind) => kind switch
    {
        "MEMBRANE" => ShellAction.Membrane,
        "SHELLTHIN" => ShellAction.ThinShell,
        "SHELLTHICK" => ShellAction.ThickShell,
        "PLATETHIN" => ShellAction.ThinPlate,
        "PLATETHICK" => ShellAction.ThickPlate,
        _ => null,
    };

    private static double? RibWidth(Row row) =>
        (row.Size("Rib Width at Top|Rib Width Top|Stem Width at Top", Length)
            + row.Size("Rib Width at Bottom|Rib Width Bottom|Stem Width at Bottom", Length)) / 2;

    private static ShellSection Ribbed(ShellSection slab, Row row)
    {
        var first = RibWidth(row) / row.Size("Rib Spacing 1|Rib Spacing|Rib Spacing 2", Length);
        var second = row.Choice("Property Type|Slab Type") is "WAFFLE" ? RibWidth(row) / row.Size("Rib Spacing 2", Length) : 0;
        var ribs = (row.Size("Overall Depth|Total Depth", Length) - slab.Thickness?.Value) * (first + second - (first * second));
        return ribs >= 0
            ? slab with { Weight = (slab.Thickness?.Value + ribs) * slab.Material?.UnitWeight }
            : slab with { Thickness = null };
    }

    private static ShellSection Deck(ShellSection deck, Row row)
    {
        var kind = row.Choice("Deck Type");
        var topping = kind is "UNFILLED" ? null : row.Stated("Slab Depth", Length);
        var ribs = kind is "SOLIDSLAB" ? 0 : row.Amount("Rib Depth", Length) * RibWidth(row) / row.Size("Rib Spacing", Length);
        var sheet = kind is "SOLIDSLAB" ? 0 : row.Amount("Deck Unit Weight", Stress);
        var weight = kind is "UNFILLED" ? sheet : ((topping?.Value + ribs) * deck.Material?.UnitWeight) + sheet;
        var thickness = weight is null ? null : topping;
        return deck with { Action = ShellAction.Membrane, SpansOneWay = true, Thickness = thickness, Weight = weight };
    }

    private ShellSection Plain(string name, Row row)
    {
        var thickness = row.Stated("Thickness|Slab Thickness|Wall Thickness|Total Thickness", Length);
        var action = ActionOf(row.Choice(Kind)) ?? ShellAction.ThinShell;
        return new(name, draft.Material(row, "Slab Material|Material"), action, thickness, row.Source)
        {
            BendingThickness = row.Size("BendThick", Length) is var bending && bending != thickness?.Value ? bending : null,
            SpansOneWay = row.Yes("One Way Load Distribution?|OneWayLoad"),
            Modifiers = ModifiersOf(row),
        };
    }

    private ShellSection Layered(ShellSection shell, List<Row> rows)
    {
        var layers = rows.ConvertAll(row => new Layer(
            draft.Material(row, "Material"),
            row.Amount("Thickness", Length) ?? 0,
            row.Number("Distance", Length) ?? 0,
            row.Choice("Type|Modeling Type")));
        return Layers.Merge(shell, layers, rows is [var first, ..] ? first.Source : shell.Source);
    }

    private void Add(ShellSection section)
    {
        draft.Structure.ShellSections.Add(sections[section.Name] = section);
        if (section is { Thickness: null } or { Material: null })
        {
            draft.OmitIfUsed(section, Lost.Section, section.Weight is null ? Everything : Bearing.Stiffness, section.Source);
        }
    }
}
