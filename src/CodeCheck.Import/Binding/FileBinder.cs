using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads what a submission gives as <c>{file: …}</c>.</summary>
internal sealed class FileBinder(Reading reading, SubmissionFolder folder)
{
    private readonly Dictionary<SourceFile, IReadOnlyList<Grid>> grids = [];
    private int references;

    /// <summary>The sheets that some list or record was read from.</summary>
    public HashSet<Grid> Used { get; } = [];

    public IReadOnlyList<Grid> GridsIn(SourceFile file) => grids.TryGetValue(file, out var known) ? known : grids[file] = Grid.AllIn(file);

    public List<Fact> Items(NodeBinder binder, Fact owner, FieldDefinition field, MapNode node)
    {
        var request = new FileRequest(node, FileRequest.TableKeys);
        var table = TableFor(request, field.Target!);
        request.Refuse("height");
        if (field.Target!.Find("base_shear") is null || field.Target.Find("displacement") is null)
        {
            request.Refuse("displacements");
        }

        var rows = new TableBinder(binder, field, request, table);
        var items = request["displacements"] is { } second ? Paired(binder, owner, field, request, table, second) : rows.Read(owner);
        foreach (var name in FileRequest.Scalars(request["skip"]))
        {
            var shown = Words.Shown(name.Text);
            reading.Notices.Add(items.RemoveAll(item => Words.FoldId(item.Id) == Words.FoldId(name.Text)) > 0
                ? new(name.Where, new($"'{shown}' of '{Words.Shown(table.Name)}' is left out, as the submission asks.", $"Το «{shown}» του «{Words.Shown(table.Name)}» παραλείπεται, όπως ζητά η υποβολή."))
                : throw new InputException(name.Where, new($"There is no item '{shown}' to skip.", $"Δεν υπάρχει στοιχείο «{shown}» για να παραλειφθεί.")));
        }

        if (request.Flag("reverse"))
        {
            items.Reverse();
        }

        return items;
    }

    public GroundMotion Motion(MapNode node)
    {
        var request = new FileRequest(node, FileRequest.RecordKeys);
        var file = Open(request);
        var motion = RecordReader.Read(file, request, () => Choose(file, request, grid => grid.Head.Count > 0)).ToMotion(request);
        return reading.Hold(sizeof(double) * (long)motion.Accelerations.Length) ? motion : throw Reading.TooMuch(node.Where);
    }

    private List<Fact> Paired(NodeBinder binder, Fact owner, FieldDefinition field, FileRequest request, Table table, Node second)
    {
        var map = second as MapNode ?? new MapNode(second.Where, [new(new(second.Where, "file"), second)]);
        var roofRequest = new FileRequest(map, ["file", "table", "case", "units", "columns", "where", "height"], request);
        var roofTable = TableFor(roofRequest, field.Target!);
        var (shears, roof) = (new TableBinder(binder, field, request, table), new TableBinder(binder, field, roofRequest, roofTable));
        if (table.Heading is not null)
        {
            roofRequest.Refuse("height");
            return CurvePair.Join(reading, shears.Read(owner), roof.Read(owner), second.Where);
        }

        var columns = CurvePair.RecorderColumns(field.Target!, (table, request), (roofTable, roofRequest));
        return CurvePair.Join(reading, shears.Read(columns.Shears, _ => owner), roof.Read(columns.Displacements, _ => owner), second.Where);
    }

    private SourceFile Open(FileRequest request) => ++references > Limits.FileReferences
        ? throw Limits.Passed(request.Where, Limits.FileReferences, new("references to files", "παραπομπές σε αρχεία"))
        : request.Word("file") is { } name ? folder.Open(name.Text, name.Where)
        : folder.Main.IsWorkbook ? folder.Main : throw new InputException(request.Where, new("'file' is missing.", "Λείπει το «file»."));

    private Table TableFor(FileRequest request, FactType type)
    {
        bool Suits(Grid grid) => TableFinder.TitleOf(grid) is not null && grid.Head.Count > 1
            && Export.Recognise(TableFinder.Find(grid, Export.IsColumnName)) is { } export && ResultViews.Find(export.Layout.Kind, type) is not null;

        return TableBinder.Find(Choose(Open(request), request, Suits), type, request);
    }

    // By title before sheet name, for Excel cuts names short.
    private Grid Choose(SourceFile file, FileRequest request, Func<Grid, bool> suits)
    {
        var filled = GridsIn(file).Where(grid => grid.Head.Count > 0).ToList();
        var asked = request.Word("table");
        var found = asked is null
            ? filled.Count > 1 ? filled.FindAll(grid => suits(grid)) : filled
            : filled.FindAll(grid => Words.Same(TableFinder.TitleOf(grid), asked.Text)) is [_] titled ? titled : filled.FindAll(grid => Words.Same(grid.Sheet, asked.Text));
        if (found is [] && filled is [{ Sheet: null } lone] && TableFinder.TitleOf(lone) is null)
        {
            found = filled;
        }

        if (found is [var only])
        {
            Used.Add(only);
            return only;
        }

        var names = (found.Count > 1 ? found : filled).Select(grid => TableFinder.TitleOf(grid) is { } title && filled.Count(other => TableFinder.TitleOf(other) == title) == 1 ? title : grid.Sheet ?? "");
        var name = Words.Shown(file.Name);
        throw new InputException(asked?.Where ?? request.Where, (asked, filled.Count) switch
        {
            (_, 0) => new($"'{name}' holds no table.", $"Το «{name}» δεν περιέχει πίνακα."),
            (null, _) => new Text($"'{name}' holds several tables. Choose one with 'table:'.", $"Το «{name}» έχει πολλούς πίνακες. Επιλέξτε έναν με το «table:».").Then(Words.Suggestion("", names)),
            _ => new Text($"'{name}' has no single table '{Words.Shown(asked.Text)}'.", $"Το «{name}» δεν έχει έναν μοναδικό πίνακα «{Words.Shown(asked.Text)}».").Then(Words.Suggestion(asked.Text, names)),
        });
    }
}
