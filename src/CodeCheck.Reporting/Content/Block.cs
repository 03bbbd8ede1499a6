namespace CodeCheck.Reporting;

/// <summary>A document before it has a format. Its blocks are made as they are read, once, so that no writer holds them all.</summary>
internal sealed record ComposedDocument(Text Title, string? Project, IEnumerable<Block> Blocks);

internal enum ProseKind
{
    Plain,

    /// <summary>Small print.</summary>
    Note,

    /// <summary>A small heading inside a finding.</summary>
    Label,

    /// <summary>What the reader must not overlook.</summary>
    Caveat,
    Remedy,
    Question,
    Decision,
}

internal enum ColumnKind
{
    Text,
    Number,
}

/// <summary><paramref name="Share"/> is its width as a part of the sum of the table's shares.</summary>
internal sealed record TableColumn(Text Title, int Share, ColumnKind Kind = ColumnKind.Text);

/// <summary><paramref name="Status"/> is set on a row that stands for <paramref name="Count"/> findings in place of their working.</summary>
internal sealed record TableRow(IReadOnlyList<Passage> Cells, Status? Status = null, int Count = 1);

internal sealed record LabelledValue(Text Label, Passage Value);

internal sealed record StatusCount(Status Status, Text Label, int Count);

internal sealed record Signatory(Text Role, Text? Name);

/// <summary>What HTML, Word and Markdown are all written from, so that they cannot disagree.</summary>
internal abstract record Block
{
    /// <summary>A report's cover fills a page; that of a letter or a list is only its head.</summary>
    public sealed record Cover(Text Title, string? Project, Office Office, IReadOnlyList<LabelledValue> Facts, bool FillsPage) : Block;

    public sealed record Contents(Text Title, IReadOnlyList<Heading> Entries) : Block;

    /// <summary>The verdict, in the colours of <paramref name="Tone"/>, and the number of findings of each status.</summary>
    public sealed record Outcome(Status Tone, Text Verdict, Text Explanation, IReadOnlyList<StatusCount> Counts) : Block;

    public sealed record Heading(int Level, Text? Number, Text Title, string? Anchor = null) : Block
    {
        public bool StartsPage { get; init; }
    }

    public sealed record Prose(Passage Text, ProseKind Kind = ProseKind.Plain) : Block;

    /// <summary><paramref name="Name"/> says which table it is, for style sheets.</summary>
    public sealed record Table(string Name, IReadOnlyList<TableColumn> Columns, IEnumerable<TableRow> Rows) : Block;

    /// <summary>A finding, with its status, or a derived value, without one.</summary>
    public sealed record Card(string Anchor, Passage Title, Inline.Badge? Badge, Passage Result, bool IsOpen, IReadOnlyList<Block> Body) : Block;

    /// <summary>The findings of one storey.</summary>
    public sealed record Fold(Text Title, Passage Summary, bool IsOpen, IEnumerable<Block> Body) : Block;

    /// <summary>Name = formula = numbers = result; for a condition the parts follow from each other instead.</summary>
    public sealed record Equation(Passage Label, IReadOnlyList<Formula> Parts, bool IsCondition, int Depth, int Digits) : Block
    {
        /// <summary>Whether a condition holds, in words.</summary>
        public Text? Conclusion { get; init; }

        public IReadOnlyList<Language> In(IReadOnlyList<Language> languages) => languages.Count == 1 || Parts.Any(MathLayout.HasWords) ? languages : [languages[0]];
    }

    public sealed record Figure(Plot Plot, Passage Caption) : Block
    {
        /// <summary>One of several, which stand two abreast.</summary>
        public bool IsHalfWidth { get; init; }
    }

    /// <summary>A structure, in lines.</summary>
    public sealed record Drawing(Wireframe Lines, Text Caption) : Block
    {
        public bool IsHalfWidth { get; init; }
    }

    public sealed record Signatures(Passage Statement, Passage PlaceAndDate, IReadOnlyList<Signatory> Signatories, Text Hint) : Block;
}
