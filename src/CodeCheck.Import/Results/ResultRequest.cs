using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>What <c>case:</c> and <c>axes:</c> ask of a program's table.</summary>
internal sealed class ResultRequest
{
    private static readonly string[] OurAxes = ["x", "y", "z"];

    private readonly FileRequest request;

    // Our names for the file's first, second and third axes.
    private readonly List<string> axes;

    public ResultRequest(FileRequest request)
    {
        this.request = request;
        var named = FileRequest.Scalars(request["axes"]).Select(axis => Export.Direction(axis.Text.Length == 1 ? axis.Text : "")).ToList();
        axes = named.Distinct().Count() == named.Count && named.TrueForAll(OurAxes.Contains)
            ? [.. named.Union(OurAxes)]
            : throw new InputException(request["axes"]!.Where, new(
                "'axes' lists x, y and z, each at most once, as in [y, x].",
                "Το «axes» απαριθμεί τα x, y και z, το καθένα το πολύ μία φορά, π.χ. [y, x]."));
    }

    /// <summary>Whether a field belongs to the rows asked for under a key: it names that direction, or none.</summary>
    public static bool Serves(FieldPath path, string key) =>
        path.ToString().Split('.') is var parts && (key.Length == 0 || parts.Contains(key) || !parts.Intersect(OurAxes).Any());

    /// <summary>A dotted key in the file's axes, as we name it.</summary>
    public string Ours(string key) =>
        string.Join('.', key.Split('.').Select(part => Array.IndexOf(OurAxes, part) is >= 0 and var axis ? axes[axis] : part));

    public string Theirs(string key) => axes.IndexOf(key) is >= 0 and var axis ? OurAxes[axis] : key;

    /// <param name="view">Null where the submission maps the columns itself.</param>
    public List<(string Key, CaseChoice Cases)> Slots(ResultView? view)
    {
        if (view is { IsDirectional: false } || (view is null && request["case"] is not MapNode))
        {
            return [("", new(FileRequest.Scalars(request["case"])))];
        }

        // One case for both directions would give the other direction its small cross effects, and those would pass.
        var keys = view?.Slots.Select(slot => Ours(slot.Key)).ToList() ?? [.. OurAxes];
        var most = view is { TakesOneSlot: true } ? 1 : OurAxes.Length;
        if (request["case"] is MapNode { Entries: { Count: > 0 } entries } && entries.Count <= most && entries.All(entry => keys.Contains(entry.Key.Text)))
        {
            return [.. entries.Select(entry => (entry.Key.Text, new CaseChoice(FileRequest.Scalars(entry.Value))))];
        }

        var example = string.Join(", ", keys.Take(most).Select(key => key + ": …"));
        throw new InputException(request["case"]?.Where ?? request.Where, new(
            $"Say which load case serves which direction, as in 'case: {{{example}}}'. 'codecheck inspect' lists the cases.",
            $"Δηλώστε ποια περίπτωση φόρτισης αφορά κάθε διεύθυνση, π.χ. «case: {{{example}}}». Το «codecheck inspect» δείχνει τις περιπτώσεις."));
    }
}
