using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>The options of the analysis: freedoms, meshing, P-delta and the source of mass.</summary>
internal static class OptionReader
{
    private static readonly HarmlessKeys OfMesh = new("MESHTYPE LOCALIZEDFLOORMESHING FLOORMESHMERGEJOINTS");
    private static readonly HarmlessKeys OfPDelta = new("TOL MAXIT*");
    private static readonly HarmlessKeys OfMass = new("GRAVITY MOVERATIO*", whenOff: "INCLUDEMOVE");

    /// <returns>The name of the mass source that is read, if it has one.</returns>
    public static string? Read(Draft draft, Definitions<LoadPattern> patterns)
    {
        var (text, structure) = (draft.Text, draft.Structure);
        if (text["ACTIVEDOF"] is [.., var active])
        {
            structure.ActiveFreedoms = SupportReader.FreedomsIn(active[1]);
        }

        if ((text.Options("AUTOMESHOPTIONS") ?? text.Options("AUTORECTMESH")) is { } mesh)
        {
            structure.MeshSize = (mesh["FLOORMESHMAXSIZE"]?.Given(draft.Units.Length), mesh["WALLMESHMAXSIZE"]?.Given(draft.Units.Length));
            mesh.Close(Bearing.Stiffness, OfMesh).Report();
        }

        if (text.Options("PDELTA") is { } pDelta && pDelta.Reference("METHOD") is { } method)
        {
            var loads = Factors(pDelta, "LOAD", "FACTOR", patterns);
            structure.PDelta = new(method.Upper.StartsWith("NON", StringComparison.Ordinal) ? [] : loads, method.Source);
            pDelta.Close(Bearing.Stiffness, OfPDelta).Report();
        }

        var sources = text.Entries("MASSSOURCE");
        var source = sources.FindAll(entry => entry["ISDEFAULT"]?.IsYes == true).LastOrDefault() ?? sources.FirstOrDefault();
        structure.MassSource = source is not null ? Named(source, text, patterns)
            : text.Options("MASSOPTIONS") is { } options ? OfVersion9(options, patterns)
            : null;
        return source?.Name;
    }

    public static List<Factored<LoadPattern>> Factors(Entry entry, string nameKey, string factorKey, Definitions<LoadPattern> patterns)
    {
        var loads = new List<Factored<LoadPattern>>();
        foreach (var statement in entry.Statements)
        {
            if (statement.Find(nameKey) is { } name)
            {
                loads.Add(new(patterns.Peek(name), statement.Require(factorKey).Number()));
            }
        }

        return loads;
    }

    private static MassSource Named(Entry entry, EtabsText text, Definitions<LoadPattern> patterns)
    {
        var (sources, loads) = (text.Index("MASSSOURCE"), new List<Factored<LoadPattern>>());
        foreach (var load in text["MASSSOURCELOAD"])
        {
            var factored = new Factored<LoadPattern>(patterns.Peek(load[2]), load[3].Number());
            if (sources.Peek(load[1]).Name == entry.Name)
            {
                loads.Add(factored);
            }
        }

        bool Has(string key) => entry.Require(key).IsYes;
        var source = new MassSource(Has("INCLUDEELEMENTS"), Has("INCLUDEADDEDMASS"), Has("INCLUDELOADS") ? loads : [], entry.Source);
        return WithDirections(entry, source, entry["LUMPATSTORIES"]);
    }

    private static MassSource OfVersion9(Entry entry, Definitions<LoadPattern> patterns)
    {
        var kind = entry.Require("SOURCE");
        var fromMass = kind.Upper.Contains("MASS", StringComparison.Ordinal);
        var fromLoads = kind.Upper.Contains("LOAD", StringComparison.Ordinal);
        if (!fromMass && !fromLoads)
        {
            entry.OmitValue("SOURCE", kind, Bearing.Mass);
        }

        var loads = Factors(entry, "LOAD", "FACTOR", patterns);
        return WithDirections(entry, new(fromMass, fromMass, fromLoads ? loads : [], entry.Source), entry["STORYLEVELONLY"]);
    }

    private static MassSource WithDirections(Entry entry, MassSource source, Token? lumping)
    {
        source = source with
        {
            IsLateral = entry["INCLUDELATERALMASS"]?.IsYes != false,
            IsVertical = entry["INCLUDEVERTICALMASS"]?.IsYes ?? entry["LATERALONLY"]?.IsYes == false,
            IsLumpedAtStoreys = lumping?.IsYes == true,
        };
        entry.Close(Bearing.Mass, OfMass).Report();
        return source;
    }
}
