using System.Diagnostics;
using System.IO.Compression;

namespace CodeCheck.Tests;

/// <summary>Each runs the program as a process with a heap of 512 MB.</summary>
public sealed class LimitTests : IDisposable
{
    private const string Head = "format: 1\ncodes: [en1998]\n";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Yaml_TooLong_IsRefused() => AssertRefused(Head + "# " + new string('x', 9 << 20), "the limit is 8 MB");

    [Fact]
    public void Yaml_NestedTooDeep_IsRefused() => AssertRefused(Head + "site: " + new string('[', 100_000), "more than 40 levels");

    [Fact]
    public void Aliases_ThatMultiply_AreRefused() => AssertRefused(
        Head + "a0: &a0 [1, 1]\n" + string.Concat(Enumerable.Range(1, 35).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n")), "More than 2000000 values");

    [Fact]
    public void Table_WithTooManyRows_IsRefused()
    {
        File.WriteAllLines(scratch.PathOf("t.csv"), Enumerable.Repeat("1,200", 1_100_000).Prepend("thickness [m],shear_wave_velocity [m/s]"));

        AssertRefused(Head + "site: {soil_layers: {file: t.csv}}", "the limit is 1000000 rows");
    }

    [Fact]
    public void Table_OfOneEndlessLine_IsRefused()
    {
        scratch.Write("t.csv", new string('1', 100 << 20));

        AssertRefused(Head + "site: {soil_layers: {file: t.csv}}", "the limit is 100000 ");
    }

    [Fact]
    public void File_TooLarge_IsRefused()
    {
        using (var file = File.Create(scratch.PathOf("t.csv")))
        {
            file.SetLength(129 << 20);
        }

        AssertRefused(Head + "site: {soil_layers: {file: t.csv}}", "the limit is 128 MB");
    }

    [Fact]
    public void Workbook_ThatUnpacksToTooMuch_IsRefused()
    {
        const string Part = "xl/worksheets/sheet1.xml";
        File.WriteAllBytes(scratch.PathOf("t.xlsx"), File.ReadAllBytes(Repository.PathOf(Submissions.OfficeWithWorkbook + "/results.xlsx")));
        using (var zip = ZipFile.Open(scratch.PathOf("t.xlsx"), ZipArchiveMode.Update))
        {
            zip.GetEntry(Part)!.Delete();
            using var writer = new StreamWriter(zip.CreateEntry(Part, CompressionLevel.Fastest).Open());
            writer.Write("<worksheet><sheetData><row><c t=\"inlineStr\"><is><t>");
            Enumerable.Repeat(new string('x', 1 << 20), 520).ToList().ForEach(writer.Write);
        }

        AssertRefused(Head + "building: {storeys: {file: t.xlsx, table: Story Data}}", @"the limit is \d+ MB");
    }

    [Fact]
    public void Envelopes_OfAMillionRows_AreAudited()
    {
        var (exitCode, error) = Check(EnvelopeTable.Write(scratch, 999_990));

        Assert.Equal((3, ""), (exitCode, error));
    }

    private static (int ExitCode, string Error) Check(string submission)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "codecheck.dll"), "check", submission])
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = "20000000" },
        };
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, error);
    }

    private void AssertRefused(string yaml, string limit)
    {
        var (exitCode, error) = Check(scratch.Write("submission.yaml", yaml));

        Assert.Matches(limit, error);
        Assert.Equal(2, exitCode);
    }
}
