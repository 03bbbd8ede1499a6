using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The storeys of a model, with their plans, and what its geometry says of the building as a whole.</summary>
internal static class StoreyFacts
{
    public static void Add(BuildingDraft draft)
    {
        var (storeys, outlines) = (draft.List(draft.Building, "storeys"), draft.Building.Fact.ItemsAt("floor_outlines").ToList());
        foreach (var floor in draft.Floors)
        {
            var (item, (x, y)) = (storeys.Get(new(floor.Name), floor.Source), FloorShapes.Size(draft.Layout, floor));
            draft.Storeys.Add(item);
            item.Give("height", Math.Round(floor.Height, 6), floor.Source, Firmness.Measured);
            item.Give("size.x", x, floor.Source, Firmness.Measured);
            item.Give("size.y", y, floor.Source, Firmness.Measured);
            item.Give("unlisted_members", Value.Of(HasUnlistedMembers(draft.Layout, floor)), floor.Source, Firmness.Open);
            AddOutline(draft, floor, item, outlines);
        }

        MarkRoofs(draft);
        storeys.Close(draft.Structure.Source);
        draft.Building.SetList("floor_outlines", outlines, draft.Structure.Source);
        AddVerticalMembers(draft);
        AddWhole(draft);
    }

    // The top floor is a roof, whatever is said of every storey. So is the floor under a stair or lift housing.
    private static void MarkRoofs(BuildingDraft draft)
    {
        const double HousingShare = 0.25;
        double Area(Item storey) => storey["size.x"].Number * storey["size.y"].Number;
        var hasHousing = draft.Storeys is [.., var below, var top] && Area(top) < HousingShare * Area(below);
        foreach (var roof in draft.Storeys.TakeLast(hasHousing ? 2 : 1).Select(storey => storey.Fact))
        {
            var occupancy = roof.Type.Find("occupancy")!;
            if (roof[occupancy].IsGap || roof.SourceOf(occupancy) == draft.Reading.ForEvery.GetValueOrDefault(roof.Type)?.SourceOf(occupancy))
            {
                roof.Set(occupancy, Value.Of("roof"), roof.Source);
            }
        }

        draft.Remarks.Doubt(Topic.Estimate, "housing", new(
            "This small top level may be a stair or lift housing. It counts as a storey, also for regularity, and the floor under it as a roof",
            "Η μικρή αυτή στάθμη ίσως είναι απόληξη κλιμακοστασίου. Λογίζεται ως όροφος, και για την κανονικότητα, και η από κάτω της ως δώμα"),
            draft.Floors.TakeLast(hasHousing ? 1 : 0).Select(floor => (floor.Name, floor.Source)));
    }

    // A skew wall is listed, but its shear is not along the axis that it is counted on.
    private static bool HasUnlistedMembers(BuildingLayout layout, Floor floor) => layout.Excluded.Exists(member => member.Crosses == floor)
        || layout.LegsOf(floor).Any(leg => layout.Plan.IsSkew(leg.To - leg.From));

    private static void AddOutline(BuildingDraft draft, Floor floor, Item storey, List<Fact> outlines)
    {
        if (FloorShapes.Outline(draft.Layout, floor) is not { } corners)
        {
            return;
        }

        var (id, source) =
            ($"{draft.Structure.Source.File}: {floor.Name}", draft.Layout.SlabsOf(floor).FirstOrDefault()?.Source ?? floor.Source);
        if (!storey.Has("outline"))
        {
            var outline = draft.Building.NewItem("floor_outlines", source);
            outline.Give("id", id, source);
            outline.SetList("corners", corners.Select(at =>
            {
                var corner = outline.NewItem("corners", source);
                corner.Give("x", at.X, source);
                corner.Give("y", at.Y, source);
                return corner.Fact;
            }), source);
            outlines.Add(outline.Fact);
        }

        storey.Give("outline", id, source, Firmness.Open);
    }

    // They give the torsional radii, unless the designer's analysis does.
    private static void AddVerticalMembers(BuildingDraft draft)
    {
        if (draft.Building.Has("vertical_members"))
        {
            draft.Remarks.DoubtTypedList(draft.Building, "vertical_members");
        }

        if (draft.Building.Has("vertical_members") || draft.Storeys.Exists(storey => storey.Has("torsional_radius"))
            || draft.Layout.Excluded.Exists(member => member.Crosses is not null))
        {
            return;
        }

        var plan = draft.Layout.Plan;
        Fact Listed(Floor floor, object member, Vector at, (Vector Axis, double Along, double Across) inertia, SourceLocation source)
        {
            var (item, cosine) = (draft.Building.NewItem("vertical_members", source), Plan.Flat(inertia.Axis).Direction.Dot(plan.X));
            item.Give("storey", floor.Name, source);
            item.Give("name", draft.Names[member], source);
            item.Give("position.x", plan.Of(at).X, source);
            item.Give("position.y", plan.Of(at).Y, source);
            item.Give("second_moment.x", double.Lerp(inertia.Across, inertia.Along, cosine * cosine), source);
            item.Give("second_moment.y", double.Lerp(inertia.Along, inertia.Across, cosine * cosine), source);
            return item.Fact;
        }

        var columns = draft.Layout.Columns.Where(column => draft.Items[column]["role"].Reference is "primary")
            .SelectMany(column => draft.Floors
            .Where(column.Crosses).Select(floor => Listed(floor, column, column.Run.End.At, Inertia(column.Frame), column.Frame.Source)));
        var walls = draft.Layout.Walls.SelectMany(wall => wall.Legs)
            .Select(leg => Listed(leg.Floor, leg, leg.Middle, Rectangle(leg.To - leg.From, leg.Length, leg.Thickness), leg.Source));
        draft.Building.SetList("vertical_members", columns.Concat(walls), draft.Structure.Source);
    }

    private static (Vector, double, double) Inertia(FrameMember column)
    {
        var properties = SectionShapes.Of(column.Section!)!.Properties;
        return (column.Axes.Two, properties.I33, properties.I22);
    }

    private static (Vector, double, double) Rectangle(Vector axis, double along, double across) =>
        (axis, across * Math.Pow(along, 3) / 12, along * Math.Pow(across, 3) / 12);

    private static void AddWhole(BuildingDraft draft)
    {
        var (layout, building, source) = (draft.Layout, draft.Building, draft.Structure.Source);
        void GiveLongest(string key, BeamSpan? span, double length) =>
            building.Give(key, length, span?.Frame.Source ?? source, building[key].Number > length ? Firmness.Assumed : Firmness.Measured);

        // Slabs may span or stand out further than any beam.
        var overhang = layout.Spans.Where(span => span.IsCantilever).MaxBy(span => span.ClearSpan);
        GiveLongest("longest_cantilever", overhang, overhang?.ClearSpan ?? 0);
        if (layout.Spans.Where(span => !span.IsCantilever).MaxBy(span => span.Run.Length) is { } longest)
        {
            GiveLongest("longest_span", longest, longest.Run.Length);
        }

        var bearer = layout.Spans.Find(span => span.CarriesColumn);
        building.Give("beams_supporting_columns", Value.Of(bearer is not null), bearer?.Frame.Source ?? source, bearer is null
            ? Firmness.Assumed
            : Firmness.Written);
        building.Give("height", draft.Floors[^1].Top - layout.Floors.Base, draft.Floors[^1].Source, Firmness.Assumed);
        GiveMaterial(draft);

        var slabs = draft.Floors.SelectMany(layout.SlabsOf).Where(slab => slab.Section?.Thickness is not null).ToList();
        var area = slabs.Sum(slab => slab.AreaVector.Length);
        var main = slabs.GroupBy(slab => slab.Section!).Where(same => same.Sum(slab => slab.AreaVector.Length) >= 0.05 * area);
        draft.Members.Give("slab_thickness", main.Select(same => same.Key.Thickness)
            .MinBy(thickness => thickness!.Value.Value), Firmness.Open);
    }

    private static void GiveMaterial(BuildingDraft draft)
    {
        var uprights = draft.Layout.Skeleton.Segments.Where(segment => segment.Lie == Lie.Upright).Select(segment => segment.Section.Material)
            .Concat(draft.Structure.Shells.Where(Panels.IsUpright).Select(shell => shell.Section?.Material)).OfType<Material>().ToList();
        if (uprights.GroupBy(material => material.Kind)
            .MaxBy(same => same.Count()) is { Key: not (MaterialKind.Other or MaterialKind.Rebar) } most)
        {
            draft.Building.Give("material", most.Key.Key(), most.First().Source, most.Count() == uprights.Count
                ? Firmness.Written
                : Firmness.Open);
        }
    }
}
