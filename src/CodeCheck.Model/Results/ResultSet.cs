using CodeCheck.Structures;

namespace CodeCheck.Model;

/// <summary>Whose results a row holds.</summary>
/// <param name="Location">A level of the item, where it has no stations: <c>Top</c> or <c>Bottom</c>.</param>
internal sealed record ResultItem(ItemName Name, string? Location = null);

/// <summary>The results of an analysis, stored by column and in SI base units. Each row has an item, a case and its line.</summary>
/// <param name="locate">The place of a line, or of one figure on it.</param>
internal sealed class ResultSet(ResultKind kind, IEnumerable<Component> components, Func<int, Component?, SourceLocation> locate)
{
    private readonly Series<double>?[] figures = Columns(components);
    private readonly Numbered<ResultItem> items = new();
    private readonly Numbered<ResultCase> cases = new();
    private readonly Series<int> lines = new(0);

    public ResultKind Kind { get; } = kind;

    public int Count { get; private set; }

    public IEnumerable<int> Rows => Enumerable.Range(0, Count);

    public IEnumerable<Component> Components => Enum.GetValues<Component>().Where(Has);

    public IReadOnlyList<ResultItem> Items => items.Distinct;

    public IReadOnlyList<ResultCase> Cases => cases.Distinct;

    /// <summary>NaN where there is none.</summary>
    public double this[int row, Component component]
    {
        get => figures[(int)component]?[row] ?? double.NaN;
        set => figures[(int)component]![row] = value;
    }

    public bool Has(Component component) => figures[(int)component] is not null;

    public ResultItem ItemOf(int row) => items[row];

    /// <summary>The place of the row's item in <see cref="Items"/>.</summary>
    public int ItemNumber(int row) => items.NumberOf(row);

    public ResultCase CaseOf(int row) => cases[row];

    public int LineOf(int row) => lines[row];

    public SourceLocation Locate(int row, Component? component = null) => locate(lines[row], component);

    /// <summary>A set with no rows yet, whose rows will be worked out from these and cite their lines.</summary>
    public ResultSet Sibling() => new(Kind, Components, locate);

    /// <summary>Gives the new row's number.</summary>
    public int Add(ResultItem item, ResultCase resultCase, int line)
    {
        (items[Count], cases[Count], lines[Count]) = (item, resultCase, line);
        return Count++;
    }

    private static Series<double>?[] Columns(IEnumerable<Component> components)
    {
        var columns = new Series<double>?[Enum.GetValues<Component>().Length];
        foreach (var component in components)
        {
            columns[(int)component] = new(double.NaN);
        }

        return columns;
    }

    private sealed class Numbered<T>
        where T : class
    {
        private readonly Dictionary<T, int> numbers = [];
        private readonly Series<int> rows = new(0);
        private int last = -1;

        public List<T> Distinct { get; } = [];

        public int NumberOf(int row) => rows[row];

        public T this[int row]
        {
            get => Distinct[rows[row]];
            set
            {
                if ((last < 0 || !ReferenceEquals(Distinct[last], value)) && !numbers.TryGetValue(value, out last))
                {
                    numbers[value] = last = Distinct.Count;
                    Distinct.Add(value);
                }

                rows[row] = last;
            }
        }
    }
}
