using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The sections of a model's columns, in the building's axes. One that stands both ways round is two.</summary>
internal sealed class ColumnSections(BuildingDraft draft, MaterialFacts materials)
{
    private readonly ModelList list = draft.List(draft.Root, "sections");
    private readonly HashSet<string> unturned =
        [.. draft.Layout.Columns.Where(column => !column.IsTurned).Select(column => column.Frame.Section!.Name)];
    private readonly HashSet<(Item, string, bool)> filled = [];
    private readonly List<(string, SourceLocation)> placeholders = [], mixedBars = [];

    /// <summary>A column that is given another section keeps it, and that section is held against the model's.</summary>
    public void Give(Item column, ColumnRun run)
    {
        var section = run.Frame.Section!;
        var isTurned = run.IsTurned && section.Shape == SectionShape.Rectangle;
        var isTwin = isTurned && unturned.Contains(section.Name) && !column.Has("section");
        var id = column["section"].Reference as string ?? (isTwin ? section.Name + "/90°" : section.Name);
        var item = list.Get(new(id, [isTwin ? section.Name : null]), section.Source, isTwin);
        column.Give("section", item.Id, run.Frame.Source, Firmness.Assumed);
        if (filled.Add((item, section.Name, isTurned)))
        {
            Fill(item, section, isTurned ? ("y", "x") : ("x", "y"));
        }
    }

    public void Close()
    {
        list.Close(draft.Structure.Source, allowsOthers: true);
        draft.Remarks.Doubt(Topic.Placeholder, "column-bars", new(
            "The bars of these sections are marked for automatic design, not for checking",
            "Ο οπλισμός αυτών των διατομών είναι δηλωμένος για αυτόματη διαστασιολόγηση και όχι για έλεγχο"), placeholders);
        draft.Remarks.Doubt(Topic.Estimate, "corner-bars", new(
            "The corner bars differ from the others, and all are taken at one diameter with the same total area",
            "Οι γωνιακές ράβδοι διαφέρουν από τις άλλες, και όλες λαμβάνονται με μία διάμετρο ίσου συνολικού εμβαδού"), mixedBars);
    }

    private void Fill(Item item, FrameSection section, (string Along2, string Along3) axes)
    {
        var isRound = section.Shape == SectionShape.Circle;
        var bars = section.Reinforcement as ColumnReinforcement;
        item.Give("shape", isRound ? "circle" : "rectangle", section.Source);
        item.Give(isRound ? "diameter" : $"size.{axes.Along2}", section.Depth);
        item.Give($"size.{axes.Along3}", isRound ? null : section.Width);
        materials.GiveConcrete(item, section.Material);

        var firmness = bars is { IsPlaceholder: false } ? Firmness.Written : Firmness.Assumed;
        materials.GiveSteel(item, "rebar", section.Reinforcement?.Bars, firmness);
        if (bars is null || isRound != bars.BarsInRing is not null)
        {
            return;
        }

        // The ends' hoops are closer on the drawings than a model can say.
        var hoopFirmness = bars.IsPlaceholder ? Firmness.Assumed : Firmness.Open;
        var (bar, hoop, source) = (BarDiameter(item, bars), Bars.Diameter(bars.HoopArea), bars.Source);
        (string Key, double? Figure, Firmness Firmness)[] figures =
        [
            ("cover", bars.Cover ?? (bars.CoverToBarCentre - hoop - (bar / 2)), hoopFirmness),
            ("bars.diameter", bar, firmness),
            ("bars.count", bars.BarsInRing, firmness),
            ($"bars.per_side.{axes.Along2}", isRound ? null : bars.BarsAlong2, firmness),
            ($"bars.per_side.{axes.Along3}", isRound ? null : bars.BarsAlong3, firmness),
            ("hoops.diameter", hoop, hoopFirmness),
            ("hoops.spacing", bars.HoopSpacing, hoopFirmness),
            ($"hoops.legs.{axes.Along2}", isRound ? null : bars.LegsAlong2, hoopFirmness),
            ($"hoops.legs.{axes.Along3}", isRound ? null : bars.LegsAlong3, hoopFirmness),
        ];
        placeholders.AddRange(bars.IsPlaceholder && figures.Any(one => one.Figure is not null && !item.Has(one.Key))
            ? [(item.Id, source)]
            : []);
        Array.ForEach(figures, one => item.Give(one.Key, one.Figure, source, one.Firmness));
        item.Give("hoops.kind", !isRound ? "ties" : bars.IsSpiral ? "spiral" : "circular", source, hoopFirmness);
        materials.GiveSteel(item, "hoop_rebar", bars.Hoops != bars.Bars && item["rebar"].Reference as string == bars.Bars?.Name
            ? bars.Hoops
            : null, firmness);
    }

    private double? BarDiameter(Item item, ColumnReinforcement bars)
    {
        const int Corners = 4;
        if (bars is not { CornerBarArea: { } corner, BarArea: { } side, BarsAlong2: { } along2, BarsAlong3: { } along3, BarsInRing: null }
            || Math.Abs(corner - side) < 0.01 * side)
        {
            return Bars.Diameter(bars.BarArea);
        }

        var count = (2 * (along2 + along3)) - Corners;
        mixedBars.AddRange(count > Corners && !item.Has("bars.diameter") ? [(item.Id, bars.Source)] : []);
        return Bars.Diameter(((Corners * corner) + ((count - Corners) * side)) / count);
    }
}
