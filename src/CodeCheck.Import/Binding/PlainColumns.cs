using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Binds the columns that bear our own keys, and those that a submission maps with <c>columns:</c> and <c>set:</c>.</summary>
internal static class PlainColumns
{
    private static readonly string[] Remarks = ["note", "notes", "comment", "comments", "remark", "remarks", "σημείωση", "σημειώσεις", "σχόλιο", "σχόλια", "παρατηρήσεις", "α/α", "#", "index", "Unnamed: 0"];

    /// <summary>The columns whose names are keys. Any other is an error, for it may be a misspelt one.</summary>
    public static List<BoundColumn> ByName(Table table, FactType type, FileRequest request, string? reserved = null)
    {
        var ignored = FileRequest.Scalars(request["ignore"]).Select(name => table.Find(name.Text, name.Where))
            .Concat(request.Entries("where").Select(entry => table.Find(entry.Key.Text, entry.Key.Where)).Where(column => FieldPath.Parse(type, column.Name) is null)).ToList();
        var (bound, problems) = (new List<BoundColumn>(), new List<Problem>());
        foreach (var column in table.Columns.Except(ignored).Where(column => reserved is null || !Words.Same(column.Name, reserved)))
        {
            var name = Words.Shown(column.Name);
            if (FieldPath.Parse(type, column.Name) is not { } path)
            {
                var keys = FieldPath.All(type).Select(known => known.ToString()).ToList();
                if (!IsRemark(column) && (!column.IsBeside || Spelling.Nearest(column.Name, keys) is not null))
                {
                    problems.Add(new(table.Place(column), new Text($"Unknown column '{name}'.", $"Άγνωστη στήλη «{name}».").Then(Words.Suggestion(column.Name, keys))));
                }
            }
            else if (bound.Exists(earlier => earlier.Path == path))
            {
                problems.Add(new(table.Place(column), new($"The column '{name}' is repeated. Keep one.", $"Η στήλη «{name}» επαναλαμβάνεται. Κρατήστε μία.")));
            }
            else if (!problems.Collect(() => bound.Add(BoundColumn.Of(table, request, path, [column]))))
            {
                bound.Add(new(path, column.Index, column.Name));
            }
        }

        problems.ThrowIfAny();
        return bound;
    }

    public static bool IsRemark(Column column) => Remarks.Any(remark => Words.Same(remark, column.Name));

    public static List<BoundColumn> Mapped(Table table, FactType type, FileRequest request) => [.. request.Entries("columns").Select(entry =>
    {
        var (names, unit, factor) = FileRequest.ColumnChoice(entry.Value);
        return BoundColumn.Of(table, request, PathOf(type, entry.Key), [.. names.Select(name => Only(table, name, entry.Value.Where))], unit, factor);
    })];

    public static List<BoundColumn> Constants(FactType type, FileRequest request) =>
        [.. request.Entries("set").Select(entry => BoundColumn.Constant(PathOf(type, entry.Key), FileRequest.Scalar(entry.Value)))];

    /// <summary>The values of <c>set:</c> are typed as the submission's others are, so 11.200 may be in doubt there too.</summary>
    public static void EnsurePlainConstants(FactType type, FileRequest request, DecimalMarks marks)
    {
        foreach (var entry in request.Entries("set"))
        {
            if (ValueParser.Ambiguity(PathOf(type, entry.Key).Last, FileRequest.Scalar(entry.Value).Text, marks) is { } doubt)
            {
                throw new InputException(entry.Value.Where, doubt);
            }
        }
    }

    /// <summary>A laboratory's names are its own, but one column of lengths and one of forces can mean only one thing.</summary>
    public static List<BoundColumn>? ByUnits(Table table, FactType type, FileRequest request)
    {
        if (type.Find("displacement") is not { Kind: FieldKind.Number } displacement || (type.Find("force") ?? type.Find("base_shear")) is not { Kind: FieldKind.Number } force || type.Id is not null)
        {
            return null;
        }

        var columns = new[] { displacement, force }.Select(field => OnlyIn(table, field.Unit) is { } column ? BoundColumn.Of(table, request, new(field), [column]) : null).OfType<BoundColumn>().ToList();
        return columns.Count == 2 ? columns : null;
    }

    public static Column? OnlyIn(Table table, Unit like) =>
        table.Columns.Where(column => column.UnitLike(like) is { } unit && WrittenUnit.For(unit, like) is not null).ToList() is [var only] ? only : null;

    /// <summary>The earlier columns, but for those whose fields the later ones fill.</summary>
    public static List<BoundColumn> Overlay(IEnumerable<BoundColumn> earlier, List<BoundColumn> later) =>
        [.. earlier.Where(column => !later.Exists(other => other.Path == column.Path)), .. later];

    private static Column Only(Table table, string name, SourceLocation askedAt)
    {
        var column = table.Find(name, askedAt);
        var places = table.Columns.Index().Where(other => other.Item.Name == column.Name && other.Item.IsBeside == column.IsBeside)
            .Select(other => other.Index + 1).ToList();
        return places.Count == 1 || !Words.Same(column.Name, name) ? column : throw new InputException(askedAt, new(
            $"Columns {string.Join(", ", places)} are all called '{Words.Shown(name)}'. Choose one by its position.",
            $"Οι στήλες {string.Join(", ", places)} ονομάζονται όλες «{Words.Shown(name)}». Επιλέξτε μία με τη θέση της."));
    }

    private static FieldPath PathOf(FactType type, ScalarNode key) => FieldPath.Parse(type, key.Text)
        ?? throw new InputException(key.Where, new Text($"Unknown key '{Words.Shown(key.Text)}'.", $"Άγνωστο κλειδί «{Words.Shown(key.Text)}».")
            .Then(Words.Suggestion(key.Text, FieldPath.All(type).Select(path => path.ToString()))));
}
