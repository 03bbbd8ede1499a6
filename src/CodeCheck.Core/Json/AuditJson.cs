using System.Globalization;
using System.Text.Json;
using CodeCheck.Model;

namespace CodeCheck;

/// <summary>An audit as JSON, in SI base units.</summary>
internal static class AuditJson
{
    public static void Write(AuditResult result, Stream output) => JsonOutput.Write(output, json =>
    {
        var submission = result.Submission;
        json.WriteString("version", ProductInfo.Version);
        json.WriteString("verdict", result.Verdict.Key());
        json.WriteObject("project", () =>
        {
            json.WriteString("name", submission.ProjectName);
            json.WriteString("revision", submission.Revision);
        });
        json.WriteObjects("codes", result.Packs, pack =>
        {
            json.WriteString("id", pack.Id);
            json.WriteText("edition", pack.Edition);
            json.WriteObjects("user_files", pack.UserFiles, file => WriteFile(json, file));
        });
        json.WriteObjects("files", submission.Files, file => WriteFile(json, file));
        json.WriteObjects("notices", submission.Notices, notice =>
        {
            json.WriteString("source", notice.Where.ToString());
            json.WriteText("message", notice.Message);
        });
        json.WriteObject("counts", () =>
        {
            foreach (var status in Enum.GetValues<Status>())
            {
                json.WriteNumber(status.Key(), result.Findings.Count(finding => finding.Status == status));
            }
        });
        RemedyBatch.Solve(result.Findings);
        json.WriteObjects("findings", result.Findings, finding => WriteFinding(json, finding));
        json.WriteObjects("taken_on_trust", result.TakenOnTrust.Value, entry =>
        {
            json.WriteString("pack", entry.Pack);
            json.WriteStrings("fields", entry.Fields.Select(input => input.Name));
            json.WriteText("reason", entry.Reason);
        });
        json.WriteObjects("inputs", InputLines.Of(submission), line => WriteInput(json, line));
    });

    public static void WriteKey(Utf8JsonWriter json, string rule, string clause, string? subject, string? caseName)
    {
        json.WriteString("rule", rule);
        json.WriteString("clause", clause);
        json.WriteString("subject", subject);
        json.WriteString("case", caseName);
    }

    private static void WriteFile(Utf8JsonWriter json, InputFile file)
    {
        json.WriteString("name", file.Name);
        json.WriteString("sha256", file.Sha256);
    }

    private static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        WriteKey(json, finding.Rule.Id, finding.Rule.Clause, finding.Subject, finding.Case);
        json.WriteString("status", finding.Status.Key());
        json.WriteRounded("utilisation", finding.Utilisation);
        json.WriteStrings("missing", finding.Missing.Select(missing => missing.Path));
        json.WriteString("basis", finding.Rule.Basis.Key());
        json.WriteObjects("caveats", finding.Caveats, caveat => WriteKey(json, caveat.Rule.Id, caveat.Rule.Clause, caveat.Subject, caveat.Case));
        if (finding.Reason is { } reason)
        {
            json.WriteText("reason", reason);
        }

        if (finding.Status == Status.Review)
        {
            json.WriteText("question", finding.Rule.Question);
        }

        if (finding.Status is Status.Fail or Status.Warning)
        {
            json.WriteObjects("remedies", finding.Details.Remedies(), remedy =>
            {
                json.WriteString("input", remedy.Path);
                json.WriteRounded("value", remedy.Present.Si);
                json.WriteRounded(remedy.IsMaximum ? "at_most" : "at_least", remedy.Limit.Si);
            });
        }

        WriteDecision(json, "decision", finding.Decision);
        WriteDecision(json, "lapsed_decision", finding.LapsedDecision);
    }

    private static void WriteDecision(Utf8JsonWriter json, string name, ReviewerDecision? decision)
    {
        if (decision is not null)
        {
            json.WriteObject(name, () =>
            {
                json.WriteString("answer", decision.Accepted ? "accept" : "reject");
                json.WriteString("comment", decision.Comment);
                json.WriteString("name", decision.Name);
                json.WriteString("date", decision.Date.ToString("O", CultureInfo.InvariantCulture));
            });
        }
    }

    private static void WriteInput(Utf8JsonWriter json, InputLine line)
    {
        json.WriteString("path", line.Path);
        json.WriteString("field", line.Field);
        if (line.Number is { } number)
        {
            json.WriteRounded("value", number);
        }
        else
        {
            json.WriteString("value", line.Words);
        }
    }
}
