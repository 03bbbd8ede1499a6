using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A list whose items come from the model, each with what the submission adds to it.</summary>
internal sealed class ModelList
{
    private readonly Reading reading;
    private readonly Item owner;
    private readonly FieldDefinition field;
    private readonly Overlays overlays;
    private readonly Dictionary<string, Item> items = [];

    public ModelList(Reading reading, Item owner, string key)
    {
        (this.reading, this.owner, field) = (reading, owner, owner.Fact.Type.Find(key)!);
        overlays = new(reading, owner.Fact.ItemsAt(key));
    }

    public Item? Find(string id) => items.GetValueOrDefault(Words.FoldId(id));

    /// <summary>The item with that id, which is made if it is new.</summary>
    public Item Get(Aliases names, SourceLocation source, bool isTurned = false)
    {
        if (Find(names.Id) is not { } item)
        {
            items[Words.FoldId(names.Id)] = item = owner.NewItem(field.Name, source);
            item.Give("id", names.Id, source);
            overlays.Apply(item, overlays.For(names), isTurned);
            if (reading.ForEvery.GetValueOrDefault(field.Target!) is { } common)
            {
                item.Take(common);
            }
        }

        return item;
    }

    /// <summary>Puts the items in the list's place.</summary>
    /// <param name="allowsOthers">The submission may type items that the model has not, such as a material of its own.</param>
    public void Close(SourceLocation source, bool allowsOthers = false)
    {
        List<Fact> others = [.. overlays.Unused.Where(typed => allowsOthers && typed.Id?.Contains('*', StringComparison.Ordinal) != true)];
        overlays.RefuseUnmatched(field.Label, others.Contains);
        if (others.Count > 0)
        {
            var names = Words.Listed(others.Select(typed => typed.Id ?? ""));
            reading.Notices.Add(new(others[0].Source, new(
                $"{field.Name}: No checked member of the model uses {names}.",
                $"{field.Name}: Κανένα ελεγχόμενο μέλος του προσομοιώματος δεν χρησιμοποιεί: {names}.")));
        }

        owner.SetList(field.Name, items.Values.Select(item => item.Fact).Concat(others), source);
    }
}
