using System.CommandLine;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Cli;

internal sealed class InitCommand : ProgramCommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> kind;
    private readonly Option<bool> workbook = new("--workbook") { Description = "Write an Excel workbook instead of YAML." };
    private readonly Option<string> output;
    private readonly Option<string> source;
    private readonly Option<string> model;
    private readonly Option<string> language;
    private readonly Option<string[]> rules;

    public InitCommand(Terminal terminal)
        : base(
            "init",
            "Write a submission to fill in. No file is ever replaced.",
            "init bridge",
            "init building --model design.e2k",
            "init building --workbook --lang el",
            "init bridge --workbook --from submission.yaml")
    {
        this.terminal = terminal;
        kind = AddArgument("KIND", string.Join(", ", StructureKind.All.Select(one => one.Name)) + ".");
        Add(workbook);
        output = AddOption<string>("--out", "FILE", "Where it goes. Without it, submission.yaml or submission.xlsx in the current folder.");
        source = AddOption<string>("--from", "SUBMISSION", "Fill the workbook with this submission's values.");
        model = AddOption<string>("--model", "FILE", "Write the short submission of this ETABS or SAP2000 model, and its beam schedule.");
        (language, rules) = (AddLanguage(), AddRules());
    }

    protected override int Run(ParseResult given)
    {
        terminal.Language = given.GetValue(language) == "el" ? Language.Greek : Language.English;
        var (name, from) = (given.GetRequiredValue(kind), given.GetValue(source));
        var structure = StructureKind.Find(name) ?? throw new InputException(
            new(name),
            new Text("There is no such kind of structure.", "Δεν υπάρχει τέτοιο είδος φορέα.").Then(Words.Suggestion(name, StructureKind.All.Select(one => one.Name))));
        var wantsWorkbook = given.GetValue(workbook) || from is not null;
        var path = given.GetValue(output) ?? (wantsWorkbook ? "submission.xlsx" : "submission.yaml");
        var isWorkbook = IsWorkbook(path, wantsWorkbook);

        var library = new RuleLibrary(given.GetValue(rules) ?? []);
        Template Filled() => Starters.For(library, structure, terminal.Language, from is null ? null : WithoutModel(library.ReadSubmission(from), from));
        if (given.GetValue(model) is { } modelFile)
        {
            var written = structure.Name == "building" && !isWorkbook
                ? string.Join(", ", Starters.SaveForModel(library, modelFile, terminal.Language, path))
                : throw new InputException(new(modelFile), new(
                    "--model goes with 'init building', and writes YAML.", "Το --model συνδυάζεται με το «init building» και γράφει YAML."));
            terminal.Say(new Text($"Wrote {written}.", $"Γράφτηκαν: {written}."));
        }
        else if (isWorkbook)
        {
            Starters.SaveWorkbook(Filled(), path);
            terminal.Say(new Text($"Wrote {path}.", $"Γράφτηκε το {path}."));
        }
        else
        {
            var schema = Starters.SaveYaml(Filled(), path);
            terminal.Say(new Text($"Wrote {path}, and {schema} for editors.", $"Γράφτηκε το {path}, και το {schema} για επεξεργαστές κειμένου."));
        }

        terminal.Say(new Text(
            $"Fill it in; 'codecheck check {path}' lists what is still needed.",
            $"Συμπληρώστε το· το «codecheck check {path}» δείχνει τι λείπει ακόμη."));
        return ExitCode.Success;
    }

    private static Submission WithoutModel(Submission submission, string path) => submission.Root.At(ModelInput.Key).IsGap
        ? submission
        : throw new InputException(new(path), new(
            "This submission takes its values from a model. A workbook would turn them into typed ones, so none is written.",
            "Η υποβολή αυτή παίρνει τις τιμές της από προσομοίωμα. Σε βιβλίο εργασίας θα γίνονταν δηλωμένες, γι' αυτό δεν γράφεται."));

    private static bool IsWorkbook(string path, bool wantsWorkbook) => (Path.GetExtension(path).ToUpperInvariant(), wantsWorkbook) switch
    {
        (".XLSX", _) => true,
        (".YAML" or ".YML", false) => false,
        (_, true) => throw new InputException(new(path), new("A workbook's name ends in .xlsx.", "Το όνομα βιβλίου εργασίας τελειώνει σε .xlsx.")),
        _ => throw new InputException(new(path), new("The name must end in .yaml or .xlsx.", "Το όνομα πρέπει να τελειώνει σε .yaml ή .xlsx.")),
    };
}
