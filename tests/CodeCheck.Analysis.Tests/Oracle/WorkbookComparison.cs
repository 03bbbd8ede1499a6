using CodeCheck.Import;

namespace CodeCheck.Analysis.Tests;

/// <summary>A workbook of ETABS with a five-storey model and its results. Its mass source and rigid zones are inferred.</summary>
internal static class WorkbookComparison
{
    private static readonly (string Key, Component Component)[] Forces =
        [("axial_force", AxialForce), ("shear_2", Shear2), ("shear_3", Shear3), ("moment_2", Moment2), ("moment_3", Moment3)];

    public static IEnumerable<Difference> Differences()
    {
        var path = Repository.ReferenceFile("data/tables/etabs_modal_cm_columns_kN_m.xlsx");
        var (structure, tables) = (ModelFile.Open(path).Structure, new Inspector(SchemaLoader.BuiltIn, []).Inspect(path).Tables);
        LoadPattern Pattern(string name) => structure.Patterns.Find(one => one.Name == name) ?? new(name, LoadKind.Permanent, null, default);
        structure.Frames.ForEach(frame => frame.RigidFactor = 0.5);
        var solver = new Solver(structure, new()
        {
            MassSource = new(false, true, [new(Pattern("PesoPropio"), 1), new(Pattern("SobreImpuesta"), 1)], default) { IsVertical = false },
            SelfWeight = pattern => pattern.Name == "PesoPropio" ? 1 : 0,
        });
        string[] cases = ["PesoPropio", "CargaViva"];
        var run = solver.Run(solver.Modes(3), cases.Select(name => new StaticCase(name, [new(Pattern(name), 1)], default)));
        var stated = tables.First(table => table.Kind == "diaphragm-masses").Rows.Sum(row => (double)row["mass.x"]!);
        yield return new("mass of the floors", 1, Math.Abs((solver.Floors.Skip(1).Sum(floor => floor.Mass) / stated) - 1), 0.001);

        var periods = tables.First(table => table.Kind == "modes").Rows.Zip(run.Modes, (row, mode) => mode.Period / (double)row["period"]!);
        yield return new("periods", 3, periods.Max(ratio => Math.Abs(ratio - 1)), 0.03);

        var rows = tables.First(table => table.Kind == "column-forces").Rows.Where(row => cases.Contains(row["case"])).ToList();
        var columns = rows.ToLookup(row => $"{row["label"]}/{row["storey"]}");
        var ours = run.FrameForces(frame => columns[frame.Name.Id].Select(row => (double)row["station"]!).Distinct());
        foreach (var (key, component) in Forces)
        {
            double Ours(InspectedRow row) =>
                ours.At($"{row["label"]}/{row["storey"]}", component, (double)row["station"]!, label: (string)row["case"]!);
            var (largest, scale) = (rows.Max(row => Math.Abs(Ours(row) - (double)row[key]!)), rows.Max(row => Math.Abs((double)row[key]!)));
            yield return new($"columns' {key.Replace('_', ' ')}", rows.Count, largest / scale, component == AxialForce ? 0.01 : 0.1);
        }
    }
}
