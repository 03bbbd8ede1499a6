using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A ground-motion record as its file gives it. What the file does not state is null.</summary>
internal sealed record Record(SourceFile File, string Format, double[] Values, double? TimeStep, Unit? Unit)
{
    private const double ShortestStep = 1e-5;
    private const double LongestStep = 0.25;
    private const double LargestPeakInG = 10;

    /// <summary>What was left out of the file, or done to its values.</summary>
    public IReadOnlyList<Problem> Notices { get; init; } = [];

    /// <summary>Its name among the file's channels, if there are several.</summary>
    public string? Channel { get; init; }

    /// <summary>Adds what the submission states, which must not contradict the file.</summary>
    public Record With(FileRequest request)
    {
        var unit = request.Word("unit") is { } word ? Acceleration(word.Text, word.Where) : null;
        double? step = request.Word("time_step") is { } written ? FileRequest.Positive(written, "s") : null;
        if (unit is not null && Unit is not null && Math.Abs((unit.Factor / Unit.Factor) - 1) > 1e-9)
        {
            throw ColumnUnits.Disagreement(request["unit"]!.Where, unit, Unit);
        }

        if (step is not null && TimeStep is { } own && Math.Abs((step.Value / own) - 1) > 1e-3)
        {
            var seconds = Quantity.Of(own, "s").ToText();
            throw new InputException(request["time_step"]!.Where, new($"The file states another time step, {seconds.En}.", $"Το αρχείο δηλώνει άλλο χρονικό βήμα, {seconds.El}."));
        }

        return this with { Unit = Unit ?? unit, TimeStep = TimeStep ?? step };
    }

    public static Unit Acceleration(string text, SourceLocation where) => WrittenUnit.For(text, Units.Of("g")) ?? throw new InputException(where, new(
        $"'{Words.Shown(text)}' is not a unit of acceleration. A record of accelerations is needed, not of velocities or displacements.",
        $"Το «{Words.Shown(text)}» δεν είναι μονάδα επιτάχυνσης. Χρειάζεται καταγραφή επιταχύνσεων, όχι ταχυτήτων ή μετακινήσεων."));

    public static InputException OtherQuantity(SourceLocation where) =>
        new(where, new("This is not a time history of accelerations.", "Δεν πρόκειται για χρονοϊστορία επιταχύνσεων."));

    public GroundMotion ToMotion(FileRequest request)
    {
        var (whole, name) = (With(request), Words.Shown(File.Name));
        if (whole is not { Unit: { } unit, TimeStep: { } step })
        {
            var needed = string.Join(", ", new[] { whole.Unit is null ? "unit: cm/s2" : null, whole.TimeStep is null ? "time_step: 0.01 s" : null }.OfType<string>());
            var (en, el) = (whole.Unit, whole.TimeStep) switch { (null, null) => ("unit or time step", "μονάδα ούτε χρονικό βήμα"), (null, _) => ("unit", "μονάδα"), _ => ("time step", "χρονικό βήμα") };
            throw new InputException(request.Where, new(
                $"'{name}' states no {en}. Find it out, and write it beside 'file:', as in '{needed}'.",
                $"Το «{name}» δεν δηλώνει {el}. Γράψτε το σωστό δίπλα στο «file:», π.χ. «{needed}»."));
        }

        var peak = Quantity.Of(Values.Max(Math.Abs) * unit.Factor, "g");
        if (step is < ShortestStep or > LongestStep || peak.InUnit > LargestPeakInG)
        {
            var (size, seconds) = (peak.ToText(), Quantity.Of(step, "s").ToText());
            throw new InputException(File.Whole, new(
                $"A peak of {size.En} at steps of {seconds.En} is not a plausible ground motion. Check the unit and the time step.",
                $"Μέγιστη τιμή {size.El} με βήμα {seconds.El} δεν είναι εύλογη σεισμική κίνηση. Ελέγξτε τη μονάδα και το χρονικό βήμα."));
        }

        return new(File.Name, step, Array.ConvertAll(Values, value => value * unit.Factor));
    }
}
