using CodeCheck.Model;

namespace CodeCheck.Tests;

public sealed class FieldNatureTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void BuiltInField_ThatHoldsAValue_HasANature() => Expect.None(Submissions.Auditor.Library.Schema.Types.Values
        .SelectMany(type => type.Fields)
        .Select(field => field.Target is { IsAnonymous: true } keys ? keys.Fields[^1] : field)
        .Where(field => field is { Nature: null, Kind: not (FieldKind.Id or FieldKind.Inverse) } && (!field.HoldsFacts || field.MayBeEmpty)));

    [Theory]
    [InlineData("", "", null)]
    [InlineData("nature: claim, ", "", "Claim")]
    [InlineData("nature: claim, ", "nature: fact, ", "Fact")]
    [InlineData("nature: claim, ", "analysis_result: true, ", "Result")]
    public void OwnField_WithOrWithoutANature_TakesItsOwnBeforeItsTypes(string ofType, string ofField, string? expected) =>
        Assert.Equal(expected, Load(ofType, ofField).Library.Schema.Types["pier"].Find("painted")!.Nature?.ToString());

    [Theory]
    [InlineData("nature: guess, ", "fact, result, claim")]
    [InlineData("nature: fact, analysis_result: true, ", "analysis_result")]
    public void OwnField_WithAWrongNature_IsRefused(string ofField, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Load("", ofField)).Message);

    private Auditor Load(string ofType, string ofField)
    {
        scratch.Write("own.fields.yaml", $"pier: {{ {ofType}fields: {{ painted: {{ {ofField}type: flag, en: Painted, el: Βαμμένο }} }} }}");
        scratch.Write("own.yaml", """
            - {id: own.paint, clause: "1", title: {en: Paint, el: Βαφή}, basis: text, for: pier, ask: {en: Sound, el: Καλή}}
            """);
        return new(scratch.Root);
    }
}
