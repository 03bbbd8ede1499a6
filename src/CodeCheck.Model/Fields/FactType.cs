namespace CodeCheck.Model;

/// <summary>A kind of thing in a submission: a pier, a storey, a row of forces. It does not change once the schema is loaded.</summary>
internal sealed class FactType(string name)
{
    private readonly List<FieldDefinition> fields = [];
    private readonly Dictionary<string, FieldDefinition> byName = new(StringComparer.Ordinal);

    public string Name { get; } = name;

    public Text Label { get; set; } = Text.Same(name);

    /// <summary>The file that gives its label and its basic fields. Other files may add fields.</summary>
    public string? DefinedIn { get; set; }

    /// <summary>
    /// Made for one <c>by:</c> field, and named after it (<c>section.size</c>). Each key's field carries the label and
    /// symbol with the key added: "Size (x)", <c>h_x</c>.
    /// </summary>
    public bool IsAnonymous { get; init; }

    public IReadOnlyList<FieldDefinition> Fields => fields;

    /// <summary>The fields, of any type, that hold facts of this type as a group or a list.</summary>
    public List<FieldDefinition> Containers { get; } = [];

    public FieldDefinition? Id { get; private set; }

    public IReadOnlyList<FieldDefinition> NamedBy { get; set; } = [];

    public IReadOnlyList<FieldDefinition> Unique { get; set; } = [];

    public FieldDefinition? FoldedBy { get; set; }

    public FieldDefinition? Find(string field) => byName.GetValueOrDefault(field);

    public FieldDefinition Add(FieldDefinition field)
    {
        field.Owner = this;
        field.Index = fields.Count;
        fields.Add(field);
        byName.Add(field.Name, field);
        Id = field.Kind == FieldKind.Id ? field : Id;
        if (field.HoldsFacts)
        {
            field.Target!.Containers.Add(field);
        }

        return field;
    }

    public override string ToString() => Name;
}
