using System.Globalization;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>One expected value of an example beside the computed one.</summary>
internal sealed record Observation(string Name, string Expected, string Actual, bool Agrees);

/// <summary>One key of an example's <c>expect</c>.</summary>
internal sealed class Expectation
{
    private readonly Node expected;
    private readonly double? within;
    private readonly Expr? expr;
    private readonly VariableExpr? result;
    private readonly Expr? comparison;

    public Expectation(Entry entry, MapEntry written, double? within)
    {
        (Name, expected, this.within) = (written.Key.Text, written.Value, within);
        if (entry is Check && Name is "status" or "utilisation" or "missing")
        {
            return;
        }

        // A yes/no check reports no utilisation, yet its examples must be able to pin its margin.
        if (entry is Check { IsYesNo: true } check && Name == "ratio" && entry.Scope.FindVariable(Name) is null)
        {
            comparison = check.Requirement;
            return;
        }

        var type = (entry as Function)?.Type ?? (entry as Derivation)?.Type;
        result = type is null ? null : entry.Scope.FindVariable("value") ?? entry.Scope.Declare("value", type);
        expr = new Binder(entry.Scope, "expect").Bind(written.Key);
    }

    public string Name { get; }

    public string Written => Describe(expected);

    public Observation Observe(Frame frame, Value value, Outcome? outcome)
    {
        if (result is not null)
        {
            frame.Slots[result.Slot] = value;
        }

        var (actual, agrees) = (expr, outcome) switch
        {
            (not null, _) => Compare(expr.Evaluate(frame), expr.Type, expected),
            _ when comparison is not null =>
                Compare(Undefined.IfNaN(Judgement.Of(comparison, frame, isYesNo: false).Utilisation), ExprType.Pure, expected),
            (_, { } decided) when Name == "status" => (decided.Status.Key() + Causes(decided.Gap), decided.Status.Key() == Written),
            (_, { Utilisation: { } utilisation }) when Name == "utilisation" => Compare(Value.Of(utilisation), ExprType.Pure, expected),
            _ when Name == "utilisation" => ("none", Written is "~" or "null" or "none"),
            _ => CompareMissing(outcome?.Gap is { } gap ? [.. MissingInputs.Of(gap).Select(missing => missing.Path)] : []),
        };
        return new(Name, Written, actual, agrees);
    }

    private static string Describe(Node node) => node is ListNode list ? $"[{string.Join(", ", list.Items.Select(Describe))}]" : (node as ScalarNode)?.Text ?? "{…}";

    private static string Causes(Unknown? gap) =>
        gap is null ? "" : $" ({string.Join(", ", MissingInputs.Of(gap).Select(missing => "no " + missing.Path).Append(MissingInputs.Reason(gap)?.En).OfType<string>())})";

    // Half a unit of the last digit written.
    private static double Rounding(string number)
    {
        var parts = number.Split('e', 'E');
        var decimals = parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0;
        return 0.5 * Math.Pow(10, (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - decimals);
    }

    // A missing input is named by the last steps of its path, without the items' names.
    private (string Actual, bool Agrees) CompareMissing(List<string> paths)
    {
        static string Plain(string path) => "." + string.Concat(path.Split('[').Select(part => part[(part.IndexOf(']', StringComparison.Ordinal) + 1)..]));
        static bool Names(string path, string name) =>
            Plain(path).EndsWith(Plain(name), StringComparison.Ordinal) || Plain(path).EndsWith(name[(name.LastIndexOf('.') + 1)..], StringComparison.Ordinal)
            || Plain(path).Contains(Plain(name) + ".", StringComparison.Ordinal);

        var names = Keys.Items(expected).Select(Describe).ToList();
        return ($"[{string.Join(", ", paths)}]", names.Count == 0 ? paths.Count == 0 : names.TrueForAll(name => paths.Exists(path => Names(path, name))));
    }

    private (string Actual, bool Agrees) Compare(Value value, ExprType type, Node wanted)
    {
        var text = Describe(wanted);
        switch (value.Reference)
        {
            case Unknown gap:
                return ("undefined" + Causes(gap), text is "undefined" or "unknown");
            case Value[] items:
                var each = Keys.Items(wanted);
                var pairs = items.Select((item, i) => Compare(item, ((ExprType.List)type).Element, each.ElementAtOrDefault(i) ?? wanted)).ToList();
                return ($"[{string.Join(", ", pairs.Select(pair => pair.Actual))}]", wanted is ListNode && each.Count == items.Length && pairs.TrueForAll(pair => pair.Agrees));
            case null when type is ExprType.Number number:
                if (Quantity.Parse(text) is not { } quantity || (quantity.Unit.Dimension != number.Dimension && !number.IsZero && text != "0"))
                {
                    return (new Quantity(value.Number, DisplayUnits.For(value.Number, number.Dimension, number.Unit, UnitSystem.Metric)).Format(Language.English, 6), false);
                }

                var allowed = within * Math.Abs(quantity.Si) ?? Rounding(text.Split(' ')[0]) * quantity.Unit.Factor;
                return ((quantity with { Si = value.Number }).Format(Language.English, 6), Math.Abs(value.Number - quantity.Si) <= (allowed * (1 + 1e-6)) + 1e-15);
            default:
                var actual = value.Reference is null ? value.IsTrue ? "true" : "false" : value.Reference as string ?? FactNames.Subject(value.Reference as Fact) ?? "…";
                return (actual, actual == text.Trim('\''));
        }
    }
}
