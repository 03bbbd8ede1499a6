using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The designer's cases for one direction of the earthquake. Several are alternatives.</summary>
/// <param name="Factor">Brings their results to the design level.</param>
internal sealed record SeismicCases(string Axis, IReadOnlyList<string> Names, double Factor, SourceLocation Source)
{
    public static readonly string[] Axes = ["x", "y"];

    /// <summary>As the submission names them; or else the model's, if it has only one for the direction. Null if neither says.</summary>
    public static SeismicCases? Of(BuildingDraft draft, string axis)
    {
        var (model, key) = (draft.Model.Fact, $"seismic_cases.{axis}");
        if (!draft.Model.Has(key))
        {
            return Candidates(draft.Structure, axis) is [var only] ? new(axis, [only.Name], 1, only.Source) : null;
        }

        var defined = draft.Structure.Cases.Select(one => one.Name).Concat(draft.Structure.Combinations.Select(one => one.Name)).ToList();
        var names = model.TextsAt($"{key}.case").SelectMany(asked => Named(draft, asked, defined, key)).Distinct().ToList();
        return new(axis, names, model.At($"{key}.factor").Number, model.SourceAt(key));
    }

    /// <summary>The spectrum cases that act mainly along an axis, or else the static seismic ones.</summary>
    public static List<LoadCase> Candidates(Structure structure, string axis)
    {
        List<LoadCase> spectral = [.. structure.Cases.OfType<SpectrumCase>().Where(one => Leading(one, axis) is not null)];
        return spectral.Count > 0 ? spectral : [.. structure.Cases.OfType<StaticCase>().Where(one => one.Loads.Count > 0
            && one.Loads.All(load =>
                load.Item is { Kind: LoadKind.Seismic, Lateral: { } lateral } && (axis == "x" ? lateral.AlongX : lateral.AlongY)))];
    }

    /// <summary>The strongest of a case's excitations, if it lies along the axis.</summary>
    public static Excitation? Leading(SpectrumCase one, string axis) =>
        one.Excitations.Where(each => Math.Abs(each.Direction.Z) < 0.5).ToList() is [_, ..] level
            ? level.Find(each =>
                each.Scale >= level.Max(other => other.Scale) && Math.Abs(axis == "x" ? each.Direction.X : each.Direction.Y) > 0.7)
            : null;

    public static List<string> Named(BuildingDraft draft, string asked, List<string> defined, string key)
    {
        var names = defined.FindAll(name => CaseChoice.IsLike(asked, name));
        names = names.Count > 0 ? names : [.. draft.Input.ResultNames.Where(name => CaseChoice.IsLike(asked, name))];
        if (names.Count == 0)
        {
            var unknown = new Text($"Neither the model nor its results have a case '{Words.Shown(asked)}'.",
                $"Ούτε το προσομοίωμα ούτε τα αποτελέσματά του έχουν περίπτωση «{Words.Shown(asked)}».");
            draft.Reading.Report(draft.Model.Fact.SourceAt(key), key,
                unknown.Then(Words.Suggestion(asked, defined.Union(draft.Input.ResultNames))));
        }

        return names;
    }

    /// <summary>A case under the other direction would give that one only its small cross effects.</summary>
    public static void RefuseMisplaced(BuildingDraft draft, List<SeismicCases> all)
    {
        bool ActsAlong(string axis, string name) => Candidates(draft.Structure, axis).Exists(one => one.Name == name);
        bool IsGravity(string name) => draft.Structure.Cases.Find(one => one.Name == name) is StaticCase { Loads: [_, ..] loads }
            && loads.All(load => load.Item.Kind is LoadKind.Permanent or LoadKind.Imposed)
            && loads.All(load => LoadClasses.WithWeight(draft.Structure).Contains(load.Item.Name));
        foreach (var cases in all)
        {
            if (cases.Names.FirstOrDefault(IsGravity) is { } gravity)
            {
                draft.Reading.Report(cases.Source, "seismic_cases", new(
                    $"'{Words.Shown(gravity)}' is a case of gravity loads.", $"Η «{Words.Shown(gravity)}» είναι περίπτωση φορτίων βαρύτητας."));
            }

            var across = Axes.Single(axis => axis != cases.Axis);
            bool IsAcross(string name) => ActsAlong(across, name) || all.Exists(other => other.Axis == across && other.Names.Contains(name));
            if (cases.Names.FirstOrDefault(name => !ActsAlong(cases.Axis, name) && IsAcross(name)) is { } misplaced)
            {
                draft.Reading.Report(cases.Source, "seismic_cases", new(
                    $"'{Words.Shown(misplaced)}' is a case along {across}, and cannot serve {cases.Axis}.",
                    $"Η «{Words.Shown(misplaced)}» είναι περίπτωση κατά {across} και δεν μπορεί να ισχύει κατά {cases.Axis}."));
            }
        }
    }

    /// <summary>The alternative that is left out might be the one that governs.</summary>
    public IEnumerable<string> AbsentFrom(ResultSet set) =>
        Names.Where(name => !set.Cases.Any(one => Words.FoldId(name) == Words.FoldId(one.Name)));

    public bool Takes(ResultCase one) => Names.Any(name => Words.FoldId(name) == Words.FoldId(one.Name));

    /// <summary>The model's definitions of these cases, through any combinations.</summary>
    public IEnumerable<(LoadCase Case, double Factor)> Defined(Structure structure)
    {
        HashSet<string> seen = [];
        IEnumerable<(LoadCase, double)> Under(string name, double factor) =>
            !seen.Add(name) ? []
            : structure.Cases.Find(one => one.Name == name) is { } found ? [(found, factor)]
            : structure.Combinations.Find(one => one.Name == name)?.Parts.SelectMany(part => Under(part.Item, factor * Math.Abs(part.Factor)))
                .ToList() ?? [];
        return [.. Names.SelectMany(name => Under(name, Factor))];
    }
}
