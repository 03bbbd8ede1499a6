using System.Globalization;
using System.Text;

namespace CodeCheck.Reporting;

internal static class SvgWireframe
{
    public static Markup Draw(Wireframe drawing, string title)
    {
        var svg = new StringBuilder($"<svg class=\"plot\" viewBox=\"0 0 {Wireframe.Width} {drawing.Height}\" role=\"img\"");
        svg.Append(" aria-label=\"").Append(Markup.Escape(title)).Append("\">\n");
        foreach (var (colour, width, lines) in drawing.Strokes)
        {
            svg.Append(CultureInfo.InvariantCulture, $"<g stroke=\"#{colour}\" stroke-width=\"{width}\"><path class=\"wire\" d=\"");
            for (var i = 0; i < lines.Count; i++)
            {
                var (from, to) = lines[i];
                svg.Append(i > 0 && lines[i - 1].To == from ? "" : FormattableString.Invariant($"M{from.X} {from.Y}"));
                svg.Append(CultureInfo.InvariantCulture, $"L{to.X} {to.Y}");
            }

            svg.Append("\"/></g>\n");
        }

        return new Markup($"{svg}</svg>");
    }
}
