using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>The factors on stiffness, mass and weight. ETABS writes only those that are not 1.</summary>
internal static class Modifiers
{
    private static readonly string[] FrameSectionKeys = ["AMOD", "A2MOD", "A3MOD", "JMOD", "I2MOD", "I3MOD", "MMOD", "WMOD"];

    private static readonly string[] FrameKeys =
        ["PROPMODA", "PROPMODA2", "PROPMODA3", "PROPMODT", "PROPMODI22", "PROPMODI33", "PROPMODM", "PROPMODW"];

    private static readonly string[] ShellSectionKeys =
        ["F11MOD", "F22MOD", "F12MOD", "M11MOD", "M22MOD", "M12MOD", "V13MOD", "V23MOD", "MMOD", "WMOD"];

    private static readonly string[] ShellKeys = Array.ConvertAll(ShellSectionKeys, key => $"PROPMOD{key[..^3]}");

    public static FrameModifiers OfFrameSection(Entry entry) => ForFrame(entry, FrameSectionKeys);

    public static FrameModifiers OfFrame(Entry entry) => ForFrame(entry, FrameKeys);

    public static ShellModifiers OfShellSection(Entry entry) => ForShell(entry, ShellSectionKeys);

    public static ShellModifiers OfShell(Entry entry) => ForShell(entry, ShellKeys);

    private static FrameModifiers ForFrame(Entry entry, string[] keys) => Read(entry, keys, out var source) is { } by
        ? new(by[0], by[1], by[2], by[3], by[4], by[5], by[6], by[7]) { Source = source }
        : FrameModifiers.None;

    private static ShellModifiers ForShell(Entry entry, string[] keys) => Read(entry, keys, out var source) is { } by
        ? new(by[0], by[1], by[2], by[3], by[4], by[5], by[6], by[7], by[8], by[9]) { Source = source }
        : ShellModifiers.None;

    private static double[]? Read(Entry entry, string[] keys, out SourceLocation source)
    {
        var factors = new double[keys.Length];
        Token? first = null;
        for (var i = 0; i < keys.Length; i++)
        {
            var factor = entry[keys[i]];
            factors[i] = factor?.NotNegative() ?? 1;
            first ??= factor;
        }

        source = first?.Source ?? default;
        return first is null ? null : factors;
    }
}
