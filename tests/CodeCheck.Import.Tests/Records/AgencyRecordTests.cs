namespace CodeCheck.Import.Tests;

/// <summary>An invented record of six values at 0.005 s, under the headers of the strong-motion networks.</summary>
public sealed class AgencyRecordTests : IDisposable
{
    private const string Touching = " 10.000000125.000000-45.000000-130.00000\n120.000000-80.000000\n";
    private const string Others = "  1.000000  2.000000  3.000000  4.000000\n  5.000000  6.000000\n";
    private const string Column = "10\n125\n-45\n-130\n120\n-80\n";
    private const string Figures = "    1  100    1    3\n  .0101833-999.00000 75.000000\n";

    private const string KNet = "Origin Time       2000/01/01 00:00:00\nStation Code      XXX001\nSampling Freq(Hz) 200Hz\nDuration Time(s)  0.03\n"
        + "Dir.              N-S\nScale Factor      2000(gal)/8000\nMax. Acc. (gal)   130.000\nMemo.             \n"
        + "     1040     1500      820      480\n     1480      680\n";

    private static readonly double[] Values = [0.1, 1.25, -0.45, -1.3, 1.2, -0.8];

    private readonly Inbox inbox = new();

    public static TheoryData<string, string> Readable => new()
    {
        { Csmip(1, "90 Deg", Touching), "" },
        { "A RECORD\n 6 POINTS OF ACCEL DATA EQUALLY SPACED AT  .005 SEC.  (UNITS: CM/SEC/SEC)\n" + Touching, "" },
        { Csmip(4, "Up", Others) + Csmip(5, "90 Deg", Touching), ", column: 5" },
        { Csmip(4, "Up", Others) + Csmip(5, "90 Deg", Touching), ", column: 90" },
        { Cosmos("acceleration", "cm/sec2(04)", Touching) + Cosmos("velocity", "cm/sec(05)", Others), "" },
        { Cosmos("acceleration", "cm/s^2 (4)", Others) + Cosmos("uncor. accel.", "cm/s^2 (4)", Touching), ", column: 2" },
        { KNet, "" },
        { Csmip(1, "90 Deg", Touching).Replace("points of", "points\u00A0of"), "" },
        { "Station 12, soil B, 1999\nUnits: gal\ndt = 0.005 s\n" + Column, "" },
        { "Acceleration in cm/s2\nTime step (ms): 5\nPeak acceleration (g): 0.13\n" + Column, "" },
        { Figures + Figures + "values\n" + Touching, ", rows: 6.., widths: 10, column: all, unit: gal, time_step: 0.005 s" },
        { "t [s];0;0,005;0,01;0,015;0,02;0,025\na [gal];10;125;-45;-130;120;-80\n", ", transpose: true" },
    };

    public static TheoryData<string, string, string> Unclear => new()
    {
        { Csmip(1, "Up", Others) + Csmip(2, "90 Deg", Touching), "", "It has 1: Up; 2: 90 Deg." },
        { Csmip(1, "Up", Others[..41]), "", "announces 6 values, but the file holds 4" },
        { Csmip(1, "Up", Others), ", unit: g", "the file states cm/s²" },
        { Cosmos("velocity", "cm/sec(05)", Others), "", "not a time history of accelerations" },
        { Cosmos("raw accel.", "counts (50)", Others), "", "raw counts" },
        { KNet[..^19], "", "announces 6 values, but the file holds 4" },
        { KNet.Replace("(gal)/", "(kine)/"), "", "'kine' is not a unit of acceleration" },
        { "UNIT : gal\n" + Column, ", unit: g, time_step: 0.005 s", "the file states cm/s²" },
        { "UNIT : cm/s\n" + Column, ", unit: gal, time_step: 0.005 s", "'cm/s' is not a unit of acceleration" },
        { Column + "Second component of three\n" + Column, ", unit: gal, time_step: 0.005 s", "r.txt:7: This line of the record holds something" },
        { "1 2 3\n4 5\n6 7 8\n9 1 2\n3\n", ", unit: gal, time_step: 0.005 s, column: all", "r.txt:2: This line of the record has more or fewer" },
        { "0 5 1\n0.01 -2 3\n0.02 4 1\n0.03 1 1\n", ", unit: gal, time_step: 0.01 s, column: all", "The first column holds times" },
    };

    public void Dispose() => inbox.Dispose();

    [Theory]
    [MemberData(nameof(Readable))]
    public void Record_UnderAnyHeader_HasItsValuesAndStep(string text, string keys)
    {
        var motion = inbox.With("r.txt", text).Motion($"{{file: r.txt{keys}}}");

        Near(0.005, motion.TimeStep);
        Near(Values, motion.Accelerations);
    }

    [Theory]
    [MemberData(nameof(Unclear))]
    public void Record_ThatIsDamagedOrUnclear_IsRefusedWithTheCause(string text, string keys, string cause) =>
        Assert.Contains(cause, Refusal(() => inbox.With("r.txt", text).Motion($"{{file: r.txt{keys}}}")));

    [Fact]
    public void Figures_AboveTheValues_AreLeftOutAndTold()
    {
        const string Source = "{file: r.txt, unit: gal, time_step: 0.005 s}";
        var notice = Assert.Single(inbox.With("r.txt", "6 0.005\n" + Column).Read($"analysis: {{ground_motions: [{{id: G, x: {Source}}}]}}").Notices);

        Near(Values, inbox.Motion(Source).Accelerations);
        Assert.Equal(1, notice.Where.Line);
        Assert.Contains("taken for a header", notice.Message.En);
    }

    [Fact]
    public void Channels_AreEachListedWithTheKeyThatChoosesThem() => Assert.Equal(
        ["    - {id: G1, x: {file: r.txt, column: 4}}", "    - {id: G1, x: {file: r.txt, column: 5}}"],
        inbox.With("r.txt", Csmip(4, "Up", Others) + Csmip(5, "90 Deg", Touching)).Inspect("r.txt").Select(table => table.Lines[^1]));

    [Fact]
    public void Inspect_OfTouchingValuesUnderAHeaderOfFigures_ProposesTheirRowsAndWidths()
    {
        var values = string.Concat(Enumerable.Repeat(" 10.000000125.000000-45.000000-13.000000\n", 9));
        inbox.With("r.txt", "A record\n" + Others[..41] + Others[..41] + Others[..41] + "Its values\n" + values);

        var table = Assert.Single(new Inspector(SchemaLoader.BuiltIn, ["gal"], "0.01 s", "all").Inspect(inbox.PathOf("r.txt")).Tables);

        Assert.Contains("rows: 6..14, widths: 10, column: all", table.Lines[^1]);
        Near([0.1, 1.25, -0.45, -0.13], table.Motion!.Accelerations[^4..]);
    }

    private static string Csmip(int channel, string direction, string values) =>
        $"Corrected accelerogram   00000-X0000-00000.00       Chan  {channel}: {direction}     from\n"
        + "     6 points of instrument- and baseline-corrected accel, veloc and displ data\n" + Figures
        + "     6 points of accel data equally spaced at  .005 sec, in cm/sec2. (4f10.6)\n" + values
        + "     6 points of veloc data equally spaced at  .005 sec, in cm/sec.  (4f10.7)\n" + Others
        + $"/&  ----------  End of data for channel  {channel}  ----------\n";

    // The recorder sampled at 0.004 s, and the series was resampled at 5 ms.
    private static string Cosmos(string kind, string unit, string values) =>
        "Corrected acceleration    (Format v01.20 with 13 text lines)\nSta Chan   1: 90 deg (Rcrdr Chan  1) Location:\n"
        + "   2 Integer-header values follow on   1 lines, Format= (10I8)\n       2       1\n"
        + " 100 Real-header values follow on  20 lines, Format= (5F11.6)\n"
        + string.Concat(Enumerable.Range(1, 100).Select(entry =>
            entry switch { 34 => "   0.004000", 62 => "   5.000000", _ => "-999.000000" } + (entry % 5 == 0 ? "\n" : "")))
        + $"   1 Comment line(s) follow, each starting with a \"|\":\n|\n       6 {kind} pts, approx    0 secs, units={unit},Format=(4F10.6)\n"
        + values + $"End-of-data for Chan  1 {kind}\n";
}
