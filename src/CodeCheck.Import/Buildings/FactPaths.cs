using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads a fact by dotted keys.</summary>
internal static class FactPaths
{
    /// <summary>The place of the value, or of the nearest group that is there.</summary>
    public static SourceLocation SourceAt(this Fact fact, string path) => path.Split('.', 2) switch
    {
        [var group, var rest] when fact.At(group).Reference is Fact inner => inner.SourceAt(rest),
        var keys => fact.SourceOf(fact.Type.Find(keys[0])!),
    };

    public static IEnumerable<Fact> ItemsAt(this Fact fact, string path) =>
        (fact.At(path).Reference as Value[] ?? []).Select(item => item.Fact);

    public static IEnumerable<string> TextsAt(this Fact fact, string path) =>
        (fact.At(path).Reference as Value[] ?? []).Select(item => item.Reference).OfType<string>();

    /// <summary>The gap that asks for one of the fact's own fields.</summary>
    public static Value Asking(this Fact fact, string field) => Value.OfObject(new Awaited(fact, fact.Type.Find(field)!));
}
