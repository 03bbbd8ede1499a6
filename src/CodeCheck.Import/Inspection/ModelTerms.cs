using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The words for the kinds of things in a model. JSON holds the keys, so they never change.</summary>
internal static class ModelTerms
{
    public static Term MassSource => Term("mass-source", "the mass source", "η πηγή μάζας");

    public static Term SelfWeight => Term("self-weight", "which pattern holds the self-weight", "ποια φόρτιση περιέχει το ίδιο βάρος");

    public static Term Cases => Term("cases", "the definitions of the cases", "οι ορισμοί των περιπτώσεων");

    public static Term Of(MaterialKind kind) => kind switch
    {
        MaterialKind.Concrete => Term("concrete", "concrete", "σκυρόδεμα"),
        MaterialKind.Rebar => Term("rebar", "reinforcing steel", "χάλυβας οπλισμού"),
        MaterialKind.Steel => Term("steel", "structural steel", "δομικός χάλυβας"),
        MaterialKind.Masonry => Term("masonry", "masonry", "τοιχοποιία"),
        _ => Term("other", "other", "άλλο"),
    };

    public static Term Of(SectionShape shape) => shape switch
    {
        SectionShape.General => Term("general", "by its properties", "με τα αδρανειακά της στοιχεία"),
        SectionShape.Rectangle => Term("rectangle", "rectangle", "ορθογωνική"),
        SectionShape.Circle => Term("circle", "circle", "κυκλική"),
        SectionShape.Pipe => Term("pipe", "pipe", "κοίλη κυκλική"),
        SectionShape.Box => Term("box", "box", "κιβωτιοειδής"),
        SectionShape.I => Term("i", "I", "διπλό ταυ"),
        SectionShape.Tee => Term("tee", "T", "ταυ"),
        SectionShape.Angle => Term("angle", "L", "γωνιακή"),
        SectionShape.Channel => Term("channel", "channel", "μορφής Π"),
        SectionShape.Tapered => Term("tapered", "tapered", "μεταβλητή"),
        _ => Term("unknown", "not modelled", "δεν προσομοιώνεται"),
    };

    public static Term Of(ShellAction action) => action switch
    {
        ShellAction.Membrane => Term("membrane", "membrane", "μεμβράνη"),
        ShellAction.ThinShell => Term("thin-shell", "thin shell", "λεπτό κέλυφος"),
        ShellAction.ThickShell => Term("thick-shell", "thick shell", "παχύ κέλυφος"),
        ShellAction.ThinPlate => Term("thin-plate", "thin plate", "λεπτή πλάκα"),
        _ => Term("thick-plate", "thick plate", "παχιά πλάκα"),
    };

    public static Term Of(LoadKind kind) => kind switch
    {
        LoadKind.Permanent => Term("permanent", "permanent", "μόνιμη"),
        LoadKind.Imposed => Term("imposed", "imposed", "επιβαλλόμενη"),
        LoadKind.Snow => Term("snow", "snow", "χιόνι"),
        LoadKind.Seismic => Term("seismic", "seismic", "σεισμική"),
        LoadKind.Transient => Term("transient", "transient", "παροδική"),
        _ => Term("unknown", "kind not stated", "δεν δηλώνεται το είδος"),
    };

    public static Term Of(LoadCase loadCase) => loadCase switch
    {
        StaticCase => Term("static", "static", "στατικές"),
        ModalCase => Term("modal", "modal", "ιδιομορφικές"),
        SpectrumCase => Term("spectrum", "response spectrum", "φασματικές"),
        _ => Term("other", "other", "άλλες"),
    };

    public static Term Of(CombinationKind kind) => kind switch
    {
        CombinationKind.Add => Term("add", "sums", "αθροίσματα"),
        CombinationKind.Envelope => Term("envelope", "envelopes", "περιβάλλουσες"),
        CombinationKind.Absolute => Term("absolute", "absolute sums", "αθροίσματα απόλυτων τιμών"),
        CombinationKind.Srss => Term("srss", "SRSS", "SRSS"),
        _ => Term("range", "ranges", "εύρη τιμών"),
    };

    public static Term Of(Bearing bearing) => bearing switch
    {
        Bearing.Stiffness => Term("stiffness", "stiffness", "δυσκαμψία"),
        Bearing.Mass => Term("mass", "mass", "μάζα"),
        _ => Term("load", "load", "φορτίο"),
    };

    public static Term Of(Unstated part) => part switch
    {
        Unstated.LocalAxes => Term("local-axes", "local axes", "οι τοπικοί άξονες"),
        Unstated.Releases => Term("releases", "releases", "οι ελευθερώσεις άκρων"),
        Unstated.EndOffsets => Term("end-offsets", "end offsets", "τα μήκη μέσα στους κόμβους"),
        Unstated.InsertionPoints => Term("insertion-points", "insertion points", "τα σημεία εισαγωγής"),
        Unstated.MemberModifiers => Term("member-modifiers", "the members' modifiers", "οι συντελεστές τροποποίησης των μελών"),
        Unstated.Diaphragms => Term("diaphragms", "diaphragms", "τα διαφράγματα"),
        Unstated.Loads => Term("loads", "loads", "τα φορτία"),
        Unstated.Supports => Term("supports", "supports", "οι στηρίξεις"),
        _ => throw new ArgumentOutOfRangeException(nameof(part)),
    };

    private static Term Term(string key, string english, string greek) => new(key, new Text(english, greek));
}
