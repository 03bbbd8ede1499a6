using CodeCheck.Model;

namespace CodeCheck.Tests;

public sealed class ExampleProjectTests
{
    [Theory]
    [MemberData(nameof(Submissions.Examples), MemberType = typeof(Submissions))]
    public void Example_Audited_LeavesNothingIncompleteOrFailing(string folder)
    {
        var findings = Submissions.Auditor.Check(Submissions.PathOf(folder)).Findings;

        Assert.Contains(findings, finding => finding.Status == FindingStatus.Pass);
        Expect.None(findings.Where(finding => finding.Status is FindingStatus.Incomplete or FindingStatus.Fail).Select(finding => $"{finding} {string.Join(", ", finding.Missing)}"));
    }

    [Fact]
    public void Building_FromAnEtabsWorkbook_HasTheFindingsOfItsPlainTables()
    {
        // The workbook names a wall's storey W1/L1, and the tables W1-L1.
        static IEnumerable<string> Findings(string folder) =>
            Submissions.Auditor.Check(Submissions.PathOf(folder)).Findings.Select(finding => $"{finding} {finding.Utilisation:0.0000}".Replace('/', '-'));

        Assert.Equal(Findings("examples/office-building"), Findings(Submissions.OfficeWithWorkbook));
    }

    [Theory]
    [MemberData(nameof(Submissions.All), MemberType = typeof(Submissions))]
    public void Findings_OfAnySubmission_AccountForEveryCheckOnceForEachSubjectAndCase(string folder)
    {
        var result = Submissions.Auditor.Audit(Submissions.Read(folder));
        var checks = result.Packs.SelectMany(pack => Submissions.Auditor.Library.Whole(pack.Id).ChecksInOrder()).Select(check => check.Info.Id);

        Assert.Equal(checks, result.Findings.Select(finding => finding.Rule.Id).Distinct());
        Expect.None(result.Findings.CountBy(finding => finding.Key).Where(count => count.Value > 1));
        Expect.None(result.Findings.Where(finding => finding is { Status: Status.Incomplete, Missing.Count: 0, Reason: null }).Select(finding => finding.Key));
    }
}
