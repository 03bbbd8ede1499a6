using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>The built-in packs and a user's. A pack is read when it is first named. Safe on any thread.</summary>
internal sealed class RuleLibrary : ICodeFigures
{
    private const string ModelPack = "reanalysis";

    private readonly Lock gate = new();
    private readonly PackSources sources;
    private readonly Dictionary<string, Pack?> packs = new(StringComparer.Ordinal);
    private readonly Dictionary<string, RuleSet> ruleSets = new(StringComparer.Ordinal);
    private readonly List<Problem> problems = [];

    /// <summary>A library for testing keeps the examples, and lets a user's entry stand in for a built-in one.</summary>
    public RuleLibrary(IReadOnlyList<string> userFolders, bool isForTesting = false)
    {
        var userFiles = userFolders.SelectMany(DefinitionFile.InFolder).ToList();
        IsForTesting = isForTesting;
        Schema = SchemaLoader.With([.. userFiles.Where(file => file.HoldsFields)]);
        Trust = new TrustList(Schema);
        sources = new PackSources([.. userFiles.Where(file => !file.HoldsFields)], problems);
        foreach (var (node, file) in sources.LooseExtensions)
        {
            problems.Collect(() => PackReader.Extend(node, file, [.. PackIds.Select(Read)]));
        }

        // A user's mistake is told at once, even if no submission names the pack or no rule uses the entry.
        Bind([.. UserPackIds.Select(Read).SelectMany(pack => pack.Entries).Where(entry => !entry.File.IsBuiltIn)]);
    }

    public Schema Schema { get; }

    public TrustList Trust { get; }

    public bool IsForTesting { get; }

    public int DerivationCount { get; private set; }

    public IEnumerable<string> PackIds => sources.ById.Keys;

    /// <summary>The packs that a user's folders make or add entries to.</summary>
    public IEnumerable<string> UserPackIds => PackIds.Where(id => sources.ById[id] is { Loose.Count: > 0 } or { Manifest.IsBuiltIn: false });

    /// <summary>The pack with all its entries bound.</summary>
    public Pack Whole(string id)
    {
        lock (gate)
        {
            var pack = Read(id);
            Bind(pack.Entries);
            return pack;
        }
    }

    /// <summary>The entry with an id, bound; null if there is none.</summary>
    public Entry? Find(string id) => PackIds.FirstOrDefault(pack => id.StartsWith(pack + ".", StringComparison.Ordinal)) is { } owner ? Whole(owner).FindById(id) : null;

    /// <exception cref="InputException">With every problem that was found.</exception>
    public Submission ReadSubmission(string path, IProgress<double>? progress = null) => SubmissionReader.Read(path, Schema, progress, this);

    /// <summary>The rules of the codes that a submission names, and of a user's packs that have no manifest.</summary>
    public RuleSet For(Submission submission)
    {
        lock (gate)
        {
            var ids = PacksFor(submission);
            var key = string.Join(' ', ids);
            if (!ruleSets.TryGetValue(key, out var rules))
            {
                var named = ids.ConvertAll(Read);
                Bind([.. named.SelectMany(pack => pack.Visible).SelectMany(pack => pack.Entries)
                    .Where(entry => entry is Derivation { IsShown: true } || (entry is Check or PlotEntry && named.Contains(entry.Pack)))]);
                ruleSets[key] = rules = new RuleSet(named, DerivationCount, Trust);
            }

            return rules;
        }
    }

    Func<Fact, string, Value> ICodeFigures.For(Submission draft)
    {
        lock (gate)
        {
            var named = PacksFor(draft).ConvertAll(Read);
            var memory = new WorkingMemory(draft.Facts, DerivationCount);
            return (fact, name) =>
            {
                var derivation = named.Select(pack => pack.FindDerivation(fact.Type, name)).FirstOrDefault(found => found is not null);
                lock (gate)
                {
                    Bind(derivation is null ? [] : [derivation]);
                }

                return derivation is null ? Value.Absent : memory.Derived(derivation, fact, 0).Value;
            };
        }
    }

    public int NextDerivationNumber() => DerivationCount++;

    /// <summary>A pack that another's manifest uses.</summary>
    public Pack Read(Node name) => Keys.Scalar(name) switch
    {
        var id when !sources.ById.ContainsKey(id) => throw Keys.Mistake(name, $"Unknown pack '{id}'.{Keys.Suggestion(id, PackIds)}"),
        var id when packs.TryGetValue(id, out var pack) && pack is null => throw Keys.Mistake(name, $"The packs form a cycle through '{id}'."),
        var id => Read(id),
    };

    private Pack Read(string id) => packs.TryAdd(id, null) ? packs[id] = new PackReader(this, sources.ById[id], problems).Read() : packs[id]!;

    private List<string> PacksFor(Submission submission)
    {
        var place = submission.Root.SourceOf(Schema.Root.Find("codes")!);
        var unnamed = PackIds.Where(id => sources.ById[id].Manifest is null || (id == ModelPack && !submission.Root.At(ModelInput.Key).IsGap));
        return [.. submission.Codes.Select(code => CodeId(code, place)).Union(unnamed)];
    }

    private void Bind(IReadOnlyList<Entry> entries)
    {
        // An entry that could not be read would show up again, wrongly, as an unknown name in every entry that uses it.
        problems.ThrowIfAny();
        foreach (var entry in entries)
        {
            problems.Collect(entry.EnsureBound);
        }

        problems.ThrowIfAny();
    }

    private bool IsCode(string id) => id != ModelPack && !Read(id).IsLibrary;

    private string CodeId(string code, SourceLocation place)
    {
        if (PackIds.FirstOrDefault(id => id.Equals(code.Trim(), StringComparison.OrdinalIgnoreCase)) is { } found && IsCode(found))
        {
            return found;
        }

        var codes = PackIds.Where(IsCode).ToList();
        var (known, nearest) = (string.Join(", ", codes), Spelling.Nearest(code, codes));
        throw new InputException(place, new(
            $"Unknown code '{code}'. {(nearest is null ? $"The codes are: {known}." : $"Did you mean '{nearest}'?")}",
            $"Άγνωστος κανονισμός «{code}». {(nearest is null ? $"Οι κανονισμοί είναι: {known}." : $"Μήπως εννοείτε «{nearest}»;")}"));
    }
}
