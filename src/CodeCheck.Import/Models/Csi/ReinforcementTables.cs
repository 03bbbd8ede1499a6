using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>
/// The bars of concrete sections. As CSI documents SetRebarColumn: the "3-dir" bars lie on each face parallel to axis 3,
/// and the "3-dir" ties are the legs that run along axis 3.
/// </summary>
internal sealed class ReinforcementTables(Draft draft)
{
    private const string Bars = "RebarMatL|Longitudinal Bar Material|Long. Rebar Material";
    private const string Hoops = "RebarMatC|Tie Bar Material|Tran. Rebar Material";

    private readonly OrderedDictionary<string, Row> sizes = draft.Tables.Merged("Rebar Sizes|Reinforcing Bar Sizes", "RebarID|Name");

    private readonly OrderedDictionary<string, Row> columns = draft.Tables.Merged(
        "Frame Section Properties 02*|Frame Section Property Definitions - Concrete Column Reinforcing|Concrete Column Rebar Data",
        FrameSectionTables.Name);

    private readonly OrderedDictionary<string, Row> beams = draft.Tables.Merged(
        "Frame Section Properties 03*|Frame Section Property Definitions - Concrete Beam Reinforcing|Concrete Beam Rebar Data",
        FrameSectionTables.Name);

    public Reinforcement? Of(string name, Row section)
    {
        var isBeam = section.Yes("ConcBeam") || section.Choice("Design Type") is "BEAM";
        return (columns.GetValueOrDefault(name), beams.GetValueOrDefault(name)) switch
        {
            (var column, { } beam) when column is null || isBeam => Beam(beam),
            ({ } column, _) => Column(column),
            _ => null,
        };
    }

    private ColumnReinforcement Column(Row row)
    {
        var isRing = row.Choice("ReinfConfig|Reinforcement Configuration|Long. Configuration") is "CIRCULAR";
        int? OnFaces(string names) => isRing ? null : row.Count(names);
        return new(Rebar(row, Bars), Rebar(row, Hoops), row.Source)
        {
            IsPlaceholder = row.Flag("Is Designed?") ?? (row.Choice("ReinfType|Design or Check") is not "CHECK"),
            Cover = row.Size("Cover|Clear Cover to Ties", Length),
            BarsAlong2 = OnFaces("NumBars2Dir|Number Bars 2-Dir|# Long. Bars 2-axis"),
            BarsAlong3 = OnFaces("NumBars3Dir|Number Bars 3-Dir|# Long. Bars 3-axis"),
            BarsInRing = isRing
                ? row.Count("NumBarsCirc|Number Bars Circular|Number Bars Circ|Number Bars|# Long. Bars Circular|# Long. Bars")
                : null,
            BarArea = BarArea(row, "Long. Rebar Area", "BarSizeL|BarSizeLong|Longitudinal Bar Size"),
            CornerBarArea = isRing ? null : BarArea(row, "Corner Bar Area", "BarSizeCorn|Corner Bar Size"),
            IsSpiral = isRing && (row.Yes("Is Spiral?") || row.Choice("LatReinf|Tran. Rebar Type") is "SPIRAL" or "SPIRALS"),
            HoopArea = BarArea(row, "Tran. Rebar Area", "BarSizeC|BarSizeConf|Tie Bar Size"),
            HoopSpacing = row.Size("SpacingC|SpacingConf|Tie Bar Spacing|Tran. Rebar Spacing", Length),
            LegsAlong2 = OnFaces("NumCBars2|Number Ties 2-Dir|# Tran. Bars 2-axis"),
            LegsAlong3 = OnFaces("NumCBars3|Number Ties 3-Dir|# Tran. Bars 3-axis"),
        };
    }

    private BeamReinforcement Beam(Row row) => new(Rebar(row, Bars), Rebar(row, Hoops), row.Source)
    {
        Cover = (row.Size("Top Cover", Length), row.Size("BotCover|Bottom Cover", Length)),
        StartArea = (
            row.Size("TopLeftArea|Top I-End Area|Top Area I-end", Area), row.Size("BotLeftArea|Bottom I-End Area|Bottom Area I-end", Area)),
        EndArea = (
            row.Size("TopRghtArea|Top J-End Area|Top Area J-end", Area), row.Size("BotRghtArea|Bottom J-End Area|Bottom Area J-end", Area)),
    };

    private Material? Rebar(Row row, string names) => draft.Material(row, names, MaterialKind.Rebar);

    // A designer may give any name any size, so a name alone tells nothing.
    private double? BarArea(Row row, string area, string size) => row.Size(area, Area)
        ?? (row.Reference(size) is not { } name || sizes.Count == 0
            ? null
            : (sizes.GetValueOrDefault(name) ?? throw row.Undefined(size)).Size("Area", Area));
}
