using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

internal static class MaterialReader
{
    // Strengths, expansion, creep and nonlinear behaviour.
    private static readonly HarmlessKeys Harmless = new(
        "GRADE SYMTYPE A A1 A2 A3 FC* FY* FU* FT* FS* FM FR PRICE LIGHTWEIGHT ALUMTYPE ALLOY TIMEDEP* MODULUSFACTOR CREEP* SHRINK* " +
        "NUMBERCREEPTERMS CEMENT* RELHUMIDITY LTWT* ACI209* CURINGTYPE SLUMP FINEAGGREGATE AIRCONTENT COMPRESSIVESTRENGTHFACTOR* " +
        "BASIC* ENVIRONMENT STRENGTHDEVELPARAM CORRECTIONTERM DELTAF AGGREGATETYPEFACTOR CONCRETE* HYSTYPE PIVOT* ENERGYDEGFACT BRB* " +
        "DEGRADING* SSTYPE STRAIN* STRESS POINTID FINALSLOPE IOTENSION LSTENSION CPTENSION IOCOMPRESSION LSCOMPRESSION CPCOMPRESSION " +
        "IGNORETENSIONACCEPTANCE FRICTIONANGLE DILATATIONANGLE",
        whenOff: "MODALRATIO MASSCOEFF STIFFCOEFF");

    public static Definitions<Material> Read(Draft draft)
    {
        var materials = new Definitions<Material>("MATERIAL");
        foreach (var entry in draft.Text.Entries("MATERIAL"))
        {
            draft.Structure.Materials.Add(materials.Add(entry, Read(entry, draft.Units)));
        }

        return materials;
    }

    public static Stated? Strength(Token? value, FileUnits units) =>
        value?.Given(units.PerArea) is { } given ? new(given, value.Source) : null;

    private static Material Read(Entry entry, FileUnits units)
    {
        var kind = KindOf(entry["TYPE"]) ?? KindOf(entry["DESIGNTYPE"]) ?? MaterialKind.Other;
        var weight = (entry["WEIGHTPERVOLUME"] ?? entry["W"])?.NotNegative(units.PerVolume);
        var density = (entry["MASSPERVOLUME"] ?? entry["M"])?.NotNegative(units.PerVolume / units.Length);
        var material = new Material(entry.Name, kind, entry.Source)
        {
            ElasticModulus = entry["E"]?.Given(units.PerArea),
            PoissonRatio = entry["U"] is { } ratio ? Poisson(ratio) : null,
            UnitWeight = weight ?? density * Units.StandardGravity,
            Density = density ?? weight / Units.StandardGravity,
            Strength = Strength(entry[kind == MaterialKind.Concrete ? "FC" : "FY"], units),
        };
        if (material.ElasticModulus is null)
        {
            entry.Omit(Omissions.NoModulus, Bearing.Stiffness);
        }

        if (material.UnitWeight is null)
        {
            entry.Omit(Omissions.NoWeight, Bearing.Mass | Bearing.Load);
        }

        entry.Close(Omissions.Body, Harmless);
        return material;
    }

    private static double Poisson(Token ratio) => ratio.Number() is > -1 and <= 0.5 and var value ? value : throw Errors.NotPoisson(ratio);

    private static MaterialKind? KindOf(Token? type) => type?.Upper switch
    {
        "CONCRETE" => MaterialKind.Concrete,
        "REBAR" => MaterialKind.Rebar,
        "STEEL" or "COLDFORMED" => MaterialKind.Steel,
        "MASONRY" => MaterialKind.Masonry,
        _ => null,
    };
}
