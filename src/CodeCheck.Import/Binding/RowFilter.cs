using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Keeps the rows that <c>where:</c> asks for.</summary>
internal sealed class RowFilter
{
    private readonly Table table;
    private readonly Choice[][] conditions;
    private readonly HashSet<ScalarNode> met = [];
    private readonly bool[] metAbove;
    private int taken;
    private int rows;

    public RowFilter(Table table, FileRequest request)
    {
        this.table = table;
        conditions = [.. request.Entries("where").Select(entry => FileRequest.Scalars(entry.Value)
            .Select(value => new Choice(table.Find(entry.Key.Text, entry.Key.Where), value, Words.FoldId(value.Text), WrittenNumber.Plain(value.Text, DecimalMarks.Point))).ToArray())];
        metAbove = new bool[conditions.Length];
    }

    /// <summary>What the report says of the rows that were left out.</summary>
    public IEnumerable<Problem> Account => taken == rows ? [] : [new(table.Grid.Place(), new(
        $"Rows of '{Words.Shown(table.Name)}' read: {taken} of {rows}, those with {Conditions}.",
        $"Γραμμές του «{Words.Shown(table.Name)}» που διαβάστηκαν: {taken} από {rows}, όσες έχουν {Conditions}."))];

    private string Conditions => string.Join("; ", conditions.Where(choices => choices.Length > 0).Select(choices =>
        $"{Words.Shown(choices[0].Column.Name)} = {Words.Shown(string.Join(", ", choices.Select(choice => choice.Value.Text)))}"));

    public bool Takes(RowCursor row)
    {
        var takes = true;
        for (var i = 0; i < conditions.Length; i++)
        {
            takes &= metAbove[i] = conditions[i].Length > 0 && Meets(conditions[i], row, metAbove[i]);
        }

        (rows, taken) = (rows + 1, taken + (takes ? 1 : 0));
        return takes;
    }

    /// <summary>A misspelt value must not pass for a table with fewer rows.</summary>
    public void EnsureAllMet()
    {
        if (conditions.SelectMany(choices => choices).FirstOrDefault(choice => !met.Contains(choice.Value)) is ({ } column, { } value, _, _))
        {
            throw new InputException(value.Where, new(
                $"No row has '{Words.Shown(value.Text)}' in column '{Words.Shown(column.Name)}'.",
                $"Καμία γραμμή δεν έχει «{Words.Shown(value.Text)}» στη στήλη «{Words.Shown(column.Name)}»."));
        }
    }

    private bool Meets(Choice[] choices, RowCursor row, bool wasMetAbove)
    {
        var column = choices[0].Column;
        var cell = row[column.Index];

        // A label that is written once, or merged, may stand for this row too, and dropping it might drop the worst.
        var mayGoOn = wasMetAbove && cell.IsEmpty && (row.IsCovered(column.Index) || column.Index == table.Columns[0].Index);
        if ((mayGoOn ? RowNotices.BlankLabel(column.Name) : UnreadCell.Why(cell)) is { } doubt)
        {
            throw new InputException(table.Grid.Place(row.Line, column.Index), doubt);
        }

        var marks = row.IsStoredNumber(column.Index) ? DecimalMarks.Point : table.Grid.Marks;
        var (folded, number) = (Words.FoldId(cell), WrittenNumber.Plain(cell, marks));
        var hits = Array.FindAll(choices, choice => choice.Folded == folded || Math.Abs((choice.Number - number) ?? 1) <= 1e-6);
        met.UnionWith(hits.Select(hit => hit.Value));
        return hits.Length > 0;
    }

    private sealed record Choice(Column Column, ScalarNode Value, string Folded, double? Number);
}
