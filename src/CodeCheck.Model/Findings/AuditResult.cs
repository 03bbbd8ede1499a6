namespace CodeCheck.Model;

/// <summary>Everything that a report is made from. Findings are in the code's order, then by subject and case.</summary>
internal sealed record AuditResult(Submission Submission, IReadOnlyList<PackInfo> Packs, IReadOnlyList<Finding> Findings)
{
    /// <summary>Derived values that a pack shows as information, whether or not a finding uses them.</summary>
    public Lazy<IReadOnlyList<DerivedValue>> Information { get; init; } = new(() => []);

    public Lazy<IReadOnlyList<Plot>> Plots { get; init; } = new(() => []);

    /// <summary>The results and claims of this submission that nothing could test.</summary>
    public Lazy<IReadOnlyList<TrustedInputs>> TakenOnTrust { get; init; } = new(() => []);

    /// <summary>The review file that the decisions came from.</summary>
    public InputFile? ReviewFile { get; init; }

    /// <summary>An accepted deviation is still a failure: the verdict says what the code says.</summary>
    public Verdict Verdict =>
        Findings.Any(finding => finding.Status == Status.Fail || finding.IsRejected) ? Verdict.NonCompliant
        : Findings.Count == 0 || Findings.Any(finding => finding.Status == Status.Incomplete || finding.IsOpenQuestion) ? Verdict.Undetermined
        : Verdict.Compliant;
}
