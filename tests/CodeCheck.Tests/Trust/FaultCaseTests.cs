using System.Collections.Concurrent;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>Wrong designs that must not get through, and sound ones that must raise no alarm.</summary>
public sealed class FaultCaseTests : IDisposable
{
    private static readonly ConcurrentDictionary<string, HashSet<Outcome>> Unedited = [];

    private readonly ScratchFolder scratch = new();

    public static TheoryData<string, string> Cases
    {
        get
        {
            TheoryData<string, string> cases = [];
            FaultCase.All.ToList().ForEach(fault => cases.Add(Path.GetFileName(Path.GetDirectoryName(fault.Base)!), fault.Name));
            return cases;
        }
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Cases))]
    public void ReleasedExample_Edited_IsJudgedRightly(string example, string name)
    {
        var fault = FaultCase.All.Single(one => one.Name == name);

        var edited = Outcomes(fault.Build(scratch));

        if (fault.Pinned is { Count: > 0 } pinned)
        {
            bool Fits(string key, string? value) => !pinned.TryGetValue(key, out var wanted) || wanted == value;
            var named = edited.Where(found => Fits("rule", found.Rule) && Fits("subject", found.Subject) && Fits("case", found.Case));
            Assert.Contains(pinned["status"], named.Select(found => found.Status).ToList());
            return;
        }

        var fresh = edited.Except(Unedited.GetOrAdd(example, _ => Outcomes(Path.Combine(fault.Base, "submission.yaml"))));
        Assert.True(
            fresh.Any(found => fault.Objection.Contains(found.Status) && !fault.Besides.Contains(found.Rule)),
            $"Nothing new is {string.Join(" or ", fault.Objection)}. {fault.Why}");
    }

    private static HashSet<Outcome> Outcomes(string path) =>
        [.. Submissions.Auditor.Audit(SubmissionReader.Read(path, Submissions.Auditor.Library.Schema)).Findings
            .Select(finding => new Outcome(finding.Rule.Id, finding.Subject, finding.Case, finding.Status.Key()))];

    private sealed record Outcome(string Rule, string? Subject, string? Case, string Status);
}
