using System.Buffers;

namespace CodeCheck.Analysis;

/// <summary>A dense part of the factor: consecutive unknowns that are eliminated together, and the later ones that they change.</summary>
/// <param name="Work">The multiplications in it and in all below it.</param>
internal sealed record Front(int Number, int[] Groups, int First, int Pivots, int[] Later, Front[] Children, double Work)
{
    public int Size => Pivots + Later.Length;
}

/// <summary>The order of the unknowns, and where a matrix and its factor have entries. It is known before either is stored.</summary>
internal sealed class Pattern
{
    private readonly Graph graph;
    private readonly Action<long> count;
    private readonly int[] lastSeenBy;
    private long factorEntries;

    /// <param name="count">Told the figures that a factorisation will hold, as they grow, so that it can refuse them.</param>
    public Pattern(Graph graph, Action<long> count, CancellationToken cancellation)
    {
        (this.graph, this.count) = (graph, count);
        var groups = graph.Sizes.Length;
        (FirstOf, Offsets, Rows, lastSeenBy) = (new int[groups], new int[groups], new int[groups][], new int[groups]);
        GroupOf = new int[graph.Sizes.Sum()];
        var top = new Dissection(graph, cancellation).Split();
        Number(top, 0);
        Root = Build(top, 0).Front;
    }

    public int Size => GroupOf.Length;

    public Front Root { get; }

    /// <summary>The room in which fronts are worked, kept from one factorisation to the next.</summary>
    public ArrayPool<double> Pool { get; } = ArrayPool<double>.Create(1 << 30, 16);

    public int Fronts { get; private set; }

    public int Entries { get; private set; }

    /// <summary>The first unknown of each group.</summary>
    public int[] FirstOf { get; }

    public int[] GroupOf { get; }

    /// <summary>For each group, the rows that its columns fill: its own and later ones, in order.</summary>
    public int[][] Rows { get; }

    /// <summary>Where each group's columns start among a matrix's values, which hold them row by row.</summary>
    public int[] Offsets { get; }

    public int SizeOf(int group) => graph.Sizes[group];

    /// <summary>The place among a matrix's values of an entry on or below the diagonal.</summary>
    public int Place(int row, int column)
    {
        var group = GroupOf[column];
        return Offsets[group] + (Rows[group].AsSpan().BinarySearch(row) * graph.Sizes[group]) + column - FirstOf[group];
    }

    private int Number(Separator separator, int next)
    {
        foreach (var part in separator.Parts)
        {
            next = Number(part, next);
        }

        foreach (var group in separator.Groups)
        {
            FirstOf[group] = next;
            GroupOf.AsSpan(next, graph.Sizes[group]).Fill(group);
            next += graph.Sizes[group];
        }

        return next;
    }

    private (Front Front, List<int> Later) Build(Separator separator, int first)
    {
        var (children, coupled) = (new Front[separator.Parts.Length], new List<int>());
        for (var i = 0; i < children.Length; i++)
        {
            (children[i], var below) = Build(separator.Parts[i], first);
            coupled.AddRange(below);
            first = children[i].First + children[i].Pivots;
        }

        var pivots = 0;
        foreach (var group in separator.Groups)
        {
            pivots += graph.Sizes[group];
            coupled.AddRange(graph.Neighbours[group]);
            Rows[group] = Unknowns([group, .. Array.FindAll(graph.Neighbours[group], other => FirstOf[other] > FirstOf[group])]);
            (Offsets[group], Entries) = (Entries, Entries + (Rows[group].Length * graph.Sizes[group]));
        }

        var mark = ++Fronts;
        var later = coupled.FindAll(group => FirstOf[group] >= first + pivots && lastSeenBy[group] != mark && (lastSeenBy[group] = mark) > 0);
        var rows = Unknowns(later);
        long size = pivots + rows.Length;
        factorEntries += size * pivots;

        // A front is held beside those of its two children.
        count(factorEntries + (3 * size * size));
        var work = children.Sum(child => child.Work) + ((double)pivots * size * size / 2);
        return (new(mark - 1, separator.Groups, first, pivots, rows, children, work), later);
    }

    private int[] Unknowns(List<int> groups)
    {
        var unknowns = new List<int>(groups.Count * 6);
        groups.Sort((a, b) => FirstOf[a] - FirstOf[b]);
        foreach (var group in groups)
        {
            for (var i = 0; i < graph.Sizes[group]; i++)
            {
                unknowns.Add(FirstOf[group] + i);
            }
        }

        return [.. unknowns];
    }
}
