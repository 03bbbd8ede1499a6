using System.CommandLine;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Cli;

internal sealed class InspectCommand : ProgramCommand
{
    private const string UsualPeriods = "0.1,0.2,0.5,1,2";
    private const int LongestPeriod = 100;

    private readonly Terminal terminal;
    private readonly Argument<string> file;
    private readonly Option<string> format;
    private readonly Option<string> periods;
    private readonly Option<string> units;
    private readonly Option<string> timeStep;
    private readonly Option<string> column;
    private readonly Option<string> language;

    public InspectCommand(Terminal terminal)
        : base(
            "inspect",
            "Show what a model, a table or a record holds, and the lines that use it in a submission.",
            "inspect building.e2k",
            "inspect etabs-results.xlsx",
            "inspect record.AT2 --periods 0.2,0.5,1 --format json",
            "inspect curve.csv --units m,kN")
    {
        this.terminal = terminal;
        file = AddArgument("FILE", "An ETABS or SAP2000 model, a workbook, a text table or a ground-motion record.");
        format = AddFormat();
        periods = AddOption<string>("--periods", "T,T,…", "The periods, in seconds, of a record's 5 % spectrum.");
        units = AddOption<string>("--units", "UNIT,…", "Units that the file does not state, as m,kN or cm/s2.");
        timeStep = AddOption<string>("--time-step", "SECONDS", "A record's time step, if the file does not state it.");
        column = AddOption<string>("--column", "NAME|N|all", "The column that holds a record's accelerations.");
        language = AddLanguage();
    }

    protected override int Run(ParseResult given)
    {
        terminal.Language = given.GetValue(language) == "el" ? Language.Greek : Language.English;
        var wanted = Periods(given.GetValue(periods) ?? UsualPeriods);
        var step = given.GetValue(timeStep) is [.., >= '0' and <= '9'] bare ? bare + " s" : given.GetValue(timeStep);
        var inspector = new Inspector(SchemaLoader.BuiltIn, Items(given.GetValue(units) ?? ""), step, given.GetValue(column));
        var found = ProgressBar.Reading(terminal, progress => inspector.Inspect(given.GetRequiredValue(file), progress));
        if (given.GetValue(format) == "json")
        {
            InspectionJson.Write(found, wanted, terminal.Bytes);
        }
        else
        {
            new InspectionSummary(terminal, wanted).Print(found);
        }

        return ExitCode.Success;
    }

    // With semicolons between the items, a comma is decimal.
    private static string[] Items(string list) =>
        list.Split(list.Contains(';', StringComparison.Ordinal) ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static List<double> Periods(string list) => [.. Items(list).Select(item =>
        WrittenNumber.Plain(item.TrimEnd('s', ' ').Replace(',', '.'), DecimalMarks.Point) is >= 0 and <= LongestPeriod and var period
            ? period
            : throw new InputException(new("--periods"), new(
                $"'{Words.Shown(item)}' is not a period from 0 to {LongestPeriod} s. Write them as in 0.2,0.5,1.",
                $"Το «{Words.Shown(item)}» δεν είναι περίοδος από 0 έως {LongestPeriod} s. Γράψτε τις όπως 0.2,0.5,1.")))];
}
