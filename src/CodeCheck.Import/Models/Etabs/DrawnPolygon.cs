using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>A section drawn as one polygon, for which the file gives corners and no properties. Its y is axis 2.</summary>
internal static class DrawnPolygon
{
    private const double LeastArea = 1e-10;

    /// <summary>Null if a corner is missing or rounded, or if they enclose nothing.</summary>
    public static FrameSection? Read(Entry entry, Entry drawing, Statement polygon, FrameSection section, double metre)
    {
        var own = drawing.Statements.FindAll(part =>
            part.Find("POLYCORNER") is not null && part.Find("SHAPE")?.Text == polygon.Find("SHAPE")?.Text);
        if (own.Count < 3 || own.Count != polygon.Find("NUMCORNERPTS")?.Number() || own.Exists(part => part.Find("RAD")?.Number() > 0))
        {
            return null;
        }

        var corners = own.ConvertAll(part => new Vector(part.Require("X").Number(metre), part.Require("Y").Number(metre), 0));
        var low = new Vector(corners.Min(corner => corner.X), corners.Min(corner => corner.Y), 0);
        var box = new Vector(corners.Max(corner => corner.X), corners.Max(corner => corner.Y), 0) - low;
        corners = corners.ConvertAll(corner => corner - low - (box / 2));
        var (area, centroid, aboutX, aboutY) = Moments(corners);
        if (!(area > LeastArea && aboutX > 0 && aboutY > 0))
        {
            return null;
        }

        section = section with { Depth = new(box.Y, polygon.Source), Width = new(box.X, polygon.Source) };
        if (Math.Abs((area / (box.X * box.Y)) - 1) < 1e-6)
        {
            return section with { Shape = SectionShape.Rectangle };
        }

        // Saint-Venant's estimate for a solid section, and the shear area of a rectangle.
        var (torsion, shear) = (Math.Pow(area, 4) / (40 * (aboutX + aboutY)), area * 5 / 6);
        entry.Omit(Omissions.Polygon, Bearing.Stiffness);
        return section with
        {
            Shape = SectionShape.General,
            Properties = new(area, torsion, aboutY, aboutX, shear, shear),
            Centroid = (centroid.Y, -centroid.X),
        };
    }

    // By Green's theorem. The second moments are about the centroid.
    private static (double Area, Vector Centroid, double AboutX, double AboutY) Moments(List<Vector> corners)
    {
        var (area, first, aboutX, aboutY) = (0.0, default(Vector), 0.0, 0.0);
        for (var i = 0; i < corners.Count; i++)
        {
            var (a, b) = (corners[i], corners[(i + 1) % corners.Count]);
            var twice = a.Cross(b).Z;
            area += twice / 2;
            first += (a + b) * (twice / 6);
            aboutX += ((a.Y * a.Y) + (a.Y * b.Y) + (b.Y * b.Y)) * twice / 12;
            aboutY += ((a.X * a.X) + (a.X * b.X) + (b.X * b.X)) * twice / 12;
        }

        var (centroid, sense) = (first / area, Math.Sign(area));
        double Central(double moment, double arm) => (moment - (area * arm * arm)) * sense;
        return (area * sense, centroid, Central(aboutX, centroid.Y), Central(aboutY, centroid.X));
    }
}
