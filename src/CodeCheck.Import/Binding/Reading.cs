using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What one reading of a submission gathers on its way.</summary>
internal sealed class Reading
{
    /// <summary>Stands for a value whose problem has been told, so that it is not reported as missing too.</summary>
    public static readonly Value Unreadable = Value.OfObject(new Gap());

    private readonly List<Problem> problems = [];
    private readonly HashSet<Problem> reported = [];
    private long heldBytes;

    public ValueParser Values { get; } = new();

    public WorkbookTerms Terms => Values.Terms;

    public BlankPlaces Blanks { get; } = new();

    public List<Problem> Notices { get; } = [];

    /// <summary>The names of the levels that a program's storey tables list, but that are not storeys.</summary>
    public HashSet<string> BaseLevels { get; } = [];

    /// <summary>The types of which some items could not be read. References to them are not reported as broken too.</summary>
    public HashSet<FactType> DamagedTypes { get; } = [];

    /// <summary>The model that the submission names. It is read before the other keys, whose tables it places.</summary>
    public ModelInput? Model { get; set; }

    /// <summary>What <c>model.every</c> gives to all the items of a type.</summary>
    public Dictionary<FactType, Fact> ForEvery { get; } = [];

    public bool HasProblems => problems.Count > 0;

    /// <summary>Nothing more is to be gained by going on.</summary>
    public bool HasGivenUp => problems.Count >= Limits.ProblemsCounted || (problems.Count > 0 && !Hold(0));

    public void Report(SourceLocation where, Text message)
    {
        if (problems.Count < Limits.ProblemsCounted && reported.Add(new(where, message)))
        {
            problems.Add(new(where, Terms.Reworded(where, message)));
        }
    }

    public void Report(SourceLocation where, string key, Text message) => Report(where, Text.Same($"{Words.Shown(key)}: ").Then(message));

    /// <summary>Runs a step that stops at its first mistake, and goes on after it.</summary>
    public bool Try(Action step)
    {
        var thrown = new List<Problem>();
        var succeeded = thrown.Collect(step);
        thrown.ForEach(problem => Report(problem.Where, problem.Message));
        return succeeded;
    }

    public Fact NewFact(FactType type, Fact? parent, FieldDefinition? container, ScatteredOrigin origin)
    {
        const int FactBytes = 620, ValueBytes = 16;
        var fact = new Fact(type, parent, container, origin);
        return Hold(FactBytes + (ValueBytes * type.Fields.Count)) ? fact : throw TooMuch(fact.Source);
    }

    /// <param name="storedCells">How many values the row keeps in its table's columns.</param>
    public Fact NewFact(FactRows store, int row, Fact parent, int storedCells = 0)
    {
        const int RowBytes = 56, CellBytes = 8;
        var fact = store.Add(row, parent);
        return Hold(RowBytes + (CellBytes * storedCells)) ? fact : throw TooMuch(fact.Source);
    }

    /// <summary>Counts memory that the submission will keep. False once it is more than the limit.</summary>
    public bool Hold(long bytes) => (heldBytes += bytes) + Values.TextBytes <= Limits.HeldBytes;

    public static InputException TooMuch(SourceLocation where) =>
        Limits.Passed(where, Limits.HeldBytes / Limits.Megabyte, new("MB of values in one submission", "MB τιμών ανά υποβολή"));

    public void ThrowIfAnyProblem()
    {
        if (problems.Count > 0)
        {
            var bySheet = problems.OrderBy(problem => (problem.Where.File, problem.Where.Sheet).ToString(), StringComparer.Ordinal);
            throw new InputException([.. bySheet.ThenBy(problem => problem.Where.Line)]);
        }
    }
}
