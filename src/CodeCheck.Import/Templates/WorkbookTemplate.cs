using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Lays a template out as the workbook that <see cref="SubmissionWorkbook"/> reads.</summary>
internal sealed class WorkbookTemplate
{
    public const int MostItems = Limits.Rows - HeadingRows;

    private const int HeadingRows = 6;
    private const int LastHelpedRow = 20_000;
    private const int LongestSheetName = 31;

    private static readonly Text Instructions = new(
        "Fill in the yellow cells, and leave blank what the design does not state. A unit may be changed. Each list has a sheet of its own. Do not change the keys.",
        "Συμπληρώστε τα κίτρινα κελιά και αφήστε κενά όσα δεν δηλώνει η μελέτη. Οι μονάδες αλλάζουν. Κάθε κατάλογος έχει δικό του φύλλο. Μην αλλάζετε τα κλειδιά.");

    private readonly Template template;
    private readonly TemplateCells cells;
    private readonly Dictionary<ListPlace, string> sheetNames = [];

    private WorkbookTemplate(Template template)
    {
        (this.template, cells) = (template, new(template));
        foreach (var place in template.Lists)
        {
            var label = new string([.. place.Field.Label[template.Language].Split(',', '(')[0].Where(letter => !@"\/?*[]:'".Contains(letter, StringComparison.Ordinal))]).Trim();
            label = label.Length <= LongestSheetName - 2 ? label : label[..Math.Max(label.LastIndexOf(' ', LongestSheetName - 3), 10)] + "…";
            sheetNames[place] = Enumerable.Range(1, 99).Select(number => number == 1 ? label : $"{label[..Math.Min(label.Length, LongestSheetName - 3)]} {number}")
                .First(name => !sheetNames.Values.Append(MainName).Append(cells.ChoicesName).Any(taken => Words.Same(taken, name)));
        }
    }

    private string MainName => Say("Submission", "Υποβολή");

    public static void Write(Template template, Stream output)
    {
        var workbook = new WorkbookTemplate(template);
        List<SheetDraft> sheets = [workbook.Main(), .. template.Lists.Select(workbook.List)];
        XlsxWriter.Write([.. sheets, workbook.cells.Choices], output);
    }

    private SheetDraft Main()
    {
        var (language, root) = (template.Language, template.Filled?.Root);
        string[] names = [Say("Input", "Δεδομένο"), SheetLayout.Value[language], SheetLayout.Unit[language], SheetLayout.Key[language], Say("Note", "Σημείωση")];
        List<DraftCell[]> rows = [[new(template.Kind.Label[language], CellStyle.Title)], [new(Instructions[language], CellStyle.Note)], [.. names.Select(name => new DraftCell(name, CellStyle.Heading))]];
        var help = new List<CellHelp>();
        foreach (var section in template.Paths(template.Schema.Root).SelectMany(path => TemplateCells.WithKeys(path, root is null ? [] : [root])).GroupBy(path => path.Rest is null ? null : path.Field))
        {
            rows.AddRange(section.Key is { } group ? [[], [new(group.Label[language], CellStyle.Title)]] : []);
            foreach (var path in section)
            {
                var (field, line) = (path.Last, rows.Count + 1);
                var value = (root, path.ToString()) switch
                {
                    (null, "format") => new(1.0, CellStyle.Number),
                    (null, "codes") => new(template.Kind.Code, CellStyle.Text),
                    _ => cells.ValueOf(root, path),
                };
                rows.Add([new(Label(path.Rest ?? path), CellStyle.Label), value, new(cells.UnitOf(field).Symbol, CellStyle.Unit), new(path.ToString(), CellStyle.Key), new(Note(path, null), CellStyle.Key)]);
                help.AddRange([Help($"B{line}", field, ""), new($"C{line}", cells.UnitList(field), "")]);
            }
        }

        return new(MainName, [(58, CellStyle.Plain), (34, CellStyle.Plain), (10, CellStyle.Plain), (38, CellStyle.Plain), (70, CellStyle.Plain)], rows, help) { FrozenRows = 3 };
    }

    private SheetDraft List(ListPlace place)
    {
        var holders = template.Filled is { } filled ? place.Holders(filled.Root).ToList() : [];
        var items = holders.SelectMany((holder, index) => (holder.At(place.Path.ToString()).Reference as Value[] ?? [])
            .Select(item => (Parent: holder.Id ?? (index + 1).ToString(CultureInfo.InvariantCulture), item.Fact))).ToList();
        var paths = template.Paths(place.Field.Target!).SelectMany(path => TemplateCells.WithKeys(path, items.Select(item => item.Fact))).ToList();

        // A nested list's first column names the item that holds each row.
        DraftCell[] Row(DraftCell parent, Func<FieldPath, DraftCell> cell) => [.. place.Outer is null ? [] : new[] { parent }, .. paths.Select(cell)];
        IEnumerable<DraftCell[]> rows =
        [
            [new(place.Field.Label[template.Language], CellStyle.Title)],
            [new(string.Join(' ', Say("One row for each item.", "Μία γραμμή για κάθε στοιχείο."), template.Hint(place.Field)).Trim(), CellStyle.Note)],
            [new($"{SheetLayout.ListMark} {place.Key}", CellStyle.Note)],
            Row(new(place.Outer?.Field.Target!.Label[template.Language], CellStyle.Heading), path => new(Label(path), CellStyle.Heading)),
            Row(new(SheetLayout.Parent, CellStyle.Key), path => new(path.ToString(), CellStyle.Key)),
            Row(new(null, CellStyle.Unit), path => new(cells.UnitOf(path.Last).Symbol, CellStyle.Unit)),
        ];
        var help = paths.SelectMany<FieldPath, CellHelp>((path, index) => SourceLocation.ColumnLetters(index + (place.Outer is null ? 1 : 2)) is var column
            ? [Help($"{column}{HeadingRows + 1}:{column}{LastHelpedRow}", path.Last, Note(path, place)), new($"{column}{HeadingRows}", cells.UnitList(path.Last), "")]
            : []).ToList();
        if (place.Outer?.Field.Target is { } outer)
        {
            var note = outer.Id is null ? Say("The number of the item, from 1, in its own sheet.", "Ο αύξων αριθμός του στοιχείου στο δικό του φύλλο.") : "";
            help.Add(new($"A{HeadingRows + 1}:A{LastHelpedRow}", Ids(outer), note));
        }

        var columns = Row(new(18.0, CellStyle.Text), path => new(Math.Clamp(Label(path).Length / 2.5, 17, 34), TemplateCells.StyleOf(path.Last))).Select(cell => ((double)cell.Content!, cell.Style));
        return new(sheetNames[place], [.. columns], rows.Concat(items.Select(item => Row(new(item.Parent, CellStyle.Text), path => cells.ValueOf(item.Fact, path)))), help) { FrozenRows = HeadingRows };
    }

    private CellHelp Help(string range, FieldDefinition field, string note) =>
        new(range, field.Kind == FieldKind.Reference ? Ids(field.Target!) : cells.ValueList(field), note, IsStrict: field is { Kind: FieldKind.Choice or FieldKind.Flag, IsMany: false });

    // The column of ids in the sheet of a type's items.
    private string? Ids(FactType type)
    {
        if (type.Id is null || sheetNames.Keys.Where(place => place.Field.Target == type).ToList() is not [var place])
        {
            return null;
        }

        var column = SourceLocation.ColumnLetters(template.Paths(type).TakeWhile(path => path.Field != type.Id).Count() + (place.Outer is null ? 1 : 2));
        return $"'{sheetNames[place]}'!${column}${HeadingRows + 1}:${column}${LastHelpedRow}";
    }

    private string Label(FieldPath path) => SheetLayout.Label(path, template.Language);

    private string Note(FieldPath path, ListPlace? outer)
    {
        var (field, keyed) = (path.Last, path.Steps.FirstOrDefault(step => step.Kind == FieldKind.Keyed)?.Target!.Fields[0].Target);
        var sheet = sheetNames.FirstOrDefault(pair => pair.Key.Outer == outer && pair.Key.Path == path).Value;
        string[] parts =
        [
            sheet is null ? "" : Say($"Use the sheet '{sheet}', or write a file's name here.", $"Συμπληρώστε το φύλλο «{sheet}» ή γράψτε εδώ όνομα αρχείου."),
            field is { Kind: FieldKind.List, MayBeEmpty: true } ? Say($"Write '{CellText.None.En}' if there are none.", $"Γράψτε «{CellText.None.El}» αν δεν υπάρχουν.") : "",
            field.Kind == FieldKind.Motion ? Say("The name of the record's file.", "Το όνομα του αρχείου της καταγραφής.") : "",
            field.IsMany ? Say("Part the values with semicolons.", "Χωρίστε τις τιμές με «;».") : "",
            keyed is null ? "" : Say($"Give this once for each '{keyed.Label.En}', with its id in the key in place of ID.", $"Δώστε το για κάθε «{keyed.Label.El}», με τον κωδικό του στο κλειδί στη θέση του ID."),
            sheet is null ? template.Hint(field) : "",
        ];
        return string.Join(' ', parts.Where(part => part.Length > 0));
    }

    private string Say(string english, string greek) => new Text(english, greek)[template.Language];
}
