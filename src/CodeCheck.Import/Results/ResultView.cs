using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What names a row of results.</summary>
internal enum RowKey
{
    Storey,
    Support,
    Member,
    Case,
    Location,

    /// <summary>The key of <c>case:</c> under which the row was asked for.</summary>
    Slot,
}

internal enum MemberKind
{
    Beam,
    Column,
    Wall,
}

/// <summary>Where one field of a list takes its values from.</summary>
internal abstract record Feed(string Field);

internal sealed record KeyFeed(string Field, RowKey Key) : Feed(Field);

/// <param name="WhenTurned">Takes its place for a member whose axes 2 and 3 lie the other way round.</param>
internal sealed record FigureFeed(string Field, Component Component, Component? WhenTurned = null) : Feed(Field);

/// <param name="Key">The key of <c>case:</c> whose rows it takes; empty for a plain case.</param>
internal sealed record Slot(string Key, params Feed[] Feeds)
{
    public IEnumerable<Component> Components =>
        Feeds.OfType<FigureFeed>().SelectMany(feed => (Component[])[feed.Component, feed.WhenTurned ?? feed.Component]);
}

/// <summary>How a set of results is seen as a list of a submission.</summary>
/// <param name="Target">The type of the list or group that it fills.</param>
internal sealed record ResultView(string Target, ResultKind[] Kinds, params Slot[] Slots)
{
    /// <summary>What becomes of several rows of one item.</summary>
    public Merging Merging { get; init; } = Merging.Largest;

    /// <summary>Set where the rows belong to a building's members, which a model places and turns.</summary>
    public MemberKind? Members { get; init; }

    /// <summary>The base is left out, and the rest is put in order from the lowest.</summary>
    public bool ListsStoreys { get; init; }

    /// <summary>A pushover has one direction, so one of the keys is enough.</summary>
    public bool TakesOneSlot { get; init; }

    public bool IsDirectional => Slots[0].Key.Length > 0;
}
