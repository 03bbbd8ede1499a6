using System.Globalization;

namespace CodeCheck.Testing;

/// <summary>The office example with its column forces as a long table of envelopes, laid out as ETABS exports it.</summary>
internal static class EnvelopeTable
{
    /// <summary>Gives the submission's path. The example's rows are repeated under new names, a little smaller each time.</summary>
    public static string Write(ScratchFolder scratch, int rows)
    {
        var folder = scratch.Copy(Repository.PathOf("examples/office-building"), "envelopes");
        var given = File.ReadLines(Path.Combine(folder, "column-forces.csv")).Skip(1).Select(line => line.Split(',')).ToList();
        string Row(int number)
        {
            var (cells, round) = (given[number % given.Count], number / given.Count);
            double Force(int column) => double.Parse(cells[column], CultureInfo.InvariantCulture) * (1 - (round * 1e-5));
            var (name, bound) = (cells[1][..^4], cells[1].EndsWith("max", StringComparison.Ordinal) ? "Max" : "Min");
            return string.Create(
                CultureInfo.InvariantCulture,
                $"{cells[0]},{cells[0]},{name}#{round},{bound},{cells[2]},{-Force(3):F1},{Force(4):F1},{Force(5):F1},{Force(7):F1},{Force(6):F1}");
        }

        string[] heading = ["TABLE: Column Forces", "Column,Unique Name,Output Case,Step Type,Station,P,V2,V3,M2,M3", ",,,,m,kN,kN,kN,kN-m,kN-m"];
        File.WriteAllLines(Path.Combine(folder, "long.csv"), heading.Concat(Enumerable.Range(0, rows - (rows % given.Count)).Select(Row)));
        var path = Path.Combine(folder, "submission.yaml");
        File.WriteAllText(path, File.ReadAllText(path).Replace("{file: column-forces.csv}", "{file: long.csv, case: \"*\"}", StringComparison.Ordinal));
        return path;
    }
}
