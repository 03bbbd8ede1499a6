using System.Globalization;
using System.Text.Json;

namespace CodeCheck.Tests;

/// <summary>
/// Every example and faulty case as format 1 stored it, with every question answered and every deviation accepted.
/// decided.tsv holds the figures that each answer was given on.
/// </summary>
public sealed class StoredReviewTests
{
    private static readonly string Folder = Repository.PathOf("tests/frozen/format-1-reviews");

    private static readonly Decided[] Answers = [.. File.ReadLines(Path.Combine(Folder, "decided.tsv")).Skip(1).Select(Decided.Read)];

    public static TheoryData<string> Projects => [.. Answers.Select(answer => answer.Project).Distinct()];

    [Theory]
    [MemberData(nameof(Projects))]
    public void StoredAnswer_UnlessItsFiguresChanged_StillApplies(string project)
    {
        var folder = Path.Combine(Folder, "workspace", project);

        var run = CommandLineRun.Check(Path.Combine(folder, "submission-1", "submission.yaml"), "--review", Path.Combine(folder, "review.yaml"));

        Expect.None(Answers.Where(answer => answer.Project == project)
            .Where(answer => !IsHonoured(answer, run.Finding(answer.Rule, answer.Subject, answer.Case)))
            .Select(answer => $"Lost: {answer}"));
    }

    private static bool IsHonoured(Decided answer, JsonElement finding)
    {
        var takesDecision = finding.Text("status") is "review" or "fail" or "warning";
        return finding.Has("decision") || (answer.DiffersFrom(finding) && (finding.Has("lapsed_decision") || !takesDecision));
    }

    private sealed record Decided(string Project, string Rule, string? Subject, string? Case, string Status, double? Utilisation)
    {
        public static Decided Read(string line)
        {
            var cells = Array.ConvertAll(line.Split('\t'), cell => cell.Length > 0 ? cell : null);
            var utilisation = cells[5] is { } figure ? double.Parse(figure, CultureInfo.InvariantCulture) : (double?)null;
            return new(cells[0]!, cells[1]!, cells[2], cells[3], cells[4]!, utilisation);
        }

        public bool DiffersFrom(JsonElement finding)
        {
            var now = finding.GetProperty("utilisation") is { ValueKind: JsonValueKind.Number } figure ? figure.GetDouble() : (double?)null;
            return finding.Text("status") != Status || now.HasValue != Utilisation.HasValue || Math.Abs((now - Utilisation) ?? 0) > 1e-6;
        }
    }
}
