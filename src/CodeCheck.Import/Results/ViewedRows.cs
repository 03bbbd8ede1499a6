using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A set of results seen as the facts of a list. The figures stay in the set.</summary>
/// <param name="placementOf">Null for a row that belongs to none of our members.</param>
internal sealed class ViewedRows(Reading reading, FieldDefinition list, ResultSet set, Func<int, Placement?> placementOf)
{
    private readonly List<(FieldPath Path, FactColumn Column)> shown = [];

    public FactRows Store { get; } = new(list, row => set.Locate(row));

    /// <summary>All that a plain view shows of a set.</summary>
    public static List<Fact> Of(Reading reading, Fact owner, FieldDefinition list, ResultView view, ResultSet set, Func<int, Placement?> placementOf)
    {
        var rows = new ViewedRows(reading, list, set, placementOf);
        Array.ForEach(view.Slots[0].Feeds, feed => rows.Show(FieldPath.Parse(list.Target!, feed.Field)!, feed, new(owner.Source, "")));

        // No rule pairs a column's shear with a row's axial force, and its range shows the seismic part.
        return rows.Facts(owner, view.Members == MemberKind.Column ? list.Target!.Find("shear") : null);
    }

    /// <summary>Shows a feed as a field, if the set has what it needs.</summary>
    public void Show(FieldPath path, Feed feed, ScalarNode slot)
    {
        var column = feed is FigureFeed figure ? Figures(figure) : Names(path.Last, ((KeyFeed)feed).Key, slot);
        if (column is not null)
        {
            shown.Add((path, column));
        }
    }

    /// <summary>Gives a field one value in every row.</summary>
    public void Fix(FieldPath path, Value value, SourceLocation place)
    {
        shown.RemoveAll(earlier => earlier.Path == path);
        shown.Add((path, new ViewedColumn(_ => value, _ => place)));
    }

    public List<Fact> Facts(Fact owner, FieldDefinition? uncrossed = null)
    {
        var rows = set.Rows.Where(row => placementOf(row) is not null);
        var facts = new List<Fact>(set.Count);
        facts.AddRange(rows.Select(row => reading.NewFact(Store, row, owner)));
        Fill(Store, facts, shown);
        Envelopes.Cross(Store, facts, set, reading.Notices, uncrossed);
        return facts;
    }

    private void Fill(FactRows store, List<Fact> facts, IEnumerable<(FieldPath Path, FactColumn Column)> columns)
    {
        foreach (var same in columns.GroupBy(column => column.Path.Field))
        {
            if (same.Key.Kind == FieldKind.Group)
            {
                var part = store.Part(same.Key);
                var groups = facts.ConvertAll(fact => reading.NewFact(part, fact.Row, fact));
                groups.ForEach(group => store[group.Row, same.Key.Index] = Value.OfObject(group));
                Fill(part, groups, same.Select(column => (column.Path.Rest!, column.Column)));
            }
            else
            {
                store[same.Key] = same.Last().Column;
                Validate(same.Key, facts);
            }
        }
    }

    private void Validate(FieldDefinition field, List<Fact> facts)
    {
        foreach (var fact in facts.TakeWhile(_ => field.Kind is FieldKind.Number or FieldKind.Integer && !reading.HasGivenUp))
        {
            if (!fact[field].IsGap && ValueParser.Implausible(field, fact[field].Number, field.Unit) is { } wrong)
            {
                reading.Report(fact.SourceOf(field), field.Name, wrong);
            }
        }
    }

    private ViewedColumn? Figures(FigureFeed feed)
    {
        if (feed.Component == Component.Step && !set.Has(Component.Step))
        {
            return new(row => set.CaseOf(row).Step is { } step ? Value.Of(step) : Value.Absent, row => set.Locate(row));
        }

        Component Chosen(Placement? placement) => placement is { IsTurned: true } ? feed.WhenTurned ?? feed.Component : feed.Component;
        Value Read(int row)
        {
            var placement = placementOf(row);
            var figure = set[row, Chosen(placement)];
            return placement is null || double.IsNaN(figure) ? (reading.HasProblems ? Reading.Unreadable : Value.Absent)
                : feed.Component == Component.Station ? Value.Of(placement.Station(figure))
                : Value.Of(feed.Component switch
                {
                    Component.Moment2 or Component.Moment3 => placement.MomentSign * figure,
                    Component.Shear2 or Component.Shear3 => placement.ShearSign * figure,
                    _ => figure,
                });
        }

        var isThere = set.Has(feed.Component) || set.Has(feed.WhenTurned ?? feed.Component);
        return isThere ? new(Read, row => set.Locate(row, Chosen(placementOf(row)))) : null;
    }

    private ViewedColumn Names(FieldDefinition field, RowKey key, ScalarNode slot)
    {
        static Value Named(string? name) => string.IsNullOrEmpty(name) ? Value.Absent : Value.Of(name);
        Func<int, Value> read = key switch
        {
            RowKey.Storey => row => Named(set.ItemOf(row).Name.Storey),
            RowKey.Member => row => Named(placementOf(row)?.Id),
            RowKey.Case => row => Named(set.CaseOf(row).Label),
            RowKey.Support => OfItems(Array.ConvertAll(SupportNames.Of(set, reading.Notices), Named)),
            RowKey.Location => OfItems(Locations(field)),
            _ => _ => Value.Of(slot.Text),
        };
        return new(read, row => key == RowKey.Slot ? slot.Where : set.Locate(row));
    }

    private Func<int, Value> OfItems(Value[] values) => row => values[set.ItemNumber(row)];

    private Value[] Locations(FieldDefinition field)
    {
        var values = new Value[set.Items.Count];
        foreach (var row in set.Rows.DistinctBy(set.ItemNumber))
        {
            var wrong = reading.Values.Parse(field, set.ItemOf(row).Location, DecimalMarks.Point, out var value);
            values[set.ItemNumber(row)] = wrong is null ? value : Reading.Unreadable;
            if (wrong is not null)
            {
                reading.Report(set.Locate(row), field.Name, wrong);
            }
        }

        return values;
    }
}
