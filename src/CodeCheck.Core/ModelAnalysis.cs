using CodeCheck.Analysis;
using CodeCheck.Import;
using CodeCheck.Model;
using CodeCheck.Reporting;

namespace CodeCheck;

/// <summary>Three figures along the global axes, in SI units.</summary>
public sealed record AlongAxes(double X, double Y, double Z);

/// <summary>A natural mode: its period in seconds, and the share of the mass that it moves along each axis.</summary>
public sealed record NaturalMode(int Number, double Period, AlongAxes MassRatio);

/// <summary>A static or a spectrum case. The figures of a spectrum case are peaks, without sign.</summary>
/// <param name="Displacements">By the joint's id.</param>
public sealed record AnalysedCase(string Name, AlongAxes BaseReaction, IReadOnlyDictionary<string, AlongAxes> Displacements);

/// <summary>CodeCheck's own analysis of a model file, as <c>codecheck analyse</c> runs it.</summary>
public sealed class ModelAnalysis
{
    private readonly Lazy<List<AnalysedCase>> cases;

    private ModelAnalysis(SourceFile file, Response response) => (File, Response, cases) = (file, response, new(ListCases));

    /// <summary>The whole horizontal mass, in kilograms.</summary>
    public double Mass => Response.Solver.Mass;

    /// <summary>From the longest period down.</summary>
    public IReadOnlyList<NaturalMode> Modes =>
        [.. Response.Modes.Select(
            mode => new NaturalMode(mode.Number, mode.Period, new(mode.MassRatio.X, mode.MassRatio.Y, mode.MassRatio.Z)))];

    /// <summary>The file's own static and spectrum cases.</summary>
    public IReadOnlyList<AnalysedCase> Cases => cases.Value;

    /// <summary>All that bears on stiffness, mass or load and is left out, each as <c>file:line: what</c>.</summary>
    public IReadOnlyList<string> NotModelled => [.. Response.NotModelled.Select(omission => $"{omission.Source}: {omission.What.En}")];

    internal SourceFile File { get; }

    internal Response Response { get; }

    /// <summary>Runs the modal, static and spectrum cases of an ETABS, SAP2000 or CSiBridge model.</summary>
    /// <param name="model">The file.</param>
    /// <param name="modes">In place of the number that the file asks for.</param>
    /// <param name="progress">Told the share done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the analysis.</param>
    /// <exception cref="BadInputException">The file holds no model, or the model is unstable or too large.</exception>
    public static ModelAnalysis Run(
        string model, int? modes = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(modes ?? 0, nameof(modes));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(modes ?? 0, SizeLimits.Modes, nameof(modes));
        return BadInputException.Guard(() =>
        {
            var (file, structure) = ModelFile.Open(model);
            return new ModelAnalysis(file, Solver.RunOwn(structure, modes, new() { Progress = progress, Cancellation = cancellation }));
        });
    }

    /// <summary>Writes the JSON of <c>codecheck analyse --format json</c>.</summary>
    /// <param name="output">It is left open.</param>
    /// <param name="withForces">Adds the combinations, and the forces in supports, members and walls.</param>
    public void WriteJson(Stream output, bool withForces = false) => AnalysisJson.Write(Response, withForces, output);

    /// <summary>Writes the short report, whole or not at all, as .html, .pdf, .docx, .xlsx or .md; or the JSON as .json.</summary>
    /// <exception cref="BadInputException">The file cannot be written.</exception>
    public void Save(string path, ReportLanguage language = ReportLanguage.English) => BadInputException.Guard(() =>
    {
        Save(path, ReportFiles.OptionsFor(language), withForces: false);
        return path;
    });

    internal void Save(string path, ReportOptions options, bool withForces)
    {
        var format = ReportFiles.FormatOf(path);
        ReportFiles.RefuseInputs(path, [File.Describe()]);
        AtomicFile.Write(path, format is { } document
            ? stream => Documents.WriteAnalysis(Response.Digest(), document, options, stream)
            : stream => WriteJson(stream, withForces));
    }

    private List<AnalysedCase> ListCases()
    {
        var plain = Response.WithoutCombinations();
        var (reactions, joints) = (plain.TotalReactions(), plain.JointDisplacements());
        var rows = joints.Rows.ToLookup(joints.CaseOf);
        AlongAxes Moved(int row) =>
            new(joints[row, Component.DisplacementX], joints[row, Component.DisplacementY], joints[row, Component.DisplacementZ]);
        return [.. reactions.Rows.Select(row => new AnalysedCase(
            plain.Outcomes[row].Name,
            new(reactions[row, Component.ForceX], reactions[row, Component.ForceY], reactions[row, Component.AxialForce]),
            rows[reactions.CaseOf(row)].DistinctBy(one => joints.ItemOf(one).Name.Id)
                .ToDictionary(one => joints.ItemOf(one).Name.Id, Moved)))];
    }
}
