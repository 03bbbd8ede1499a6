using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Gives the sections that a model knows only by name the properties that the submission states.</summary>
internal static class CatalogueSections
{
    public static void Apply(Structure structure, IEnumerable<Fact> stated)
    {
        foreach (var row in stated)
        {
            var unknown = structure.FrameSections.FindAll(section => section is { Shape: SectionShape.Unknown, Properties: null });
            var section = unknown.Find(section => Words.FoldId(section.Name) == Words.FoldId(row.Id)) ?? throw NoSuchSection(row, unknown);
            double Figure(string key) => row.At(key).Number;
            var properties = new SectionProperties(
                Figure("area"), Figure("torsion_constant"), Figure("minor_second_moment"), Figure("major_second_moment"), 0, 0);
            var known = section with { Shape = SectionShape.General, Properties = properties };
            structure.FrameSections[structure.FrameSections.IndexOf(section)] = known;
            structure.Frames.FindAll(frame => ReferenceEquals(frame.Section, section)).ForEach(frame => frame.Section = known);
            structure.NotModelled.RemoveAll(omission => omission.Source == section.Source);
        }
    }

    private static InputException NoSuchSection(Fact row, List<FrameSection> unknown) => new(row.Source, new Text(
        $"The model has no section '{Words.Shown(row.Id)}' that lacks its properties.",
        $"Το προσομοίωμα δεν έχει διατομή «{Words.Shown(row.Id)}» χωρίς χαρακτηριστικά.")
        .Then(Words.Suggestion(row.Id ?? "", unknown.Select(one => one.Name))));
}
