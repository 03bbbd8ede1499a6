using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace CodeCheck.Analysis.Tests;

/// <summary>
/// Analyses one of the <see cref="RandomModels"/> with OpenSees. It shares nothing with our solver: a release is a joint of
/// stiff springs, a rigid zone is a stiff element, and it makes its own mesh.
/// </summary>
internal sealed class OpenSeesScript(Structure structure)
{
    // Members along a shell's edge bend with its corner rotations, which converge slowly: their moments differ between the two
    // programs by 17 % with 3 divisions, 6 % with 6 and 2.5 % with 12. With 6, OpenSees's own shells differ by up to 8 %.
    public const int Divisions = 12, Modes = 6;

    private const double Stiff = 1e6;

    private readonly StringBuilder model = new("model basic -ndm 3 -ndf 6\n");
    private readonly StringBuilder loads = new();
    private readonly StringBuilder reports = new();
    private readonly List<(Vector At, int Tag)> nodes = [];
    private int last;

    /// <summary>
    /// The figures under each name: a joint's displacements, a member's end forces, a wall's forces at its foot, and the eigenvalues.
    /// </summary>
    public ILookup<string, double[]> Run()
    {
        structure.Joints.ForEach(Joint);
        structure.Constraints.ForEach(Diaphragm);
        structure.Frames.ForEach(Frame);
        structure.Shells.ForEach(Shell);
        structure.Links.ForEach(Link);
        using var scratch = new ScratchFolder();
        var script = scratch.Write("model.tcl", $$"""
            {{model}}
            pattern Plain 1 Linear {
            {{loads}}}
            constraints Transformation; numberer RCM; system UmfPack
            test FixedNumIter 3; algorithm ModifiedNewton; integrator LoadControl 1; analysis Static
            analyze 1
            set out [open figures.txt w]
            {{reports}}
            puts $out "modes [eigen {{Modes}}]"
            close $out
            """);
        var program = OpenSeesProgram.Location ?? throw new InvalidOperationException(OpenSeesProgram.Absent);
        var start = new ProcessStartInfo(
            program, [script])
        { WorkingDirectory = scratch.Root, RedirectStandardError = true, RedirectStandardInput = true };
        start.Environment["OMP_NUM_THREADS"] = start.Environment["OPENBLAS_NUM_THREADS"] = "1";
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var log = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(File.Exists(scratch.PathOf("figures.txt")), log);
        return File.ReadAllLines(scratch.PathOf("figures.txt")).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToLookup(words => words[0], words => Array.ConvertAll(words[1..], word => double.Parse(word, CultureInfo.InvariantCulture)));
    }

    private static string Words(params object[] parts) => string.Join(' ', parts.Select(part => part switch
    {
        Vector vector => Words(vector.X, vector.Y, vector.Z),
        Six six => Words(six.Translation, six.Rotation),
        _ => Convert.ToString(part, CultureInfo.InvariantCulture),
    }));

    private int Say(string command, params object[] parts)
    {
        model.AppendLine(Words([command, ++last, .. parts]));
        return last;
    }

    private int Node(Vector at)
    {
        if (!nodes.Exists(node => (node.At - at).Length < 1e-6))
        {
            nodes.Add((at, Say("node", at)));
            model.AppendLine(at.Z == 0 && structure.Shells.Count > 0 ? Words("fix", last, "1 1 1 1 1 1") : "");
        }

        return nodes.Find(node => (node.At - at).Length < 1e-6).Tag;
    }

    private string Materials(Six stiffness) =>
        Words([.. Enumerable.Range(0, 6).Select(i => (object)Say("uniaxialMaterial Elastic", stiffness[i]))]);

    private void Joint(Joint joint)
    {
        var tag = Node(joint.Position);
        model.AppendLine(Words("mass", tag, joint.AddedMass));
        model.AppendLine(joint.Restraints == Freedoms.All && structure.Shells.Count == 0 ? Words("fix", tag, "1 1 1 1 1 1") : "");
        reports.AppendLine(Words("puts $out \"", joint.Name, "[nodeDisp", tag, "]\""));
        foreach (var load in structure.Loads.OfType<JointLoad>().Where(load => load.Joint == joint))
        {
            loads.AppendLine(Words("load", tag, load.Action));
        }

        if (joint.Springs != default)
        {
            var ground = Say("node", joint.Position);
            model.AppendLine(Words("fix", ground, "1 1 1 1 1 1"));
            Say("element zeroLength", ground, tag, "-mat", Materials(joint.Springs), "-dir 1 2 3 4 5 6");
        }
    }

    private void Diaphragm(Constraint floor)
    {
        var master = Say("node", new Vector(1, 1, floor.Joints[0].Position.Z));
        model.AppendLine(Words("fix", master, "0 0 1 1 1 0"));
        model.AppendLine(Words(["rigidDiaphragm 3", master, .. floor.Joints.Select(joint => (object)Node(joint.Position))]));
    }

    private void Frame(FrameMember frame)
    {
        var (own, length, offsets) = (frame.Section!.Properties!, frame.Span.Length, frame.EndOffsets!.Value);
        double[] places = structure.Shells.Count > 0 ? [.. Enumerable.Range(0, Divisions + 1).Select(i => (double)i / Divisions)]
            : frame.RigidFactor > 0 ? [0, offsets.Start * frame.RigidFactor / length, 1 - (offsets.End * frame.RigidFactor / length), 1]
            : [0, 1];
        var tags = Array.ConvertAll(places, place => Node(frame.Start.Position + (frame.Span * place)));
        (tags[0], tags[^1]) = (Released(frame, frame.Start, frame.Releases.Start), Released(frame, frame.End, frame.Releases.End));
        var axes = Say("geomTransf Linear", frame.Axes.Three, "-jntOffset", frame.Insertion.StartOffset, frame.Insertion.EndOffset);
        for (var i = 1; i < tags.Length; i++)
        {
            var scale = frame.RigidFactor > 0 && i != 2 ? Stiff : 1;
            var section = Say(
                "section Elastic", Sketch.E, own.Area, own.I33 * scale, own.I22 * scale, Sketch.Shear, own.Torsion,
                own.ShearArea2 / own.Area * scale, own.ShearArea3 / own.Area * scale);
            var element = Say("element forceBeamColumn", tags[i - 1], tags[i], 4, section, axes);
            reports.AppendLine(Words("puts $out \"", frame.Name, "[eleResponse", element, "localForce]\""));
            foreach (var load in structure.Loads.OfType<LineLoad>().Where(load => load.Frame == frame)
                .Select(load => load.AtFrom.Translation))
            {
                loads.AppendLine(Words("eleLoad -ele", element, "-type -beamUniform", load.Dot(frame.Axes.Two),
                    load.Dot(frame.Axes.Three), load.Dot(frame.Axes.One)));
            }
        }
    }

    private int Released(FrameMember frame, Joint joint, Freedoms released)
    {
        if (released == Freedoms.None)
        {
            return Node(joint.Position);
        }

        var (end, held) = (Say("node", joint.Position),
            Six.Of([.. Enumerable.Range(0, 6).Select(i => released.HasFlag((Freedoms)(1 << i)) ? 0 : 1e9 * Stiff)]));
        Say("element zeroLength", Node(joint.Position), end, "-mat", Materials(held), "-dir 1 2 3 4 5 6 -orient",
            frame.Axes.One, frame.Axes.Two);
        return end;
    }

    private void Shell(Shell shell)
    {
        var origin = shell.Corners[0].Position;
        var (across, up) = ((shell.Corners[1].Position - origin) / Divisions, (shell.Corners[3].Position - origin) / Divisions);
        var section = Say("section ElasticMembranePlateSection", Sketch.E, Sketch.Poisson, shell.Section!.Thickness!.Value.Value, 0);
        for (var cell = 0; cell < Divisions * Divisions; cell++)
        {
            var corner = origin + (across * (cell % Divisions)) + (up * (cell / Divisions));
            var element =
                Say("element ASDShellQ4", Node(corner), Node(corner + across), Node(corner + across + up), Node(corner + up), section);
            reports.AppendLine(cell < Divisions ? Words("puts $out \"", shell.Name, "[eleForce", element, "]\"") : "");
        }
    }

    private void Link(Link link)
    {
        var (length, distance) = ((link.End.Position - link.Start!.Position).Length, link.Section.ShearDistance);
        Say(
            "element twoNodeLink", Node(link.Start.Position), Node(link.End.Position), "-mat",
            Materials(link.Section.Stiffness), "-dir 1 2 3 4 5 6",
            "-orient", link.Axes.One, link.Axes.Two, "-shearDist", 1 - (distance.Along2 / length), 1 - (distance.Along3 / length));
    }
}
