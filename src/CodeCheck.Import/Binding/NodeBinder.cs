using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Fills facts from a tree of keys and values.</summary>
internal sealed class NodeBinder(Reading reading, FileBinder files, DecimalMarks marks)
{
    public Reading Reading => reading;

    public DecimalMarks Marks => marks;

    public Fact? Bind(FactType type, Node node, Fact? parent, FieldDefinition? container)
    {
        if (node is not MapNode map)
        {
            reading.Report(node.Where, container?.Name ?? type.Name, WrongShape.OfGroup(node, type));
            MarkDamaged(type);
            return null;
        }

        var origin = new ScatteredOrigin(map.Where);
        var fact = reading.NewFact(type, parent, container, origin);
        var given = new MapEntry?[type.Fields.Count];
        var entries = parent is null ? [.. map.Entries.OrderBy(entry => !Words.Same(entry.Key.Text, ModelInput.Key))] : map.Entries;
        foreach (var entry in entries.TakeWhile(_ => !reading.HasGivenUp))
        {
            if (FieldPath.Find(type, entry.Key.Text) is not { } field)
            {
                ReportUnknown(fact, entry);
            }
            else if (given[field.Index] is { } earlier)
            {
                reading.Report(entry.Key.Where, new(
                    $"The key '{field.Name}' is repeated; it is first given at {earlier.Key.Where}. Keep one.",
                    $"Το κλειδί «{field.Name}» επαναλαμβάνεται· δίνεται ήδη στο {earlier.Key.Where}. Κρατήστε ένα."));
            }
            else if (entry.Value.IsBlank)
            {
                reading.Blanks.AddEmptyKey(fact, field, entry);
            }
            else
            {
                given[field.Index] = entry;
                origin.Set(field, entry.Value is ScalarNode ? entry.Value.Where : entry.Key.Where);
                fact.Set(field, Bind(fact, field, entry.Value));
            }
        }

        return fact;
    }

    /// <summary>A list or a record that a table's cell names.</summary>
    public Value BindCell(Fact owner, FieldDefinition field, string text, SourceLocation where) => Attempt(() => Bind(owner, field, CellText.Source(text, where)));

    public Value Bind(Fact owner, FieldDefinition field, Node node) => field.Kind switch
    {
        FieldKind.Group when owner.Parent is null && field.Name == ModelInput.Key => BindModel(owner, field, node),
        FieldKind.Group when FileRequest.IsOne(node) && field.Target!.Find("file") is null => Attempt(() => files.Items(this, owner, field, (MapNode)node) is { Count: > 0 } rows
            ? Value.OfObject(new FactMerger(reading, Merging.Largest).Merge(rows, owner))
            : Value.Absent),
        FieldKind.Group => Bind(field.Target!, node, owner, field) is { } group ? Value.OfObject(group) : Reading.Unreadable,
        FieldKind.List => new ListBinder(this, files).Bind(owner, field, node),
        FieldKind.Keyed => BindKeyed(owner, field, node),
        FieldKind.Motion => Attempt(() => FileRequest.IsOne(node)
            ? Value.OfObject(files.Motion((MapNode)node))
            : throw new InputException(node.Where, Text.Same($"{field.Name}: ").Then(WrongShape.OfRecord(node)))),
        _ when field.IsMany => BindMany(field, node),
        _ => BindScalar(field, node),
    };

    private Value Attempt(Func<Value> read)
    {
        var value = Reading.Unreadable;
        reading.Try(() => value = read());
        return value;
    }

    private Value BindModel(Fact root, FieldDefinition field, Node node)
    {
        var model = Bind(field.Target!, ModelKeys.Plain(node), root, field);
        reading.Try(() => ModelKeys.ReadEvery(this, root, node));
        if (model?.At("file").IsGap == false)
        {
            reading.Try(() => reading.Model = files.Model(model));
        }

        return model is null ? Reading.Unreadable : Value.OfObject(model);
    }

    private Value BindKeyed(Fact owner, FieldDefinition field, Node node)
    {
        var (key, value) = (field.Target!.Fields[0], field.Target.Fields[1]);
        if (node is not MapNode map)
        {
            reading.Report(node.Where, field.Name, WrongShape.OfKeyed(node, key.Target!));
            return Value.Absent;
        }

        var items = new List<Value>();
        foreach (var entry in map.Entries.Where(entry => !entry.Value.IsBlank))
        {
            var item = reading.NewFact(field.Target, owner, field, new ScatteredOrigin(entry.Value.Where));
            item.Set(key, BindScalar(key, entry.Key));
            item.Set(value, Bind(item, value, entry.Value));
            items.Add(Value.OfObject(item));
        }

        return Value.OfList(items);
    }

    private Value BindMany(FieldDefinition field, Node node) =>
        Value.OfList((node is ListNode list ? list.Items : [node]).Select(item => BindScalar(field, item)));

    private Value BindScalar(FieldDefinition field, Node node)
    {
        var value = Value.Absent;
        var wrong = node is ScalarNode scalar && !node.IsBlank
            ? reading.Values.Parse(field, scalar.Text, marks, out value)
            : new("Expected a single value.", "Αναμένεται μία μόνο τιμή.");
        if (wrong is not null)
        {
            reading.Report(node.Where, field.Owner.IsAnonymous ? $"{field.Owner.Containers[0].Name}.{field.Name}" : field.Name, wrong);
        }

        return wrong is null ? value : Reading.Unreadable;
    }

    private void ReportUnknown(Fact fact, MapEntry entry)
    {
        var (type, key, shown) = (fact.Type, entry.Key.Text, Words.Shown(entry.Key.Text));
        var names = type.Fields.Where(field => field.IsWritten).Select(field => field.Name).ToList();
        var nearest = Spelling.Nearest(key, names);
        var deeper = nearest is not null ? null : FieldPath.All(type).Select(path => path.ToString()).FirstOrDefault(path => $".{path}.".Contains($".{key}.", StringComparison.Ordinal));
        var advice = (deeper, entry.Value) switch
        {
            ({ } path, _) => WrongShape.OfKeyThatBelongsIn(entry.Key, path),
            (_, ScalarNode { Text: "" }) when nearest is null => new(" Within { }, a text that holds a comma needs quotes.", " Μέσα σε { }, κείμενο με κόμμα χρειάζεται εισαγωγικά."),
            _ => Words.Suggestion(key, names),
        };
        reading.Report(entry.Key.Where, new Text($"Unknown key '{shown}'.", $"Άγνωστο κλειδί «{shown}».").Then(advice));

        // One slip is one problem: the key that was meant is not missing too, nor are references to what it holds broken.
        if (nearest is not null && type.Find(nearest) is { } meant && fact[meant].IsGap)
        {
            fact.Set(meant, Reading.Unreadable);
            if (meant.HoldsFacts)
            {
                MarkDamaged(meant.Target!);
            }
        }
    }

    private void MarkDamaged(FactType type)
    {
        if (reading.DamagedTypes.Add(type))
        {
            type.Fields.Where(field => field.HoldsFacts).ToList().ForEach(field => MarkDamaged(field.Target!));
        }
    }
}
