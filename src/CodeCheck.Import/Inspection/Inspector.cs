using CodeCheck.Import.Etabs;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Tells what a file holds, without a submission to say what it should be.</summary>
internal sealed class Inspector
{
    private readonly Schema schema;
    private readonly FileRequest given;
    private readonly FileRequest forRecord;
    private readonly IReadOnlyList<Unit> units;

    /// <param name="units">Units that the file does not state.</param>
    public Inspector(Schema schema, IReadOnlyList<string> units, string? timeStep = null, string? column = null)
    {
        MapEntry[] Entry(string key, string option, string? text) => text is null ? [] : [new(new(new(option), key), new ScalarNode(new(option), text))];
        this.schema = schema;
        given = new(new(new("--units"), [new(new(default, "units"), new ListNode(default, [.. units.Select(unit => new ScalarNode(new("--units"), unit))]))]), ["units"]);
        this.units = given.Units;
        var acceleration = ColumnUnits.Among(this.units, Units.Of("g"))?.Symbol;
        forRecord = new(new(new("--column"), [.. Entry("unit", "--units", acceleration), .. Entry("time_step", "--time-step", timeStep), .. Entry("column", "--column", column)]), FileRequest.RecordKeys);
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

    private static IEnumerable<Table> TablesIn(IReadOnlyList<Grid> grids) => grids
        .Where(grid => grid.Head is [var first, _, ..] && first[0] != SheetLayout.ChoicesMark)
        .Select(grid => TableFinder.Find(grid, Export.IsColumnName)).Where(table => table.Columns.Count > 0);

    // The program's tables that hold no results are only named, for most of them define the model.
    private InspectedFile OfModel(Structure structure, string path, IReadOnlyList<Grid> grids)
    {
        var isShown = TablesIn(grids).ToLookup(table => Export.Recognise(table) is not null || (table.Title is null && table.Grid.Sheet is not null));
        return new([.. isShown[true].Select(Inspect)], new(structure, path, [.. isShown[false].Select(table => table.Title).OfType<string>()]));
    }

    private List<InspectedTable> Tables(SourceFile file, Lazy<IReadOnlyList<Grid>> grids)
    {
        if (RecordReader.WithHeader(file) is { } record)
        {
            return [OfRecord(record, file.Whole)];
        }

        var tables = TablesIn(grids.Value).Select(Inspect).ToList();

        // A sheet of remarks is no table.
        tables.RemoveAll(table => table is { Kind: InspectedTable.Other, RowCount: 0, Columns.Count: < 2 });
        return tables.Exists(table => file.IsWorkbook || table.Kind != InspectedTable.Other || table.Columns.Count > 1 || table.Rows.Any(row => row.Values[0].Value is double))
            ? tables
            : throw new InputException(file.Whole, new("No table or record was found in this file.", "Δεν βρέθηκε πίνακας ή καταγραφή σε αυτό το αρχείο."));
    }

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

        return table.Title is null && (AsRecord(table) ?? AsCurve(table)) is { } recognised ? recognised : AsOther(table);
    }

    private InspectedTable? AsRecord(Table table)
    {
        var isSaid = forRecord["unit"] is not null || forRecord["time_step"] is not null || forRecord["column"] is not null;
        var mayBe = table.Heading is null || table.Columns.All(column => column.Unit is null)
            ? table.Columns.Count == 1 || (table.Columns.Count == 2 && RecordColumns.StartsWithTimes(table))
            : PlainColumns.OnlyIn(table, Units.Of("g")) is not null;
        if (!isSaid && (!mayBe || units.Count > 0))
        {
            return null;
        }

        // Ground shakes to and fro; a spectrum or a push does not.
        Record? record = null;
        var problems = new List<Problem>();
        problems.Collect(() => record = RecordColumns.Read(table, forRecord));
        if (isSaid)
        {
            problems.ThrowIfAny();
        }

        return record is not null && (isSaid || record.Values.Zip(record.Values.Skip(1)).Count(pair => pair.First * pair.Second < 0) >= 4) ? OfRecord(record, table.Where) : null;
    }

    private InspectedTable OfRecord(Record record, SourceLocation where)
    {
        var whole = record.With(forRecord);
        return new(InspectedTable.GroundMotion, record.Format, where)
        {
            Record = whole,
            Motion = whole is { Unit: not null, TimeStep: not null } ? record.ToMotion(forRecord) : null,
            RowCount = record.Values.Length,
            Needs = [.. whole.Unit is null ? ["unit"] : Array.Empty<string>(), .. whole.TimeStep is null ? ["time_step"] : Array.Empty<string>()],
            Lines = PasteLines.ForRecord(record, whole, where.Sheet, forRecord.Word("column")?.Text),
        };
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
        return table.Heading is null && table.Grid.Sheet is null
            ? inspected with { Needs = ["units"], Lines = PasteLines.ForColumns(table) }
            : inspected with { Lines = OwnList(table) is { } own ? PasteLines.ForList(own, table) : [] };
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
