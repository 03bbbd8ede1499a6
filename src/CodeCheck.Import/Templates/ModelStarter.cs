using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The short submission of a building with a model: its patterns and cases, and the first questions that it cannot answer.</summary>
internal sealed class ModelStarter(ModelInput input, Submission bare, Language language)
{
    private static readonly Text Introduction = new(
        "# The model gives the storeys, members and loads. Check what is filled in, and add what the drawings and the report state.\n"
        + "# 'codecheck check' then lists what is still needed. Write each quantity with its unit.\n",
        "# Το προσομοίωμα δίνει ορόφους, μέλη και φορτία. Ελέγξτε όσα είναι συμπληρωμένα και προσθέστε όσα δηλώνουν τα σχέδια και η μελέτη.\n"
        + "# Το «codecheck check» δείχνει έπειτα τι λείπει ακόμη. Γράψτε κάθε μέγεθος με τη μονάδα του.\n");

    private static readonly (string Group, string Keys)[] Questions =
    [
        ("project", "name"),
        ("site", "zone ground_type altitude investigation"),
        ("analysis", "method importance_factor behaviour_factor.x behaviour_factor.y diaphragms stiffness_ratio modal_combination"),
        ("analysis", "accidental_eccentricity second_order_effects vertical_component"),
        ("building", "importance_class hazard_class material ductility_class system.x system.y regular_in_plan regular_in_elevation"),
        ("building", "non_structural_elements masonry_infills secondary_stiffness_ratio foundation_type"),
        ("members", "hook_angle hook_extension first_hoop_distance slab_thickness"),
    ];

    private static readonly (string List, string Keys)[] QuestionsOfEvery =
    [
        ("building.storeys", "use_category occupancy"),
        ("materials.rebar", "fyk ductility_class"),
        ("members.columns", "confined_length middle_hoop_spacing lap_splices lap_hoop_spacing infill"),
        ("members.joints", "hoop_spacing"),
        ("sections", "rebar cover bars.diameter hoops.diameter hoops.spacing"),
        ("members.wall_sections", "rebar cover vertical.diameter vertical.spacing horizontal.diameter horizontal.spacing"),
        ("members.wall_sections", "boundary.length boundary.width boundary.bar_diameter boundary.hoop_diameter boundary.hoop_spacing"),
        ("members.wall_sections", "boundary.bars.along boundary.bars.across boundary.legs.along boundary.legs.across"),
    ];

    private static readonly JsonSerializerOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly StringBuilder text = new();
    private string[] open = [];

    public bool HasBeams => input.Layout.Beams.Count > 0;

    /// <summary>Reads a model as a submission that says nothing else would.</summary>
    public static ModelStarter Of(string path, Schema schema, Language language)
    {
        var (bare, input) = SubmissionReader.ReadModel(path, schema);
        return new(input, bare, language);
    }

    public string Submission(string modelFile, string scheduleFile)
    {
        text.Append(Introduction[language]).Append("format: 1\ncodes: [en1998]\n");
        Line("model.file", Quoted(modelFile));
        Line("model.results");
        WriteLoads();
        Array.ForEach(SeismicCases.Axes, WriteCases);
        if (HasBeams)
        {
            Line("model.beam_bars", $"{{file: {Quoted(scheduleFile)}}}");
        }

        foreach (var (list, keys) in QuestionsOfEvery)
        {
            var type = FieldPath.Parse(bare.Root.Type, list)!.Last.Target!;
            keys.Split(' ').Where(key => bare.Root.ItemsAt(list).Any(item => item.At(key).IsGap)).ToList()
                .ForEach(key => Line($"model.{ModelKeys.Every}.{type.Name}.{key}", field: FieldPath.Parse(type, key)!.Last));
        }

        Questions.SelectMany(group => group.Keys.Split(' ').Select(key => $"{group.Group}.{key}"))
            .Where(path => bare.Root.At(path).Reference == Value.Absent.Reference).ToList().ForEach(path => Line(path));
        return text.ToString();
    }

    /// <summary>A row for each label, which stands for that beam on every storey; or for each section, where there are no labels.</summary>
    public string Schedule()
    {
        var type = FieldPath.Parse(bare.Root.Type, "model.beam_bars")!.Last.Target!;
        var headings = FieldPath.All(type).Select(path => path + (path.Last.Kind == FieldKind.Number ? $" [{path.Last.Unit.Symbol}]" : ""))
            .ToList();
        var names = input.Layout.Beams.Select(beam => beam.Frame.Name.Label ?? beam.Frame.Section!.Name).Distinct()
            .Order(NaturalOrder.Instance);

        // A spreadsheet would take a leading sign for a formula, and a star matches it just as well.
        static string Cell(string name) =>
            $"\"{(name is ['=' or '+' or '-' or '@' or '\t', ..] ? "*" + name[1..] : name).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        return string.Concat(names.Select(name => Cell(name) + new string(',', headings.Count - 1)).Prepend(string.Join(',', headings))
            .Select(line => line + "\n"));
    }

    private static string Quoted(string name) => JsonSerializer.Serialize(name, Plain);

    private static string ListOf(IEnumerable<string> names) =>
        string.Join(", ", names.Select(Quoted)) is { Length: > 0 } listed ? $"[{listed}]" : "";

    private void WriteLoads()
    {
        var (patterns, weighing) = (input.Structure.Patterns, LoadClasses.WithWeight(input.Structure).ToHashSet());
        var classes = patterns.Where(pattern => weighing.Contains(pattern.Name)).ToLookup(LoadClasses.InFile, pattern => pattern.Name);
        Remark(new("The file does not say what these are. List each below",
            "Το αρχείο δεν δηλώνει το είδος τους. Κατατάξτε καθεμία παρακάτω"), classes[null]);
        Array.ForEach(Enum.GetValues<LoadClass>(), kind => Line($"model.loads.{kind.Key()}", ListOf(classes[kind])));
        if (patterns.Count == 0 || patterns.Exists(pattern => pattern.SelfWeight is null))
        {
            Remark(new("The results hold", "Τα αποτελέσματα περιέχουν"), input.ResultNames);
            Line("model.self_weight");
        }
    }

    private void WriteCases(string axis)
    {
        var candidates = SeismicCases.Candidates(input.Structure, axis);
        List<LoadCase> chosen = candidates.OfType<SpectrumCase>().OrderByDescending(one => one.Eccentricity?.Value > 0)
            .FirstOrDefault() is { } first ? [first] : candidates;
        Line($"model.seismic_cases.{axis}.case", ListOf(chosen.Select(one => one.Name)));
        Remark(new("Other cases in this direction", "Άλλες περιπτώσεις σε αυτήν τη διεύθυνση"), candidates.Except(chosen)
            .Select(one => one.Name));
        Line($"model.seismic_cases.{axis}.factor", chosen.Count > 0 ? "1" : "");
    }

    private void Remark(Text words, IEnumerable<string> names)
    {
        if (Words.Listed(names, most: 16) is { Length: > 0 } listed)
        {
            text.Append("  # ").Append(words[language]).Append(": ").Append(Quoted(listed)[1..^1]).Append('\n');
        }
    }

    private void Line(string path, string value = "", FieldDefinition? field = null)
    {
        var keys = path.Split('.');
        for (var depth = keys.AsSpan(..^1).CommonPrefixLength(open); depth < keys.Length - 1; depth++)
        {
            text.Append(depth == 0 ? "\n" : new string(' ', 2 * depth)).Append(keys[depth]).Append(":\n");
        }

        open = keys[..^1];
        var entry = $"{new string(' ', 2 * open.Length)}{keys[^1]}: {value}";
        text.Append(YamlStarter.Commented(entry, field ?? FieldPath.Parse(bare.Root.Type, path)!.Last, language));
    }
}
