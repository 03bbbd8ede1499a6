using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Tests;

/// <summary>Edits of the office building's tables, too wide for a patch, and the rule that must object to each.</summary>
public sealed class ContradictionTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public ContradictionTests() => scratch.Copy(Repository.PathOf("examples/office-building"));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("column-forces", "", "shear|moment", 0.75, "horizontal-equilibrium", "fail")]
    [InlineData("column-forces", "", "axial", 0.7, "vertical-equilibrium", "fail")]
    [InlineData("column-forces", "^CB2-L1", "shear|moment", 0.1, "column-among-peers", "fail")]
    [InlineData("column-forces", "^CB2-", "axial", 0.5, "floor-load-path", "review")]
    [InlineData("column-forces", "^CB2-L1", @"\.y", 0.1, "still-column", "review")]
    [InlineData("beam-forces", "^BA2B2-L1", "shear|moment", 0.3, "joint-equilibrium", "review")]
    [InlineData("wall-forces", "^W1", "shear|moment", 0.5, "wall-among-peers", "review")]
    [InlineData("beam-forces", "-L2,", "shear|moment", 0.5, "floor-equilibrium", "fail")]
    [InlineData("beam-forces", "", "shear|moment", 0.7, "slab-share", "review")]
    [InlineData("wall-forces", "", "shear|moment", 0.7, "horizontal-equilibrium", "fail")]
    [InlineData("wall-forces", "", "moment", 0.7, "wall-statics", "fail")]
    [InlineData("storeys", "", "drift", 0.75, "modal-displacement", "fail")]
    [InlineData("storeys", "", "permanent_load|stated_mass", 0.7, "load-in-members", "fail")]
    public void Figures_Scaled_MeetAnObjection(string table, string rows, string columns, double factor, string rule, string status)
    {
        var lines = File.ReadAllLines(PathOf(table));
        var headings = lines[0].Split(',');
        string Scaled(string cell, int place) => Regex.IsMatch(headings[place], columns)
            ? (factor * double.Parse(cell, CultureInfo.InvariantCulture)).ToString("0.0##", CultureInfo.InvariantCulture)
            : cell;
        string Edited(string line) => Regex.IsMatch(line, rows) ? string.Join(',', line.Split(',').Select(Scaled)) : line;
        File.WriteAllLines(PathOf(table), [lines[0], .. lines.Skip(1).Select(Edited)]);

        Assert.Contains(status, Statuses(rule));
    }

    [Theory]
    [InlineData("column-forces", " min,", "both-senses", "incomplete")]
    [InlineData("wall-forces", " min,", "both-senses", "incomplete")]
    [InlineData("wall-forces wall-segments", "^W2-L5", "unbroken-walls", "fail")]
    [InlineData("beam-forces beams", @"^B(.)\d\1\d-L1", "floor-beams-listed", "incomplete")]
    [InlineData("column-forces columns", "^CB2-", "floor-load-path", "review")]
    public void Rows_LeftOut_MeetAnObjection(string tables, string rows, string rule, string status)
    {
        foreach (var path in tables.Split(' ').Select(PathOf))
        {
            File.WriteAllLines(path, File.ReadAllLines(path).Where(line => !Regex.IsMatch(line, rows)));
        }

        Assert.Contains(status, Statuses(rule));
    }

    [Theory]
    [InlineData("material: concrete", "material: steel", "stated-material")]
    [InlineData("moment: 36300", "moment: 25000", "foundation-equilibrium")]
    public void Statement_ThatTheTablesContradict_Fails(string before, string after, string rule)
    {
        Submissions.Edited(scratch, "examples/office-building", "", (before, after));

        Assert.Contains("fail", Statuses(rule));
    }

    private string PathOf(string table) => scratch.PathOf($"{table}.csv");

    private List<string> Statuses(string rule)
    {
        var submission = SubmissionReader.Read(scratch.PathOf("submission.yaml"), Submissions.Auditor.Library.Schema);
        return [.. Submissions.Auditor.Audit(submission).Findings.Where(one => one.Rule.Id == $"en1998.{rule}").Select(one => one.Status.Key())];
    }
}
