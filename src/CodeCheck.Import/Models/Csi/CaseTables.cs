using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>Load cases, and the spectra that they use.</summary>
internal sealed class CaseTables
{
    public const string Summary = "Load Case Definitions|Analysis Case Definitions|Load Case Definitions - Summary|Load Cases - Summary";

    private const string Name = "Case|Name";
    private const string LoadName = "Load Name";
    private const string Scale = "TransAccSF|Trans Accel SF|Scale Factor";

    private readonly Dictionary<string, SpectrumFunction> functions = new(StringComparer.OrdinalIgnoreCase);
    private readonly Draft draft;
    private readonly string? massSource;

    private CaseTables(Draft draft) => (this.draft, massSource) = (draft, PatternTables.MassSourceName(draft));

    public static void Read(Draft draft)
    {
        var reader = new CaseTables(draft);
        reader.ReadFunctions();
        reader.ReadCases();
    }

    private static Superposition RuleOf(string written) => written switch
    {
        "CQC" => Superposition.Cqc,
        "SRSS" => Superposition.Srss,
        "ABS" or "ABSOLUTE" => Superposition.Absolute,
        _ => Superposition.Other,
    };

    private static ModalCase Modal(string name, Row row, SourceLocation source)
    {
        var isRitz = (row.Choice("ModeType|Type") + row.Table.Key).Contains("RITZ", StringComparison.Ordinal);
        return new(name, row.Count("MaxNumModes|Max Modes|Max Number Modes"), isRitz, source);
    }

    private void ReadFunctions()
    {
        const string Ordinate = "Accel|Acceleration|Value";
        var titles = "Function - Response Spectrum*|Functions - Response Spectrum*|Response Spectrum Function*";
        foreach (var (name, rows) in draft.Tables.Groups(titles, "Name"))
        {
            var points = rows.Where(row => row.Word("Period") is not null && row.Table.Has(Ordinate))
                .Select(row => new SpectrumPoint(row.Amount("Period") ?? throw row.Lacks("Period"), row.Figure(Ordinate), row.Source));
            var (first, kind) = (rows[0], rows[0].Table.Title.Split(" - ")[^1]);
            var isOfCode = ModelTable.Fold(kind) is not ("USER" or "USERDEFINED" or "FROMFILE");
            var damping = first.Damping("FuncDamp|Damping Ratio|DampRatio|Damping");
            Add(new(name, damping, [.. points.OrderBy(point => point.Period)], first.Source)
            {
                Code = isOfCode ? kind : null,
                Parameters = isOfCode ? first.FieldsBut($"Name|Period|{Ordinate}|GUID") : [],
            });
        }
    }

    private void Add(SpectrumFunction function)
    {
        draft.Structure.Spectra.Add(functions[function.Name] = function);
        if (function.Points.Count == 0)
        {
            draft.OmitIfUsed(function, Lost.Spectrum, Bearing.Load, function.Source);
        }
    }

    private void ReadCases()
    {
        var tables = draft.Tables;
        var listed = tables.Merged(Summary, Name);
        var statics = tables.Groups("Case - Static 1*|Load Case Definitions - Linear Static|Load Cases - Static - Linear", Name, LoadName);
        var modals = tables.Groups("Case - Modal 1*|Modal Case Definitions - *|Modal Cases - *", Name);
        var spectra = tables.Groups(
            "Case - Response Spectrum 2*|Load Case Definitions - Response Spectrum|Load Cases - Response Spectrum", Name, LoadName,
            "Function");
        var options = tables.Groups("Case - Response Spectrum 1*|Load Case Definitions - Damping - Modal", Name);
        var names = listed.Keys.Concat(statics.Keys).Concat(modals.Keys).Concat(spectra.Keys).Distinct(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names.Where(name => !PatternTables.IsInternal(draft, name)))
        {
            var (summary, loads, modal) = (listed.GetValueOrDefault(name), statics.GetValueOrDefault(name), modals.GetValueOrDefault(name));
            var excitations = spectra.GetValueOrDefault(name);
            var first = (loads ?? modal ?? excitations)?[0].Over(options.GetValueOrDefault(name)?[0].Over(summary) ?? summary) ?? summary!;
            var (kind, source) = (summary?.Choice("Type") ?? "", (summary ?? first).Source);
            var made = kind switch
            {
                "LINSTATIC" or "LINEARSTATIC" or "" when loads is not null || (draft.IsWhole && kind is not "") =>
                    Static(name, loads ?? [], source),
                _ when modal is not null || kind is "LINMODAL" or "MODALEIGEN" or "MODALRITZ" => Modal(name, first, source),
                _ when excitations is not null => Spectrum(name, first, excitations, source),
                _ => default(LoadCase),
            };
            draft.Structure.Cases.Add(made ?? new OtherCase(name, summary?.Word("Type") ?? first.Table.Title, source));
            if (made is not null)
            {
                ListOptions(first, made);
            }
        }
    }

    private void ListOptions(Row row, LoadCase made)
    {
        if (row.Choice("InitialCond") is not ("" or "ZERO") || row.Reference("Nonlinear Case|NonlinCase") is not null)
        {
            draft.Omit(Lost.InitialState, Bearing.Stiffness, made.Source);
        }

        if (made is ModalCase && (row.Number("EigenShift") is not (null or 0) || row.Number("EigenCutoff") is not (null or 0)))
        {
            draft.Omit(Lost.Frequencies, Bearing.Load, made.Source);
        }

        if (made is SpectrumCase && row.Number("GMCf2") is not (null or 0))
        {
            draft.Omit(Lost.RigidResponse, Bearing.Load, made.Source);
        }

        var own = row.Choice("Mass Source") is "PREVIOUS" or "DEFAULT" ? null : row.Reference("Mass Source");
        if (made is not StaticCase && massSource is not null && own is not null && !Words.Same(own, massSource))
        {
            draft.Omit(Lost.OtherMass, Bearing.Mass, made.Source);
        }
    }

    private StaticCase Static(string name, List<Row> rows, SourceLocation source)
    {
        var ofPatterns = rows.ToLookup(row => row.Choice("Load Type") is "LOAD" or "LOADPATTERN" or "LOADCASE" or "");
        foreach (var row in ofPatterns[false])
        {
            draft.Omit(Lost.CaseLoad, Bearing.Load, row.Source);
        }

        return new(name, draft.Factors(ofPatterns[true], LoadName, "Load SF|Scale Factor", Bearing.Load), source);
    }

    private SpectrumCase Spectrum(string name, Row options, List<Row> rows, SourceLocation source)
    {
        const string Eccentricity = "EccenRatio|Eccentricity Ratio";
        if (rows.Find(row => row.Word("OverEccen|Eccentricity Overwrite") is not null) is { } overwritten)
        {
            draft.Omit(Lost.Eccentricity, Bearing.Load, overwritten.Source);
        }

        var (modes, directions) = (options.Choice("ModalCombo|Modal Combo Method|Modal Combination Method"),
            options.Choice("DirCombo|Directional Combo Type|Directional Combination Method"));
        var isScaled = options.Number("ABSSF|Absolute SF|Absolute Scale Factor") is not (null or 1)
            && RuleOf(directions) == Superposition.Absolute;
        return new(name, [.. rows.Where(row => row.Word(LoadName) is not null).Select(ExcitationOf).OfType<Excitation>()], source)
        {
            ModalCase = options.Word("Modal Case"),
            Modes = RuleOf(modes),
            Directions = isScaled ? Superposition.Other : RuleOf(directions),
            Damping = options.Damping("ConstDamp|Constant Damping"),
            Eccentricity = options.Number(Eccentricity) is { } ratio ? new(ratio, options.Place(Eccentricity)) : null,
        };
    }

    private Excitation? ExcitationOf(Row row)
    {
        var name = row.Needed("Function");
        if (!functions.ContainsKey(name))
        {
            Add(draft.IsWhole ? throw row.Undefined("Function") : new(name, null, [], row.Place("Function")));
        }

        if (row.Choice(LoadName) is not [.., 'U', >= '1' and <= '3' and var axis] || !row.StatesUnit(Scale))
        {
            draft.Omit(Lost.CaseLoad, Bearing.Load, row.Source);
            return null;
        }

        draft.Use(functions[name]);
        var axes = LocalAxes.Turned(draft.System(row, "CoordSys|Coordinate System", Axes.Global), row.Angle("Angle"), 0, 0);
        var direction = axis == '1' ? axes.One : axis == '2' ? axes.Two : axes.Three;
        return new(direction, functions[name], row.Figure(Scale, Dimension.Acceleration), row.Source);
    }
}
