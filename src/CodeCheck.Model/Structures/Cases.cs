using CodeCheck.Model;

namespace CodeCheck.Structures;

/// <param name="Points">As written: a case's scale turns the ordinates into m/s². Empty where the file holds only a code's parameters.</param>
internal sealed record SpectrumFunction(string Name, double? Damping, IReadOnlyList<SpectrumPoint> Points, SourceLocation Source)
{
    /// <summary>The code whose parameters define it, in the program's own words.</summary>
    public string? Code { get; init; }

    /// <summary>As written, under the program's own keys.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; init; } = new Dictionary<string, string>();
}

internal readonly record struct SpectrumPoint(double Period, double Ordinate, SourceLocation Source);

internal abstract record LoadCase(string Name, SourceLocation Source);

internal sealed record StaticCase(string Name, IReadOnlyList<Factored<LoadPattern>> Loads, SourceLocation Source) : LoadCase(Name, Source);

internal sealed record ModalCase(string Name, int? MostModes, bool UsesRitzVectors, SourceLocation Source) : LoadCase(Name, Source);

internal enum Superposition
{
    Cqc,
    Srss,
    Absolute,
    Other,
}

/// <param name="Direction">A unit vector, in global coordinates.</param>
/// <param name="Scale">Turns the function's ordinates into m/s².</param>
internal sealed record Excitation(Vector Direction, SpectrumFunction Function, double Scale, SourceLocation Source);

internal sealed record SpectrumCase(string Name, IReadOnlyList<Excitation> Excitations, SourceLocation Source) : LoadCase(Name, Source)
{
    public string? ModalCase { get; init; }

    public Superposition Modes { get; init; } = Superposition.Cqc;

    public Superposition Directions { get; init; } = Superposition.Srss;

    public double? Damping { get; init; }

    /// <summary>Accidental, as a share of each floor's size.</summary>
    public Stated? Eccentricity { get; init; }
}

/// <summary>A time history, a pushover, buckling and the like: known by its name alone.</summary>
/// <param name="Kind">In the program's own words.</param>
internal sealed record OtherCase(string Name, string Kind, SourceLocation Source) : LoadCase(Name, Source);

internal enum CombinationKind
{
    Add,
    Envelope,
    Absolute,
    Srss,
    Range,
}

/// <param name="Parts">Cases and other combinations, by name. None leads back to this one.</param>
internal sealed record Combination(string Name, CombinationKind Kind, IReadOnlyList<Factored<string>> Parts, SourceLocation Source);
