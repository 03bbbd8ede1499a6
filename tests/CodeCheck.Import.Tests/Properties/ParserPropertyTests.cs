using System.Globalization;
using CsCheck;

namespace CodeCheck.Import.Tests;

/// <summary>Whatever a parser is given, it answers with a result or an input error. The inputs are the same on every run.</summary>
public sealed class ParserPropertyTests : IDisposable
{
    private static readonly FieldDefinition Force = new() { Name = "force", Kind = FieldKind.Number, Label = Text.Same("Force"), Unit = Units.Of("kN") };

    private static readonly Gen<string> Scrap = OneOf(
        "0", "1", "12", "200", "0.5", "3,25", "1e5", "E-", "1e999", "NaN", ".", ",", ";", "-", "+", "−", " ", "  ", "\t", "\n", "\r", "\n\n", "\"", "'", "|", "#", "*", ":", "=",
        "/", "^", "²", "[", "]", "(", ")", "{", "}", "&a ", "*a", "%", "kN", "m", "s", "g", "Β", "όχι", "\u00A0", "\uFEFF", "\0", "id", "height", "TABLE:", "Story", "Max",
        "NPTS=", "DT=", "NDATA:", "UNITS:", "MODE", "file: ", "sep=");

    private static readonly (string Text, string Source)[] Tables =
    [
        ("id,height [m],shear.x [kN]\nL1,4.2,2450\nL2,3.2,1900\n", "building: {storeys: {file: t}}"),
        ("id;height\n;m\nL1;4,2\nL2;3,2\n", "building: {storeys: {file: t}}"),
        ("TABLE:  Story Drifts\nStory,Load Case/Combo,Direction,Drift,Z\n,,,,m\nRF,E Max,X,0.002,6\nL1,E Min,Y,0.003,3\n", "building: {storeys: {file: t, case: {x: E, y: E}}}"),
        ("Mode\tPeriod\tUX\tUY\tSumUX\n1\t0.8\t75\t1\t75\n2\t0.5\t1\t70\t76\n", "analysis: {modes: {file: t}}"),
        ("# MODAL ANALYSIS REPORT\n* 2. EIGENVALUE ANALYSIS:\n# MODE PERIOD\n1 0.8\n* 9. MASS RATIOS (%):\n# MODE MX MY\n1 82 3\n", "analysis: {modes: {file: t}}"),
        ("1 -40 -60\n2 -70 -90\n", "assessment: {pushovers: [{id: P, curve: {file: t, displacements: {file: t, columns: {displacement: 1}}, units: [m, kN]}}]}"),
    ];

    private static readonly (string Text, string Source)[] Records =
    [
        ("PEER\nIN UNITS OF G\nNPTS= 4, DT= .005 SEC\n .1E-01 -.2E-01-.3E-01\n .5E-02\n", "analysis: {ground_motions: [{id: G, x: {file: t}}]}"),
        ("SAMPLING_INTERVAL_S: 0.01\nNDATA: 3\nUNITS: cm/s^2\n1.5\n-2\n3\n", "analysis: {ground_motions: [{id: G, x: {file: t}}]}"),
        ("0 0.1\n0.01 -0.2\n0.02 0.1\n0.03 -0.1\n0.04 0.1\n", "analysis: {ground_motions: [{id: G, x: {file: t, unit: g}}]}"),
    ];

    private readonly Inbox inbox = new();

    public void Dispose() => inbox.Dispose();

    [Fact]
    public void Quantity_OfAnyText_IsFiniteOrRefused() => ForMany(Scrap.Array[0, 7].Select(string.Concat), 30_000, text =>
        Assert.True(new ValueParser().Parse(Force, text, DecimalMarks.Point, out var value) is not null || double.IsFinite(value.Number)));

    [Fact]
    public void Quantity_WrittenInAnyStyle_IsReadBackOrCalledAmbiguous() => ForMany(
        Gen.Select(Gen.Long[-99_999_999, 99_999_999], Gen.Int[0, 6], OneOf(".|", ",|", ".|,", ",|.", ",| "), OneOf("kN", " kN", " KN")),
        30_000,
        sample =>
        {
            var (digits, places, marks, unit) = sample;
            var number = digits / (decimal)Math.Pow(10, places);
            var style = new NumberFormatInfo { NumberDecimalSeparator = marks[..1], NumberGroupSeparator = marks[2..] };
            var habit = new DecimalMarks(DecimalMarks.Habit.Typed, () => (marks[0] == '.', marks[0] == ','));

            if (new ValueParser().Parse(Force, number.ToString("N" + places, style) + unit, habit, out var value) is { } problem)
            {
                Assert.Contains("ambiguous", problem.En);
                Assert.Equal(0, places);
            }
            else
            {
                Near(1000 * (double)number, value.Number);
            }
        });

    [Fact]
    public void Table_SavedInAnyDialect_GivesBackItsNumbers() => ForMany(
        Gen.Select(Gen.Int[-9_999_999, 9_999_999].Array[1, 12], OneOf(",.", ";,", ";.", "\t,", "\t.", " ."), OneOf("\n", "\r\n"), OneOf("", "Storey shears\n")),
        500,
        sample =>
        {
            var (hundredths, dialect, end, title) = sample;
            var rows = hundredths.Select((number, row) => $"{(dialect[0] == ' ' ? "" : "L")}{row}{dialect[0]}{(number / 100m).ToString(CultureInfo.InvariantCulture).Replace('.', dialect[1])}");
            inbox.With("t", title + string.Join(end, rows.Prepend($"id{dialect[0]}shear.x [kN]")));

            Near([.. hundredths.Select(number => 10.0 * number)], Numbers(inbox.List("building.storeys", "{file: t}"), "shear.x"));
        });

    [Fact]
    public void Record_InFixedColumns_GivesBackItsNumbers() => ForMany(Gen.Select(Gen.Int[-99_999, 99_999].Array[2, 40], Gen.Int[1, 8]), 300, sample =>
    {
        var values = sample.Item1.Select(number => number / 1e5).ToArray();
        var lines = values.Chunk(sample.Item2).Select(line => string.Concat(line.Select(value => value.ToString("0.0000000E+00", CultureInfo.InvariantCulture).PadLeft(14))));
        inbox.With("t", $"Time Increment (s) : 0.01\nNumber of Data : {values.Length}\nAcceleration time series in m/s/s\n{string.Join('\n', lines)}");

        Near(values, inbox.Motion("{file: t}").Accelerations);
    });

    [Fact]
    public void Table_DamagedAnywhere_IsReadOrRefused() => ReadDamaged(Tables);

    [Fact]
    public void Record_DamagedAnywhere_IsReadOrRefused() => ReadDamaged(Records);

    [Fact]
    public void Yaml_DamagedAnywhere_IsReadOrRefused()
    {
        inbox.With("t", Tables[0].Text);
        ForMany(Damaged("site: {zone: Z1}\nbuilding:\n  height: 7,5 m\n  storeys:\n    - {file: t, columns: {id: 1, height: 2}}\n    - &a {id: L1, drift: {x: 3 mm}}\n"), 3000, yaml =>
            ReadOrRefuse(() => inbox.Read(yaml)));
    }

    [Fact]
    public void Workbook_WithBytesChanged_IsReadOrRefused()
    {
        var whole = File.ReadAllBytes(inbox.WithWorkbook("t.xlsx", "id|height [m]\nL1|4").PathOf("t.xlsx"));
        ForMany(Gen.Select(Gen.Int[4, 100_000], Gen.Byte).Array[1, 3], 1000, changes =>
        {
            var bytes = whole.ToArray();
            Array.ForEach(changes, change => bytes[change.Item1 % bytes.Length] = change.Item2);
            ReadOrRefuse(() => inbox.With("t.xlsx", bytes).Read("building: {storeys: {file: t.xlsx}}"));
        });
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    // CsCheck's own seed fixes only the first sample.
    internal static void ForMany<T>(Gen<T> generator, int count, Action<T> assert)
    {
        var random = new PCG(1, 1998);
        for (var i = 0; i < count; i++)
        {
            var sample = generator.Generate(random, null, out _);
            if (Xunit.Record.Exception(() => assert(sample)) is { } failure)
            {
                Assert.Fail($"{Check.Print(sample)}\n{failure}");
            }
        }
    }

    private static Gen<string> Damaged(string whole) => Gen.Select(Gen.Int[0, whole.Length], OneOf(0, 0, 1, 2, 5, 30), Scrap).Array[1, 4].Select(edits =>
        edits.Aggregate(whole, (text, edit) => text[..Math.Min(edit.Item1, text.Length)] + edit.Item3 + text[Math.Min(edit.Item1 + edit.Item2, text.Length)..]));

    private static void ReadOrRefuse(Func<object> read)
    {
        try
        {
            read();
        }
        catch (InputException error)
        {
            Assert.NotEmpty(error.Problems);
            Assert.All(error.Problems, problem => Assert.NotEmpty(problem.Where.File));
        }
    }

    private void ReadDamaged((string Text, string Source)[] samples) => Assert.All(samples, sample =>
    {
        Assert.Equal(2, inbox.With("t", sample.Text).Read(sample.Source).Files.Count);
        ForMany(Damaged(sample.Text), 1000, text =>
        {
            ReadOrRefuse(() => inbox.With("t", text).Read(sample.Source));
            ReadOrRefuse(() => inbox.Inspect("t").SelectMany(table => table.Rows).ToList());
        });
    });
}
