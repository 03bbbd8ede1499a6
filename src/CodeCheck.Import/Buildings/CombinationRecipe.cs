using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Works out which of the designer's cases make the seismic combinations, and by what factors.</summary>
internal sealed class CombinationRecipe(BuildingDraft draft, LoadFacts loads, Func<Fact, string, Value> figure)
{
    /// <summary>Where there is no combiner, the gap that asks for what is lacking.</summary>
    public Value Wanting { get; private set; } = Value.Absent;

    public Combiner? For(IReadOnlyList<SeismicCases> seismic)
    {
        var kinds = Enum.GetValues<LoadClass>().Except([LoadClass.Ignored]).Where(kind => loads.Classes.Patterns(kind).Any()).ToList();
        var shares = kinds.ToDictionary(kind => kind, SharesOf);
        var (rule, least) = (draft.Analysis["component_combination"].Reference as string, figure(draft.Root.Fact, "accompanying_share"));
        Value?[] gaps = [loads.Classes.Wanting, seismic.Count < 2 ? draft.Model.Fact.Asking("seismic_cases") : null, least,
            kinds.Contains(LoadClass.Permanent)
                ? null
                : draft.Model.Fact.Asking("loads"), .. shares.Values.SelectMany(all => all.Values).Cast<Value?>()];
        if (Array.Find(gaps, gap => gap?.IsGap == true) is { } first)
        {
            Wanting = first;
            return null;
        }

        var cases = kinds.ConvertAll(kind => (Class: kind, Cases: CasesOf(kind)));
        if (cases.Exists(one => one.Cases is null))
        {
            return null;
        }

        var source = draft.Model.Fact.Source;
        draft.Analysis.Give("component_combination", "percentage", source, Firmness.Assumed);
        draft.Analysis.Give("accompanying_component", rule is null or "percentage" ? least : Value.Absent, source, Firmness.Assumed);
        Tell(cases.Select(one => (one.Class, one.Cases!)), seismic);
        List<GravityTerm> gravity = [.. cases.SelectMany(one => one.Cases!.Select(each =>
            new GravityTerm(each.Item, spot => each.Factor * shares[one.Class][(spot.Floor.Index, spot.Kind == MemberKind.Beam)].Number)))];
        double? accompanying =
            rule switch { "srss" => null, "none" => 0, _ => Math.Max(least.Number, draft.Analysis["accompanying_component"].Number) };
        return new(draft.Reading, gravity, seismic[0], seismic[1], accompanying);
    }

    // A beam carries its own floor, and a column or a wall all those above.
    private Dictionary<(int Floor, bool IsBeam), Value> SharesOf(LoadClass kind) =>
        draft.Floors.SelectMany(floor => (bool[])[true, false], (floor, isBeam) => (floor, isBeam))
        .ToDictionary(one => (one.floor.Index, one.isBeam), one =>
            loads.Share(figure, kind, one.isBeam ? [one.floor] : draft.Floors.Skip(one.floor.Index)));

    /// <summary>Cases with results that hold each pattern of the class once. Null if some pattern has none.</summary>
    private List<Factored<string>>? CasesOf(LoadClass kind)
    {
        var (left, results) = (loads.Classes.Patterns(kind).ToHashSet(), draft.Input.ResultNames);
        List<Factored<string>> cases = [];
        foreach (var one in draft.Structure.Cases.OfType<StaticCase>().Where(one => one.Loads.Count > 0 && results.Contains(one.Name))
            .OrderBy(one => one.Loads.Count))
        {
            var factor = one.Loads[0].Factor;
            if (factor > 0 && one.Loads.All(load => load.Factor == factor && left.Contains(load.Item.Name)))
            {
                left.ExceptWith(one.Loads.Select(load => load.Item.Name));
                cases.Add(new(one.Name, 1 / factor));
            }
        }

        var sameNamed = left.Where(name => results.Contains(name) && !draft.Structure.Cases.Exists(one => one.Name == name)).ToList();
        cases.AddRange(sameNamed.Select(name => new Factored<string>(name, 1)));
        if (Words.Listed(left.Except(sameNamed)) is not { Length: > 0 } lacking)
        {
            return cases;
        }

        draft.Remarks.Tell(draft.Model.Fact.Source, new(
            $"The seismic combinations cannot be formed: the results have no case for {lacking} alone. Export it, or name 'seismic_combinations'.",
            $"Οι σεισμικοί συνδυασμοί δεν σχηματίζονται: τα αποτελέσματα δεν έχουν περίπτωση μόνο για {lacking}. Εξαγάγετέ την ή δηλώστε «seismic_combinations»."));
        return null;
    }

    private void Tell(IEnumerable<(LoadClass Class, List<Factored<string>> Cases)> gravity, IReadOnlyList<SeismicCases> seismic)
    {
        static Text Times(double factor, string names) =>
            factor == 1 ? Text.Same(names) : new Quantity(factor, Unit.One).ToText().Then(Text.Same($" × {names}"));
        var parts = gravity.GroupBy(one => one.Class == LoadClass.Permanent ? "G" : "Q", one => one.Cases)
            .Select(same => Text.Same($"{same.Key} = ")
            .Then(Text.Join(" + ", same.SelectMany(cases => cases).Select(one => Times(one.Factor, Words.Shown(one.Item))))))
            .Concat(seismic.Select(cases => Text.Same($"E{cases.Axis} = ").Then(Times(cases.Factor, Words.Listed(cases.Names)))));
        draft.Remarks.Tell(draft.Model.Fact.Source,
            new Text("The seismic combinations are formed from: ", "Οι σεισμικοί συνδυασμοί σχηματίζονται από: ")
            .Then(Text.Join("; ", parts)).Then(new(
                ". ψ2 is the mean over the loads that a member carries. Each force cites the row of its leading seismic case.",
                ". Το ψ2 είναι το μέσο των φορτίων που φέρει το μέλος. Κάθε μέγεθος παραπέμπει στη γραμμή της κύριας σεισμικής περίπτωσης.")));
    }
}
