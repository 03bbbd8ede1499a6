using CodeCheck.Import;
using CodeCheck.Mechanics;
using CodeCheck.Model;

namespace CodeCheck.Cli;

/// <summary>What <c>inspect</c> prints for a person.</summary>
internal sealed class InspectionSummary(Terminal terminal, IReadOnlyList<double> periods)
{
    private const int MostListed = 24;

    private Language Language => terminal.Language;

    public void Print(InspectedFile file)
    {
        if (file.Model is not null)
        {
            new ModelSummary(terminal, file.Model).Print();
        }

        foreach (var (index, table) in file.Tables.Index())
        {
            if (index > 0 || file.Model is not null)
            {
                terminal.Say();
            }

            terminal.Say($"{table.Where with { Line = 0, Column = 0 }}: {table.Label[Language]}");
            terminal.SayTable((table.Record is null ? OfTable(table) : OfRecord(table))
                .Concat(table.Needs.Select(need => Row("Not stated", "Δεν δηλώνεται", Needed(need))))
                .Concat(table.Notices.Select(notice => Row("Note", "Σημείωση", notice.Describe(Language))))
                .Where(row => row[1].Length > 0));
            if (table.Lines.Count > 0)
            {
                terminal.Say(new Text("  In a submission (replace any word in capitals):", "  Στην υποβολή (αντικαταστήστε τις λέξεις με κεφαλαία):"));
                terminal.SayTable(table.Lines.Select(line => (string[])[line]), indent: "    ");
            }
        }
    }

    public static string Listed(IEnumerable<string> items) =>
        items.ToList() is var all && all.Count > MostListed ? string.Join(", ", all.Take(MostListed)) + $", … ({all.Count})" : string.Join(", ", all);

    private string[][] OfTable(InspectedTable table) =>
    [
        Row("Table", "Πίνακας", table.Name == table.Where.File ? "" : table.Name),
        Row("Rows", "Γραμμές", NumberText.Format(table.RowCount, Language)),
        Row("Columns", "Στήλες", Listed(table.Columns.Select(column => column.Unit is null ? column.Name : $"{column.Name} [{column.Unit}]"))),
        Row("Cases", "Περιπτώσεις", Listed(table.Cases)),
    ];

    private IEnumerable<string[]> OfRecord(InspectedTable table)
    {
        yield return Row("Format", "Μορφή", table.Name == RecordColumns.Format ? terminal.Words("plain columns", "απλές στήλες") : table.Name);
        yield return Row("Values", "Τιμές", NumberText.Format(table.RowCount, Language));
        yield return Row("Unit", "Μονάδα", table.Record!.Unit?.Symbol ?? "");
        yield return Row("Time step", "Χρονικό βήμα", table.Record.TimeStep is { } step ? Shown(step, "s") : "");
        if (table.Motion is { } motion)
        {
            yield return Row("Peak", "Μέγιστη τιμή", Shown(Accelerogram.Peak(motion), "g"));
            foreach (var (period, ordinate) in periods.Zip(ResponseSpectrum.PseudoAccelerations(motion, periods, InspectionJson.Damping)))
            {
                yield return [$"Sa({Shown(period, "s")}; 5 %)", Shown(ordinate, "g")];
            }
        }
    }

    private string Needed(string need) => need switch
    {
        "time_step" => terminal.Words("the time step; give it with --time-step", "το χρονικό βήμα· δώστε το με το --time-step"),
        "unit" => terminal.Words("the unit; give it with --units", "η μονάδα· δώστε τη με το --units"),
        _ => terminal.Words("the units; give them with --units", "οι μονάδες· δώστε τις με το --units"),
    };

    private string Shown(double si, string unit) => Quantity.Of(si, unit).Format(Language);

    private string[] Row(string english, string greek, string text) => [terminal.Words(english, greek), text];
}
