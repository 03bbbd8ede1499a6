using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>
/// A joint is in the diaphragm that it names itself. Failing that, it is in that of an area on or within whose outline it lies.
/// </summary>
internal sealed class Diaphragms(Draft draft, Joints joints)
{
    private readonly Definitions<Entry> defined = draft.Text.Index("DIAPHRAGM");
    private readonly List<Covering> areas = [];

    // Null for a joint that is disconnected.
    private readonly Dictionary<Joint, Entry?> chosen = [];

    public void Cover(Shell shell, Token name)
    {
        areas.Add(new(shell, defined.Peek(name)));
        shell.Diaphragm = areas[^1].Diaphragm.Name;
    }

    public void Tie()
    {
        foreach (var entry in draft.Text.Entries("POINTASSIGN", 2))
        {
            var joint = joints.Existing(entry.NameToken, entry.Storey);
            if (entry["DIAPH"] is { } name && !name.Is("FROMSHELLOBJECT"))
            {
                var diaphragm = name.IsNone || name.Is("DISCONNECTED") ? null : defined.Peek(name);
                if (joint is not null)
                {
                    chosen[joint] = diaphragm;
                }
            }
        }

        var floors = new FloorJoints(draft.Structure.Joints, joints.Tolerance);
        foreach (var (shell, diaphragm) in areas)
        {
            floors.On(shell).ForEach(joint => chosen.TryAdd(joint, diaphragm));
        }

        var tied = draft.Structure.Joints.Where(joint => chosen.GetValueOrDefault(joint) is not null);
        foreach (var floor in tied.GroupBy(joint => $"{chosen[joint]!.Name}\n{joint.Name.Storey}"))
        {
            var diaphragm = chosen[floor.First()]!;
            draft.Structure.Constraints.Add(new(diaphragm.Name, KindOf(diaphragm), [.. floor], diaphragm.Source));
        }
    }

    private static ConstraintKind KindOf(Entry diaphragm) => diaphragm["TYPE"]?.Upper switch
    {
        null or "RIGID" => ConstraintKind.RigidDiaphragm,
        "SEMIRIGID" => ConstraintKind.FlexibleDiaphragm,
        _ => throw Errors.NotAChoice(diaphragm.Require("TYPE"), "RIGID, SEMIRIGID"),
    };

    private sealed record Covering(Shell Shell, Entry Diaphragm);
}
