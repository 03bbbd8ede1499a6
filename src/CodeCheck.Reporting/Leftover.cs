namespace CodeCheck.Reporting;

/// <summary>
/// A draft, a lock, a scratch folder or a browser that must not outlive its work. Ctrl+C runs no <c>finally</c> block, so
/// the program calls <see cref="RemoveAll"/> as it is stopped.
/// </summary>
internal abstract class Leftover : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly List<Leftover> Living = [];
    private static volatile bool isEnding;

    /// <summary>The program is being stopped, so whatever fails from now on is no fault of the input.</summary>
    public static bool IsEnding => isEnding;

    public static Leftover<T> Of<T>(Func<T> make, Action<T> remove)
    {
        lock (Gate)
        {
            var made = isEnding ? throw new OperationCanceledException() : new Leftover<T>(make(), remove);
            Living.Add(made);
            return made;
        }
    }

    /// <summary>The latest first: a browser before its folder, a draft before its lock. No more can be made afterwards.</summary>
    public static void RemoveAll()
    {
        isEnding = true;
        lock (Gate)
        {
            while (Living is [.., var latest])
            {
                latest.Dispose();
            }
        }
    }

    public void Dispose()
    {
        lock (Gate)
        {
            try
            {
                if (Living.Remove(this))
                {
                    Remove();
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Another program holds it. That is no reason to lose the work that it served.
            }
        }
    }

    protected abstract void Remove();
}

internal sealed class Leftover<T>(T value, Action<T> remove) : Leftover
{
    public T Value => value;

    protected override void Remove() => remove(value);
}
