namespace CodeCheck;

internal static class UnusedName
{
    /// <summary>The path itself if nothing has it, or else the first free one of path-2, path-3 and so on.</summary>
    public static string Like(string path) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? path : $"{path}-{number}").First(name => !Path.Exists(name));
}
