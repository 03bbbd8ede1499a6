using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The designer's forces in the checked members, in the seismic combinations.</summary>
internal sealed class MemberResults(BuildingDraft draft)
{
    private static readonly (MemberKind Kind, string List, ResultView View)[] Lists =
    [
        (MemberKind.Column, "column_forces", ResultViews.ColumnForces),
        (MemberKind.Beam, "beam_forces", ResultViews.BeamForces),
        (MemberKind.Wall, "wall_forces", ResultViews.WallForces),
    ];

    private readonly List<Export> tables = [.. draft.Input.TablesOf([.. Lists.SelectMany(list => list.View.Kinds)])];
    private readonly List<(ResultSet Set, Func<int, Spot?> SpotOf)> read = [];

    public void Add(IReadOnlyList<SeismicCases> seismic, CombinationRecipe recipe)
    {
        if (tables.Count == 0)
        {
            return;
        }

        var defined = draft.Structure.Combinations.ConvertAll(one => one.Name);
        var named = draft.Model.Fact.TextsAt("seismic_combinations")
            .SelectMany(asked => SeismicCases.Named(draft, asked, defined, "seismic_combinations")).ToHashSet();
        var combiner = named.Count == 0 ? recipe.For(seismic) : null;
        Dictionary<ResultCase, bool> wanted = [];
        bool Takes(RowCursor row, ResultCase one) => wanted.TryGetValue(one, out var known) ? known
            : wanted[one] = named.Contains(one.Name) || combiner?.Takes(one) == true || seismic.Any(cases => cases.Takes(one));

        List<(ResultSet Set, Func<int, Spot?> SpotOf)> combined = [];
        foreach (var table in tables)
        {
            var set = ResultReader.ReadAll(draft.Reading, table, ResultViews.ColumnForces.Slots[0].Components, Takes);
            var spotOf = draft.Input.Places.Of(set);
            read.Add((set, spotOf));
            var made = combiner?.Combine(set, spotOf);
            combined.Add(made is var (rows, spots)
                ? (rows, row => spots[row])
                : (set, row => named.Contains(set.CaseOf(row).Name) ? spotOf(row) : null));
        }

        Array.ForEach(Lists, list => Show(list.Kind, list.List, list.View, combined, recipe.Wanting));
        TellOfGaps(named, combiner);
    }

    /// <summary>For each storey, the sum of its members' shears, where every one of them has its row.</summary>
    public Stated?[] StoreyShears(SeismicCases cases)
    {
        var axis = cases.Axis == "x" ? Vector.UnitX : Vector.UnitY;
        Dictionary<object, Stated> largest = new(ReferenceEqualityComparer.Instance);
        foreach (var (set, spotOf) in read.Where(one => !cases.AbsentFrom(one.Set).Any()))
        {
            var taken = set.Cases.Where(cases.Takes).ToHashSet();
            foreach (var row in set.Rows.Where(row => taken.Contains(set.CaseOf(row))))
            {
                if (spotOf(row) is { Kind: not MemberKind.Beam } spot && cases.Factor * ShearAlong(axis, set, row, spot) is var shear
                    && (!largest.TryGetValue(spot.Member, out var known) || shear > known.Value))
                {
                    largest[spot.Member] = new(shear, set.Locate(row));
                }
            }
        }

        return [.. draft.Floors.Select(floor =>
        {
            List<object> members = [.. draft.Layout.Columns.Where(column => column.Crosses(floor)), .. draft.Layout.LegsOf(floor)
                .Where(draft.Items.ContainsKey)];
            var isWhole = members.Count > 0 && members.TrueForAll(largest.ContainsKey)
                && !draft.Storeys[floor.Index]["unlisted_members"].IsTrue;
            return isWhole ? new Stated(members.Sum(member => largest[member].Value), largest[members[0]].Source) : (Stated?)null;
        })];
    }

    private static double ShearAlong(Vector axis, ResultSet set, int row, Spot spot)
    {
        var two = spot.Segment?.Frame.Axes.Two ?? (((WallLeg)spot.Member).To - ((WallLeg)spot.Member).From).Direction;
        var three = spot.Segment?.Frame.Axes.Three ?? Vector.UnitZ.Cross(two);
        var (along2, along3) = (set[row, Component.Shear2] * two.Dot(axis), set.Has(Component.Shear3)
            ? set[row, Component.Shear3] * three.Dot(axis)
            : 0);
        return Math.Abs(along2) + Math.Abs(along3);
    }

    // A wall that is a frame has stations, of which the rules want the foot and the head.
    private static (ResultSet Set, Func<int, Spot?> SpotOf) AtWallEnds(ResultSet set, Func<int, Spot?> spotOf)
    {
        var (ends, spots) = (set.Sibling(), new List<Spot>());
        double Station(int row) => spotOf(row)!.Placement.Station(set[row, Component.Station]);
        foreach (var rows in set.Rows.Where(row => spotOf(row)?.Kind == MemberKind.Wall).GroupBy(row => spotOf(row)!.Placement.Id))
        {
            var (foot, head) = (rows.Min(Station), rows.Max(Station));
            foreach (var row in rows.Where(row => Station(row) == foot || Station(row) == head))
            {
                var copy = ends.Add(set.ItemOf(row) with { Location = Station(row) == foot ? "bottom" : "top" }, set.CaseOf(row),
                    set.LineOf(row));
                set.Components.ToList().ForEach(component => ends[copy, component] = set[row, component]);
                spots.Add(spotOf(row)!);
            }
        }

        return (ends, row => spots[row]);
    }

    private void Show(MemberKind kind, string key, ResultView view, List<(ResultSet Set, Func<int, Spot?> SpotOf)> combined, Value wanting)
    {
        var list = draft.Members.Fact.Type.Find(key)!;
        var sets = combined.Select(one =>
            kind == MemberKind.Wall && one.Set.Kind != ResultKind.PierForces ? AtWallEnds(one.Set, one.SpotOf) : one);
        List<Fact> rows = [.. sets.SelectMany(one => ViewedRows.Of(
            draft.Reading, draft.Members.Fact, list, view, one.Set, row =>
                one.SpotOf(row) is { } spot && spot.Kind == kind ? spot.Placement : null))];
        if (rows.Count > 0)
        {
            draft.Members.SetList(key, rows.Concat(TypedForOthers(list, rows)).ToList(), rows[0].Source);
        }
        else if (draft.Members.Has(key))
        {
            if (read.Exists(one => one.Set.Rows.Any(row => one.SpotOf(row)?.Kind == kind)))
            {
                draft.Remarks.DoubtTypedList(draft.Members, key);
            }
        }
        else if (tables.Exists(table => view.Kinds.Contains(table.Layout.Kind)))
        {
            var owner = list.Target!.NamedBy[0].Target;
            draft.Items.Values.Where(item => item.Fact.Type == owner).ToList()
                .ForEach(item => item.Give("forces", wanting, item.Fact.Source));
        }
    }

    // Typed forces serve only the members that the designer's tables lack, such as the legs of a core.
    private List<Fact> TypedForOthers(FieldDefinition list, List<Fact> rows)
    {
        var member = list.Target!.NamedBy[0];
        var served = rows.Select(row => row[member].Reference as string).ToHashSet();
        var typed = draft.Members.Fact.ItemsAt(list.Name).ToLookup(row => served.Contains((row[member].Reference as Fact)?.Id));
        if (typed[true].Any())
        {
            draft.Remarks.Tell(draft.Members.Fact.SourceOf(list), new(
                $"{list.Name}: These rows are not used for the members that the model's results hold.",
                $"{list.Name}: Οι γραμμές αυτές δεν χρησιμοποιούνται για τα μέλη που περιέχουν τα αποτελέσματα του προσομοιώματος."));
        }

        return [.. typed[false]];
    }

    private void TellOfGaps(HashSet<string> named, Combiner? combiner)
    {
        foreach (var (set, _) in read.Where(one => one.Set.Count > 0))
        {
            var absent = named.Except(set.Cases.Select(one => one.Name)).Select(name => (name, set.Locate(0)));
            draft.Remarks.Doubt(Topic.Estimate, $"absent-combinations/{set.Kind.Key()}", new(
                "A table of forces lacks these seismic combinations", "Από πίνακα εντατικών μεγεθών λείπουν οι σεισμικοί συνδυασμοί"),
                absent);
        }

        draft.Remarks.Doubt(Topic.Estimate, "foreign-results", new(
            "The results name members that the model has not, so they may come from another model",
            "Τα αποτελέσματα αναφέρουν μέλη που δεν έχει το προσομοίωμα, άρα ίσως προέρχονται από άλλο"),
            read.SelectMany(one => draft.Input.Places.Foreign(one.Set).Select(item => (item.Name.Id, one.Set.Locate(0)))));
        if (combiner is { Incomplete: > 0 and var count })
        {
            draft.Remarks.Tell(draft.Model.Fact.Source, new(
                $"{count} stations of members are left out, because one of the cases has no row there.",
                $"Παραλείπονται {count} θέσεις μελών, επειδή κάποια περίπτωση φόρτισης δεν έχει γραμμή εκεί."));
        }
    }
}
