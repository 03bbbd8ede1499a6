using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>Turns loads on points, lines and areas into global coordinates. Each line of the file is a load of its own.</summary>
internal sealed class LoadReader(Draft draft, Definitions<LoadPattern> patterns)
{
    // A load that is lost may have been part of the mass.
    private const Bearing Lost = Bearing.Load | Bearing.Mass;
    private const double Rounding = 1e-3;

    private static readonly HarmlessKeys Harmless = new("XDIM YDIM");

    private readonly Definitions<Entry> sets = draft.Text.Index("SHELLUNIFORMLOADSET");
    private readonly FileUnits units = draft.Units;

    public void ReadAll(Joints joints, Placed<FrameMember> frames, Placed<Shell> shells)
    {
        Each("POINTLOAD", (load, type) => type == "FORCE" && OnJoint(load, joints.At(load.NameToken, load.Storey)));
        Each("LINELOAD", (load, type) => OnFrame(load, type, frames[load]));
        Each("AREALOAD", (load, type) => OnShell(load, type, shells[load]));
    }

    private static Vector? Direction(string name, Axes local) => name switch
    {
        "GRAV" or "GRAVPROJ" => new(0, 0, -1),
        "X" or "XPROJ" => Vector.UnitX,
        "Y" or "YPROJ" => Vector.UnitY,
        "Z" or "ZPROJ" => Vector.UnitZ,
        "1" => local.One,
        "2" => local.Two,
        "3" => local.Three,
        _ => null,
    };

    private static bool IsProjected(Token direction) => direction.Upper.EndsWith("PROJ", StringComparison.Ordinal);

    private static bool Drop(Entry load, string key)
    {
        var isWeightless = load["TYPE"]?.Upper is ['T', 'E', 'M', 'P', ..] or "GROUNDDISP" or "WINDPRESS" or "OPENSTRUCTWIND";
        load.OmitValue(key, load.Require(key), isWeightless ? Bearing.Load : Lost);
        return false;
    }

    /// <param name="read">False if the load is left out, for a reason that it notes or else for its type.</param>
    private void Each(string keyword, Func<Entry, string, bool> read)
    {
        foreach (var statement in draft.Text[keyword])
        {
            var load = draft.Text.Alone(statement);
            if (read(load, load.Require("TYPE").Upper))
            {
                load.Close(Lost, Harmless);
            }
            else if (!load.HasOmissions)
            {
                Drop(load, "TYPE");
            }

            load.Report();
        }
    }

    private bool OnJoint(Entry load, Joint joint)
    {
        Vector Three(string x, string y, string z) => new(load[x]?.Number() ?? 0, load[y]?.Number() ?? 0, load[z]?.Number() ?? 0);
        var action = new Six(Three("FX", "FY", "FZ") * units.Force, Three("MX", "MY", "MZ") * units.Moment);
        return Add(new JointLoad(Pattern(load), joint, action, load.Source));
    }

    private bool OnFrame(Entry load, string type, FrameMember frame)
    {
        if (type is not ("POINTF" or "POINTM" or "UNIFF" or "UNIFM" or "TRAPF" or "TRAPM"))
        {
            return false;
        }

        var (isPoint, isMoment, letter) = (type[0] == 'P', type[^1] == 'M', type[^1]);
        var isProjected = IsProjected(load.Require("DIR")) && !isPoint;
        if (Direction(load.Require("DIR").Upper, frame.Axes) is not { } direction || (isProjected && isMoment))
        {
            return Drop(load, "DIR");
        }

        var unit = (isMoment ? units.Moment : units.Force) / (isPoint ? 1 : units.Length);
        var each = direction * unit * (isProjected ? frame.Axes.One.Cross(direction).Length : 1);
        Six Action(string key) =>
            each * load.Require($"{letter}{key}").Number() is var value && isMoment ? new(default, value) : new(value, default);
        var (from, to) = type[0] switch
        {
            'P' => (load.Require("RDIST").Number(), load.Require("RDIST").Number()),
            'T' => (load.Require("RDSTART").Number(), load.Require("RDEND").Number()),
            _ => (0, 1),
        };
        if (from < -Rounding || to > 1 + Rounding || from > to)
        {
            load.Omit(Omissions.LoadOffMember, Lost);
            return false;
        }

        (from, to) = (Math.Clamp(from, 0, 1), Math.Clamp(to, 0, 1));
        var (first, last) = type[0] == 'T' ? (Action("START"), Action("END")) : (Action("VAL"), Action("VAL"));
        return Add(isPoint
            ? new PointLoad(Pattern(load), frame, from, first, load.Source)
            : new LineLoad(Pattern(load), frame, from, to, first, last, load.Source));
    }

    private bool OnShell(Entry load, string type, Shell shell)
    {
        if (shell.IsOpening)
        {
            load.Omit(Omissions.LoadOnOpening, Lost);
            return false;
        }

        if (type == "UNIFLOADSET")
        {
            var set = sets.For(load, load.Require("TYPE").Next);
            foreach (var part in set.Statements)
            {
                var pressure = new Vector(0, 0, -part.Require("VALUE").Number(units.PerArea));
                Add(new SurfaceLoad(patterns.Peek(part.Require("LOADPAT")), shell, pressure, part.Source));
            }

            set.Close(Lost, HarmlessKeys.Notes);
            return true;
        }

        if (type != "UNIFF")
        {
            return false;
        }

        var axes = Axes.Normal(shell.AreaVector, shell.Angle);
        if (Direction(load.Require("DIR").Upper, axes) is not { } direction)
        {
            return Drop(load, "DIR");
        }

        var share = IsProjected(load.Require("DIR")) ? Math.Abs(axes.Three.Dot(direction)) : 1;
        return Add(new SurfaceLoad(Pattern(load), shell, direction * share * load.Require("FVAL").Number(units.PerArea), load.Source));
    }

    private LoadPattern Pattern(Entry load) => patterns.Peek(load.Require("LC"));

    private bool Add(Load load)
    {
        draft.Structure.Loads.Add(load);
        return draft.Structure.Loads.Count <= Limits.ModelRecords
            ? true
            : throw Limits.Passed(load.Source, Limits.ModelRecords, new("loads in a model", "φορτία ανά προσομοίωμα"));
    }
}
