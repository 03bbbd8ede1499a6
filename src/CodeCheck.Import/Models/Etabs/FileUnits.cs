using CodeCheck.Model;

namespace CodeCheck.Import.Etabs;

/// <summary>The file's one system of units, as factors to SI.</summary>
internal sealed record FileUnits(double Force, double Length, UnitSystem System)
{
    private const double Pound = 0.45359237 * Units.StandardGravity;

    public double Area => Length * Length;

    public double Moment => Force * Length;

    /// <summary>Also the unit of mass, which is a force over an acceleration.</summary>
    public double PerLength => Force / Length;

    public double PerArea => Force / Area;

    public double PerVolume => PerArea / Length;

    public static FileUnits Read(EtabsText text)
    {
        var first = text["UNITS"] is [var statement, ..] ? Of(statement) : throw Errors.NoRecord(text.End, "UNITS");
        return text["UNITS"].Find(other => Of(other) != first) is { } differing ? throw Errors.DefinedTwice(differing[0]) : first;
    }

    private static FileUnits Of(Statement units)
    {
        var force = units[1].Upper switch
        {
            "N" => 1,
            "KN" => 1000,
            "KGF" or "KG" => Units.StandardGravity,
            "TONF" or "TON" => 1000 * Units.StandardGravity,
            "LB" => Pound,
            "KIP" => 1000 * Pound,
            _ => throw Errors.NotAChoice(units[1], "N, KN, KGF, TONF, LB, KIP"),
        };
        var length = units[2].Upper switch
        {
            "M" => 1,
            "CM" => 0.01,
            "MM" => 0.001,
            "MICRON" => 1e-6,
            "IN" => 0.0254,
            "FT" => 0.3048,
            _ => throw Errors.NotAChoice(units[2], "M, CM, MM, IN, FT"),
        };
        return new(force, length, units[2].Upper is "IN" or "FT" ? UnitSystem.UnitedStates : UnitSystem.Metric);
    }
}
