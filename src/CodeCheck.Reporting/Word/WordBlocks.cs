namespace CodeCheck.Reporting;

/// <summary>Writes the body of a Word document. The look of each paragraph comes from its style in word-styles.xml.</summary>
internal sealed class WordBlocks(TextWriter output, IReadOnlyList<Language> languages, WordDrawings drawings)
{
    /// <summary>The width of the text on an A4 page, in twentieths of a point.</summary>
    public const int TextWidth = 9808;

    /// <summary>The characters of an equation that fit on a line, in the widest face that a word processor may set it in.</summary>
    private const int EquationWidth = 62;

    private const string Tab = "<w:r><w:tab/></w:r>";
    private const string NewPage = "<w:pageBreakBefore/>";
    private const string Centred = "<w:jc w:val=\"center\"/>";
    private const string KeepWithNext = "<w:keepNext/>";

    private readonly WordText text = new(languages);

    /// <summary>Whether there are page numbers that only the word processor can fill in.</summary>
    public bool HasContents { get; private set; }

    public void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            Write(block);
        }
    }

    public static string Paragraph(string style, string runs, string properties = "") => $"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{properties}</w:pPr>{runs}</w:p>";

    private static string Shade(string colour) => $"<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{colour}\"/>";

    private static string Cell(int width, string paragraphs, string properties = "") => $"<w:tc><w:tcPr><w:tcW w:w=\"{width}\" w:type=\"dxa\"/>{properties}</w:tcPr>{paragraphs}</w:tc>";

    private static string Row(IEnumerable<string> cells, string properties = "") => $"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{string.Concat(cells)}</w:tr>";

    private void Write(Block block)
    {
        switch (block)
        {
            case Block.Cover cover:
                Cover(cover);
                break;
            case Block.Contents contents:
                Contents(contents);
                break;
            case Block.Outcome outcome:
                Outcome(outcome);
                break;
            case Block.Heading heading:
                output.Write(Paragraph($"Heading{heading.Level}", text.Bookmark(heading.Anchor, Numbered(heading)), heading.StartsPage ? NewPage : ""));
                break;
            case Block.Prose prose:
                output.Write(Paragraph(prose.Kind == ProseKind.Plain ? "Normal" : prose.Kind.ToString(), text.Of(prose.Text, prose.Kind == ProseKind.Label ? " / " : null)));
                break;
            case Block.Table table:
                Table(table);
                break;
            case Block.Card card:
                Passage title = card.Badge is null ? card.Title : [card.Badge, "   ", .. card.Title];
                output.Write(Paragraph("Finding", text.Bookmark(card.Anchor, text.Of(title)) + Tab + text.Of(card.Result, " / "), Shade(StatusColours.Of(card.Badge?.Status).Tint)));
                Write(card.Body);
                break;
            case Block.Fold fold:
                output.Write(Paragraph("Heading3", text.Of(fold.Title, " / ")) + Paragraph("Note", text.Of(fold.Summary), KeepWithNext));
                Write(fold.Body);
                break;
            case Block.Equation equation:
                Equation(equation);
                break;
            case Block.Figure figure:
                output.Write(Paragraph("Caption", text.Of(figure.Caption)) + Paragraph("Normal", drawings.Chart(figure.Plot), Centred));
                break;
            case Block.Drawing drawing:
                output.Write(
                    Paragraph("Caption", text.Of((Passage)drawing.Caption)) + Paragraph("Normal", drawings.Shapes(drawing), Centred));
                break;
            case Block.Signatures signatures:
                Signatures(signatures);
                break;
        }
    }

    private string Numbered(Block.Heading heading) => (heading.Number is null ? "" : WordText.Run(heading.Number[languages[0]] + "\u2002")) + text.Of(heading.Title, " / ");

    private void Grid(string style, IEnumerable<int> widths, IEnumerable<string> rows)
    {
        output.Write($"<w:tbl><w:tblPr><w:tblStyle w:val=\"{style}\"/><w:tblW w:w=\"{TextWidth}\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr>");
        output.Write($"<w:tblGrid>{string.Concat(widths.Select(width => $"<w:gridCol w:w=\"{width}\"/>"))}</w:tblGrid>");
        foreach (var row in rows)
        {
            output.Write(row);
        }

        // Without a paragraph between them, Word joins two tables into one.
        output.Write("</w:tbl>" + Paragraph("AfterTable", ""));
    }

    private void Table(Block.Table table)
    {
        var total = table.Columns.Sum(column => column.Share);
        var widths = table.Columns.Select(column => TextWidth * column.Share / total).ToList();
        string Aligned(int i) => table.Columns[i].Kind == ColumnKind.Number ? "<w:jc w:val=\"right\"/>" : "";

        var head = Row(table.Columns.Select((column, i) => Cell(widths[i], Paragraph("TableHead", text.Of(column.Title), Aligned(i)), Shade("F3F5F8"))), "<w:tblHeader/>");
        Grid("ReportTable", widths, table.Rows.Select(row => Row(row.Cells.Select((cell, i) => Cell(widths[i], Paragraph("TableText", text.Of(cell), Aligned(i)))))).Prepend(head));
    }

    private void Cover(Block.Cover cover)
    {
        var office = cover.Office;
        output.Write(office.Logo is null ? "" : Paragraph("Normal", drawings.Picture(office.Logo)));
        foreach (var (style, line) in new[] { ("Office", office.Name), ("Normal", office.Department), ("Note", office.Address) })
        {
            output.Write(line is null ? "" : Paragraph(style, text.Of(line)));
        }

        const string Left = "<w:jc w:val=\"left\"/>";
        output.Write(Paragraph("Title", text.Of(cover.Title), cover.FillsPage ? "<w:spacing w:before=\"3000\"/>" : Left));
        output.Write(Paragraph("Subtitle", text.Of(cover.Project), cover.FillsPage ? "<w:spacing w:after=\"2600\"/>" : Left));
        const int LabelWidth = 2800;
        Grid("LayoutTable", [LabelWidth, TextWidth - LabelWidth], cover.Facts.Select(fact => Row(
            [Cell(LabelWidth, Paragraph("Normal", text.Of([Inline.Quiet(fact.Label)]))), Cell(TextWidth - LabelWidth, Paragraph("Normal", text.Of(fact.Value)))])));
    }

    private void Contents(Block.Contents contents)
    {
        HasContents = true;
        output.Write(Paragraph("TOCHeading", text.Of(contents.Title, " / "), NewPage));

        // Each page number is a field of its own. Inside a TOC field, LibreOffice would leave them blank.
        for (var i = 0; i < contents.Entries.Count; i++)
        {
            var bookmark = text.BookmarkName(contents.Entries[i].Anchor!);
            var link = $"<w:hyperlink w:anchor=\"{bookmark}\">{Numbered(contents.Entries[i])}{Tab}{WordText.Field($"PAGEREF {bookmark} \\h", "")}</w:hyperlink>";
            output.Write(Paragraph("TOC1", link));
        }
    }

    private void Outcome(Block.Outcome outcome)
    {
        var shade = Shade(StatusColours.Of(outcome.Tone).Tint);
        Grid("LayoutTable", [TextWidth], [Row([
            Cell(TextWidth, Paragraph("Verdict", text.Of([new Inline.Badge(outcome.Tone, outcome.Verdict)])) + Paragraph("Normal", text.Of(outcome.Explanation)), shade)])]);
        var width = TextWidth / outcome.Counts.Count;
        Grid("LayoutTable", outcome.Counts.Select(_ => width), [Row(outcome.Counts.Select(count => Cell(
            width,
            Paragraph("Count", text.Of(Wording.Number(count.Count))) + Paragraph("TableText", text.Of([new Inline.Badge(count.Status, count.Label)]), Centred),
            Shade(StatusColours.Of(count.Count > 0 ? count.Status : null).Tint))))]);
    }

    private void Equation(Block.Equation equation)
    {
        string Indent(int more) => $"<w:ind w:left=\"{(340 * Math.Min(equation.Depth, 4)) + more}\"/>";

        output.Write(equation.Label.IsEmpty ? "" : Paragraph("EquationLabel", text.Of(equation.Label, " / "), Indent(0)));
        var needed = equation.In(languages);
        foreach (var language in needed)
        {
            var width = EquationWidth - (3 * Math.Min(equation.Depth, 4));
            var formula = new MathLayout(language, equation.Digits) { WidestBox = width - 6 }.Lay(equation);

            // A condition in words alone is a sentence, and wraps as one.
            var isSentence = equation.IsCondition && equation.Parts is [var only] && !Conditions.HasNumbers(only);
            List<string> lines = isSentence ? [WordText.Runs(formula)] : [.. Omml.Lines(formula, width)];
            var conclusion = equation.Conclusion is null ? null : "   → " + ((Passage)equation.Conclusion).ToPlainText(needed.Count < languages.Count ? languages : [language]);
            for (var i = 0; i < lines.Count; i++)
            {
                // With a run beside it the equation stays on the left in every word processor.
                var after = WordText.Run((i == lines.Count - 1 ? conclusion : null) ?? " ", "<w:rStyle w:val=\"Quiet\"/>");
                output.Write(Paragraph("Equation", lines[i] + after, Indent(i == 0 ? 0 : 340)));
            }
        }
    }

    private void Signatures(Block.Signatures signatures)
    {
        output.Write(Paragraph("Normal", text.Of(signatures.Statement), KeepWithNext + "<w:spacing w:before=\"480\"/>" + Centred));
        output.Write(Paragraph("Normal", text.Of(signatures.PlaceAndDate), KeepWithNext + "<w:spacing w:after=\"200\"/>" + Centred));
        var width = TextWidth / signatures.Signatories.Count;
        Grid("LayoutTable", signatures.Signatories.Select(_ => width), [Row(signatures.Signatories.Select(one => Cell(
            width,
            Paragraph("Normal", text.Of([Inline.Strong(one.Role)]), "<w:spacing w:after=\"1000\"/>" + Centred)
            + Paragraph("Signature", text.Of(one.Name)) + Paragraph("Note", text.Of(signatures.Hint), Centred))))]);
    }
}
