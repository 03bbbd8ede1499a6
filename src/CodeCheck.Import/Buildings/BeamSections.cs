using System.Globalization;
using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The sections of a model's beams: their sizes from the model, and their bars from the schedule.</summary>
internal sealed class BeamSections(BuildingDraft draft, MaterialFacts materials)
{
    private const string Schedule = "beam_bars";

    private static readonly Place[] Places =
        [new("start_section", "start", "ends", 0), new("middle_section", "span", "span", 0.5), new("end_section", "end", "ends", 1)];

    private readonly ModelList list = draft.List(draft.Members, "beam_sections");
    private readonly Overlays schedule = new(draft.Reading, draft.Model.Fact.ItemsAt(Schedule));
    private readonly Dictionary<string, Item> rows = [];
    private readonly Dictionary<string, int> rowsLedBy = [];
    private readonly HashSet<(Item, string)> filled = [];
    private readonly List<(string, SourceLocation)> weakerHoops = [];

    public void Give(Item beam, BeamSpan span)
    {
        var row = RowFor(span);
        GiveFrom(row, beam, "confined_length");
        foreach (var place in Places)
        {
            var frame = span.FrameAt(place.Share);
            var name = frame.Section!.Name + (Profiles.IsOnItsSide(frame) ? "/90°" : "");
            var areas = Areas(frame, span, place);
            var own = row is not null ? $"{name}{(row.Id == name ? "" : $" [{row.Id}]")} {place.Bars}"
                : areas is { End: { } end } ? $"{name} {end}"
                : name;
            var item = list.Get(new(beam[place.Field].Reference as string ?? own, [beam.Has(place.Field) ? null : frame.Section.Name]),
                frame.Section.Source);
            beam.Give(place.Field, item.Id, frame.Source, Firmness.Assumed);
            if (filled.Add((item, name)))
            {
                FillSizes(item, frame);
                draft.Reading.Try(() => FillBars(item, row, place));
                FillFromModel(item, row, frame.Section.Reinforcement, areas);
            }
        }
    }

    public void Close()
    {
        schedule.RefuseUnmatched(draft.Members.Fact.Type.Find("beams")!.Label);
        list.Close(draft.Structure.Source, allowsOthers: true);
        draft.Remarks.Doubt(Topic.Estimate, "beam-hoop-steel", new(
            "The model gives these beams' hoops a weaker steel than their bars, but the checks take the bars' steel for both",
            "Το προσομοίωμα δίνει στους συνδετήρες αυτών των δοκών ασθενέστερο χάλυβα, αλλά οι έλεγχοι λαμβάνουν εκείνον των ράβδων"),
            weakerHoops);
    }

    // A model's bars are at the ends of its frames, and none are known between them.
    private static (string? End, double? Top, double? Bottom) Areas(FrameMember frame, BeamSpan span, Place place)
    {
        var isStart = place.Share == 0 == frame.Span.Dot(span.Run.Chord) > 0;
        var (top, bottom) = frame.Section!.Reinforcement is BeamReinforcement bars && place.Share != 0.5
            ? (isStart ? bars.StartArea : bars.EndArea)
            : default;
        return (top ?? bottom) is null ? default : (isStart ? "I" : "J", top, bottom);
    }

    private static void GiveBars(Item section, string face, BarSet main, BarSet? added, SourceLocation source, Firmness firmness)
    {
        section.Give($"{face}.count", main.Count, source, firmness);
        section.Give($"{face}.diameter", main.Diameter, source, firmness);
        section.Give($"{face}.added_count", added?.Count ?? 0, source, firmness);
        section.Give($"{face}.added_diameter", added?.Diameter, source, firmness);
    }

    private static void FillBars(Item section, Item? row, Place place)
    {
        foreach (var face in (string[])["top", "bottom"])
        {
            if (row?[$"{face}.{place.Bars}"].Reference is string text && row.Fact.SourceAt($"{face}.{place.Bars}") is var cell)
            {
                var (main, added) = Bars.Face(text, cell);
                GiveBars(section, face, main, added, cell, Firmness.Written);
            }
        }

        if (row?[$"hoops.{place.Hoops}"].Reference is string hoops && row.Fact.SourceAt($"hoops.{place.Hoops}") is var source)
        {
            var (legs, spacing) = Bars.Hoops(hoops, source);
            section.Give("hoops.legs", legs.Count, source);
            section.Give("hoops.diameter", legs.Diameter, source);
            section.Give("hoops.spacing", spacing, source);
        }
    }

    /// <summary>The schedule's rows for a beam as one, named after the most particular. A row left blank is none.</summary>
    private Item? RowFor(BeamSpan span)
    {
        var hits = schedule.For(draft.Names.Of(span)).FindAll(hit => hit.Typed.Type.Fields.Count(field => !hit.Typed[field].IsGap) > 1);
        var key = string.Join('\n', hits.Select(hit => hit.Typed.Id));
        if (hits.Count > 0 && !rows.ContainsKey(key))
        {
            var (row, leading) = (draft.Model.NewItem(Schedule, hits[0].Typed.Source), hits[0].Typed.Id!);
            var earlier = rowsLedBy.GetValueOrDefault(leading);
            rowsLedBy[leading] = earlier + 1;
            row.Give("id", earlier == 0 ? leading : string.Create(CultureInfo.InvariantCulture, $"{leading}.{earlier + 1}"), row.Fact.Source);
            schedule.Apply(row, hits);
            rows[key] = row;
        }

        return rows.GetValueOrDefault(key);
    }

    private void FillSizes(Item item, FrameMember frame)
    {
        var (section, (width, depth)) = (frame.Section!, Profiles.OfBeam(frame));
        item.Give("width", width, section.Width?.Source ?? section.Source);
        item.Give("depth", depth, section.Depth?.Source ?? section.Source);
        materials.GiveConcrete(item, section.Material);
        materials.GiveSteel(item, "rebar", section.Reinforcement?.Bars, Firmness.Open);
        if (section.Reinforcement is { } steels && steels.Hoops?.Strength?.Value < steels.Bars?.Strength?.Value)
        {
            weakerHoops.Add((section.Name, steels.Source));
        }
    }

    private void FillFromModel(Item item, Item? row, Reinforcement? reinforcement, (string?, double? Top, double? Bottom) areas)
    {
        var source = reinforcement?.Source ?? item.Fact.Source;
        foreach (var (face, area) in (ReadOnlySpan<(string, double?)>)[("top", areas.Top), ("bottom", areas.Bottom)])
        {
            if (!item.Has(face) && Bars.Making(area) is { } set)
            {
                GiveBars(item, face, set, null, source, Firmness.Assumed);
            }

            item.Give(face, Wanted(row, face), source);
        }

        item.Give("hoops", Wanted(row, "hoops"), source);
        GiveFrom(row, item, "slab_bar_area");
        GiveFrom(row, item, "flange_width");

        // A model's cover reaches the bars' centre, and ours the hoops.
        item.Give("cover", (reinforcement as ColumnReinforcement)?.Cover, source, Firmness.Assumed);
        var toCentre = (reinforcement as ColumnReinforcement)?.CoverToBarCentre;
        if (((reinforcement as BeamReinforcement)?.Cover ?? (toCentre, toCentre)) is ({ } top, { } bottom))
        {
            var cover = Math.Max(top - (item["top.diameter"].Number / 2), bottom - (item["bottom.diameter"].Number / 2))
                - item["hoops.diameter"].Number;
            item.Give("cover", double.IsNaN(cover) ? Wanted(row, "hoops") : Value.Of(cover), source, Firmness.Assumed);
        }
    }

    private void GiveFrom(Item? row, Item item, string key) =>
        item.Give(key, row?.Has(key) == true ? row[key] : Wanted(row, key), row?.Fact.SourceAt(key) ?? item.Fact.Source);

    private Value Wanted(Item? row, string key) => row is null ? draft.Model.Fact.Asking(Schedule) : row.Fact.Asking(key);

    private sealed record Place(string Field, string Bars, string Hoops, double Share);
}
