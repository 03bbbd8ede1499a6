using System.Text.RegularExpressions;

namespace CodeCheck.Tests;

public sealed class ExampleReportTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Cycles_OfATest_AreOneTableAndElsewhereACount()
    {
        var report = Report("examples/isolated-bridge");

        // Five steps of displacement, with three cycles at each.
        Assert.Contains("15 rows", report, StringComparison.Ordinal);
        Assert.Contains("<table class=\"rows\"", report, StringComparison.Ordinal);
    }

    [Fact]
    public void Clause_OfALibraryPack_IsCitedByItsDocument()
    {
        var report = Report("examples/pushover-assessment");

        Assert.Contains("EN 1998-1 3.2.2.2(2)", report, StringComparison.Ordinal);
        Assert.DoesNotContain("en1998-action 3", report, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("examples/isolated-bridge")]
    [InlineData("tests/cases/isolated-bridge")]
    public void Report_OfASubmissionInUsUnits_HasNoMetricOnesInItsPlotsOrRequests(string folder)
    {
        var report = Report(folder);

        Assert.Contains("[kip]", report, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\[(kN|mm\]|m\]|MPa)", report);
    }

    // The office has 120 columns, and each storey's check of its two components takes the mean over 24 of them.
    [Fact]
    public void Sum_OverManyMembers_HasTheWorkingOfTwoTerms()
    {
        var report = Report("examples/office-building");

        var start = report.LastIndexOf("en1998.column-joint-moments", StringComparison.Ordinal);
        var working = report[start..report.IndexOf("en1998.", start + 1, StringComparison.Ordinal)];

        Assert.Equal(5 * 2, Regex.Count(working, @"id=""v\d+"""));
    }

    private string Report(string folder)
    {
        var path = scratch.PathOf("report.html");
        Submissions.Auditor.Check(Submissions.PathOf(folder)).Save(path, ReportLanguage.English);
        return File.ReadAllText(path);
    }
}
