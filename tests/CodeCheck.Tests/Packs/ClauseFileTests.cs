using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Tests;

public sealed class ClauseFileTests
{
    public static TheoryData<string> Packs => [.. Submissions.Auditor.Library.PackIds];

    [Theory]
    [MemberData(nameof(Packs))]
    public void Examples_OfEveryClause_Agree(string id)
    {
        var suite = SuiteOf(id);

        Assert.NotEmpty(suite.Examples);
        Expect.None(suite.Failures().Select(Told));
    }

    [Theory]
    [MemberData(nameof(Packs))]
    public void Mutants_OfEveryComparisonAndFigure_AreCaughtOrListedAsEquivalent(string id)
    {
        var result = Mutations.Run(SuiteOf(id));

        Assert.True(result.Caught > 0);
        Expect.None(result.Survivors.Select(Told));
    }

    [Theory]
    [MemberData(nameof(Packs))]
    public void Index_AgainstTheRules_AccountsForEach(string id)
    {
        var pack = Submissions.Auditor.Library.Whole(id);

        Assert.Equal(pack.IsLibrary, pack.Index.Count == 0);
        Expect.None(IndexCheck.Problems(pack).Select(Told));
    }

    [Fact]
    public void Fields_OfEveryType_AreReadByARuleOrAReport()
    {
        var library = Submissions.Auditor.Library;
        var read = library.PackIds.Select(library.Whole).SelectMany(Catalogue.FieldsRead).ToHashSet();
        bool IsUsed(FieldDefinition field) => read.Contains(field) || field.Kind is FieldKind.Id or FieldKind.Inverse || field.Owner.NamedBy.Contains(field)
            || field.Owner.FoldedBy == field || (field.Opposite is { } inverse && read.Contains(inverse));
        IEnumerable<FieldDefinition> Unused(FactType type) => type.Fields.SelectMany(field => field.HoldsFacts ? Unused(field.Target!) : IsUsed(field) ? [] : [field]);

        // The format and the codes choose the reader and the rules, and the report's cover prints the project.
        // The model's keys are the reader's.
        Expect.None(Unused(library.Schema.Root).Except(Unused(library.Schema.Root.Find("model")!.Target!)).Where(field => field.Owner.Name != "project" && field.ToString() is not ("submission.format" or "submission.codes"))
            .Select(field => $"{field.DefinedAt}: {field}"));
    }

    [Fact]
    public void DerivationsAndTables_OfEveryPack_AreUsedByARule()
    {
        var library = Submissions.Auditor.Library;
        var entries = library.PackIds.Select(library.Whole).SelectMany(pack => pack.Entries).ToList();
        static bool IsForReader(Entry entry) => entry is Derivation { Name: "quasi_permanent_share" or "mass_share" or "accompanying_share" };
        var used = entries.Where(entry => entry is Check or PlotEntry or Derivation { IsShown: true } || IsForReader(entry)).SelectMany(entry => entry.AllUses.Append(entry));

        Expect.None(entries.Except(used).Select(entry => $"{entry.Keys.Map.Where}: {entry.Info.Id}"));
    }

    private static string Told(Problem problem) => problem.Describe(Language.English);

    private static ExampleSuite SuiteOf(string id)
    {
        var library = new RuleLibrary([], isForTesting: true);
        return new ExampleSuite(library, library.Whole(id).Entries);
    }
}
