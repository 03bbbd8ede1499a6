namespace CodeCheck.Analysis;

/// <summary>Puts the structure's load patterns, and its own weight and mass, on the mesh.</summary>
internal sealed class Patterns(Mesh mesh, AnalysisOptions options)
{
    private readonly ILookup<string, Load> loads = mesh.Structure.Loads.ToLookup(load => load.Pattern.Name);

    public LoadPaths Paths { get; } = new(mesh);

    public double? SelfWeightOf(LoadPattern pattern) => options.SelfWeight?.Invoke(pattern) ?? pattern.SelfWeight;

    public Loading Of(IEnumerable<Factored<LoadPattern>> patterns)
    {
        var loading = new Loading(mesh, Paths);
        foreach (var (pattern, factor) in patterns)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            foreach (var load in loads[pattern.Name])
            {
                loading.Add(load, factor);
            }

            if (SelfWeightOf(pattern) * factor is { } share and not 0)
            {
                Spread(loading, (_, slice) => slice?.Weight * share, shell => shell.Rigidity?.Weight * share, isOwn: true);
                AtLinks(loading, section => section.Weight * share);
            }
        }

        return loading;
    }

    /// <summary>The mass of the members and what is added along them, gathered at each node as their weight would be.</summary>
    public double[] MemberMasses(MassSource source)
    {
        var loading = new Loading(mesh, Paths);
        if (source.FromElements)
        {
            Spread(loading, (_, slice) => slice?.Mass, shell => shell.Rigidity?.Mass, isOwn: true);
        }

        if (source.FromAddedMass)
        {
            Spread(loading, (member, _) => member.AddedMass, shell => shell.Shell.AddedMass, isOwn: false);
        }

        return loading.Weights;
    }

    private static Six Down(double? weight) => new(new(0, 0, -weight ?? 0), default);

    private void Spread(Loading loading, Func<FrameMember, Slice?, double?> along, Func<MeshedShell, double?> over, bool isOwn)
    {
        foreach (var frame in mesh.Frames)
        {
            var (length, offsets) = (frame.Member.Span.Length, isOwn && frame.Member.WeighsClearLength ? frame.Offsets : default);
            var (from, last) = (offsets.Start / length, 1 - (offsets.End / length));
            foreach (var place in (double[])[.. frame.Profile?.Breaks ?? [], last])
            {
                if (Math.Min(place, last) is var to && to > from)
                {
                    var inside = (to - from) * 1e-9;
                    var (atFrom, atTo) =
                        (along(frame.Member, frame.Profile?.At(from + inside)), along(frame.Member, frame.Profile?.At(to - inside)));
                    if (atFrom + atTo is not (null or 0))
                    {
                        loading.Add(frame, from, to, Down(atFrom), Down(atTo));
                    }

                    from = to;
                }
            }
        }

        foreach (var shell in mesh.Shells.Where(shell => over(shell) is not (null or 0)))
        {
            loading.Add(shell, Down(over(shell)).Translation);
        }
    }

    private void AtLinks(Loading loading, Func<LinkSection, double> weight)
    {
        foreach (var link in mesh.Structure.Links)
        {
            var ends = mesh.EndsOf(link);
            Array.ForEach(ends, node => loading.Add(node, Down(weight(link.Section) / ends.Length)));
        }
    }
}
