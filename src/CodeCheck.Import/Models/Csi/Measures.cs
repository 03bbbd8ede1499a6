using CodeCheck.Model;

namespace CodeCheck.Import.Csi;

/// <summary>What a model's figures measure.</summary>
internal static class Measures
{
    public static readonly Dimension Length = Dimension.Length;
    public static readonly Dimension Area = Length * Length;
    public static readonly Dimension Volume = Area * Length;
    public static readonly Dimension Inertia = Area * Area;
    public static readonly Dimension Force = Dimension.Force;
    public static readonly Dimension Moment = Force * Length;
    public static readonly Dimension Stress = Dimension.Stress;
    public static readonly Dimension Mass = Dimension.Mass;
}
