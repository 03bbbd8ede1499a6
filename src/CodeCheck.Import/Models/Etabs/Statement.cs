using System.Globalization;
using CodeCheck.Model;

namespace CodeCheck.Import.Etabs;

/// <summary>What a word of a statement is, and whether anything has read it yet.</summary>
internal enum Mark : byte
{
    Value,
    UnreadKey,
    Read,
    Superseded,
}

/// <summary>One line of the file: a keyword, the names of its object, and then keys with their values.</summary>
internal sealed class Statement(string[] words, Mark[] marks, SourceLocation source)
{
    public string[] Words { get; } = words;

    public Mark[] Marks { get; } = marks;

    public SourceLocation Source { get; } = source;

    public string Keyword => Words[0];

    public Token this[int index] => index < Words.Length ? new(this, index) : throw Errors.EndsEarly(this);

    /// <summary>The value that follows the key. Both then count as read.</summary>
    public Token? Find(string key)
    {
        for (var i = 1; i < Words.Length; i++)
        {
            if (Marks[i] != Mark.Value && Words[i] == key)
            {
                var value = this[i + 1];
                (Marks[i], Marks[i + 1]) = (Mark.Read, Mark.Value);
                return value;
            }
        }

        return null;
    }

    public Token Require(string key) => Find(key) ?? throw Errors.Lacks(Source, Keyword, key);
}

/// <summary>A word of a statement.</summary>
internal sealed class Token(Statement statement, int index)
{
    // No structure has such figures, and products of a few of them stay finite.
    private const double Largest = 1e30;
    private const double Smallest = 1e-30;

    public Statement Statement { get; } = statement;

    public string Text => Statement.Words[index];

    public string Upper => Text.ToUpperInvariant();

    public string[] Parts => Upper.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    public SourceLocation Source => Statement.Source;

    public Token Next => Statement[index + 1];

    public bool IsNone => Text.Length == 0 || Is("None");

    public bool IsYes => Is("Yes") || (Is("No") ? false : throw Errors.NotAChoice(this, "Yes, No"));

    /// <summary>ETABS writes the decimal mark of the author's computer, and never groups thousands.</summary>
    public static double? Parse(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && Math.Abs(value) <= Largest
            ? value
            : null;

    public bool Is(string word) => Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    public double Number(double unit = 1) => (Parse(Text) ?? throw Errors.NotANumber(Source, Text)) * unit;

    public double Positive(double unit = 1) => Number() >= Smallest ? Number(unit) : throw Errors.NotPositive(this);

    public double NotNegative(double unit = 1) => Number() >= 0 ? Number(unit) : throw Errors.Negative(this);

    /// <summary>Null for the zero that ETABS writes where a figure is not given.</summary>
    public double? Given(double unit = 1) => NotNegative(unit) is > 0 and var value ? value : null;

    public double Radians() => Number(Math.PI / 180);

    public int Whole(int least, int most) =>
        Number() is var value && value >= least && value <= most && double.IsInteger(value)
            ? (int)value
            : throw Errors.NotWhole(this, least, most);

    public void Supersede() => Statement.Marks[index - 1] = Mark.Superseded;
}
