using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Lets a loader go on after a mistake, so that all of them are told at once.</summary>
internal static class Mistakes
{
    public static bool Collect(this List<Problem> problems, Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (InputException error)
        {
            problems.AddRange(error.Problems);
            return false;
        }
    }

    /// <summary>The first problems, and then one that says how many are left out. Shortening them again changes nothing.</summary>
    public static IReadOnlyList<Problem> Shortened(IReadOnlyList<Problem> problems)
    {
        var more = problems.Count - Limits.ProblemsTold;
        var (en, el) = problems.Count >= Limits.ProblemsCounted ? ("at least ", "τουλάχιστον ") : ("", "");
        return more <= 1 ? problems : [.. problems.Take(Limits.ProblemsTold), new(new(problems[Limits.ProblemsTold].Where.File), new(
            $"… and {en}{more} more. Mend these, and check again.", $"… και {el}{more} ακόμη. Διορθώστε αυτά και επαναλάβετε τον έλεγχο."))];
    }

    public static void ThrowIfAny(this List<Problem> problems)
    {
        if (problems.Count > 0)
        {
            throw new InputException([.. problems.Distinct().OrderBy(problem => problem.Where.File, StringComparer.Ordinal).ThenBy(problem => problem.Where.Line)]);
        }
    }
}
