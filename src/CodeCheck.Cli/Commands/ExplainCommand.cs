using System.CommandLine;
using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Cli;

internal sealed class ExplainCommand : ProgramCommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> rule;
    private readonly Option<string> language;
    private readonly Option<string[]> rules;

    public ExplainCommand(Terminal terminal)
        : base("explain", "Show one rule: its formulas, its inputs and its basis.", "explain oamg-fb.seat-length", "explain en1998.second-order --lang el")
    {
        this.terminal = terminal;
        rule = AddArgument("RULE", "A rule's id, as 'codecheck rules' lists it.");
        (language, rules) = (AddLanguage(), AddRules());
    }

    protected override int Run(ParseResult given)
    {
        terminal.Language = given.GetValue(language) == "el" ? Language.Greek : Language.English;
        var (library, id) = (new RuleLibrary(given.GetValue(rules) ?? []), given.GetRequiredValue(rule));
        var entry = library.Find(id) ?? throw Unknown(library, id);
        Print(Catalogue.Describe(entry));
        foreach (var used in Grounds(entry).Select(Catalogue.Describe))
        {
            Section(Text.Join("  ", [Text.Same($"{terminal.Words("Rests on", "Βασίζεται σε")} {used.Info.Id}  {used.Info.Clause}"), used.Info.Title]), Steps(used).DefaultIfEmpty($"codecheck explain {used.Info.Id}"));
        }

        return ExitCode.Success;
    }

    // A derived value often only calls a formula, which holds the code's figures.
    private static IEnumerable<Entry> Grounds(Entry entry) =>
        entry.Scope.Uses.Concat(entry.Scope.Uses.OfType<Derivation>().SelectMany(used => used.Scope.Uses).OfType<ClauseFormula>()).Distinct();

    private static InputException Unknown(RuleLibrary library, string id)
    {
        var ids = library.PackIds.Select(library.Whole).SelectMany(Catalogue.RulesOf).Select(info => info.Id).ToList();
        return new(new(id), (ids.Find(known => known.EndsWith("." + id, StringComparison.Ordinal)) ?? Spelling.Nearest(id, ids)) is { } nearest
            ? new($"There is no such rule. Did you mean '{nearest}'?", $"Δεν υπάρχει τέτοιος κανόνας. Μήπως εννοείτε «{nearest}»;")
            : new("There is no such rule; 'codecheck rules' lists them.", "Δεν υπάρχει τέτοιος κανόνας· η εντολή «codecheck rules» τους απαριθμεί."));
    }

    private void Print(RuleDescription description)
    {
        var (info, words, text) = (description.Info, terminal.Language, new FormulaText(terminal.Language));
        terminal.Say($"{info.Id}  {info.Clause}  {info.Title[words]}");
        terminal.Say($"{info.Kind.Key()}, {terminal.Words("basis", "τεκμηρίωση")}: {info.Basis.Key()} ({description.Source})");
        Section(new("Note", "Σημείωση"), [info.Note?[words]]);
        Section(new("For each", "Για κάθε"), [description.Subject?[words]]);
        Section(new("Applies when", "Εφαρμόζεται όταν"), description.Conditions.Select(text.Write));
        Section(new("The worst row governs, of", "Κρίσιμη είναι η δυσμενέστερη γραμμή από"), [description.Rows is null ? null : text.Write(description.Rows)]);
        Section(new("Steps", "Βήματα"), Steps(description));
        Section(new("Fails outright if", "Δεν ικανοποιείται εάν"), description.OutrightFailures.Select(text.Write));
        Section(
            description.IsRecommendation ? new("Recommends", "Σύσταση") : new("Requires", "Απαίτηση"),
            [description.Requirement is null ? null : text.Write(description.Requirement)]);
        Section(new("Asks the reviewer", "Ερώτημα προς τον ελεγκτή"), [info.Question?[words]]);
        Table(new("Table", "Πίνακας"), [.. description.Table]);
        Table(new("Inputs", "Δεδομένα"), [.. description.Inputs.Select(input => (string[])[input.Field.Symbol ?? "", input.Path, input.Field.Label[words]])]);
    }

    private IEnumerable<string> Steps(RuleDescription description)
    {
        var text = new FormulaText(terminal.Language);
        return description.Steps.Select(step => $"{text.Write(step.Name)} = {text.Write(step.Value)}");
    }

    private void Section(Text heading, IEnumerable<string?> lines) => Table(heading, [.. lines.OfType<string>().Select(line => (string[])[line])]);

    private void Table(Text heading, List<IReadOnlyList<string>> rows)
    {
        if (rows.Count > 0)
        {
            terminal.Say();
            terminal.Say(heading);
            terminal.SayTable(rows);
        }
    }
}
