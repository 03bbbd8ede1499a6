using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The concretes and steels that the checked members use.</summary>
internal sealed class MaterialFacts
{
    private readonly BuildingDraft draft;
    private readonly ModelList concretes;
    private readonly ModelList steels;

    public MaterialFacts(BuildingDraft draft)
    {
        var materials = draft.Root.Group("materials", draft.Root.Fact.Source);
        (this.draft, concretes, steels) = (draft, draft.List(materials, "concrete"), draft.List(materials, "rebar"));
    }

    public void GiveConcrete(Item section, Material? concrete) => Give(section, "concrete", concretes, "fck", concrete, Firmness.Written);

    public void GiveSteel(Item section, string key, Material? steel, Firmness firmness) => Give(section, key, steels, "fyk", steel, firmness);

    public void Close()
    {
        concretes.Close(draft.Structure.Source, allowsOthers: true);
        steels.Close(draft.Structure.Source, allowsOthers: true);
    }

    // A section that is given another material keeps it, and that material's strength is held against the model's.
    private void Give(Item section, string key, ModelList list, string strength, Material? modelled, Firmness firmness)
    {
        var typed = section[key].Reference as string;
        var named = typed is null ? null : draft.Structure.Materials.Find(material => Words.FoldId(material.Name) == Words.FoldId(typed));
        if ((named ?? modelled) is not { } material)
        {
            return;
        }

        var item = list.Get(new(typed ?? material.Name), material.Source);
        section.Give(key, item.Id, section.Fact.Source, Firmness.Assumed);
        item.Give(strength, material.Strength, typed is null || named is not null ? Firmness.Written : firmness);
        if (modelled is not null && modelled != material)
        {
            item.Give(strength, modelled.Strength, firmness);
        }
    }
}
