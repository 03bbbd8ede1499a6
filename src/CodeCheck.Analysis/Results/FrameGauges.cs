namespace CodeCheck.Analysis;

/// <summary>The forces in members at their stations.</summary>
internal static class FrameGauges
{
    /// <summary>
    /// From the forces on a section's positive face to CSI's signs, but for the axial force, which is positive in compression.
    /// </summary>
    public static Six Signed(Six forces) => forces.Times(new(new(-1, 1, 1), new(1, -1, 1)));

    /// <summary>The faces of its supports and the middle; for a beam, the quarters too.</summary>
    public static IEnumerable<double> UsualStations(MeshedFrame frame)
    {
        var (steps, last) = (frame.Member.IsColumn() ? 2 : 4, frame.Member.Span.Length - frame.Offsets.End);
        return Enumerable.Range(0, steps + 1).Select(step => double.Lerp(frame.Offsets.Start, last, (double)step / steps));
    }

    public static IEnumerable<Gauge> Of(MeshedFrame frame, IEnumerable<double> stations, List<State> states)
    {
        var (item, ends, loaded) = (new ResultItem(frame.Member.Name), new Six[states.Count][], -1);
        foreach (var station in stations)
        {
            var place = Math.Clamp(station / frame.Member.Span.Length, 0, 1);
            var (piece, figures) = (frame.PieceAt(place), new Six[states.Count]);
            var element = frame.Elements[piece];
            var stiffness = piece == loaded ? null : element.Stiffness();
            var at = element.Length * (place - element.From) / (element.To - element.From);
            for (var i = 0; i < figures.Length; i++)
            {
                var loads = states[i].On(element);
                ends[i] = stiffness is null ? ends[i] : element.EndForces(stiffness, states[i].Displacements, loads);
                figures[i] = Signed(element.Section(ends[i], loads, at) + element.BowMoments(states[i].Displacements, loads, at));
            }

            loaded = piece;
            yield return new(item, frame.Member.Source, figures, station);
        }
    }
}
