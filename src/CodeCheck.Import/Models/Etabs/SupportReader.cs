using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>The restraints, springs and masses of joints.</summary>
internal static class SupportReader
{
    private static readonly string[] Directions = ["UX", "UY", "UZ", "RX", "RY", "RZ"];
    private static readonly HarmlessKeys Harmless = new("USERJOINT DIAPH", whenOff: "PANELZONE");

    public static void Read(Draft draft, Joints joints, LinkReader links)
    {
        var (springs, units) = (Spring.OfPoints(draft), draft.Units);
        foreach (var entry in draft.Text.Entries("POINTASSIGN", 2))
        {
            double Mass(string key, double unit) => entry[key]?.NotNegative(unit) ?? 0;
            var lateral = Mass("MASSUXUY", units.PerLength);
            var turning = new Vector(Mass("MASSRX", units.Moment), Mass("MASSRY", units.Moment), Mass("MASSRZ", units.Moment));
            var mass = new Six(new(lateral, lateral, Mass("MASSUZ", units.PerLength)), turning);
            var (restraints, link) = (FreedomsIn(entry.Reference("RESTRAINT")), entry.Reference("LINKPROP"));
            var spring = entry.Reference("SPRINGPROP") is { } name ? springs.Use(name) : null;
            var isMeshed = entry["INCLUDEINANALYSISMESH"]?.IsYes == true;
            if (isMeshed || restraints != Freedoms.None || mass != default || spring is not null || link is not null)
            {
                var joint = joints.At(entry.NameToken, entry.Storey);
                joint.Restraints |= restraints;
                joint.AddedMass += mass;
                joint.Springs += spring?.Stiffness ?? default;
                spring?.Links.ForEach(part => links.Add(joint.Name, null, joint, part.Section, part.Axes));
                if (link is not null)
                {
                    links.Add(joint.Name, null, joint, link, Axes.Along(Vector.UnitZ));
                }
            }

            entry.Close(Omissions.Body, Harmless).Report();
        }
    }

    public static Freedoms FreedomsIn(Token? list)
    {
        var freedoms = Freedoms.None;
        foreach (var name in list?.Parts ?? [])
        {
            var index = Array.IndexOf(Directions, name);
            freedoms |= index >= 0 ? (Freedoms)(1 << index) : throw Errors.NotAChoice(list!, string.Join(", ", Directions));
        }

        return freedoms;
    }
}
