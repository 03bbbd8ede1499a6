namespace CodeCheck.Model;

/// <summary>Where a fact was read, and each of its values, as in a YAML mapping or a sheet of labelled cells.</summary>
internal sealed class ScatteredOrigin(SourceLocation whole)
{
    private readonly Dictionary<FieldDefinition, SourceLocation> places = [];

    public void Set(FieldDefinition field, SourceLocation place) => places[field] = place;

    /// <summary>The place of the fact as a whole when <paramref name="field"/> is null, or else of that value.</summary>
    public SourceLocation Locate(FieldDefinition? field) => field is not null && places.TryGetValue(field, out var place) ? place : whole;
}
