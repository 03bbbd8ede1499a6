using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Fills a list from a program's table: reads the chosen cases into a set of results, and shows it as the list's items.</summary>
internal sealed class ResultBinder(NodeBinder binder, FieldDefinition list, FileRequest request, Export export)
{
    private readonly Reading reading = binder.Reading;
    private readonly FactType type = list.Target!;
    private readonly ResultRequest asked = new(request);
    private readonly ResultCases cases = new(export);
    private readonly StoreyRows? storeys = ResultViews.Filling(list.Target!).Any(view => view.ListsStoreys) ? new(binder.Reading, export) : null;

    private string TableName => Words.Shown(export.Table.Name);

    public List<Fact> Read(Fact owner)
    {
        var view = request["columns"] is null ? ResultViews.Find(export.Layout.Kind, type) ?? throw Unsuitable() : null;
        if (export["case"] is null && export.Layout.Kind != ResultKind.CapacityCurve)
        {
            request.Refuse("case");
        }

        var slots = asked.Slots(view).ConvertAll(slot => view is null ? Mapped(owner, slot.Key, slot.Cases) : Viewed(owner, view, slot.Key, slot.Cases));
        var items = slots is [var only] ? only : [.. slots.SelectMany(slot => slot)];
        if (type.Id is not null)
        {
            var merging = view?.Merging ?? Merging.Largest;
            TellOfMerging(slots, merging);
            items = new FactMerger(reading, merging).ById(items);
        }

        return storeys?.FromTheLowest(items) ?? items;
    }

    private List<Fact> Viewed(Fact owner, ResultView view, string key, CaseChoice choice)
    {
        var slot = view.Slots.Single(slot => slot.Key == asked.Theirs(key));
        var fixedColumns = PlainColumns.Constants(type, request);
        var feeds = slot.Feeds.Select(feed => (Path: FieldPath.Parse(type, asked.Ours(feed.Field)), Feed: feed))
            .Where(fed => fed.Path is not null && !fixedColumns.Exists(column => column.Path == fed.Path)).ToList();
        var reader = new ResultReader(reading, export, request, new Slot(key, [.. feeds.Select(fed => fed.Feed)]).Components);
        ForEachRow(slot.Key, choice, reader.Add);

        var rows = new ViewedRows(reading, list, reader.Set, Place(view, reader.Set));
        feeds.ForEach(fed => rows.Show(fed.Path!, fed.Feed, new(request.Where, key)));
        foreach (var (column, entry) in fixedColumns.Zip(request.Entries("set")))
        {
            rows.Fix(column.Path, binder.Bind(owner, column.Path.Last, entry.Value), entry.Value.Where);
        }

        var facts = rows.Facts(owner);
        Tell(choice, feeds.Select(fed => (fed.Path!, fed.Feed is FigureFeed figure ? export.NameOf(figure.Component) : null)));
        return facts;
    }

    private List<Fact> Mapped(Fact owner, string key, CaseChoice choice)
    {
        var mapped = PlainColumns.Mapped(export.Table, type, request).FindAll(column => ResultRequest.Serves(column.Path, key));
        var shape = new RowShape(list, export.Table, PlainColumns.Overlay(mapped, PlainColumns.Constants(type, request)));
        var (keys, facts) = (new ResultReader(reading, export, request, []), new List<Fact>());
        ForEachRow(asked.Theirs(key), choice, (row, resultCase) =>
        {
            if (shape.Read(binder, row, owner) is { } fact)
            {
                keys.Add(row, resultCase);
                facts.Add(fact);
            }
        });
        shape.CountUnits(reading);
        Envelopes.Cross(shape.Store, facts, keys.Set, reading.Notices);
        Tell(choice, mapped.Select(column => (column.Path, (string?)((column.Factor < 0 ? "−" : "") + column.Name))));
        return facts;
    }

    private Func<int, Placement?> Place(ResultView view, ResultSet set)
    {
        if (view.Members is { } kind && reading.Model is { } model)
        {
            request.Refuse("axes");
            var spotOf = model.Places.Of(set);
            return row => spotOf(row) is { } spot && spot.Kind == kind ? spot.Placement : null;
        }

        return view.Members == MemberKind.Beam && request["where"] is null ? Placements.FromFaces(set, reading.Notices) : Placements.AsNamed(set);
    }

    private void ForEachRow(string axis, CaseChoice choice, Action<RowCursor, ResultCase> take)
    {
        var (filter, direction, only) = (new RowFilter(export.Table, request), export["direction"], (string?)null);
        bool IsChosen(ResultCase one) => one == ResultCase.None
            || (choice.Wanted.Count > 0 ? choice.Takes(one) : (only ??= one.Name) == one.Name ? true : throw SeveralCases());
        bool IsAlong(RowCursor row) => direction is null || axis.Length == 0 || Export.Direction(row[direction.Index]) == axis;

        using var rows = new DataRows(export.Table, reading.Notices, isExport: true);
        while (!reading.HasGivenUp && rows.Next())
        {
            var row = rows.Row;
            if (filter.Takes(row) && cases.Of(row) is var one && IsChosen(one) && IsAlong(row) && storeys?.IsStorey(row) != false)
            {
                take(row, one);
            }
        }

        filter.EnsureAllMet();
        reading.Notices.AddRange(filter.Account);

        // A misspelt case must not pass for a table with no rows.
        if (!reading.HasGivenUp && export["case"] is not null && choice.Unmatched.FirstOrDefault() is { } missing)
        {
            var name = Words.Shown(missing.Text);
            throw new InputException(missing.Where, new Text($"'{TableName}' has no case '{name}'.", $"Το «{TableName}» δεν έχει περίπτωση φόρτισης «{name}».")
                .Then(Words.Suggestion(missing.Text, cases.Names)));
        }
    }

    private void Tell(CaseChoice choice, IEnumerable<(FieldPath Path, string? Column)> columns)
    {
        var pairs = string.Join(", ", columns.Where(pair => pair.Column is not null).Select(pair => $"{pair.Path} = {Words.Shown(pair.Column)}"));
        var names = string.Join(", ", choice.Wanted.Select(name => Words.Shown(name.Text)));
        reading.Notices.Add(new(export.Table.Grid.Place(), names.Length == 0
            ? new($"Read '{TableName}' as {pairs}.", $"Ο πίνακας «{TableName}» διαβάστηκε ως {pairs}.")
            : new($"Read '{TableName}', case {names}, as {pairs}.", $"Ο πίνακας «{TableName}», περίπτωση {names}, διαβάστηκε ως {pairs}.")));
    }

    private void TellOfMerging(List<List<Fact>> slots, Merging merging)
    {
        var repeated = slots.SelectMany(slot => slot.Select(item => item.Id).OfType<string>().CountBy(id => id).Where(id => id.Value > 1));
        if (Words.Listed(repeated.Select(id => id.Key).Distinct()) is { Length: > 0 } ids)
        {
            reading.Notices.Add(new(export.Table.Grid.Place(), merging == Merging.Sum
                ? new($"'{TableName}' has several rows for {ids}. They are added up.", $"Ο πίνακας «{TableName}» έχει πολλές γραμμές για {ids}. Αθροίζονται.")
                : new(
                    $"'{TableName}' has several rows for {ids}. The largest of each figure is taken.",
                    $"Ο πίνακας «{TableName}» έχει πολλές γραμμές για {ids}. Λαμβάνεται η μεγαλύτερη τιμή κάθε μεγέθους.")));
        }
    }

    private InputException SeveralCases() => new(request.Where, new Text(
        $"'{TableName}' holds several load cases. Choose with 'case:'.",
        $"Το «{TableName}» έχει πολλές περιπτώσεις φόρτισης. Επιλέξτε με το «case:».").Then(Words.Suggestion("", cases.Names)));

    private InputException Unsuitable() => new(request.Where, new(
        $"The table '{TableName}' does not give a list of '{type.Name}'. Choose another with 'table:', or map its columns with 'columns:'.",
        $"Ο πίνακας «{TableName}» δεν δίνει κατάλογο «{type.Name}». Επιλέξτε άλλον με το «table:» ή αντιστοιχίστε τις στήλες του με το «columns:»."));
}
