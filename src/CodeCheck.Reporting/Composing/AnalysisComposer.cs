using CodeCheck.Structures;

namespace CodeCheck.Reporting;

/// <summary>The short report of an analysis: the model, its masses and modes, its storeys under lateral cases, and its gaps.</summary>
internal sealed class AnalysisComposer(AnalysisDigest analysis, Office office, Wording wording)
{
    private const int MostCases = 8, MostPlaces = 6;
    private const string Faint = "C4CAD3";

    private static readonly Unit Percent = Units.Of("%");

    private readonly Unit force = Units.Of(analysis.Structure.UnitSystem == UnitSystem.Metric ? "kN" : "kip");
    private readonly Unit mass = Units.Of(analysis.Structure.UnitSystem == UnitSystem.Metric ? "t" : "lb");
    private readonly Unit length = Units.Of(analysis.Structure.UnitSystem == UnitSystem.Metric ? "m" : "ft");

    public ComposedDocument Compose() => new(this["title"], analysis.Structure.Source.File, Blocks());

    public IReadOnlyList<ExcelSheet> Sheets() => [new(this["sheet"], Blocks()) { Widths = [60, 24, 24, 24, 24] }];

    private Text this[string key] => wording["analysis." + key];

    private static Passage Number(double value, Unit unit, int decimals) =>
        double.IsFinite(value) ? [new Inline.Number(Math.Round(value / unit.Factor, decimals) + 0.0)] : [];

    private static Text Shown(double value) => new(NumberText.Format(value, Language.English), NumberText.Format(value, Language.Greek));

    private List<Block> Blocks()
    {
        LabelledValue[] facts =
        [
            new(this["source"], analysis.Structure.Program),
            new(this["joints"], Wording.Number(analysis.Joints)),
            new(this["unknowns"], Wording.Number(analysis.Unknowns)),
            new(this["whole-mass"], [Shown(analysis.Mass / mass.Factor), $" {mass.Symbol}"]),
            .. new Letterhead(wording, office).Registration(),
        ];
        Stroke[] strokes = [new(PlotScale.Colour(2), 1.5, analysis.Shells), new(PlotScale.Colour(0), 2, analysis.Frames)];
        return
        [
            new Block.Cover(this["title"], analysis.Structure.Source.File, office, facts, FillsPage: false),
            new Block.Prose(this["scope"], ProseKind.Note),
            .. analysis.NotModelled.Count > 0 ? [new Block.Prose(this["has-gaps"], ProseKind.Caveat)] : Array.Empty<Block>(),
            new Block.Drawing(Wireframe.Of(strokes, analysis.Supports), this["model"]),
            .. Section("masses", analysis.Floors.Count, Masses),
            .. Section("modes", analysis.Modes.Count, Modes),
            .. Section("cases", analysis.Cases.Count, Cases),
            new Block.Heading(1, null, this["gaps"]),
            analysis.NotModelled.Count == 0 ? new Block.Prose(this["no-gaps"]) : Gaps(),
        ];
    }

    private IEnumerable<Block> Section(string key, int count, Func<IEnumerable<Block>> body) =>
        count == 0 ? [] : body().Prepend(new Block.Heading(1, null, this[key]));

    private Text Along(string key, string axis) => wording.Format("analysis." + key, Text.Same(axis));

    private static TableColumn Figures(Text title, Unit unit) =>
        new(Text.Join(" ", [title, Text.Same($"[{unit.Symbol}]")]), 2, ColumnKind.Number);

    private IEnumerable<Block> Masses() =>
    [
        new Block.Table(
            "floors",
            [
                new(this["floor"], 3), Figures(this["elevation"], length), Figures(this["mass"], mass),
                Figures(Along("centre", "x"), length), Figures(Along("centre", "y"), length),
            ],
            analysis.Floors.Reverse().Select(floor => new TableRow(
            [
                floor.Level.Name, Number(floor.Level.Elevation, length, 2), Number(floor.Mass, mass, 2),
                floor.Mass > 0 ? Number(floor.Centre.X, length, 2) : [], floor.Mass > 0 ? Number(floor.Centre.Y, length, 2) : [],
            ]))),
    ];

    private IEnumerable<Block> Modes()
    {
        static Passage[] Shares(Vector ratio) => [Number(ratio.X, Percent, 1), Number(ratio.Y, Percent, 1), Number(ratio.Z, Percent, 1)];
        var total = analysis.Modes.Aggregate(default(Vector), (sum, mode) => sum + mode.MassRatio);
        yield return new Block.Table(
            "modes",
            [new(this["mode"], 2), Figures(this["period"], Units.Of("s")),
                .. "xyz".Select(axis => Figures(Along("mass-ratio", $"{axis}"), Percent))],
            analysis.Modes.Select(
                mode => new TableRow([Wording.Number(mode.Number), [new Inline.Number(mode.Period)], .. Shares(mode.MassRatio)]))
                .Append(new([[Inline.Strong(this["sum"])], [], .. Shares(total)])));
        foreach (var mode in analysis.Modes.Where(mode => mode.Shape.Count > 0))
        {
            Stroke[] strokes = [new(Faint, 2, [.. analysis.Shells, .. analysis.Frames]), new(PlotScale.Colour(0), 3, mode.Shape)];
            var caption = wording.Format("analysis.shape", Wording.Number(mode.Number), Shown(mode.Period));
            yield return new Block.Drawing(Wireframe.Of(strokes, []), caption) { IsHalfWidth = true };
        }
    }

    private IEnumerable<Block> Cases()
    {
        yield return new Block.Table(
            "reactions",
            [new(wording["column.case"], 3), .. "xyz".Select(axis => Figures(Along("reaction", $"{axis}"), force))],
            analysis.Cases.Select(one => new TableRow(
                [one.Name, Number(one.BaseReaction.X, force, 1), Number(one.BaseReaction.Y, force, 1),
                    Number(one.BaseReaction.Z, force, 1)])));
        yield return new Block.Prose(this["peaks"], ProseKind.Note);
        foreach (var (name, axis, other) in new[] { ("x", Vector.UnitX, Vector.UnitY), ("y", Vector.UnitY, Vector.UnitX) })
        {
            // A case is shown along the direction in which it mostly pushes.
            var lateral = analysis.Cases.Where(one => one.Storeys.Count > 0 && Math.Abs(one.BaseReaction.Dot(axis)) is var push
                && push > 0.5 * Math.Abs(one.BaseReaction.Dot(other)) && push > 1e-3 * one.BaseReaction.Length).Take(MostCases).ToList();
            foreach (var block in lateral.Count == 0 ? [] : Storeys(name, axis, lateral))
            {
                yield return block;
            }
        }
    }

    private IEnumerable<Block> Storeys(string name, Vector axis, List<CaseDigest> cases)
    {
        double Part(Vector figures) => axis.X > 0 ? figures.X : figures.Y;
        Block.Figure Steps(string key, Unit unit, Func<StoreyFigures, Vector> figure)
        {
            var series = cases.Select(one => new PlotSeries(Text.Same(one.Name), SeriesStyle.Line, [.. one.Storeys
                .SelectMany(storey => new[] { (Part(figure(storey)), storey.Foot), (Part(figure(storey)), storey.Level.Elevation) })]));
            var plot = new Plot(
                key + name, "", null, null, Along(key, name), new(Along(key, name), unit), new(this["elevation"], length), [.. series]);
            return new(plot, plot.Title) { IsHalfWidth = true };
        }

        yield return new Block.Heading(2, null, Along("storeys", name));
        yield return Steps("shear", force, storey => storey.Shear);
        yield return Steps("drift", Percent, storey => storey.DriftRatio);
        yield return new Block.Table(
            "storeys",
            [new(wording["column.case"], 3), new(this["storey"], 3), Figures(Along("shear", name), force),
                Figures(Along("drift", name), Percent)],
            cases.SelectMany(one => one.Storeys.Reverse().Select((storey, i) => new TableRow(
                [i == 0
                    ? one.Name
                    : "", storey.Level.Name, Number(Part(storey.Shear), force, 1), Number(Part(storey.DriftRatio), Percent, 4)]))));
    }

    private Block.Table Gaps() => new(
        "not-modelled",
        [new(this["what"], 7), new(wording["column.source"], 3)],
        analysis.NotModelled.GroupBy(omission => omission.What, omission => omission.Source).Select(kind =>
        {
            var places = kind.Distinct().ToList();
            var shown = places.Take(MostPlaces).Select((source, i) => i > 0 && source.Sheet is null ? $"{source.Line}" : $"{source}");
            return new TableRow(
                [kind.Key, [Inline.Code(string.Join(", ", shown) + (places.Count > MostPlaces ? $", … ({places.Count})" : ""))]]);
        }));
}
