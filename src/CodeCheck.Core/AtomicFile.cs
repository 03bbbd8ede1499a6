using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Reporting;

namespace CodeCheck;

/// <summary>Writes a file whole or not at all: a crash or an error leaves the earlier one as it was.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write) => Guard(path, () =>
    {
        var real = RealPath.Of(path);
        var draftPath = Path.Combine(FolderMadeFor(real), $".{Path.GetRandomFileName()}.tmp");
        using var draft = Leftover.Of(() => CreateLike(real, draftPath), _ => File.Delete(draftPath));
        using (var stream = draft.Value)
        {
            write(stream);
            stream.Flush(flushToDisk: true);
        }

        File.Move(draftPath, real, overwrite: true);
        return real;
    });

    public static string FolderMadeFor(string file) => Directory.CreateDirectory(Path.GetDirectoryName(file) ?? file).FullName;

    /// <summary>Turns what the system refuses into an input error.</summary>
    public static T Guard<T>(string path, Func<T> write)
    {
        try
        {
            return write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new(path), new(
                $"The file cannot be written: {error.Message}", $"Δεν είναι δυνατή η εγγραφή του αρχείου: {error.Message}"));
        }
    }

    // The draft has the permissions of the file that it replaces from its first byte on, and whatever the umask.
    private static FileStream CreateLike(string earlier, string draft)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.Delete };
        if (OperatingSystem.IsWindows() || !File.Exists(earlier))
        {
            return new FileStream(draft, options);
        }

        var mode = File.GetUnixFileMode(earlier);
        options.UnixCreateMode = mode;
        var stream = new FileStream(draft, options);
        try
        {
            File.SetUnixFileMode(stream.SafeFileHandle, mode);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A memory stick or a Windows share has no modes to keep.
        }

        return stream;
    }
}
