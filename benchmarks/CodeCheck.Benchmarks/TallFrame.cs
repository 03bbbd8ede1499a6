using System.Globalization;
using System.Text;

namespace CodeCheck.Benchmarks;

/// <summary>A concrete frame of 11 × 9 columns with no diaphragms, written for SAP2000 and for OpenSees. Units are N and m.</summary>
internal sealed class TallFrame(int storeys)
{
    public const int Modes = 30;

    private const int Across = 11, Deep = 9, Floor = Across * Deep;
    private const double Mass = 20_000, Modulus = 30e9;

    private static readonly (string Name, double Area, double Torsion, double I22, double I33)[] Sections =
        [("Column", 0.64, 0.0577, 0.0341, 0.0341), ("Beam", 0.21, 0.0046, 0.0016, 0.0086)];

    public int Unknowns => 6 * Floor * storeys;

    private IEnumerable<(int Id, double X, double Y, double Z)> Joints =>
        Enumerable.Range(0, Floor * (storeys + 1)).Select(i => (i + 1, i % Across * 6.0, i / Across % Deep * 5.0, i / Floor * 3.0));

    private IEnumerable<(int From, int To, int Section)> Members => Joints.Skip(Floor).SelectMany(joint =>
        new[] { (joint.Id - Floor, joint.Id, 0), (joint.X > 0 ? joint.Id - 1 : 0, joint.Id, 1),
            (joint.Y > 0 ? joint.Id - Across : 0, joint.Id, 1) }
            .Where(member => member.Item1 > 0));

    public string ForSap()
    {
        var text = new StringBuilder();
        void Table(string name, IEnumerable<FormattableString> rows) =>
            text.Append("TABLE:  \"").Append(name).Append("\"\n   ").AppendJoin("\n   ", rows.Select(FormattableString.Invariant))
                .Append("\n\n");
        Table("PROGRAM CONTROL", [$"ProgramName=SAP2000   Version=25.0.0   CurrUnits=\"N, m, C\""]);
        Table("MATERIAL PROPERTIES 01 - GENERAL", [$"Material=C   Type=Concrete   SymType=Isotropic"]);
        Table("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES", [$"Material=C   UnitWeight=0   UnitMass=0   E1={Modulus}   U12=0.2"]);
        Table("FRAME SECTION PROPERTIES 01 - GENERAL", Sections.Select(one => (FormattableString)
            $"SectionName={one.Name} Material=C Shape=General Area={one.Area} TorsConst={one.Torsion} I33={one.I33} I22={one.I22} AS2=0 AS3=0"));
        Table("MASS SOURCE", [$"MassSource=M   Elements=Yes   Masses=Yes   Loads=No   IsDefault=Yes"]);
        Table("JOINT COORDINATES", Joints.Select(one => (FormattableString)
            $"Joint={one.Id}   CoordSys=GLOBAL   CoordType=Cartesian   XorR={one.X}   Y={one.Y}   Z={one.Z}"));
        Table("JOINT RESTRAINT ASSIGNMENTS", Joints.Take(Floor).Select(one => (FormattableString)
            $"Joint={one.Id}   U1=Yes   U2=Yes   U3=Yes   R1=Yes   R2=Yes   R3=Yes"));
        Table("JOINT ADDED MASS ASSIGNMENTS", Joints.Skip(Floor).Select(one => (FormattableString)
            $"Joint={one.Id}   CoordSys=GLOBAL   Mass1={Mass}   Mass2={Mass}   Mass3={Mass}"));
        Table("CONNECTIVITY - FRAME", Members.Select((one, i) => (FormattableString)$"Frame={i + 1}   JointI={one.From}   JointJ={one.To}"));
        Table("FRAME SECTION ASSIGNMENTS",
            Members.Select((one, i) => (FormattableString)$"Frame={i + 1}   AnalSect={Sections[one.Section].Name}"));
        return text.Append("END TABLE DATA\n").ToString();
    }

    /// <summary>It writes its eigenvalues to a file.</summary>
    public string ForOpenSees(string numberer, string system, string results)
    {
        var text = new StringBuilder("model basic -ndm 3 -ndf 6\ngeomTransf Linear 1 0 1 0\ngeomTransf Linear 2 0 0 1\n");
        foreach (var (id, x, y, z) in Joints)
        {
            text.Append(CultureInfo.InvariantCulture, $"node {id} {x} {y} {z}\n");
            text.Append(z == 0 ? $"fix {id} 1 1 1 1 1 1\n" : FormattableString.Invariant($"mass {id} {Mass} {Mass} {Mass} 0 0 0\n"));
        }

        // A beam's local z points up, so that it bends about y.
        foreach (var (i, (from, to, section)) in Members.Index())
        {
            var (_, area, torsion, i22, i33) = Sections[section];
            text.Append(CultureInfo.InvariantCulture,
                $"element elasticBeamColumn {i + 1} {from} {to} {area} {Modulus} {Modulus / 2.4} {torsion} {i33} {i22} {section + 1}\n");
        }

        return text + $$"""
            constraints Plain; numberer {{numberer}}; system {{system}}; algorithm Linear; integrator LoadControl 1; analysis Static
            set out [open {{{results}}} w]; puts $out [eigen {{Modes}}]; close $out
            """;
    }
}
