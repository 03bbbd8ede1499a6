using System.Globalization;
using System.Text;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck;

/// <summary>Edits a review file line by line, so that what the reviewer wrote, comments too, stays as it is.</summary>
internal sealed class ReviewText
{
    private readonly ReviewFile file;
    private readonly IReadOnlyList<Language> languages;
    private readonly List<string>[] lines;
    private readonly string indent;
    private readonly int end;
    private int added;

    public ReviewText(ReviewFile file, IReadOnlyList<Language> languages)
    {
        (this.file, this.languages) = (file, languages);
        lines = [.. file.Text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(line => new List<string> { line })];
        var later = file.Root.Entries.SkipWhile(entry => entry.Key.Text != "decisions").Select(entry => entry.Key.Where.Line).ToList();
        end = later is [_, var next, ..] ? next - 1 : lines.Length;
        indent = file.Entries is [var first, ..] ? new string(' ', lines[StartOf(first)][0].AsSpan().IndexOfAnyExcept(' ')) : "  ";
        if (later is [])
        {
            lines[^1].Add("decisions:");
        }
        else if (file.Entries is [])
        {
            lines[later[0] - 1][0] = lines[later[0] - 1][0].Replace("[]", "", StringComparison.Ordinal).TrimEnd();
        }
    }

    /// <summary>How long the file would be as it now stands.</summary>
    public long Bytes => lines.SelectMany(line => line).Sum(line => (long)Encoding.UTF8.GetByteCount(line) + NewLine.Length);

    private string NewLine => field ??= file.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";

    public static string Starter(IReadOnlyList<Language> languages) => string.Join('\n', [
        .. languages.SelectMany(language => new Text(
            """
            # The reviewer's decisions. Under 'answer' write accept or reject; accepting a deviation needs its reason under 'comment'.
            # Put a comment in quotes. Give your name and the date once under 'reviewer', or in each decision.
            # Leave 'inputs' as it is: it binds a decision to the data that it concerned, and the decision reopens if they change.
            """,
            """
            # Οι αποφάσεις του ελεγκτή. Στο «answer» γράψτε accept (αποδοχή) ή reject (απόρριψη)· η αποδοχή απόκλισης θέλει αιτιολογία στο «comment».
            # Βάλτε το σχόλιο σε εισαγωγικά. Δώστε όνομα και ημερομηνία μία φορά στο «reviewer» ή σε κάθε απόφαση.
            # Μην αλλάζετε το «inputs»: συνδέει την απόφαση με τα δεδομένα που αφορούσε, ώστε το θέμα να ανοίξει ξανά αν αλλάξουν.
            """)[language].Split('\n')),
        "format: 1", "reviewer:", "  name:", "  date:", "decisions:", ""]);

    public void Add(Finding finding, ReviewerDecision? decision = null)
    {
        var subject = string.Join(' ', new[] { finding.Subject, finding.Case }.OfType<string>());
        var notes = languages.SelectMany(language => new[]
        {
            $"{finding.Rule.Clause} {finding.Rule.Title[language]}{(subject.Length > 0 ? $" ({subject})" : "")}",
            (finding.Status == Status.Review ? finding.Rule.Question! : new Text("Not met. Is the deviation accepted?", "Δεν πληρούται. Γίνεται αποδεκτή η απόκλιση;"))[language],
        });
        lines[end - 1].AddRange(["", .. notes.Select(note => $"{indent}# {string.Concat(note.Select(letter => IsPrintable(letter) ? letter : ' '))}"), .. EntryLines(finding, decision)]);
        added++;
    }

    /// <summary>Writes an entry anew, for the finding's present inputs.</summary>
    public void Rewrite(ReviewEntry entry, Finding finding, ReviewerDecision? decision)
    {
        var next = file.Entries.SkipWhile(other => other != entry).Skip(1).Select(StartOf).FirstOrDefault(end);
        var own = lines[StartOf(entry)..next];
        var last = Array.FindLastIndex(own, line => line[0].TrimStart() is not ("" or ['#', ..]));
        foreach (var line in own.Take(last + 1).Where(line => !line[0].TrimStart().StartsWith('#')))
        {
            line.RemoveAt(0);
        }

        lines[StartOf(entry)].InsertRange(0, EntryLines(finding, decision));
    }

    /// <summary>Binds an entry to the finding's present inputs, and touches nothing else.</summary>
    public void Bind(ReviewEntry entry, Finding finding)
    {
        var written = entry.Node.Entries.FirstOrDefault(one => one.Key.Text == "inputs");
        var line = lines[(written?.Key ?? entry.Node.Entries[0].Key).Where.Line - 1];
        var (digest, brace) = (finding.Details.InputDigest(), line[0].IndexOf('{', StringComparison.Ordinal));
        if (written is not null)
        {
            line[0] = entry.Inputs is { } old ? line[0].Replace(old, digest, StringComparison.Ordinal) : line[0].Replace("inputs:", $"inputs: {digest}", StringComparison.Ordinal);
        }
        else if (line[0].TrimStart(' ', '-').StartsWith('{'))
        {
            line[0] = line[0].Insert(brace + 1, $"inputs: {digest}, ");
        }
        else
        {
            var column = line[0].AsSpan().IndexOfAnyExcept(' ', '-');
            line.Insert(1, new string(' ', column) + line[0][column..]);
            line[0] = $"{line[0][..column]}inputs: {digest}";
        }
    }

    /// <summary>The edited text, once it has been read back whole.</summary>
    public string Finish()
    {
        if (Bytes > Limits.ReviewBytes)
        {
            throw Limits.Unwritten(new(file.Name), Limits.ReviewBytes / Limits.Megabyte, Text.Same("MB"));
        }

        var text = string.Join(NewLine, lines.SelectMany(line => line)) + NewLine;
        ReviewFile? reread = null;
        new List<Problem>().Collect(() => reread = new ReviewFile(text, file.Name));
        return reread?.Entries.Count == file.Entries.Count + added ? text : throw new InputException(file.Root["decisions"]?.Where ?? file.Root.Where, new(
            "The file is left as it was: to be edited, each decision must start on its own line with '- '.",
            "Το αρχείο έμεινε ως είχε: για να συμπληρωθεί, κάθε απόφαση πρέπει να αρχίζει σε δική της γραμμή με «- »."));
    }

    private static bool IsPrintable(char letter) => !char.IsControl(letter) && letter is not ('\u2028' or '\u2029' or '\uFEFF' or '\uFFFE' or '\uFFFF');

    private static string Scalar(string? text) =>
        text is null ? ""
        : text is not ("null" or ['-', ..]) && text.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '-' or '_') ? " " + text
        : $" \"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : letter == '\n' ? "\\n" : IsPrintable(letter) ? $"{letter}" : $"\\u{(int)letter:X4}"))}\"";

    // The line of the entry's dash, which may stand alone above its first key.
    private int StartOf(ReviewEntry entry) => entry.Node.Where.Line - 1 is > 0 and var first && lines[first - 1] is [var above, ..] && above.Trim() == "-" ? first - 1 : entry.Node.Where.Line - 1;

    private IEnumerable<string> EntryLines(Finding finding, ReviewerDecision? decision)
    {
        (string Key, string? Value, bool IsAlwaysShown)[] values =
        [
            ("rule", finding.Rule.Id, true), ("subject", finding.Subject, false), ("case", finding.Case, false), ("inputs", finding.Details.InputDigest(), true),
            ("answer", decision is null ? null : decision.Accepted ? "accept" : "reject", true), ("comment", decision?.Comment, true),
            ("name", decision?.Name, false), ("date", decision?.Date.ToString("O", CultureInfo.InvariantCulture), false),
        ];
        return values.Where(value => value.IsAlwaysShown || value.Value is not null).Select((value, i) => $"{indent}{(i == 0 ? "- " : "  ")}{value.Key}:{Scalar(value.Value)}");
    }
}
