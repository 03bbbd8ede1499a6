using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>A structure while it is read, with its items by name.</summary>
internal sealed class Draft(ModelTables tables, Structure structure, bool isEtabs)
{
    public const string PatternField = "LoadPat|Load Pattern|LoadCase";

    /// <summary>Points closer than this are one.</summary>
    public const double Tolerance = 1e-6;

    private static readonly Text Members = new("members of a kind in a model", "μέλη κάθε είδους ανά προσομοίωμα");

    private readonly Dictionary<object, List<Omission>> waiting = new(ReferenceEqualityComparer.Instance);

    public ModelTables Tables => tables;

    public Structure Structure => structure;

    public bool IsEtabs => isEtabs;

    public bool IsWhole { get; } = tables.AreWhole;

    public Register<Joint> Joints { get; } =
        new("Joint", structure.Joints, Limits.ModelJoints, new("joints in a model", "κόμβοι ανά προσομοίωμα"));

    public Register<FrameMember> Frames { get; } = new("Frame", structure.Frames, Limits.ModelMembers, Members);

    public Register<Shell> Shells { get; } = new("Area", structure.Shells, Limits.ModelMembers, Members);

    public Dictionary<string, Material> Materials { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, LoadPattern> Patterns { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, (Vector Origin, Axes Axes)> Systems { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool ListsPatterns { get; set; }

    public void Omit(Text what, Bearing bearsOn, SourceLocation where) => structure.NotModelled.Add(new(what, bearsOn, where));

    /// <summary>A load is mass too, if the mass source counts its pattern.</summary>
    public void OmitLoad(Text what, Row row)
    {
        var pattern = row.Word(PatternField);
        var isMass = structure.MassSource?.Loads.Any(load => pattern is null || load.Item == Patterns.GetValueOrDefault(pattern)) == true;
        Omit(what, isMass ? Bearing.Load | Bearing.Mass : Bearing.Load, row.Source);
    }

    /// <summary>What a definition loses matters only if something uses it.</summary>
    public void OmitIfUsed(object definition, Text what, Bearing bearsOn, SourceLocation where)
    {
        waiting.TryAdd(definition, []);
        waiting[definition].Add(new(what, bearsOn, where));
    }

    public void Use(object? definition)
    {
        if (definition is not null && waiting.Remove(definition, out var omissions))
        {
            structure.NotModelled.AddRange(omissions);
        }
    }

    /// <summary>The records of an assignment. If a workbook has no table of it, that is noted.</summary>
    public IEnumerable<Row> Assignments(Unstated part, string titles, params string[] needs)
    {
        structure.Unstated |= IsWhole || tables.Has(titles, needs) ? Unstated.None : part;
        return tables.Rows(titles, needs);
    }

    /// <param name="kind">What it must be, should it be only named.</param>
    public Material? Material(Row row, string names, MaterialKind kind = MaterialKind.Other)
    {
        if (row.Reference(names) is not { } name)
        {
            return null;
        }

        if (!Materials.TryGetValue(name, out var material))
        {
            material = IsWhole ? throw row.Undefined(names) : MaterialTables.Add(this, new(name, kind, row.Place(names)));
        }

        return material;
    }

    public LoadPattern Pattern(Row row, string names = PatternField)
    {
        var name = row.Needed(names);
        if (!Patterns.TryGetValue(name, out var pattern))
        {
            Patterns[name] = pattern = IsWhole || ListsPatterns
                ? throw row.Undefined(names)
                : new(name, LoadKind.Unknown, null, row.Place(names));
            structure.Patterns.Add(pattern);
        }

        return pattern;
    }

    /// <summary>The patterns that records name. SAP2000 keeps a deleted one in cases and mass sources, so that is no error.</summary>
    public List<Factored<LoadPattern>> Factors(IEnumerable<Row> rows, string names, string factor, Bearing bearsOn)
    {
        var factors = new List<Factored<LoadPattern>>();
        foreach (var row in rows.Where(row => row.Word($"{names}|{factor}") is not null))
        {
            if (ListsPatterns && !Patterns.ContainsKey(row.Needed(names)))
            {
                Omit(Lost.Pattern, bearsOn, row.Place(names));
            }
            else
            {
                factors.Add(new(Pattern(row, names), row.Figure(factor)));
            }
        }

        return factors;
    }

    /// <summary>The axes of the coordinate system that a field names.</summary>
    /// <param name="local">Those of the record's object.</param>
    public Axes System(Row row, string names, Axes local)
    {
        if (row.Word(names) is { } name && Systems.TryGetValue(name, out var system))
        {
            return system.Axes;
        }

        switch (row.Choice(names))
        {
            case "LOCAL" or "JOINTLOCAL":
                return local;
            case "" or "GLOBAL":
                return Axes.Global;
            case var _ when IsWhole && !isEtabs:
                throw row.Undefined(names);
            default:
                Omit(Lost.CoordinateSystem, Bearing.Stiffness | Bearing.Load, row.Source);
                return Axes.Global;
        }
    }
}
