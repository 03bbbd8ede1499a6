using System.Text.RegularExpressions;
using CodeCheck.Structures;
using CsCheck;

namespace CodeCheck.Import.Tests.Csi;

/// <summary>However a model is damaged, the answer is a finite structure or an input error with a place. Every run is the same.</summary>
public sealed partial class TableModelPropertyTests : IDisposable
{
    private static readonly string[] Scraps =
    [
        "", "0", "1", "2", "3", "21", "-1", "0,5", "1e39", "1e-39", "1e-300", "1e999", "NaN", "99999999999", "Yes", "No", "None", "N/A",
        "Local", "Turned", "Z", "Total", "Haunch", "Two Joints", "U1", "L1", "Below", "~1", "m", "\"", "=", " _\n", "\n", "|", "*",
        "TABLE:", "Ω",
    ];

    private readonly Inbox inbox = new();

    public void Dispose() => inbox.Dispose();

    [Fact]
    public void Text_Damaged_IsReadOrRefused() => ForManyDamages(SapSample.Model, 600, text =>
    {
        var file = SourceFile.At(inbox.With("m.s2k", text).PathOf("m.s2k"), "m.s2k", default);
        return ModelFile.Read(file, () => Grid.AllIn(file));
    });

    [Theory]
    [InlineData(EtabsSample.Recent, 300)]
    [InlineData(EtabsSample.Meshed, 600)]
    [InlineData(EtabsSample.InPlan, 300)]
    public void Sheets_Damaged_AreReadOrRefused(string sheets, int count)
    {
        // The sheets are held in memory, for saving a workbook takes far longer than reading it.
        var file = SourceFile.At(inbox.WithWorkbook("m.xlsx", "x").PathOf("m.xlsx"), "m.xlsx", default);
        Grid Sheet(string text) => new MemoryGrid(file, "Sheet", [.. text.Split('\n').Select((line, i) => new GridRow(i + 1, line.Split('|')))]);

        ForManyDamages(sheets, count, text => ModelFile.Read(file, () => [.. text.Split("\n\n").Select(Sheet)]));
    }

    [Fact]
    public void Tables_InAnyOrder_GiveTheSameFigures()
    {
        var tables = SapSample.Model.Changed(SapSample.End, "").Split("TABLE:")[1..];
        var expected = TableModels.Figures(TableModels.Text(SapSample.Model)).Order().ToList();

        ParserPropertyTests.ForMany(Gen.Shuffle(tables), 20, shuffled => Assert.Equal(
            expected, TableModels.Figures(TableModels.Text($"TABLE:{string.Join("TABLE:", shuffled)}{SapSample.End}")).Order()));
    }

    // A damage replaces a word, repeats or drops a line, or swaps in another of the file's own words.
    private static void ForManyDamages(string whole, int count, Func<string, Structure?> read)
    {
        var words = Word().Matches(whole).ToArray();
        var anyWord = Gen.Int[0, words.Length - 1].Select(index => words[index]);
        var scrap = Gen.Select(Gen.Int[0, Scraps.Length * 4 / 3], anyWord, (index, own) => Scraps.ElementAtOrDefault(index) ?? own.Value);
        var (wasRead, wasRefused) = (0, 0);
        var edit = Gen.Select(anyWord, scrap, Gen.Int[0, 9]);
        ParserPropertyTests.ForMany(edit.Array[1, 3].Select(edits => Damaged(whole, edits)), count, text =>
        {
            try
            {
                Assert.True(TableModels.Figures(read(text)).All(double.IsFinite));
                wasRead++;
            }
            catch (InputException error)
            {
                Assert.All(error.Problems, problem => Assert.True(problem.Where is { Line: > 0 } or { Sheet: not null }, error.Message));
                wasRefused++;
            }
        });

        Assert.True(Math.Min(wasRead, wasRefused) > count / 10, $"{wasRead} read, {wasRefused} refused");
    }

    private static string Damaged(string text, (Match Word, string Scrap, int Kind)[] edits)
    {
        foreach (var (word, scrap, kind) in edits.OrderByDescending(edit => edit.Word.Index))
        {
            var at = Math.Min(word.Index, text.Length);
            var (start, end) = (text.AsSpan(0, at).LastIndexOf('\n') + 1, text.IndexOf('\n', at) is >= 0 and var next ? next + 1 : text.Length);
            text = kind switch
            {
                0 => text.Remove(start, end - start),
                1 => text.Insert(start, text[start..end]),
                _ => text[..at] + scrap + text[Math.Min(at + word.Length, text.Length)..],
            };
        }

        return text;
    }

    [GeneratedRegex("[^=|\" \n]+")]
    private static partial Regex Word();
}
