using System.Text;
using CodeCheck.Model;
using CodeCheck.Reporting;

namespace CodeCheck;

/// <summary>The result of one audit.</summary>
public sealed class AuditReport
{
    internal AuditReport(AuditResult result)
    {
        Result = result;
        Verdict = Enum.Parse<AuditVerdict>(result.Verdict.ToString());
        Findings = [.. result.Findings.Select(finding => new AuditFinding(finding))];
    }

    /// <summary>What the findings add up to.</summary>
    public AuditVerdict Verdict { get; }

    /// <summary>One for each rule, subject and case, in the order of the code.</summary>
    public IReadOnlyList<AuditFinding> Findings { get; }

    internal AuditResult Result { get; }

    /// <summary>The JSON that <c>codecheck check --format json</c> prints.</summary>
    public string ToJson()
    {
        using var bytes = new MemoryStream();
        AuditJson.Write(Result, bytes);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>Writes the report in the format of the file's extension: .html, .pdf, .docx, .xlsx, .md or .json.</summary>
    /// <exception cref="BadInputException">The extension is unknown, or the file cannot be written.</exception>
    public void Save(string path, ReportLanguage language = ReportLanguage.English) => BadInputException.Guard(() =>
    {
        ReportFiles.Save(Result, path, ReportFiles.OptionsFor(language));
        return path;
    });
}
