using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Tells what a model holds that the checks do not reach, and where they simplify it.</summary>
internal static class ModelDoubts
{
    public static void Tell(BuildingDraft draft)
    {
        var (remarks, layout) = (draft.Remarks, draft.Layout);
        foreach (var same in draft.Structure.NotModelled.GroupBy(omission => omission.What))
        {
            var places = same.Select(omission => (omission.Source.ToString(), omission.Source));
            remarks.Doubt(Topic.Omission, same.First().Source.ToString(), new(same.Key.En.TrimEnd('.'), same.Key.El.TrimEnd('.')), places);
        }

        foreach (var same in layout.Excluded.GroupBy(member => member.Reason))
        {
            remarks.Doubt(Topic.Unchecked, same.Key.Key(), Described(same.Key), same.Select(member => (member.Name.Id, member.Source)));
        }

        remarks.Doubt(Topic.Estimate, "skew-members", new(
            "These members are skew to the building's axes, and each is checked as if it lay along the nearer one",
            "Τα μέλη αυτά είναι λοξά ως προς τους άξονες του κτιρίου, και καθένα ελέγχεται σαν να ακολουθεί τον πλησιέστερο"), Skew(draft));
        remarks.Doubt(Topic.Estimate, "cores", new(
            "These pier labels join several walls. Each is checked as a rectangle, and needs forces of its own",
            "Οι ετικέτες αυτές ενώνουν πολλά τοιχώματα. Καθένα ελέγχεται ως ορθογωνικό και χρειάζεται δικά του εντατικά μεγέθη"),
            layout.Walls.SelectMany(wall => wall.Legs).Where(leg => leg.SharesPier).Select(leg => (leg.Pier!, leg.Source)));
        TellOfUnstated(draft);
        TellOfLevels(draft);
    }

    private static IEnumerable<(string, SourceLocation)> Skew(BuildingDraft draft)
    {
        var layout = draft.Layout;
        bool IsSkew(Vector direction) => layout.Plan.IsSkew(direction);
        return
        [
            .. layout.Columns.Where(column => column.Frame.Section!.Shape == SectionShape.Rectangle && IsSkew(column.Frame.Axes.Two))
                .Select(column => (draft.Names[column], column.Frame.Source)),
            .. layout.Beams.Where(beam => IsSkew(beam.Run.Chord)).Select(beam => (draft.Names[beam], beam.Frame.Source)),
            .. layout.Walls.Where(wall => IsSkew(wall.Legs[0].To - wall.Legs[0].From))
            .Select(wall => (draft.Names[wall], wall.Legs[0].Source)),
        ];
    }

    private static void TellOfUnstated(BuildingDraft draft)
    {
        (Unstated Part, Text Name)[] parts =
        [
            (Unstated.LocalAxes, new("local axes", "τοπικοί άξονες")),
            (Unstated.Releases, new("releases", "ελευθερώσεις")),
            (Unstated.EndOffsets, new("end offsets", "άκαμπτα άκρα")),
            (Unstated.InsertionPoints, new("insertion points", "σημεία εισαγωγής")),
            (Unstated.MemberModifiers, new("members' stiffness modifiers", "συντελεστές δυσκαμψίας μελών")),
            (Unstated.Diaphragms, new("diaphragms", "διαφράγματα")),
            (Unstated.Loads, new("loads", "φορτία")),
            (Unstated.Supports, new("supports", "στηρίξεις")),
        ];
        if (parts.Where(part => draft.Structure.Unstated.HasFlag(part.Part)).Select(part => part.Name).ToList() is [_, ..] absent)
        {
            var statement = new Text("The file has no tables of these, so none are taken: ",
                "Το αρχείο δεν έχει πίνακες για τα εξής, άρα δεν λαμβάνονται: ");
            draft.Remarks.Doubt(Topic.Estimate, "absent-tables", statement.Then(Text.Join(", ", absent)), draft.Structure.Source);
        }
    }

    private static void TellOfLevels(BuildingDraft draft)
    {
        var (floors, remarks, source) = (draft.Layout.Floors, draft.Remarks, draft.Structure.Source);
        if (floors.AreInferred)
        {
            var levels = Text.Join("; ", floors.All.Select(floor =>
                Text.Same($"{floor.Name} = ").Then(Quantity.Of(floor.Top, "m").ToText())));
            remarks.Tell(source, new Text("The model names no storeys. Its floors lie at: ",
                "Το προσομοίωμα δεν ορίζει ορόφους. Οι στάθμες του είναι: ").Then(levels));
        }

        if (Words.Listed(floors.Skipped.Select(level => level.Name)) is { Length: > 0 } skipped)
        {
            remarks.Tell(floors.Skipped[0].Source, new(
                $"These levels hold no floor, and are no storeys: {skipped}.",
                $"Οι στάθμες αυτές δεν έχουν πάτωμα και δεν είναι όροφοι: {skipped}."));
        }

        if (draft.Layout.Plan.Angle != 0 && Quantity.Of(draft.Layout.Plan.Angle, "deg").ToText() is var angle)
        {
            remarks.Doubt(Topic.Estimate, "turned-grid", new(
                $"The grid is turned by {angle.En}. Members and plans follow it, while modes, drifts and storey shears keep the model's axes",
                $"Ο κάνναβος είναι στραμμένος κατά {angle.El}. Μέλη και κατόψεις τον ακολουθούν, ενώ ιδιομορφές, μετακινήσεις και τέμνουσες ορόφων κρατούν τους άξονες του προσομοιώματος"),
                source);
        }
    }

    private static Text Described(Exclusion reason) => reason switch
    {
        Exclusion.NotConcrete => new("Members that are not of solid concrete", "Μέλη που δεν είναι από συμπαγές σκυρόδεμα"),
        Exclusion.Shape => new("Members whose section has a shape that is not covered", "Μέλη με σχήμα διατομής που δεν καλύπτεται"),
        Exclusion.Inclined => new("Braces and other inclined members", "Διαγώνιοι και άλλα κεκλιμένα μέλη"),
        Exclusion.Spandrel => new("Spandrels drawn as panels", "Υπέρθυρα σχεδιασμένα ως επιφανειακά στοιχεία"),
        Exclusion.WithinWall => new("Beams and columns that lie within a wall", "Δοκοί και υποστυλώματα που βρίσκονται μέσα σε τοίχωμα"),
        Exclusion.Dummy =>
            new("Members too small, short or stiff to be real ones", "Μέλη πολύ μικρά, κοντά ή δύσκαμπτα για να είναι πραγματικά"),
        _ => new("Beams at the level of the base", "Δοκοί στη στάθμη της βάσης"),
    };
}
