using System.Diagnostics;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Reporting;

namespace CodeCheck;

/// <summary>
/// One turn at changing a file, among all threads, programs and users, by whatever links they reach it. The system's lock is
/// on a hidden file beside the real one, since that one is replaced. A crash releases it.
/// </summary>
internal static class FileLock
{
    private const int LongestName = 60;
    private const int MostRefusals = 20;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(10);

    public static IDisposable Take(string path) => AtomicFile.Guard(path, () =>
    {
        var real = RealPath.Of(path);
        var lockPath = Path.Combine(AtomicFile.FolderMadeFor(real), $".{string.Concat(Path.GetFileName(real).Take(LongestName))}.lock");
        for (var (waited, refusals) = (Stopwatch.StartNew(), 0); waited.Elapsed < Patience; Thread.Sleep(Pause))
        {
            try
            {
                return Leftover.Of(() => Open(lockPath), held => held.Dispose());
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // With no such file its holder has just let go; or, if that goes on, the folder cannot be written in.
                refusals = File.Exists(lockPath) ? 0 : refusals + 1;
                if (refusals == MostRefusals)
                {
                    throw;
                }
            }
        }

        throw new InputException(new(path), new(
            $"Another program is changing this file. Try again; if none is running, delete {lockPath}.",
            $"Άλλο πρόγραμμα αλλάζει το αρχείο. Δοκιμάστε ξανά· αν δεν εκτελείται κανένα, διαγράψτε το {lockPath}."));
    });

    // With exactly these options .NET makes sure that the file it has locked is not one that the last holder has deleted.
    private static FileStream Open(string path) =>
        new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose);
}
