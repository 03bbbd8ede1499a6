using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The gravity loads of a model: on each storey, as masses, and as shears in its beams.</summary>
internal sealed class LoadFacts
{
    private static readonly (LoadClass Class, string Category)[] Further = [(LoadClass.Storage, "E"), (LoadClass.Snow, "snow")];

    private readonly BuildingDraft draft;
    private readonly Weights weights;
    private readonly Dictionary<LoadClass, FloorWeight[]> onFloors;
    private readonly Dictionary<(LoadClass, int), Fact> furtherLoads = [];
    private readonly Value? wanting;

    public LoadFacts(BuildingDraft draft)
    {
        (this.draft, weights) = (draft, new(draft.Layout));
        Classes = new(draft, weights);
        onFloors = Enum.GetValues<LoadClass>().Except([LoadClass.Ignored])
            .ToDictionary(kind => kind, kind => weights.OfFloors(Classes.Only(kind)));
        wanting = draft.Structure.Unstated.HasFlag(Unstated.Loads) ? Value.Absent : Classes.Wanting ?? Unweighed();
    }

    public LoadClasses Classes { get; }

    public void AddToStoreys()
    {
        var further = draft.Building.Fact.ItemsAt("further_loads").ToList();
        CountAddedMass();
        foreach (var (floor, storey) in draft.Floors.Zip(draft.Storeys))
        {
            Value Load(LoadClass kind) => wanting ?? Value.Of(onFloors[kind][floor.Index].Force);
            storey.Give("permanent_load", Load(LoadClass.Permanent), floor.Source, Firmness.Measured);
            storey.Give("imposed_load", Load(LoadClass.Imposed), floor.Source, Firmness.Measured);
            foreach (var (kind, category) in Further.Where(one => Load(one.Class).Number > 0))
            {
                var item = draft.Building.NewItem("further_loads", floor.Source);
                item.Give("storey", floor.Name, floor.Source);
                item.Give("category", category, floor.Source);
                item.Give("load", Load(kind), floor.Source);
                further.Add(furtherLoads[(kind, floor.Index)] = item.Fact);
            }
        }

        draft.Building.SetList("further_loads", further, draft.Structure.Source);
    }

    /// <summary>What needs the code's combination factors.</summary>
    public void AddCombined(Func<Fact, string, Value> figure)
    {
        AddCentres(figure);
        AddBeamShears(figure);
    }

    /// <summary>The masses of the model's own mass source.</summary>
    public void AddStatedMasses()
    {
        if (draft.Structure.MassSource is not { } source || Unweighed() is not null)
        {
            return;
        }

        var mix = new LoadMix(
            pattern => source.Loads.Where(load => load.Item == pattern).Sum(load => load.Factor),
            OwnWeight: source.Loads.Sum(load => load.Factor * (load.Item.SelfWeight ?? 0)),
            OwnMass: source.FromElements ? 1 : 0,
            AddedMass: source.FromAddedMass ? 1 : 0);
        foreach (var (storey, weight) in draft.Storeys.Zip(weights.OfFloors(mix)))
        {
            storey.Give("stated_mass", weight.Force / Units.StandardGravity, source.Source, Firmness.Measured);
        }
    }

    /// <summary>The share of a class of load that acts with the earthquake on a member that carries these floors.</summary>
    public Value Share(Func<Fact, string, Value> figure, LoadClass kind, IEnumerable<Floor> carried)
    {
        var loaded = carried.Where(floor => onFloors[kind][floor.Index].Force > 0).DefaultIfEmpty(carried.First()).ToList();
        var shares = loaded.ConvertAll(floor => ShareOn(figure, "quasi_permanent_share", kind, floor));
        var loads = loaded.ConvertAll(floor => Math.Max(onFloors[kind][floor.Index].Force, 1));
        return FirstGap(shares) ?? Value.Of(shares.Zip(loads, (share, load) => share.Number * load).Sum() / loads.Sum());
    }

    private static Value? FirstGap(IEnumerable<Value> values) => values.Cast<Value?>().FirstOrDefault(value => value!.Value.IsGap);

    private Value ShareOn(Func<Fact, string, Value> figure, string name, LoadClass kind, Floor floor) => kind switch
    {
        LoadClass.Permanent => Value.Of(1.0),
        LoadClass.Imposed => figure(draft.Storeys[floor.Index].Fact, name),
        _ => furtherLoads.GetValueOrDefault((kind, floor.Index)) is { } load ? figure(load, name) : Value.Of(0.0),
    };

    private Value? Unweighed()
    {
        var names = weights.UnweighedFrames.Select(section => section.Name).Concat(weights.UnweighedShells.Select(section => section.Name))
            .ToList();
        if (names.Count == 0)
        {
            return null;
        }

        draft.Remarks.Tell(draft.Structure.Source, new(
            $"The model does not give the weight of {Words.Listed(names)}, so the storeys' loads cannot be worked out.",
            $"Το προσομοίωμα δεν δίνει το βάρος για {Words.Listed(names)}, άρα τα φορτία των ορόφων δεν υπολογίζονται."));
        return weights.UnweighedFrames.Any(section => section.Shape == SectionShape.Unknown)
            ? draft.Model.Fact.Asking("section_properties")
            : Value.Absent;
    }

    // Some models give the floors masses in place of loads. What weighs must not be lost, nor counted twice.
    private void CountAddedMass()
    {
        var added = weights.OfFloors(new(_ => 0, AddedMass: 1));
        var applied = added.Any(floor => floor.Force > 0)
            ? weights.OfFloors(Classes.Only(LoadClass.Permanent) with { OwnWeight = 0 })
            : added;
        var floors = draft.Floors.Where(floor => added[floor.Index].Force > 0 && applied[floor.Index].Force <= 0).ToList();
        floors.ForEach(floor => onFloors[LoadClass.Permanent][floor.Index] += added[floor.Index]);
        draft.Remarks.Doubt(Topic.Loads, "added-mass", new(
            "These storeys have added masses and no permanent loads, so the masses are taken as their permanent loads",
            "Οι όροφοι αυτοί έχουν πρόσθετες μάζες και όχι μόνιμα φορτία, άρα οι μάζες λαμβάνονται ως μόνιμα φορτία τους"),
            floors.Select(floor => (floor.Name, floor.Source)));
    }

    private void AddCentres(Func<Fact, string, Value> figure)
    {
        foreach (var (floor, storey) in draft.Floors.Zip(draft.Storeys))
        {
            var parts = onFloors.Where(kind => kind.Value[floor.Index].Force != 0)
                .Select(kind => (Weight: kind.Value[floor.Index], Share: ShareOn(figure, "mass_share", kind.Key, floor))).ToList();
            var gap = wanting ?? FirstGap(parts.Select(part => part.Share));
            var whole = parts.Aggregate(default(FloorWeight), (sum, part) => sum + (part.Weight * part.Share.Number));
            Value Of(double number) => gap ?? (whole.Force > 0 ? Value.Of(number) : Value.Absent);
            storey.Give("mass_radius", whole.RadiusOfGyration < Skeleton.Tolerance
                ? Value.Absent
                : Of(whole.RadiusOfGyration), floor.Source, Firmness.Measured);

            // A typed centre has an origin of its own, and serves typed positions.
            storey.Give("mass_centre.x", Of(whole.Centre.X), floor.Source, Firmness.Open);
            storey.Give("mass_centre.y", Of(whole.Centre.Y), floor.Source, Firmness.Open);
        }
    }

    private void AddBeamShears(Func<Fact, string, Value> figure)
    {
        var takedown = wanting is null && draft.Layout.Beams.Count > 0 ? new Takedown(draft.Layout, weights) : null;
        var shears = onFloors.Where(kind => takedown is not null && kind.Value.Any(floor => floor.Force != 0))
            .Select(kind => (Class: kind.Key, Shears: takedown!.Shears(Classes.Only(kind.Key)))).ToList();
        foreach (var beam in draft.Layout.Beams.Where(beam => !beam.CarriesColumn))
        {
            var parts = shears.ConvertAll(kind =>
                (Shear: kind.Shears[beam], Share: ShareOn(figure, "quasi_permanent_share", kind.Class, beam.Floor)));
            var gap = wanting ?? FirstGap(parts.Select(part => part.Share));
            void Give(string key, double shear) => draft.Items[beam]
                .Give(key, gap ?? Value.Of(shear), beam.Frame.Source, draft.Items[beam][key].Number > shear
                    ? Firmness.Assumed
                    : Firmness.Measured);
            Give("gravity_shear.start", parts.Sum(part => part.Share.Number * part.Shear.Start));
            Give("gravity_shear.end", parts.Sum(part => part.Share.Number * part.Shear.End));
        }
    }
}
