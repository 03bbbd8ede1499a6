using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads a whole submission from one workbook: a sheet of keys and values, and a sheet for each list.</summary>
internal sealed class SubmissionWorkbook(Reading reading, SubmissionFolder folder, Schema schema)
{
    private readonly FileBinder files = new(reading, folder);
    private readonly List<(string[] Keys, Node Value)> values = [];
    private readonly List<ListPlace> lists = [.. ListPlace.All(schema.Root)];

    public Fact? Read()
    {
        var sheets = files.GridsIn(folder.Main).Where(sheet => sheet.Head is [var first, ..] && first[0] != SheetLayout.ChoicesMark).ToList();
        var (main, nested) = (sheets.Select(ValueSheet.Of).OfType<ValueSheet>().ToList(), new List<(ListPlace Place, Table Table)>());
        if (main.Count == 0)
        {
            throw new InputException(folder.Main.Whole, new(
                "This workbook is not a submission: no sheet has the columns 'Key' and 'Value'. 'codecheck init KIND --workbook' writes one, and 'codecheck inspect' shows how to use a program's tables.",
                "Το βιβλίο εργασίας δεν είναι υποβολή: κανένα φύλλο δεν έχει στήλες «Κλειδί» και «Τιμή». Το «codecheck init KIND --workbook» γράφει μία και το «codecheck inspect» δείχνει πώς χρησιμοποιούνται οι πίνακες ενός προγράμματος."));
        }

        (reading.Terms.Language, reading.Blanks.MainSheet) = (main[0].Language, main[0].Grid.Place());
        var others = new List<Grid>();
        foreach (var sheet in sheets.Except(main.Select(one => one.Grid)))
        {
            reading.Try(() =>
            {
                if (ListOf(sheet) is not { } place)
                {
                    others.Add(sheet);
                }
                else if (Survey(sheet, place) is { } table && table.Sample.Any())
                {
                    nested.AddRange(place.Outer is null ? [] : [(place, table)]);
                    values.AddRange(place.Outer is null ? [(place.Key.Split('.'), new SheetNode(table))] : []);
                }
            });
        }

        main.ForEach(sheet => sheet.ReadInto(values, reading, schema.Root));
        var binder = new NodeBinder(reading, files, DecimalMarks.Point);
        var root = binder.Bind(schema.Root, Tree(values, 0, main[0].Grid.Place()), null, null)!;
        foreach (var (place, table) in nested.OrderBy(sheet => lists.IndexOf(sheet.Place)))
        {
            if (!reading.Try(() => ReadNested(binder, root, place, table)))
            {
                reading.DamagedTypes.Add(place.Field.Target!);
            }
        }

        reading.Notices.AddRange(others.Except(files.Used).Select(sheet => new Problem(sheet.Place(), new("This sheet was not read: nothing in the submission names it.", "Το φύλλο δεν διαβάστηκε: η υποβολή δεν το αναφέρει πουθενά."))));
        return root;
    }

    // Several sources of one list become a list of sources. Any other repeated key is left for the binder to report.
    private static MapNode Tree(List<(string[] Keys, Node Value)> values, int depth, SourceLocation where) => new(where, [.. values.GroupBy(value => value.Keys[depth]).SelectMany(same =>
    {
        var ends = same.Where(value => value.Keys.Length == depth + 1).Select(value => value.Value).ToList();
        var inner = same.Where(value => value.Keys.Length > depth + 1).ToList();
        List<Node> nodes = ends.Count > 1 && ends.TrueForAll(end => end is not ScalarNode) && !ends.SelectMany(end => Keys.Items(end)).Any(item => item is ScalarNode)
            ? [new ListNode(ends[0].Where, [.. ends.SelectMany(end => Keys.Items(end))])]
            : ends;
        return nodes.Concat(inner.Count > 0 ? [Tree(inner, depth + 1, inner[0].Value.Where)] : []).Select(node => new MapEntry(new(node.Where, same.Key), node));
    })]);

    private ListPlace? ListOf(Grid sheet)
    {
        var row = SheetLayout.MarkOf(sheet);
        if (row?.Filled.First()[SheetLayout.ListMark.Length..].Trim() is not { } key)
        {
            return TableFinder.TitleOf(sheet) is null ? lists.Find(place => Words.Same(place.Key, sheet.Sheet)) : null;
        }

        return lists.Find(place => Words.Same(place.Key, key)) ?? throw new InputException(
            sheet.Place(row.Line),
            new Text($"Unknown list '{Words.Shown(key)}'.", $"Άγνωστος κατάλογος «{Words.Shown(key)}».").Then(Words.Suggestion(key, lists.Select(place => place.Key))));
    }

    // The table of a list's sheet, even if it has no rows: a missing list is cited there. Null if it cannot be read.
    private Table? Survey(Grid sheet, ListPlace place)
    {
        var table = TableFinder.Find(sheet, name => name == SheetLayout.Parent || FieldPath.Parse(place.Field.Target!, name) is not null);
        var columns = table.Columns.Select(column => (column.Index, column.Name, Path: FieldPath.Parse(place.Field.Target!, column.Name))).ToList();
        foreach (var (index, name, path) in columns)
        {
            var label = path is null ? place.Outer?.Field.Target!.Label.El : SheetLayout.Label(path, Language.Greek);
            reading.Terms.Add(sheet.Place(0, index), name, label ?? name);
        }

        reading.Blanks.AddListSheet(place, table);
        List<(int, FieldPath)> keyed = [.. columns.Where(column => column.Path is not null).Select(column => (column.Index, column.Path!))];
        if (reading.Try(() => UnitCell.RefuseValuesIn(table, keyed)))
        {
            return table;
        }

        reading.DamagedTypes.Add(place.Field.Target!);
        return null;
    }

    private void ReadNested(NodeBinder binder, Fact root, ListPlace place, Table table)
    {
        var (parent, request) = (table.Find(SheetLayout.Parent, table.Where), FileRequest.Plain(table.Where));
        var holders = place.Holders(root).Select((holder, index) => (Name: holder.Id ?? (index + 1).ToString(CultureInfo.InvariantCulture), Fact: holder)).ToList();
        var byName = holders.ToLookup(holder => Words.FoldId(holder.Name), holder => holder.Fact);
        var outer = place.Outer!.Field.Target!;
        Fact? OwnerOf(RowCursor row)
        {
            var (name, where) = (row[parent.Index].ToString(), table.Grid.Place(row.Line, parent.Index));
            if ((byName[Words.FoldId(name)].FirstOrDefault(holder => holder.Id == name) ?? byName[Words.FoldId(name)].FirstOrDefault()) is { } holder)
            {
                return GroupFor(holder, place.Path, where);
            }

            if (!reading.DamagedTypes.Contains(outer))
            {
                reading.Report(where, SheetLayout.Parent, new Text($"No '{outer.Name}' has the id '{Words.Shown(name)}'.", $"Δεν υπάρχει «{outer.Label.El}» με κωδικό «{Words.Shown(name)}».")
                    .Then(Words.Suggestion(name, holders.Take(200).Select(known => known.Name))));
            }

            reading.DamagedTypes.Add(place.Field.Target!);
            return null;
        }

        var items = new TableBinder(binder, place.Field, request, table).Read(PlainColumns.ByName(table, place.Field.Target!, request, SheetLayout.Parent), OwnerOf);
        foreach (var family in items.GroupBy(item => item.Parent!))
        {
            if (!family.Key[place.Field].IsGap)
            {
                var (name, first) = (reading.Terms.Name(place.Field), family.Key.SourceOf(place.Field));
                reading.Report(family.First().Source, new(
                    $"'{name}' of this item is also given at {first}. Keep one.",
                    $"Το «{name}» αυτού του στοιχείου δίνεται και στο {first}. Κρατήστε ένα."));
            }

            family.Key.Set(place.Field, Value.OfList(family.Select(Value.OfObject)));
        }
    }

    // The groups between an item and its list exist only once something is in them.
    private Fact GroupFor(Fact holder, FieldPath path, SourceLocation where)
    {
        if (path.Rest is null)
        {
            return holder;
        }

        if (holder[path.Field].IsGap)
        {
            holder.Set(path.Field, Value.OfObject(reading.NewFact(path.Field.Target!, holder, path.Field, new ScatteredOrigin(where))));
        }

        return GroupFor(holder[path.Field].Fact, path.Rest, where);
    }
}
