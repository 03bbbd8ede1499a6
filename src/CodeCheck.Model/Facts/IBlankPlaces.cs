namespace CodeCheck.Model;

/// <summary>Knows where an input that is absent would be written.</summary>
internal interface IBlankPlaces
{
    /// <summary>Null if there is no better place than the anchor's own.</summary>
    /// <param name="below">The absent groups under <paramref name="anchor"/>, and last the input.</param>
    /// <param name="key">The item or case for which that input holds nothing.</param>
    SourceLocation? Of(Fact anchor, IReadOnlyList<FieldDefinition> below, string? key = null);
}
