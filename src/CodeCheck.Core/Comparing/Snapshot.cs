using System.Text.Json;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck;

/// <summary>A finding as a comparison needs it. <paramref name="IsAccepted"/>: the reviewer accepted its answer or its deviation.</summary>
internal sealed record FindingState((string Rule, string? Subject, string? Case) Key, string Clause, Text Title, Status Status, double? Utilisation, bool IsAccepted)
{
    public bool IsInOrder => Status is Status.Pass or Status.NotApplicable || (Status == Status.Review && IsAccepted);
}

/// <summary>One audit, fresh or from its saved JSON. <paramref name="Inputs"/> is null if the JSON holds none.</summary>
internal sealed record Snapshot(DiffSide Side, IReadOnlyList<FindingState> Findings, IReadOnlyList<InputLine>? Inputs, IReadOnlyList<InputFile> Files)
{
    public UnitSystem UnitSystem { get; init; }

    public static Snapshot Of(AuditResult result, string name) => new(
        new(name, result.Submission.ProjectName, result.Submission.Revision, result.Verdict),
        [.. result.Findings.Select(finding => new FindingState(
            finding.Key, finding.Rule.Clause, finding.Rule.Title, finding.Status, finding.Utilisation, finding.Decision is { Accepted: true }))],
        [.. InputLines.Of(result.Submission)],
        result.Submission.Files)
    {
        UnitSystem = result.Submission.UnitSystem,
    };

    public static Snapshot Read(string path, RuleLibrary library)
    {
        var file = SourceFile.At(path, path, new(path), mostBytes: Limits.ResultBytes);
        try
        {
            using var json = JsonDocument.Parse(TextFile.ReadAll(file));
            return Read(json.RootElement, file, library);
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(new(path, (int)((error as JsonException)?.LineNumber + 1 ?? 0)), new(
                "This is not a result that 'codecheck check --format json' wrote.", "Το αρχείο δεν είναι αποτέλεσμα της εντολής «codecheck check --format json»."));
        }
    }

    private static Snapshot Read(JsonElement root, SourceFile file, RuleLibrary library)
    {
        if (root.GetProperty("format").GetInt32() > JsonOutput.Format)
        {
            throw new InputException(file.Whole, new("A later version of the program wrote this result.", "Το αποτέλεσμα προέρχεται από νεότερη έκδοση του προγράμματος."));
        }

        var titles = new Dictionary<string, Text>();
        Text Title(string rule) => titles[rule] = titles.GetValueOrDefault(rule) ?? library.Find(rule)?.Info.Title ?? Text.Same(rule);

        var project = Member(root, "project");
        var findings = root.GetProperty("findings").EnumerateArray().Select(finding => new FindingState(
            (Required(finding, "rule"), Word(finding, "subject"), Word(finding, "case")), Word(finding, "clause") ?? "", Title(Required(finding, "rule")),
            Parse<Status>(finding, "status"), Member(finding, "utilisation")?.GetDouble(), Word(Member(finding, "decision"), "answer") == "accept"));
        var inputs = Member(root, "inputs")?.EnumerateArray().Select(input => Member(input, "value") is { ValueKind: JsonValueKind.Number } number
            ? new InputLine(Required(input, "path"), Required(input, "field"), number.GetDouble(), null)
            : new InputLine(Required(input, "path"), Required(input, "field"), null, Required(input, "value")));
        return new(new(file.Name, Word(project, "name"), Word(project, "revision"), Parse<Verdict>(root, "verdict")), [.. findings], inputs?.ToList(), [file.Describe()]);
    }

    private static JsonElement? Member(JsonElement? holder, string name) =>
        holder is { } element && element.TryGetProperty(name, out var member) && member.ValueKind != JsonValueKind.Null ? member : null;

    private static string? Word(JsonElement? holder, string name) => Member(holder, name)?.GetString();

    private static string Required(JsonElement holder, string name) => Word(holder, name) ?? throw new FormatException();

    private static T Parse<T>(JsonElement holder, string name)
        where T : struct, Enum => EnumKeys.Parse<T>(Required(holder, name)) ?? throw new FormatException();
}
