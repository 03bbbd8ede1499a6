using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Where a row of results lies.</summary>
/// <param name="Member">A <see cref="ColumnRun"/>, a <see cref="BeamSpan"/> or a <see cref="WallLeg"/>.</param>
/// <param name="Segment">Null for a pier of panels.</param>
internal sealed record Spot(MemberKind Kind, object Member, Floor Floor, Segment? Segment, Placement Placement);

/// <summary>Finds the checked member that each row of a program's results belongs to, and turns it by that member's own axes.</summary>
internal sealed class MemberPlaces
{
    private readonly ModelInput input;
    private readonly ILookup<FrameMember, Spot> spots;
    private readonly Dictionary<string, FrameMember> byLabel = [], byUniqueName = [];
    private readonly Dictionary<string, Spot?> piers = [];

    public MemberPlaces(ModelInput input)
    {
        this.input = input;
        var (layout, legs) = (input.Layout, input.Layout.Walls.SelectMany(wall => wall.Legs).ToList());
        spots = layout.Columns.SelectMany(Of).Concat(layout.Beams.SelectMany(Of)).Concat(legs.SelectMany(Of))
            .OrderBy(spot => spot.Segment!.From).ToLookup(spot => spot.Segment!.Frame);
        foreach (var frame in input.Structure.Frames)
        {
            byLabel.TryAdd(Words.FoldId(frame.Name.Id), frame);
            byUniqueName.TryAdd(frame.Name.Unique ?? "", frame);
        }

        foreach (var leg in legs.Where(leg => leg.Pier is not null))
        {
            piers[Words.FoldId($"{leg.Pier}/{leg.Floor.Name}")] = leg.SharesPier
                ? null
                : new(MemberKind.Wall, leg, leg.Floor, null, new(input.Names[leg]));
        }
    }

    /// <summary>The members that the results name and the model has not.</summary>
    public IEnumerable<ResultItem> Foreign(ResultSet set)
    {
        HashSet<string?> labels = [.. input.Structure.Shells.Select(shell => shell.Pier), .. input.Structure.Frames.Select(frame => frame.Pier)];
        return set.Items.Where(item => set.Kind == ResultKind.PierForces ? !labels.Contains(item.Name.Label) : FrameOf(item.Name) is null);
    }

    public Func<int, Spot?> Of(ResultSet set)
    {
        var candidates = set.Items.Select(item => set.Kind == ResultKind.PierForces
            ? piers.GetValueOrDefault(Words.FoldId(item.Name.Id)) is { } pier ? [pier] : []
            : FrameOf(item.Name) is { } frame ? spots[frame].ToArray() : []).ToArray();
        return row => candidates[set.ItemNumber(row)] switch
        {
            [] => null,
            [{ Segment: null } pier] => pier,
            var parts => Among(parts, set, row),
        };
    }

    // Where a frame is cut there are two rows at one station: the first ends one part, and the second begins the next.
    private static Spot? Among(Spot[] parts, ResultSet set, int row)
    {
        var station = set[row, Component.Station];
        var isSecond = row > 0 && set.ItemNumber(row - 1) == set.ItemNumber(row) && set.CaseOf(row - 1) == set.CaseOf(row)
            && Math.Abs(set[row - 1, Component.Station] - station) < 1e-4;
        Spot? found = null;
        foreach (var part in parts)
        {
            var isWithin = station >= part.Segment!.From - Skeleton.Tolerance
                && station <= part.Segment.From + part.Segment.Length + Skeleton.Tolerance;
            found = isWithin && (found is null || isSecond) ? part : found;
        }

        return found;
    }

    private FrameMember? FrameOf(ItemName name) =>
        (name.Label is null ? null : byLabel.GetValueOrDefault(Words.FoldId(name.Id)))
            ?? (name.Unique is null ? null : byUniqueName.GetValueOrDefault(name.Unique));

    private IEnumerable<Spot> Of(ColumnRun column) => column.Run.Reaches().Select(reach =>
        new Spot(MemberKind.Column, column, column.Floor, reach.Segment,
            new(input.Names[column], reach.Origin, reach.Sense) { IsTurned = column.IsTurned }));

    private IEnumerable<Spot> Of(BeamSpan beam) => beam.Run.Reaches(beam.Start.Face).Select(reach =>
    {
        var frame = reach.Segment.Frame;
        var upward = Math.Sign((Profiles.IsOnItsSide(frame) ? frame.Axes.Three : frame.Axes.Two).Z);
        return new Spot(MemberKind.Beam, beam, beam.Floor, reach.Segment, new(input.Names[beam], reach.Origin, reach.Sense)
        {
            ClearLength = beam.ClearSpan,
            IsTurned = Profiles.IsOnItsSide(frame),
            MomentSign = upward,
            ShearSign = upward * reach.Sense,
        });
    });

    private IEnumerable<Spot> Of(WallLeg leg) => (leg.Column?.Reaches() ?? []).Select(reach => new Spot(
        MemberKind.Wall, leg, leg.Floor, reach.Segment, new(input.Names[leg], reach.Origin, reach.Sense)
        {
            IsTurned = Profiles.Sizes(reach.Segment.Section) is var (along2, along3) && along3 > along2,
        }));
}
