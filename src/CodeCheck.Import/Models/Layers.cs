using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <param name="Distance">From the shell's joints to the middle of the layer.</param>
/// <param name="Kind">In capitals: a MEMBRANE does not bend, a PLATE only bends, and any other does both.</param>
internal sealed record Layer(Material? Material, double Thickness, double Distance, string Kind);

/// <summary>A layered shell is taken as a solid one of its main material, with the weight of all its layers.</summary>
internal static class Layers
{
    // A layer that only bends has no weight, so that one concrete may be given twice.
    public static ShellSection Merge(ShellSection shell, List<Layer> layers, SourceLocation source)
    {
        var stretched = layers.FindAll(layer => layer.Kind is not "PLATE" && layer.Thickness > 0);
        if (stretched.Count == 0 || stretched.MaxBy(layer => layer.Thickness)!.Material is not { } main)
        {
            return shell with { Thickness = null };
        }

        var cubed = layers.Where(layer => layer.Kind is not "MEMBRANE" && layer.Material?.Kind == main.Kind)
            .Sum(layer => Math.Pow(layer.Thickness, 3) + (12 * layer.Thickness * layer.Distance * layer.Distance));
        return shell with
        {
            Material = main,
            Action = cubed > 0 ? ShellAction.ThickShell : ShellAction.Membrane,
            Thickness = new(stretched.Where(layer => layer.Material?.Kind == main.Kind).Sum(layer => layer.Thickness), source),
            BendingThickness = cubed > 0 ? Math.Cbrt(cubed) : null,
            Weight = stretched.Aggregate((double?)0, (sum, layer) => sum + (layer.Thickness * layer.Material?.UnitWeight)),
        };
    }
}
