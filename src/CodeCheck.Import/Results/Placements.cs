using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Where the results of a program's member lie on one of ours.</summary>
/// <param name="Origin">Our station at the program's station 0.</param>
/// <param name="Sense">−1 where the program's member runs against ours.</param>
internal sealed record Placement(string Id, double Origin = 0, double Sense = 1)
{
    /// <summary>Rows beyond the faces of the supports count as at them.</summary>
    public double? ClearLength { get; init; }

    /// <summary>Axis 3, and not axis 2, lies along x for a column, or upright for a beam.</summary>
    public bool IsTurned { get; init; }

    /// <summary>−1 where the program's positive moment is hogging.</summary>
    public double MomentSign { get; init; } = 1;

    public double ShearSign { get; init; } = 1;

    public double Station(double written) =>
        Origin + (Sense * written) is var station && ClearLength is { } length ? Math.Clamp(Math.Round(station, 6), 0, length) : station;
}

/// <summary>Places results where there is no model to go by: each member is taken as the table names it.</summary>
internal static class Placements
{
    public static Func<int, Placement?> AsNamed(ResultSet set) => ByItem(set, _ => 0);

    /// <summary>CSI measures a beam's stations from its joint and starts them at the support's face. We measure from that face.</summary>
    public static Func<int, Placement?> FromFaces(ResultSet set, List<Problem> notices)
    {
        var reach = new Dictionary<ResultItem, (double First, double Last)>();
        foreach (var row in set.Rows)
        {
            var (item, station) = (set.ItemOf(row), set[row, Component.Station]);
            reach[item] = reach.TryGetValue(item, out var known) ? (Math.Min(known.First, station), Math.Max(known.Last, station)) : (station, station);
        }

        // A first station far along the beam is no face: the rows before it were left out of the export.
        double Face(ResultItem item) => reach[item] is var (first, last) && first > 0 && first < last / 4 ? first : 0;
        if (set.Items.Any(item => Face(item) > 0))
        {
            notices.Add(new(set.Locate(0) with { Line = 0, Column = 0 }, new(
                "Each beam's first station is taken as the face of its support, and the others are measured from it.",
                "Η πρώτη θέση κάθε δοκού λαμβάνεται ως η παρειά της στήριξής της, και οι υπόλοιπες μετρώνται από αυτήν.")));
        }

        return ByItem(set, Face);
    }

    private static Func<int, Placement?> ByItem(ResultSet set, Func<ResultItem, double> face)
    {
        var placements = set.Items.Select(item => new Placement(item.Name.Unique ?? item.Name.Id, -face(item))).ToArray();
        return row => placements[set.ItemNumber(row)];
    }
}
