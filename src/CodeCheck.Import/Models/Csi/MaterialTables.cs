using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

internal static class MaterialTables
{
    private const string Name = "Material|Name";

    private static readonly (string Titles, MaterialKind Kind)[] OfOneKind =
    [
        ("Material Properties 03b*|Material Properties - Concrete Data|Material Properties - Concrete", MaterialKind.Concrete),
        ("Material Properties 03e*|Material Properties - Rebar Data|Material Properties - Rebar", MaterialKind.Rebar),
        ("Material Properties 03a*|Material Properties - Steel Data|Material Properties - Steel", MaterialKind.Steel),
        ("Material Properties - Masonry Data|Material Properties - Masonry", MaterialKind.Masonry),
    ];

    public static void Read(Draft draft)
    {
        var titles = "Material Properties 02*|Material Properties - Basic Mechanical Properties|"
            + string.Join('|', OfOneKind.Select(table => table.Titles))
            + "|Material Properties 01*|Material Properties - General|Material Properties - Summary";
        foreach (var (name, rows) in draft.Tables.Groups(titles, Name))
        {
            var own = rows.DistinctBy(row => row.Table).ToList();
            if (rows.Except(own).FirstOrDefault(row => row.Word("Temp") is null) is { } repeated)
            {
                throw ModelTables.Repeated(name, repeated.Source);
            }

            var row = own.AsEnumerable().Reverse().Aggregate((under, over) => over.Over(under));
            var material = Add(draft, Of(name, KindOf(row, own), row));
            if (row.Choice("SymType|Directional Symmetry") is "ORTHOTROPIC" or "ANISOTROPIC")
            {
                draft.OmitIfUsed(material, Lost.Anisotropy, Bearing.Stiffness, row.Place("SymType|Directional Symmetry"));
            }

            if (own.Count < rows.Count)
            {
                draft.OmitIfUsed(material, Lost.Temperatures, Bearing.Stiffness, row.Source);
            }
        }
    }

    public static Material Add(Draft draft, Material material)
    {
        draft.Materials[material.Name] = material;
        draft.Structure.Materials.Add(material);
        var lost =
            (material.ElasticModulus is null ? Bearing.Stiffness : 0) | (material.UnitWeight is null ? Bearing.Mass | Bearing.Load : 0);
        if (lost != 0)
        {
            draft.OmitIfUsed(material, Lost.MaterialFigures, lost, material.Source);
        }

        return material;
    }

    private static MaterialKind KindOf(Row row, List<Row> rows) => row.Choice("Type") switch
    {
        "CONCRETE" => MaterialKind.Concrete,
        "REBAR" => MaterialKind.Rebar,
        "STEEL" => MaterialKind.Steel,
        "MASONRY" => MaterialKind.Masonry,
        "" => OfOneKind.FirstOrDefault(known => known.Titles.Split('|')
            .Any(title => rows.Exists(own => ModelTables.Matches(own.Table, title)))).Kind,
        _ => MaterialKind.Other,
    };

    private static Material Of(string name, MaterialKind kind, Row row)
    {
        const string Poisson = "U12|ν|U";
        var (weight, density) = (row.Amount("Unit Weight", Force / Volume), row.Amount("Unit Mass", Mass / Volume));
        return new(name, kind, row.Source)
        {
            ElasticModulus = row.Size("E1|E", Stress),
            PoissonRatio = row.Number(Poisson) is var ratio && ratio is <= -1 or > 0.5
                ? throw row.Wrong(Poisson, new("is not a Poisson's ratio", "δεν είναι λόγος Poisson"))
                : ratio,
            UnitWeight = weight ?? (density * Units.StandardGravity),
            Density = density ?? (weight / Units.StandardGravity),
            Strength = row.Stated(kind switch { MaterialKind.Concrete => "Fc", MaterialKind.Masonry => "Fm", _ => "Fy" }, Stress),
        };
    }
}
