using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>
/// An object of the model, whose statements repeat its name. What is not understood of it is held back until
/// <see cref="Report"/>, so that a definition which nothing uses is not listed.
/// </summary>
internal sealed class Entry(Statement first, List<Omission> notModelled)
{
    private List<Omission>? omissions;
    private List<Entry>? needs;
    private bool isClosed;

    public List<Statement> Statements { get; } = [first];

    public Token NameToken => first[1];

    public string Name => first[1].Text;

    /// <summary>Of an assignment or a load, which names the storey after the label.</summary>
    public Token Storey => first[2];

    public SourceLocation Source => first.Source;

    public bool HasOmissions => omissions is not null;

    /// <summary>Where a key is given twice, the later value holds.</summary>
    public Token? this[string key]
    {
        get
        {
            Token? found = null;
            foreach (var statement in Statements)
            {
                if (statement.Find(key) is { } value)
                {
                    if (found is not null && found.Text != value.Text)
                    {
                        found.Supersede();
                    }

                    found = value;
                }
            }

            return found;
        }
    }

    public Token Require(string key) => this[key] ?? throw Errors.Lacks(Source, first.Keyword, key);

    /// <summary>Null where the key is absent, or says "None".</summary>
    public Token? Reference(string key) => this[key] is { IsNone: false } name ? name : null;

    public void Omit(Text what, Bearing bearing, SourceLocation? source = null) =>
        (omissions ??= []).Add(new(what, bearing, source ?? Source));

    /// <summary>Whatever uses this entry uses the other too.</summary>
    public void Needs(Entry other) => (needs ??= []).Add(other);

    /// <summary>Notes each key that nothing has read, unless it is harmless.</summary>
    public Entry Close(Bearing bearing, HarmlessKeys harmless)
    {
        if (isClosed)
        {
            return this;
        }

        isClosed = true;
        foreach (var statement in Statements)
        {
            for (var i = 1; i < statement.Words.Length; i++)
            {
                var key = statement.Words[i];
                if (statement.Marks[i] == Mark.Superseded)
                {
                    Omit(Omissions.GivenAgain(first.Keyword, key), bearing, statement.Source);
                }
                else if (statement.Marks[i] == Mark.UnreadKey && !harmless.Cover(statement, i))
                {
                    Omit(Omissions.UnknownKey(first.Keyword, key), bearing, statement.Source);
                }
            }
        }

        return this;
    }

    public void Report()
    {
        var (held, needed) = (omissions, needs);
        (omissions, needs) = (null, null);
        if (held is not null)
        {
            notModelled.AddRange(held);
        }

        needed?.ForEach(other => other.Report());
    }

    public void Report(Text what, Bearing bearing)
    {
        Omit(what, bearing);
        Report();
    }
}

/// <summary>Keys that change no stiffness, mass or load of a linear analysis. A star stands for any ending.</summary>
/// <param name="whenOff">Those that are harmless only while they are zero, "No" or "None".</param>
internal sealed class HarmlessKeys(string always, string whenOff = "")
{
    public static readonly HarmlessKeys Notes = new("");

    private readonly string[] always = $"{always} NOTES GUID COLOR".Split(' ', StringSplitOptions.RemoveEmptyEntries);
    private readonly string[] whenOff = whenOff.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public bool Contains(string key) => Matches(always, key);

    public bool Cover(Statement statement, int index) =>
        Contains(statement.Words[index])
        || (index + 1 < statement.Words.Length && Matches(whenOff, statement.Words[index]) && IsOff(statement[index + 1]));

    private static bool IsOff(Token value) =>
        value.Is("No") || value.Is("Linear") || value.Upper.StartsWith("NONE", StringComparison.Ordinal) || Token.Parse(value.Text) == 0;

    private static bool Matches(string[] patterns, string key)
    {
        foreach (var pattern in patterns)
        {
            if (pattern[^1] == '*' ? key.AsSpan().StartsWith(pattern.AsSpan(0, pattern.Length - 1)) : key == pattern)
            {
                return true;
            }
        }

        return false;
    }
}
