using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>The results and claims that the packs take on trust. docs/trust.md describes the file.</summary>
internal sealed class TrustList(Schema schema)
{
    private readonly Lazy<List<TrustedInputs>> entries = new(() => Read(schema));

    public IReadOnlyList<TrustedInputs> Entries => entries.Value;

    /// <summary>The packs' entries, each cut down to the inputs that the submission gives.</summary>
    public IReadOnlyList<TrustedInputs> BearingOn(Submission submission, IEnumerable<string> packs) =>
    [
        .. packs.SelectMany(pack => Entries.Where(entry => entry.Pack == pack))
            .Select(entry => entry with { Fields = [.. entry.Fields.Where(field => field.IsGiven(submission.Facts))] })
            .Where(entry => entry.Fields.Count > 0),
    ];

    private static List<TrustedInputs> Read(Schema schema)
    {
        var problems = new List<Problem>();
        var root = DefinitionFile.BuiltIn(typeof(TrustList).Assembly, "trust").Single().Parse(problems);
        problems.ThrowIfAny();
        return [.. new Keys(root!).Map.Entries.SelectMany(pack => Keys.Items(pack.Value).Select(node => Entry(pack.Key.Text, node, schema)))];
    }

    private static TrustedInputs Entry(string pack, Node node, Schema schema)
    {
        var keys = new Keys(node, "fields", "only", "en", "el");
        return new(pack, [.. Keys.Items(keys.Required("fields")).Select(name => Field(name, schema))], keys.Words("only"), keys.Label());
    }

    private static TrustedField Field(Node name, Schema schema) =>
        Keys.Scalar(name).Split('.') is [var type, var key] && schema.Types.GetValueOrDefault(type)?.Find(key) is { } field
            ? new(field)
            : throw Keys.Mistake(name, $"'{Keys.Scalar(name)}' is not a type, a dot and one of its fields.");
}
