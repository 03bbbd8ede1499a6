using System.Globalization;
using System.Text;
using CodeCheck.Model;

namespace CodeCheck.Cli;

/// <summary>The program's two output streams, in UTF-8. Lines go through <see cref="Say(string)"/>, so that a submission's text cannot steer the terminal.</summary>
internal sealed class Terminal
{
    private readonly Outlet output;
    private readonly Outlet error;
    private bool hasToldOfLoss;

    /// <summary>A stream that is closed is null.</summary>
    public Terminal(Stream? output, Stream? error)
    {
        (this.output, this.error) = (new(output), new(error));
        Output = new StreamWriter(this.output, new UTF8Encoding(false));
        Error = new StreamWriter(this.error, new UTF8Encoding(false)) { AutoFlush = true };
    }

    /// <summary>For JSON, which does its own escaping.</summary>
    public Stream Bytes => output;

    public TextWriter Output { get; }

    public TextWriter Error { get; }

    /// <summary>A stream was closed or full. A reader that has had enough, such as <c>head</c>, does not count.</summary>
    public bool HasLostOutput => (output.Failure ?? error.Failure) is not null;

    /// <summary>The error stream is a terminal, on which a line can be drawn again.</summary>
    public bool IsWatched { get; init; }

    /// <summary>Of messages and summaries.</summary>
    public Language Language { get; set; }

    /// <summary>Control and direction-changing characters become a visible mark.</summary>
    public static string Harmless(string text) => string.Concat(text.Select(letter =>
        letter is '\n' or '\r' or '\t' ? ' '
        : char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator ? '\uFFFD'
        : letter));

    public void Say(string line = "") => Output.WriteLine(Harmless(line));

    public void Say(Text line) => Say(line[Language]);

    public void Warn(string line) => Error.WriteLine(Harmless(line));

    /// <summary>Rows with their columns lined up.</summary>
    public void SayTable(IEnumerable<IReadOnlyList<string>> rows, string indent = "  ")
    {
        var all = rows.ToList();
        var widths = Enumerable.Range(0, all.Count == 0 ? 0 : all[0].Count).Select(column => Math.Min(48, all.Max(row => row[column].Length))).ToList();
        all.ForEach(row => Say((indent + string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])))).TrimEnd()));
    }

    /// <summary>A heading with a count, and the first items; nothing if there are none.</summary>
    public void SaySection<T>(Text heading, IReadOnlyList<T> items, int most, Func<T, string[]> row)
    {
        if (items.Count == 0)
        {
            return;
        }

        Say();
        Say($"{heading[Language]} ({items.Count}):");
        SayTable(items.Take(most).Select(row));
        if (items.Count - most is > 0 and var more)
        {
            Say(new Text($"  … and {more} more in the report.", $"  … και {more} ακόμη στην έκθεση."));
        }
    }

    public string Words(string english, string greek) => Language == Language.Greek ? greek : english;

    public void Flush()
    {
        Output.Flush();
        if (output.Failure is { } cause && !hasToldOfLoss)
        {
            hasToldOfLoss = true;
            Warn("codecheck: " + Words($"The output cannot be written: {cause}", $"Δεν είναι δυνατή η εγγραφή της εξόδου: {cause}"));
        }
    }
}
