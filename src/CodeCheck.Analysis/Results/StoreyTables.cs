namespace CodeCheck.Analysis;

internal static class StoreyTables
{
    /// <summary>The three sets of storey results side by side: for each case, from the lowest storey up.</summary>
    public static ILookup<ResultCase, StoreyFigures> Storeys(this Response response)
    {
        var (forces, moved, drifts) =
            (Finder(response.StoreyForces()), Finder(response.StoreyDisplacements()), Finder(response.StoreyDrifts()));
        var floors = response.Solver.Floors;
        return response.Outcomes.SelectMany(
            _ => floors.Zip(floors.Skip(1)), (outcome, storey) => (outcome.Case, Below: storey.First, Floor: storey.Second))
            .ToLookup(one => one.Case, one =>
            {
                (ResultItem, ResultCase) Key(string? location) => (StoreyGauges.ItemOf(one.Floor, location), one.Case);
                return new StoreyFigures(
                    one.Floor.Level,
                    one.Below.Level.Elevation,
                    new(forces(Key("Bottom"), Component.ForceX), forces(Key("Bottom"), Component.ForceY), 0),
                    new(moved(Key(null), Component.DisplacementX), moved(Key(null), Component.DisplacementY), 0),
                    new(drifts(Key("x"), Component.DriftRatio), drifts(Key("y"), Component.DriftRatio), 0));
            });
    }

    private static Func<(ResultItem, ResultCase), Component, double> Finder(ResultSet set)
    {
        var rows = set.Rows.ToLookup(row => (set.ItemOf(row), set.CaseOf(row)));
        return (key, component) => rows[key].Select(row => set[row, component]).FirstOrDefault(double.NaN);
    }
}
