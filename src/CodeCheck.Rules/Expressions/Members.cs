using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>A field of a fact: an input, a table's cell or an algorithm's result.</summary>
internal abstract class MemberExpr(Expr owner, ExprType type) : Expr(type)
{
    public Expr Owner { get; } = owner;

    /// <summary>The field that it reads, or null if a key that chooses it is unknown.</summary>
    public abstract FieldDefinition? FieldIn(Frame frame);

    protected static Value Read(Frame frame, Value owner, FieldDefinition field)
    {
        if (owner.Reference is not Fact fact)
        {
            return AbsentInput.Member(owner, field);
        }

        var value = fact[field];
        if (value.IsGap || (value.Reference is Value[] { Length: 0 } && !field.MayBeEmpty && fact.IsInput))
        {
            if (value.Reference is Awaited awaited)
            {
                return new AbsentInput(awaited.Anchor, awaited.Field).AsValue;
            }

            return value.Reference is Unknown ? value : fact.IsInput ? new AbsentInput(fact, field).AsValue : Undefined.Because(
                $"'{fact.Type.Label.En}' has no value for '{field.Label.En}' here.", $"Δεν ορίζεται εδώ τιμή για «{field.Label.El}» στο «{fact.Type.Label.El}».");
        }

        var evaluation = frame.Evaluation;
        evaluation.ReadsAnalysis |= field.IsAnalysisResult;
        return evaluation.Watcher is { } watcher && fact.IsInput ? watcher.Read(fact, field, value) : value;
    }
}

internal sealed class FieldExpr(Expr owner, FieldDefinition definition) : MemberExpr(owner, ExprType.Of(definition))
{
    public FieldDefinition Field { get; } = definition;

    public override FieldDefinition FieldIn(Frame frame) => Field;

    public override Value Evaluate(Frame frame) => Read(frame, Owner.Evaluate(frame), Field);
}

/// <summary>The field of a group that a key names: <c>size[direction]</c>.</summary>
internal sealed class ChosenFieldExpr(Expr owner, Expr key, FieldDefinition[] fields, ExprType type) : MemberExpr(owner, type)
{
    public Expr Key { get; } = key;

    public IReadOnlyList<FieldDefinition> Fields => fields;

    public override FieldDefinition? FieldIn(Frame frame) => Named(Key.Evaluate(frame));

    public override Value Evaluate(Frame frame)
    {
        var (group, key) = (Owner.Evaluate(frame), Key.Evaluate(frame));
        return Named(key) is { } field ? Read(frame, group, field) : key.IsGap ? Unknown.Among(group, key) : Undefined.NoItem;
    }

    private FieldDefinition? Named(Value key)
    {
        foreach (var field in fields)
        {
            if (field.Name == key.Reference as string)
            {
                return field;
            }
        }

        return null;
    }
}

/// <summary>The entry of a <c>by: TYPE</c> field for one item.</summary>
internal sealed class KeyedEntryExpr(Expr entries, Expr key, FactType holder) : Expr(new ExprType.Item(holder))
{
    public override Value Evaluate(Frame frame)
    {
        var (list, sought) = (entries.Evaluate(frame), key.Evaluate(frame));
        if (sought.IsGap)
        {
            return Unknown.Among(list, sought);
        }

        if (list.Reference is not Value[] items)
        {
            return list.Reference is AbsentInput absent && absent.Field.Target == holder
                ? new AbsentInput(absent.Anchor, absent.Field, absent.Group, sought.Fact.Id).AsValue
                : list;
        }

        var index = Array.FindIndex(items, item => item.Fact[0].Reference == sought.Reference);
        return index >= 0 ? items[index]
            : items is [{ Fact: { Parent: { } parent, Container: { } container } }, ..] ? new AbsentInput(parent, container, key: sought.Fact.Id).AsValue
            : Undefined.NoItem;
    }
}

/// <summary>A value that a derivation gives for an item, and for a case if it has cases.</summary>
internal sealed class DerivedExpr(Expr owner, Derivation derivation, Expr? caseKey)
    : Expr(derivation.Cases.IsNone || caseKey is not null ? derivation.Type : new ExprType.Opaque($"'{derivation.Name}' without its [case]"))
{
    public Expr Owner { get; } = owner;

    public Derivation Derivation { get; } = derivation;

    public Expr? Case { get; } = caseKey;

    public bool AwaitsCase => Case is null && !Derivation.Cases.IsNone;

    public override Value Evaluate(Frame frame)
    {
        var (item, key) = (Owner.Evaluate(frame), Case?.Evaluate(frame) ?? Value.True);
        if (item.IsGap || key.IsGap)
        {
            return Unknown.Among(item, key);
        }

        var caseIndex = Cases.IndexOf(key);
        if (caseIndex < 0)
        {
            return Undefined.NoItem;
        }

        var evaluation = frame.Evaluation;
        var cell = evaluation.Memory.Derived(Derivation, item.Fact, caseIndex);
        evaluation.ReadsAnalysis |= cell.ReadsAnalysis;
        evaluation.Watcher?.Used(Derivation, item.Fact, caseIndex);
        return cell.Value;
    }
}

internal sealed class TableExpr(Table table) : Expr(new ExprType.List(new ExprType.Item(table.RowType)))
{
    public Table Table { get; } = table;

    public override Value Evaluate(Frame frame)
    {
        frame.Evaluation.Watcher?.Used(Table);
        return Value.OfList(Table.Rows);
    }
}

internal sealed class TableRowExpr(Table table, Expr[] keys) : Expr(new ExprType.Item(table.RowType))
{
    public IReadOnlyList<Expr> Keys => keys;

    public override Value Evaluate(Frame frame)
    {
        frame.Evaluation.Watcher?.Used(table);
        var values = keys.EvaluateAll(frame);
        return Unknown.Within(values) ?? table.Find(values);
    }
}

/// <summary><c>given</c>, <c>as_stated</c> or <c>missing</c>.</summary>
internal sealed class PresenceExpr(string function, Expr input, ExprType type) : Expr(type)
{
    public string Function { get; } = function;

    public Expr Input { get; } = input;

    public override Value Evaluate(Frame frame)
    {
        var value = Input.Evaluate(frame);
        if (Function == "given" || value.IsGap)
        {
            return Function == "given" ? Value.Of(!value.IsGap) : value;
        }

        var place = Input is MemberExpr member && member.Owner.Evaluate(frame).Reference is Fact owner ? (owner, member.FieldIn(frame)) : default;
        if (place is not ({ } fact, { } field))
        {
            return Function == "missing" ? Undefined.NoItem : value;
        }

        if (Function == "missing")
        {
            return new AbsentInput(fact, field).AsValue;
        }

        frame.Evaluation.Watcher?.ReadAsStated(fact, field);
        return value;
    }
}
