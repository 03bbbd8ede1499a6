using System.IO.Enumeration;
using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The load cases that a submission names. A name stands for all its steps, and for its Max and Min.</summary>
internal sealed class CaseChoice(IReadOnlyList<ScalarNode> wanted)
{
    private const int MostRemembered = 20_000;

    private readonly Dictionary<ResultCase, bool> verdicts = [];
    private readonly HashSet<ScalarNode> matched = [];

    public IReadOnlyList<ScalarNode> Wanted => wanted;

    /// <summary>The names that none of the cases so far has answered to.</summary>
    public IEnumerable<ScalarNode> Unmatched => wanted.Where(name => !matched.Contains(name));

    /// <summary>Whether a name is the pattern, in which <c>*</c> stands for any letters.</summary>
    public static bool IsLike(string pattern, string name)
    {
        const int LongestPattern = 100, LongestName = 200;
        var (asked, folded) = (Words.FoldId(pattern), Words.FoldId(name));
        var isPattern = asked.Length < LongestPattern && name.Length < LongestName && asked.Contains('*', StringComparison.Ordinal);
        return asked == folded || (isPattern && FileSystemName.MatchesSimpleExpression(asked, folded));
    }

    public bool Takes(ResultCase one)
    {
        if (!verdicts.TryGetValue(one, out var takes))
        {
            var hits = wanted.Where(asked => IsLike(asked.Text, one.Name) || IsLike(asked.Text, one.Label)).ToList();
            matched.UnionWith(hits);
            takes = hits.Count > 0;
            if (verdicts.Count < MostRemembered)
            {
                verdicts[one] = takes;
            }
        }

        return takes;
    }
}
