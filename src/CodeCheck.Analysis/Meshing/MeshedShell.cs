namespace CodeCheck.Analysis;

/// <summary>A shell, cut into cells.</summary>
/// <param name="rigidity">Null for a surface that only carries load.</param>
/// <param name="cells">Along the sheet's axes. They leave out its openings.</param>
internal sealed class MeshedShell(Sheet sheet, ShellRigidity? rigidity, List<Vector[]> cells)
{
    public Shell Shell => Sheet.Shell;

    public Sheet Sheet { get; } = sheet;

    public ShellRigidity? Rigidity { get; } = rigidity;

    public List<Vector[]> Cells { get; } = cells;

    public bool IsWall { get; } = sheet.Shell.IsWall();

    public List<ShellElement> Elements { get; } = [];

    public List<Springs> Ties { get; } = [];

    /// <summary>It can carry a weight by itself. A floor that is only a membrane hands its weight to its supports.</summary>
    public bool Bears => Rigidity is { } known && (known.Bends || IsWall);

    public IEnumerable<Node> Nodes => Elements.Concat<Element>(Ties).SelectMany(element => element.Nodes).Distinct();
}
