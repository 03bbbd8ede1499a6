using System.Text.Json;
using CodeCheck.Import;

namespace CodeCheck.Analysis.Tests;

/// <param name="Allowed">The difference that still agrees.</param>
internal sealed record Comparison(string Figure, double Theirs, double Ours, double Allowed)
{
    public bool Agrees => Math.Abs(Ours - Theirs) <= Allowed;
}

/// <summary>Our figures beside those of SAP2000 and ETABS.</summary>
internal static class ProgramComparison
{
    private const double Inch = 0.0254, Kip = 4448.2216;

    // CSI's plane walls: for one, three and six storeys, SAP2000's sway in inches for lengths of 120, 360 and 720 in.
    private static readonly (int Storeys, double[] Sways)[] Walls =
        [(1, [0.0185, 0.0029, 0.0013]), (3, [0.3205, 0.0187, 0.0052]), (6, [2.4287, 0.1031, 0.0186])];

    public static IEnumerable<JsonProperty> Models =>
        JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Repository.ReferenceFile("models/expected.json"))).EnumerateObject();

    public static Response Run(string name) => Solver.RunOwn(ModelFile.Open(Repository.ReferenceFile($"models/{name}")).Structure);

    public static IEnumerable<Comparison> Of(JsonProperty model)
    {
        var (run, share) = (Run(model.Name), model.Value.GetProperty("tolerance").GetDouble());
        static List<JsonElement> Listed(JsonElement owner, string key) =>
            owner.TryGetProperty(key, out var list) ? [.. list.EnumerateArray()] : [];
        foreach (var (i, period) in Listed(model.Value, "periods").Select(item => item.GetDouble()).Index())
        {
            yield return new($"period {i + 1} [s]", period, run.Modes[i].Period, share * period);
        }

        foreach (var (name, axis) in model.Value.TryGetProperty("mass_ratios", out var ratios)
            ? new[] { ("x", Vector.UnitX), ("y", Vector.UnitY) }
            : [])
        {
            foreach (var (i, ratio) in Listed(ratios, name).Index())
            {
                yield return new($"mass ratio {name} of mode {i + 1}", ratio.GetDouble(), run.Modes[i].MassRatio.Dot(axis), 0.002);
            }
        }

        foreach (var row in Listed(model.Value, "displacements"))
        {
            var component = Enum.Parse<Component>($"Displacement{row[2]}", ignoreCase: true);
            var moved = run.Only(outcome => outcome.Name == row[0].GetString()).JointDisplacements().At(row[1].GetString()!, component);
            yield return new($"case {row[0]}, joint {row[1]}, {row[2]} [m]", row[3].GetDouble(), Math.Abs(moved), share * row[3].GetDouble());
        }
    }

    /// <summary>Within 1 %, or the last digit that is quoted.</summary>
    public static IEnumerable<Comparison> PlaneWalls() => Walls.SelectMany(wall => wall.Sways.Zip([120, 360, 720], (sway, length) =>
        new Comparison($"{wall.Storeys} × 120 in high, {length} in long", sway, Sway(wall.Storeys, length), Math.Max(0.01 * sway, 1e-4))));

    private static double Sway(int storeys, double length)
    {
        var sketch = new Sketch();
        var section = Sketch.Plate(12 * Inch) with { Material = Sketch.Concrete with { ElasticModulus = 3000 * Kip / (Inch * Inch) } };
        Joint At(double x, int floor) => sketch.At(x * Inch, 0, floor * 120 * Inch, floor == 0 ? Freedoms.All : Freedoms.None);
        sketch.Structure.ActiveFreedoms = Freedoms.U1 | Freedoms.U3 | Freedoms.R2;
        for (var floor = 1; floor <= storeys; floor++)
        {
            var wall = sketch.Shell(section, At(0, floor - 1), At(length, floor - 1), At(length, floor), At(0, floor));
            sketch.Tie(ConstraintKind.RigidDiaphragm, At(0, floor), At(length, floor));
            (wall.Mesh, wall.Diaphragm) = (new(Divisions: (16, 8)) { RestrainsEdges = true }, sketch.Structure.Constraints[^1].Name);
        }

        sketch.Load(At(0, storeys), Push(100 * Kip, 0, 0));
        return sketch.Run().Moved(At(0, storeys), DisplacementX) / Inch;
    }
}
