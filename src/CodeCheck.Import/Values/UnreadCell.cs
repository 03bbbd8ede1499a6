using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Texts that stand for a cell which stores something else than its sheet shows. It is refused if it is used.</summary>
internal static class UnreadCell
{
    public const string Uncalculated = "=(not calculated)";
    public const string UnderMerge = "=(under merged cells)";
    public const string Disguised = "=(shown as something else)";

    /// <summary>Null for any other text.</summary>
    public static Text? Why(ReadOnlySpan<char> text) => text switch
    {
        Uncalculated => new(
            "This cell's formula was not calculated. Open the workbook in a spreadsheet program, recalculate it and save it.",
            "Ο τύπος του κελιού δεν έχει υπολογιστεί. Ανοίξτε το βιβλίο εργασίας σε πρόγραμμα λογιστικών φύλλων, επανυπολογίστε το και αποθηκεύστε το."),
        UnderMerge => new(
            "This cell is merged with another, and hides a value that differs from the one shown. Unmerge the cells and fill in each.",
            "Το κελί είναι συγχωνευμένο με άλλο και κρύβει τιμή διαφορετική από αυτήν που φαίνεται. Καταργήστε τη συγχώνευση και συμπληρώστε κάθε κελί."),
        Disguised => new(
            "This cell's format hides its number, or shows it in thousands or as a date. Give it a plain number format.",
            "Η μορφή του κελιού κρύβει τον αριθμό του ή τον δείχνει σε χιλιάδες ή ως ημερομηνία. Δώστε του απλή μορφή αριθμού."),
        _ => null,
    };

    /// <summary>Null unless the text is a date. Its stored number is not used, for a spreadsheet turns a typed 3.5 into one.</summary>
    public static Text? WhyNoNumber(ReadOnlySpan<char> text) =>
        text.Length >= 10 && DateOnly.TryParseExact(text[..10], "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _)
            ? new(
                $"'{Words.Shown(text)}' is not a number: the cell has a date or time format. Give it a number format, and type the value again.",
                $"Το «{Words.Shown(text)}» δεν είναι αριθμός: το κελί έχει μορφή ημερομηνίας ή ώρας. "
                + "Δώστε του μορφή αριθμού και πληκτρολογήστε ξανά την τιμή.")
            : Why(text);
}
