using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The YAML that uses an inspected table in a submission.</summary>
internal static class PasteLines
{
    public static List<string> ForList(ListPlace place, Table table) => Under(place, Source(table));

    public static List<string> ForExport(Schema schema, Export export, IReadOnlyList<string> cases, IReadOnlyList<string> units)
    {
        var lines = new List<string>();
        var name = cases is [var only] ? Quoted(only) : "CASE";
        var isPlane = export.Table.Title == OpenSeesReport.Title && export["mass.z"] is null;
        var isHalfACurve = export.Layout.Kind is ResultKind.JointDisplacements or ResultKind.DiaphragmDisplacements;
        foreach (var view in ResultViews.All.Where(view => view.Kinds.Contains(export.Layout.Kind) && !isHalfACurve))
        {
            var source = Source(
                export.Table,
                view.IsDirectional ? $"case: {{{string.Join(", ", view.Slots.Take(view.TakesOneSlot ? 1 : 3).Select(slot => $"{slot.Key}: CASE"))}}}" : cases.Count > 1 ? $"case: {name}" : null,
                units.Count > 0 ? $"units: [{string.Join(", ", units)}]" : null,
                isPlane ? "axes: [x, z]" : null,
                view.Target == "hinge_force" ? $"where: {{{Quoted((export["unique_name"] ?? export["label"])!.Name)}: MEMBER, Station: STATION}}, set: {{hinge: HINGE}}" : null,
                view is { TakesOneSlot: true, IsDirectional: true } ? "displacements: {table: Joint Displacements, where: {Unique Name: JOINT}}" : null);
            lines.AddRange(PlaceOf(schema, view.Target) is { } place ? Under(place, source) : Under(view.Target.Split('.'), source, asItem: false));
        }

        return lines.Count > 0 ? lines : [$"LIST: {Source(export.Table, export["case"] is null ? null : $"case: {name}", "columns: {KEY: COLUMN}")}"];
    }

    public static List<string> ForCurve(Schema schema, Table table, bool isLoop, IReadOnlyList<string>? units) => Under(
        PlaceOf(schema, isLoop ? "loop_point" : "curve_point")!,
        Source(table, units is null ? null : $"columns: {{displacement: 1, {(isLoop ? "force" : "base_shear")}: 2}}, units: [{string.Join(", ", units)}]"));

    public static List<string> ForColumns(Table table) =>
    [
        .. table.Columns.Count == 2 ? new[]
        {
            "# If the first column holds displacements, and not times",
            $"curve: {Source(table, "columns: {displacement: 1, base_shear: 2}, units: [LENGTH_UNIT, FORCE_UNIT]")}",
        } : [],
        .. table.Columns.Count > 2 && !RecordColumns.StartsWithTimes(table) && Swings(table) ? new[]
        {
            "# If the values of one ground motion run on across the lines",
            $"x: {Source(table, "column: all, unit: UNIT, time_step: STEP s")}",
        } : [],
        .. table.Grid is { Separator: ' ', ChosenBy: [] } ? ForRecorder(table) : [],
        $"LIST: {Source(table, "columns: {KEY: POSITION}, units: [UNIT]")}",
    ];

    public static List<string> ForNamedColumns(Table table) => [$"LIST: {Source(table, "columns: {KEY: COLUMN}")}"];

    /// <param name="record">As its file has it.</param>
    /// <param name="whole">With what the user added.</param>
    public static List<string> ForRecord(Record record, Record whole, Grid? grid, string? column) =>
        Under(["analysis", "ground_motions"], "{id: G1, x: " + Braces([
            $"file: {Quoted(record.File.Name)}",
            grid?.Sheet is { } sheet ? $"table: {Quoted(sheet)}" : null,
            .. grid?.ChosenBy ?? [],
            column is null ? null : $"column: {Quoted(column)}",
            record.Unit is null ? $"unit: {whole.Unit?.Symbol ?? "UNIT"}" : null,
            record.TimeStep is null ? $"time_step: {whole.TimeStep?.ToString("G6", CultureInfo.InvariantCulture) ?? "STEP"} s" : null,
        ]) + "}", asItem: true);

    private static bool Swings(Table table) => table.Sample.Select(row => row[table.Columns[0].Index].StartsWith('-')).Distinct().Count() == 2;

    private static string[] ForRecorder(Table table) => table.Columns.Count == 2
        ?
        [
            "# OpenSees recorders, of a curve or of loops; 'height' only if the roof's holds a drift ratio",
            $"curve: {{file: REACTIONS, displacements: {{file: {Quoted(table.Grid.File.Name)}, height: HEIGHT}}, units: [LENGTH_UNIT, FORCE_UNIT]}}",
        ]
        :
        [
            "# OpenSees recorders; 'height' only if the roof's holds a drift ratio. KINDS are each node's columns: shear, axial, moment",
            $"curve: {Source(table, "per_node: [KINDS], displacements: {file: ROOF, height: HEIGHT}, units: [LENGTH_UNIT, FORCE_UNIT]")}",
        ];

    private static ListPlace? PlaceOf(Schema schema, string type) => ListPlace.All(schema.Root).FirstOrDefault(place => place.Field.Target!.Name == type);

    private static string Source(Table table, params string?[] more) =>
        Braces([$"file: {Quoted(table.Grid.File.Name)}", .. Choice(table), .. more]);

    // Beside 'rows', 'table' names the sheet.
    private static string?[] Choice(Table table) => table.Grid switch
    {
        { Sheet: null } and not KeyValueGrid => [.. table.Grid.ChosenBy],
        { ChosenBy: [] } => [$"table: {Quoted(table.Name)}"],
        _ => [$"table: {Quoted(table.Grid.Sheet!)}", .. table.Grid.ChosenBy],
    };

    private static string Braces(params string?[] parts) => $"{{{string.Join(", ", parts.OfType<string>())}}}";

    // Storeys come from several tables, each of which is an item of the list.
    private static List<string> Under(ListPlace place, string source) => place.Outer is null
        ? Under(place.Key.Split('.'), source, asItem: place.Field.Target!.Id is not null)
        : [$"# {place.Outer.Key}[…]", .. Under(place.Path.ToString().Split('.'), source, asItem: false)];

    private static List<string> Under(string[] keys, string source, bool asItem)
    {
        var lines = keys.Select((key, depth) => $"{new string(' ', 2 * depth)}{key}:").ToList();
        return asItem ? [.. lines, $"{new string(' ', 2 * keys.Length)}- {source}"] : [.. lines[..^1], $"{lines[^1]} {source}"];
    }

    private static string Quoted(string text) => text is [var first, ..] && char.IsLetterOrDigit(first) && text.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '.' or '_' or '-' or '/')
        ? text
        : $"\"{string.Concat(text.Select(letter => char.IsControl(letter) ? $"\\u{(int)letter:X4}" : letter is '"' or '\\' ? $"\\{letter}" : letter.ToString()))}\"";
}
