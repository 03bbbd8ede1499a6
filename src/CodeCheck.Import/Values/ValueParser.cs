using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Turns the text of one value into what its field holds. A reference stays text until <see cref="Linker"/> resolves it.</summary>
internal sealed class ValueParser
{
    private const int LongestText = 2000;
    private const double Slack = 1e-9;

    private readonly HashSet<string> texts = new(StringComparer.Ordinal);
    private int unitedStatesLead;

    /// <summary>Roughly what the distinct texts take up in memory.</summary>
    public long TextBytes { get; private set; }

    public WorkbookTerms Terms { get; } = new();

    public UnitSystem UnitSystem => unitedStatesLead > 0 ? UnitSystem.UnitedStates : UnitSystem.Metric;

    public static bool? Flag(ReadOnlySpan<char> text) => text switch
    {
        "true" => true,
        "false" => false,
        _ => Words.Fold(text) switch
        {
            "TRUE" or "YES" or "1" or "NAI" or "AΛHΘEΣ" or "AΛHΘHΣ" => true,
            "FALSE" or "NO" or "0" or "OXI" or "ΨEYΔEΣ" or "ΨEYΔHΣ" => false,
            _ => null,
        },
    };

    public static string? Choice(FieldDefinition field, ReadOnlySpan<char> text)
    {
        for (var i = 0; i < field.Choices.Count; i++)
        {
            if (text.SequenceEqual(field.Choices[i].Key))
            {
                return field.Choices[i].Key;
            }
        }

        var folded = Words.FoldId(text);
        var loose = Words.Fold(text);
        string? Only(Func<Choice, bool> matches) => field.Choices.Where(matches).ToList() is [var only] ? only.Key : null;
        bool IsLoosely(string spelling) => Words.Fold(spelling) == loose && folded.StartsWith('-') == spelling.StartsWith('-');
        return Only(choice => Words.FoldId(choice.Key) == folded)
            ?? Only(choice => IsLoosely(choice.Key) || choice.OtherSpellings.Any(IsLoosely))
            ?? Only(choice => IsLoosely(choice.Label.En) || IsLoosely(choice.Label.El));
    }

    /// <summary>Null if the unit suits the field; otherwise why it does not.</summary>
    public static Text? FindUnit(FieldDefinition field, string text, out Unit unit)
    {
        if (WrittenUnit.For(text, field.Unit) is { } found)
        {
            unit = found;
            return null;
        }

        unit = Unit.One;
        var (shown, usual) = (Words.Shown(text), field.Unit.Symbol);
        return (usual.Length == 0, WrittenUnit.Readings(text).Any()) switch
        {
            (true, _) => new($"This is a pure number, so '{shown}' cannot follow it.", $"Πρόκειται για καθαρό αριθμό· δεν δέχεται το «{shown}»."),
            (_, true) => new($"'{shown}' is the wrong kind of unit here. Use one such as {usual}.", $"Το «{shown}» είναι μονάδα άλλου μεγέθους. Χρησιμοποιήστε μονάδα όπως {usual}."),
            _ => new($"Unknown unit '{shown}'. Use one such as {usual}.", $"Άγνωστη μονάδα «{shown}». Χρησιμοποιήστε μονάδα όπως {usual}."),
        };
    }

    public static Text NotANumber(NumberReading reading, ReadOnlySpan<char> text) => NumberAdvice.NotANumber(reading, text);

    /// <summary>Why a number for this field cannot be told from one a thousand times larger; null if it can.</summary>
    public static Text? Ambiguity(FieldDefinition field, ReadOnlySpan<char> text, DecimalMarks marks, Unit? unit = null) =>
        field.Kind is FieldKind.Number or FieldKind.Integer && Read(field, text, marks, unit, out _, out _) == NumberReading.Ambiguous
            ? NotANumber(NumberReading.Ambiguous, text)
            : null;

    /// <summary>Null if the field can take the number; otherwise why it cannot.</summary>
    /// <param name="unit">The one that it was written in.</param>
    public static Text? Implausible(FieldDefinition field, double si, Unit? unit)
    {
        var isFraction = field.Kind == FieldKind.Integer && si != Math.Round(si);
        var isInRange = field.Range is not var (low, high)
            || (si >= low.Si - (Slack * Math.Abs(low.Si)) && si <= high.Si + (Slack * Math.Abs(high.Si)));
        if (isInRange && !isFraction)
        {
            return null;
        }

        var given = new Quantity(si, unit is null || unit == WrittenUnit.Ratio ? field.Unit : unit).ToText();
        if (isFraction)
        {
            return new($"'{given.En}' is not a whole number.", $"Το «{given.El}» δεν είναι ακέραιος.");
        }

        var (from, to) = (field.Range!.Value.Low.ToText(), field.Range.Value.High.ToText());
        return from == to
            ? new($"{given.En} is not supported; it must be {from.En}.", $"Η τιμή {given.El} δεν υποστηρίζεται· πρέπει να είναι {from.El}.")
            : new(
                $"{given.En} is outside the plausible range, {from.En} to {to.En}. Check the number and its unit.",
                $"Η τιμή {given.El} είναι έξω από το εύλογο εύρος, {from.El} έως {to.El}. Ελέγξτε τον αριθμό και τη μονάδα.");
    }

    /// <summary>Null if the text was read; otherwise what is wrong with it.</summary>
    /// <param name="unit">The unit of a number that has none of its own, as a column's heading gives it.</param>
    /// <param name="factor">What the number is multiplied by, to turn its sign round.</param>
    public Text? Parse(FieldDefinition field, ReadOnlySpan<char> text, DecimalMarks marks, out Value value, Unit? unit = null, double factor = 1)
    {
        value = Value.Absent;
        text = text.Trim();
        switch (field.Kind)
        {
            case FieldKind.Number or FieldKind.Integer:
                return ParseNumber(field, text, marks, unit, factor, ref value);
            case var _ when UnreadCell.Why(text) is { } why:
                return why;
            case FieldKind.Flag when Flag(text) is { } flag:
                value = Value.Of(flag);
                return null;
            case FieldKind.Choice when Choice(field, text) is { } key:
                value = Value.Of(key);
                return null;
            case FieldKind.Flag or FieldKind.Choice:
                return Terms.NoChoice(field, text.ToString());
            case var _ when text.Length > LongestText:
                return new($"The text is longer than {LongestText} characters.", $"Το κείμενο ξεπερνά τους {LongestText} χαρακτήρες.");
            default:
                value = Value.Of(Intern(text));
                return null;
        }
    }

    /// <summary>Counts a unit towards the submission's system. A column counts once, however long it is.</summary>
    public void Count(Unit unit)
    {
        if (unit.Dimension is not { LengthTwelfths: 0, MassTwelfths: 0 } && unit.Symbol != "g")
        {
            unitedStatesLead += unit.System == UnitSystem.UnitedStates ? 1 : -1;
        }
    }

    // A point in doubt is decimal in a ratio, in a list as our templates write it, and where thousands would be absurd.
    private static NumberReading Read(
        FieldDefinition field, ReadOnlySpan<char> text, DecimalMarks marks, Unit? unit, out double number, out ReadOnlySpan<char> rest)
    {
        var reading = WrittenNumber.Read(text, marks, out number, out rest);
        if (reading != NumberReading.Ambiguous || WrittenNumber.Read(text, DecimalMarks.Point, out number, out _) != NumberReading.Read)
        {
            return reading;
        }

        var thousands = 1000 * number * (rest.IsEmpty ? unit : WrittenUnit.For(rest.ToString(), field.Unit))?.Factor;
        var isPlain = (field.Kind == FieldKind.Number && field.Unit.Dimension == Dimension.None) || (field.IsMany && rest.IsEmpty)
            || (field.Range is var (low, high) && Math.Abs(thousands ?? 0) > Math.Max(Math.Abs(low.Si), Math.Abs(high.Si)));
        return isPlain ? NumberReading.Read : reading;
    }

    private Text? ParseNumber(FieldDefinition field, ReadOnlySpan<char> text, DecimalMarks marks, Unit? unit, double factor, ref Value value)
    {
        if (Read(field, text, marks, unit, out var number, out var rest) is not NumberReading.Read and var reading)
        {
            return NotANumber(reading, text);
        }

        if (!rest.IsEmpty)
        {
            // A dash is the unit of a pure number, but hard against the digits it may be a trailing minus.
            if (text.TrimEnd() is [.., >= '0' and <= '9', '-' or '−' or '–' or '—']
                || (rest[0] is '/' or '-' or ':' or (>= '0' and <= '9') && !WrittenUnit.Readings(rest.ToString()).Any()))
            {
                return NotANumber(NumberReading.NotANumber, text);
            }

            if (FindUnit(field, rest.ToString(), out unit) is { } wrongUnit)
            {
                return wrongUnit;
            }

            Count(unit);
        }
        else if (unit is null && field.Unit.Symbol.Length > 0)
        {
            return NumberAdvice.NoUnit(text, number, field.Unit);
        }

        var si = number == 0 ? 0 : number * (unit?.Factor ?? 1) * factor;
        if (Implausible(field, si, unit) is { } implausible)
        {
            return implausible;
        }

        value = Value.Of(si);
        return double.IsFinite(si) ? null : NotANumber(NumberReading.NotANumber, text);
    }

    private string Intern(ReadOnlySpan<char> text)
    {
        if (!texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var known))
        {
            texts.Add(known = text.ToString());
            TextBytes += 80 + (2 * text.Length);
        }

        return known;
    }
}
