using CodeCheck.Import.Etabs;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Tells what a file holds, without a submission to say what it should be.</summary>
internal sealed class Inspector
{
    private readonly Schema schema;
    private readonly FileRequest given;
    private readonly RecordInspector records;
    private readonly IReadOnlyList<Unit> units;

    /// <param name="units">Units that the file does not state.</param>
    public Inspector(Schema schema, IReadOnlyList<string> units, string? timeStep = null, string? column = null)
    {
        MapEntry[] Entry(string key, string option, string? text) => text is null ? [] : [new(new(new(option), key), new ScalarNode(new(option), text))];
        this.schema = schema;
        given = new(new(new("--units"), [new(new(default, "units"), new ListNode(default, [.. units.Select(unit => new ScalarNode(new("--units"), unit))]))]), ["units"]);
        this.units = given.Units;
        var acceleration = ColumnUnits.Among(this.units, Units.Of("g"))?.Symbol;
        var flags = new MapNode(new("--column"), [
            .. Entry("unit", "--units", acceleration), .. Entry("time_step", "--time-step", timeStep), .. Entry("column", "--column", column),
        ]);
        records = new(new(flags, FileRequest.RecordKeys), hasOtherUnits: acceleration is null && this.units.Count > 0);
    }

    public InspectedFile Inspect(string path, IProgress<double>? progress = null) => SourceFile.Guard(new(path), () =>
    {
        var file = SourceFile.At(path, File.Exists(path) ? Path.GetFileName(path) : path, new(path), progress);
        if (Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML")
        {
            throw new InputException(file.Whole, new("This is YAML. 'inspect' reads models, tables and records, and 'check' reads a submission.", "Πρόκειται για YAML. Το «inspect» διαβάζει προσομοιώματα, πίνακες και καταγραφές, ενώ το «check» διαβάζει υποβολές."));
        }

        var grids = new Lazy<IReadOnlyList<Grid>>(() => Grid.AllIn(file));
        return ModelFile.Read(file, () => grids.Value) is { } structure
            ? OfModel(structure, path, EtabsReader.Recognises(file) ? [] : grids.Value)
            : new InspectedFile(Tables(file, grids));
    });

    private static bool MayHoldTable(Grid grid) => grid.Head is [var first, _, ..] && first[0] != SheetLayout.ChoicesMark;

    private static IEnumerable<Table> TablesIn(IReadOnlyList<Grid> grids) =>
        grids.Where(MayHoldTable).Select(grid => TableFinder.Find(grid, Export.IsColumnName)).Where(table => table.Columns.Count > 0);

    // The program's tables that hold no results are only named, for most of them define the model.
    private InspectedFile OfModel(Structure structure, string path, IReadOnlyList<Grid> grids)
    {
        var isShown = TablesIn(grids).ToLookup(table => Export.Recognise(table) is not null || (table.Title is null && table.Grid.Sheet is not null));
        return new([.. isShown[true].Select(Inspect)], new(structure, path, [.. isShown[false].Select(table => table.Title).OfType<string>()]));
    }

    private List<InspectedTable> Tables(SourceFile file, Lazy<IReadOnlyList<Grid>> grids)
    {
        if (RecordReader.WithHeader(file) is [_, ..] channels)
        {
            return records.OfChannels(channels);
        }

        var tables = grids.Value.Where(MayHoldTable).SelectMany(Inspect).ToList();

        // A sheet of remarks is no table.
        tables.RemoveAll(table => table is { Kind: InspectedTable.Other, RowCount: 0, Columns.Count: < 2 });
        return tables.Exists(table => file.IsWorkbook || table.Kind != InspectedTable.Other || table.Columns.Count > 1 || table.Rows.Any(row => row.Values[0].Value is double))
            ? tables
            : throw new InputException(file.Whole, new("No table or record was found in this file.", "Δεν βρέθηκε πίνακας ή καταγραφή σε αυτό το αρχείο."));
    }

    private IEnumerable<InspectedTable> Inspect(Grid whole) => Arrangements.Parts(whole).SelectMany(part =>
    {
        var grid = Arrangements.LaidOut(part.Grid, mayTranspose: !records.RunsOn);
        var table = TableFinder.Find(grid, Export.IsColumnName);
        if (table.Title is null && Export.Recognise(table) is null && records.In(part.Grid, grid) is [_, ..] found)
        {
            return found;
        }

        return table.Columns.Count == 0 ? [] : [Inspect(table) is var inspected && part.Title is null ? inspected : inspected with { Name = part.Title }];
    });

    private InspectedTable Inspect(Table table)
    {
        if (Export.Recognise(table) is { } export)
        {
            var columns = export.Columns.Select(found => new InspectedColumn(found.Meaning.Key, found.Column, found.Meaning, units)).ToList();
            var inspected = Describe(export.Layout.Kind.Key(), table, columns, isExport: true);
            List<string> cases = export["case"] is null ? [] : new ResultCases(export).NamesOf(inspected.Cases);
            var unstated = columns.Where(column => column.IsUnstated).SelectMany(column => column.Wanted(units)).Distinct().ToList();
            return inspected with { Cases = cases, Lines = OwnList(table) is { } own && table.Title is null ? PasteLines.ForList(own, table) : PasteLines.ForExport(schema, export, cases, unstated) };
        }

        return table.Title is null && AsCurve(table) is { } recognised ? recognised : AsOther(table);
    }

    private InspectedTable? AsCurve(Table table)
    {
        var (length, force) = (Units.Of("m"), Units.Of("kN"));
        var isPair = table is { Heading: null, Columns.Count: 2 } && ColumnUnits.Among(units, length) is not null && ColumnUnits.Among(units, force) is not null;
        if ((isPair ? (table.Columns[0], table.Columns[1]) : (PlainColumns.OnlyIn(table, length), PlainColumns.OnlyIn(table, force))) is not ({ } displacements, { } forces) || OwnList(table) is not null)
        {
            return null;
        }

        InspectedTable As(string kind, string key) => Describe(kind, table, [new("displacement", displacements, new("", "", "m", true), units), new(key, forces, new("", "", "kN", true), units)]);
        var curve = As("capacity-curve", "base_shear");

        // A push goes one way, but for small steps back. A test travels its range several times.
        var (travel, least, most, last) = (0.0, 0.0, 0.0, 0.0);
        foreach (var point in curve.Rows.Select(row => row["displacement"]).OfType<double>())
        {
            (travel, least, most, last) = (travel + Math.Abs(point - last), Math.Min(least, point), Math.Max(most, point), point);
        }

        var isLoop = travel > 1.9 * (most - least);
        return (isLoop ? As("loops", "force") : curve) with { Lines = PasteLines.ForCurve(schema, table, isLoop, isPair ? [.. units.Select(unit => unit.Symbol)] : null) };
    }

    private InspectedTable AsOther(Table table)
    {
        var inspected = Describe(InspectedTable.Other, table, [.. table.Columns.Where(column => !column.IsBeside).DistinctBy(column => column.Name).Select(column => new InspectedColumn(column.Name, column, null, []))], table.Title is not null);
        var isPart = table.Grid.ChosenBy.Count > 0;
        return table.Heading is null && (table.Grid.Sheet is null || isPart)
            ? inspected with { Needs = ["units"], Lines = PasteLines.ForColumns(table) }
            : inspected with { Lines = OwnList(table) is { } own ? PasteLines.ForList(own, table) : isPart ? PasteLines.ForNamedColumns(table) : [] };
    }

    // The list whose keys the table bears, all of them.
    private ListPlace? OwnList(Table table) => ListPlace.All(schema.Root)
        .FirstOrDefault(place => table.Columns.Count > 1 && table.Columns.All(column => column.IsBeside || FieldPath.Parse(place.Field.Target!, column.Name) is not null));

    private static InspectedTable Describe(string kind, Table table, List<InspectedColumn> columns, bool isExport = false)
    {
        IEnumerable<InspectedRow> Read(List<Problem> notices)
        {
            using var rows = new DataRows(table, notices, isExport);
            while (rows.Next())
            {
                var row = new InspectedRow([.. columns.Where(column => !rows.Row[column.Column.Index].IsEmpty).Select(column => (column.Key, column.Read(table, rows.Row)))]);
                if (kind == "capacity-curve" && row.Values.Any(pair => pair.Value is double number && Math.Abs(number) > 1e15))
                {
                    notices.Add(new(table.Grid.Place(rows.Row.Line), new("The analysis diverged at this step, which is left out.", "Η ανάλυση απέκλινε σε αυτό το βήμα, που παραλείπεται.")));
                }
                else if (row.Values.Count > 0)
                {
                    yield return row;
                }
            }
        }

        const int MostCases = 5000, MostNotices = 10;
        var (told, cases, count) = (new List<Problem>(), new Dictionary<string, int>(), 0);
        foreach (var row in Read(told))
        {
            count++;
            if (kind != InspectedTable.Other && cases.Count < MostCases && row["case"] is string name)
            {
                cases.TryAdd(name, count);
            }
        }

        return new(kind, table.Name, table.Where)
        {
            Columns = [.. table.Columns.Where(column => !column.IsBeside)],
            Rows = Read([]),
            RowCount = count,
            Cases = [.. cases.OrderBy(pair => pair.Value).Select(pair => pair.Key)],
            Needs = count > 0 && columns.Exists(column => column.LacksUnit) ? ["units"] : [],
            Notices = [.. table.Grid.Remarks, .. told.Take(MostNotices)],
        };
    }
}
