using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What is said of the rows of a table that are not plain values.</summary>
internal static class RowNotices
{
    public static readonly Text NextTable = new(
        "Another table starts here, and was not read with this one. 'table:' chooses a table by its title.",
        "Εδώ αρχίζει άλλος πίνακας, που δεν διαβάστηκε μαζί με αυτόν. Το «table:» επιλέγει πίνακα με τον τίτλο του.");

    public static readonly Text Stacked = new(
        "Another table starts here. Choose one by its title with 'table:', or by its rows with 'rows:'; 'codecheck inspect' lists them.",
        "Εδώ αρχίζει άλλος πίνακας. Επιλέξτε έναν με τον τίτλο του («table:») ή με τις γραμμές του («rows:»)· το «codecheck inspect» τους δείχνει.");

    public static readonly Text Resumed = new(
        "The heading is repeated here. The rows below it were read as part of the same table.",
        "Εδώ επαναλαμβάνεται η επικεφαλίδα. Οι επόμενες γραμμές διαβάστηκαν ως συνέχεια του ίδιου πίνακα.");

    public static readonly Text Unnamed = new(
        "These numbers stand in a column with no name, and were not read. Check that each name is above its own values.",
        "Οι αριθμοί αυτοί βρίσκονται σε στήλη χωρίς όνομα και δεν διαβάστηκαν. Ελέγξτε ότι κάθε όνομα είναι πάνω από τις τιμές του.");

    public static readonly Text SpacedThousands = new(
        "A space in this row seems to part thousands, as in 3 500. Give the columns' 'widths:', or part the cells with semicolons.",
        "Ένα κενό στη γραμμή φαίνεται να χωρίζει χιλιάδες, όπως στο 3 500. Δώστε τα πλάτη των στηλών («widths:») ή χωρίστε τα κελιά με «;».");

    public static Text Note(ReadOnlySpan<char> text) => new(
        $"This row was taken for a note, and left out: '{Words.Shown(text)}'.",
        $"Η γραμμή θεωρήθηκε σημείωση και παραλείφθηκε: «{Words.Shown(text)}».");

    public static Text FurtherNotes(int count) =>
        new($"Further rows left out as notes: {count}.", $"Επιπλέον γραμμές που παραλείφθηκαν ως σημειώσεις: {count}.");

    public static Text BlankLabel(string column) => new(
        $"'{Words.Shown(column)}' is blank in this row of results. Fill it in on every row; merged cells do not count.",
        $"Το «{Words.Shown(column)}» είναι κενό σε αυτή τη γραμμή αποτελεσμάτων. Συμπληρώστε το σε κάθε γραμμή, χωρίς συγχωνευμένα κελιά.");
}
