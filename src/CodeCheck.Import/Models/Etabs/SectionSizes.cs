using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>Gives a frame section the sizes that its shape needs.</summary>
/// <param name="sizes">The section's own entry, or the one shape that is drawn for it.</param>
internal sealed class SectionSizes(Entry entry, Entry sizes, FileUnits units)
{
    private readonly double metre = units.Length;

    public FrameSection AddTo(FrameSection section)
    {
        if (!Array.TrueForAll(KeysOf(section.Shape), keys => keys.Split('|').Any(key => sizes[key] is not null)))
        {
            entry.Omit(Omissions.NoSizes, Omissions.Everything);
            return section with { Shape = SectionShape.Unknown };
        }

        if (section.Shape == SectionShape.General)
        {
            Stated? Outer(Token? size) => size?.Given() is null ? null : Size(size);
            return section with { Depth = Outer(sizes["D"]), Width = Outer(sizes["B"]), Properties = Properties() };
        }

        section = section with { Depth = Size(sizes.Require("D")) };
        if (section.Shape is SectionShape.Circle or SectionShape.Pipe)
        {
            _ = (sizes["B"], sizes["TF"]);
            var wall = section.Shape == SectionShape.Pipe ? sizes["T"] ?? sizes.Require("TW") : null;
            return section with { WebThickness = wall?.Positive(metre) };
        }

        section = section with { Width = Size(sizes.Require("B")) };
        return section.Shape == SectionShape.Rectangle ? section : WithWalls(section);
    }

    // The keys of a rectangle and a circle are alike in all versions, so a file that lacks one is broken.
    private static string[] KeysOf(SectionShape shape) => shape switch
    {
        SectionShape.Rectangle or SectionShape.Circle => [],
        SectionShape.General => ["AREA", "J|TORSION", "I22", "I33"],
        SectionShape.Pipe => ["D", "T|TW"],
        _ => ["D", "B", "TF", "TW"],
    };

    private Stated Size(Token size) => new(size.Positive(metre), size.Source);

    private FrameSection WithWalls(FrameSection section)
    {
        var (flange, web) = (sizes.Require("TF").Positive(metre), sizes.Require("TW").Positive(metre));
        if (sizes["TWB"] is { } tip && tip.Number(metre) != web)
        {
            entry.Omit(Omissions.UnknownKey(tip.Statement.Keyword, "TWB"), Omissions.Everything, tip.Source);
        }

        var top = (section.Width!.Value.Value, flange);
        var bottom = section.Shape == SectionShape.I
            ? (sizes["BB"]?.Positive(metre) ?? top.Value, sizes["TFB"]?.Positive(metre) ?? flange)
            : top;
        return section with { FlangeThickness = flange, WebThickness = web, BottomFlange = bottom == top ? null : bottom };
    }

    private SectionProperties Properties()
    {
        var area = units.Area;
        return new(
            sizes.Require("AREA").NotNegative(area),
            (sizes["J"] ?? sizes.Require("TORSION")).NotNegative(area * area),
            sizes.Require("I22").NotNegative(area * area),
            sizes.Require("I33").NotNegative(area * area),
            sizes["AS2"]?.NotNegative(area) ?? 0,
            sizes["AS3"]?.NotNegative(area) ?? 0);
    }
}
