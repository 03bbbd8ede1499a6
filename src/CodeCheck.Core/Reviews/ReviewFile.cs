using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck;

/// <summary>The reviewer's answers and accepted deviations, as read from their file.</summary>
internal sealed class ReviewFile
{
    private readonly ILookup<(string Rule, string? Subject, string? Case), ReviewEntry> byKey;
    private readonly InputFile? source;

    public ReviewFile(string text, string name, InputFile? source = null)
    {
        var problems = new List<Problem>();
        var tree = YamlTree.Read(text, name, problems);
        problems.ThrowIfAny();
        (Text, Name, this.source, Root) = (text, name, source, ReviewEntry.Mapping(tree!, "format", "reviewer", "decisions"));
        if (ReviewEntry.Word(Root, "format") != "1")
        {
            throw new InputException(Root["format"]?.Where ?? Root.Where, new(
                "This version reads review files with 'format: 1'.", "Η έκδοση αυτή διαβάζει αρχεία ελεγκτή με «format: 1»."));
        }

        var reviewer = Root["reviewer"] is null or ScalarNode { IsNull: true } ? null : ReviewEntry.Mapping(Root["reviewer"]!, "name", "date");
        foreach (var node in Keys.Items(Root["decisions"]).Where(node => node is not ScalarNode { IsNull: true }))
        {
            problems.Collect(() => Entries.Add(ReviewEntry.Read(node, reviewer)));
        }

        problems.AddRange(Entries.Where(entry => entry.Decision is not null).GroupBy(entry => (entry.Key, entry.Inputs)).SelectMany(same => same.Skip(1).Select(again =>
            new Problem(again.Node.Where, new(
                $"This is already answered on line {same.First().Node.Where.Line}. Keep one answer.",
                $"Υπάρχει ήδη απάντηση στη γραμμή {same.First().Node.Where.Line}. Κρατήστε μία.")))));
        problems.ThrowIfAny();
        byKey = Entries.ToLookup(entry => entry.Key);
    }

    public string Text { get; }

    public string Name { get; }

    public MapNode Root { get; }

    public List<ReviewEntry> Entries { get; } = [];

    public static ReviewFile Read(string path) => SourceFile.Guard(new(path), () =>
    {
        var file = SourceFile.At(path, Path.GetFileName(path), new(path), mostBytes: Limits.ReviewBytes);
        return new ReviewFile(TextFile.ReadAll(file), file.Name, file.Describe());
    });

    /// <summary>Null if there is no such file yet, or it is empty.</summary>
    public static ReviewFile? ReadIfBegun(string path) => SourceFile.Guard(new(path), () =>
        Directory.Exists(path) || new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 } ? Read(path) : null);

    public static bool TakesDecision(Finding finding) => finding.Status is Status.Review or Status.Fail or Status.Warning;

    public IEnumerable<ReviewEntry> EntriesFor(Finding finding) => byKey[finding.Key];

    /// <summary>The entry that is bound to the finding's present inputs; an answered one before a blank one.</summary>
    public ReviewEntry? CurrentEntry(Finding finding) => byKey.Contains(finding.Key) && finding.Details.InputDigest() is var digest
        ? EntriesFor(finding).Where(entry => entry.Inputs == digest).OrderBy(entry => entry.Decision is null).FirstOrDefault()
        : null;

    public AuditResult ApplyTo(AuditResult result)
    {
        List<Problem> problems = [.. Entries.Where(entry => entry is { Decision: not null, Inputs: null }).Select(entry => new Problem(entry.Node.Where, new(
            "This answer is bound to no inputs. 'codecheck review init' binds it to the present ones.",
            "Η απάντηση δεν συνδέεται με δεδομένα. Η εντολή «codecheck review init» τη συνδέει με τα τωρινά.")))];
        List<Finding> findings = [.. result.Findings.Select(finding =>
            TakesDecision(finding) && EntriesFor(finding).Any(entry => entry.Decision is not null) ? Decided(finding, problems) : finding)];
        problems.ThrowIfAny();
        return result with { Findings = findings, ReviewFile = source };
    }

    private Finding Decided(Finding finding, List<Problem> problems)
    {
        if (CurrentEntry(finding) is not { Decision: { } decision } entry)
        {
            return finding with { LapsedDecision = EntriesFor(finding).Last(earlier => earlier.Decision is not null).Decision };
        }

        if (finding.Status != Status.Review && decision is { Accepted: true, Comment: null })
        {
            problems.Add(new(entry.Node.Where, new(
                "A deviation is accepted only with its reason, under 'comment'.", "Μια απόκλιση γίνεται αποδεκτή μόνο με αιτιολογία, στο «comment».")));
        }

        return finding.Status == Status.Review || decision.Accepted ? finding with { Decision = decision } : finding;
    }
}
