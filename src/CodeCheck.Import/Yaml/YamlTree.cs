using CodeCheck.Model;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace CodeCheck.Import;

/// <summary>Reads YAML into nodes. YamlDotNet's deserializer is not used: it hides repeated keys and empty values.</summary>
internal sealed class YamlTree
{
    private const int DeepestNesting = 40;
    private const int MostNodes = 2_000_000;

    private readonly Dictionary<string, (Node Node, int Size, int Height)> anchors = [];
    private readonly Parser parser;
    private readonly string file;
    private readonly List<Problem> problems;
    private readonly bool allowsDecimalCommas;
    private long lastEnd;
    private int nodes;
    private int deepest;

    private YamlTree(string text, string file, List<Problem> problems, bool allowsDecimalCommas) =>
        (parser, this.file, this.problems, this.allowsDecimalCommas) = (new Parser(new StringReader(text)), file, problems, allowsDecimalCommas);

    /// <summary>Null if the text is not YAML. A repeated key is a problem too, but reading goes on. An empty file is a null scalar.</summary>
    /// <param name="allowsDecimalCommas">Keeps <c>2,5 m</c> whole within { } and [ ], where YAML would cut it at the comma.</param>
    public static Node? Read(string text, string file, List<Problem> problems, bool allowsDecimalCommas = false)
    {
        if (YamlMistakes.BeforeParsing(text, file) is { } unseen)
        {
            problems.Add(unseen);
            return null;
        }

        try
        {
            return new YamlTree(text, file, problems, allowsDecimalCommas).ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or IndexOutOfRangeException)
        {
            // YamlDotNet's scanner throws the others for some unclosed brackets and quotes. What it read past the mistake is no guide.
            var mistake = YamlMistakes.Explain(text, file, error is YamlException { End: { Index: > 0 } end } ? end.Line : 0, error.Message);
            problems.RemoveAll(problem => problem.Where.File == file && problem.Where.Line > mistake.Where.Line);
            problems.Add(mistake);
        }
        catch (InputException error)
        {
            problems.AddRange(error.Problems);
        }

        return null;
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new ScalarNode(new(file, 1), "");
        }

        var root = ReadNode(0);
        parser.Consume<DocumentEnd>();
        return parser.Accept<DocumentStart>(out var second)
            ? throw new InputException(Place(second), new("A second YAML document starts here; a file holds one.", "Εδώ αρχίζει δεύτερο έγγραφο YAML· κάθε αρχείο περιέχει ένα."))
            : root;
    }

    private Node ReadNode(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var where = Place(start);
        var (before, deepestBefore) = (nodes, deepest);
        deepest = 0;
        Reach(depth, where);
        lastEnd = start.End.Index;
        Count(1, where);
        var node = start switch
        {
            Scalar scalar => new ScalarNode(where, scalar.Value, scalar.Style != ScalarStyle.Plain),
            SequenceStart => ReadList(where, depth),
            AnchorAlias alias => Resolve(alias.Value.Value, depth, where),
            _ => ReadMap(where, depth),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = (node, nodes - before, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private Node Resolve(string anchor, int depth, SourceLocation where)
    {
        if (!anchors.TryGetValue(anchor, out var target))
        {
            throw new InputException(where, new($"No anchor '{Words.Shown(anchor)}' stands above this alias.", $"Δεν έχει οριστεί παραπάνω η άγκυρα «{Words.Shown(anchor)}»."));
        }

        Count(target.Size, where);
        Reach(depth + target.Height, where);
        return target.Node;
    }

    private ListNode ReadList(SourceLocation where, int depth)
    {
        var items = new List<Node>();
        var cuts = new List<int>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            if (items is [.., var last] && IsCutAtComma(last))
            {
                cuts.Add(items.Count);
            }

            items.Add(ReadNode(depth + 1));
        }

        // [1,2,3] is three numbers. In [0,3, 0,6] the spaces show which commas part the items.
        if (cuts.Count == 0 || (cuts.Count == items.Count - 1 && !(items is [_, ScalarNode second] && second.Text.Any(char.IsLetter))))
        {
            return new ListNode(where, items);
        }

        var joined = new List<Node>();
        for (var i = 0; i < items.Count; i++)
        {
            joined.Add(cuts.BinarySearch(i + 1) >= 0 ? Join(items[i], items[++i]) : items[i]);
        }

        return new ListNode(where, joined);
    }

    private MapNode ReadMap(SourceLocation where, int depth)
    {
        var entries = new List<MapEntry>();
        var merged = new List<MapEntry>();
        var lines = new Dictionary<string, int>(StringComparer.Ordinal);
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var isCut = entries is [.., var last] && IsCutAtComma(last.Value);
            var (keyNode, value) = (ReadNode(depth + 1), ReadNode(depth + 1));
            if (problems.Count >= Limits.ProblemsCounted)
            {
                throw new InputException([]);
            }

            if (isCut && value is ScalarNode { Text: "" })
            {
                entries[^1] = entries[^1] with { Value = Join(entries[^1].Value, keyNode) };
            }
            else if (keyNode is not ScalarNode key)
            {
                problems.Add(new(keyNode.Where, new("A key must be a plain word.", "Το κλειδί πρέπει να είναι απλή λέξη.")));
            }
            else if (!lines.TryAdd(key.Text, key.Where.Line))
            {
                problems.Add(new(key.Where, new(
                    $"The key '{Words.Shown(key.Text)}' is repeated; it is first given on line {lines[key.Text]}. Keep one.",
                    $"Το κλειδί «{Words.Shown(key.Text)}» επαναλαμβάνεται· δίνεται ήδη στη γραμμή {lines[key.Text]}. Κρατήστε ένα.")));
            }
            else if (key.Text == "<<" && value is MapNode defaults)
            {
                merged.AddRange(defaults.Entries);
            }
            else if (key.Text == "<<" && value is ListNode several && several.Items.All(item => item is MapNode))
            {
                merged.AddRange(several.Items.SelectMany(item => ((MapNode)item).Entries).DistinctBy(entry => entry.Key.Text));
            }
            else
            {
                entries.Add(new(key, value));
            }
        }

        entries.AddRange(merged.Where(entry => !lines.ContainsKey(entry.Key.Text)));
        return new MapNode(where, entries);
    }

    // True if the last value was a number, and digits follow its comma with no space between.
    private bool IsCutAtComma(Node last) =>
        allowsDecimalCommas && last is ScalarNode { IsQuoted: false, Text: [.., >= '0' and <= '9'] } number && number.Text.Length < 30 && number.Text.TrimStart('+', '-', '−').All(letter => letter is '.' or (>= '0' and <= '9'))
        && parser.Accept<Scalar>(out var next) && next is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] } && next.Start.Index == lastEnd + 1;

    private static ScalarNode Join(Node whole, Node fraction) => new(whole.Where, $"{((ScalarNode)whole).Text},{((ScalarNode)fraction).Text}");

    private void Reach(int depth, SourceLocation where)
    {
        deepest = Math.Max(deepest, depth);
        if (depth > DeepestNesting)
        {
            throw new InputException(where, new($"Nested more than {DeepestNesting} levels deep.", $"Ένθεση βαθύτερη από {DeepestNesting} επίπεδα."));
        }
    }

    // An alias counts as all that it stands for, so a small file cannot unfold into a huge one.
    private void Count(int more, SourceLocation where)
    {
        nodes += more;
        if (nodes > MostNodes)
        {
            throw new InputException(where, new(
                $"More than {MostNodes} values, aliases included. Put long lists in CSV files.",
                $"Περισσότερες από {MostNodes} τιμές, μαζί με τα ψευδώνυμα. Δώστε τους μεγάλους καταλόγους σε αρχεία CSV."));
        }
    }

    private SourceLocation Place(ParsingEvent parsingEvent) => new(file, (int)parsingEvent.Start.Line);
}
