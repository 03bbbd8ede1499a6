using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

/// <summary>The loads on joints, frames and areas, turned into global coordinates.</summary>
internal static class LoadTables
{
    private const string Direction = "Dir|Direction";
    private const string Kind = "Load Type|Type";
    private const string Uniform = "UnifLoad|Load|Load Value";
    private const string Set = "Load Set|Name";

    /// <summary>A sheet rounds a load's distances, so one at a member's end may seem to lie beyond it.</summary>
    private const double Overrun = 0.002;

    public static void Read(Draft draft)
    {
        var isStated = false;
        void Each(string titles, string needs, Func<Draft, Row, Load?> make)
        {
            foreach (var row in draft.Tables.Rows(titles, Draft.PatternField, needs))
            {
                isStated = true;
                Add(draft, row, make(draft, row));
            }
        }

        Each("Joint Loads - Force|Joint Loads Assignments - Force", "F1|F2|F3|FX|FY|FZ|M1|M2|M3", OnJoint);
        Each("Frame Loads - Distributed|Frame Loads Assignments - Distributed",
            "FOverLA|MOverLA|Force A|Moment A|Force at Start|Moment at Start", Distributed);
        Each("Frame Loads - Point|Frame Loads Assignments - Point", "Force|Moment", Concentrated);
        Each(
            "Area Loads - Uniform|Area Loads - Uniform To Frame|Area Load Assignments - Uniform|Shell Loads - Uniform", Uniform, OnSurface);
        Each("Area Loads - Surface Pressure", "Pressure", Pressure);
        ReadSets(draft);
        draft.Structure.Unstated |= draft.IsWhole || isStated || draft.Structure.Loads.Count > 0 ? Unstated.None : Unstated.Loads;
    }

    private static void Add(Draft draft, Row row, Load? load)
    {
        if (load is null)
        {
            draft.OmitLoad(Lost.Load, row);
        }
        else
        {
            var isTooMany = draft.Structure.Loads.Count >= Limits.ModelRecords;
            draft.Structure.Loads.Add(isTooMany ? throw Limits.Passed(row.Source, Limits.ModelRecords, new("loads", "φορτία")) : load);
        }
    }

    private static void ReadSets(Draft draft)
    {
        var sets = draft.Tables.Groups("Shell Uniform Load Sets", Set, Draft.PatternField, Uniform);
        foreach (var row in draft.Tables.Rows("Area Load Assignments - Uniform Load Sets|Shell Loads - Uniform Load Sets", "Load Set"))
        {
            var shell = draft.Shells.Of(row);
            if (sets.GetValueOrDefault(row.Needed("Load Set")) is not { } parts)
            {
                Add(draft, row, draft.IsWhole || sets.Count > 0 ? throw row.Undefined("Load Set") : null);
                continue;
            }

            foreach (var part in parts)
            {
                Add(draft, row, new SurfaceLoad(draft.Pattern(part), shell, -Vector.UnitZ * part.Figure(Uniform, Stress), part.Source));
            }
        }
    }

    private static JointLoad OnJoint(Draft draft, Row row)
    {
        var joint = draft.Joints.Of(row);
        var axes = draft.System(row, "CoordSys", joint.Axes);
        var (force, moment) = (row.Vector("F1|FX", "F2|FY", "F3|FZ", Force), row.Vector("M1|MX", "M2|MY", "M3|MZ", Moment));
        return new(draft.Pattern(row), joint, new(axes.ToGlobal(force), axes.ToGlobal(moment)), row.Source);
    }

    private static LineLoad? Distributed(Draft draft, Row row)
    {
        var (frame, pattern) = (draft.Frames.Of(row), draft.Pattern(row));
        var from = Share(
            row, frame, "RelDistA|Relative Distance A|Relative Distance Start", "AbsDistA|Absolute Distance A|Absolute Distance Start");
        var to =
            Share(row, frame, "RelDistB|Relative Distance B|Relative Distance End", "AbsDistB|Absolute Distance B|Absolute Distance End");
        if (DirectionOf(draft, row, frame.Axes) is not var (along, isProjected) || !(from <= to)
            || row.Choice(Kind) is not ("FORCE" or "MOMENT" or ""))
        {
            return null;
        }

        // A projected force is for each metre across its direction, and a projected moment for each metre along it.
        var isMoment = row.Choice(Kind) is "MOMENT";
        along *= !isProjected ? 1 : isMoment ? Math.Abs(along.Dot(frame.Axes.One)) : along.Cross(frame.Axes.One).Length;
        Six At(char end, string word) => isMoment
            ? new(default, along * row.Figure($"MOverL{end}|Moment {end}|Moment at {word}", Force))
            : new(along * row.Figure($"FOverL{end}|Force {end}|Force at {word}", Force / Length), default);

        return new(pattern, frame, from!.Value, to!.Value, At('A', "Start"), At('B', "End"), row.Source);
    }

    private static PointLoad? Concentrated(Draft draft, Row row)
    {
        var (frame, pattern) = (draft.Frames.Of(row), draft.Pattern(row));
        var share = Share(row, frame, "RelDist|Relative Distance", "AbsDist|Absolute Distance");
        return (DirectionOf(draft, row, frame.Axes), share, row.Choice(Kind)) switch
        {
            ((var along, false), { } at, "FORCE" or "") =>
                new(pattern, frame, at, new(along * row.Figure("Force", Force), default), row.Source),
            ((var about, false), { } at, "MOMENT") =>
                new(pattern, frame, at, new(default, about * row.Figure("Moment", Moment)), row.Source),
            _ => null,
        };
    }

    private static SurfaceLoad? OnSurface(Draft draft, Row row)
    {
        var (shell, pattern) = (draft.Shells.Of(row), draft.Pattern(row));
        var axes = Axes.Normal(shell.AreaVector, shell.Angle);
        if (DirectionOf(draft, row, axes) is not var (along, isProjected))
        {
            return null;
        }

        var pressure = along * row.Figure(Uniform, Stress) * (isProjected ? Math.Abs(along.Dot(axes.Three)) : 1);
        var isToFrames = row.Table.Key.EndsWith("TOFRAME", StringComparison.Ordinal);
        return new(pattern, shell, pressure, row.Source)
        {
            Path = !isToFrames ? LoadPath.Shell : row.Choice("DistType") is "ONEWAY" ? LoadPath.OneWayToFrames : LoadPath.TwoWayToFrames,
        };
    }

    // A pressure pushes into the face on which it acts.
    private static SurfaceLoad? Pressure(Draft draft, Row row)
    {
        var (shell, pattern) = (draft.Shells.Of(row), draft.Pattern(row));
        return row.Choice("Face") is ("TOP" or "BOTTOM") and var face && row.Reference("JtPattern") is null
            ? new(pattern, shell, shell.AreaVector.Direction * row.Figure("Pressure", Stress) * (face is "TOP" ? -1 : 1), row.Source)
            : null;
    }

    // Null if it lies off the member.
    private static double? Share(Row row, FrameMember frame, string relative, string absolute)
    {
        var isAbsolute = row.Word(absolute) is not null
            && (row.Choice("DistType|Distance Type") is "ABSDIST" or "ABSOLUTE" || row.Word(relative) is null);
        var share = isAbsolute ? row.Figure(absolute, Length) / frame.Span.Length : row.Figure(relative);
        return share is >= -Overrun and <= 1 + Overrun ? Math.Clamp(share, 0, 1) : null;
    }

    // Written as Gravity, X, Global-X, 2 or Local-2, and perhaps with Proj or Projected after it.
    private static (Vector Along, bool IsProjected)? DirectionOf(Draft draft, Row row, Axes local)
    {
        var written = row.Word(Direction) is null ? throw row.Lacks(Direction) : row.Choice(Direction);
        var projected = written.IndexOf("PROJ", StringComparison.Ordinal);
        var system = draft.System(row, "CoordSys", local);
        Vector? along = row.Needed(Direction) is ['-', ..] ? null : (projected < 0 ? written : written[..projected]) switch
        {
            "GRAVITY" or "GRAV" => -(row.Choice("CoordSys") is "LOCAL" ? Vector.UnitZ : system.Three),
            "X" or "GLOBALX" => system.One,
            "Y" or "GLOBALY" => system.Two,
            "Z" or "GLOBALZ" => system.Three,
            "1" or "LOCAL1" => local.One,
            "2" or "LOCAL2" => local.Two,
            "3" or "LOCAL3" => local.Three,
            _ => null,
        };
        return along is { } known ? (known, projected >= 0) : null;
    }
}
