using Scriban.Runtime;

namespace CodeCheck.Reporting;

/// <summary>Gives each kind of block to its template. Users' templates rely on the names of these values.</summary>
internal sealed class HtmlBlocks
{
    private readonly TemplateRenderer renderer;
    private readonly IReadOnlyList<Language> languages;
    private readonly HtmlText text;

    public HtmlBlocks(TextWriter output, ReportOptions options, Func<string, string>? addressOf = null)
    {
        languages = options.Languages;
        text = new HtmlText(languages, addressOf ?? (anchor => "#" + anchor));
        renderer = new TemplateRenderer(output, options.TemplatesFolder, new ScriptObject { ["language"] = HtmlText.Tag(languages[0]), ["version"] = ProductInfo.Version });
    }

    /// <summary>Unfolds everything, as paper needs.</summary>
    public bool IsUnfolded { get; init; }

    /// <summary>The page of each anchor, once the document has been printed.</summary>
    public IReadOnlyDictionary<string, int>? Pages { get; init; }

    public bool HasContents { get; private set; }

    public void Write(ComposedDocument document) => renderer.Render("page.html", new ScriptObject
    {
        ["title"] = ((Passage)document.Title).ToPlainText(languages),
        ["project"] = document.Project,
        ["running_title"] = CssText.Quote(document.Title[languages[0]]),
        ["running_project"] = CssText.Quote(document.Project ?? ""),
        ["style"] = new TemplateContent(WriteStyle),
        ["content"] = new TemplateContent(() => Write(document.Blocks)),
    });

    public void WriteStyle()
    {
        renderer.Render("style.css", []);
        renderer.Render("custom.css", []);
    }

    public void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            HasContents |= block is Block.Contents;
            var (template, values) = Describe(block);
            renderer.Render(template, values);
        }
    }

    private static ScriptArray Each<T>(IEnumerable<T> items, Func<T, object?> describe)
    {
        var array = new ScriptArray();
        foreach (var item in items)
        {
            array.Add(describe(item));
        }

        return array;
    }

    private (string Template, ScriptObject Values) Describe(Block block) => block switch
    {
        Block.Cover cover => ("cover.html", Cover(cover)),
        Block.Contents contents => ("contents.html", new() { ["title"] = text.Of(contents.Title), ["entries"] = Each(contents.Entries, Heading) }),
        Block.Outcome outcome => ("outcome.html", Outcome(outcome)),
        Block.Heading heading => ("heading.html", Heading(heading)),
        Block.Prose prose => ("prose.html", new() { ["kind"] = prose.Kind.Key(), ["text"] = text.Of(prose.Text) }),
        Block.Table table => ("table.html", Table(table)),
        Block.Card card => ("card.html", Card(card)),
        Block.Fold fold => ("fold.html", new()
        {
            ["title"] = text.Of(fold.Title),
            ["summary"] = text.Of(fold.Summary),
            ["open"] = fold.IsOpen || IsUnfolded,
            ["content"] = new TemplateContent(() => Write(fold.Body)),
        }),
        Block.Equation equation => ("equation.html", new() { ["label"] = text.Of(equation.Label), ["formula"] = text.Of(equation), ["depth"] = Math.Min(equation.Depth, 4) }),
        Block.Figure figure => ("figure.html", new()
        {
            ["plot"] = SvgPlot.Draw(figure, languages),
            ["caption"] = text.Of(figure.Caption),
            ["half_width"] = figure.IsHalfWidth,
        }),
        Block.Drawing drawing => ("figure.html", new()
        {
            ["plot"] = SvgWireframe.Draw(drawing.Lines, drawing.Caption[languages[0]]),
            ["caption"] = text.Of((Passage)drawing.Caption),
            ["half_width"] = drawing.IsHalfWidth,
        }),
        Block.Signatures signatures => ("signatures.html", new()
        {
            ["statement"] = text.Of(signatures.Statement),
            ["place_and_date"] = text.Of(signatures.PlaceAndDate),
            ["hint"] = text.Of(signatures.Hint),
            ["signatories"] = Each(signatures.Signatories, one => new ScriptObject { ["role"] = text.Of(one.Role), ["name"] = text.Of(one.Name) }),
        }),
        _ => throw new ArgumentException($"No template shows a {block.GetType().Name}.", nameof(block)),
    };

    private ScriptObject Cover(Block.Cover cover) => new()
    {
        ["title"] = text.Of(cover.Title),
        ["project"] = cover.Project,
        ["fills_page"] = cover.FillsPage,
        ["office"] = text.Of(cover.Office.Name),
        ["department"] = text.Of(cover.Office.Department),
        ["address"] = text.Of(cover.Office.Address),
        ["logo"] = cover.Office.Logo is { } logo ? $"data:image/{logo.Kind};base64,{Convert.ToBase64String(logo.Bytes)}" : null,
        ["facts"] = Each(cover.Facts, fact => new ScriptObject { ["label"] = text.Of(fact.Label), ["value"] = text.Of(fact.Value) }),
    };

    private ScriptObject Outcome(Block.Outcome outcome) => new()
    {
        ["tone"] = outcome.Tone.Key(),
        ["mark"] = Inline.Badge.MarkOf(outcome.Tone),
        ["verdict"] = text.Of(outcome.Verdict),
        ["explanation"] = text.Of(outcome.Explanation),
        ["counts"] = Each(outcome.Counts, count => new ScriptObject
        {
            ["status"] = count.Status.Key(),
            ["mark"] = Inline.Badge.MarkOf(count.Status),
            ["label"] = text.Of(count.Label),
            ["number"] = count.Count,
        }),
    };

    private ScriptObject Heading(Block.Heading heading) => new()
    {
        ["level"] = heading.Level + 1,
        ["number"] = heading.Number?[languages[0]],
        ["title"] = text.Of(heading.Title),
        ["anchor"] = heading.Anchor,
        ["starts_page"] = heading.StartsPage,
        ["page"] = heading.Anchor is not null && Pages is not null && Pages.TryGetValue(heading.Anchor, out var page) ? page : null,
    };

    private ScriptObject Card(Block.Card card) => new()
    {
        ["anchor"] = card.Anchor,
        ["status"] = card.Badge?.Status.Key(),
        ["badge"] = card.Badge is null ? null : text.Of([card.Badge]),
        ["title"] = text.Of(card.Title),
        ["result"] = text.Of(card.Result),
        ["open"] = card.IsOpen || IsUnfolded,
        ["content"] = new TemplateContent(() => Write(card.Body)),
    };

    private ScriptObject Table(Block.Table table)
    {
        var total = table.Columns.Sum(column => column.Share);
        return new()
        {
            ["name"] = table.Name,
            ["columns"] = Each(table.Columns, column => new ScriptObject
            {
                ["title"] = text.Of(column.Title),
                ["width"] = 100 * column.Share / total,
                ["numeric"] = column.Kind == ColumnKind.Number,
            }),
            ["content"] = new TemplateContent(() => WriteRows(table)),
        };
    }

    private void WriteRows(Block.Table table)
    {
        foreach (var row in table.Rows)
        {
            var cells = row.Cells.Select((cell, i) => $"{(table.Columns[i].Kind == ColumnKind.Number ? "<td class=\"n\">" : "<td>")}{text.Of(cell)}</td>");
            renderer.Render("row.html", new ScriptObject { ["status"] = row.Status?.Key(), ["count"] = row.Count, ["cells"] = new Markup(string.Concat(cells)) });
        }
    }
}
