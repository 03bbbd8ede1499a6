using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Cli;

/// <summary>What <c>inspect</c> prints of a structural model.</summary>
internal sealed class ModelSummary(Terminal terminal, InspectedModel model)
{
    private const int MostRows = 40;
    private const int MostPlaces = 6;

    private readonly Structure structure = model.Structure;

    private Language Language => terminal.Language;

    private bool IsMetric => structure.UnitSystem == UnitSystem.Metric;

    public void Print()
    {
        terminal.Say($"{structure.Source.File}: {terminal.Words("a structural model", "προσομοίωμα φορέα")}");
        terminal.SayTable(Overview().Where(row => row[1].Length > 0));
        Section(new("Levels, from the top", "Στάθμες, από την κορυφή"), [.. Enumerable.Reverse(structure.Levels)],
            level => [level.Name, Shown(level.Elevation, "m", "ft", digits: 5)]);
        Section(new("Materials in use", "Υλικά σε χρήση"), model.Materials, material =>
        [
            material.Name, ModelTerms.Of(material.Kind).Label[Language], Shown(material.Strength?.Value, "MPa", "ksi"),
            material.ElasticModulus is { } modulus ? $"E = {Shown(modulus, "GPa", "ksi")}" : "",
        ]);
        Section(new("Frame sections in use", "Διατομές ράβδων σε χρήση"), model.FrameSections, used => Row(
            used.Section.Name, ModelTerms.Of(used.Section.Shape), used.Section.Material, used.Members,
            used.Section.Width, used.Section.Depth));
        Section(new("Shell sections in use", "Διατομές κελυφών σε χρήση"), model.ShellSections, used =>
            Row(used.Section.Name, ModelTerms.Of(used.Section.Action), used.Section.Material, used.Members, used.Section.Thickness));
        Section(new("Load patterns", "Φορτίσεις"), structure.Patterns, pattern =>
        [
            pattern.Name, ModelTerms.Of(pattern.Kind).Label[Language],
            pattern.SelfWeight is { } factor and not 0 ? Times(factor, terminal.Words("self-weight", "ίδιο βάρος")) : "",
        ]);
        ByKind(new("Cases", "Περιπτώσεις ανάλυσης"), structure.Cases, ModelTerms.Of, loadCase => loadCase.Name);
        ByKind(new("Combinations", "Συνδυασμοί"), structure.Combinations, item => ModelTerms.Of(item.Kind), item => item.Name);
        PrintOmissions();
        terminal.Say();
        terminal.Say(new Text("To write a submission for this model:", "Για να γραφεί υποβολή για αυτό το προσομοίωμα:"));
        terminal.Say($"  {model.Command}");
    }

    private IEnumerable<string[]> Overview() =>
    [
        [terminal.Words("Program", "Πρόγραμμα"), structure.Program],
        .. model.Counts.Where(part => part.Count > 0).Select(part => new[] { part.What.Label[Language], Number(part.Count) }),
        [terminal.Words("Mass source", "Πηγή μάζας"), structure.MassSource is { } mass ? MassFrom(mass) : ""],
        [terminal.Words("Not stated", "Δεν δηλώνονται"), string.Join(", ", model.Unstated.Select(part => part.Label[Language]))],
        [terminal.Words("Other tables", "Λοιποί πίνακες"), InspectionSummary.Listed(model.OtherTables)],
    ];

    private string MassFrom(MassSource mass)
    {
        var parts = mass.Loads.Select(load => Times(load.Factor, load.Item.Name))
            .Prepend(mass.FromAddedMass ? terminal.Words("added masses", "πρόσθετες μάζες") : "")
            .Prepend(mass.FromElements ? terminal.Words("the members' own mass", "ίδια μάζα των μελών") : "")
            .Where(part => part.Length > 0).DefaultIfEmpty(terminal.Words("no mass", "καμία μάζα"));
        return string.Join(" + ", parts);
    }

    private void PrintOmissions()
    {
        var omissions = model.NotModelled;
        terminal.Say();
        terminal.Say(omissions.Count == 0
            ? new Text(
                "Every record that bears on stiffness, mass or load was understood.",
                "Αναγνωρίστηκαν όλες οι εγγραφές που επηρεάζουν δυσκαμψία, μάζα ή φορτίο.")
            : new Text($"Not modelled ({structure.NotModelled.Count}):", $"Δεν προσομοιώνονται ({structure.NotModelled.Count}):"));
        foreach (var (what, bearsOn, sources) in omissions.Take(MostRows))
        {
            var places = sources.Take(MostPlaces).Select((source, i) => i > 0 && source.Sheet is null ? $"{source.Line}" : $"{source}");
            var more = sources.Count > MostPlaces ? $", … ({sources.Count})" : "";
            var bearing = string.Join(", ", bearsOn.Select(part => part.Label[Language]));
            terminal.Say($"  {what[Language]}");
            terminal.Say($"    {string.Join(", ", places)}{more}. {terminal.Words("Bears on", "Επηρεάζει")}: {bearing}.");
        }

        SayRest(omissions.Count);
    }

    private void Section<T>(Text heading, List<T> items, Func<T, string[]> row)
    {
        SayHeading(heading, items.Count);
        terminal.SayTable(items.Take(MostRows).Select(row));
        SayRest(items.Count);
    }

    private void ByKind<T>(Text heading, List<T> items, Func<T, Term> kindOf, Func<T, string> nameOf)
    {
        SayHeading(heading, items.Count);
        terminal.SayTable(items.GroupBy(kindOf, nameOf).Select(kind => new[] { kind.Key.Label[Language], InspectionSummary.Listed(kind) }));
    }

    private void SayHeading(Text heading, int count)
    {
        if (count > 0)
        {
            terminal.Say();
            terminal.Say($"{heading[Language]} ({count}):");
        }
    }

    private void SayRest(int count)
    {
        if (count - MostRows is > 0 and var more)
        {
            terminal.Say(new Text($"  … and {more} more with --format json.", $"  … και {more} ακόμη με το --format json."));
        }
    }

    private string[] Row(string name, Term kind, Material? material, int members, params Stated?[] sizes) =>
    [
        name,
        kind.Label[Language],
        string.Join(" × ", sizes.OfType<Stated>().Select(size => Shown(size.Value, "mm", "in"))),
        material?.Name ?? "",
        members == 1 ? terminal.Words("1 member", "1 μέλος") : $"{Number(members)} {terminal.Words("members", "μέλη")}",
    ];

    private string Times(double factor, string name) => $"{Number(factor)} × {name}";

    private string Number(double value) => NumberText.Format(value, Language);

    private string Shown(double? si, string metric, string unitedStates, int digits = NumberText.UsualDigits) =>
        si is { } known ? Quantity.Of(known, IsMetric ? metric : unitedStates).Format(Language, digits) : "";
}
