using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <param name="massSource">The one that the structure holds.</param>
internal sealed class CaseReader(Draft draft, Definitions<LoadPattern> patterns, string? massSource)
{
    private const int MostModes = 100_000;
    private const string ModesOfVersion9 = "Modal";

    private static readonly HarmlessKeys Harmless = new("DESIGN* AUTO", whenOff: "EXCLUDEGROUP INCLUDERIGIDRESPONSE");

    // The starting loads of Ritz vectors, and the solver's settings.
    private static readonly HarmlessKeys OfModes = new(
        "DESIGN* MINMODES EIGENTOL ALLOWAUTOFREQSHIFT ACCEL* LOADPAT LOAD LINK TARGETPAR MAXCYC INCLUDEVECTORS TOL",
        whenOff: "EIGENSHIFTFREQ EIGENCUTOFF SHIFT CUTOFF STATICCORR EXCLUDEGROUP");

    private readonly Definitions<SpectrumFunction> spectra = SpectrumReader.Read(draft);
    private readonly Definitions<LoadCase> cases = new("LOADCASE");

    public Definitions<LoadCase> ReadAll()
    {
        var text = draft.Text;
        if (text.Options("DYNAMICS") is { } dynamics)
        {
            var usesRitz = dynamics["MODETYPE"]?.Is("RITZ") == true;
            Add(dynamics, new ModalCase(ModesOfVersion9, dynamics["MODES"]?.Whole(0, MostModes), usesRitz, dynamics.Source));
        }

        foreach (var entry in text.Entries("LOADCASE"))
        {
            Add(entry, draft.IsVersion9 ? new StaticCase(entry.Name, [new(patterns.Peek(entry.NameToken), 1)], entry.Source) : Case(entry));
        }

        text.Entries("RSCASE").ForEach(entry => Add(entry, SpectrumOfVersion9(entry)));
        text.Entries("THCASE").ForEach(entry => Add(entry, new OtherCase(entry.Name, "Time History", entry.Source)));
        text.Entries("STATICNLCASE").ForEach(entry => Add(entry, new OtherCase(entry.Name, "Static Nonlinear", entry.Source)));
        if (text.Options("AUTOCONSTRUCTIONCASE") is { } sequence && sequence["NAME"] is { } name && cases.Find(name.Text) is null)
        {
            Add(sequence, new OtherCase(name.Text, "Auto Construction Sequence", sequence.Source));
        }

        for (var i = 0; i < draft.Structure.Cases.Count; i++)
        {
            if (draft.Structure.Cases[i] is SpectrumCase { ModalCase: { } modes } spectrum && cases.Find(modes) is { } modal)
            {
                draft.Structure.Cases[i] = spectrum with { ModalCase = modal.Name };
            }
        }

        text["LOADCASE"].ForEach(statement => _ = statement.Find("MODALCASE") is { IsNone: false } modes ? cases.Peek(modes) : null);
        return cases;
    }

    private static Superposition Rule(Entry entry, string key, Superposition usual)
    {
        var written = entry[key];
        var rule = written?.Upper switch
        {
            null => usual,
            "CQC" => Superposition.Cqc,
            "SRSS" => Superposition.Srss,
            "ABS" or "ABSOLUTE" => Superposition.Absolute,
            _ => Superposition.Other,
        };
        if (rule == Superposition.Other)
        {
            entry.OmitValue(key, written!, Bearing.Load);
        }

        return rule;
    }

    private static SpectrumCase Spectrum(Entry entry, List<Excitation> excitations, string? modalCase, Token? damping)
    {
        // ETABS leaves out an eccentricity of zero.
        var eccentricity = entry["ECCENRATIOTYPICAL"] ?? entry["ECCENTRICITY"];
        return new(entry.Name, excitations, entry.Source)
        {
            ModalCase = modalCase,
            Modes = Rule(entry, "MODECOMBO", Superposition.Cqc),
            Directions = Rule(entry, "DIRCOMBO", Superposition.Srss),
            Damping = damping?.NotNegative(),
            Eccentricity = new(eccentricity?.Number() ?? 0, eccentricity?.Source ?? entry.Source),
        };
    }

    private void Add(Entry entry, LoadCase loadCase)
    {
        draft.Structure.Cases.Add(cases.Add(entry, loadCase, loadCase.Name));
        if (loadCase is OtherCase || (draft.IsVersion9 && loadCase is StaticCase))
        {
            return;
        }

        if (entry.Reference("INITCOND") is { } start && !start.Is("PRESET"))
        {
            entry.OmitValue("INITCOND", start, Bearing.Stiffness);
        }

        if (entry.Reference("MASSSOURCE") is { } mass && !mass.Is("Previous") && !mass.Is(massSource ?? ""))
        {
            entry.OmitValue("MASSSOURCE", mass, Bearing.Mass);
        }

        entry.Close(loadCase is ModalCase ? Omissions.Body : Bearing.Load, loadCase is ModalCase ? OfModes : Harmless).Report();
    }

    private LoadCase Case(Entry entry)
    {
        var type = entry.Require("TYPE");
        return type.Upper switch
        {
            "LINEAR STATIC" => new StaticCase(entry.Name, OptionReader.Factors(entry, "LOADPAT", "SF", patterns), entry.Source),
            "MODAL - EIGEN" or "MODAL - RITZ" =>
                new ModalCase(entry.Name, entry["MAXMODES"]?.Whole(0, MostModes), type.Is("Modal - Ritz"), entry.Source),
            "RESPONSE SPECTRUM" => SpectrumOfLaterVersion(entry),
            _ => new OtherCase(entry.Name, type.Text, entry.Source),
        };
    }

    private SpectrumCase SpectrumOfLaterVersion(Entry entry)
    {
        var excitations = new List<Excitation>();
        foreach (var statement in entry.Statements)
        {
            if (statement.Find("ACCEL") is not { } direction)
            {
                continue;
            }

            var (function, scale) = (statement.Find("FUNC"), statement.Require("SF"));
            var angle = statement.Find("ANGLE") ?? statement.Find("ANG");
            if (function is not { IsNone: false })
            {
                entry.Omit(Omissions.NoSpectrum, Bearing.Load, statement.Source);
            }
            else if (direction.Upper is ['U', >= '1' and <= '3' and var axis])
            {
                excitations.Add(Excitation(axis, angle, function, scale));
            }
            else
            {
                entry.OmitValue("ACCEL", direction, Bearing.Load);
            }
        }

        if (entry["MODALDAMPTYPE"] is { } damping && !damping.Is("Constant"))
        {
            entry.OmitValue("MODALDAMPTYPE", damping, Bearing.Load);
        }

        return Spectrum(entry, excitations, entry.Reference("MODALCASE")?.Text, entry["CONSTDAMP"]);
    }

    private SpectrumCase SpectrumOfVersion9(Entry entry)
    {
        var (excitations, angle) = (new List<Excitation>(), entry["ANG"]);
        foreach (var axis in "123")
        {
            if (entry.Reference($"FUNC{axis}") is { } function)
            {
                excitations.Add(Excitation(axis, angle, function, entry.Require($"SF{axis}")));
            }
        }

        return Spectrum(entry, excitations, cases.Find(ModesOfVersion9) is ModalCase modal ? modal.Name : null, entry["DAMP"]);
    }

    private Excitation Excitation(char axis, Token? angle, Token function, Token scale)
    {
        var (sine, cosine) = Math.SinCos(angle?.Radians() ?? 0);
        var direction = axis switch { '1' => new(cosine, sine, 0), '2' => new(0 - sine, cosine, 0), _ => Vector.UnitZ };
        return new(direction, spectra.Use(function), scale.Number(draft.Units.Length), scale.Source);
    }
}
