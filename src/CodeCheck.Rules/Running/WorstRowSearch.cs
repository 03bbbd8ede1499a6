using CodeCheck.Model;

namespace CodeCheck.Rules;

/// <summary>Finds the row that governs: a failure before an unknown before a pass, then the highest utilisation, then the first.</summary>
internal struct WorstRowSearch(Check check, Frame frame, Value[] rows)
{
    private readonly Expr? condition = check.Rows!.Condition;
    private Judgement worst;
    private (int Rank, double Utilisation) gravity = (-1, 0);
    private Value? gaps;

    public int Row { get; private set; } = -1;

    /// <summary>What the rows that could not be judged lack.</summary>
    public readonly Value? Gaps => gaps;

    /// <summary>How many rows the check's <c>where</c> lets through.</summary>
    public int RowCount { get; private set; }

    /// <summary>Null if there is no row.</summary>
    public Judgement? Run()
    {
        if (check.Screen is { } screen && screen.Serves(frame, rows.Length))
        {
            JudgeScreened(screen);
        }
        else if (check.Bound is not null)
        {
            JudgeBounded();
        }
        else
        {
            for (var i = 0; i < rows.Length; i++)
            {
                if (Belongs(i))
                {
                    Judge(i);
                }
            }
        }

        return Row < 0 ? null : worst.Holds.IsGap ? new(gaps!.Value) : worst;
    }

    // Which of a row's inputs are there.
    private static long Shape(Value row)
    {
        var shape = 0L;
        for (var i = 0; row.Reference is Fact fact && i < fact.Type.Fields.Count; i++)
        {
            shape = unchecked((shape * 31) + (fact[i].IsGap ? 1 : fact.Type.Fields[i].Kind == FieldKind.Group ? 3 + Shape(fact[i]) : 2));
        }

        return shape;
    }

    private void JudgeScreened(RowScreen screen)
    {
        Span<double> utilisations = stackalloc double[RowBatch.Size];
        var (highest, highestRow) = (double.NegativeInfinity, -1);
        for (var first = 0; first < rows.Length; first += RowBatch.Size)
        {
            var batch = rows.AsSpan(first, Math.Min(RowBatch.Size, rows.Length - first));
            screen.Fill(frame, batch, utilisations);
            for (var i = 0; i < batch.Length; i++)
            {
                if (!Belongs(first + i))
                {
                    continue;
                }

                if (!double.IsFinite(utilisations[i]))
                {
                    Judge(first + i);
                }
                else if (utilisations[i] > highest)
                {
                    (highest, highestRow) = (utilisations[i], first + i);
                }
            }
        }

        if (highestRow >= 0)
        {
            Judge(highestRow);
        }
    }

    private void JudgeBounded()
    {
        var highestFirst = new PriorityQueue<int, double>(condition is null ? rows.Length : 0);
        var judgedShapes = new HashSet<long>();
        for (var i = 0; i < rows.Length; i++)
        {
            if (!Belongs(i))
            {
                continue;
            }

            // A bound need not read every input, so it speaks only for rows that hold the same inputs as one already judged.
            CheckRun.SetRow(check, frame, rows[i]);
            var shape = Shape(rows[i]);
            if (judgedShapes.Contains(shape) && CheckRun.FailsOutright(check, frame, ofRow: true, out _).IsFalse && check.Bound!.Evaluate(frame).Number is >= 0 and var bound)
            {
                highestFirst.Enqueue(i, -bound);
            }
            else if (!Judge(i).Holds.IsGap)
            {
                judgedShapes.Add(shape);
            }
        }

        while (highestFirst.TryDequeue(out var row, out var negativeBound) && -negativeBound >= (gravity.Rank == 1 ? 1 : gravity.Utilisation))
        {
            Judge(row);
        }
    }

    // A row of which it is unknown whether it belongs counts as an unknown row.
    private bool Belongs(int row)
    {
        if (condition is null)
        {
            RowCount++;
            return true;
        }

        CheckRun.SetRow(check, frame, rows[row]);
        var belongs = condition.Evaluate(frame);
        RowCount += belongs.IsFalse ? 0 : 1;
        if (belongs.IsGap)
        {
            Consider(row, new(belongs));
        }

        return belongs.IsTrue;
    }

    private Judgement Judge(int row)
    {
        CheckRun.SetRow(check, frame, rows[row]);
        var judgement = CheckRun.Judge(check, frame);
        Consider(row, judgement);
        return judgement;
    }

    private void Consider(int row, Judgement judgement)
    {
        var rank = judgement.Holds.IsTrue ? 0 : judgement.Holds.IsFalse ? 2 : 1;
        var utilisation = !double.IsNaN(judgement.Utilisation) ? judgement.Utilisation : rank == 2 ? double.PositiveInfinity : double.NegativeInfinity;
        if (rank == 1)
        {
            gaps = Unknown.Among(gaps ?? judgement.Holds, judgement.Holds);
        }

        if (rank > gravity.Rank || (rank == gravity.Rank && (utilisation > gravity.Utilisation || (utilisation == gravity.Utilisation && row < Row))))
        {
            (worst, gravity, Row) = (judgement, (rank, utilisation), row);
        }
    }
}
