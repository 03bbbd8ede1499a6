using System.CommandLine;
using CodeCheck.Model;

namespace CodeCheck.Cli;

internal sealed class BatchCommand : ProgramCommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> folder;
    private readonly Option<string> output;
    private readonly Option<string[]> formats;
    private readonly Option<string> reviews;
    private readonly Option<string[]> rules;
    private readonly ReportFlags flags;

    public BatchCommand(Terminal terminal)
        : base(
            "batch",
            "Audit every submission under a folder, and write a report for each and a register. The exit code is the gravest: 2, then 1, 3, 0.",
            "batch inbox --out reports",
            "batch inbox --out reports --as pdf --as json --lang el")
    {
        this.terminal = terminal;
        folder = AddArgument("DIR", "A folder of submissions, at any depth.");
        output = AddOption<string>("--out", "DIR", "Where the reports go. Without it, codecheck-reports within DIR.");
        formats = AddOption<string[]>("--as", "html|pdf|docx|xlsx|md|json", "The format of each report; html unless given. May be repeated.")
            .AcceptOnlyFromAmong("html", "pdf", "docx", "xlsx", "md", "json");
        reviews = AddOption<string>("--reviews", "DIR", "Your folder of review files: that of a/b.yaml is a/b.review.yaml.");
        rules = AddRules();
        flags = new ReportFlags(this);
    }

    protected override int Run(ParseResult given)
    {
        var options = flags.Read(given, terminal);
        var source = given.GetRequiredValue(folder);
        var target = given.GetValue(output) ?? Path.Combine(source, "codecheck-reports");
        var batch = new BatchRun(new Auditor(given.GetValue(rules) ?? []), source, target, options)
        {
            Formats = given.GetValue(formats) is [_, ..] chosen ? chosen : ["html"],
            ReviewFolder = given.GetValue(reviews),
        };
        using var bar = new ProgressBar(terminal, new("Auditing", "Έλεγχος"));
        bar.Report(0);
        var entries = batch.Run((entry, ended, total) =>
        {
            bar.Clear();
            Tell(entry, ended, total);
            bar.Report((double)ended / total);
        });
        terminal.SaySection(
            new("Passed over", "Παραλείφθηκαν"), SubmissionFinder.PassedOver(source), int.MaxValue, file => [file.Describe(terminal.Language)]);
        terminal.Say(string.Join(", ", entries.CountBy(Standing).Select(count => $"{count.Value} {count.Key}")));
        terminal.Say($"{terminal.Words("Register", "Μητρώο")}: {Path.Combine(target, "register.html")}, {Path.Combine(target, "register.xlsx")}");
        var exitCodes = entries.ConvertAll(entry => entry.Verdict is { } verdict ? ExitCode.Of(verdict) : ExitCode.BadInput);
        return Array.Find([ExitCode.BadInput, ExitCode.Failure, ExitCode.Undetermined], exitCodes.Contains);
    }

    private string Standing(RegisterEntry entry) =>
        entry.Verdict is { } verdict ? StatusWords.Of(verdict, terminal.Language) : terminal.Words("not audited", "δεν ελέγχθηκε");

    private void Tell(RegisterEntry entry, int ended, int total)
    {
        terminal.Say($"[{ended}/{total}] {entry.Submission}: {Standing(entry)}");
        terminal.SayTable(entry.Problems.Take(3).Select(problem => (string[])[problem.Describe(terminal.Language)]));
        terminal.Flush();
    }
}
