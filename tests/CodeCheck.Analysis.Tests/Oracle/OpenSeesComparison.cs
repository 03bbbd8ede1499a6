namespace CodeCheck.Analysis.Tests;

/// <summary>The largest difference in one kind of figure, as a share of the largest such figure, or for periods of each.</summary>
internal sealed record Difference(string Figure, int Count, double Largest, double Allowed);

internal static class OpenSeesComparison
{
    private static readonly Component[] SectionForces = [AxialForce, Shear2, Shear3, Torsion, Moment2, Moment3];

    public static IReadOnlyList<(string Family, int Seeds)> Families { get; } = [("frames", 8), ("links", 4), ("walls", 2)];

    public static List<Difference> Of(string family, int seed)
    {
        var sketch =
            family switch { "frames" => RandomModels.Frames(seed), "links" => RandomModels.Links(seed), _ => RandomModels.Walls(seed) };
        var (theirs, ours) = (new OpenSeesScript(sketch.Structure).Run(), sketch.Run(OpenSeesScript.Modes));

        // The two programs have the same frames and links, but different shell elements.
        Difference Compare(string figure, IEnumerable<(double Theirs, double Ours)> pairs)
        {
            var (all, allowed) = (pairs.ToList(), family != "walls" ? 1e-4 : 0.03);
            return new(
                figure, all.Count, all.Max(pair => Math.Abs(pair.Ours - pair.Theirs)) / all.Max(pair => Math.Abs(pair.Theirs)), allowed);
        }

        var (joints, members) = (ours.JointDisplacements(), ours.FrameForces(frame => [0, frame.Span.Length]));
        IEnumerable<(double, double)> Ends(int first) =>
            sketch.Structure.Frames.SelectMany((frame, i) => Enumerable.Range(first, 3).SelectMany(k =>
        {
            var (sign, lines) = (k is 0 or 4 ? -1 : 1, theirs[frame.Name.Id]);
            return new[] { (-sign * lines.First()[k], members[2 * i, SectionForces[k]]),
                (sign * lines.Last()[6 + k], members[(2 * i) + 1, SectionForces[k]]) };
        }));
        List<Difference> differences =
        [
            Compare("periods", theirs["modes"].Single()
                .Zip(ours.Modes, (eigenvalue, mode) => (1.0, mode.Period * Math.Sqrt(eigenvalue) / (2 * Math.PI)))),
            Compare("displacements", joints.Rows.SelectMany(row => theirs[joints.ItemOf(row).Name.Id].Single()
                .Zip([joints[row, DisplacementX], joints[row, DisplacementY], joints[row, DisplacementZ]]))),
            Compare("member forces", Ends(0)),
            Compare("member moments", Ends(3)),
        ];
        if (sketch.Structure.Shells.FindAll(shell => shell.IsWall()) is [_, ..] walls)
        {
            var piers = ours.PierForces();
            double Ours(Shell wall, Component component) => piers.At(wall.Name.Id, component, location: "Bottom");
            differences.Add(Compare("wall shears", walls.Select(wall => (AtFoot(wall, theirs[wall.Name.Id]).Shear, Ours(wall, Shear2)))));
            differences.Add(Compare("wall moments", walls.Select(wall => (AtFoot(wall, theirs[wall.Name.Id]).Moment, Ours(wall, Moment3)))));
        }

        return differences;
    }

    // From the forces on the two lower nodes of each element of the lowest row.
    private static (double Shear, double Moment) AtFoot(Shell wall, IEnumerable<double[]> elements)
    {
        var (foot, shear, moment) = (wall.Corners[1].Position - wall.Corners[0].Position, 0.0, 0.0);
        foreach (var (cell, forces) in elements.Index())
        {
            for (var node = 0; node < 2; node++)
            {
                var (action, arm) = (Six.Of(forces.AsSpan(6 * node)), foot * (((double)(cell + node) / OpenSeesScript.Divisions) - 0.5));
                shear -= action.Translation.Dot(foot.Direction);
                moment -= (action.Rotation + arm.Cross(action.Translation)).Dot(Vector.UnitZ.Cross(foot.Direction));
            }
        }

        return (shear, moment);
    }
}
