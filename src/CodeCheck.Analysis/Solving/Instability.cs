using System.Globalization;

namespace CodeCheck.Analysis;

/// <summary>Tells which joints nothing holds, and in which directions.</summary>
internal static class Instability
{
    private const int MostJoints = 8;

    private static readonly Text[] Directions =
    [
        new("along x", "κατά x"), new("along y", "κατά y"), new("along z", "κατά z"),
        new("about x", "περί τον x"), new("about y", "περί τον y"), new("about z", "περί τον z"),
    ];

    public static Text UnderMass { get; } = new("The model is unstable", "Το προσομοίωμα είναι ασταθές");

    public static Text Buckles { get; } = new("The model buckles under its P-delta loads", "Το προσομοίωμα λυγίζει υπό τα φορτία P-Δ");

    public static Text Under(string name) =>
        new($"The model is unstable under '{name}'", $"Το προσομοίωμα είναι ασταθές υπό τη φόρτιση «{name}»");

    /// <summary>One problem for each of the first joints, and then what was left out and may be the cause.</summary>
    public static InputException Error(Text cause, Solver solver, List<int> loose)
    {
        var joints = loose.Select(unknown => solver.Unknowns[unknown]).GroupBy(one => one.Node, one => one.Freedom)
            .OrderBy(joint => joint.Key.Number).ToList();
        var problems = joints.Take(MostJoints).Select(joint => new Problem(joint.Key.Source, Words(cause, joint.Key, joint))).ToList();
        if (joints.Count - MostJoints is > 0 and var more)
        {
            problems.Add(new(new(joints[0].Key.Source.File),
                new($"The same holds for {more} more joints.", $"Το ίδιο ισχύει για {more} ακόμη κόμβους.")));
        }

        if (solver.Unknowns.Ties.Supports.Count == 0 && !solver.Elements.Any(element => element.Nodes.Length == 1))
        {
            problems.Insert(0, new(solver.Structure.Source, new("The model has no supports.", "Το προσομοίωμα δεν έχει στηρίξεις.")));
        }

        var causes = solver.NotModelled.Where(omission => omission.BearsOn.HasFlag(Bearing.Stiffness)).DistinctBy(omission => omission.What);
        problems.AddRange(
            causes.Select(one => new Problem(one.Source, new($"Not modelled: {one.What.En}", $"Δεν προσομοιώνεται: {one.What.El}"))));
        return new(problems);
    }

    public static Text First(Text cause, Unknowns unknowns, List<int> loose) =>
        Words(cause, unknowns[loose[0]].Node, [unknowns[loose[0]].Freedom]);

    private static Text Words(Text cause, Node node, IEnumerable<int> freedoms)
    {
        var (directions, at) = (Text.Join(", ", freedoms.Order().Select(freedom => Directions[freedom])), node.Position);
        var place = string.Create(CultureInfo.InvariantCulture, $"({at.X:0.###}; {at.Y:0.###}; {at.Z:0.###}) m");
        var joint = node.Joint is null
            ? new Text($"the point {place} of '{node.Origin}'", $"το σημείο {place.Replace('.', ',')} του «{node.Origin}»")
            : new Text($"joint '{node.Origin}'", $"τον κόμβο «{node.Origin}»");
        return new($"{cause.En}: nothing holds {joint.En} {directions.En}.", $"{cause.El}: τίποτα δεν συγκρατεί {joint.El} {directions.El}.");
    }
}
