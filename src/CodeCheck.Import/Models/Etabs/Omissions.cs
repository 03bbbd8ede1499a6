using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>The words for what is not modelled.</summary>
internal static class Omissions
{
    public const Bearing Body = Bearing.Stiffness | Bearing.Mass;
    public const Bearing Everything = Body | Bearing.Load;

    public static Text AfterEnd => new("What follows the END line is not read.", "Ό,τι ακολουθεί τη γραμμή END δεν διαβάζεται.");

    public static Text Towers => new(
        "STORY: several towers are read as one building, and their floors at one elevation as one floor.",
        "STORY: οι πύργοι διαβάζονται ως ένα κτίριο, και τα πατώματά τους στην ίδια στάθμη ως ένα πάτωμα.");

    public static Text NoModulus => new("MATERIAL: no modulus of elasticity is given.", "MATERIAL: δεν δίνεται μέτρο ελαστικότητας.");

    public static Text NoWeight => new("MATERIAL: no unit weight is given.", "MATERIAL: δεν δίνεται ειδικό βάρος.");

    public static Text CatalogueSection => new(
        "FRAMESECTION: a section known only by its name in a catalogue or a list, with no sizes.",
        "FRAMESECTION: διατομή γνωστή μόνο με το όνομά της σε κατάλογο ή λίστα, χωρίς διαστάσεις.");

    public static Text DrawnSection => new(
        "SDSECTION: a section drawn in several parts, turned, or in a shape that is not read.",
        "SDSECTION: διατομή σχεδιασμένη από πολλά τμήματα, στραμμένη ή με σχήμα που δεν διαβάζεται.");

    public static Text Polygon => new(
        "SDSECTION: a polygon's torsion constant and shear areas are estimated, and its product of inertia is left out.",
        "SDSECTION: σε πολυγωνική διατομή η σταθερά στρέψης και οι επιφάνειες διάτμησης εκτιμώνται, "
        + "και το γινόμενο αδράνειας παραλείπεται.");

    public static Text NoSizes => new(
        "FRAMESECTION: a section that lacks some of its sizes or properties.",
        "FRAMESECTION: διατομή από την οποία λείπουν διαστάσεις ή ιδιότητες.");

    public static Text Layered => new(
        "SHELLPROP: a layered section is as stiff as its main material alone.",
        "SHELLPROP: η πολυστρωματική διατομή έχει τη δυσκαμψία μόνο του κύριου υλικού της.");

    public static Text Ribs => new(
        "SHELLPROP: a slab with ribs bends as a solid one of the same inertia, alike in both directions.",
        "SHELLPROP: η πλάκα με νευρώσεις κάμπτεται ως συμπαγής με την ίδια ροπή αδράνειας, όμοια και στις δύο διευθύνσεις.");

    public static Text NoThickness => new(
        "SHELLPROP: a section that is composite, from a list, or with no thickness.",
        "SHELLPROP: διατομή σύμμικτη, από λίστα ή χωρίς πάχος.");

    public static Text OwnMesh => new(
        "AREAUSERMESH: the designer's own mesh of a shell is replaced by an automatic one.",
        "AREAUSERMESH: η διακριτοποίηση κελύφους που όρισε ο μελετητής αντικαθίσταται από αυτόματη.");

    public static Text NonlinearLink => new(
        "LINKPROP: a link's nonlinear behaviour. Its effective stiffness is used.",
        "LINKPROP: η μη γραμμική συμπεριφορά συνδέσμου. Χρησιμοποιείται η ενεργός δυσκαμψία του.");

    public static Text LoadOnOpening => new("AREALOAD: a load on an opening.", "AREALOAD: φορτίο σε άνοιγμα.");

    public static Text LoadOffMember =>
        new("LINELOAD: a load beyond the ends of its member.", "LINELOAD: φορτίο πέρα από τα άκρα του μέλους του.");

    public static Text SpectrumWithoutPoints => new(
        "FUNCTION: a spectrum given by a code's parameters or in another file, with no ordinates.",
        "FUNCTION: φάσμα που δίνεται με παραμέτρους κανονισμού ή σε άλλο αρχείο, χωρίς τεταγμένες.");

    public static Text NoSpectrum => new("LOADCASE: an excitation that names no spectrum.", "LOADCASE: διέγερση που δεν ορίζει φάσμα.");

    public static Text NoSection(string keyword) => new($"{keyword}: a member with no section.", $"{keyword}: μέλος χωρίς διατομή.");

    public static Text NoMaterial(string keyword) => new($"{keyword}: a section with no material.", $"{keyword}: διατομή χωρίς υλικό.");

    public static Text AutomaticLoad(string keyword) => new(
        $"{keyword}: forces that the program works out and applies by itself.",
        $"{keyword}: δυνάμεις που υπολογίζει και επιβάλλει το ίδιο το πρόγραμμα.");

    public static Text UnknownRecord(string keyword) =>
        new($"{Words.Shown(keyword)}: this record is not understood.", $"{Words.Shown(keyword)}: η εγγραφή δεν αναγνωρίζεται.");

    public static Text UnknownKey(string keyword, string key) => new(
        $"{keyword}: the key {Words.Shown(key)} is not taken into account.",
        $"{keyword}: το κλειδί {Words.Shown(key)} δεν λαμβάνεται υπόψη.");

    public static Text GivenAgain(string keyword, string key) => new(
        $"{keyword}: {key} is given again on a later line, whose value is used.",
        $"{keyword}: το {key} δίνεται ξανά σε επόμενη γραμμή, της οποίας η τιμή χρησιμοποιείται.");

    /// <summary>Notes a key whose value is none of those that are understood.</summary>
    public static void OmitValue(this Entry entry, string key, Token value, Bearing bearing)
    {
        var (keyword, shown) = (value.Statement.Keyword, Words.Shown(value.Text));
        var what = new Text(
            $"{keyword}: {key} '{shown}' is not taken into account.",
            $"{keyword}: το {key} «{shown}» δεν λαμβάνεται υπόψη.");
        entry.Omit(what, bearing, value.Source);
    }
}
