namespace CodeCheck.Web;

/// <summary>A request for a page of one submission of a project, with its audit.</summary>
internal sealed class ProjectVisit
{
    private readonly LoadedAudit audit;

    public ProjectVisit(Visit visit)
        : this(visit, visit.Workbench.Workspace.Find(visit.Route("project")), visit.Number("number"))
    {
    }

    private ProjectVisit(Visit visit, Project project, int? number)
    {
        (Visit, Project) = (visit, project);
        Submission = project.Submissions.FirstOrDefault(one => one.Number == number) ?? throw Refusal.NotFound();
        try
        {
            audit = visit.Workbench.Audits.Of(SubmissionPath);
        }
        catch (InputException error)
        {
            throw new UnreadableSubmission(SubmissionPath, error);
        }

        Review = audit.With(project.ReviewPath);
    }

    public Visit Visit { get; }

    public Project Project { get; }

    public Received Submission { get; }

    public Review Review { get; }

    public FindingIndex Index => audit.Index;

    public IReadOnlyList<Finding> Findings => Review.Result.Findings;

    public Phrases Phrases => Review.Phrases;

    public string SubmissionPath => Project.PathOf(Submission);

    public string Name => Review.Result.Submission.ProjectName ?? Project.Name;

    public string Address => Addresses.Of(Project, Submission.Number);

    /// <summary>The submission to compare with: the one that the query names, or else the one before. Null for the first.</summary>
    public ProjectVisit? Earlier() =>
        (Visit.Number("with") ?? Project.Submissions.TakeWhile(one => one != Submission).LastOrDefault()?.Number) is { } number
            ? new(Visit, Project, number)
            : null;

    public AuditDiff ChangesSince(ProjectVisit earlier) =>
        Review.ComparedWith(earlier.Review, () => Differences.Between(earlier.Snapshot(), Snapshot(), Visit.Workbench.Auditor.Library.Schema));

    /// <summary>A finding is named by its rule, subject and case, so that its address outlives a change to the submission.</summary>
    public string AddressOf(int place, params (string, object?)[] query)
    {
        var finding = Findings[place];
        var repeat = Index.PlacesOf(finding.Key).IndexOf(place);
        return Addresses.With(Address + "/finding", [("rule", finding.Rule.Id), ("subject", finding.Subject), ("case", finding.Case), ("n", repeat > 0 ? repeat : null), .. query]);
    }

    /// <summary>The place of the finding that the query names.</summary>
    public int Place() => Index.PlacesOf((Visit.Query("rule") ?? "", Visit.Query("subject"), Visit.Query("case"))).Skip(Visit.Number("n") ?? 0).ToList() is [var place, ..]
        ? place
        : throw Refusal.NotFound("refused.no_finding");

    public HtmlFragments Fragments(Func<DerivedValue, string>? addressOf = null) => new(new ReportOptions { Languages = [Visit.Language] }, addressOf ?? (_ => Address));

    public Page Page(string tab, Text title, View content) => new(Text.Join(" – ", [title, Text.Same(Name)]), content) { Heading = Heading(tab) };

    private Snapshot Snapshot() => CodeCheck.Snapshot.Of(Review.Result, Submission.File);

    private View Heading(string tab) => new("project", new
    {
        Name,
        Facts = Text.Join(" · ", new[]
        {
            PageWording.Of("project.submission", Submission.Number, Submission.Date),
            Review.Result.Submission.Revision is { } revision ? Phrases.Wording.Format("diff.revision", Text.Same(revision)) : null,
        }.OfType<Text>().Concat(Review.Result.Packs.Select(pack => pack.Title))),
        Tone = Phrases.ToneOf(Review.Verdict).Key(),
        Mark = Inline.Badge.MarkOf(Phrases.ToneOf(Review.Verdict)),
        Verdict = Phrases.Wording.Of(Review.Verdict),
        Tabs = ((string[])["findings", "questions", "changes", "documents"]).Select(name => new
        {
            Name = name,
            Label = PageWording.Of("tab." + name),
            Address = name == "findings" ? Address : $"{Address}/{name}",
            IsCurrent = name == tab,
            Count = name == "questions" && Review.OpenQuestions > 0 ? Review.OpenQuestions : (int?)null,
        }),
        Latest = Submission == Project.Latest ? null : Addresses.Of(Project),
        Faults = FaultNotice.Of(Project),
        Project.ReviewPath,
        ReviewProblems = Review.Problems.Select(problem => problem.Describe(Visit.Language)),
    });
}

/// <summary>A project's submission that no longer reads: it was edited where it lies, or has gone.</summary>
internal sealed class UnreadableSubmission(string path, InputException cause) : Exception(cause.Message, cause)
{
    public string Path { get; } = path;

    public IReadOnlyList<Problem> Problems => cause.Problems;
}
