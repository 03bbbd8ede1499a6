using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>What a load is in the seismic design situation. Its key is the one under <c>model.loads</c>.</summary>
internal enum LoadClass
{
    Permanent,
    Imposed,
    Storage,
    Snow,
    Ignored,
}

/// <summary>The class of each load pattern: as the submission says, or else as the file does.</summary>
internal sealed class LoadClasses
{
    private const double NotableShare = 0.02;

    private readonly BuildingDraft draft;
    private readonly Weights weights;
    private readonly Dictionary<string, LoadClass> typed = [];
    private readonly HashSet<string> weighing;

    public LoadClasses(BuildingDraft draft, Weights weights)
    {
        (this.draft, this.weights) = (draft, weights);
        weighing = [.. WithWeight(draft.Structure)];
        foreach (var kind in Enum.GetValues<LoadClass>())
        {
            draft.Model.Fact.TextsAt($"loads.{kind.Key()}").ToList().ForEach(name => Classify(name, kind, $"loads.{kind.Key()}"));
        }

        var holder = draft.Model["self_weight"].Reference as string;
        if (holder is not null)
        {
            weighing.UnionWith(Classify(holder, LoadClass.Permanent, "self_weight"));
        }

        var patterns = draft.Structure.Patterns;
        var isSilent = holder is null && !patterns.Exists(pattern => pattern.SelfWeight > 0)
            && !(patterns.Count > 0 && patterns.TrueForAll(pattern => pattern.SelfWeight == 0));
        Wanting = patterns.Exists(pattern => weighing.Contains(pattern.Name) && Of(pattern) is null) ? draft.Model.Fact.Asking("loads")
            : isSilent ? draft.Model.Fact.Asking("self_weight")
            : null;
        TellOfLoadsLeftOut();
        TellOfSelfWeight(holder);
    }

    /// <summary>Set while the class of some weight is not known: the gap that asks for it.</summary>
    public Value? Wanting { get; }

    /// <summary>The factor on the members' own weight. It counts once, however many patterns hold it.</summary>
    public double SelfWeight => draft.Structure.Patterns.Where(pattern => Of(pattern) == LoadClass.Permanent)
        .Select(pattern => pattern.SelfWeight ?? 0).Append(1).Max();

    /// <summary>Null where the file does not say.</summary>
    public static LoadClass? InFile(LoadPattern pattern) => pattern.Kind switch
    {
        LoadKind.Permanent => LoadClass.Permanent,
        LoadKind.Imposed => LoadClass.Imposed,
        LoadKind.Snow => LoadClass.Snow,
        LoadKind.Unknown => null,
        _ => LoadClass.Ignored,
    };

    /// <summary>The names of the patterns that hold the self-weight or a vertical load.</summary>
    public static IEnumerable<string> WithWeight(Structure structure) => structure.Loads.Where(load => load switch
    {
        JointLoad onJoint => IsVertical(onJoint.Action.Translation),
        PointLoad point => IsVertical(point.Action.Translation),
        LineLoad line => IsVertical(line.AtFrom.Translation) || IsVertical(line.AtTo.Translation),
        _ => IsVertical(((SurfaceLoad)load).Pressure),
    }).Select(load => load.Pattern).Concat(structure.Patterns.Where(pattern => pattern.SelfWeight > 0)).Select(pattern => pattern.Name)
        .Distinct();

    public LoadClass? Of(LoadPattern pattern) => typed.TryGetValue(pattern.Name, out var kind) ? kind : InFile(pattern);

    /// <summary>The patterns of a class that load the structure, with those known only from the results.</summary>
    public IEnumerable<string> Patterns(LoadClass kind) =>
        draft.Structure.Patterns.Where(pattern => Of(pattern) == kind && weighing.Contains(pattern.Name)).Select(pattern => pattern.Name)
            .Union(typed.Where(pair => pair.Value == kind && (draft.Structure.Unstated.HasFlag(Unstated.Loads) || !IsPattern(pair.Key)))
            .Select(pair => pair.Key));

    public LoadMix Only(LoadClass kind) =>
        new(pattern => Of(pattern) == kind ? 1 : 0, OwnWeight: kind == LoadClass.Permanent ? SelfWeight : 0);

    private static bool IsVertical(Vector force) => Math.Abs(force.Z) > 1e-6 * force.Length;

    private bool IsPattern(string name) => draft.Structure.Patterns.Exists(pattern => pattern.Name == name);

    private List<string> Classify(string asked, LoadClass kind, string key)
    {
        var (where, patterns) = (draft.Model.Fact.SourceAt(key), draft.Structure.Patterns.ConvertAll(pattern => pattern.Name));
        var named = patterns.FindAll(name => CaseChoice.IsLike(asked, name));

        // A workbook without its table of patterns shows one with no loads only among the results.
        var listsAll = draft.Structure.Patterns.Exists(pattern => pattern.SelfWeight is not null);
        named = named.Count > 0 || listsAll ? named : [.. draft.Input.ResultNames.Where(name => Words.FoldId(name) == Words.FoldId(asked))];
        named = named.Count > 0 || listsAll || draft.Input.ResultNames.Count > 0 ? named : [asked];
        if (named.Count == 0)
        {
            var unknown = new Text($"The model has no load pattern '{Words.Shown(asked)}'.",
                $"Το προσομοίωμα δεν έχει φόρτιση «{Words.Shown(asked)}».");
            draft.Reading.Report(where, key,
                unknown.Then(Words.Suggestion(asked, listsAll ? patterns : patterns.Union(draft.Input.ResultNames))));
        }

        foreach (var name in named.Where(name => !typed.TryAdd(name, kind) && typed[name] != kind))
        {
            draft.Reading.Report(where, key, new(
                $"'{Words.Shown(name)}' is also listed as {typed[name].Key()}. Keep one.",
                $"Η «{Words.Shown(name)}» δηλώνεται και ως {typed[name].Key()}. Κρατήστε ένα."));
        }

        return named;
    }

    private double OnFloors(LoadMix mix) => weights.OfFloors(mix).Sum(floor => floor.Force);

    // Calling a load lighter than the file does is a claim, and so is a file's own word that a heavy load is wind.
    private void TellOfLoadsLeftOut()
    {
        static int Weightiness(LoadClass? kind) =>
            kind switch { LoadClass.Permanent => 4, LoadClass.Storage => 3, LoadClass.Imposed => 2, LoadClass.Ignored => 0, _ => 1 };
        foreach (var pattern in draft.Structure.Patterns.Where(pattern => weighing.Contains(pattern.Name) && Of(pattern) is not null))
        {
            var isLowered = Weightiness(Of(pattern)) < Weightiness(InFile(pattern));
            var force = isLowered || Of(pattern) == LoadClass.Ignored ? OnFloors(new(one => one == pattern ? 1 : 0)) : 0;
            if (!isLowered && (force <= 0 || force <= NotableShare * OnFloors(Only(LoadClass.Permanent))))
            {
                continue;
            }

            var total = Quantity.Of(force, "kN").ToText();
            var (name, kind) = (Words.Shown(pattern.Name), Of(pattern)!.Value.Key());
            draft.Remarks.Doubt(Topic.Loads, pattern.Name, new(
                $"'{name}' puts {total.En} on the floors. It is taken as '{kind}', so it counts for less or not at all",
                $"Η «{name}» φορτίζει τους ορόφους με {total.El}. Λαμβάνεται ως «{kind}», άρα μετρά λιγότερο ή καθόλου"),
                pattern.Source);
        }
    }

    private void TellOfSelfWeight(string? holder)
    {
        var stated = draft.Structure.Patterns.FindAll(pattern => pattern.SelfWeight is not null);
        var sum = stated.Where(pattern => Of(pattern) == LoadClass.Permanent).Sum(pattern => pattern.SelfWeight!.Value);
        if (holder is not null && stated.Find(pattern => pattern.SelfWeight > 0) is { } inFile
            && !stated.Exists(one => one.SelfWeight > 0 && CaseChoice.IsLike(holder, one.Name)))
        {
            draft.Model.Give("self_weight", inFile.Name, inFile.Source);
        }

        if (stated.Count > 0 && Wanting is null && Math.Abs(sum - SelfWeight) > 1e-6 && new Quantity(sum, Unit.One).ToText() is var times)
        {
            draft.Remarks.Doubt(Topic.Loads, "self-weight", new(
                $"The permanent patterns hold the self-weight {times.En} times. The storeys' loads count it once",
                $"Οι μόνιμες φορτίσεις περιέχουν το ίδιο βάρος {times.El} φορές. Στα φορτία των ορόφων μετρά μία φορά"), stated[0].Source);
        }
    }
}
