using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>The sections of slabs, decks and walls.</summary>
internal sealed class ShellSectionReader(Entry entry, FileUnits units, Definitions<Material> materials)
{
    private static readonly HarmlessKeys Harmless = new(
        "PROPTYPE NOTIONAL* SHEARSTUD* STUD* DECKMATERIAL CONCMATERIAL DECKSHEARTHICKNESS SHEARTHICK* DECKSLABDEPTH DECKRIB* RIB* " +
        "SLABRIBPARALLELTOAXIS LAYERNAME LAYERNUMINTPOINTS LAYERMAT*",
        whenOff: "ORTHO INCLUDEAUTORIGIDZONEAREA AUTORIGIDZONEAREA");

    public static Definitions<ShellSection> Read(Draft draft, Definitions<Material> materials)
    {
        var sections = new Definitions<ShellSection>("SHELLPROP");
        foreach (var entry in draft.Text.Entries("SHELLPROP"))
        {
            draft.Structure.ShellSections.Add(sections.Add(entry, new ShellSectionReader(entry, draft.Units, materials).Read()));
        }

        return sections;
    }

    private ShellSection Read()
    {
        var section = (entry["DECKTYPE"] is { } type ? Deck(type) : Plate()) with { Modifiers = Modifiers.OfShellSection(entry) };
        if (section.Thickness is null)
        {
            entry.Omit(Omissions.NoThickness, Omissions.Everything);
            return section;
        }

        if (section.Material is null)
        {
            entry.Omit(Omissions.NoMaterial("SHELLPROP"), Omissions.Everything);
        }

        entry.Close(Omissions.Body, Harmless);
        return section;
    }

    private ShellSection Plate()
    {
        var action = Action();
        var thickness = action is null ? null : Thickness(entry["SLABTHICKNESS"] ?? entry["WALLTHICKNESS"] ?? entry["TM"]);
        var section = new ShellSection(entry.Name, Material("MATERIAL"), action ?? ShellAction.ThinShell, thickness, entry.Source)
        {
            BendingThickness = entry["TB"]?.Given(units.Length) is { } bending && bending != thickness?.Value ? bending : null,
            SpansOneWay = (entry["ONEWAYLOADDIST"] ?? entry["ONEWAY"])?.IsYes == true,
        };
        var type = entry["SLABTYPE"];
        if (entry["MODELINGTYPE"]?.Is("Layered") == true)
        {
            return Layered(section);
        }

        if (type?.Upper is "RIBBED" or "WAFFLE" && thickness is { } topping)
        {
            return WithRibs(section, topping.Value, isWaffle: type.Is("Waffle"));
        }

        if (type?.Upper is not (null or "SLAB" or "DROP" or "MAT" or "FOOTING"))
        {
            entry.OmitValue("SLABTYPE", type, Omissions.Body);
        }

        return section;
    }

    private ShellAction? Action()
    {
        var isThick = entry["PLATETYPE"]?.Is("THICK") == true;
        return (entry["MODELINGTYPE"] ?? entry["TYPE"])?.Upper switch
        {
            "MEMBRANE" => ShellAction.Membrane,
            null or "SHELLTHIN" or "SHELL" => isThick ? ShellAction.ThickShell : ShellAction.ThinShell,
            "SHELLTHICK" => ShellAction.ThickShell,
            "PLATE" => isThick ? ShellAction.ThickPlate : ShellAction.ThinPlate,
            _ => null,
        };
    }

    private ShellSection Layered(ShellSection section)
    {
        var lines = entry.Statements.FindAll(line => line.Find("LAYERMATERIAL") is not null);
        if (lines.Count == 0)
        {
            return section;
        }

        var layers = lines.ConvertAll(line => new Layer(
            materials.For(entry, line.Require("LAYERMATERIAL")),
            line.Find("LAYERTHICK")?.NotNegative(units.Length) ?? 0,
            line.Find("LAYERDIST")?.Number(units.Length) ?? 0,
            line.Find("LAYERMODELINGTYPE")?.Upper ?? "SHELL"));
        entry.Omit(Omissions.Layered, Bearing.Stiffness);
        return Layers.Merge(section, layers, lines[0].Source);
    }

    private ShellSection WithRibs(ShellSection section, double topping, bool isWaffle)
    {
        var height = Math.Max(0, entry.Require("OVERALLDEPTH").Positive(units.Length) - topping);
        var top = entry.Require("SLABRIBWIDTHTOP").NotNegative(units.Length);
        var bottom = entry["SLABRIBWIDTHBOTTOM"]?.NotNegative(units.Length) ?? top;
        var first = (entry["SLABRIBSPACING1"] ?? entry["SLABRIBSPACINGDIR1"] ?? entry.Require("SLABRIBSPACING")).Positive(units.Length);
        var share = Math.Min(1, (top + bottom) / 2 / first);
        var filled = share;
        if (isWaffle)
        {
            // Tapering ribs overlap where they cross by the mean square of their width.
            var second = (entry["SLABRIBSPACINGDIR2"] ?? entry.Require("SLABRIBSPACING2")).Positive(units.Length);
            var overlap = ((top * top) + (top * bottom) + (bottom * bottom)) / 3 / (first * second);
            filled = Math.Clamp(share + ((top + bottom) / 2 / second) - overlap, share, 1);
        }

        section = section with { Weight = section.Material?.UnitWeight * (topping + (height * filled)) };
        if (section.Action == ShellAction.Membrane)
        {
            return section;
        }

        var (rib, arm) = (height * share, (topping + height) / 2);
        var inertia = (((topping * topping * topping) + (rib * height * height)) / 12) + (topping * rib / (topping + rib) * arm * arm);
        entry.Omit(Omissions.Ribs, Bearing.Stiffness);
        return section with { BendingThickness = Math.Cbrt(12 * inertia) };
    }

    private ShellSection Deck(Token type)
    {
        var sheet = (entry["DECKUNITWEIGHT"] ?? entry["WEIGHT"])?.NotNegative(units.PerArea) ?? 0;
        var deck = new ShellSection(entry.Name, null, ShellAction.Membrane, null, entry.Source) { SpansOneWay = true };
        if (type.Is("Unfilled"))
        {
            var steel = Thickness(entry["DECKSHEARTHICKNESS"] ?? entry["SHEARTHICK"]);
            return deck with { Material = Material("DECKMATERIAL"), Thickness = steel, Weight = sheet };
        }

        var (concrete, topping) = (Material("CONCMATERIAL"), Thickness(entry["DECKSLABDEPTH"] ?? entry["SLABDEPTH"]));
        double? Filled() => concrete?.UnitWeight * (topping?.Value + Fill());
        return type.Upper switch
        {
            "FILLED" => deck with { Material = concrete, Thickness = topping, Weight = sheet + Filled() },
            "SOLID" or "SOLID SLAB" or "SOLIDSLAB" => deck with { Material = concrete, Thickness = topping },
            _ => deck,
        };
    }

    // The concrete in a deck's ribs, as a thickness.
    private double Fill()
    {
        var top = (entry["RIBWIDTH"] ?? entry.Require("DECKRIBWIDTHTOP")).NotNegative();
        var width = (top + (entry["DECKRIBWIDTHBOTTOM"]?.NotNegative() ?? top)) / 2;
        var spacing = (entry["RIBSPACING"] ?? entry.Require("DECKRIBSPACING")).NotNegative();
        return (entry["RIBDEPTH"] ?? entry.Require("DECKRIBDEPTH")).NotNegative(units.Length) * (width < spacing ? width / spacing : 1);
    }

    private Stated? Thickness(Token? value) => value?.Given(units.Length) is { } given ? new(given, value.Source) : null;

    private Material? Material(string key) => entry.Reference(key) is { } name ? materials.For(entry, name) : null;
}
