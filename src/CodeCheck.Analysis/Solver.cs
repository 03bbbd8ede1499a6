namespace CodeCheck.Analysis;

/// <summary>
/// The linear elastic analysis of one structure. Making it meshes the structure, lumps its mass and factorises its stiffness;
/// any number of modes and cases can then be had from it. It serves one thread at a time.
/// </summary>
/// <exception cref="InputException">From any member: the structure is unstable, or too large.</exception>
internal sealed class Solver
{
    // What both CSI programs ask for unless told otherwise.
    private const int UsualModes = 12;

    private readonly AnalysisOptions options;
    private readonly ModalSearch search;
    private readonly List<Omission> leftOut;

    public Solver(Structure structure, AnalysisOptions? options = null)
    {
        this.options = options ??= new();
        Mesh = new(structure, options);
        Patterns = new(Mesh, options);
        var source = options.MassSource ?? structure.MassSource;
        var masses = source is null ? null : new Masses(Mesh, Patterns, source);
        (Inertias, leftOut) = (masses?.All ?? [], [.. Mesh.LeftOut()]);
        Floors = Analysis.Floors.Of(Mesh, Inertias);
        NotModelled =
        [
            .. structure.NotModelled, .. Gaps.Unstated(structure), .. leftOut, .. Mesh.Simplified(),
            .. structure.Patterns.Where(pattern => Patterns.SelfWeightOf(pattern) is null).Select(Gaps.SelfWeight),
            .. source is null ? [Gaps.NoMassSource(structure)] : masses!.HasUplift ? [Gaps.NegativeMass(source)] : Array.Empty<Omission>(),
        ];
        Report(0.1);
        var pDelta = options.IsFirstOrder ? null : structure.PDelta;
        Elements = [.. Mesh.Elements, .. pDelta is null ? [] : SecondOrder.Sways(Mesh)];
        Unknowns = new(Mesh, Elements, options.Cancellation);
        Report(0.15);
        Stiffness = new(Unknowns, Elements, options.Cancellation);
        search = new(Unknowns, Stiffness, Inertias, structure.Source);
        if (search.Loose() is [_, ..] loose)
        {
            NotModelled.Add(Gaps.NoModes(Excuse(Instability.UnderMass, loose), structure));
            search = new(Unknowns, Stiffness, [], structure.Source);
        }

        Report(0.3);
        if (pDelta is not null)
        {
            AddPDelta(pDelta, masses);
        }
    }

    public Structure Structure => Mesh.Structure;

    /// <summary>The whole horizontal mass, with what stands on the supports.</summary>
    public double Mass => Math.Max(Floor.MassAlong(Inertias, Vector.UnitX), Floor.MassAlong(Inertias, Vector.UnitY));

    /// <summary>From the base up, the base included. Empty where there are neither storeys nor diaphragms.</summary>
    public IReadOnlyList<Floor> Floors { get; }

    /// <summary>What the reader left out, and what the analysis does.</summary>
    public List<Omission> NotModelled { get; }

    internal Mesh Mesh { get; }

    internal Patterns Patterns { get; }

    internal IReadOnlyList<Inertia> Inertias { get; }

    internal IReadOnlyList<Element> Elements { get; }

    internal Unknowns Unknowns { get; }

    internal Stiffness Stiffness { get; }

    internal CancellationToken Cancellation => options.Cancellation;

    /// <summary>Runs a structure's own modal, static and spectrum cases, and its combinations.</summary>
    /// <param name="modes">In place of the number that its modal cases ask for.</param>
    public static Response RunOwn(Structure structure, int? modes = null, AnalysisOptions? options = null)
    {
        var solver = new Solver(structure, options);
        var modal = structure.Cases.OfType<ModalCase>().ToList();
        solver.NotModelled.AddRange(modal.Where(one => one.UsesRitzVectors).Select(Gaps.Ritz));
        var found = solver.Modes(modes ?? Math.Min(SizeLimits.Modes, modal.Max(one => one.MostModes) ?? UsualModes));
        var response = solver.Run(found, structure.Cases.Where(one => modes is null || one is not ModalCase), structure.Combinations);
        solver.Report(1);
        return response;
    }

    /// <summary>The modes of the longest periods, with none missed. There are fewer where the structure has no more.</summary>
    public IReadOnlyList<Mode> Modes(int count) => search.Find(Math.Min(count, SizeLimits.Modes), share => Report(0.3 + (0.6 * share)));

    /// <summary>Enough modes for this share of the mass along x and along y, or all that can be had.</summary>
    public IReadOnlyList<Mode> ModesReaching(double share)
    {
        bool IsReached(IReadOnlyList<Mode> modes, Vector axis) => !search.Moves(axis) || modes.Sum(mode => mode.MassRatio.Dot(axis)) >= share;
        for (var count = UsualModes; ; count *= 2)
        {
            if (Modes(count) is var modes && (modes.Count < count || (IsReached(modes, Vector.UnitX) && IsReached(modes, Vector.UnitY))))
            {
                return modes;
            }
        }
    }

    /// <param name="cases">Static, spectrum and floor cases. A modal case among them limits the modes of the spectrum cases that name it.</param>
    public Response Run(IReadOnlyList<Mode> modes, IEnumerable<LoadCase> cases, IEnumerable<Combination>? combinations = null) =>
        new(this, modes, new Programme(this, modes, [.. cases], [.. combinations ?? []]));

    /// <summary>The reason to leave out a load that the structure cannot carry for want of members that are not modelled.</summary>
    internal Text Excuse(Text cause, List<int> loose) =>
        leftOut.Count > 0 ? Instability.First(cause, Unknowns, loose) : throw Instability.Error(cause, this, loose);

    private void AddPDelta(PDelta pDelta, Masses? masses)
    {
        var loading = Patterns.Of(pDelta.Loads);
        foreach (var node in pDelta.Loads.Count == 0 && masses is not null ? Mesh.Nodes.All : [])
        {
            loading.Add(node, new(new(0, 0, -masses!.Weights[node.Number]), default));
        }

        var block = new double[Unknowns.Count * Kernel.Width];
        Unknowns.Gather(loading.Equivalent(), block, 0);
        if (Stiffness.SolveAndTest(block)[0] is [_, ..] loose)
        {
            NotModelled.Add(Gaps.NotRun("P-Δ", Excuse(Instability.Under("P-Δ"), loose), pDelta.Source) with { BearsOn = Bearing.Stiffness });
            return;
        }

        SecondOrder.Stress(Elements, Unknowns.Scatter(block, 0), loading);
        if (Stiffness.Update(Elements) is [_, ..] buckled)
        {
            throw Instability.Error(Instability.Buckles, this, buckled);
        }
    }

    private void Report(double share) => options.Progress?.Report(share);
}
