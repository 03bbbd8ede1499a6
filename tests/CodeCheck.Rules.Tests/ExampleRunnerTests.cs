namespace CodeCheck.Rules.Tests;

public sealed class ExampleRunnerTests
{
    private const string Rule = "for: post, let: {b_min: rig.span / 30}, require: width.x >= b_min";
    private const string Passing = "{given: {rig.span: 10 m, width.x: 400 mm}, expect: {status: pass}}";
    private const string Failing = "{change: {width.x: 100 mm}, expect: {status: fail}}";

    [Theory]
    [InlineData("b_min: 333 mm", true)]
    [InlineData("b_min: 0.33 m", true)]
    [InlineData("b_min: 333.0 mm", false)]
    [InlineData("b_min: 333 kN", false)]
    [InlineData("b_min: 0.333", false)]
    [InlineData("b_min: undefined", false)]
    [InlineData("utilisation: 0.833", true)]
    [InlineData("utilisation: 0.835", false)]
    [InlineData("status: fail", false)]
    [InlineData("missing: [span]", false)]
    public void Expectation_Run_MustAgreeToTheDigitsWritten(string expected, bool agrees) =>
        Assert.Equal(agrees ? 0 : 1, Suite($"{Passing}, {Failing}, {{change: {{}}, expect: {{{expected}}}}}").Failures().Count);

    [Fact]
    public void Check_WithoutAFailingExample_IsToldSo() => Assert.Contains("status fail", Assert.Single(Suite(Passing).Failures()).Message.En, StringComparison.Ordinal);

    [Fact]
    public void Mutant_OfAConstant_SurvivesLooseExamplesAndNotExactOnes()
    {
        var loose = Mutations.Run(Suite($"{Passing}, {Failing}"));
        var exact = Mutations.Run(Suite($"{Passing}, {{change: {{width.x: 100 mm}}, expect: {{status: fail, utilisation: 3.333}}}}"));

        Assert.Contains("\"b_min: 30\"", Assert.Single(loose.Survivors).Message.En, StringComparison.Ordinal);
        Assert.Equal((2, 0), (exact.Caught, exact.Survivors.Count));
    }

    [Theory]
    [InlineData("ratio: 0.833", 0)]
    [InlineData("ratio: 0.835", 1)]
    [InlineData("utilisation: 0.833", 1)]
    public void Ratio_OfAYesNoCheck_IsTheUtilisationThatItLacks(string expected, int failures) =>
        Assert.Equal(failures, Suite($"{Passing}, {Failing}, {{change: {{}}, expect: {{{expected}}}}}", $"{Rule}, yes_no: true").Failures().Count);

    [Fact]
    public void Check_ThatAsksForMoreInsteadOfFailing_NeedsAnIncompleteExample()
    {
        const string Asking = $"{Rule} or missing(width.y)";

        Assert.Contains("incomplete", Assert.Single(Suite(Passing, Asking).Failures()).Message.En, StringComparison.Ordinal);
        Assert.Empty(Suite($"{Passing}, {{change: {{width.x: 100 mm}}, expect: {{status: incomplete}}}}", Asking).Failures());
    }

    private static ExampleSuite Suite(string examples, string rule = Rule)
    {
        var library = Rig.Load(Rig.Entry("check", $"{rule}, examples: [{examples}]"), isForTesting: true);
        return new ExampleSuite(library, library.Whole("trial").Entries);
    }
}
