using System.Globalization;
using CodeCheck.Mechanics;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The joints, columns, beams and walls of a model, as a submission lists them.</summary>
internal sealed class MemberFacts(BuildingDraft draft)
{
    private readonly MaterialFacts materials = new(draft);

    private MemberNames Names => draft.Names;

    public void Add()
    {
        AddJoints();
        AddColumns();
        AddBeams();
        AddWalls();
        materials.Close();
    }

    private static string Axis(bool isAlongX) => isAlongX ? "x" : "y";

    // Of its axis from that of a column at either end.
    private static double Eccentricity(BeamSpan beam) =>
        Math.Max(Offset(beam.Run.Segments[0], beam.Run.Start), Offset(beam.Run.Segments[^1], beam.Run.End));

    private static double Offset(Segment beam, Knot knot) => knot.Below is { } column
        ? Plan.Flat(Profiles.Shift(beam.Frame, knot) - Profiles.Shift(column.Frame, knot)).Cross(Plan.Flat(beam.Away(knot)).Direction).Length
        : 0;

    private void AddJoints()
    {
        var list = draft.List(draft.Members, "joints");
        foreach (var knot in Names.Joints)
        {
            list.Get(Names.Of(knot), knot.Joint.Source).Give("storey", draft.Layout.Floors.Holding(knot.At.Z).Name, knot.Joint.Source);
        }

        list.Close(draft.Structure.Source);
    }

    private void AddColumns()
    {
        var (list, sections) = (draft.List(draft.Members, "columns"), new ColumnSections(draft, materials));
        foreach (var column in draft.Layout.Columns)
        {
            var source = column.Frame.Source;
            var item = draft.Items[column] = list.Get(Names.Of(column), source);
            item.Give("storey", column.Floor.Name, source);
            item.Give("role", "primary", source, Firmness.Assumed);
            item.Give("bottom_joint", Names[column.Run.Start], source);
            item.Give("top_joint", Names[column.Run.End], source);
            foreach (var (key, height) in (ReadOnlySpan<(string, double)>)[("clear_height.x", column.ClearHeight.X),
                ("clear_height.y", column.ClearHeight.Y)])
            {
                // An infill, which no model shows, may shorten it.
                item.Give(key, height, source, item[key].Number < height ? Firmness.Assumed : Firmness.Measured);
            }

            sections.Give(item, column);
        }

        list.Close(draft.Structure.Source);
        sections.Close();
    }

    private void AddBeams()
    {
        var (list, sections) = (draft.List(draft.Members, "beams"), new BeamSections(draft, materials));
        foreach (var beam in draft.Layout.Beams)
        {
            var (source, eccentricity) = (beam.Frame.Source, Eccentricity(beam));
            var item = draft.Items[beam] = list.Get(Names.Of(beam), source);
            item.Give("storey", beam.Floor.Name, source);
            item.Give("role", "primary", source, Firmness.Assumed);
            item.Give("direction", Axis(beam.IsAlongX), source);
            item.Give("start_joint", Names[beam.Run.Start], source);
            item.Give("end_joint", Names[beam.Run.End], source);
            item.Give("clear_span", beam.ClearSpan, source, Firmness.Measured);
            item.Give("cantilever", Value.Of(beam.IsCantilever), source);

            // A model is drawn on axes, so the drawings may show more.
            item.Give("eccentricity", eccentricity, source, item["eccentricity"].Number > eccentricity
                ? Firmness.Assumed
                : Firmness.Measured);
            sections.Give(item, beam);
        }

        list.Close(draft.Structure.Source);
        sections.Close();
    }

    private void AddWalls()
    {
        var (walls, segments) = (draft.List(draft.Members, "walls"), draft.List(draft.Members, "wall_segments"));
        var sections = draft.List(draft.Members, "wall_sections");
        foreach (var wall in draft.Layout.Walls)
        {
            walls.Get(Names.Of(wall), wall.Legs[0].Source).Give("direction", Axis(wall.IsAlongX), wall.Legs[0].Source);
            foreach (var leg in wall.Legs)
            {
                var item = draft.Items[leg] = segments.Get(Names.Of(wall, leg), leg.Source);
                item.Give("wall", Names[wall], leg.Source);
                item.Give("storey", leg.Floor.Name, leg.Source);
                item.Give("clear_height", leg.Floor.Height - draft.Layout.SlabThickness(leg.Floor, leg.Middle), leg.Source,
                    Firmness.Measured);
                item.Give("section", SectionOf(item, leg, sections).Id, leg.Source, Firmness.Assumed);
            }
        }

        walls.Close(draft.Structure.Source);
        segments.Close(draft.Structure.Source);
        sections.Close(draft.Structure.Source, allowsOthers: true);
    }

    private Item SectionOf(Item segment, WallLeg leg, ModelList sections)
    {
        var own = leg.Panel is null
            ? leg.SectionName
            : string.Create(CultureInfo.InvariantCulture, $"{leg.SectionName}/{leg.Length * 1000:0}");
        var section = sections.Get(segment["section"].Reference is string typed ? new(typed) : new(own, [leg.SectionName]), leg.Source);

        // Panels are drawn between the axes of what they meet, so the drawings' length may differ a little.
        section.Give("length", Math.Round(leg.Length, 3), leg.Source, leg.Panel is null ? Firmness.Written : Firmness.Measured);
        section.Give("thickness", leg.Thickness, leg.Panel?.Section!.Thickness!.Value.Source ?? leg.Frame!.Section!.Source);
        materials.GiveConcrete(section, leg.Material);
        materials.GiveSteel(section, "rebar", leg.Frame?.Section!.Reinforcement?.Bars, Firmness.Open);
        return section;
    }
}
