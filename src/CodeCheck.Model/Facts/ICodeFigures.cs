namespace CodeCheck.Model;

/// <summary>Gives a reader the figures that a code sets, such as a combination factor. The packs hold them as derivations.</summary>
internal interface ICodeFigures
{
    /// <summary>The derived value of a name for any fact of the draft; a gap where it cannot be had, or no named code has it.</summary>
    Func<Fact, string, Value> For(Submission draft);
}
