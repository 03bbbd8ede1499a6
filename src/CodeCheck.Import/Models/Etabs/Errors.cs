using CodeCheck.Model;

namespace CodeCheck.Import.Etabs;

/// <summary>The ways in which a file is broken.</summary>
internal static class Errors
{
    public static InputException CutOff(SourceLocation end) => new(end, new(
        "The model file is cut off: it does not reach its END line. Export it again.",
        "Το αρχείο του προσομοιώματος είναι κομμένο: δεν φτάνει στη γραμμή END. Εξαγάγετέ το ξανά."));

    public static InputException NoRecord(SourceLocation end, string keyword) => new(end, new(
        $"The model file has no {keyword} record.", $"Το αρχείο του προσομοιώματος δεν έχει εγγραφή {keyword}."));

    public static InputException OpenQuote(SourceLocation where) =>
        new(where, new("A quote is not closed.", "Τα εισαγωγικά δεν κλείνουν."));

    public static InputException EndsEarly(Statement statement) => new(statement.Source, new(
        $"The {statement.Keyword} record ends too soon: a value must follow '{Words.Shown(statement.Words[^1])}'.",
        $"Η εγγραφή {statement.Keyword} τελειώνει πρόωρα: λείπει τιμή μετά το «{Words.Shown(statement.Words[^1])}»."));

    public static InputException Lacks(SourceLocation where, string keyword, string key) => new(where, new(
        $"The {keyword} record gives no {key}.", $"Η εγγραφή {keyword} δεν δίνει {key}."));

    public static InputException NotANumber(SourceLocation where, string text) => new(where, new(
        $"'{Words.Shown(text)}' is not a number that a model can hold.",
        $"Το «{Words.Shown(text)}» δεν είναι αποδεκτός αριθμός για προσομοίωμα."));

    public static InputException NotPositive(Token value) => About(value, "must be above zero.", "πρέπει να είναι θετικός αριθμός.");

    public static InputException Negative(Token value) =>
        About(value, "must not be negative.", "δεν επιτρέπεται να είναι αρνητικός αριθμός.");

    public static InputException NotPoisson(Token value) =>
        About(value, "is no Poisson's ratio, which is at most 0.5.", "δεν είναι λόγος Poisson, ο οποίος είναι το πολύ 0,5.");

    public static InputException NotWhole(Token value, int least, int most) =>
        About(value, $"must be a whole number from {least} to {most}.", $"πρέπει να είναι ακέραιος από {least} έως {most}.");

    public static InputException NotAChoice(Token value, string choices) =>
        About(value, $"is none of: {choices}.", $"δεν είναι κανένα από τα: {choices}.");

    public static InputException Undefined(Token name, string keyword) =>
        About(name, $"is not defined by any {keyword} record.", $"δεν ορίζεται σε καμία εγγραφή {keyword}.");

    public static InputException Unassigned(Token label, Token storey, string keyword) => About(label,
        $"has no {keyword} record at the storey '{Words.Shown(storey.Text)}'.",
        $"δεν έχει εγγραφή {keyword} στον όροφο «{Words.Shown(storey.Text)}».");

    public static InputException DefinedTwice(Token name) =>
        About(name, "is defined twice, in different ways.", "ορίζεται δύο φορές, με διαφορετικό τρόπο.");

    public static InputException BelowBase(Token label) => About(label, "reaches below the base.", "εκτείνεται κάτω από τη βάση.");

    public static InputException TooFar(Token label) =>
        About(label, "lies too far from the origin.", "βρίσκεται πολύ μακριά από την αρχή των αξόνων.");

    public static InputException NoLength(Token label) =>
        About(label, "has no length: its ends coincide.", "έχει μηδενικό μήκος: τα άκρα του συμπίπτουν.");

    public static InputException NoArea(Token label) => About(label, "has no area.", "έχει μηδενικό εμβαδόν.");

    public static InputException Cyclic(Token name) =>
        About(name, "is a combination that leads back to itself.", "είναι συνδυασμός που καταλήγει στον εαυτό του.");

    public static InputException BadSpectrum(SourceLocation where) => new(where, new(
        "A spectrum needs pairs of a period and an ordinate, with periods that rise from zero or above.",
        "Το φάσμα χρειάζεται ζεύγη περιόδου και τεταγμένης, με μη αρνητικές περιόδους σε αύξουσα σειρά."));

    private static InputException About(Token word, string english, string greek) => new(word.Source, new(
        $"{word.Statement.Keyword}: '{Words.Shown(word.Text)}' {english}",
        $"{word.Statement.Keyword}: το «{Words.Shown(word.Text)}» {greek}"));
}
