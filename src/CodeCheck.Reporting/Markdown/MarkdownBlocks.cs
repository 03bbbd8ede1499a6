namespace CodeCheck.Reporting;

/// <summary>Writes a document as Markdown with pipe tables, and its formulas as plain text that reads as well in a mail.</summary>
internal sealed class MarkdownBlocks(TextWriter output, ReportOptions options)
{
    private const string Slash = " / ";

    private readonly MarkdownText text = new(options.Languages);
    private readonly Wording wording = Wording.Load(options.TemplatesFolder);
    private bool isInList;

    public void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            if (isInList && block is not Block.Equation)
            {
                output.WriteLine();
                isInList = false;
            }

            Write(block);
        }
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case Block.Cover cover:
                Paragraph(text.Of(Passage.Join("\n", [cover.Office.Name, cover.Office.Department, cover.Office.Address])));
                Paragraph("# " + text.Of(cover.Title, Slash));
                Paragraph(cover.Project is null ? "" : text.Of([Inline.Strong(Text.Same(cover.Project))]));
                Paragraph(string.Join('\n', cover.Facts.Select(fact => $"- {text.Of(fact.Label, Slash)}: {text.Of(fact.Value, Slash)}")));
                break;
            case Block.Outcome outcome:
                Paragraph(text.Of([new Inline.Badge(outcome.Tone, outcome.Verdict), ". ", outcome.Explanation]));
                Write(new Block.Table(
                    "counts",
                    [.. outcome.Counts.Select(count => new TableColumn(count.Label, 1, ColumnKind.Number))],
                    [new TableRow([.. outcome.Counts.Select(count => Passage.Of(new Inline.Number(count.Count)))])]));
                break;
            case Block.Heading heading:
                Paragraph($"{new string('#', heading.Level + 1)} {text.Of(heading.Number?[options.Languages[0]])}{(heading.Number is null ? "" : " ")}{text.Of(heading.Title, Slash)}");
                break;
            case Block.Prose { Kind: ProseKind.Label } label:
                Paragraph($"*{text.Of(label.Text, Slash)}*");
                break;
            case Block.Prose prose:
                Paragraph((prose.Kind is ProseKind.Plain or ProseKind.Note ? "" : "> ") + text.Of(prose.Text));
                break;
            case Block.Table table:
                Table(table);
                break;
            case Block.Card card:
                Paragraph("#### " + text.Of(Passage.Join(" · ", [card.Badge is null ? [] : [card.Badge], card.Title, card.Result]), Slash));
                Write(card.Body);
                break;
            case Block.Fold fold:
                Paragraph("#### " + text.Of(fold.Title, Slash));
                Paragraph(text.Of(fold.Summary));
                Write(fold.Body);
                break;
            case Block.Equation equation:
                Equation(equation);
                break;
            case Block.Figure figure:
                Paragraph(text.Of([.. figure.Caption, ". ", wording["report.plot-omitted"]]));
                break;
            case Block.Drawing drawing:
                Paragraph(text.Of([drawing.Caption, ". ", wording["report.plot-omitted"]]));
                break;
            case Block.Signatures signatures:
                Paragraph("---");
                Paragraph(text.Of(signatures.Statement));
                Paragraph(text.Of(signatures.PlaceAndDate));
                Paragraph(string.Join('\n', signatures.Signatories.Select(one => $"- {text.Of(one.Role, Slash)}: {text.Of(one.Name ?? Text.Same("…"), Slash)}")));
                break;
        }
    }

    private void Paragraph(string markdown) => output.Write(markdown.Length > 0 ? markdown.TrimStart() + "\n\n" : "");

    private void Table(Block.Table table)
    {
        void Row(IEnumerable<string> cells) => output.WriteLine($"| {string.Join(" | ", cells)} |");

        Row(table.Columns.Select(column => text.Of(column.Title)));
        Row(table.Columns.Select(column => column.Kind == ColumnKind.Number ? "--:" : "---"));
        foreach (var row in table.Rows)
        {
            Row(row.Cells.Select(cell => text.Of(cell)));
        }

        output.WriteLine();
    }

    private void Equation(Block.Equation equation)
    {
        var formulas = equation.In(options.Languages).Select(language =>
            MarkdownText.Code(string.Join(equation.IsCondition ? " ⇒ " : " = ", equation.Parts.Select(PlainFormulas.Writer(language, equation.Digits).Write))));
        isInList = true;
        output.WriteLine(
            $"{new string(' ', 2 * equation.Depth)}- {(equation.Label.IsEmpty ? "" : text.Of(equation.Label, Slash) + ": ")}{string.Join(Slash, formulas)}"
            + (equation.Conclusion is null ? "" : " → " + text.Of(equation.Conclusion, Slash)));
    }
}
