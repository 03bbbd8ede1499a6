using System.Runtime.InteropServices;

namespace CodeCheck.Cli;

/// <summary>An output stream that remembers a failure in place of throwing it, so that the program can end in order and say so.</summary>
internal sealed class Outlet(Stream? stream) : Stream
{
    /// <summary>Why something that was written is lost.</summary>
    public string? Failure { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>Null if the program was started with it closed. The runtime then has that number for a file of its own.</summary>
    public static Stream? Standard(int descriptor, Func<Stream> open)
    {
        const int GetFlags = 1, InheritedFlags = 0;
        return OperatingSystem.IsWindows() || Control(descriptor, GetFlags) == InheritedFlags ? open() : null;
    }

    public override void Write(byte[] buffer, int offset, int count) => Attempt(open => open.Write(buffer, offset, count));

    public override void Flush()
    {
        if (stream is not null)
        {
            Attempt(open => open.Flush());
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    private void Attempt(Action<Stream> write)
    {
        try
        {
            if (Failure is null)
            {
                write(stream ?? throw new IOException("Bad file descriptor"));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ObjectDisposedException)
        {
            Failure = error.GetBaseException().Message;
        }
    }
}
