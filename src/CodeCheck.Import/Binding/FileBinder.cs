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
        if (CurvePair.ForceOf(field.Target!) is null)
        {
            request.Refuse("displacements");
        }

        if (request["displacements"] is null || table.Heading is not null)
        {
            request.Refuse("per_node");
        }

        PlainColumns.EnsurePlainConstants(field.Target!, request, binder.Marks);

        var rows = new TableBinder(binder, field, request, table);
        var items = request["displacements"] is { } second ? Paired(binder, owner, field, request, table, second) : rows.Read(owner);
        foreach (var name in FileRequest.Scalars(request["skip"]))
        {
            var shown = Words.Shown(name.Text);
            reading.Notices.Add(items.RemoveAll(item => Words.FoldId(item.Id) == Words.FoldId(name.Text)) > 0
                ? new(name.Where, new($"'{shown}' of '{Words.Shown(table.Name)}' is left out, as the submission asks.", $"Το «{shown}» του «{Words.Shown(table.Name)}» παραλείπεται, όπως ζητά η υποβολή."))
                : throw new InputException(name.Where, new($"There is no item '{shown}' to skip.", $"Δεν υπάρχει στοιχείο «{shown}» για να παραλειφθεί.")));
        }

        if (field.Kind == FieldKind.Group && items.Count > 1)
        {
            reading.Notices.Add(new(table.Where, new(
                $"'{field.Name}' was given {items.Count} rows; of each value, the largest in size was taken.",
                $"Για το «{field.Name}» δόθηκαν {items.Count} γραμμές· από κάθε μέγεθος ελήφθη η μέγιστη απόλυτη τιμή.")));
        }

        if (request.Flag("reverse"))
        {
            items.Reverse();
        }

        return items;
    }

    public ModelInput Model(Fact model) => ModelInput.Open(model, folder, this);

    public GroundMotion Motion(MapNode node)
    {
        var request = new FileRequest(node, FileRequest.RecordKeys);
        var file = Open(request);
        var record = RecordReader.Read(file, request, () => GridFor(file, request, grid => grid.Head.Count > 0));
        var motion = record.ToMotion(request);
        reading.Notices.AddRange(record.Notices);
        return reading.Hold(sizeof(double) * (long)motion.Accelerations.Length) ? motion : throw Reading.TooMuch(node.Where);
    }

    private List<Fact> Paired(NodeBinder binder, Fact owner, FieldDefinition field, FileRequest request, Table table, Node second)
    {
        var map = second as MapNode ?? new MapNode(second.Where, [new(new(second.Where, "file"), second)]);
        var roofRequest = new FileRequest(map, [.. FileRequest.SourceKeys, "case", "units", "columns", "where", "height"], request);
        var roofTable = TableFor(roofRequest, field.Target!);
        var (shears, roof) = (new TableBinder(binder, field, request, table), new TableBinder(binder, field, roofRequest, roofTable));
        if (table.Heading is not null)
        {
            roofRequest.Refuse("height");
            return CurvePair.Join(reading, shears.Read(owner), roof.Read(owner), second.Where);
        }

        var columns = CurvePair.RecorderColumns(owner, field.Target!, (table, request), (roofTable, roofRequest));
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

        var chosen = GridFor(Open(request), request, Suits);
        return request["transpose"] is null && SeemsTransposed(chosen, type, request)
            ? throw GridChoice.Transposed(chosen)
            : TableBinder.Find(chosen, type, request);
    }

    // A short recorder is wider than it is long. A table of our keys has them down its first column.
    private static bool SeemsTransposed(Grid grid, FactType type, FileRequest request)
    {
        bool IsKey(string cell) => FieldPath.Parse(type, TableFinder.Split(cell).Name) is not null;
        var isSeries = type.Id is null && type.Fields.Count <= 3 && request["displacements"] is null && !request.IsInner;
        return (isSeries && TransposedGrid.Suits(grid))
            || (grid.Head.Count(row => IsKey(row[0])) > Math.Max(1, grid.Head.Count / 2) && grid.Head.All(row => row.Cells.Count(IsKey) < 2)
                && grid.Head.Any(row => row.Numbers > 0) && request["columns"] is null);
    }

    private Grid GridFor(SourceFile file, FileRequest request, Func<Grid, bool> suits)
    {
        var (whole, part) = GridChoice.Choose(file, GridsIn(file), request, suits);
        var grid = GridChoice.Arrange(part, request);
        Used.Add(whole);
        reading.Notices.AddRange(GridChoice.Account(grid));
        return grid;
    }
}
