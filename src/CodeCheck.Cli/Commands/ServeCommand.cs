using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using CodeCheck.Model;
using CodeCheck.Web;

namespace CodeCheck.Cli;

/// <summary>Only <see cref="Run"/> may name a type of the workbench, or every command would pay for loading it.</summary>
internal sealed class ServeCommand : ProgramCommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> submission;
    private readonly Option<string> port;
    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Print the address, and do not open it." };
    private readonly Option<string> workspace;
    private readonly Option<string> review;
    private readonly Option<string[]> rules;
    private readonly ReportFlags flags;

    public ServeCommand(Terminal terminal)
        : base("serve", "Do a review in the browser.", "serve", "serve --port 0 --no-browser --workspace reviews", "serve submission.xlsx --review review.yaml")
    {
        this.terminal = terminal;
        submission = AddArgument("SUBMISSION", "A YAML file or a workbook to open where it lies.");
        submission.Arity = ArgumentArity.ZeroOrOne;
        port = AddOption<string>("--port", "N", "The port to listen on; 0 picks a free one.");
        Add(noBrowser);
        workspace = AddOption<string>("--workspace", "DIR", "Where projects and answers are kept. By default codecheck-workspace in your home folder.");
        review = AddOption<string>("--review", "FILE", "The review file of SUBMISSION. It is created if it does not exist.");
        rules = AddRules();
        flags = new ReportFlags(this);
    }

    protected override int Run(ParseResult given)
    {
        var reports = flags.Read(given, terminal);
        if (given.GetValue(review) is not null && given.GetValue(submission) is null)
        {
            throw new InputException(new("--review"), new("Name the submission that it belongs to.", "Δηλώστε και την υποβολή στην οποία ανήκει."));
        }

        using var server = WorkbenchServer.Start(new WorkbenchOptions(given.GetValue(workspace) ?? WorkbenchOptions.UsualWorkspace)
        {
            Port = given.GetValue(port) is { } number ? PortOf(number) : null,
            Submission = given.GetValue(submission),
            ReviewFile = given.GetValue(review),
            RuleFolders = given.GetValue(rules) ?? [],
            Language = given.GetValue<string>("--lang") is null ? null : reports.Languages[0],
            Reports = reports,
            OnFault = Environment.GetEnvironmentVariable("CODECHECK_DEBUG") is null ? null : TextWriter.Synchronized(terminal.Error).WriteLine,
        });
        var address = server.Address.AbsoluteUri;
        terminal.Say(new Text($"The workbench is at {address}", $"Το περιβάλλον ελέγχου είναι στη διεύθυνση {address}"));
        terminal.Say(new Text($"Projects and answers are kept in {server.WorkspaceFolder}", $"Τα έργα και οι απαντήσεις φυλάσσονται στον φάκελο {server.WorkspaceFolder}"));
        terminal.Say(new Text("Press Ctrl+C to stop.", "Πατήστε Ctrl+C για τερματισμό."));
        terminal.Flush();
        if (!given.GetValue(noBrowser))
        {
            OpenBrowser(address);
        }

        server.WaitUntilStopped();
        return ExitCode.Success;
    }

    private static int PortOf(string text) => text.All(char.IsAsciiDigit) && int.TryParse(text, out var number) && number <= IPEndPoint.MaxPort
        ? number
        : throw new InputException(new("--port"), new($"A port is a number from 0 to {IPEndPoint.MaxPort}.", $"Η θύρα είναι αριθμός από 0 έως {IPEndPoint.MaxPort}."));

    private void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Warn(terminal.Words("No browser could be started. Open the address in one.", "Δεν ξεκίνησε πρόγραμμα περιήγησης. Ανοίξτε τη διεύθυνση σε ένα."));
        }
    }
}
