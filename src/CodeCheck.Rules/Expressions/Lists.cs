using CodeCheck.Model;

namespace CodeCheck.Rules;

internal static class ExprLists
{
    public static Value[] EvaluateAll(this Expr[] expressions, Frame frame)
    {
        var values = new Value[expressions.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = expressions[i].Evaluate(frame);
        }

        return values;
    }
}

internal sealed class SeriesExpr(Expr[] items, ExprType element) : Expr(new ExprType.List(element))
{
    public IReadOnlyList<Expr> Items => items;

    public override Value Evaluate(Frame frame) => Value.OfList(items.EvaluateAll(frame));
}

internal sealed record Loop(VariableExpr Variable, Expr Items, Expr? Condition);

/// <summary>A term for each item. An unknown term stays in the list; if it is unknown which items belong, so is the list.</summary>
internal sealed class ForEachExpr(Expr term, IReadOnlyList<Loop> loops) : Expr(new ExprType.List(term.Type))
{
    public Expr Term { get; } = term;

    public IReadOnlyList<Loop> Loops { get; } = loops;

    /// <summary>It was written as a member of a list, <c>piers.weight</c>, and a further member or key goes into the term.</summary>
    public bool IsImplicit { get; init; }

    /// <summary>1 if only its largest term is used, and -1 if only its smallest.</summary>
    public int Seeks { get; private set; }

    /// <summary>Tells it the function whose argument it is.</summary>
    public ForEachExpr Seeking(string function)
    {
        Seeks = function switch { "max" or "max_by" => 1, "min" or "min_by" => -1, _ => 0 };
        return this;
    }

    public override Value Evaluate(Frame frame) => frame.Evaluation.Watcher is { } watcher ? watcher.Terms(this, frame) : Terms(frame);

    /// <summary>Also collects the item of each term, if given a list for them.</summary>
    public Value Terms(Frame frame, List<Value>? items = null)
    {
        var (terms, room) = (new List<Value>(), 1 << 14);
        var (slot, best, leader) = (Loops[^1].Variable.Slot, double.NegativeInfinity, Value.Absent);
        var gaps = Visit(frame, () =>
        {
            var (item, term) = (frame.Slots[slot], Term.Evaluate(frame));
            (best, leader) = Seeks * term.Number > best ? (Seeks * term.Number, item) : (best, leader);
            terms.Add(term);
            items?.Add(item);
            if (Seeks != 0 && terms.Count == room && frame.Evaluation.Watcher is not Recorder)
            {
                DropBeaten(terms, items, best);
                room = Math.Max(room, 2 * terms.Count);
            }
        });
        if (Seeks != 0 && frame.Evaluation.HasMetLongList)
        {
            frame.Evaluation.Memory.Leaders.Add(leader);
        }

        return gaps ?? Value.OfList(terms);
    }

    /// <summary>Calls back with the loop variables set to each item in turn, and gives the gaps that hide any items.</summary>
    public Value? Visit(Frame frame, Action visit, int level = 0)
    {
        var (variable, source, condition) = Loops[level];
        var list = source.Evaluate(frame);
        if (list.IsGap)
        {
            return list;
        }

        Value? gaps = null;
        var (evaluation, items) = (frame.Evaluation, list.Items);
        evaluation.HasMetLongList |= items.Length >= LeadingRows.LongList;
        foreach (var item in Seeks != 0 && level == Loops.Count - 1 && evaluation.Memory.IsEstimate ? evaluation.Memory.Leaders.Among(items) : items)
        {
            frame.Slots[variable.Slot] = item;
            var belongs = condition?.Evaluate(frame) ?? Value.True;
            if (belongs.IsTrue && level == Loops.Count - 1)
            {
                visit();
            }
            else if (!belongs.IsFalse && (belongs.IsGap ? belongs : Visit(frame, visit, level + 1)) is { } gap)
            {
                gaps = Unknown.Among(gaps ?? gap, gap);
            }
        }

        return gaps;
    }

    // An extreme of a million terms needs only the leaders and the gaps.
    private void DropBeaten(List<Value> terms, List<Value>? items, double best)
    {
        var kept = Enumerable.Range(0, terms.Count).Where(i => !(Seeks * terms[i].Number < best)).ToList();
        foreach (var list in ((List<Value>?[])[terms, items]).OfType<List<Value>>())
        {
            var values = kept.ConvertAll(i => list[i]);
            list.Clear();
            list.AddRange(values);
        }
    }
}

/// <summary><c>max_by</c>, <c>min_by</c> or <c>sort_by</c>: the items of the innermost loop, by their terms.</summary>
internal sealed class RankingExpr(string function, ForEachExpr keys, ExprType type) : Expr(type)
{
    public string Function { get; } = function;

    public ForEachExpr Keys { get; } = keys.Seeking(function);

    public override Value Evaluate(Frame frame)
    {
        var items = new List<Value>();
        var terms = Keys.Terms(frame, items);
        if ((terms.IsGap ? terms : Unknown.Within(terms.Items)) is { } gap)
        {
            return gap;
        }

        // Equal keys go by name, so that the order of the submission's lists changes nothing.
        var ranked = terms.Items.Zip(items, (key, item) => (Key: key, Item: item)).OrderBy(pair => Function == "max_by" ? -pair.Key.Number : pair.Key.Number)
            .ThenBy(pair => (pair.Item.Reference as Fact)?.Id, NaturalOrder.Instance)
            .Select(pair => pair.Item);
        return Function == "sort_by" ? Value.OfList(ranked) : ranked.FirstOrDefault(Undefined.NoItem);
    }
}

/// <summary>An item by its position from 1, or by its id.</summary>
internal sealed class ItemExpr(Expr list, Expr key, ExprType type) : Expr(type)
{
    public Expr List { get; } = list;

    public Expr Key { get; } = key;

    public override Value Evaluate(Frame frame)
    {
        var (items, key) = (List.Evaluate(frame), Key.Evaluate(frame));
        if (items.IsGap || key.IsGap)
        {
            return Unknown.Among(items, key);
        }

        var position = key.Reference is string id ? Array.FindIndex(items.Items, item => (item.Reference as Fact)?.Id == id) + 1 : Tolerance.Snap(key.Number);
        return double.IsInteger(position) && position >= 1 && position <= items.Items.Length ? items.Items[(int)position - 1] : Undefined.NoItem;
    }
}
