using CodeCheck.Model;

namespace CodeCheck.Import.Csi;

/// <summary>The words for what a model's tables hold and the structure does not.</summary>
internal static class Lost
{
    public static readonly Text CoordinateSystem = new(
        "A coordinate system that is not read, taken as the global one",
        "Σύστημα συντεταγμένων που δεν διαβάζεται και λαμβάνεται ως το καθολικό");

    public static readonly Text LocalAxes =
        new("Local axes set in a way that is not read", "Τοπικοί άξονες ορισμένοι με τρόπο που δεν διαβάζεται");

    public static readonly Text Anisotropy = new("A material that is not isotropic", "Μη ισότροπο υλικό");
    public static readonly Text Temperatures = new("A material that varies with temperature", "Υλικό που μεταβάλλεται με τη θερμοκρασία");

    public static readonly Text MaterialFigures =
        new("A material without its modulus or weight", "Υλικό χωρίς μέτρο ελαστικότητας ή βάρος");

    public static readonly Text MaterialOverwrite = new("Another material for a tapered member", "Άλλο υλικό σε μέλος μεταβλητής διατομής");
    public static readonly Text Section = new("A section known only by its name", "Διατομή γνωστή μόνο με το όνομά της");
    public static readonly Text NoSection = new("A member whose section is not stated", "Μέλος του οποίου η διατομή δεν δηλώνεται");
    public static readonly Text ProductOfInertia = new("The product of inertia of a section", "Το γινόμενο αδράνειας διατομής");
    public static readonly Text Centroid = new("The centroid of an unsymmetrical section", "Το κέντρο βάρους μη συμμετρικής διατομής");
    public static readonly Text Mirror = new("The mirroring of a section", "Ο κατοπτρισμός διατομής");
    public static readonly Text Curve = new("A curved member, taken as straight", "Καμπύλο μέλος, που λαμβάνεται ως ευθύγραμμο");
    public static readonly Text PartialFixity = new("Partial fixity of a released end", "Μερική πάκτωση ελευθερωμένου άκρου");

    public static readonly Text LoadTransfer =
        new("A member that takes no load from the areas", "Μέλος που δεν παραλαμβάνει φορτίο από τις επιφάνειες");

    public static readonly Text ShellKind =
        new("A kind of area section that is not read", "Είδος επιφανειακής διατομής που δεν διαβάζεται");

    public static readonly Text Ribs = new("The stiffness of a slab's ribs", "Η δυσκαμψία των νευρώσεων πλάκας");

    public static readonly Text Layers =
        new("A layered shell, taken as its main material alone", "Πολυστρωματικό κέλυφος, μόνο με το κύριο υλικό του");

    public static readonly Text Outline = new("A hole or gap in a meshed area", "Οπή ή κενό σε διακριτοποιημένη επιφάνεια");

    public static readonly Text ShellMesh =
        new("A way of meshing an area that is not read", "Τρόπος διακριτοποίησης επιφάνειας που δεν διαβάζεται");

    public static readonly Text ShellOffset = new("Offsets of an area's corners", "Μετατοπίσεις των κορυφών επιφάνειας");
    public static readonly Text Spring = new("A spring whose stiffness is not read", "Ελατήριο με δυσκαμψία που δεν διαβάζεται");
    public static readonly Text SkewMass = new("A mass at an angle to its joint's axes", "Μάζα υπό γωνία προς τους άξονες του κόμβου της");

    public static readonly Text MergedJoints =
        new("Joints at one place, which the program merges", "Κόμβοι στην ίδια θέση, που το πρόγραμμα συγχωνεύει");

    public static readonly Text Constraint = new("A kind of constraint that is not read", "Είδος δέσμευσης κόμβων που δεν διαβάζεται");

    public static readonly Text LinkStiffness =
        new("A link whose stiffness is not read in full", "Σύνδεσμος με δυσκαμψία που δεν διαβάζεται πλήρως");

    public static readonly Text Towers = new("The separate storeys of several towers", "Οι χωριστοί όροφοι πολλών πύργων");

    public static readonly Text Load =
        new("A load whose kind, direction or place is not read", "Φορτίο με είδος, διεύθυνση ή θέση που δεν διαβάζεται");

    public static readonly Text Pattern = new("A load pattern that is not defined", "Φόρτιση που δεν έχει οριστεί");
    public static readonly Text MovedMass = new("A shift of the centres of mass", "Μετατόπιση των κέντρων μάζας");
    public static readonly Text OtherMass = new("A case with a mass source of its own", "Περίπτωση φόρτισης με δική της πηγή μάζας");

    public static readonly Text InitialState =
        new("A case that starts from a nonlinear one", "Περίπτωση φόρτισης που ξεκινά από μη γραμμική");

    public static readonly Text CaseLoad = new("A case's load that is not read", "Φορτίο περίπτωσης φόρτισης που δεν διαβάζεται");

    public static readonly Text Spectrum =
        new("A spectrum whose points the file does not hold", "Φάσμα του οποίου τα σημεία δεν είναι στο αρχείο");

    public static readonly Text Eccentricity = new("An eccentricity set for one floor", "Εκκεντρότητα ορισμένη για έναν όροφο");

    public static readonly Text Frequencies =
        new("A shift or a cut-off of the modes' frequencies", "Μετάθεση ή όριο αποκοπής των ιδιοσυχνοτήτων");

    public static readonly Text RigidResponse =
        new("The rigid response of the higher modes", "Η απόκριση στερεού σώματος των ανώτερων ιδιομορφών");

    public static Text Table(string title) => new($"The table '{Words.Shown(title)}'", $"Ο πίνακας «{Words.Shown(title)}»");
}
