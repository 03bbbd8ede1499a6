namespace CodeCheck.Reporting;

/// <summary>What was checked against what: editions, files with their digests, what is taken on trust, and the rules' sources.</summary>
internal sealed class BasisSection(AuditResult result, Phrases phrases, Sources sources)
{
    private readonly Wording wording = phrases.Wording;

    public static IEnumerable<(InputFile File, Text Role)> Files(AuditResult result, Wording wording) =>
    [
        .. result.Submission.Files.Select(file => (file, wording["files.submission"])),
        .. result.ReviewFile is { } review ? new[] { (review, wording["files.review"]) } : [],
        .. result.Packs.SelectMany(pack => pack.UserFiles).Distinct().Select(file => (file, wording["files.rules"])),
    ];

    public static Block.Table FileTable(AuditResult result, Phrases phrases) => new(
        "files",
        [phrases.Column("file", 23), phrases.Column("role", 17), phrases.Column("digest", 60)],
        Files(result, phrases.Wording).Select(entry => new TableRow([[Inline.Code(entry.File.Name)], entry.Role, [Inline.Code(entry.File.Sha256)]])));

    public IEnumerable<Block> Blocks()
    {
        yield return new Block.Prose(wording.Format("about.scope", Text.Same(ProductInfo.Version)));
        yield return new Block.Heading(2, null, wording["about.codes"]);
        yield return new Block.Table(
            "codes",
            [phrases.Column("pack", 16), phrases.Column("code", 44), phrases.Column("edition", 40)],
            result.Packs.Select(pack => new TableRow([[Inline.Code(pack.Id)], pack.Title, pack.Edition])));
        yield return new Block.Heading(2, null, wording["about.files"]);
        yield return FileTable(result, phrases);
        foreach (var block in TakenOnTrust())
        {
            yield return block;
        }

        yield return new Block.Heading(2, null, wording["about.statuses"]);
        yield return new Block.Table(
            "statuses",
            [phrases.Column("status", 24), phrases.Column("meaning", 76)],
            Phrases.AllStatuses.Select(status => new TableRow([[phrases.Badge(status)], wording["meaning." + status.Key()]])));
        yield return new Block.Prose(wording["about.utilisation"], ProseKind.Note);
        yield return new Block.Heading(2, null, wording["about.sources"]);
        var rules = sources.Remarkable.OrderByDescending(rule => rule.Basis == Basis.Unconfirmed).ToList();
        yield return new Block.Prose(wording[rules.Count > 0 ? "about.sources-note" : "about.sources-none"], ProseKind.Note);
        if (rules.Count > 0)
        {
            yield return new Block.Table(
                "sources",
                [phrases.Column("clause", 13), phrases.Column("rule", 31), phrases.Column("note", 56)],
                rules.Select(rule => new TableRow([phrases.Clause(rule), rule.Title, Passage.Join(" ", [Standing(rule), rule.Note])])));
        }
    }

    private IEnumerable<Block> TakenOnTrust() => result.TakenOnTrust.Value is { Count: > 0 } entries
        ? [
            new Block.Heading(2, null, wording["about.trust"]),
            new Block.Prose(wording["about.trust-note"], ProseKind.Note),
            new Block.Table(
                "trust",
                [phrases.Column("input", 48), phrases.Column("reason", 52)],
                entries.Select(entry => new TableRow([Passage.Join("\n", [.. entry.Fields.Select(input => (Passage)input.Label)]), entry.Reason]))),
        ]
        : [];

    private Passage Standing(RuleInfo rule) => rule.Basis == Basis.Text ? [] : [Inline.Strong(wording["basis." + rule.Basis.Key()]), rule.Note is null ? "" : ":"];
}
