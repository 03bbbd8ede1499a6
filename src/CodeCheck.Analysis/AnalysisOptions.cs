namespace CodeCheck.Analysis;

/// <summary>What a caller may change in a structure without touching it. Whatever is left null is taken from the structure.</summary>
internal sealed record AnalysisOptions
{
    public MassSource? MassSource { get; init; }

    /// <summary>In place of a member's own modifiers. Those of its section still multiply them.</summary>
    public Func<FrameMember, FrameModifiers>? FrameModifiers { get; init; }

    public Func<Shell, ShellModifiers>? ShellModifiers { get; init; }

    /// <summary>The factor on the structure's own weight in a pattern.</summary>
    public Func<LoadPattern, double?>? SelfWeight { get; init; }

    /// <summary>Keeps the floors that the designer's program loses in meshing, which are otherwise left out as they are there.</summary>
    public bool KeepsLostShells { get; init; }

    /// <summary>Leaves out the structure's P-delta stiffness.</summary>
    public bool IsFirstOrder { get; init; }

    /// <summary>Told the share done, from 0 to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}
