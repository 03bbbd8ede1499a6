using System.Globalization;
using CodeCheck.Mechanics;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>An item's id, and the other names that a submission may call it by, the most particular first.</summary>
internal sealed record Aliases(string Id, params string?[][] Others);

/// <summary>Gives each member of a building one id, from the names of the model's frames and panels.</summary>
internal sealed class MemberNames
{
    private readonly Dictionary<object, string> ids = new(ReferenceEqualityComparer.Instance);

    public MemberNames(BuildingLayout layout)
    {
        Name(layout.Columns, column => column.Frame.Name.Id);
        Name(layout.Beams, beam => beam.Frame.Name.Id);
        Name(layout.Walls, wall => wall.Legs[0].Pier ?? wall.Legs[0].Name.Label ?? wall.Legs[0].Name.Id);
        layout.Walls.ForEach(wall => wall.Legs.ForEach(leg => ids[leg] = $"{ids[wall]}/{leg.Floor.Name}"));
        Joints = [.. layout.Columns.Select(column => column.Run).Concat(layout.Beams.Select(beam => beam.Run))
            .SelectMany(run => (Knot[])[run.Start, run.End]).Distinct()];
        Name(Joints, knot => knot.Joint.Name.Id);
    }

    /// <summary>Where the checked beams and columns end.</summary>
    public List<Knot> Joints { get; }

    public string this[object member] => ids[member];

    public Aliases Of(ColumnRun column) => OfFrames(ids[column], column.Run);

    public Aliases Of(BeamSpan beam) => OfFrames(ids[beam], beam.Run);

    public Aliases Of(Knot knot) => new(ids[knot], [knot.Joint.Name.Label], []);

    public Aliases Of(Wall wall) => new(ids[wall], [.. wall.Legs.Select(leg => leg.Pier)]);

    public Aliases Of(Wall wall, WallLeg leg) => new(ids[leg], [ids[wall]], [leg.Pier], [leg.SectionName]);

    private static Aliases OfFrames(string id, Run run)
    {
        string?[] Each(Func<FrameMember, string?> name) => [.. run.Segments.Select(segment => name(segment.Frame))];
        return new(id, Each(frame => frame.Name.Id), Each(frame => frame.Name.Label), Each(frame => frame.Section!.Name));
    }

    // A frame that runs over several supports is several members.
    private void Name<T>(IEnumerable<T> members, Func<T, string> name)
        where T : class
    {
        var groups = members.GroupBy(member => Words.FoldId(name(member))).ToList();
        var taken = groups.Select(same => same.Key).ToHashSet();
        foreach (var same in groups)
        {
            var numbered = Enumerable.Range(1, int.MaxValue - 1)
                .Select(n => string.Create(CultureInfo.InvariantCulture, $"{name(same.First())}.{n}"))
                .Where(id => taken.Add(Words.FoldId(id)));
            same.Zip(same.Count() == 1 ? [name(same.First())] : numbered).ToList().ForEach(named => ids[named.First] = named.Second);
        }
    }
}
