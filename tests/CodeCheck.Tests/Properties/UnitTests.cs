using System.Globalization;
using System.Text.RegularExpressions;

namespace CodeCheck.Tests;

/// <summary>Rewrites the text of each submission and its tables, metric units as US or technical ones and US units as metric.</summary>
public sealed partial class UnitTests : IDisposable
{
    // How many of the other unit make one of this.
    private static readonly Dictionary<string, (string Unit, double Factor)> Others = new()
    {
        ["m"] = ("ft", 1 / 0.3048),
        ["mm"] = ("in", 1 / 25.4),
        ["in"] = ("cm", 2.54),
        ["kN"] = ("tf", 1 / 9.80665),
        ["kip"] = ("kN", 4.4482216152605),
        ["kN·m"] = ("kip·ft", 1 / (4.4482216152605 * 0.3048)),
        ["MPa"] = ("ksi", 1 / 6.894757293168361),
        ["psi"] = ("kPa", 6.894757293168361),
        ["t"] = ("kg", 1000),
        ["g"] = ("m/s^2", 9.80665),
        ["deg"] = ("rad", Math.PI / 180),
    };

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Submissions.All), MemberType = typeof(Submissions))]
    public void Submission_InOtherUnits_GivesTheSameFindings(string folder)
    {
        var path = Submissions.Edited(scratch, folder, "other");
        var yaml = File.ReadAllText(path);
        File.WriteAllText(path, Quantity().Replace(yaml, found => Others.TryGetValue(found.Groups[2].Value, out var other) ? $"{Scaled(found.Groups[1].Value, other.Factor)} {other.Unit}" : found.Value));
        Array.ForEach(Directory.GetFiles(scratch.Root, "*.csv", SearchOption.AllDirectories), ConvertTable);

        Assert.NotEqual(yaml, File.ReadAllText(path));
        Expect.SameFindings(Submissions.Auditor.Check(Submissions.PathOf(folder)), Submissions.Auditor.Check(path));
    }

    private static void ConvertTable(string path)
    {
        var rows = File.ReadAllLines(path).Select(line => Regex.Split(line, ",(?![^\"]*\"[^\"]*$)")).ToList();
        for (var column = 0; column < rows[0].Length; column++)
        {
            if (rows[0][column].Split('[', ']') is [var name, var unit, ""] && Others.TryGetValue(unit, out var other))
            {
                rows[0][column] = $"{name}[{other.Unit}]";
                rows.Skip(1).Where(row => row.Length > column && row[column].Length > 0).ToList().ForEach(row => row[column] = Scaled(row[column], other.Factor));
            }
        }

        File.WriteAllLines(path, rows.Select(row => string.Join(',', row)));
    }

    private static string Scaled(string number, double factor) => (double.Parse(number, CultureInfo.InvariantCulture) * factor).ToString("G15", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<=[ \[])(-?\d+(?:\.\d+)?) ([^\s,}\]]+)")]
    private static partial Regex Quantity();
}
