using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>How a value from the model stands to one that the submission types.</summary>
internal enum Firmness
{
    /// <summary>The file states it. A typed value is used, as the drawings', and must agree.</summary>
    Written,

    /// <summary>Worked out from the model. It is used, and a typed value must come near.</summary>
    Measured,

    /// <summary>The model suggests it. A typed value is used, and the reviewer is shown both.</summary>
    Open,

    /// <summary>It serves only where nothing is typed.</summary>
    Assumed,
}

/// <summary>A fact that takes values from a model beside those that the submission types.</summary>
internal sealed class Item(Reading reading, Remarks remarks, Fact fact)
{
    public Fact Fact => fact;

    public string Id => fact.Id!;

    public Value this[string path] => fact.At(path);

    public bool Has(string path) => !fact.At(path).IsGap;

    /// <summary>The group under a key, which is made if it is not there.</summary>
    public Item Group(string key, SourceLocation source)
    {
        var field = fact.Type.Find(key)!;
        if (fact[field].IsGap)
        {
            fact.Set(field, Value.OfObject(reading.NewFact(field.Target!, fact, field, new ScatteredOrigin(source))), source);
        }

        return new(reading, remarks, fact[field].Fact);
    }

    /// <summary>An item for one of its lists, not yet in it.</summary>
    public Item NewItem(string list, SourceLocation source)
    {
        var field = fact.Type.Find(list)!;
        return new(reading, remarks, reading.NewFact(field.Target!, fact, field, new ScatteredOrigin(source)));
    }

    public void SetList(string list, IEnumerable<Fact> items, SourceLocation source) =>
        fact.Set(fact.Type.Find(list)!, Value.OfList(items.Select(Value.OfObject)), Has(list) ? fact.SourceAt(list) : source);

    public void Give(string path, Stated? figure, Firmness firmness = Firmness.Written) =>
        Give(path, figure?.Value, figure?.Source ?? default, firmness);

    public void Give(string path, double? number, SourceLocation source, Firmness firmness = Firmness.Written) =>
        Give(path, number is { } known && double.IsFinite(known) ? Value.Of(known) : Value.Absent, source, firmness);

    public void Give(string path, string? word, SourceLocation source, Firmness firmness = Firmness.Written) =>
        Give(path, word is null ? Value.Absent : Value.Of(word), source, firmness);

    /// <summary>A gap that names what it waits for takes the place of an absent value.</summary>
    public void Give(string path, Value value, SourceLocation source, Firmness firmness = Firmness.Written)
    {
        if (value.Reference == Value.Absent.Reference)
        {
            return;
        }

        if (path.Split('.', 2) is [var group, var rest])
        {
            Group(group, source).Give(rest, value, source, firmness);
            return;
        }

        var field = fact.Type.Find(path)!;
        var isTyped = !fact[field].IsGap;
        if (isTyped && !value.IsGap && firmness != Firmness.Assumed)
        {
            remarks.Compare(fact, field, value, source, firmness);
        }

        if ((!isTyped || (firmness == Firmness.Measured && !value.IsGap)) && IsPlausible(field, value, source))
        {
            fact.Set(field, value, source);
        }
    }

    /// <summary>Takes each value of a typed item that it has not got yet.</summary>
    /// <param name="swapsAxes">The typed item describes it turned by a right angle.</param>
    public void Take(Fact typed, bool swapsAxes = false)
    {
        foreach (var from in typed.Type.Fields.Where(field => !typed[field].IsGap && field.Kind != FieldKind.Id))
        {
            var to = (swapsAxes && fact.Type.IsAnonymous,
                from.Name) switch
            { (true, "x") => fact.Type.Find("y")!, (true, "y") => fact.Type.Find("x")!, _ => from };
            if (from.Kind == FieldKind.Group)
            {
                Group(to.Name, typed.SourceOf(from)).Take(typed[from].Fact, swapsAxes);
            }
            else if (fact[to].IsGap)
            {
                fact.Set(to, from.HoldsFacts ? Value.OfList(typed[from].Items.Select(Copy)) : typed[from], typed.SourceOf(from));
            }
        }
    }

    private Value Copy(Value item) => Value.OfObject(new FactMerger(reading, Merging.MustAgree).Merge([item.Fact], fact));

    // One odd figure in a model must not stop the audit of the rest.
    private bool IsPlausible(FieldDefinition field, Value value, SourceLocation source)
    {
        if (value.Reference is not null || field.Kind == FieldKind.Flag
            || ValueParser.Implausible(field, value.Number, field.Unit) is not { } wrong)
        {
            return true;
        }

        var path = Words.Shown(FactNames.Path(fact, field));
        reading.Notices.Add(
            new(source, new Text($"{path} is not taken from the model. ", $"Το {path} δεν λαμβάνεται από το προσομοίωμα. ").Then(wrong)));
        return false;
    }
}
