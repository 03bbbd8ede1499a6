namespace CodeCheck.Analysis;

/// <summary>P-delta: the stiffness that frames and walls lose to the axial forces of one first-order run.</summary>
internal static class SecondOrder
{
    /// <summary>A membrane cannot buckle between its nodes as a plate does, so it sways as a whole. Level floors are left out.</summary>
    public static IEnumerable<Element> Sways(Mesh mesh)
    {
        foreach (var shell in mesh.Shells.Where(shell => shell.Bears && shell.Sheet.Axes.Three.PlanLength > 1e-3))
        {
            var pieces = shell.Rigidity!.Bends
                ? shell.Elements.Select(element => (element.Nodes, Parts: new List<ShellElement> { element }))
                : [([.. shell.Shell.Corners.Select(corner => mesh.Nodes[corner])], shell.Elements)];
            foreach (var (outline, parts) in pieces)
            {
                yield return new ShellSway(outline, parts) { Owner = shell.Shell };
            }
        }
    }

    public static void Stress(IEnumerable<Element> elements, Six[] displacements, Loading loading)
    {
        foreach (var element in elements)
        {
            if (element is FrameElement frame)
            {
                var loads = loading.On(frame);
                var ends = frame.EndForces(frame.Stiffness(), displacements, loads);
                frame.Tension = (frame.Section(ends, loads, 0)[0] + frame.Section(ends, loads, frame.Length)[0]) / 2;
            }

            (element as ShellSway)?.Stress(displacements);
        }
    }
}
