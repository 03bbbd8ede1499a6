using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>Lists the tables that no reader took, unless they hold results or are known to change no linear analysis.</summary>
internal static class UnreadTables
{
    private const string OfResults = "Output Case|Load Case/Combo|Case/Combo|Step Type|Mode";
    private const string OfItems = $"Joint|Frame|Area|Link|Cable|Tendon|Solid|Unique Name|Label|{Draft.PatternField}";

    // How titles begin. A definition is here because whatever uses it is listed.
    private const string Harmless =
        "Program Control|Project Information|Database|Metadata|Options|Preferences|Overwrites|Miscellaneous|Analysis|Named|Tables|"
        + "Table and Field|Grid|Group|Section Cut|Dimension|Reference|Developed Elevation|Tower|Story|Coordinate Systems|"
        + "Objects and Elements|Auto Combination|Material|Frame Section Propert|Frame Sections|Section Designer|Area Section Propert|"
        + "Shell Sections|Slab Property|Wall Property|Deck Property|Cable Section|Tendon Section|Tendon Layout|Tendon Propert|"
        + "Solid Property|Link Property Def|Link Properties|Frequency Dep|Foundation Property|Spring Property Definitions - Line|"
        + "Spring Property Definitions - Area|Panel Zone Propert|Constraint Definitions|Function|Time History Function|Joint Pattern|"
        + "Pier|Spandrel|Pushover|Bridge|Lane|Floating Lane|Vehicle|Auto Wave 3|Shell Uniform Load Sets|Case - Direct|"
        + "Case - Modal History|Case - Modal 2|Case - Modal 3|Case - Moving|Case - Multistep|Case - Static|Case - Buckling|"
        + "Case - Steady|Case - Power|Case - Hyperstatic|Load Case Definitions - Time|Load Case Definitions - Nonlinear|"
        + "Load Case Definitions - Buckling|Load Case Definitions - Hyperstatic|Load Cases - Time|Load Cases - Static - Nonlinear|"
        + "Load Cases - Buckling|Frame End Skew|Frame Output Station|Frame Assignments - Output|Frame Assignments - Frame Floor|"
        + "Frame Assignments - Column Splice|Frame Assignments - Moment Frame|Joint Assignments - Floor Meshing|"
        + "Area Assignments - Slab Rib|Joint Merge|Joint Punching|Strip|Slab Rebar|Assembled|Mass Summary|Centers of Mass|Tributary|"
        + "Modal|Response Spectrum Modal|Element|Base Reactions|Concrete|Steel|Composite|Shear Wall|Aluminum|Cold Formed|"
        + "Generalized Displacement|Diaphragm|Joint Coordinates Data";

    private static readonly string[] HarmlessStarts = [.. Harmless.Split('|').Select(ModelTable.Fold)];
    private static readonly string[] HarmlessWords =
        ["DESIGN", "OBJECTFLAGS", "RESPONSECOMPONENT", "HINGE", "SUMMARY", "CREEP", "CRACKING", "GAUGE", "BAYS", "CONNECTIVITYDATA"];

    public static void List(Draft draft)
    {
        foreach (var table in draft.Tables.All.Where(table => !table.IsTaken && Matters(table)))
        {
            var what = Lost.Table(table.Title);
            bool Says(params string[] words) => words.Any(table.Key.Contains);
            foreach (var row in table.Has(OfItems) ? draft.Tables.Rows(table) : table.Rows().Take(1))
            {
                if (Says("LOAD", "WIND", "WAVE", "SEISMIC", "CASE", "COMBINATION") && !Says("MASS"))
                {
                    draft.OmitLoad(what, row);
                    continue;
                }

                var bearsOn = Says("MASS") ? Bearing.Mass
                    : Says("SPRING", "RELEASE", "CONSTRAINT", "PANELZONE", "LIMITS", "AXES") ? Bearing.Stiffness
                    : Bearing.Stiffness | Bearing.Mass | Bearing.Load;
                draft.Omit(what, bearsOn, row.Source);
            }
        }
    }

    private static bool Matters(ModelTable table)
    {
        // CSiBridge puts these on the deck only when it analyses, so no other table has them.
        var isBridgeLoad = table.Key.StartsWith("BRIDGEOBJECT", StringComparison.Ordinal)
            && table.Key.EndsWith("LOADS", StringComparison.Ordinal);
        return isBridgeLoad || !(HarmlessStarts.Any(start => table.Key.StartsWith(start, StringComparison.Ordinal))
            || HarmlessWords.Any(table.Key.Contains) || table.Has(OfResults));
    }
}
