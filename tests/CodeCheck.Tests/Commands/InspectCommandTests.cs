using System.Globalization;

namespace CodeCheck.Tests;

public sealed class InspectCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void EtabsWorkbook_Inspected_GivesItsModesAndDriftsInBaseUnits()
    {
        var tables = CommandLineRun.Of("inspect", Repository.PathOf(Submissions.OfficeWithWorkbook + "/results.xlsx"), "--format", "json").Json.Items("tables");

        var mode = tables.Single(table => table.Text("kind") == "modes").Items("rows")[0];
        var drift = tables.Single(table => table.Text("kind") == "storey-drifts").Items("rows")[0];
        Assert.Equal((1, 0.7526, 0.8878), (mode.Number("mode"), mode.Number("period"), mode.GetProperty("mass").Number("x")));
        Assert.Equal(("L5", "x", 0.000425), (drift.Text("storey"), drift.Text("direction"), drift.Number("drift_ratio")));
    }

    // At resonance a 5 % oscillator amplifies a steady sine 1 / (2 × 0.05) = 10 times.
    [Fact]
    public void Record_WithItsUnitGiven_HasItsPeakAndSpectrum()
    {
        var lines = Enumerable.Range(0, 8000).Select(i => string.Create(CultureInfo.InvariantCulture, $"{i * 0.005:0.000} {200 * Math.Sin(2 * Math.PI * i / 100):0.0000}"));

        var motion = CommandLineRun.Of("inspect", scratch.Write("sine.txt", string.Join('\n', lines)), "--units", "cm/s2", "--periods", "0.5", "--format", "json").Json.Items("tables").Single();

        Assert.Equal(("ground-motion", 8000, 0.005, 2), (motion.Text("kind"), motion.Number("points"), motion.Number("time_step"), motion.Number("peak")));
        Assert.Equal(20, motion.Items("spectrum").Single().Number("acceleration"), 0.05);
    }
}
