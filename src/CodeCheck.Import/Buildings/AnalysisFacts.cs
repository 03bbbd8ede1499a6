using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>What a model says of the designer's analysis.</summary>
internal static class AnalysisFacts
{
    public static void Add(BuildingDraft draft, IReadOnlyList<SeismicCases> seismic)
    {
        var (analysis, structure) = (draft.Analysis, draft.Structure);
        var isSpatial = structure.ActiveFreedoms.HasFlag(Freedoms.U1 | Freedoms.U2 | Freedoms.R3);
        analysis.Give("model", isSpatial ? "spatial" : "planar", structure.Source);
        if (structure.Cases.Count > 0)
        {
            // Amplified effects are no part of a model.
            var firmness = analysis["second_order_effects"].Reference is "analysed" ? Firmness.Open : Firmness.Assumed;
            analysis.Give("second_order_effects", structure.PDelta is null
                ? "ignored"
                : "analysed", structure.PDelta?.Source ?? structure.Cases[0].Source, firmness);
        }

        AddDiaphragms(draft);
        AddStiffness(draft);
        AddCases(draft, [.. seismic.SelectMany(cases => cases.Defined(structure)).Select(one => one.Case)], isWhole: seismic.Count == 2);
        AddSpectrum(draft, seismic);
    }

    /// <summary>The modifiers on the bending of the members that resist sway.</summary>
    public static List<(string Section, Stated Ratio)> StiffnessRatios(BuildingLayout layout) =>
    [
        .. layout.Columns.Select(column => OfFrame(column.Frame, isAbout3: true)),
        .. layout.Columns.Select(column => OfFrame(column.Frame, isAbout3: false)),
        .. layout.Beams.Where(beam => beam is { Start.Carrier: null, End.Carrier: null, IsCantilever: false })
            .Select(beam => OfFrame(beam.Frame, !Profiles.IsOnItsSide(beam.Frame))),
        .. layout.Walls.SelectMany(wall => wall.Legs).Select(OfWall),
    ];

    private static void AddDiaphragms(BuildingDraft draft)
    {
        var rigid = draft.Structure.Constraints.Find(tie => tie.Kind == ConstraintKind.RigidDiaphragm);
        var word = rigid is null ? "flexible" : draft.Analysis["diaphragms"].Reference is "rigid-by-comparison"
            ? "rigid-by-comparison"
            : "rigid";
        if (rigid is not null || !draft.Structure.Unstated.HasFlag(Unstated.Diaphragms))
        {
            draft.Analysis.Give("diaphragms", word, rigid?.Source ?? draft.Structure.Source);
        }
    }

    private static void AddStiffness(BuildingDraft draft)
    {
        if (StiffnessRatios(draft.Layout).Select(member => member.Ratio).ToList() is [_, ..] ratios)
        {
            // A modulus may have been lowered in place of the sections.
            var largest = ratios.MaxBy(ratio => ratio.Value);
            draft.Analysis.Give("stiffness_ratio", Math.Min(largest.Value, 1), largest.Source, Firmness.Open);
        }
    }

    private static (string, Stated) OfFrame(FrameMember frame, bool isAbout3) => (frame.Section!.Name,
        new(Profiles.BendingModifier(frame, isAbout3), frame.Modifiers.Source ?? frame.Section.Modifiers.Source ?? frame.Section.Source));

    private static (string, Stated) OfWall(WallLeg leg) => leg.Panel is { Section: { } section } panel
        ? (section.Name,
            new(panel.Modifiers.F22 * section.Modifiers.F22, panel.Modifiers.Source ?? section.Modifiers.Source ?? section.Source))
        : OfFrame(leg.Frame!, Profiles.Sizes(leg.Frame!.Section!) is var (along2, along3) && along2 >= along3);

    private static void AddCases(BuildingDraft draft, List<LoadCase> cases, bool isWhole)
    {
        var (analysis, spectral) = (draft.Analysis, cases.OfType<SpectrumCase>().ToList());
        if (!isWhole)
        {
            var asking = draft.Structure.Cases.Count > 0 ? draft.Model.Fact.Asking("seismic_cases") : Value.Absent;
            Array.ForEach(["modal_combination", "accidental_eccentricity", "design_spectrum"], key =>
                analysis.Give(key, asking, draft.Structure.Source));
            var both = SeismicCases.Axes.Select(axis => SeismicCases.Candidates(draft.Structure, axis).FirstOrDefault()).ToList();
            var isSpectral = both.TrueForAll(one => one is SpectrumCase);
            analysis.Give("method", isSpectral
                ? Value.Of("response-spectrum")
                : asking, both[0]?.Source ?? draft.Structure.Source, Firmness.Assumed);
        }

        if (!isWhole || cases.Count == 0 || cases.Exists(one => one is OtherCase))
        {
            return;
        }

        analysis.Give("method", spectral.Count > 0 ? "response-spectrum" : "lateral-force", cases[0].Source, Firmness.Open);
        if (spectral.Count > 0 && spectral.TrueForAll(one => one.Modes is Superposition.Cqc or Superposition.Srss))
        {
            var cruder = spectral.Find(one => one.Modes == Superposition.Srss) ?? spectral[0];
            analysis.Give("modal_combination", cruder.Modes.Key(), cruder.Source);
        }

        // Torsion may come from cases of its own, or from a factor, which the submission then states.
        List<Stated> eccentricities = spectral.Count > 0
            ? spectral.ConvertAll(one => one.Eccentricity ?? new(0, one.Source))
            : [.. cases.OfType<StaticCase>().SelectMany(one => one.Loads)
                .Select(load => new Stated(Math.Abs(load.Item.Lateral?.Eccentricity ?? 0), load.Item.Source))];
        var given = eccentricities.Where(one => one.Value > 0).DefaultIfEmpty(new(0, cases[0].Source));
        analysis.Give("accidental_eccentricity", (spectral.Count > 0 ? eccentricities : given).MinBy(one => one.Value), Firmness.Open);
    }

    private static void AddSpectrum(BuildingDraft draft, IReadOnlyList<SeismicCases> seismic)
    {
        // Of alternative cases, the weakest is checked.
        var curves = seismic.Select(cases => (cases.Axis, Curve: cases.Defined(draft.Structure)
            .Select(one => (Excitation: one.Case is SpectrumCase spectral ? SeismicCases.Leading(spectral, cases.Axis) : null, one.Factor))
            .Where(one => one.Excitation?.Function.Points.Count > 1)
            .Select(one => (one.Excitation!.Function.Points, Scale: one.Excitation.Scale * one.Factor))
            .OrderBy(one => one.Scale * one.Points.Max(point => point.Ordinate))
            .FirstOrDefault())).Where(one => one.Curve.Points is not null).ToList();
        if (curves.Count < 2)
        {
            return;
        }

        if (draft.Analysis.Has("design_spectrum"))
        {
            draft.Remarks.Tell(draft.Analysis.Fact.SourceAt("design_spectrum"), new(
                "The spectrum that is checked is the model's own, not the one typed here.",
                "Ελέγχεται το φάσμα του προσομοιώματος, και όχι αυτό που δηλώνεται εδώ."));
        }

        var points = curves.SelectMany(one => one.Curve.Points).DistinctBy(point => point.Period).OrderBy(point => point.Period);
        draft.Analysis.SetList("design_spectrum", points.Select(point =>
        {
            var ordinate = draft.Analysis.NewItem("design_spectrum", point.Source);
            ordinate.Give("period", point.Period, point.Source);
            foreach (var (axis, (curve, scale)) in curves)
            {
                var (value, source) = At(curve, point.Period);
                ordinate.Give($"acceleration.{axis}", scale * value, source);
            }

            return ordinate.Fact;
        }), curves[0].Curve.Points[0].Source);
    }

    // Programs hold the end values beyond a function's range.
    private static Stated At(IReadOnlyList<SpectrumPoint> curve, double period)
    {
        var after = curve.FirstOrDefault(point => point.Period >= period, curve[^1]);
        var before = curve.LastOrDefault(point => point.Period <= period, curve[0]);
        var share = after.Period > before.Period ? (period - before.Period) / (after.Period - before.Period) : 0;
        return new(double.Lerp(before.Ordinate, after.Ordinate, share), before.Source);
    }
}
