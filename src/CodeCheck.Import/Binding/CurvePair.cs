using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>A capacity curve or a test's loops, whose forces and displacements stand in two tables.</summary>
internal static class CurvePair
{
    /// <summary>The field of a pushover that counts the recorder's columns which were added up with no word on what they hold.</summary>
    private const string Unexplained = "unexplained_reactions";

    private static readonly string[] Reactions = ["shear", "axial", "moment", "other"];

    /// <summary>The force of a point; null if the type is no point of a curve.</summary>
    public static FieldDefinition? ForceOf(FactType type) => type.Find("displacement") is null ? null : type.Find("base_shear") ?? type.Find("force");

    /// <summary>
    /// OpenSees recorders start with the pseudo-time. The force is minus the sum of the reactions, and a recorded
    /// drift ratio becomes a displacement through the height.
    /// </summary>
    public static (List<BoundColumn> Shears, List<BoundColumn> Displacements) RecorderColumns(
        Fact owner, FactType type, (Table Table, FileRequest Request) reactions, (Table Table, FileRequest Request) roof)
    {
        var isPlain = reactions.Request["columns"] is null || roof.Request["columns"] is null;
        if (isPlain && (reactions.Table.Columns.Count < 2 || roof.Table.Columns.Count < 2 || !Times(reactions.Table).SequenceEqual(Times(roof.Table))))
        {
            throw new InputException(reactions.Request.Where, new(
                "The two recorders do not start with the same pseudo-times. If they were written without '-time', give 'columns:' for each.",
                "Τα δύο αρχεία καταγραφής δεν αρχίζουν με τους ίδιους ψευδοχρόνους. Αν γράφτηκαν χωρίς «-time», δώστε «columns:» για το καθένα."));
        }

        if (isPlain)
        {
            EnsureSameSteps(reactions.Table, roof.Table);
        }

        return (Forces(owner, type, reactions.Table, reactions.Request), Displacements(type, roof.Table, roof.Request));
    }

    /// <summary>Pairs the rows in their order. Their steps, if they have any, must agree.</summary>
    public static List<Fact> Join(Reading reading, List<Fact> shears, List<Fact> displacements, SourceLocation where) =>
        shears.Count == displacements.Count
        ? [.. shears.Zip(displacements, (shear, displacement) => new FactMerger(reading, Merging.MustAgree).Merge([shear, displacement], shear.Parent!))]
        : throw new InputException(where, new(
            $"There are {shears.Count} forces but {displacements.Count} displacements. "
            + "They must be the same steps, of one joint; choose it with 'where:'.",
            $"Δίνονται {shears.Count} δυνάμεις αλλά {displacements.Count} μετακινήσεις. "
            + "Πρέπει να αφορούν τα ίδια βήματα και έναν κόμβο· επιλέξτε τον με το «where:»."));

    private static List<BoundColumn> Forces(Fact owner, FactType type, Table table, FileRequest request)
    {
        if (request["columns"] is not null)
        {
            request.Refuse("per_node");
            return PlainColumns.Mapped(table, type, request);
        }

        var columns = request["per_node"] is { } layout ? Shears(table, layout) : [.. table.Columns.Skip(1)];
        if (request["per_node"] is null && columns.Count > 1)
        {
            // Where no question can put the sum to the reviewer, it is not made.
            owner.Set(owner.Type.Find(Unexplained) ?? throw new InputException(request.Where, NoLayout(columns.Count)), Value.Of(columns.Count));
        }

        return [BoundColumn.Of(table, request, new(ForceOf(type)!), columns, factor: -1)];
    }

    private static List<Column> Shears(Table table, Node layout)
    {
        var kinds = FileRequest.Scalars(layout).Select(kind => Array.FindIndex(Reactions, known => Words.Same(known, kind.Text))).ToList();
        if (kinds.Contains(-1) || kinds.Count(kind => kind == 0) != 1)
        {
            throw new InputException(layout.Where, new(
                "'per_node' lists what is recorded for each node, as in [shear, axial, moment]: one shear, and any of axial, moment and other.",
                "Το «per_node» απαριθμεί όσα καταγράφονται σε κάθε κόμβο, π.χ. [shear, axial, moment]: ένα shear και όσα από τα axial, moment, other."));
        }

        var count = table.Columns.Count - 1;
        return count % kinds.Count == 0
            ? [.. table.Columns.Skip(1).Where((_, place) => kinds[place % kinds.Count] == 0)]
            : throw new InputException(layout.Where, new(
                $"The recorder has {count} columns after the time, which is not {kinds.Count} for each node.",
                $"Το αρχείο καταγραφής έχει {count} στήλες μετά τον χρόνο, που δεν είναι {kinds.Count} ανά κόμβο."));
    }

    private static List<BoundColumn> Displacements(FactType type, Table table, FileRequest request)
    {
        if (request["columns"] is not null)
        {
            request.Refuse("height");
            return PlainColumns.Mapped(table, type, request);
        }

        if (table.Columns.Count > 2)
        {
            throw new InputException(request.Where, new(
                "This recorder has several columns after the time. Choose that of the push, as in 'columns: {displacement: POSITION}'.",
                "Το αρχείο καταγραφής έχει πολλές στήλες μετά τον χρόνο. Επιλέξτε εκείνη της φόρτισης, π.χ. «columns: {displacement: POSITION}»."));
        }

        var (path, column) = (FieldPath.Parse(type, "displacement")!, table.Columns[1]);
        return [request.Word("height") is { } height
            ? BoundColumn.Of(table, request, path, [column with { Unit = "m" }], factor: FileRequest.Positive(height, "m"))
            : BoundColumn.Of(table, request, path, [column])];
    }

    private static Text NoLayout(int count) => new(
        $"The recorder has {count} columns after the time. Say what each node's are, as in 'per_node: [shear, axial, moment]'.",
        $"Το αρχείο καταγραφής έχει {count} στήλες μετά τον χρόνο. Δηλώστε ποιες έχει κάθε κόμβος, π.χ. «per_node: [shear, axial, moment]».");

    // Recorders of two runs start alike. One may print fewer digits than the other.
    private static void EnsureSameSteps(Table reactions, Table roof)
    {
        static double Time(Table table, DataRows rows) =>
            WrittenNumber.Plain(rows.Row[table.Columns[0].Index], DecimalMarks.Point) ?? double.NaN;

        using DataRows forces = new(reactions, []), displacements = new(roof, []);
        while (forces.Next() && displacements.Next())
        {
            var (time, other) = (Time(reactions, forces), Time(roof, displacements));
            if (Math.Abs(time - other) > 1e-5 * Math.Abs(time))
            {
                var place = reactions.Grid.Place(forces.Row.Line);
                throw new InputException(roof.Grid.Place(displacements.Row.Line), new(
                    $"This pseudo-time differs from that at {place}. The two recorders must hold the same steps of one run.",
                    $"Ο ψευδοχρόνος αυτός διαφέρει από εκείνον στο {place}. Τα δύο αρχεία πρέπει να έχουν τα ίδια βήματα μίας ανάλυσης."));
            }
        }
    }

    private static IEnumerable<string> Times(Table table) => table.Sample.Take(3).Select(row => row[table.Columns[0].Index]);
}
