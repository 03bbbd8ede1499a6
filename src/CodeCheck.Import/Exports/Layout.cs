using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>One column of a program's table, under our name and with our sign.</summary>
/// <param name="Names">What the program calls it, in its various versions. A leading minus turns the sign round.</param>
/// <param name="Measure">A unit of its dimension; empty for a pure number, <c>?</c> for any, and null for text.</param>
internal sealed record LayoutColumn(string Key, string Names, string? Measure = null, bool IsRequired = false)
{
    public double Sign => Names[0] == '-' ? -1 : 1;

    public string[] Spellings => Names.TrimStart('-').Split('|');

    public Unit? Unit => Measure is null or "?" ? null : Units.Of(Measure);

    /// <summary>What it is in a set of results, if a rule has a use for it.</summary>
    public Component? Component => Key switch
    {
        "shear.x" or "base_shear.x" => Model.Component.ForceX,
        "shear.y" or "base_shear.y" => Model.Component.ForceY,
        "base_shear" => Model.Component.Force,
        _ => Enum.TryParse<Component>(Key.Replace("_", "").Replace(".", ""), ignoreCase: true, out var named) ? named : null,
    };

    public LayoutColumn Required => this with { IsRequired = true };
}

/// <summary>A kind of table that analysis programs write.</summary>
/// <param name="Titles">How its title begins, in the various programs.</param>
internal sealed record Layout(ResultKind Kind, string Titles, params LayoutColumn[] Columns)
{
    /// <summary>Its columns alone do not show what it holds.</summary>
    public bool NeedsTitle { get; init; }
}
