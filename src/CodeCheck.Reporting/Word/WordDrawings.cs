namespace CodeCheck.Reporting;

/// <summary>Places the logo and the plots in a Word document, and remembers them until their own parts can be written.</summary>
internal sealed class WordDrawings(List<(string Type, string Target)> relationships, IReadOnlyList<Language> languages)
{
    private const string Drawing = "http://schemas.openxmlformats.org/drawingml/2006";
    private const long PerMillimetre = 36000;

    private readonly List<Action<OfficePackage>> parts = [];
    private int frames;

    public string Chart(Plot plot)
    {
        var target = $"charts/chart{parts.Count + 1}.xml";
        parts.Add(package => package.Add("word/" + target, "drawingml.chart", WordChart.Of(plot, languages)));
        return Frame(150 * PerMillimetre, 85 * PerMillimetre, plot.Title[languages[0]], "chart", $"<c:chart xmlns:c=\"{Drawing}/chart\" r:id=\"{Relate("chart", target)}\"/>");
    }

    public string Picture(Logo logo)
    {
        var target = "media/logo." + logo.Kind;
        parts.Add(package => package.Add("word/" + target, logo.Bytes));
        var scale = Math.Min(50.0 / logo.Width, 20.0 / logo.Height) * PerMillimetre;
        var (width, height) = ((long)(logo.Width * scale), (long)(logo.Height * scale));
        return Frame(width, height, "", "picture", $"""
            <pic:pic xmlns:pic="{Drawing}/picture"><pic:nvPicPr><pic:cNvPr id="0" name="logo"/><pic:cNvPicPr/></pic:nvPicPr>
            <pic:blipFill><a:blip r:embed="{Relate("image", target)}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
            <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{width}" cy="{height}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>
            """);
    }

    /// <summary>As a group of Word's own shapes, one for each stroke.</summary>
    public string Shapes(Block.Drawing drawing)
    {
        const string Word = "http://schemas.microsoft.com/office/word/2010";
        var scale = (drawing.IsHalfWidth ? 100 : 150) * PerMillimetre / Wireframe.Width;
        var (width, height) = (Wireframe.Width * scale, drawing.Lines.Height * scale);
        var extent = $"<a:off x=\"0\" y=\"0\"/><a:ext cx=\"{width}\" cy=\"{height}\"/>";
        static string Line(DrawnLine line) => FormattableString.Invariant(
            $"<a:moveTo><a:pt x=\"{line.From.X}\" y=\"{line.From.Y}\"/></a:moveTo><a:lnTo><a:pt x=\"{line.To.X}\" y=\"{line.To.Y}\"/></a:lnTo>");
        var shapes = drawing.Lines.Strokes.Select(stroke => $"""
            <wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm>{extent}</a:xfrm><a:custGeom><a:pathLst>
            <a:path w="{Wireframe.Width}" h="{drawing.Lines.Height}" fill="none">{string.Concat(stroke.Lines.Select(Line))}</a:path>
            </a:pathLst></a:custGeom><a:noFill/><a:ln w="{(long)(stroke.Width * scale)}">
            <a:solidFill><a:srgbClr val="{stroke.Colour}"/></a:solidFill></a:ln></wps:spPr><wps:bodyPr/></wps:wsp>
            """);
        return Frame(width, height, drawing.Caption[languages[0]], "drawing", $"""
            <wpg:wgp xmlns:wpg="{Word}/wordprocessingGroup" xmlns:wps="{Word}/wordprocessingShape"><wpg:cNvGrpSpPr/><wpg:grpSpPr>
            <a:xfrm>{extent}<a:chOff x="0" y="0"/><a:chExt cx="{width}" cy="{height}"/></a:xfrm></wpg:grpSpPr>{string.Concat(shapes)}</wpg:wgp>
            """, $"{Word}/wordprocessingGroup");
    }

    public void AddTo(OfficePackage package) => parts.ForEach(add => add(package));

    private string Relate(string type, string target)
    {
        relationships.Add((type, target));
        return $"rId{relationships.Count}";
    }

    private string Frame(long width, long height, string description, string kind, string content, string? uri = null) => $"""
        <w:r><w:drawing><wp:inline xmlns:wp="{Drawing}/wordprocessingDrawing"><wp:extent cx="{width}" cy="{height}"/>
        <wp:docPr id="{++frames}" name="{kind} {frames}" descr="{Markup.Escape(description)}"/>
        <a:graphic xmlns:a="{Drawing}/main"><a:graphicData uri="{uri ?? $"{Drawing}/{kind}"}">{content}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>
        """;
}
