using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What to write in place of a value of the wrong shape. The advice for YAML is of no use in a workbook.</summary>
internal static class WrongShape
{
    public static Text OfGroup(Node node, FactType type)
    {
        var names = type.Fields.Where(field => field.IsWritten).Take(3).Select(field => field.Name).ToList();
        var (keys, endings) = (string.Join(", ", names.Select(name => name + ": …")), string.Join(", ", names.Select(name => "." + name)));
        return IsCell(node)
            ? new(
                $"This key names a group of values. Give each a row of its own, and end its key with one such as {endings}.",
                $"Το κλειδί αυτό δηλώνει ομάδα τιμών. Δώστε καθεμία σε δική της γραμμή, με κλειδί που τελειώνει π.χ. σε {endings}.")
            : new($"Expected keys and values, as in {{{keys}}}.", $"Αναμένονται κλειδιά με τιμές, π.χ. {{{keys}}}.");
    }

    public static Text OfList(Node node) => IsCell(node)
        ? new(
            "This is a list. Use its own sheet, or write a file's name here.",
            "Πρόκειται για κατάλογο. Συμπληρώστε το δικό του φύλλο ή γράψτε εδώ όνομα αρχείου.")
        : new(
            "Expected a list, with '- ' before each item, or {file: …}.",
            "Αναμένεται κατάλογος, με «- » πριν από κάθε στοιχείο, ή {file: …}.");

    public static Text OfRecord(Node node) => IsCell(node)
        ? new("Write the name of the record's file.", "Γράψτε το όνομα του αρχείου της καταγραφής.")
        : new("Expected {file: …}.", "Αναμένεται {file: …}.");

    public static Text OfKeyed(Node node, FactType item) => IsCell(node)
        ? new(
            $"Give this once for each '{item.Label.En}', with a dot and its id at the end of the key.",
            $"Δώστε το για κάθε «{item.Label.El}», με τελεία και τον κωδικό του στο τέλος του κλειδιού.")
        : new(
            $"Expected one value under the id of each '{item.Name}', as in {{ID: …}}.",
            $"Αναμένεται μία τιμή για τον κωδικό κάθε «{item.Name}», π.χ. {{ID: …}}.");

    public static Text OfKeyThatBelongsIn(Node key, string path) => IsCell(key)
        ? new($" It belongs in '{path}'.", $" Ανήκει στο «{path}».")
        : new($" Check its indentation: it belongs in '{path}'.", $" Ελέγξτε την εσοχή του: ανήκει στο «{path}».");

    private static bool IsCell(Node node) => node.Where.Sheet is not null;
}
