using System.Globalization;
using System.Text;
using ClosedXML.Excel;

namespace CodeCheck.Import.Tests;

/// <summary>A submission's folder that a test fills, and then reads.</summary>
internal sealed class Inbox : IDisposable
{
    /// <summary>Takes the first two lines of a submission, so a test's own text starts on line 3.</summary>
    public const string Preamble = "format: 1\ncodes: [en1998]\n";

    private readonly ScratchFolder scratch = new();

    public string PathOf(string name) => scratch.PathOf(Path.Combine("submission", name));

    public Inbox With(string name, string text, Encoding? encoding = null) =>
        With(name, encoding is null ? Encoding.UTF8.GetBytes(text) : [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

    public Inbox With(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
        return this;
    }

    /// <summary>A workbook with a sheet for each text, whose cells are parted by bars. Numbers are stored as numbers.</summary>
    public Inbox WithWorkbook(string name, params string[] sheets)
    {
        using var book = new XLWorkbook();
        foreach (var text in sheets)
        {
            var sheet = book.AddWorksheet($"Sheet{book.Worksheets.Count + 1}");
            foreach (var (row, line) in text.Split('\n').Index())
            {
                foreach (var (column, cell) in line.Split('|').Index().Where(cell => cell.Item.Length > 0))
                {
                    sheet.Cell(row + 1, column + 1).Value = double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : cell;
                }
            }
        }

        book.SaveAs(PathOf(name));
        return this;
    }

    public Submission Open(string name = "submission.yaml") => SubmissionReader.Read(PathOf(name), SchemaLoader.BuiltIn);

    public Submission Read(string yaml) => With("submission.yaml", Preamble + yaml).Open();

    /// <summary>The items of the list at a dotted path, which the submission gives as <paramref name="source"/>.</summary>
    public Fact[] List(string path, string source, string others = "") => Items(Read(Nested(path, source) + others).Root.At(path));

    public Fact[] Curve(string source) =>
        Items(List("assessment.pushovers", $"[{{id: P, direction: x, curve: {source}}}]")[0].At("curve"));

    public Fact[] Loops(string source) => Items(Items(Read(
        $"isolation: {{isolator_types: [{{id: T}}], prototype_tests: [{{id: A, isolator_type: T, kind: endurance, loops: {source}}}]}}")
        .Root.At("isolation.prototype_tests"))[0].At("loops"));

    public GroundMotion Motion(string source) => (GroundMotion)List("analysis.ground_motions", $"[{{id: G, x: {source}}}]")[0].At("x").Reference!;

    public IReadOnlyList<InspectedTable> Inspect(string name, params string[] units) => new Inspector(SchemaLoader.BuiltIn, units).Inspect(PathOf(name)).Tables;

    public void Dispose() => scratch.Dispose();

    private static string Nested(string path, string source) =>
        path.Split('.', 2) is [var first, var rest] ? $"{first}: {{{Nested(rest, source)}}}" : $"{path}: {source}";
}
