using System.Security.Cryptography;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>An input file that exists and is not too large, under the name by which messages and reports know it.</summary>
internal sealed class SourceFile
{
    private readonly string path;

    private SourceFile(string path, string name, long length) => (this.path, Name, Length) = (path, name, length);

    public string Name { get; }

    public long Length { get; }

    public SourceLocation Whole => new(Name);

    /// <summary>Told how much of the file has been read, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>By its first bytes, for people rename files: a zip archive (.xlsx) or a compound file (.xls).</summary>
    public bool IsWorkbook => Start(4) is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    /// <param name="namedAt">Where a file that cannot be read is reported.</param>
    public static SourceFile At(
        string path, string name, SourceLocation namedAt, IProgress<double>? progress = null, long mostBytes = Limits.FileBytes)
    {
        var shown = Words.Shown(name);
        if (Directory.Exists(path))
        {
            throw new InputException(namedAt, new($"'{shown}' is a folder, not a file.", $"Το «{shown}» είναι φάκελος, όχι αρχείο."));
        }

        if (!File.Exists(path))
        {
            var folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
            var near = Directory.Exists(folder) ? Spelling.Nearest(Path.GetFileName(path), Directory.EnumerateFiles(folder).Select(file => Path.GetFileName(file))) : null;
            throw new InputException(namedAt, new Text($"There is no file '{shown}'.", $"Το αρχείο «{shown}» δεν υπάρχει.").Then(Words.Suggestion(near ?? "", near is null ? [] : [near])));
        }

        // A pipe or a device has no length either, and reading one might never end.
        var file = Guard(namedAt, () => new FileInfo(RealPath.Of(path)).Length) switch
        {
            0 => throw new InputException(new(name), new("The file is empty.", "Το αρχείο είναι κενό.")),
            var length => new SourceFile(path, name, length) { Progress = progress },
        };
        return ForeignFormat.OfStart(file.Start(ForeignFormat.BytesLookedAt)) is { } format ? throw new InputException(file.Whole, format.Refusal)
            : file.Length > mostBytes ? throw Limits.Passed(file.Whole, mostBytes / Limits.Megabyte, new("MB for a file", "MB ανά αρχείο"))
            : file;
    }

    /// <summary>Turns what the system refuses into an input error.</summary>
    public static T Guard<T>(SourceLocation where, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(where, new($"The file cannot be read: {error.Message}", $"Το αρχείο δεν μπορεί να διαβαστεί: {error.Message}"));
        }
    }

    // Excel keeps its files open for writing.
    public FileStream Open() => Guard(Whole, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16));

    public byte[] Start(int count)
    {
        using var stream = Open();
        var bytes = new byte[Math.Min(count, Length)];
        return bytes[..stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }

    public InputFile Describe()
    {
        using var stream = Open();
        return new(Name, Convert.ToHexStringLower(SHA256.HashData(stream)), Length);
    }
}
