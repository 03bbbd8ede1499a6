using System.Text.Json;
using CodeCheck.Analysis;
using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Model.Component;

namespace CodeCheck;

/// <summary>The output of <c>codecheck analyse</c>, in SI base units. docs/schemas/analyse.json describes it.</summary>
internal static class AnalysisJson
{
    private static readonly (string Name, Component Component)[] SectionForces =
    [
        ("axial_force", AxialForce), ("shear_2", Shear2), ("shear_3", Shear3), ("torsion", Torsion),
        ("moment_2", Moment2), ("moment_3", Moment3),
    ];

    public static void Write(Response response, bool withForces, Stream output)
    {
        // Every table is worked out first, so that a refusal leaves no half of a document.
        var shown = withForces ? response : response.WithoutCombinations();
        var (bases, joints, storeys) = (new ByCase(shown.TotalReactions()), new ByCase(shown.JointDisplacements()), shown.Storeys());
        ByCase[] forces = withForces
            ? [new(shown.JointReactions()), new(shown.FrameForces()), new(shown.PierForces()), new(shown.SpandrelForces())]
            : [];
        JsonOutput.Write(output, json =>
        {
            WriteMasses(json, response);
            json.WriteObjects("cases", shown.Outcomes, outcome =>
            {
                json.WriteString("name", outcome.Name);
                json.WriteString("kind", outcome.Origin switch { Combination => "combination", SpectrumCase => "spectrum", _ => "static" });
                json.WriteAxes("base_reaction", bases.Set, bases[outcome].First(), ForceX, ForceY, AxialForce);
                json.WriteObjects("storeys", storeys[outcome.Case], storey => WriteStorey(json, storey));
                json.WriteItems("joints", joints, outcome, (set, row) =>
                    json.WriteAxes("displacement", set, row, DisplacementX, DisplacementY, DisplacementZ));
                if (withForces)
                {
                    WriteForces(json, forces, outcome);
                }
            });
            json.WriteObjects("not_modelled", response.NotModelled, omission =>
            {
                json.WriteString("what", omission.What.En);
                json.WriteString("file", omission.Source.File);
                json.WriteString("sheet", omission.Source.Sheet);
                json.WriteNumber("line", omission.Source.Line);
                json.WriteStrings("bears_on", Enum.GetValues<Bearing>().Where(bearing => omission.BearsOn.HasFlag(bearing))
                    .Select(bearing => bearing.Key()));
            });
        });
    }

    private static void WriteMasses(Utf8JsonWriter json, Response response)
    {
        json.WriteRounded("mass", response.Solver.Mass);
        json.WriteNumber("unknowns", response.Solver.Unknowns.Count);
        json.WriteObjects("floors", response.Solver.Floors, floor =>
        {
            json.WriteString("id", floor.Level.Name);
            json.WriteRounded("elevation", floor.Level.Elevation);
            json.WriteRounded("mass", floor.Mass);
            json.WriteAxes("centre", floor.Centre.X, floor.Centre.Y);
            json.WriteRounded("polar_inertia", floor.PolarInertia);
        });
        json.WriteObjects("modes", response.Modes, mode =>
        {
            json.WriteNumber("mode", mode.Number);
            json.WriteRounded("period", mode.Period);
            json.WriteAxes("mass", Math.Round(mode.MassRatio.X, 9), Math.Round(mode.MassRatio.Y, 9), Math.Round(mode.MassRatio.Z, 9));
        });
    }

    private static void WriteStorey(Utf8JsonWriter json, StoreyFigures storey)
    {
        json.WriteString("id", storey.Level.Name);
        json.WriteAxes("shear", storey.Shear.X, storey.Shear.Y);
        json.WriteAxes("displacement", storey.Displacement.X, storey.Displacement.Y);
        json.WriteAxes("drift_ratio", storey.DriftRatio.X, storey.DriftRatio.Y);
    }

    private static void WriteForces(Utf8JsonWriter json, ByCase[] forces, Outcome outcome)
    {
        json.WriteItems("reactions", forces[0], outcome, (set, row) =>
        {
            json.WriteAxes("force", set, row, ForceX, ForceY, ForceZ);
            json.WriteAxes("moment", set, row, MomentAboutX, MomentAboutY, MomentAboutZ);
        });
        foreach (var (name, table) in new[] { ("members", forces[1]), ("walls", forces[2]), ("spandrels", forces[3]) })
        {
            json.WriteItems(name, table, outcome, (set, row) =>
            {
                if (set.Has(Station))
                {
                    json.WriteRounded("station", set[row, Station]);
                }
                else
                {
                    json.WriteString("location", set.ItemOf(row).Location!.ToLowerInvariant());
                }

                Array.ForEach(SectionForces, force => json.WriteRounded(force.Name, set[row, force.Component]));
            });
        }
    }

    private static void WriteItems(this Utf8JsonWriter json, string name, ByCase table, Outcome outcome, Action<ResultSet, int> members) =>
        json.WriteObjects(name, table[outcome], row =>
        {
            json.WriteString("id", table.Set.ItemOf(row).Name.Id);
            members(table.Set, row);
        });

    private static void WriteAxes(this Utf8JsonWriter json, string name, ResultSet set, int row, Component x, Component y, Component z) =>
        json.WriteAxes(name, set[row, x], set[row, y], set[row, z]);

    private static void WriteAxes(this Utf8JsonWriter json, string name, params ReadOnlySpan<double> figures)
    {
        json.WriteStartObject(name);
        for (var axis = 0; axis < figures.Length; axis++)
        {
            json.WriteRounded(axis switch { 0 => "x", 1 => "y", _ => "z" }, figures[axis]);
        }

        json.WriteEndObject();
    }

    private sealed class ByCase(ResultSet set)
    {
        private readonly ILookup<ResultCase, int> rows = set.Rows.ToLookup(set.CaseOf);

        public ResultSet Set => set;

        public IEnumerable<int> this[Outcome outcome] => rows[outcome.Case];
    }
}
