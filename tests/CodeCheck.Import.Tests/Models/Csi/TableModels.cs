using System.Collections;
using System.Runtime.CompilerServices;
using CodeCheck.Structures;

namespace CodeCheck.Import.Tests.Csi;

/// <summary>Reads the models that tests write, and says shortly what they expect.</summary>
internal static class TableModels
{
    public static Structure? Open(string path)
    {
        var file = SourceFile.At(path, Path.GetFileName(path), new(path));
        return ModelFile.Read(file, () => Grid.AllIn(file));
    }

    public static Structure Text(string text)
    {
        using var inbox = new Inbox();
        return Open(inbox.With("m.s2k", text).PathOf("m.s2k"))!;
    }

    /// <summary>Blank lines part the sheets.</summary>
    public static Structure Book(string sheets)
    {
        using var inbox = new Inbox();
        return Open(inbox.WithWorkbook("m.xlsx", sheets.Split("\n\n")).PathOf("m.xlsx"))!;
    }

    /// <summary>Fails if there is nothing to change, so that a test cannot pass by missing its mark.</summary>
    public static string Changed(this string text, string old, string replacement)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    public static int LineOf(this string text, string part) => text.AsSpan(0, text.IndexOf(part, StringComparison.Ordinal)).Count('\n') + 1;

    public static FrameMember Frame(this Structure structure, string id) => structure.Frames.Single(frame => frame.Name.Id == id);

    public static Joint Joint(this Structure structure, string id) => structure.Joints.Single(joint => joint.Name.Id == id);

    public static Shell Shell(this Structure structure, string id) => structure.Shells.Single(shell => shell.Name.Id == id);

    public static string Names(IEnumerable<Joint> joints) => string.Join(' ', joints.Select(joint => joint.Name.Unique));

    public static void Is(double x, double y, double z, Vector actual) =>
        Assert.True((actual - new Vector(x, y, z)).Length <= 1e-9 * Math.Max(1, actual.Length), $"({actual.X}, {actual.Y}, {actual.Z})");

    /// <summary>Every number that can be reached from an item.</summary>
    public static IEnumerable<double> Figures(object? item, HashSet<object>? seen = null) => item switch
    {
        double number => [number],
        Vector vector => [vector.X, vector.Y, vector.Z],
        null or string or Enum or int or bool or SourceLocation or ItemName or CodeCheck.Model.Text => [],
        not ValueType when !(seen ??= new(ReferenceEqualityComparer.Instance)).Add(item) => [],
        IEnumerable items => items.Cast<object>().SelectMany(part => Figures(part, seen)),
        ITuple tuple => Enumerable.Range(0, tuple.Length).SelectMany(index => Figures(tuple[index], seen)),
        _ => item.GetType().GetProperties().Where(property => property.GetIndexParameters().Length == 0)
            .SelectMany(property => Figures(property.GetValue(item), seen)),
    };
}
