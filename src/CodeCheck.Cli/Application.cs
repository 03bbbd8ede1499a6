using System.CommandLine;
using System.CommandLine.Help;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Reporting;

namespace CodeCheck.Cli;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;
    public const int Undetermined = 3;
    public const int Interrupted = 130;

    public static int Of(Verdict verdict) => verdict switch
    {
        Verdict.Compliant => Success,
        Verdict.NonCompliant => Failure,
        _ => Undetermined,
    };
}

/// <summary>The <c>codecheck</c> program: its commands, and how it ends on bad input.</summary>
internal static class Application
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var exitCode = Invoke(arguments, terminal);
        terminal.Flush();
        return terminal.HasLostOutput ? ExitCode.BadInput : exitCode;
    }

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Checks a seismic design against the code, clause by clause.")
        {
            new CheckCommand(terminal),
            new Command("review", "Keep the reviewer's file of answers.") { new ReviewInitCommand(terminal) },
            new InitCommand(terminal),
            new InspectCommand(terminal),
            new AnalyseCommand(terminal),
            new DiffCommand(terminal),
            new BatchCommand(terminal),
            new ServeCommand(terminal),
            new RulesCommand(terminal),
            new ExplainCommand(terminal),
            new TestRulesCommand(terminal),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        try
        {
            var parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                return RefuseUsage(parsed, terminal);
            }

            var exitCode = parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            return arguments is [] ? ExitCode.BadInput : exitCode;
        }
        catch (Exception) when (Leftover.IsEnding)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            Tell(error, terminal);
            return ExitCode.BadInput;
        }
    }

    private static int RefuseUsage(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Select(one => one.Name).Concat(command.Options.Select(one => one.Name)).ToList();
        parsed.Errors.ToList().ForEach(mistake => terminal.Warn(mistake.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)));
        foreach (var nearest in parsed.UnmatchedTokens.Select(token => Spelling.Nearest(token, known)).OfType<string>())
        {
            terminal.Warn($"Did you mean '{nearest}'?");
        }

        terminal.Warn($"See 'codecheck {(command is RootCommand ? "" : command.Name + " ")}--help'.");
        return ExitCode.BadInput;
    }

    private static void Tell(Exception error, Terminal terminal)
    {
        foreach (var problem in Mistakes.Shortened(Failures.ProblemsOf(error)))
        {
            terminal.Warn(problem.Describe(terminal.Language));
        }

        if (Environment.GetEnvironmentVariable("CODECHECK_DEBUG") is not null)
        {
            terminal.Error.WriteLine(error);
        }
    }
}
