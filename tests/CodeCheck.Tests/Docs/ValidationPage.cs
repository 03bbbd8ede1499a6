using CodeCheck.Model;
using CodeCheck.Rules;

namespace CodeCheck.Tests;

internal static class ValidationPage
{
    public static IEnumerable<string> Lines(RuleLibrary library)
    {
        var packs = library.PackIds.Select(library.Whole).OrderBy(pack => pack.IsLibrary).ToList();
        var suites = packs.ToDictionary(pack => pack, pack => new ExampleSuite(library, pack.Entries));
        return
        [
            "# Validation",
            "",
            "**The rules have not been checked against printed standards, and no engineer has verified them. The reviewer who signs a report remains responsible for it.**",
            "The clauses and their examples were written by language models, from digital copies and summaries of the codes.",
            "The solver's comparisons with SAP2000, ETABS and OpenSees have [a page of their own](validation-analysis.md).",
            "",
            "## Paragraphs",
            "",
            "How each pack treats the paragraphs of its text. The [catalogue](rules.md) lists them one by one.",
            .. Markdown.Table("Pack | Computed | Asked of the reviewer | Informative | Referred to another code", packs.Where(pack => !pack.IsLibrary)
                .Select(pack => (object[])[pack.Id, .. Enum.GetValues<Treatment>().Select(treatment => pack.Index.Count(line => line.Paragraph.Treatment == treatment))])),
            "",
            "## Basis",
            "",
            "How many rules rest on each kind of source. `text` follows the copy of the code that was at hand, and `corrected` mends a slip or a gap in it.",
            "`secondary` follows a work that quotes the code. `unconfirmed` is recalled, and must be held against the standard before a report that uses it is signed.",
            .. Markdown.Table("Pack | text | corrected | secondary | unconfirmed", packs
                .Select(pack => (object[])[pack.Id, .. Enum.GetValues<Basis>().Select(basis => Catalogue.RulesOf(pack).Count(rule => rule.Basis == basis))])),
            "",
            "## Examples and mutants",
            "",
            "Every clause carries examples, worked apart from the program. To test them in turn, each comparison is turned round and each constant and table cell is raised by 5 %.",
            "An example must then fail, unless the clause file lists the mutant as equivalent, with the reason.",
            .. Markdown.Table("Pack | Examples | Mutants caught | Listed as equivalent | Surviving", packs.Select(pack =>
                Mutations.Run(suites[pack]) is var (caught, equivalent, survivors) ? (object[])[pack.Id, suites[pack].Examples.Count, caught, equivalent, survivors.Count] : [])),
            "",
            "## Published examples",
            .. packs.SelectMany(pack => suites[pack].Examples).Where(example => example.Source is not null).GroupBy(example => example.Source).SelectMany(source => (string[])
            [
                "", $"**{source.Key}**",
                .. Markdown.Table("Rule | Quantity | Published | CodeCheck", source.SelectMany(example => example.Run().Where(seen => seen.Name != "status")
                    .Select(seen => (object[])[$"`{example.Entry.Info.Id}`", seen.Name, seen.Expected, seen.Actual]))),
            ]),
        ];
    }
}
