using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The designer's modes, masses, drifts and shears, from whichever of a program's tables give them.</summary>
internal sealed class StoreyResults(BuildingDraft draft)
{
    private readonly Dictionary<string, Floor> floors = draft.Floors.DistinctBy(floor => Words.FoldId(floor.Name))
        .ToDictionary(floor => Words.FoldId(floor.Name));

    public void AddModes()
    {
        if (Read(ResultKind.Modes, ResultViews.Modes.Slots[0].Components, (_, _) => true) is { Count: > 0 } set)
        {
            if (draft.Analysis.Has("modes"))
            {
                draft.Remarks.Tell(draft.Analysis.Fact.SourceAt("modes"), new(
                    "The modes that are checked are those of the model's results, not these.",
                    "Ελέγχονται οι ιδιομορφές των αποτελεσμάτων του προσομοιώματος, και όχι αυτές."));
            }

            // Another modal case, as for another mass, is another analysis.
            var wanted = draft.Structure.Cases.OfType<SpectrumCase>().Select(one => one.ModalCase)
                .FirstOrDefault(name => set.Cases.Any(one => one.Name == name));
            var (name, list) = (wanted ?? set.CaseOf(0).Name, draft.Analysis.Fact.Type.Find("modes")!);
            var modes = ViewedRows.Of(draft.Reading, draft.Analysis.Fact, list, ResultViews.Modes, set, row =>
                set.CaseOf(row).Name == name ? new("") : null);
            draft.Analysis.SetList("modes", modes, set.Locate(0));
            Tell(set, "analysis.modes", [name]);
        }

        var firmness = draft.Analysis["method"].Reference is "response-spectrum" ? Firmness.Written : Firmness.Assumed;
        foreach (var axis in SeismicCases.Axes)
        {
            if (draft.Analysis.Fact.ItemsAt("modes").Where(mode => mode.At($"mass.{axis}").Number > 0)
                .MaxBy(mode => mode.At($"mass.{axis}").Number) is { } main)
            {
                draft.Analysis.Give($"fundamental_period.{axis}", main.At("period"), main.SourceAt("period"), firmness);
            }
        }
    }

    /// <summary>False if no table gives them.</summary>
    public bool AddMasses()
    {
        var set = Read(ResultKind.StoreyMasses, [Component.MassX], (_, _) => true)
            ?? Read(ResultKind.DiaphragmMasses, [Component.MassX], (_, _) => true);
        foreach (var rows in ByFloor(set))
        {
            var source = set!.Locate(rows.First(), Component.MassX);
            draft.Storeys[rows.Key.Index].Give("stated_mass", rows.Sum(row => set[row, Component.MassX]), source, Firmness.Measured);
        }

        Tell(set, "stated_mass", []);
        return set is not null;
    }

    /// <param name="fromMembers">The shears of the storeys' members added up, for want of a table.</param>
    public void Add(SeismicCases cases, Func<Stated?[]> fromMembers)
    {
        var force = cases.Axis == "x" ? Component.ForceX : Component.ForceY;
        AddDrifts(cases);
        var shears = Read(ResultKind.StoreyForces, force, cases);
        Tell(shears, $"shear.{cases.Axis}", cases.Names);
        foreach (var rows in ByFloor(shears))
        {
            draft.Storeys[rows.Key.Index].Give($"shear.{cases.Axis}", Largest(shears!, rows, force, cases), Firmness.Measured);
        }

        if (shears is null)
        {
            AddSummedShears(cases.Axis, fromMembers());
        }

        var (reactions, lowest) = (Read(ResultKind.BaseReactions, force, cases), draft.Storeys[0]);
        Tell(reactions, $"stated_base_shear.{cases.Axis}", cases.Names);
        draft.Analysis.Give($"stated_base_shear.{cases.Axis}", reactions is null
            ? null
            : Largest(reactions, reactions.Rows, force, cases), Firmness.Measured);
        draft.Analysis.Give($"stated_base_shear.{cases.Axis}", lowest[$"shear.{cases.Axis}"], lowest.Fact.SourceAt($"shear.{cases.Axis}"),
            Firmness.Assumed);
    }

    /// <summary>Where there are results, but nothing says which case is the earthquake.</summary>
    public void Await(string axis)
    {
        var asking = draft.Input.ResultNames.Count > 0 ? draft.Model.Fact.Asking("seismic_cases") : Value.Absent;
        draft.Analysis.Give($"stated_base_shear.{axis}", asking, draft.Model.Fact.Source);
        draft.Storeys.ForEach(storey => Array.ForEach(["shear", "drift"], key => storey.Give($"{key}.{axis}", asking, storey.Fact.Source)));
    }

    private static Stated Largest(ResultSet set, IEnumerable<int> rows, Component component, SeismicCases cases)
    {
        var largest = rows.MaxBy(row => Math.Abs(set[row, component]));
        return new(cases.Factor * Math.Abs(set[largest, component]), set.Locate(largest, component));
    }

    private void AddSummedShears(string axis, Stated?[] shears)
    {
        var summed = draft.Storeys.Zip(shears).Where(pair => pair.Second is not null && !pair.First.Has($"shear.{axis}")).ToList();
        summed.ForEach(pair => pair.First.Give($"shear.{axis}", pair.Second));
        draft.Remarks.Doubt(Topic.Estimate, "storey-shears", new(
            "There is no table of storey forces, so the members' shears are added up. Modal peaks give somewhat more than the storey's own",
            "Δεν υπάρχει πίνακας τεμνουσών ορόφων, άρα αθροίζονται οι τέμνουσες των μελών. Τα ιδιομορφικά μέγιστα δίνουν κάπως περισσότερο από την πραγματική"),
            summed.Select(pair => (pair.First.Id, pair.Second!.Value.Source)));
    }

    private void AddDrifts(SeismicCases cases)
    {
        var direction = draft.Input.TablesOf(ResultKind.StoreyDrifts).FirstOrDefault()?["direction"]?.Index ?? -1;
        var drifts = Read(ResultKind.StoreyDrifts, Component.DriftRatio, cases, row => Export.Direction(row[direction]) == cases.Axis);
        Tell(drifts, $"drift_ratio.{cases.Axis}", cases.Names);
        foreach (var rows in ByFloor(drifts))
        {
            draft.Storeys[rows.Key.Index].Give($"drift_ratio.{cases.Axis}", Largest(drifts!, rows, Component.DriftRatio, cases),
                Firmness.Measured);
        }

        var along = cases.Axis == "x" ? Component.DisplacementX : Component.DisplacementY;
        if (drifts is null
            && (Read(ResultKind.DiaphragmDisplacements, along, cases) ?? Read(ResultKind.JointDisplacements, along, cases)) is { } moved)
        {
            Tell(moved, $"drift.{cases.Axis}", cases.Names);
            AddDifferences(cases, moved, along);
        }
    }

    private void AddDifferences(SeismicCases cases, ResultSet set, Component along)
    {
        var heights = draft.Structure.Joints.Where(joint => joint.Name.Unique is not null).DistinctBy(joint => joint.Name.Unique)
            .ToDictionary(joint => joint.Name.Unique!, joint => joint.Position.Z);
        Floor? FloorOf(ItemName name) => name.Storey is not null ? floors.GetValueOrDefault(Words.FoldId(name.Storey))
            : heights.TryGetValue(name.Unique ?? name.Label ?? "", out var z) ? draft.Layout.Floors.At(z) : null;
        var means = set.Rows.GroupBy(row => (Floor: FloorOf(set.ItemOf(row).Name)?.Index ?? -1, Case: set.CaseOf(row)))
            .Where(rows => rows.Key.Floor >= 0)
            .ToDictionary(rows => rows.Key, rows => new Stated(rows.Average(row => set[row, along]), set.Locate(rows.First(), along)));
        var drifts = means.Where(mean => mean.Key.Floor == 0 || means.ContainsKey((mean.Key.Floor - 1, mean.Key.Case))).Select(mean =>
            (mean.Key.Floor, Drift: mean.Value with
            {
                Value =
                cases.Factor * Math.Abs(mean.Value.Value - means.GetValueOrDefault((mean.Key.Floor - 1, mean.Key.Case)).Value)
            }));
        foreach (var (floor, drift) in drifts.GroupBy(one => one.Floor).Select(same => same.MaxBy(one => one.Drift.Value)))
        {
            var storey = draft.Storeys[floor];
            storey.Give($"drift.{cases.Axis}", drift, storey[$"drift.{cases.Axis}"].Number > drift.Value
                ? Firmness.Assumed
                : Firmness.Measured);
        }

        if (set.Cases.Any(one => one.Bound != Bound.None))
        {
            draft.Remarks.Doubt(Topic.Estimate, "storey-drifts", new(
                "There is no table of storey drifts, so they are the differences of the floors' peak displacements. That leaves out part of the higher modes",
                "Δεν υπάρχει πίνακας σχετικών μετακινήσεων, άρα λαμβάνονται οι διαφορές των μέγιστων μετακινήσεων των ορόφων. Έτσι χάνεται μέρος των ανώτερων ιδιομορφών"),
                set.Locate(0));
        }
    }

    private IEnumerable<IGrouping<Floor, int>> ByFloor(ResultSet? set) => (set?.Rows ?? [])
        .Select(row => (Row: row, Floor: floors.GetValueOrDefault(Words.FoldId(set!.ItemOf(row).Name.Storey))))
        .Where(one => one.Floor is not null).GroupBy(one => one.Floor!, one => one.Row);

    /// <summary>Null unless the table has every one of the cases.</summary>
    private ResultSet? Read(ResultKind kind, Component wanted, SeismicCases cases, Func<RowCursor, bool>? takes = null)
    {
        var set = Read(kind, [wanted], (row, one) => cases.Takes(one) && takes?.Invoke(row) != false);
        if (set is null || Words.Listed(cases.AbsentFrom(set)) is not { Length: > 0 } absent)
        {
            return set;
        }

        draft.Remarks.Tell(set.Locate(0) with { Line = 0, Column = 0 }, new(
            $"This table is not used along {cases.Axis}: it has no rows for {absent}.",
            $"Ο πίνακας δεν χρησιμοποιείται κατά {cases.Axis}: δεν έχει γραμμές για {absent}."));
        return null;
    }

    /// <summary>From the first table of the kind that has such rows.</summary>
    private ResultSet? Read(ResultKind kind, IEnumerable<Component> wanted, Func<RowCursor, ResultCase, bool> takes) =>
        draft.Input.TablesOf(kind)
        .Select(table => ResultReader.ReadAll(draft.Reading, table, wanted, takes))
        .FirstOrDefault(set => set.Count > 0 && set.Components.Any());

    private void Tell(ResultSet? set, string field, IEnumerable<string> cases)
    {
        if (set is not null && Words.Listed(cases.Where(name => name.Length > 0)) is var names)
        {
            draft.Remarks.Tell(set.Locate(0) with { Line = 0, Column = 0 }, names.Length == 0
                ? new($"Read as {field}.", $"Διαβάστηκε ως {field}.")
                : new($"Read case {names} as {field}.", $"Η περίπτωση {names} διαβάστηκε ως {field}."));
        }
    }
}
