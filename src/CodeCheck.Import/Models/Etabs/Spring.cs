using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>A named spring to the ground, under a point, a line or an area.</summary>
internal sealed record Spring(Six Stiffness, List<SpringLink> Links)
{
    private static readonly HarmlessKeys Harmless = new("NONLINEARSPECOPTION", whenOff: "NONLINEAROPT*");

    public static Definitions<Spring> OfPoints(Draft draft) =>
        Read(draft, "POINTSPRING", ["UX", "UY", "UZ", "RX", "RY", "RZ"], draft.Units.PerLength);

    public static Definitions<Spring> OfLines(Draft draft) =>
        Read(draft, "LINESPRING", ["U1", "U2", "U3", "R1", "R2", "R3"], draft.Units.PerArea);

    public static Definitions<Spring> OfAreas(Draft draft) => Read(draft, "AREASPRING", ["U1", "U2", "U3"], draft.Units.PerVolume);

    private static Definitions<Spring> Read(Draft draft, string keyword, string[] keys, double unit)
    {
        var springs = new Definitions<Spring>(keyword);
        foreach (var entry in draft.Text.Entries(keyword))
        {
            double Along(int i) => i < keys.Length ? entry[keys[i]]?.NotNegative(i < 3 ? unit : unit * draft.Units.Area) ?? 0 : 0;
            var stiffness = new Six(new(Along(0), Along(1), Along(2)), new(Along(3), Along(4), Along(5)));
            if (entry["STIFFNESSOPTION"] is { Upper: not ("USERDEFINED" or "LINKS") } option)
            {
                entry.OmitValue("STIFFNESSOPTION", option, Bearing.Stiffness);
            }

            springs.Add(entry, new(stiffness, keyword == "POINTSPRING" ? LinksOf(entry) : []));
            entry.Close(Bearing.Stiffness, Harmless);
        }

        return springs;
    }

    private static List<SpringLink> LinksOf(Entry entry) => entry.Statements
        .FindAll(statement => statement.Find("LINKPROP") is { IsNone: false })
        .ConvertAll(link => new SpringLink(
            link.Require("LINKPROP"), Axes.Along(Axis(link.Require("AXIALDIR")), link.Find("ANGLE")?.Radians() ?? 0)));

    private static Vector Axis(Token name) => name.Upper.TrimStart('+', '-') switch
    {
        "X" => Vector.UnitX,
        "Y" => Vector.UnitY,
        "Z" => Vector.UnitZ,
        _ => throw Errors.NotAChoice(name, "+X, +Y, +Z, -X, -Y, -Z"),
    } * (name.Text is ['-', ..] ? -1 : 1);
}

internal sealed record SpringLink(Token Section, Axes Axes);
