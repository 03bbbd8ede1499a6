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
        if (IsPipeOrDevice(real))
        {
            throw new InputException(new(path), new(
                "This is a pipe or a device, and is not replaced. Name a plain file.",
                "Πρόκειται για διοχέτευση ή συσκευή, που δεν αντικαθίσταται. Δώστε το όνομα ενός κανονικού αρχείου."));
        }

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

    // .NET does not tell a file's type. Pipes and devices have no length, and unlike an empty file cannot be cut to it.
    private static bool IsPipeOrDevice(string path)
    {
        if (OperatingSystem.IsWindows() || new FileInfo(path) is not { Exists: true, Length: 0 })
        {
            return false;
        }

        // Opened for writing alone, a pipe would wait for a reader.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        try
        {
            stream.SetLength(stream.Length);
            return false;
        }
        catch (Exception error) when (error is IOException or NotSupportedException)
        {
            return true;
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
