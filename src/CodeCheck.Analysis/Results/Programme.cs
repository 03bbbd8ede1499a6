namespace CodeCheck.Analysis;

/// <summary>One row that every item has in a table: a case, one of its steps, or one of its bounds.</summary>
/// <param name="Origin">A <see cref="LoadCase"/> or a <see cref="Combination"/>.</param>
internal sealed record Outcome(ResultCase Case, object Origin, int Recipe)
{
    /// <summary>With its step or bound, where it has several.</summary>
    public string Name => Origin is SpectrumCase ? Case.Name : Case.Label;
}

/// <summary>Solves the loads that some cases need, and knows how each case and combination is put together from them.</summary>
internal sealed class Programme
{
    private readonly Solver solver;
    private readonly IReadOnlyList<Mode> modes;
    private readonly List<Recipe> recipes = [];
    private readonly Dictionary<string, int> recipeOf = [];
    private readonly Dictionary<string, List<int>> stepsOf = [];
    private readonly Dictionary<int, string> unsolved = [];

    public Programme(Solver solver, IReadOnlyList<Mode> modes, List<LoadCase> cases, List<Combination> combinations)
    {
        (this.solver, this.modes) = (solver, modes);
        States.AddRange(modes.Select(mode => new State(mode, solver.Inertias)));
        foreach (var (pattern, _) in cases.OfType<StaticCase>().SelectMany(one => one.Loads)
            .Where(load => !stepsOf.ContainsKey(load.Item.Name)))
        {
            stepsOf[pattern.Name] = Steps(pattern);
        }

        Solve();
        foreach (var one in cases)
        {
            var reason = one switch
            {
                StaticCase statics => Add(statics),
                FloorCase floors => AddSteps(one, [[new(AddState(one.Name, [], floors.Loads), 1)]]),
                SpectrumCase spectrum => Add(spectrum, cases.OfType<ModalCase>().FirstOrDefault(modal => modal.Name == spectrum.ModalCase)),
                OtherCase other => new($"it is of the kind '{other.Kind}'.", $"είναι του είδους «{other.Kind}»."),
                _ => null,
            };
            Omissions.AddRange(reason is null ? [] : [Gaps.NotRun(one.Name, reason, one.Source)]);
        }

        Solve();
        AddAll(combinations);
    }

    public List<State> States { get; } = [];

    public List<Outcome> Outcomes { get; } = [];

    public List<Omission> Omissions { get; } = [];

    /// <summary>From a figure in each state, its extremes in each recipe as far as the one numbered.</summary>
    public Extremes[] Combine(Six[] figures, int last)
    {
        var all = new Extremes[last + 1];
        for (var i = 0; i < all.Length; i++)
        {
            all[i] = recipes[i].Apply(figures, all);
        }

        return all;
    }

    // None where its forces cannot be worked out.
    private List<int> Steps(LoadPattern pattern) => pattern.Lateral switch
    {
        null when !pattern.IsAutomatic => [AddState(pattern.Name, [new(pattern, 1)], [])],
        { Coefficient: not null } lateral when solver.Floors.Count > 1 && solver.Mass > 0 =>
            [.. FloorLoad.Of(lateral, solver.Floors).Select(loads => AddState(pattern.Name, [new(pattern, 1)], loads))],
        _ => [],
    };

    private int AddState(string name, Factored<LoadPattern>[] patterns, IEnumerable<FloorLoad> onFloors)
    {
        SizeLimits.CheckResults(19L * solver.Mesh.Count * (States.Count + 1), solver.Structure.Source);
        var loading = solver.Patterns.Of(patterns);
        foreach (var (node, action) in onFloors.SelectMany(load => load.Floor.Spread(load.X, load.Y, load.Torque)))
        {
            loading.Add(node, action);
        }

        if (solver.Structure.ActiveFreedoms is var active and not Freedoms.All && loading.ActsOutside(active))
        {
            Omissions.Add(Gaps.Inactive(name, patterns is [var first, ..] ? first.Item.Source : solver.Structure.Source));
        }

        unsolved[States.Count] = name;
        States.Add(new(loading));
        return States.Count - 1;
    }

    private void Solve()
    {
        foreach (var some in unsolved.Keys.Chunk(Kernel.Width))
        {
            var block = new double[solver.Unknowns.Count * Kernel.Width];
            foreach (var (column, number) in some.Index())
            {
                solver.Unknowns.Gather(States[number].External, block, column);
            }

            var loose = solver.Stiffness.SolveAndTest(block);
            foreach (var (column, number) in some.Index())
            {
                States[number].Displacements = solver.Unknowns.Scatter(block, column);
                States[number].Failure = loose[column].Count > 0 ? solver.Excuse(Instability.Under(unsolved[number]), loose[column]) : null;
            }
        }

        unsolved.Clear();
    }

    private Text? Add(StaticCase statics)
    {
        var parts = statics.Loads.Select(load => (States: stepsOf[load.Item.Name], load.Factor)).ToList();
        if (parts.Count == 0 || parts.Exists(part => part.States.Count == 0))
        {
            return new("its forces are not in the file.", "οι δυνάμεις του δεν περιέχονται στο αρχείο.");
        }

        Factored<int>[] Step(int step) =>
            [.. parts.Select(part => new Factored<int>(part.States[Math.Min(step, part.States.Count - 1)], part.Factor))];
        return parts.SelectMany(part => part.States).Select(state => States[state].Failure).FirstOrDefault(failure => failure is not null)
            ?? AddSteps(statics, [.. Enumerable.Range(0, parts.Max(part => part.States.Count)).Select(Step)]);
    }

    // In a combination, a case of several steps stands for their envelope.
    private Text? AddSteps(LoadCase origin, List<Factored<int>[]> steps)
    {
        var numbers = steps.ConvertAll(step => new Factored<int>(Add(new StaticRecipe(step)), 1));
        Outcomes.AddRange(numbers.Select(
            (number, i) => new Outcome(new(origin.Name, Bound.None, steps.Count > 1 ? $" {i + 1}" : ""), origin, number.Item)));
        recipeOf[origin.Name] = steps.Count > 1 ? Add(new CombinationRecipe(CombinationKind.Envelope, [.. numbers], false)) : numbers[0].Item;
        return null;
    }

    private Text? Add(SpectrumCase spectrum, ModalCase? modal)
    {
        var used = modes.Take(modal?.MostModes ?? modes.Count).ToList();
        if (SpectrumRecipe.Lacks(spectrum, used.Count) is { } reason)
        {
            return reason;
        }

        var recipe = new SpectrumRecipe(spectrum, used);
        Omissions.AddRange(Gaps.OfSpectrum(spectrum, used, solver));
        if (spectrum.Eccentricity?.Value is { } share and not 0)
        {
            recipe.Torsion = AddState(spectrum.Name, [], [.. solver.Floors.Skip(1).Select(floor => Torque(floor, recipe, share))]);
        }

        Outcomes.Add(new(ResultCase.Of(spectrum.Name, Bound.Max), spectrum, recipeOf[spectrum.Name] = Add(recipe)));
        return null;
    }

    // The floor's peak force of inertia, at the eccentricity.
    private FloorLoad Torque(Floor floor, Recipe recipe, double share)
    {
        Six Force(Mode mode) => floor.Inertias.Aggregate(default(Six), (sum, one) =>
            sum + (one.Direction * (one.Mass * one.Direction.Dot(mode.Shape[one.Node.Number])))) * mode.Eigenvalue;
        var peak = recipe.Apply([.. modes.Select(Force)], []).Max.Translation;
        return new(floor, 0, 0, share * ((peak.X * floor.Size.Y) + (peak.Y * floor.Size.X)));
    }

    private void AddAll(List<Combination> waiting)
    {
        while (waiting.RemoveAll(TryAdd) > 0)
        {
            solver.Cancellation.ThrowIfCancellationRequested();
        }

        var reason = new Text("a case in it is not run.", "μία από τις φορτίσεις του δεν επιλύεται.");
        Omissions.AddRange(waiting.Select(combination => Gaps.NotRun(combination.Name, reason, combination.Source)));
    }

    private bool TryAdd(Combination combination)
    {
        if (combination.Parts.Count == 0 || !combination.Parts.All(part => recipeOf.ContainsKey(part.Item)))
        {
            return false;
        }

        Factored<int>[] parts = [.. combination.Parts.Select(part => new Factored<int>(recipeOf[part.Item], part.Factor))];
        var recipe = new CombinationRecipe(combination.Kind, parts, Array.Exists(parts, part => recipes[part.Item].HasBounds));
        var number = recipeOf[combination.Name] = Add(recipe);
        Bound[] bounds = recipe.HasBounds ? [Bound.Max, Bound.Min] : [Bound.None];
        Outcomes.AddRange(bounds.Select(bound => new Outcome(ResultCase.Of(combination.Name, bound), combination, number)));
        return true;
    }

    private int Add(Recipe recipe)
    {
        recipes.Add(recipe);
        return recipes.Count - 1;
    }
}
