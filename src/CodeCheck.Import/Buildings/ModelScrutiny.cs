using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Puts to the reviewer what in a model would lower the forces unseen. The limits are ours, and lie well outside usual practice.</summary>
internal static class ModelScrutiny
{
    private const double LeastModifier = 0.25, LeastModulus = 15e9, LeastUnitWeight = 23.5e3, UsualDamping = 0.05;

    public static void Tell(BuildingDraft draft, IReadOnlyList<SeismicCases> seismic)
    {
        TellOfMaterials(draft);
        TellOfJoints(draft);
        TellOfCases(draft, seismic);

        var tied = draft.Structure.Constraints.Where(tie => tie is { Kind: ConstraintKind.RigidDiaphragm, Joints.Count: > 0 })
            .Select(tie => draft.Layout.Floors.Holding(tie.Joints[0].Position.Z)).ToHashSet();
        draft.Remarks.Doubt(
            Topic.Estimate,
            "some-diaphragms",
            new("The diaphragms are taken as rigid, but these floors have none",
                "Τα διαφράγματα λαμβάνονται άκαμπτα, αλλά οι στάθμες αυτές δεν έχουν"),
            draft.Floors.Where(floor => tied.Count > 0 && !tied.Contains(floor)).Select(floor => (floor.Name, floor.Source)));
    }

    private static void TellOfMaterials(BuildingDraft draft)
    {
        var (layout, legs) = (draft.Layout, draft.Layout.Walls.SelectMany(wall => wall.Legs).ToList());
        var concretes = draft.Structure.Frames.Select(frame => frame.Section?.Material)
            .Concat(draft.Structure.Shells.Select(shell => shell.Section?.Material))
            .OfType<Material>().Distinct().Where(material => material.Kind == MaterialKind.Concrete).ToList();
        var soft = AnalysisFacts.StiffnessRatios(layout).Where(member => member.Ratio.Value < LeastModifier)
            .Select(member => (member.Section, member.Ratio.Source))
            .Concat(concretes.Where(concrete => concrete.ElasticModulus < LeastModulus).Select(concrete => (concrete.Name, concrete.Source)));
        draft.Remarks.Doubt(Topic.Estimate, "soft-members", new(
            "These have under a quarter of their stiffness, or a modulus under 15 GPa, which lengthens the periods and lowers the forces",
            "Αυτά έχουν δυσκαμψία κάτω από το ένα τέταρτο ή μέτρο ελαστικότητας κάτω από 15 GPa, που αυξάνει τις περιόδους και μειώνει τις δυνάμεις"),
            soft);

        var frames = layout.Columns.Select(column => column.Frame).Concat(layout.Beams.Select(beam => beam.Frame));
        var shells = legs.Select(leg => leg.Panel).Concat(draft.Floors.SelectMany(layout.SlabsOf)).Where(shell => shell?.Section is not null);
        var light = concretes.Where(concrete => concrete.UnitWeight < LeastUnitWeight).Select(concrete => (concrete.Name, concrete.Source))
            .Concat(frames.Where(frame => frame.Modifiers.Weight * frame.Section!.Modifiers.Weight < 1)
                .Select(frame => (frame.Section!.Name, frame.Section.Source)))
            .Concat(shells.Where(shell => shell!.Modifiers.Weight * shell.Section!.Modifiers.Weight < 1)
                .Select(shell => (shell!.Section!.Name, shell.Section.Source)));
        draft.Remarks.Doubt(Topic.Loads, "light-members", new(
            "These weigh under 23.5 kN/m³, or have their weight reduced by a modifier, and the storeys' loads follow the model",
            "Αυτά έχουν ειδικό βάρος κάτω από 23,5 kN/m³ ή συντελεστή μείωσης του βάρους, και τα φορτία των ορόφων ακολουθούν το προσομοίωμα"),
            light);
    }

    private static void TellOfJoints(BuildingDraft draft)
    {
        const Freedoms Bending = Freedoms.R2 | Freedoms.R3, Rocking = Freedoms.R1 | Freedoms.R2;
        static bool IsReleased(Run run) =>
            run.Segments.Any(segment => ((segment.Frame.Releases.Start | segment.Frame.Releases.End) & Bending) != 0);
        static bool IsPinned(Knot foot) =>
            foot.Joint.Restraints.HasFlag(Freedoms.U3) && !foot.Joint.Restraints.HasFlag(Rocking) && !foot.Beams.Any();
        bool IsPrimary(object member) => draft.Items[member]["role"].Reference is not "secondary";

        var layout = draft.Layout;
        var hinged = layout.Columns.Where(column => IsPrimary(column) && (IsReleased(column.Run) || IsPinned(column.Run.Start)))
            .Select(column => (draft.Names[column], column.Frame.Source))
            .Concat(layout.Beams.Where(beam => IsPrimary(beam) && IsReleased(beam.Run))
            .Select(beam => (draft.Names[beam], beam.Frame.Source)));
        draft.Remarks.Doubt(Topic.Estimate, "hinged-members", new(
            "These primary members are hinged or pinned in the model. The drawings, the stated system and the results must agree with that",
            "Τα κύρια αυτά μέλη είναι αρθρωτά στο προσομοίωμα. Τα σχέδια, το δηλωμένο σύστημα και τα αποτελέσματα πρέπει να συμφωνούν με αυτό"),
            hinged);

        var stepped = layout.Columns.Where(column => column.Run.End is { Above: not null } head && !head.Beams.Any()
            && layout.Floors.At(head.At.Z) is null);
        draft.Remarks.Doubt(Topic.Estimate, "stepped-columns", new(
            "These columns change section between floors, and each part is checked as a column of its own height",
            "Τα υποστυλώματα αυτά αλλάζουν διατομή μεταξύ σταθμών, και κάθε τμήμα ελέγχεται ως υποστύλωμα με το δικό του ύψος"),
            stepped.Select(column => (draft.Names[column], column.Frame.Source)));
    }

    private static void TellOfCases(BuildingDraft draft, IReadOnlyList<SeismicCases> seismic)
    {
        var spectral = seismic.SelectMany(cases => cases.Defined(draft.Structure).Select(one => one.Case).OfType<SpectrumCase>()
            .Select(one => (Case: one, Leading: SeismicCases.Leading(one, cases.Axis)))).Where(one => one.Leading is not null).ToList();
        draft.Remarks.Doubt(Topic.Estimate, "damping", new(
            "These cases have more damping than their spectrum, so the program lowered the ordinates that are checked here",
            "Οι περιπτώσεις αυτές έχουν μεγαλύτερη απόσβεση από το φάσμα τους, άρα το πρόγραμμα μείωσε τις τεταγμένες που ελέγχονται εδώ"),
            spectral.Where(one => one.Case.Damping > (one.Leading!.Function.Damping ?? UsualDamping) + 1e-6)
                .Select(one => (one.Case.Name, one.Case.Source)));
        draft.Remarks.Doubt(Topic.Estimate, "oblique-cases", new(
            "These cases follow neither the model's axes nor the building's, and are taken as if they did",
            "Οι περιπτώσεις αυτές δεν ακολουθούν τους άξονες του προσομοιώματος ή του κτιρίου, και λαμβάνονται σαν να τους ακολουθούσαν"),
            spectral.Where(one => draft.Layout.Plan.IsSkew(one.Leading!.Direction) && new Plan(0).IsSkew(one.Leading.Direction))
                .Select(one => (one.Case.Name, one.Case.Source)));
    }
}
