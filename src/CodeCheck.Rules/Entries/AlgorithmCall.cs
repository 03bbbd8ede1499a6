using System.Globalization;
using CodeCheck.Import;
using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>What an algorithm's method is given: its arguments by name, all known and in SI base units.</summary>
internal readonly struct AlgorithmCall(Algorithm algorithm, Value[] arguments, List<Text>? remarks)
{
    private static readonly ScatteredOrigin Nowhere = new(new(""));

    public Value this[string name]
    {
        get
        {
            for (var i = 0; i < arguments.Length; i++)
            {
                if (algorithm.Parameters[i].Name == name)
                {
                    return arguments[i];
                }
            }

            throw Lacks($"the argument '{name}'");
        }
    }

    public double Number(string name) => this[name].Number;

    public bool Flag(string name) => this[name].IsTrue;

    public string Text(string name) => this[name].Text;

    public double[] Numbers(string name) => Array.ConvertAll(this[name].Items, item => item.Number);

    public string[] Texts(string name) => Array.ConvertAll(this[name].Items, item => item.Text);

    public T Object<T>(string name)
        where T : class => (T)this[name].Reference!;

    public T[] Objects<T>(string name)
        where T : class => Array.ConvertAll(this[name].Items, item => (T)item.Reference!);

    /// <summary>Where the function has no value it gives NaN, and the algorithm's result is then that gap.</summary>
    public Func<double, double> Function(string name) => Object<Closure>(name).At;

    public GroundMotion Motion(string name) => Object<GroundMotion>(name);

    /// <summary>Tells the report what was done. The arguments are quantities, numbers or texts.</summary>
    public void Remark(string key, params object[] values) => remarks?.Add(Message(key, values));

    public Value Undefined(string key, params object[] values) => new Undefined(Message(key, values)).AsValue;

    public Value Result(params ReadOnlySpan<(string Name, ResultValue Value)> results)
    {
        var fact = new Fact(algorithm.ResultType ?? throw Lacks("named results"), null, null, Nowhere);
        foreach (var (name, result) in results)
        {
            fact.Set(fact.Type.Find(name) ?? throw Lacks($"the result '{name}'"), Algorithm.Checked(result.Value));
        }

        return Value.OfObject(fact);
    }

    private Text Message(string key, object[] values)
    {
        var pattern = algorithm.Messages.GetValueOrDefault(key) ?? throw Lacks($"the message '{key}'");
        string In(Language language) => string.Format(CultureInfo.InvariantCulture, pattern[language], Array.ConvertAll(values, object (value) => value switch
        {
            Quantity quantity => quantity.Format(language),
            double number => NumberText.Format(number, language),
            Text words => words[language],
            _ => value,
        }));

        return new(In(Language.English), In(Language.Greek));
    }

    private InputException Lacks(string what) => Keys.Mistake(algorithm.Keys.Map, $"The algorithm needs {what}, which '{algorithm.Info.Id}' does not declare.");
}

/// <summary>One named result of an algorithm.</summary>
internal readonly record struct ResultValue(Value Value)
{
    public static implicit operator ResultValue(Value value) => new(value);

    public static implicit operator ResultValue(double number) => new(Value.Of(number));

    public static implicit operator ResultValue(bool flag) => new(Value.Of(flag));

    public static implicit operator ResultValue(string text) => new(Value.Of(text));

    public static implicit operator ResultValue(double[] numbers) => new(Value.OfNumbers(numbers));
}
