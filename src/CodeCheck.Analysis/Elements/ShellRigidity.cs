namespace CodeCheck.Analysis;

/// <summary>Relates three strains in a plane to their forces, or three curvatures to their moments.</summary>
internal readonly record struct PlaneRigidity(double Along1, double Along2, double Coupling, double Shear)
{
    public static PlaneRigidity Of(double rigidity, double poisson, double factor1, double factor2, double factor12)
    {
        var plate = rigidity / (1 - (poisson * poisson));
        return new(plate * factor1, plate * factor2, plate * poisson * Math.Sqrt(factor1 * factor2), plate * (1 - poisson) / 2 * factor12);
    }

    /// <summary>matrix += area × Bᵀ D B, for the three rows of B.</summary>
    public void AddTo(double[] matrix, double area, double[][] strains)
    {
        Element.AddProduct(matrix, area * Along1, strains[0], strains[0]);
        Element.AddProduct(matrix, area * Along2, strains[1], strains[1]);
        Element.AddProduct(matrix, area * Coupling, strains[0], strains[1]);
        Element.AddProduct(matrix, area * Coupling, strains[1], strains[0]);
        Element.AddProduct(matrix, area * Shear, strains[2], strains[2]);
    }
}

/// <summary>A shell's section, with every modifier applied. Mass and weight are for each square metre.</summary>
/// <param name="Shear">Across the thickness, along axes 1 and 2. Zero means no shear deformation.</param>
internal sealed record ShellRigidity(
    PlaneRigidity Membrane, PlaneRigidity Bending, (double Along1, double Along2) Shear, double Thickness, double Mass, double Weight)
{
    public bool Bends => Bending != default;

    /// <summary>Null where the thickness or the material is not known.</summary>
    public static ShellRigidity? Of(ShellSection? section, ShellModifiers modifiers)
    {
        if (section is not { Thickness.Value: var thickness, Material: { ElasticModulus: { } e, PoissonRatio: { } poisson } material })
        {
            return null;
        }

        double By(Func<ShellModifiers, double> factor) => factor(section.Modifiers) * factor(modifiers);
        var depth = section.BendingThickness ?? thickness;
        var membrane = PlaneRigidity.Of(e * thickness, poisson, By(m => m.F11), By(m => m.F22), By(m => m.F12));
        var bending = PlaneRigidity.Of(e * depth * depth * depth / 12, poisson, By(m => m.M11), By(m => m.M22), By(m => m.M12));
        var shear = section.Action is ShellAction.ThickShell or ShellAction.ThickPlate ? e / (2 * (1 + poisson)) * depth * 5 / 6 : 0;
        return new(
            section.Action is ShellAction.ThinPlate or ShellAction.ThickPlate ? default : membrane,
            section.Action == ShellAction.Membrane ? default : bending,
            (shear * By(m => m.V13), shear * By(m => m.V23)),
            thickness,
            ((section.Weight / Units.StandardGravity) ?? (material.MassDensity() * thickness)) * By(m => m.Mass),
            (section.Weight ?? (material.WeightDensity() * thickness)) * By(m => m.Weight));
    }
}
