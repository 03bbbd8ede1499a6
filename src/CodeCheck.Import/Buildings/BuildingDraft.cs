using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>A submission while its model is being written into it.</summary>
internal sealed class BuildingDraft
{
    public BuildingDraft(Reading reading, Fact root, ModelInput input)
    {
        (Reading, Input, Remarks) = (reading, input, new(reading));
        Root = new(reading, Remarks, root);
        Item Group(string key) => Root.Group(key, root.Source);
        (Model, Analysis, Building, Members) = (Group(ModelInput.Key), Group("analysis"), Group("building"), Group("members"));
    }

    public Reading Reading { get; }

    public ModelInput Input { get; }

    public Remarks Remarks { get; }

    public Item Root { get; }

    public Item Model { get; }

    public Item Analysis { get; }

    public Item Building { get; }

    public Item Members { get; }

    /// <summary>By <see cref="Floor.Index"/>.</summary>
    public List<Item> Storeys { get; } = [];

    /// <summary>The item of each <see cref="ColumnRun"/>, <see cref="BeamSpan"/> and <see cref="WallLeg"/>.</summary>
    public Dictionary<object, Item> Items { get; } = new(ReferenceEqualityComparer.Instance);

    public Structure Structure => Input.Structure;

    public BuildingLayout Layout => Input.Layout;

    public MemberNames Names => Input.Names;

    public IReadOnlyList<Floor> Floors => Layout.Floors.All;

    public ModelList List(Item owner, string key) => new(Reading, owner, key);
}
