using System.Globalization;

namespace CodeCheck.Model;

internal enum YamlSlip
{
    UnclosedBracket,
    UnopenedBracket,
    UnclosedQuote,
    Tab,

    /// <summary>A no-break space or the like, where YAML needs a plain one and takes it for a letter.</summary>
    OddSpace,

    /// <summary>One that stands before a value, and is a slip only if the text does not parse.</summary>
    OddSpaceInValue,
}

/// <summary>Finds the slips that a parser notices only later, if at all. It knows just enough YAML to tell structure from text.</summary>
internal sealed class YamlSlipScanner
{
    private const int MostSlips = 100;

    private readonly List<(YamlSlip Slip, int At)> slips = [];
    private readonly string text;
    private int at;

    // A text goes on over the lines that are indented further than this, the column of its key or dash.
    private int? textOwner;

    private YamlSlipScanner(string text) => this.text = text;

    private char Next => At(at);

    /// <summary>The slips and where they stand, in a text whose lines end in line feeds.</summary>
    public static List<(YamlSlip Slip, int At)> Scan(string text)
    {
        var scanner = new YamlSlipScanner(text);
        while (scanner.at < text.Length && scanner.slips.Count < MostSlips)
        {
            scanner.ScanLine();
            scanner.SkipToLineEnd();
            scanner.at++;
        }

        return scanner.slips;
    }

    public static bool IsOddSpace(char letter) => letter > ' ' && char.GetUnicodeCategory(letter) == UnicodeCategory.SpaceSeparator;

    private static bool IsGap(char letter) => letter is ' ' or '\t' or '\n' || IsOddSpace(letter);

    private char At(int index) => index < text.Length ? text[index] : '\n';

    private void ScanLine()
    {
        var start = at;
        Skip(" ");
        var indent = at - start;
        Skip(" \t");
        if (Next is '\n' or '#' || indent > textOwner)
        {
            return;
        }

        Note(YamlSlip.Tab, at - start > indent);
        var owner = indent - 1;
        for (textOwner = null; Next != '\n' && (IsGap(Next) || (Next == '-' && IsGap(At(at + 1)))); at++)
        {
            owner = Next == '-' ? at - start : owner;
            Note(YamlSlip.OddSpace, IsOddSpace(Next));
        }

        var keyColumn = at - start;
        var isText = ScanNode();
        if (Next == ':')
        {
            at++;
            Note(YamlSlip.OddSpace, IsOddSpace(Next));
            Skip(" \t");
            Note(YamlSlip.OddSpaceInValue, IsOddSpace(Next));
            (owner, isText) = (keyColumn, ScanNode());
        }

        textOwner = isText ? owner : null;
    }

    // True for a text without quotes, which the lines below may continue.
    private bool ScanNode()
    {
        while (Next is '&' or '!')
        {
            SkipWhile(() => !IsGap(Next));
            Skip(" \t");
        }

        switch (Next)
        {
            case '\n' or '#':
                return false;
            case '[' or '{':
                ScanBrackets();
                break;
            case '"' or '\'':
                ScanQuoted();
                break;
            default:
                SkipWhile(() => Next != '\n' && !(Next == ':' && IsGap(At(at + 1))) && !(Next == ' ' && At(at + 1) == '#'));
                return true;
        }

        Skip(" \t");
        Note(YamlSlip.UnopenedBracket, Next is ']' or '}');
        Note(YamlSlip.OddSpace, IsOddSpace(Next));
        return false;
    }

    private void ScanBrackets()
    {
        var (open, startsValue) = (new List<int>(), true);
        do
        {
            if (Next is '"' or '\'' && startsValue)
            {
                ScanQuoted();
                startsValue = false;
                continue;
            }

            if (Next is '[' or '{')
            {
                open.Add(at);
            }
            else if (Next is ']' or '}')
            {
                if ((Next == ']') != (text[open[^1]] == '['))
                {
                    break;
                }

                open.RemoveAt(open.Count - 1);
            }
            else if (Next == '#' && IsGap(text[at - 1]))
            {
                SkipToLineEnd();
            }
            else if (startsValue && IsOddSpace(Next))
            {
                Note(text[open[^1]] == '{' && text[at - 1] != ' ' ? YamlSlip.OddSpace : YamlSlip.OddSpaceInValue, true);
            }

            startsValue = Next is '[' or '{' or ',' or ':' || (startsValue && IsGap(Next));
            at++;
        }
        while (open.Count > 0 && at < text.Length);

        if (open.Count > 0)
        {
            slips.Add((YamlSlip.UnclosedBracket, at < text.Length ? open[^1] : open[0]));
            at = text.Length;
        }
    }

    // One that is left open is closed by the next text's opening quote, so that a word follows it.
    private void ScanQuoted()
    {
        var (start, quote) = (at, Next);
        for (at++; at < text.Length && (Next != quote || (quote == '\'' && At(at + 1) == quote)); at++)
        {
            at += Next == (quote == '"' ? '\\' : quote) ? 1 : 0;
        }

        var isAtEnd = at++ >= text.Length;
        Skip(" \t");
        if (isAtEnd || (text.AsSpan(start, at - start).Contains('\n') && Next is not (',' or ']' or '}' or ':' or '#' or '\n')))
        {
            slips.Add((YamlSlip.UnclosedQuote, start));
            at = text.Length;
        }
    }

    private void Note(YamlSlip slip, bool isThere)
    {
        if (isThere && slips.Count < MostSlips)
        {
            slips.Add((slip, at));
        }
    }

    private void Skip(string letters) => SkipWhile(() => letters.Contains(Next, StringComparison.Ordinal));

    private void SkipToLineEnd() => SkipWhile(() => Next != '\n');

    private void SkipWhile(Func<bool> condition)
    {
        while (at < text.Length && condition())
        {
            at++;
        }
    }
}
