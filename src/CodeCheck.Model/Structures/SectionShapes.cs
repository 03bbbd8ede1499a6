namespace CodeCheck.Structures;

/// <param name="Along2">From the middle of the bounding box to the centroid.</param>
internal sealed record SectionFigures(SectionProperties Properties, double Along2 = 0, double Along3 = 0);

/// <summary>The properties of the usual shapes, from their sizes. Fillets are left out.</summary>
internal static class SectionShapes
{
    /// <summary>Null where the file gives neither the properties nor all the sizes.</summary>
    public static SectionFigures? Of(FrameSection section)
    {
        var worked = FromSizes(section);
        var (along2, along3) = section.Centroid ?? (worked?.Along2 ?? 0, worked?.Along3 ?? 0);
        return (section.Properties ?? worked?.Properties) is { } properties ? new(properties, along2, along3) : null;
    }

    private static SectionFigures? FromSizes(FrameSection section) =>
        (section.Shape, section.Depth?.Value, section.Width?.Value, section.FlangeThickness, section.WebThickness) switch
        {
            (SectionShape.Rectangle, { } d, { } b, _, _) => Built(d, b, [new(0, 0, d, b)], Torsion(d, b), d * b * 5 / 6, d * b * 5 / 6),
            (SectionShape.Circle, { } d, _, _, _) => Ring(d, 0),
            (SectionShape.Pipe, { } d, _, _, { } t) => Ring(d, Math.Max(0, d - (2 * t))),
            (SectionShape.Box, { } d, { } b, { } tf, { } tw) when 2 * tf < d && 2 * tw < b => Box(d, b, tf, tw),
            (SectionShape.I, { } d, { } b, { } tf, { } tw) => Flanged(d, (b, tf), section.BottomFlange ?? (b, tf), tw, isCentred: true),
            (SectionShape.Tee, { } d, { } b, { } tf, { } tw) => Flanged(d, (b, tf), default, tw, isCentred: true),
            (SectionShape.Channel, { } d, { } b, { } tf, { } tw) => Flanged(d, (b, tf), (b, tf), tw, isCentred: false),
            (SectionShape.Angle, { } d, { } b, { } tf, { } tw) => Flanged(d, default, (b, tf), tw, isCentred: false),
            _ => null,
        };

    // Saint-Venant's constant of a rectangle, by Roark's formula.
    private static double Torsion(double a, double b)
    {
        var (longer, shorter) = (Math.Max(a, b), Math.Min(a, b));
        var ratio = shorter > 0 ? shorter / longer : 0;
        return longer * Math.Pow(shorter, 3) * ((1.0 / 3) - (0.21 * ratio * (1 - (Math.Pow(ratio, 4) / 12))));
    }

    // The shear area runs from 0.9 of a solid circle to half of a thin ring.
    private static SectionFigures Ring(double outer, double inner)
    {
        var (area, inertia) = (Math.PI / 4 * ((outer * outer) - (inner * inner)), Math.PI / 64 * (Math.Pow(outer, 4) - Math.Pow(inner, 4)));
        var shear = area * (0.9 - (0.4 * inner / outer));
        return new(new(area, 2 * inertia, inertia, inertia, shear, shear));
    }

    private static SectionFigures Box(double d, double b, double tf, double tw)
    {
        var torsion = 2 * Math.Pow((b - tw) * (d - tf), 2) / (((b - tw) / tf) + ((d - tf) / tw));
        Plate[] plates = [new(0, 0, tf, b), new(d - tf, 0, tf, b), new(tf, 0, d - (2 * tf), tw), new(tf, b - tw, d - (2 * tf), tw)];
        return Built(d, b, plates, torsion, 2 * tw * d, 2 * tf * b);
    }

    private static SectionFigures? Flanged(double d, (double B, double T) top, (double B, double T) bottom, double tw, bool isCentred)
    {
        var (width, web) = (Math.Max(tw, Math.Max(top.B, bottom.B)), d - top.T - bottom.T);
        Plate At(double level, double depth, double breadth) =>
            new(level, isCentred ? (width - breadth) / 2 : width - breadth, depth, breadth);
        Plate[] plates = [At(0, bottom.T, bottom.B), At(bottom.T, web, tw), At(d - top.T, top.T, top.B)];
        var flanges = (top.B * top.T) + (bottom.B * bottom.T);
        var torsion = plates.Sum(plate => Torsion(plate.Depth, plate.Width));
        return web < 0 ? null : Built(d, width, plates, torsion, tw * d, isCentred ? flanges * 5 / 6 : flanges);
    }

    private static SectionFigures Built(double depth, double width, Plate[] plates, double torsion, double shear2, double shear3)
    {
        var area = plates.Sum(plate => plate.Area);
        var (at2, at3) = (plates.Sum(plate => plate.Area * plate.Centre2) / area, plates.Sum(plate => plate.Area * plate.Centre3) / area);
        var i33 = plates.Sum(plate => plate.Area * ((plate.Depth * plate.Depth / 12) + Math.Pow(plate.Centre2 - at2, 2)));
        var i22 = plates.Sum(plate => plate.Area * ((plate.Width * plate.Width / 12) + Math.Pow(plate.Centre3 - at3, 2)));
        return new(new(area, torsion, i22, i33, shear2, shear3), at2 - (depth / 2), at3 - (width / 2));
    }

    private sealed record Plate(double From2, double From3, double Depth, double Width)
    {
        public double Area => Depth * Width;

        public double Centre2 => From2 + (Depth / 2);

        public double Centre3 => From3 + (Width / 2);
    }
}
