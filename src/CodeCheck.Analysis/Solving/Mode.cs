namespace CodeCheck.Analysis;

/// <summary>A natural mode, whose shape has a modal mass of 1.</summary>
/// <param name="Participation">Its factor for each direction. The square of one is the effective mass.</param>
/// <param name="MassRatio">The effective mass over all the mass that can move in that direction.</param>
internal sealed record Mode(int Number, double Period, Vector Participation, Vector MassRatio, Six[] Shape)
{
    public double Eigenvalue => Math.Pow(2 * Math.PI / Period, 2);
}
