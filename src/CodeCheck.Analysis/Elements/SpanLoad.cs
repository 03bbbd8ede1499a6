namespace CodeCheck.Analysis;

/// <summary>
/// A load on a frame element, along its axes, between two distances from its start. Where they are equal it is a point load.
/// </summary>
internal readonly record struct SpanLoad(double From, double To, Six AtFrom, Six AtTo)
{
    /// <summary>The resultant, about a section, of the loads beyond it.</summary>
    public static Six Beyond(IReadOnlyList<SpanLoad> loads, double section)
    {
        var sum = default(Six);
        for (var i = 0; i < loads.Count; i++)
        {
            sum += loads[i].Beyond(section);
        }

        return sum;
    }

    /// <summary>The resultant of all the loads, about the element's start.</summary>
    public static Six Whole(IReadOnlyList<SpanLoad> loads) => Beyond(loads, -1).About(new(-1, 0, 0));

    private Six Beyond(double section)
    {
        if (To <= section)
        {
            return default;
        }

        if (From == To)
        {
            return AtFrom.About(new(From - section, 0, 0));
        }

        var start = Math.Max(From, section);
        var (length, first) = (To - start, AtFrom + ((AtTo - AtFrom) * ((start - From) / (To - From))));

        // Two triangles, each acting at a third of the length from its high end.
        return (first * (length / 2)).About(new(start - section + (length / 3), 0, 0))
            + (AtTo * (length / 2)).About(new(To - section - (length / 3), 0, 0));
    }
}
