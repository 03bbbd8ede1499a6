using System.Text.Json;
using CodeCheck.Import;
using CodeCheck.Mechanics;

namespace CodeCheck;

/// <summary>What <c>codecheck inspect</c> found, in SI base units. A value whose unit is not known is null.</summary>
internal static class InspectionJson
{
    /// <summary>Of the spectra that <c>inspect</c> shows.</summary>
    public const double Damping = 0.05;

    public static void Write(InspectedFile file, IReadOnlyList<double> periods, Stream output) => JsonOutput.Write(output, json =>
    {
        json.WriteModel(file.Model);
        WriteTables(json, file.Tables, periods);
    });

    private static void WriteTables(Utf8JsonWriter json, IReadOnlyList<InspectedTable> tables, IReadOnlyList<double> periods) =>
        json.WriteObjects("tables", tables, table =>
        {
            json.WriteString("kind", table.Kind);
            json.WriteString("name", table.Name);
            json.WriteString("sheet", table.Where.Sheet);
            json.WriteStrings("needs", table.Needs);
            json.WriteStrings("lines", table.Lines);
            json.WriteObjects("notices", table.Notices, notice =>
            {
                json.WriteString("source", notice.Where.ToString());
                json.WriteText("message", notice.Message);
            });
            if (table.Record is null)
            {
                WriteTable(json, table);
            }
            else
            {
                WriteMotion(json, table, periods);
            }
        });

    private static void WriteTable(Utf8JsonWriter json, InspectedTable table)
    {
        json.WriteObjects("columns", table.Columns, column =>
        {
            json.WriteString("name", column.Name);
            json.WriteString("unit", column.Unit);
        });
        json.WriteStrings("cases", table.Cases);
        json.WriteObjects("rows", table.Rows, row => WriteRow(json, row, nests: table.Kind != InspectedTable.Other));
    }

    private static void WriteMotion(Utf8JsonWriter json, InspectedTable table, IReadOnlyList<double> periods)
    {
        var motion = table.Motion;
        var ordinates = motion is null ? [] : ResponseSpectrum.PseudoAccelerations(motion, periods, Damping);
        json.WriteNumber("points", table.RowCount);
        json.WriteRounded("time_step", table.Record!.TimeStep);
        json.WriteRounded("peak", motion is null ? null : Accelerogram.Peak(motion));
        json.WriteObjects("spectrum", periods.Zip(ordinates), point =>
        {
            json.WriteRounded("period", point.First);
            json.WriteRounded("acceleration", point.Second);
        });
    }

    // The keys of one group, such as mass.x and mass.y, stand next to each other.
    private static void WriteRow(Utf8JsonWriter json, InspectedRow row, bool nests)
    {
        var open = "";
        foreach (var (key, value) in row.Values)
        {
            var dot = nests ? key.IndexOf('.', StringComparison.Ordinal) : -1;
            Enter(dot < 0 ? "" : key[..dot]);
            if (value is string text)
            {
                json.WriteString(key[(dot + 1)..], text);
            }
            else
            {
                json.WriteRounded(key[(dot + 1)..], (double?)value);
            }
        }

        Enter("");

        void Enter(string group)
        {
            if (group != open && open.Length > 0)
            {
                json.WriteEndObject();
            }

            if (group != open && group.Length > 0)
            {
                json.WriteStartObject(group);
            }

            open = group;
        }
    }
}
