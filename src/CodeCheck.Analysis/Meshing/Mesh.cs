namespace CodeCheck.Analysis;

/// <summary>A structure as nodes and elements.</summary>
internal sealed class Mesh
{
    public Mesh(Structure structure, AnalysisOptions options)
    {
        (Structure, Nodes) = (structure, new(structure));
        var mesher = new FrameMesher(structure, Nodes, options);
        mesher.JoinCrossings();
        Shells = structure.Shells.Count == 0 ? [] : new ShellMesher(structure, Nodes, options).MeshAll();
        Nodes.Index();
        Frames = structure.Frames.ConvertAll(mesher.Mesh);
        Frames.ForEach(frame => Elements.AddRange(frame.Elements));
        Shells.ForEach(shell => Elements.AddRange([.. shell.Elements, .. shell.Ties]));
        Elements.AddRange(structure.Links.Select(link => Springs.Of(link, EndsOf(link))));
        Elements.AddRange(GroundSprings());
    }

    public Structure Structure { get; }

    public Nodes Nodes { get; }

    public int Count => Nodes.All.Count;

    public List<MeshedFrame> Frames { get; }

    public List<MeshedShell> Shells { get; }

    /// <summary>One with a single node joins it to the ground.</summary>
    public List<Element> Elements { get; } = [];

    public Node[] EndsOf(Link link) => link.Start is { } start ? [Nodes[start], Nodes[link.End]] : [Nodes[link.End]];

    /// <summary>The sections of the members that could not be given a stiffness.</summary>
    public IEnumerable<Omission> LeftOut() =>
        Frames.Where(frame => frame.Profile is null).Select(frame => frame.Member.Section).OfType<FrameSection>()
            .Select(one => (one.Name, one.Source))
            .Concat(Shells.Where(shell => shell.Rigidity is null).Select(shell => shell.Shell.Section)
                .OfType<ShellSection>().Select(one => (one.Name, one.Source)))
            .Distinct().Select(section => Gaps.Section(section.Name, section.Source));

    public IEnumerable<Omission> Simplified()
    {
        var sections = Frames.Where(frame => frame.Profile is not null).Select(frame => frame.Member.Section!)
            .Distinct<FrameSection>(ReferenceEqualityComparer.Instance).ToList();
        var materials = sections.Select(section => section.Material).Concat(Shells.Select(shell => shell.Shell.Section?.Material))
            .OfType<Material>();
        return
        [
            .. sections.Where(section => section is { Shape: SectionShape.Angle, Properties: null }).Select(Gaps.Angle),
            .. materials.Where(material => material is { ElasticModulus: not null, Density: null, UnitWeight: null })
                .Distinct().Select(Gaps.Weight),
            .. Structure.Shells.Where(shell => !shell.IsOpening).Except(Shells.Select(shell => shell.Shell)).Select(Gaps.Lost),
            .. Shells.Where(shell => shell.Sheet.IsRough).Select(shell => Gaps.Rough(shell.Shell)),
            .. Frames.Where(frame => Array.Exists(frame.Elements, element => element.IsLoose)).Select(frame => Gaps.Loose(frame.Member)),
            .. Shells.Where(MeshFaults.CrossesItself).Select(shell => Gaps.Crossed(shell.Shell)),
            .. Frames.Where(MeshFaults.LumpsItsSprings).Select(frame => Gaps.LumpedSprings(frame.Member)),
            .. MeshFaults.SoftlyFixed(this).Select(Gaps.SoftFixity),
        ];
    }

    private IEnumerable<Springs> GroundSprings()
    {
        foreach (var joint in Structure.Joints.Where(joint => joint.Springs != default))
        {
            yield return Springs.ToGround(Nodes[joint], joint.Axes, joint.Springs);
        }

        foreach (var frame in Frames.Where(frame => frame.Member.Springs != default))
        {
            for (var i = 0; i < frame.Nodes.Length; i++)
            {
                var share = (frame.Places[Math.Min(i + 1, frame.Nodes.Length - 1)] - frame.Places[Math.Max(i - 1, 0)]) / 2;
                yield return Springs.ToGround(frame.Nodes[i], frame.Member.Axes, frame.Member.Springs * (share * frame.Member.Span.Length));
            }
        }

        foreach (var shell in Shells.Where(shell => shell.Shell.Springs != default))
        {
            foreach (var (node, area) in shell.Elements.SelectMany(element => element.Nodes.Zip(element.Areas)))
            {
                yield return Springs.ToGround(node, shell.Sheet.Axes, new(shell.Shell.Springs * area, default));
            }
        }
    }
}
