namespace CodeCheck.Analysis;

/// <summary>What the restraints, the springs and the grounded links apply to the structure.</summary>
internal static class Reactions
{
    /// <summary>For each supported node, its reaction in each state, along global axes.</summary>
    public static SortedDictionary<int, Six[]> Of(Solver solver, List<State> states)
    {
        var (ties, freedoms) = (solver.Unknowns.Ties, 6 * solver.Mesh.Count);
        var reactions = new SortedDictionary<int, Six[]>();
        Six[] At(Node node) => reactions.TryGetValue(node.Number, out var known) ? known : reactions[node.Number] = new Six[states.Count];

        // A support takes what is out of balance at every freedom that would move with it.
        var carried = Enumerable.Range(0, freedoms).Where(index => ties[index] is { Count: > 0 })
            .SelectMany(index => ties[index]!.Where(term => term.Key >= freedoms)
                .Select(term => (Index: index, Support: term.Key - freedoms, term.Value))).ToList();
        var unbalanced = carried.Select(term => term.Index / 6).Distinct()
            .ToDictionary(node => node, node => states.Select(state => -state.External[node]).ToArray());
        bool IsCarried(Node node) => unbalanced.ContainsKey(node.Number);
        foreach (var element in solver.Elements.Where(one => one.Nodes.Length == 1 || Array.Exists(one.Nodes, IsCarried)))
        {
            var stiffness = element.Stiffness();
            for (var state = 0; state < states.Count; state++)
            {
                var forces = element.Forces(stiffness, states[state].Displacements);
                for (var i = 0; i < forces.Length; i++)
                {
                    unbalanced.GetValueOrDefault(element.Nodes[i].Number)?[state] += forces[i];
                }

                if (element.Nodes is [var grounded])
                {
                    At(grounded)[state] -= forces[0];
                }
            }
        }

        foreach (var (index, support, factor) in carried)
        {
            var (node, direction) = ties.Supports[support];
            for (var state = 0; state < states.Count; state++)
            {
                At(node)[state] += direction * (factor * unbalanced[index / 6][state][index % 6]);
            }
        }

        return reactions;
    }
}
