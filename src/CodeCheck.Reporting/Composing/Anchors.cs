namespace CodeCheck.Reporting;

/// <summary>Names the places that links lead to, and so learns which derived values a report has to show.</summary>
internal sealed class Anchors(ReportLength length)
{
    private const int MostTermsWorked = 16;
    private const int SampleTerms = 2;

    private readonly Dictionary<object, string> names = new(ReferenceEqualityComparer.Instance);
    private readonly List<DerivedValue> values = [];
    private (Trace? Of, HashSet<DerivedValue> Terms) unworked = (null, []);

    public string Of(Finding finding) => names.TryGetValue(finding, out var name) ? name : names[finding] = $"f{names.Count - values.Count + 1}";

    public string Of(DerivedValue value)
    {
        if (!names.TryGetValue(value, out var name))
        {
            values.Add(value);
            names[value] = name = $"v{values.Count}";
        }

        return name;
    }

    /// <summary>
    /// The anchor of a value that a trace uses. On paper a yes or no that only steers a calculation is stated without its
    /// own working, and has none. Nor have most terms of a sum over many members, unless the report shows everything.
    /// </summary>
    public string? Of(DerivedValue value, Trace usedBy) =>
        (length > ReportLength.Failures || value.Value is not Formula.Flag || IsAboutFlags(usedBy)) && !UnworkedTerms(usedBy).Contains(value)
            ? Of(value)
            : null;

    /// <summary>The values linked to so far, and all that they in turn use.</summary>
    public IReadOnlyList<DerivedValue> LinkedValues()
    {
        for (var i = 0; i < values.Count; i++)
        {
            var trace = values[i].Trace.Value;
            foreach (var used in trace.Derived)
            {
                Of(used, trace);
            }
        }

        return values;
    }

    private static bool IsAboutFlags(Trace trace) =>
        trace.Requirement is null ? trace.Steps is [.., { Result: Formula.Flag }] : !trace.Comparisons.Any(comparison => comparison.Holds == false);

    // A trace's values are asked for one after another, so the last answer is kept.
    private HashSet<DerivedValue> UnworkedTerms(Trace trace)
    {
        if (length != ReportLength.Everything && !ReferenceEquals(unworked.Of, trace))
        {
            var sums = trace.Derived.GroupBy(value => (value.Rule.Id, value.Case)).Where(terms => terms.Count() > MostTermsWorked);
            unworked = (trace, new(sums.SelectMany(terms => terms.Skip(SampleTerms)), ReferenceEqualityComparer.Instance));
        }

        return unworked.Terms;
    }
}
