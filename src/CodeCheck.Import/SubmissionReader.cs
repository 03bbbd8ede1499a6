using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Reads a submission and the files that it names.</summary>
internal static class SubmissionReader
{
    /// <exception cref="InputException">With every problem that was found.</exception>
    /// <param name="figures">Without them, whatever a model gives only with a code's factors is absent.</param>
    public static Submission Read(string path, Schema schema, IProgress<double>? progress = null, ICodeFigures? figures = null) => SourceFile.Guard(new(path), () =>
    {
        var folder = new SubmissionFolder(path, progress);
        var reading = new Reading();
        Fact? root = null;
        reading.Try(() => root = folder.Main.IsWorkbook ? new SubmissionWorkbook(reading, folder, schema).Read() : ReadYaml(reading, folder, schema));
        if (root is not null && !root.At(ModelInput.Key).IsGap)
        {
            AddModel(reading, root, figures);
        }

        var facts = root is null ? null : new FactIndex(root);
        if (facts is not null && !reading.HasGivenUp)
        {
            var types = TypesUnder(schema.Root);
            new Linker(reading, facts).Link(types);
            Constraints.Check(reading, facts, types);
        }

        reading.ThrowIfAnyProblem();
        return new Submission(facts!, folder.Describe(), reading.Values.UnitSystem)
        {
            Notices = [.. reading.Notices.Distinct()],
            Blanks = reading.Blanks,
        };
    });

    /// <summary>A model file by itself, as the submission that names it and says nothing else.</summary>
    public static (Submission Bare, ModelInput Model) ReadModel(string path, Schema schema) => SourceFile.Guard(new(path), () =>
    {
        var (folder, reading) = (new SubmissionFolder(path, null), new Reading());
        var where = folder.Main.Whole;
        MapNode Under(string key, Node value) => new(where, [new(new(where, key), value)]);
        var tree = Under(ModelInput.Key, Under("file", new ScalarNode(where, folder.Main.Name, isQuoted: true)));
        var root = new NodeBinder(reading, new FileBinder(reading, folder), DecimalMarks.Point).Bind(schema.Root, tree, null, null)!;
        AddModel(reading, root, null);
        reading.ThrowIfAnyProblem();
        return (new Submission(root, [], reading.Values.UnitSystem), reading.Model!);
    });

    private static void AddModel(Reading reading, Fact root, ICodeFigures? figures)
    {
        Func<Fact, string, Value> Derive()
        {
            var facts = new FactIndex(root);
            new Linker(reading, facts).Link(TypesUnder(root.Type));
            return reading.HasProblems || figures is null ? (_, _) => Value.Absent : figures.For(new(facts, [], reading.Values.UnitSystem));
        }

        if (!reading.HasProblems && reading.Model is { } model)
        {
            reading.Try(() => BuildingFacts.Add(reading, root, model, Derive));
        }

        // What is typed for a model's items is no whole item, and its gaps are no further problems.
        reading.DamagedTypes.UnionWith(reading.HasProblems || reading.Model is null ? ModelKeys.FilledLists(root.Type).Select(list => list.Target!) : []);
    }

    private static Fact? ReadYaml(Reading reading, SubmissionFolder folder, Schema schema)
    {
        if (folder.Main.Length > Limits.YamlBytes)
        {
            throw Limits.Passed(folder.Main.Whole, Limits.YamlBytes / Limits.Megabyte, new("MB of YAML; put long lists in CSV files", "MB YAML· δώστε τους μεγάλους καταλόγους σε αρχεία CSV"));
        }

        var problems = new List<Problem>();

        // Text pasted from a document brings spaces that do not break, and YAML takes them for letters.
        var tree = YamlTree.Read(TextFile.ReadAll(folder.Main).Replace('\u00A0', ' '), folder.Main.Name, problems, allowsDecimalCommas: true);
        problems.ForEach(problem => reading.Report(problem.Where, problem.Message));
        if (tree is null)
        {
            return null;
        }

        if (tree is not MapNode)
        {
            throw new InputException(folder.Main.Whole, new(
                "This is not a submission. 'codecheck init' writes one to fill in, and 'codecheck inspect' shows how to use a table in it.",
                "Το αρχείο δεν είναι υποβολή. Το «codecheck init» γράφει μία προς συμπλήρωση και το «codecheck inspect» δείχνει πώς δηλώνεται σε αυτήν ένας πίνακας."));
        }

        var marks = new DecimalMarks(DecimalMarks.Habit.Typed, () => SurveyMarks((false, false), tree));
        return new NodeBinder(reading, new FileBinder(reading, folder), marks).Bind(schema.Root, tree, null, null);
    }

    private static (bool Points, bool Commas) SurveyMarks((bool, bool) seen, Node node) => node switch
    {
        MapNode map => map.Entries.Select(entry => entry.Value).Aggregate(seen, SurveyMarks),
        ListNode list => list.Items.Aggregate(seen, SurveyMarks),
        _ => DecimalMarks.With(seen, ((ScalarNode)node).Text),
    };

    // The schema lists named types only; those made for "by:" fields hold references too.
    private static List<FactType> TypesUnder(FactType root)
    {
        List<FactType> types = [root];
        HashSet<FactType> seen = [root];
        for (var i = 0; i < types.Count; i++)
        {
            types.AddRange(types[i].Fields.Select(field => field.Target).OfType<FactType>().Where(seen.Add));
        }

        return types;
    }
}
