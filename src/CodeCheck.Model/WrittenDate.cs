using System.Globalization;

namespace CodeCheck.Model;

/// <summary>A date as it may be typed in any of the reviewer's files. Unless the year leads, the day does.</summary>
internal static class WrittenDate
{
    private static readonly string[] Forms = ["yyyy-MM-dd", "d/M/yyyy", "d.M.yyyy", "d-M-yyyy"];

    public static DateOnly? Read(string text) =>
        DateOnly.TryParseExact(text, Forms, CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out var date) ? date : null;

    public static Text Refusal(string shown) => new(
        $"'{shown}' is not a date. Write the date as 2026-03-31 or 31/3/2026.",
        $"Το «{shown}» δεν είναι ημερομηνία. Γράψτε την ημερομηνία ως 2026-03-31 ή 31/3/2026.");
}
