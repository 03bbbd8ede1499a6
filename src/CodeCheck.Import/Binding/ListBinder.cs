using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Gathers a list from items written out, from files, and from a workbook's sheet. Items with one id in different sources are one item.</summary>
internal sealed class ListBinder(NodeBinder binder, FileBinder files)
{
    private Reading Reading => binder.Reading;

    public Value Bind(Fact owner, FieldDefinition field, Node node)
    {
        var type = field.Target!;
        if (node is not ListNode && !IsSource(type, node))
        {
            Reading.Report(node.Where, field.Name, WrongShape.OfList(node));
            Reading.DamagedTypes.Add(type);
            return Reading.Unreadable;
        }

        var (sources, isWritten) = (new List<List<Fact>>(), false);
        foreach (var part in Keys.Items(node).TakeWhile(_ => !Reading.HasGivenUp))
        {
            if (IsSource(type, part))
            {
                isWritten = false;
                if (!Reading.Try(() => sources.Add(Read(owner, field, part))))
                {
                    Reading.DamagedTypes.Add(type);
                }
            }
            else if (binder.Bind(type, part, owner, field) is { } item)
            {
                sources.AddRange(isWritten ? [] : [[]]);
                sources[^1].Add(item);
                isWritten = true;
            }
        }

        // A file with a heading and no rows is an export that went wrong as likely as a statement that there are none.
        var items = sources is [var only] ? only : type.Id is null ? [.. sources.SelectMany(source => source)] : Merge(field, sources);
        return items.Count == 0 && node is not ListNode { Items: [] } ? Empty(field, node) : Value.OfList(items.Select(Value.OfObject).ToArray());
    }

    private static bool IsSource(FactType type, Node node) => node is SheetNode || (FileRequest.IsOne(node) && (type.Find("file") ?? type.Find("table")) is null);

    private Value Empty(FieldDefinition field, Node node)
    {
        Reading.Notices.Add(new(node.Where, new($"{field.Name}: The table has no rows, so the list counts as absent.", $"{field.Name}: Ο πίνακας δεν έχει γραμμές, άρα ο κατάλογος θεωρείται ότι λείπει.")));
        return Reading.DamagedTypes.Contains(field.Target!) ? Reading.Unreadable : Value.Absent;
    }

    private List<Fact> Read(Fact owner, FieldDefinition field, Node source)
    {
        if (source is not SheetNode sheet)
        {
            return files.Items(binder, owner, field, (MapNode)source);
        }

        var request = FileRequest.Plain(sheet.Where);
        return new TableBinder(binder, field, request, sheet.Table).Read(PlainColumns.ByName(sheet.Table, field.Target!, request), _ => owner);
    }

    private List<Fact> Merge(FieldDefinition field, List<List<Fact>> sources)
    {
        var id = field.Target!.Id!;
        var leading = sources.Take(1).SelectMany(source => source).Select(item => item.Id).OfType<string>().ToList();
        var known = leading.Select(name => Words.FoldId(name)).ToHashSet();
        foreach (var source in sources)
        {
            var seen = new Dictionary<string, Fact>();
            foreach (var item in source.Where(item => item.Id is not null).TakeWhile(_ => !Reading.HasGivenUp))
            {
                var (name, folded) = (Words.Shown(item.Id), Words.FoldId(item.Id));
                if (!seen.TryAdd(folded, item))
                {
                    Reading.Report(item.SourceOf(id), Linker.Repeated(item.Id!, seen[folded].SourceOf(id)));
                }
                else if (field.IsOrdered && Reading.Model is null && !known.Contains(folded) && !Reading.DamagedTypes.Contains(field.Target))
                {
                    Reading.Report(item.SourceOf(id), new Text(
                        $"'{name}' is not in the first source of '{field.Name}', which sets their order. Add it there, or leave it out with 'skip:'.",
                        $"Το «{name}» δεν υπάρχει στην πρώτη πηγή του «{field.Name}», που ορίζει τη σειρά. Προσθέστε το εκεί ή παραλείψτε το με το «skip:».").Then(Words.Suggestion(item.Id!, leading.Take(200))));
                }
            }
        }

        return new FactMerger(Reading, Merging.MustAgree).ById(sources.SelectMany(source => source));
    }
}
