namespace CodeCheck.Import;

/// <summary>The one name of a file or a folder, however it is reached. It need not exist.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>
    /// Follows the links in every step. A link's target is walked step by step too, for ".." after a link leads to the
    /// parent of where the link points.
    /// </summary>
    public static string Of(string path)
    {
        path = Path.GetFullPath(path);
        var resolved = Path.GetPathRoot(path)!;
        var steps = new Stack<string>();
        void Push(string relative) =>
            relative.Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar).Reverse().ToList().ForEach(steps.Push);

        Push(path[resolved.Length..]);
        for (var links = 0; steps.TryPop(out var step);)
        {
            var next = step switch
            {
                "" or "." => resolved,
                ".." => Path.GetDirectoryName(resolved) ?? resolved,
                _ => Path.Join(resolved, step),
            };
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                resolved = next;
                continue;
            }

            var start = ++links <= MostLinks ? Path.GetPathRoot(target) ?? "" : throw new IOException("Its links form a loop.");
            resolved = start.Length > 0 ? start : resolved;
            Push(target[start.Length..]);
        }

        return resolved;
    }
}
