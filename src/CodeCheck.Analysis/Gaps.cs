namespace CodeCheck.Analysis;

/// <summary>What the analysis leaves out, beyond what the reader of the file did.</summary>
internal static class Gaps
{
    private const Bearing Everything = Bearing.Stiffness | Bearing.Mass | Bearing.Load;

    public static Omission Section(string name, SourceLocation source) => new(
        new($"The members of section '{name}' are left out: its sizes or its material's constants are not known.",
            $"Τα μέλη με διατομή «{name}» παραλείπονται: δεν είναι γνωστές οι διαστάσεις της ή οι σταθερές του υλικού της."),
        Everything, source);

    public static Omission Lost(Shell shell) => new(
        new("A floor of more than four corners cannot be divided into rows and columns. ETABS analyses without it, its weight and its "
            + "loads, and so does this run. Mesh it another way.",
            "Δάπεδο με περισσότερες από τέσσερις κορυφές δεν διαιρείται σε γραμμές και στήλες. Το ETABS επιλύει χωρίς αυτό, το βάρος και "
            + "τα φορτία του, όπως και η παρούσα επίλυση. Διακριτοποιήστε το με άλλον τρόπο."),
        Everything, shell.Source);

    public static Omission Rough(Shell shell) => new(
        new("The mesh of a shell does not follow all its edges and beams, which nearly coincide.",
            "Το πλέγμα ενός κελύφους δεν ακολουθεί όλες τις ακμές και τις δοκούς του, επειδή σχεδόν συμπίπτουν."),
        Everything, shell.Source);

    public static Omission Crossed(Shell shell) => new(
        new("The edges of a shell cross each other, so its area and stiffness are wrong. Give its corners in order.",
            "Οι ακμές ενός κελύφους τέμνονται, οπότε το εμβαδόν και η δυσκαμψία του είναι λανθασμένα. Δώστε τις κορυφές του με τη σειρά."),
        Everything, shell.Source);

    public static Omission NoModes(Text reason, Structure structure) =>
        new(new($"There are no modes. {reason.En}", $"Δεν υπολογίζονται ιδιομορφές. {reason.El}"), Everything, structure.Source);

    public static Omission Weight(Material material) => new(
        new($"The material '{material.Name}' has neither a weight nor a mass.", $"Το υλικό «{material.Name}» δεν έχει βάρος ούτε μάζα."),
        Bearing.Mass | Bearing.Load, material.Source);

    public static Omission Angle(FrameSection section) => new(
        new("An angle bends about the axes of its legs, not about its principal axes.",
            "Το γωνιακό κάμπτεται περί τους άξονες των σκελών του και όχι περί τους κύριους άξονες."),
        Bearing.Stiffness, section.Source);

    public static Omission Loose(FrameMember frame) => new(
        new("A member's releases leave it free to move by itself. The last of them is ignored.",
            "Οι ελευθερώσεις ενός μέλους το αφήνουν να κινείται ελεύθερα. Η τελευταία αγνοείται."),
        Bearing.Stiffness, frame.Source);

    public static Omission NoMassSource(Structure structure) => new(
        new("The file does not say what makes up the mass, so there are no modes.",
            "Το αρχείο δεν ορίζει από τι αποτελείται η μάζα, οπότε δεν υπολογίζονται ιδιομορφές."),
        Bearing.Mass, structure.Source);

    public static Omission NegativeMass(MassSource source) => new(
        new("Some joints are lifted by the loads that make up the mass. They get no mass from them.",
            "Τα φορτία που ορίζουν τη μάζα ανυψώνουν ορισμένους κόμβους. Οι κόμβοι αυτοί δεν παίρνουν μάζα από αυτά."),
        Bearing.Mass, source.Source);

    public static Omission SelfWeight(LoadPattern pattern) => new(
        new($"The file does not say whether the pattern '{pattern.Name}' holds the structure's own weight. It is left out.",
            $"Το αρχείο δεν ορίζει αν η φόρτιση «{pattern.Name}» περιλαμβάνει το ίδιο βάρος. Το ίδιο βάρος παραλείπεται."),
        Bearing.Load | Bearing.Mass, pattern.Source);

    public static Omission Ritz(ModalCase modal) => new(
        new("Natural modes are used in place of Ritz vectors.", "Χρησιμοποιούνται ιδιομορφές αντί για διανύσματα Ritz."),
        Bearing.Load, modal.Source);

    public static Omission NotRun(string name, Text reason, SourceLocation source) =>
        new(new($"'{name}' is not run: {reason.En}", $"Το «{name}» δεν επιλύεται: {reason.El}"), Bearing.Load, source);

    public static Omission Inactive(string name, SourceLocation source) => new(
        new($"The loads of '{name}' are left out in the directions that the model has switched off.",
            $"Τα φορτία της φόρτισης «{name}» παραλείπονται στις διευθύνσεις που το προσομοίωμα έχει απενεργοποιήσει."),
        Bearing.Load, source);

    public static Omission LumpedSprings(FrameMember frame) => new(
        new("The springs along a member act at its nodes, which are too far apart to give its moments and settlement. Divide it further.",
            "Τα ελατήρια κατά μήκος μέλους δρουν στους κόμβους του, που απέχουν πολύ για να δώσουν τις ροπές και την καθίζησή του. "
            + "Διαιρέστε το σε περισσότερα τμήματα."),
        Bearing.Stiffness, frame.Source);

    public static Omission SoftFixity(FrameMember frame) => new(
        new("A member is fixed to one node of a finely meshed wall, which holds it less than the wall does. Continue it into the wall.",
            "Μέλος πακτώνεται σε έναν μόνο κόμβο τοιχώματος με πυκνό πλέγμα, οπότε η πάκτωσή του υποεκτιμάται. "
            + "Προεκτείνετέ το μέσα στο τοίχωμα."),
        Bearing.Stiffness, frame.Source);

    /// <summary>What a spectrum case asks for to no effect.</summary>
    public static IEnumerable<Omission> OfSpectrum(SpectrumCase spectrum, IReadOnlyList<Mode> modes, Solver solver)
    {
        bool IsIdle(Excitation one) => modes.Sum(mode => Math.Pow(mode.Participation.Dot(one.Direction), 2)) <= 1e-9 * solver.Mass;
        foreach (var excitation in spectrum.Excitations.Where(one => one.Scale != 0 && IsIdle(one)))
        {
            yield return new(
                new($"No mode moves any mass along a direction of '{spectrum.Name}', which therefore gives no forces.",
                    $"Καμία ιδιομορφή δεν κινεί μάζα κατά μία διεύθυνση της φόρτισης «{spectrum.Name}», που έτσι δεν δίνει εντάσεις."),
                Bearing.Load, excitation.Source);
        }

        if (spectrum.Eccentricity?.Value is not (null or 0) && solver.Floors.Count < 2)
        {
            yield return new(
                new($"The eccentricity of '{spectrum.Name}' is left out: the model has neither storeys nor diaphragms.",
                    $"Η εκκεντρότητα της φόρτισης «{spectrum.Name}» παραλείπεται: το προσομοίωμα δεν έχει ορόφους ούτε διαφράγματα."),
                Bearing.Load, spectrum.Source);
        }
    }

    public static IEnumerable<Omission> Unstated(Structure structure)
    {
        (Unstated Part, Text Words)[] parts =
        [
            (Structures.Unstated.LocalAxes, new("local axes", "τοπικών αξόνων")),
            (Structures.Unstated.Releases, new("releases", "ελευθερώσεων")),
            (Structures.Unstated.EndOffsets, new("end offsets", "άκαμπτων άκρων")),
            (Structures.Unstated.InsertionPoints, new("insertion points", "σημείων εισαγωγής")),
            (Structures.Unstated.MemberModifiers, new("members' modifiers", "τροποποιητικών συντελεστών των μελών")),
            (Structures.Unstated.Diaphragms, new("diaphragms", "διαφραγμάτων")),
            (Structures.Unstated.Loads, new("loads", "φορτίων")),
            (Structures.Unstated.Supports, new("supports", "στηρίξεων")),
        ];
        return parts.Where(one => structure.Unstated.HasFlag(one.Part)).Select(one => new Omission(
            new($"The file has no table of {one.Words.En}.", $"Το αρχείο δεν έχει πίνακα {one.Words.El}."),
            one.Part == Structures.Unstated.Loads ? Bearing.Load | Bearing.Mass : Bearing.Stiffness,
            structure.Source));
    }
}
