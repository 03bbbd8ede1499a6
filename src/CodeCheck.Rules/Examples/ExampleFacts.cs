using System.Globalization;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>Builds the small submission of one example, making whatever groups, items and references its keys pass through.</summary>
internal sealed class ExampleFacts(Pack pack, SourceLocation place)
{
    private readonly ScatteredOrigin origin = new(place);
    private readonly List<(Fact Fact, FieldDefinition Field, Node Id)> references = [];
    private readonly List<(Derivation Derivation, Fact Fact, string? Case, Node Value)> presets = [];
    private readonly List<Fact> made = [];
    private Fact? root;

    public Fact Root => root ??= new Fact(pack.Schema.Root, null, null, origin);

    /// <summary>The first item of a type, or the one with an id; null if there is none.</summary>
    public Fact? Find(FactType type, string? id = null) =>
        type == Root.Type ? Root : made.Find(fact => fact.Type == type && (id is null || FactNames.Name(fact) == id) && IsAttached(fact));

    public Fact Ensure(FactType type) => Find(type) ?? Create(type);

    public Fact Create(FactType type) => type.Containers is [var container, ..] ? Create(Ensure(container.Owner), container) : new Fact(type, null, null, origin);

    public void Set(Fact fact, ScalarNode key, Node value) => Set(fact, Steps(key), key, value);

    public static string[] Steps(ScalarNode key) => key.Text.Split(['.', '[', ']', '\''], StringSplitOptions.RemoveEmptyEntries);

    public void Set(Fact fact, ReadOnlySpan<string> path, ScalarNode key, Node value)
    {
        if (path.IsEmpty)
        {
            new Keys(value).Map.Entries.ToList().ForEach(entry => Set(fact, entry.Key, entry.Value));
        }
        else if (fact.Type.Find(path[0]) is { } field)
        {
            SetField(fact, field, path[1..], key, value);
        }
        else if (pack.FindDerivation(fact.Type, path[0]) is { } derivation)
        {
            derivation.EnsureBound();
            var cases = derivation.Cases.IsNone ? [(null, value)] : path.Length > 1 ? [(path[1], value)] : new Keys(value).Map.Entries.Select(entry => ((string?)entry.Key.Text, entry.Value));
            var rest = path[Math.Min(path.Length, derivation.Cases.IsNone ? 1 : 2)..];
            foreach (var (name, given) in cases)
            {
                Preset(derivation, fact, name, rest.IsEmpty ? given : new MapNode(key.Where, [new(new ScalarNode(key.Where, string.Join('.', rest)), given)]), merges: !rest.IsEmpty);
            }
        }
        else
        {
            var name = path[0];
            var parent = TypeTree.WithParents(fact.Type).Find(type => type.Name == name) is { } holder ? TypeTree.Holder(fact, holder) : null;
            Set(parent ?? throw Keys.Mistake(key, $"'{fact.Type.Name}' has no '{name}'.{Keys.Suggestion(name, fact.Type.Fields.Select(known => known.Name))}"), path[1..], key, value);
        }
    }

    /// <summary>A value of any type, written in place.</summary>
    public Value Read(ExprType type, Node node)
    {
        switch (type, node)
        {
            case (_, ScalarNode { IsNull: true }):
                return Value.Absent;
            case (ExprType.List list, ListNode items):
                return Value.OfList(items.Items.Select(item => Read(list.Element, item)));
            case (ExprType.Item item, ScalarNode id):
                return Value.OfObject(Named(item.Type, id.Text));
            case (ExprType.Item item, _):
                var fact = Create(item.Type);
                Set(fact, [], new ScalarNode(node.Where, ""), node);
                return Value.OfObject(fact);
            case (ExprType.Number number, ScalarNode) when Keys.Quantity(node) is var (si, unit) && (unit.Dimension == number.Dimension || si == 0):
                return Value.Of(si);
            case (ExprType.Words words, ScalarNode word) when words.Choices?.Any(choice => choice.Key == word.Text) ?? true:
                return Value.Of(word.Text);
            case (_, ScalarNode { Text: "true" or "false" } flag) when type == ExprType.Flag:
                return Value.Of(flag.Text == "true");
            case (_, MapNode) when type == ExprType.Motion:
                var keys = new Keys(node, "time_step", "accelerations");
                return Value.OfObject(new GroundMotion("example", Keys.Quantity(keys.Required("time_step")).Si, [.. Keys.Items(keys.Required("accelerations")).Select(item => Keys.Quantity(item).Si)]));
            default:
                throw Keys.Mistake(node, $"Expected {type.Describe()} here{(type is ExprType.Words { Choices: { } all } ? $", one of: {string.Join(", ", all.Select(choice => choice.Key))}" : "")}.");
        }
    }

    /// <summary>Resolves references, fills the inverse lists, and gives a way to make fresh memories with the derived values that were given.</summary>
    public Func<WorkingMemory> Finish(RuleLibrary library)
    {
        var given = new List<(Derivation Derivation, Fact Fact, Value Value, Value Case)>();

        // Reading a derived item written in place may add presets of that item's own.
        for (var i = 0; i < presets.Count; i++)
        {
            var (derivation, fact, caseName, node) = presets[i];
            if (node is not ScalarNode { IsNull: true })
            {
                given.Add((derivation, fact, Read(derivation.Type, node), derivation.Cases.Type is { } type ? Value.OfObject(Named(type, caseName!))
                    : caseName is null ? Value.True : Read(ExprType.Direction, new ScalarNode(node.Where, caseName))));
            }
        }

        references.ToList().ForEach(reference => Resolve(reference.Fact, reference.Field));
        FillInverses();
        var facts = new FactIndex(Root);
        return () =>
        {
            var memory = new WorkingMemory(facts, library.DerivationCount);
            given.FindAll(preset => preset.Fact.IsInput).ForEach(preset => memory.Preset(preset.Derivation, preset.Fact, Cases.IndexOf(preset.Case), preset.Value));
            return memory;
        };
    }

    private static bool IsAttached(Fact fact) =>
        fact.Parent is null || ((fact.Position > 0 || fact.Parent[fact.Container!].Reference == fact) && IsAttached(fact.Parent));

    private static Value[] ItemsOf(Fact fact, FieldDefinition list) => fact[list].Reference as Value[] ?? [];

    private void Preset(Derivation derivation, Fact fact, string? caseName, Node value, bool merges)
    {
        var index = presets.FindIndex(preset => (preset.Derivation, preset.Fact, preset.Case) == (derivation, fact, caseName));
        if (index >= 0)
        {
            value = merges && presets[index].Value is MapNode earlier ? new MapNode(value.Where, [.. earlier.Entries, .. ((MapNode)value).Entries]) : value;
            presets.RemoveAt(index);
        }

        presets.Add((derivation, fact, caseName, value));
    }

    private Fact Create(Fact parent, FieldDefinition container)
    {
        var fact = new Fact(container.Target!, parent, container, origin);
        parent.Set(container, container.Kind == FieldKind.Group ? Value.OfObject(fact) : Value.OfList([.. ItemsOf(parent, container), Value.OfObject(fact)]));
        made.Add(fact);
        if (fact.Type.Id is { } id)
        {
            fact.Set(id, Value.Of($"{fact.Type.Name}-{made.Count}"));
        }

        return fact;
    }

    private Fact Named(FactType type, string id)
    {
        var fact = Find(type, id) ?? Create(type);
        fact.Set(type.Id ?? throw new InputException(place, Text.Same($"A '{type.Name}' has no id; write it in place.")), Value.Of(id));
        return fact;
    }

    // An id may name an item that a later key gives, so it is looked up as late as possible.
    private void Resolve(Fact fact, FieldDefinition field)
    {
        foreach (var (_, _, id) in references.FindAll(reference => reference.Fact == fact && reference.Field == field))
        {
            fact.Set(field, Read(ExprType.Of(field), id));
        }

        references.RemoveAll(reference => reference.Fact == fact && reference.Field == field);
    }

    private void SetField(Fact fact, FieldDefinition field, ReadOnlySpan<string> rest, ScalarNode key, Node value)
    {
        if (!rest.IsEmpty)
        {
            SetWithin(fact, field, rest, key, value);
            return;
        }

        references.RemoveAll(reference => reference.Fact == fact && reference.Field == field);
        fact.Set(field, Value.Absent);
        switch (field.Kind, value)
        {
            case (_, ScalarNode { IsNull: true }):
                break;
            case (FieldKind.Reference, ScalarNode or ListNode):
                references.Add((fact, field, value));
                break;
            case (FieldKind.Group, _):
                Set(Create(fact, field), [], key, value);
                break;
            case (FieldKind.Keyed, _):
                new Keys(value).Map.Entries.ToList().ForEach(entry => SetWithin(fact, field, Steps(entry.Key), entry.Key, entry.Value));
                break;
            case (FieldKind.List or FieldKind.Inverse, ListNode list):
                fact.Set(field, Value.OfList([]));
                list.Items.ToList().ForEach(item => Set(AddItem(fact, field), [], key, item));
                break;
            default:
                fact.Set(field, Read(ExprType.Of(field), value));
                break;
        }
    }

    private Fact AddItem(Fact fact, FieldDefinition list)
    {
        if (list.Kind != FieldKind.Inverse)
        {
            return Create(fact, list);
        }

        var item = Create(list.Target!);
        item.Set(list.Opposite!, Value.OfObject(fact));
        fact.Set(list, Value.OfList([.. ItemsOf(fact, list), Value.OfObject(item)]));
        return item;
    }

    private void SetWithin(Fact fact, FieldDefinition field, ReadOnlySpan<string> rest, ScalarNode key, Node value)
    {
        var (items, name) = (ItemsOf(fact, field), rest[0]);
        switch (field.Kind)
        {
            case FieldKind.Group or FieldKind.Reference:
                Resolve(fact, field);
                var within = fact[field].Reference as Fact ?? (field.Kind == FieldKind.Group ? Create(fact, field) : Create(field.Target!));
                fact.Set(field, Value.OfObject(within));
                Set(within, rest, key, value);
                break;
            case FieldKind.Keyed:
                var (keyField, valueField) = (field.Target!.Fields[0], field.Target.Fields[1]);
                var entry = references.Find(reference => reference.Fact.Parent == fact && reference.Field == keyField && Keys.Scalar(reference.Id) == name && IsAttached(reference.Fact)).Fact;
                SetField(entry ??= Create(fact, field), keyField, [], key, new ScalarNode(key.Where, name));
                SetField(entry, valueField, rest[1..], key, value);
                break;
            case FieldKind.List or FieldKind.Inverse:
                var index = int.TryParse(name, CultureInfo.InvariantCulture, out var position) ? position - 1 : Array.FindIndex(items, item => item.Fact.Id == name);
                Set(index >= 0 && index < items.Length ? items[index].Fact : throw Keys.Mistake(key, $"'{field.Name}' has no item '{name}'."), rest[1..], key, value);
                break;
            default:
                throw Keys.Mistake(key, $"'{field.Name}' has no members.");
        }
    }

    private void FillInverses()
    {
        var attached = made.FindAll(IsAttached);
        foreach (var (fact, inverse) in attached.SelectMany(fact => fact.Type.Fields.Where(field => field.Kind == FieldKind.Inverse).Select(field => (fact, field))))
        {
            var referring = attached.Where(other => other.Type == inverse.Target).ToList();
            var isGiven = referring.Count > 0 || !fact[inverse].IsGap || inverse.Target!.Containers.Exists(list => Find(list.Owner) is { } holder && !holder[list].IsGap);
            fact.Set(inverse, isGiven ? Value.OfList(referring.Where(other => other[inverse.Opposite!].Reference == fact).Select(Value.OfObject)) : Value.Absent);
        }
    }
}
