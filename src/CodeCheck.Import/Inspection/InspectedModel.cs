using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <param name="Model">Null if the file holds none.</param>
internal sealed record InspectedFile(IReadOnlyList<InspectedTable> Tables, InspectedModel? Model = null);

/// <summary>A word that JSON holds, and what a person reads for it.</summary>
internal sealed record Term(string Key, Text Label);

internal sealed record SectionInUse<T>(T Section, int Members);

/// <summary>The records of one kind that are not modelled.</summary>
internal sealed record FoldedOmission(Text What, IReadOnlyList<Term> BearsOn, IReadOnlyList<SourceLocation> Sources);

/// <summary>What <c>inspect</c> tells of a structural model.</summary>
/// <param name="Path">As the user typed it.</param>
/// <param name="OtherTables">The names of the program's tables that are not shown as results: the model's own, and any unknown.</param>
internal sealed record InspectedModel(Structure Structure, string Path, IReadOnlyList<string> OtherTables)
{
    /// <summary>The command that writes a submission for it. In single quotes no shell takes the ending .$et for a variable.</summary>
    public string Command => Path.All(letter => char.IsLetterOrDigit(letter) || "._-/\\:".Contains(letter, StringComparison.Ordinal))
        ? $"codecheck init building --model {Path}"
        : $"codecheck init building --model {(Path.AsSpan().ContainsAny("$`!\"") ? Quoted : $"\"{Path}\"")}";

    public IEnumerable<(Term What, int Count)> Counts =>
    [
        (new("joints", new("Joints", "Κόμβοι")), Structure.Joints.Count),
        (new("supports", new("Supports", "Στηρίξεις")), Structure.Joints.Count(IsSupport)),
        (new("frames", new("Frame members", "Ραβδωτά μέλη")), Structure.Frames.Count(frame => frame.Section is not null)),
        (new("shells", new("Shells", "Κελύφη")), Structure.Shells.Count(shell => shell.Section is not null)),
        (new("openings", new("Openings", "Ανοίγματα")), Structure.Shells.Count(shell => shell.IsOpening)),
        (new("load_carriers", new("Lines and areas without a section", "Γραμμές και επιφάνειες χωρίς διατομή")), LoadCarriers),
        (new("links", new("Links", "Σύνδεσμοι")), Structure.Links.Count),
        (new("diaphragms", new("Diaphragms", "Διαφράγματα")), Structure.Constraints.Count(IsDiaphragm)),
        (new("other_constraints", new("Other constraints", "Άλλες δεσμεύσεις")), Structure.Constraints.Count(tie => !IsDiaphragm(tie))),
        (new("loads", new("Loads", "Φορτία")), Structure.Loads.Count),
    ];

    public List<SectionInUse<FrameSection>> FrameSections => InUse(Structure.Frames.Select(frame => frame.Section));

    public List<SectionInUse<ShellSection>> ShellSections => InUse(Structure.Shells.Select(shell => shell.Section));

    /// <summary>Those of the sections in use, and of their bars.</summary>
    public List<Material> Materials =>
    [
        .. FrameSections.SelectMany(used => used.Section.Segments.SelectMany(part => new[] { part.Start, part.End }).Append(used.Section))
            .SelectMany(section => new[] { section.Material, section.Reinforcement?.Bars, section.Reinforcement?.Hoops })
            .Concat(ShellSections.Select(used => used.Section.Material))
            .OfType<Material>().DistinctBy(material => material.Name).OrderBy(material => material.Source.Line),
    ];

    public List<Term> Unstated =>
    [
        .. Enum.GetValues<Unstated>().Where(part => part != default && Structure.Unstated.HasFlag(part)).Select(ModelTerms.Of),
        .. Structure.MassSource is null ? [ModelTerms.MassSource] : Array.Empty<Term>(),
        .. Structure.Patterns.Exists(pattern => pattern.SelfWeight is null) ? [ModelTerms.SelfWeight] : Array.Empty<Term>(),
        .. Structure.Cases.Count == 0 ? [ModelTerms.Cases] : Array.Empty<Term>(),
    ];

    public List<FoldedOmission> NotModelled =>
    [
        .. Structure.NotModelled.GroupBy(omission => omission.What).Select(kind => new FoldedOmission(
            kind.Key,
            [.. Enum.GetValues<Bearing>().Where(bearing => kind.Any(omission => omission.BearsOn.HasFlag(bearing))).Select(ModelTerms.Of)],
            [.. kind.Select(omission => omission.Source).Distinct().OrderBy(source => source.Line)])),
    ];

    private string Quoted => $"'{Path.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    private int LoadCarriers =>
        Structure.Frames.Count(frame => frame.Section is null)
        + Structure.Shells.Count(shell => shell is { Section: null, IsOpening: false });

    private static bool IsSupport(Joint joint) => joint.Restraints != Freedoms.None || joint.Springs != default;

    private static bool IsDiaphragm(Constraint tie) => tie.Kind is ConstraintKind.RigidDiaphragm or ConstraintKind.FlexibleDiaphragm;

    private static List<SectionInUse<T>> InUse<T>(IEnumerable<T?> sections)
        where T : class =>
        [.. sections.OfType<T>().GroupBy(section => section, (IEqualityComparer<T>)ReferenceEqualityComparer.Instance)
            .Select(same => new SectionInUse<T>(same.Key, same.Count()))];
}
