using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>Links, with the linear or effective stiffness that a linear analysis uses.</summary>
internal static class LinkTables
{
    private const string Name = "Link|Name";
    private const string Freedom = "DOF|Direction|Degree of Freedom";
    private const string Property = "LinkProp|Link Property";
    private const string Definitions = "Link Property Definitions*|Link Properties*";

    /// <summary>A link shorter than the programs' usual merge tolerance has no direction of its own.</summary>
    private const double ZeroLength = 0.001;

    public static void Read(Draft draft)
    {
        var sections = Sections(draft);
        var links = new List<Link>();
        var register = new Register<Link>("Link", links, Limits.ModelMembers, new("links in a model", "σύνδεσμοι ανά προσομοίωμα"));
        foreach (var row in draft.Tables.Rows(Connectivity.Links))
        {
            var (name, start) = (Connectivity.NameOf(row, "Link"), draft.Joints.In(row, Connectivity.StartField));
            var end = row.Reference(Connectivity.EndField) is null ? start : draft.Joints.In(row, Connectivity.EndField);
            var unknown = new LinkSection("?", false, default, Freedoms.None, row.Source);
            register.Add(name, new(name, start == end ? null : start, end, unknown, Axes.Global, row.Source), row.Source);
        }

        Dictionary<ItemName, Row> Assigned(string titles, string needs) => links.Count == 0 ? []
            : draft.Tables.Rows(titles, needs).DistinctBy(row => register.Of(row).Name).ToDictionary(row => register.Of(row).Name);

        var properties = Assigned("Link Property Assignments|Link Assignments - *", Property);
        var angles = Assigned("Link Local Axes Assignments 1*|Link Assignments - Local Axes", "Angle");
        var advanced = Assigned("Link Local Axes Assignments 2*", "LocalPlane");
        foreach (var link in links)
        {
            var span = link.End.Position - link.Start?.Position is { Length: > ZeroLength } finite ? finite : default(Vector?);
            var axes = (advanced.TryGetValue(link.Name, out var plane) ? LocalAxes.Advanced(draft, plane, span, link.End.Position) : null)
                ?? Axes.Along(span ?? Vector.UnitZ);
            var row = properties.GetValueOrDefault(link.Name);
            var section = row?.Reference(Property) is { } name
                ? sections.GetValueOrDefault(name) ?? (draft.IsWhole ? throw row.Undefined(Property) : null)
                : null;
            if (section is null || (row?.Number("PropMod") ?? 1) != 1)
            {
                draft.Omit(Lost.LinkStiffness, Bearing.Stiffness, row?.Source ?? link.Source);
            }

            draft.Use(section);
            var angle = angles.GetValueOrDefault(link.Name)?.Angle("Angle") ?? 0;
            draft.Structure.Links.Add(link with { Section = section ?? link.Section, Axes = LocalAxes.Turned(axes, 0, 0, angle) });
        }
    }

    private static Dictionary<string, LinkSection> Sections(Draft draft)
    {
        var sections = new Dictionary<string, LinkSection>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, rows) in draft.Tables.Groups(Definitions, Name, $"{Freedom}|Mass"))
        {
            var general = rows.Find(row => row.Word("Mass") is not null) ?? rows[0];
            var kind = general.Choice("LinkType|Type") + string.Concat(rows.Select(row => row.Table.Key).Distinct());
            var mass = general.Amount("Mass", Mass) ?? 0;
            var section = new LinkSection(name, kind.Contains("ISOLATOR", StringComparison.Ordinal), default, Freedoms.None, general.Source)
            {
                Mass = new(new(mass, mass, mass), general.Amounts("RotInert1", "RotInert2", "RotInert3", Mass * Area)),
                Weight = general.Amount("Weight", Force) ?? 0,
            };

            // A curve repeats its freedom on the row of each point, and only the first has the stiffness.
            var freedoms = rows.Where(row => row.Word(Freedom) is not null).DistinctBy(row => row.Choice(Freedom)).ToList();
            var unread = freedoms.Count == 0 && (draft.IsEtabs || !draft.IsWhole) ? general : null;
            foreach (var row in freedoms)
            {
                (section, unread) = With(section, row) is { } added ? (added, unread) : (section, unread ?? row);
            }

            sections[name] = section;
            if (unread is not null)
            {
                draft.OmitIfUsed(section, Lost.LinkStiffness, Bearing.Stiffness, unread.Source);
            }
        }

        return sections;
    }

    // Null for a term that couples two freedoms, or one without a stiffness.
    private static LinkSection? With(LinkSection section, Row row)
    {
        if (row.Choice(Freedom) is not [('U' or 'R') and var kind, >= '1' and <= '3' and var number])
        {
            return row.Number("TransKE|RotKE|TransRotKE") == 0 ? section : null;
        }

        if (row.Yes("Fixed"))
        {
            section = section with { Fixed = section.Fixed | (Freedoms)(1 << (number - '1' + (kind == 'R' ? 3 : 0))) };
        }
        else if ((kind == 'U' ? row.Amount("TransKE|Trans Stiffness|Trans Effective Stiffness", Force / Length)
            : row.Amount("RotKE|Rot Stiffness|Rot Effective Stiffness", Moment)) is { } stiffness)
        {
            var along = (number == '1' ? Vector.UnitX : number == '2' ? Vector.UnitY : Vector.UnitZ) * stiffness;
            section = section with { Stiffness = section.Stiffness + (kind == 'U' ? new(along, default) : new Six(default, along)) };
        }
        else
        {
            return null;
        }

        return (kind, number, row.Number("DJ|Distance from End J", Length)) switch
        {
            ('U', '2', { } distance) => section with { ShearDistance = (distance, section.ShearDistance.Along3) },
            ('U', '3', { } distance) => section with { ShearDistance = (section.ShearDistance.Along2, distance) },
            _ => section,
        };
    }
}
