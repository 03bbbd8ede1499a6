using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>
/// Digests of the inputs that a finding concerns. Review files store them, so the recipe must not change: the sum of a
/// hash of each value with its place, which makes the order of lists and of reading count for nothing.
/// </summary>
internal sealed class FactDigests
{
    private readonly ConcurrentDictionary<Fact, UInt128> wholeFacts = [];

    public string Of(FindingDetails finding)
    {
        var reads = new Reads();
        var frame = finding.NewFrame(new Evaluation(finding.Run.Memory.Watched(reads, [])));
        CheckRun.Decide(finding.Check, frame, finding.Case);
        List<Value> concerned = [.. finding.Check.Concerns.Select(concern => concern.Evaluate(frame))];
        if (finding.Check.Requirement is null)
        {
            finding.Check.Scope.Steps.ToList().ForEach(step => step.Evaluate(frame));
            concerned.AddRange(concerned.Count == 0 ? [Value.OfObject(finding.Subject.Nearest!)] : []);
        }

        return Printed(Sum(reads.Inputs.Where(input => !input.Field.HoldsFacts).Select(input => Hash(input.Fact, input.Field)).Concat(concerned.Select(Whole))));
    }

    private static string Printed(UInt128 digest) => digest.ToString("x32", CultureInfo.InvariantCulture)[^16..];

    private static UInt128 Sum(IEnumerable<UInt128> hashes) => hashes.Aggregate(UInt128.Zero, (sum, hash) => unchecked(sum + hash));

    private static UInt128 Hash(Fact fact, FieldDefinition field) =>
        field.Kind == FieldKind.Inverse || fact[field].IsGap ? 0 : Hash($"{Place(fact)}.{field.Name}={Plain(fact[field])}");

    private static UInt128 Hash(string text) => BinaryPrimitives.ReadUInt128BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string Place(Fact fact) => fact.Container switch
    {
        null => "",
        { Kind: FieldKind.Group } group => $"{Place(fact.Parent!)}.{group.Name}",
        var list when list.IsOrdered => $"{Place(fact.Parent!)}.{list.Name}[{fact.Position}]",
        var list => $"{Place(fact.Parent!)}.{list.Name}[{(FactNames.Name(fact) is ['#', ..] ? "" : FactNames.Name(fact))}]",
    };

    private static string Plain(Value value) => value.Reference switch
    {
        null => (value.Number + 0.0).ToString("G9", CultureInfo.InvariantCulture),
        Fact fact => fact.Id ?? "",
        Value[] items => string.Join(';', items.Select(Plain)),
        GroundMotion motion => Plain(Value.OfNumbers([motion.TimeStep, .. motion.Accelerations])),
        Text words => words.En,
        var text => text as string ?? "",
    };

    private UInt128 Whole(Value value) => value.Reference switch
    {
        Fact { IsInput: true } fact => Sum(WithRelations(fact).Select(Contents)),
        Value[] items => Sum(items.Select(Whole)),
        _ => 0,
    };

    // An item comes with what it refers to, as a pier with its section and its concrete.
    private static HashSet<Fact> WithRelations(Fact item)
    {
        HashSet<Fact> facts = [item];
        var waiting = new Stack<Fact>(item.Parent is null ? [] : [item]);
        while (waiting.TryPop(out var fact))
        {
            foreach (var field in fact.Type.Fields)
            {
                if (fact[field].Reference is Fact other && (field.Kind == FieldKind.Group || facts.Add(other)))
                {
                    waiting.Push(other);
                }
            }
        }

        return facts;
    }

    // The project's name and revision change with every resubmission, and concern no answer.
    private UInt128 Contents(Fact fact) => fact.Type.Name == "project" ? 0 : fact.Parent is null ? wholeFacts.GetOrAdd(fact, Fields) : Fields(fact);

    private UInt128 Fields(Fact fact) => Sum(fact.Type.Fields.Select(field => !field.HoldsFacts ? Hash(fact, field) : fact[field].Reference switch
    {
        Fact group => Contents(group),
        Value[] items => Sum(items.Select(item => Contents(item.Fact))),
        _ => UInt128.Zero,
    }));

    private sealed class Reads : Watcher
    {
        public HashSet<(Fact Fact, FieldDefinition Field)> Inputs { get; } = [];

        public override Value Read(Fact fact, FieldDefinition field, Value value)
        {
            Inputs.Add((fact, field));
            return value;
        }
    }
}
