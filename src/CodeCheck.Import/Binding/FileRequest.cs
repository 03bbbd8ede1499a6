using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The keys of one <c>{file: …}</c>. docs/importing.md describes each.</summary>
internal sealed class FileRequest
{
    /// <summary>The keys that choose a table and say how it is laid out.</summary>
    public static readonly string[] SourceKeys = ["file", "table", "rows", "widths", "transpose"];

    public static readonly string[] TableKeys =
        [.. SourceKeys, "case", "units", "columns", "where", "set", "ignore", "skip", "axes", "reverse", "displacements", "height", "per_node"];

    public static readonly string[] RecordKeys = [.. SourceKeys, "unit", "time_step", "column"];

    private readonly MapNode map;
    private readonly FileRequest? outer;

    /// <param name="outer">The request that holds this one, whose file, case and units it shares unless it has its own.</param>
    public FileRequest(MapNode map, string[] allowed, FileRequest? outer = null)
    {
        (this.map, this.outer) = (map, outer);
        if (map.Entries.FirstOrDefault(entry => !allowed.Contains(entry.Key.Text))?.Key is { } key)
        {
            throw new InputException(key.Where, new Text($"Unknown key '{Words.Shown(key.Text)}'.", $"Άγνωστο κλειδί «{Words.Shown(key.Text)}».").Then(Words.Suggestion(key.Text, allowed)));
        }
    }

    public SourceLocation Where => map.Where;

    public bool IsInner => outer is not null;

    /// <summary>The units that the file does not state.</summary>
    public IReadOnlyList<Unit> Units => [.. Scalars(this["units"]).Select(node => UnitOf(node))];

    public Node? this[string key] => map[key] is { IsBlank: false } node ? node : key is "file" or "case" or "units" or "axes" ? outer?[key] : null;

    public static bool IsOne(Node node) => node is MapNode map && (map["file"] ?? map["table"]) is ScalarNode;

    public static FileRequest Plain(SourceLocation where) => new(new MapNode(where, []), []);

    public static ScalarNode Scalar(Node node) => node as ScalarNode ?? throw new InputException(node.Where, new("Expected a single value.", "Αναμένεται μία μόνο τιμή."));

    public static IReadOnlyList<ScalarNode> Scalars(Node? node) => [.. Keys.Items(node).Select(Scalar)];

    public static Unit UnitOf(ScalarNode node) => WrittenUnit.Readings(node.Text).FirstOrDefault(unit => unit != Unit.One)
        ?? throw new InputException(node.Where, new($"Unknown unit '{Words.Shown(node.Text)}'.", $"Άγνωστη μονάδα «{Words.Shown(node.Text)}»."));

    /// <summary>A positive quantity, in SI, of the dimension of <paramref name="like"/>.</summary>
    public static double Positive(ScalarNode node, string like)
    {
        var field = new FieldDefinition { Name = "", Kind = FieldKind.Number, Label = Text.Same(""), Unit = Model.Units.Of(like) };
        var wrong = new ValueParser().Parse(field, node.Text, DecimalMarks.Point, out var value)
            ?? (value.Number > 0 ? null : new Text("The value must be positive.", "Η τιμή πρέπει να είναι θετική."));
        return wrong is null ? value.Number : throw new InputException(node.Where, wrong);
    }

    public ScalarNode? Word(string key) => this[key] is { } node ? Scalar(node) : null;

    public bool Flag(string key) => Word(key) is { } node
        && (ValueParser.Flag(node.Text) ?? throw new InputException(node.Where, new($"'{key}' is true or false.", $"Το «{key}» είναι true ή false.")));

    public IReadOnlyList<MapEntry> Entries(string key) => this[key] switch
    {
        null => [],
        MapNode inner => inner.Entries,
        var other => throw new InputException(other.Where, new($"'{key}' takes keys and values, as in {{name: value}}.", $"Το «{key}» δέχεται κλειδιά με τιμές, π.χ. {{όνομα: τιμή}}.")),
    };

    /// <summary>Refuses a key that would have no effect, so that nobody relies on it.</summary>
    public void Refuse(params ReadOnlySpan<string> keys)
    {
        foreach (var key in keys)
        {
            if (map[key] is { } node)
            {
                throw new InputException(node.Where, new($"'{key}' does not apply to this table.", $"Το «{key}» δεν εφαρμόζεται σε αυτόν τον πίνακα."));
            }
        }
    }

    /// <summary>Reads <c>Name</c>, <c>-P</c>, <c>3</c>, <c>2..9</c>, <c>Fx [kN]</c>, or <c>{column: …, unit: …, factor: …}</c>.</summary>
    public static (IReadOnlyList<string> Names, ScalarNode? Unit, double Factor) ColumnChoice(Node node)
    {
        if (node is MapNode keys)
        {
            var parts = new FileRequest(keys, ["column", "unit", "factor"]);
            var factor = parts.Word("factor") is not { } written ? 1 : WrittenNumber.Plain(written.Text, DecimalMarks.Point)
                ?? throw new InputException(written.Where, ValueParser.NotANumber(NumberReading.NotANumber, written.Text));
            var names = Scalars(parts["column"]).SelectMany(name => Spread(name.Text)).ToList();
            return names.Count > 0 ? (names, parts.Word("unit"), factor) : throw new InputException(node.Where, new("'column' is missing.", "Λείπει το «column»."));
        }

        var (text, unit) = TableFinder.Split(Scalar(node).Text.Trim());
        return (Spread(text.TrimStart('-')), unit is null ? null : new ScalarNode(node.Where, unit), text.StartsWith('-') ? -1 : 1);
    }

    private static List<string> Spread(string name) =>
        name.Split("..") is [var from, var to] && int.TryParse(from, CultureInfo.InvariantCulture, out var first) && int.TryParse(to, CultureInfo.InvariantCulture, out var last)
        && first >= 1 && first <= last && last <= Limits.Columns
            ? [.. Enumerable.Range(first, last - first + 1).Select(position => position.ToString(CultureInfo.InvariantCulture))]
            : [name];
}
