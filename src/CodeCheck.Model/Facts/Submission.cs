namespace CodeCheck.Model;

internal sealed record InputFile(string Name, string Sha256, long Length);

/// <summary>Everything that the designer handed in, read and validated.</summary>
internal sealed class Submission(FactIndex facts, IReadOnlyList<InputFile> files, UnitSystem unitSystem)
{
    public Submission(Fact root, IReadOnlyList<InputFile> files, UnitSystem unitSystem)
        : this(new FactIndex(root), files, unitSystem)
    {
    }

    public Fact Root => Facts.Root;

    public FactIndex Facts { get; } = facts;

    /// <summary>The main file first, then the others by name.</summary>
    public IReadOnlyList<InputFile> Files { get; } = files;

    /// <summary>The system of most of the submission's units, which the report keeps.</summary>
    public UnitSystem UnitSystem { get; } = unitSystem;

    /// <summary>What the reader did that a reviewer should know of, such as turning a sign round or leaving a row out.</summary>
    public IReadOnlyList<Problem> Notices { get; init; } = [];

    public IBlankPlaces? Blanks { get; init; }

    public IReadOnlyList<string> Codes => Root.At("codes").Reference is Value[] codes ? [.. codes.Select(code => code.Text)] : [];

    public string? ProjectName => Root.At("project.name").Reference as string;

    public string? Revision => Root.At("project.revision").Reference as string;
}
