using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A gravity case in the seismic combination, with its factor for the member that a row belongs to.</summary>
internal sealed record GravityTerm(string Case, Func<Spot, double> Factor);

/// <summary>
/// Forms the seismic combinations from the rows of single cases. A spectrum case has no sign, and gives an envelope. Static
/// cases keep their signs, so that a column's forces act together.
/// </summary>
/// <param name="accompanying">The share of the other direction. Null for the root of the sum of squares.</param>
internal sealed class Combiner(Reading reading, IReadOnlyList<GravityTerm> gravity, SeismicCases x, SeismicCases y, double? accompanying)
{
    private const string Gravity = "G+ψ2Q";
    private const int RowBytes = 64, MostSignedPairs = 16;

    private static readonly Component[] Forces =
        [Component.AxialForce, Component.Shear2, Component.Shear3, Component.Moment2, Component.Moment3];
    private static readonly (double Lead, double Other)[] Signs = [(1, 1), (1, -1), (-1, 1), (-1, -1)];

    private readonly string share = string.Create(CultureInfo.InvariantCulture, $"{accompanying * 100:0}%");

    /// <summary>How many stations were left out because some case has no row there.</summary>
    public int Incomplete { get; private set; }

    public bool Takes(ResultCase one) => x.Takes(one) || y.Takes(one) || gravity.Any(term => term.Case == one.Name);

    /// <summary>Each new row cites the line of its leading seismic case.</summary>
    public (ResultSet Set, List<Spot> Spots) Combine(ResultSet set, Func<int, Spot?> spotOf)
    {
        var (combined, spots, forces) = (set.Sibling(), new List<Spot>(), Array.FindAll(Forces, set.Has));
        var (xCases, yCases) = (set.Cases.Where(x.Takes).ToList(), set.Cases.Where(y.Takes).ToList());
        var isWhole = !x.AbsentFrom(set).Any() && !y.AbsentFrom(set).Any();
        var isSigned = accompanying is not null && xCases.Count * yCases.Count <= MostSignedPairs
            && xCases.Concat(yCases).All(one => one.Bound == Bound.None);
        foreach (var (spot, rows) in Stations(set, spotOf))
        {
            var permanent = gravity.Select(term =>
                (Row: rows.FirstOrDefault(row => set.CaseOf(row).Name == term.Case, -1), Factor: term.Factor(spot))).ToList();
            var (alongX, alongY) =
                (rows.FindAll(row => xCases.Contains(set.CaseOf(row))), rows.FindAll(row => yCases.Contains(set.CaseOf(row))));
            if (!isWhole || permanent.Exists(term => term.Row < 0) || alongX.Count < xCases.Count || alongY.Count < yCases.Count)
            {
                Incomplete++;
                continue;
            }

            var made = isSigned && spot.Kind != MemberKind.Beam ? Signed(set, alongX, alongY) : Enveloped(set, alongX, alongY);
            foreach (var (name, leading, seismic) in made)
            {
                var row = combined.Add(set.ItemOf(leading), name, set.LineOf(leading));
                spots.Add(reading.Hold(RowBytes) ? spot : throw Reading.TooMuch(set.Locate(leading)));
                Array.ForEach(forces, force =>
                    combined[row, force] = permanent.Sum(term => term.Factor * set[term.Row, force]) + seismic(force));
                if (set.Has(Component.Station))
                {
                    combined[row, Component.Station] = set[leading, Component.Station];
                }
            }
        }

        return (combined, spots);
    }

    // A point load gives two rows at one station, which are told apart by their order.
    private static IEnumerable<(Spot Spot, List<int> Rows)> Stations(ResultSet set, Func<int, Spot?> spotOf)
    {
        Dictionary<(int Item, double Station, int Repeat), (Spot, List<int> Rows)> stations = [];
        var (previous, repeat) = (default((int, double, ResultCase?)), 0);
        foreach (var row in set.Rows)
        {
            var (item, station) = (set.ItemNumber(row), Math.Round(set[row, Component.Station], 3));
            repeat = previous.Equals((item, station, set.CaseOf(row))) ? repeat + 1 : 0;
            previous = (item, station, set.CaseOf(row));
            if (spotOf(row) is { } spot)
            {
                stations.TryAdd((item, station, repeat), (spot, []));
                stations[(item, station, repeat)].Rows.Add(row);
            }
        }

        return stations.Values;
    }

    private IEnumerable<Made> Enveloped(ResultSet set, List<int> alongX, List<int> alongY)
    {
        double X(Component force) => x.Factor * alongX.Max(row => Math.Abs(set[row, force]));
        double Y(Component force) => y.Factor * alongY.Max(row => Math.Abs(set[row, force]));
        (string Name, int Leading, Func<Component, double> Size)[] actions = accompanying is { } other
            ? [($"Ex±{share}Ey", alongX[0], force => X(force) + (other * Y(force))), ($"Ey±{share}Ex", alongY[0], force =>
                Y(force) + (other * X(force)))]
            : [("√(Ex²+Ey²)", alongX[0], force => double.Hypot(X(force), Y(force)))];
        return actions.SelectMany(action => (Made[])
        [
            new(ResultCase.Of($"{Gravity}±{action.Name}", Bound.Max), action.Leading, action.Size),
            new(ResultCase.Of($"{Gravity}±{action.Name}", Bound.Min), action.Leading, force => -action.Size(force)),
        ]);
    }

    private IEnumerable<Made> Signed(ResultSet set, List<int> alongX, List<int> alongY)
    {
        static char Mark(double sign) => sign > 0 ? '+' : '−';
        IEnumerable<Made> Led(int lead, double leadFactor, int other, double otherFactor) => Signs.Select(sign => new Made(
            ResultCase.Of($"{Gravity}{Mark(sign.Lead)}{set.CaseOf(lead).Label}{Mark(sign.Other)}{share}{set.CaseOf(other).Label}",
                Bound.None),
            lead,
            force => (sign.Lead * leadFactor * set[lead, force]) + (sign.Other * accompanying!.Value * otherFactor * set[other, force])));
        return alongX.SelectMany(a => alongY.SelectMany(b => Led(a, x.Factor, b, y.Factor).Concat(Led(b, y.Factor, a, x.Factor))));
    }

    private sealed record Made(ResultCase Case, int Leading, Func<Component, double> Seismic);
}
