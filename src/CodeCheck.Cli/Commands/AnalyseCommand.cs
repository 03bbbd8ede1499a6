using System.CommandLine;
using System.Globalization;
using CodeCheck.Analysis;
using CodeCheck.Model;

namespace CodeCheck.Cli;

internal sealed class AnalyseCommand : ProgramCommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> model;
    private readonly Option<string> modes;
    private readonly Option<string> format;
    private readonly Option<bool> forces =
        new("--forces") { Description = "Add combinations, reactions and the forces in members and walls to the JSON." };
    private readonly Option<string[]> outputs;
    private readonly ReportFlags flags;

    public AnalyseCommand(Terminal terminal)
        : base(
            "analyse",
            "Analyse a structural model with CodeCheck's own solver: its modes, static cases and spectrum cases.",
            "analyse building.e2k --out analysis.html",
            "analyse bridge.s2k --modes 30 --format json --forces")
    {
        this.terminal = terminal;
        model = AddArgument("MODEL", "A model of ETABS, SAP2000 or CSiBridge, as text or as a workbook.");
        modes = AddOption<string>("--modes", "N", "The number of modes, in place of the file's own.");
        format = AddFormat();
        Add(forces);
        outputs = AddOption<string[]>("--out", "FILE", "A report to write: .html, .pdf, .docx, .xlsx, .md or .json. May be repeated.");
        flags = new ReportFlags(this, hasLength: false);
    }

    protected override int Run(ParseResult given)
    {
        var (options, paths) = (flags.Read(given, terminal), given.GetValue(outputs) ?? []);
        Array.ForEach(paths, path => ReportFiles.FormatOf(path));
        var analysis = Analyse(given.GetRequiredValue(model), given.GetValue(modes) is { } count ? Count(count) : null);
        Array.ForEach(paths, path => analysis.Save(path, options, given.GetValue(forces)));
        if (given.GetValue(format) == "json")
        {
            analysis.WriteJson(terminal.Bytes, given.GetValue(forces));
        }
        else
        {
            new AnalysisSummary(terminal, analysis.Response).Print();
        }

        return ExitCode.Success;
    }

    private static int Count(string written) =>
        int.TryParse(written, CultureInfo.InvariantCulture, out var count) && count is >= 0 and <= SizeLimits.Modes
        ? count
        : throw new InputException(new("--modes"), new(
            $"'{written}' is not a whole number from 0 to {SizeLimits.Modes}.",
            $"Το «{written}» δεν είναι ακέραιος από 0 έως {SizeLimits.Modes}."));

    private ModelAnalysis Analyse(string path, int? count)
    {
        using var bar = new ProgressBar(terminal, new("Analysing", "Ανάλυση"));
        return ModelAnalysis.Run(path, count, bar);
    }
}
