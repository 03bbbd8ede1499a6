using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Writes a model into its submission as the facts that the rules read.</summary>
internal static class BuildingFacts
{
    /// <param name="derive">Gives the code's figures, once the storeys and members are in place.</param>
    public static void Add(Reading reading, Fact root, ModelInput input, Func<Func<Fact, string, Value>> derive)
    {
        var draft = new BuildingDraft(reading, root, input);
        new MemberFacts(draft).Add();
        StoreyFacts.Add(draft);
        var loads = new LoadFacts(draft);
        loads.AddToStoreys();
        List<SeismicCases> seismic = [.. SeismicCases.Axes.Select(axis => SeismicCases.Of(draft, axis)).OfType<SeismicCases>()];
        SeismicCases.RefuseMisplaced(draft, seismic);
        if (reading.HasProblems)
        {
            return;
        }

        AnalysisFacts.Add(draft, seismic);
        var figure = derive();
        loads.AddCombined(figure);
        AddResults(draft, loads, seismic, figure);
        ModelDoubts.Tell(draft);
        ModelScrutiny.Tell(draft, seismic);
        draft.Remarks.AddTo(draft.Model);
    }

    private static void AddResults(BuildingDraft draft, LoadFacts loads, List<SeismicCases> seismic, Func<Fact, string, Value> figure)
    {
        var (storeys, members) = (new StoreyResults(draft), new MemberResults(draft));
        storeys.AddModes();
        if (!storeys.AddMasses())
        {
            loads.AddStatedMasses();
        }

        members.Add(seismic, new(draft, loads, figure));
        seismic.ForEach(cases => storeys.Add(cases, () => members.StoreyShears(cases)));
        SeismicCases.Axes.Except(seismic.Select(cases => cases.Axis)).ToList().ForEach(storeys.Await);
    }
}
