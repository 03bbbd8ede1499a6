namespace CodeCheck.Reporting;

/// <summary>
/// The folders through which a page and its PDF pass. A browser from a snap has a temporary folder of its own, and of ours it
/// sees only what is in the home folder and not hidden.
/// </summary>
internal sealed record PrintFolders(string Temporary, string Home)
{
    private const int LargestWrapper = 1 << 16;
    private const int MostRemovals = 10;
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    public static PrintFolders Usual => new(Path.GetTempPath(), Environment.GetFolderPath(Environment.SpecialFolder.UserProfile));

    /// <summary>A new folder that only this user can read.</summary>
    public static Leftover<string> MakeIn(string parent) => Leftover.Of(
        () =>
        {
            var path = Path.GetFullPath(Path.Combine(parent, "codecheck-" + Path.GetFileNameWithoutExtension(Path.GetRandomFileName())));
            return (OperatingSystem.IsWindows() ? Directory.CreateDirectory(path) : Directory.CreateDirectory(path, OwnerOnly)).FullName;
        },
        Remove);

    /// <summary>Where to try, in order. A snap is not always known for one, so the home folder is the last resort of any browser.</summary>
    public List<string> For(string program)
    {
        var snapsOwn = Path.Combine(Home, "snap", "chromium", "common");
        var confined = Home.Length == 0 ? [] : new[] { snapsOwn, Home }.Where(Directory.Exists).Take(1).ToList();
        return OperatingSystem.IsWindows() ? [Temporary] : IsSnap(program) ? [.. confined, Temporary] : [Temporary, .. confined];
    }

    // Ubuntu's chromium-browser is a script that starts /snap/bin/chromium, which is a link to the program snap.
    private static bool IsSnap(string program)
    {
        try
        {
            var file = File.ResolveLinkTarget(program, returnFinalTarget: true) as FileInfo ?? new FileInfo(program);
            return file.Name == "snap" || program.Contains("/snap/bin/", StringComparison.Ordinal)
                || (file.Length is > 0 and <= LargestWrapper && File.ReadAllBytes(file.FullName).AsSpan().IndexOf("/snap/bin/"u8) >= 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    // The browser's helpers write to its profile for a moment after it has gone.
    private static void Remove(string folder)
    {
        for (var attempt = 1; Directory.Exists(folder); attempt++)
        {
            try
            {
                Directory.Delete(folder, recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && attempt < MostRemovals)
            {
                Thread.Sleep(Pause);
            }
        }
    }
}
