using System.Runtime.CompilerServices;

namespace CodeCheck.Model;

/// <summary>Stands where there is no value: an absent input, or a result that cannot be had.</summary>
internal class Gap;

/// <summary>Stands for a value that a model gives once another input is there. That input is what is asked for.</summary>
internal sealed class Awaited(Fact anchor, FieldDefinition definition) : Gap
{
    public Fact Anchor { get; } = anchor;

    public FieldDefinition Field { get; } = definition;
}

/// <summary>
/// One input or result. A number is in SI base units, and a flag is 0 or 1. Anything else is an object: a text or a
/// choice's key, a fact, an array of values, or a gap. The field or the expression says which.
/// </summary>
internal readonly struct Value
{
    public static readonly Value Absent = new(double.NaN, new Gap());
    public static readonly Value True = new(1, null);
    public static readonly Value False = new(0, null);

    private Value(double number, object? reference) => (Number, Reference) = (number, reference);

    /// <summary>NaN for anything but a number or a flag, so that a gap can never be read as zero.</summary>
    public double Number { get; }

    public object? Reference { get; }

    public bool IsGap
    {
        // The sealed types are ruled out by one comparison each, where a test for Gap is a call.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Reference is not (null or Model.Fact or string) && Reference is Gap;
    }

    public bool IsTrue => Number == 1;

    public bool IsFalse => Number == 0;

    public string Text => (string)Reference!;

    public Fact Fact => (Fact)Reference!;

    public Value[] Items => (Value[])Reference!;

    public static Value Of(double number) => new(number, null);

    public static Value Of(bool flag) => new(flag ? 1 : 0, null);

    public static Value Of(string text) => new(double.NaN, text);

    public static Value OfObject(object reference) => new(double.NaN, reference);

    public static Value OfList(IEnumerable<Value> items) => new(double.NaN, items as Value[] ?? [.. items]);

    public static Value OfNumbers(IEnumerable<double> numbers) => OfList(numbers.Select(Of));
}
