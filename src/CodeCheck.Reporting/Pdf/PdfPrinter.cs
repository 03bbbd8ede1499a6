namespace CodeCheck.Reporting;

/// <summary>Has a browser print the HTML document. No browser can put page numbers in a table of contents, so it prints twice.</summary>
internal static class PdfPrinter
{
    public static void Write(Func<ComposedDocument> compose, ReportOptions options, Stream output)
    {
        var browser = Browser.Find(options);
        var hasContents = false;

        byte[] Print(IReadOnlyDictionary<string, int>? pages) => browser.Print(file =>
        {
            using var writer = Documents.TextOn(file);
            var html = new HtmlBlocks(writer, options) { IsUnfolded = true, Pages = pages };
            html.Write(compose());
            hasContents = html.HasContents;
        });

        var first = Print(null);
        output.Write(hasContents && PdfPages.OfAnchors(first) is { Count: > 0 } pages ? Print(pages) : first);
    }
}
