using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>A calc function with everything inlined, less all that no result, fault or loop needs.</summary>
internal sealed class KernelGraph
{
    /// <param name="graph">Where the nodes were made.</param>
    /// <param name="effects">The stores, faults and loops.</param>
    /// <param name="mentions">What the plain method puts in its exceptions.</param>
    public KernelGraph(Graph graph, IReadOnlyList<Node> effects, IEnumerable<Node> mentions)
    {
        Graph = graph;
        Nodes = Reach(effects);
        Stores = [.. effects.Where(effect => effect.Op == Op.Store)];
        Inputs = [.. Reach(effects.Concat(mentions)).Where(node => node.Op == Op.Input)];
        SettleRates();
    }

    public Graph Graph { get; }

    /// <summary>In the order of the source.</summary>
    public IReadOnlyList<Node> Nodes { get; }

    public IReadOnlyList<Node> Inputs { get; }

    public IReadOnlyList<Node> Stores { get; }

    /// <summary>
    /// The roots and all that they are made from, not looking behind a node for which <paramref name="stop"/> holds.
    /// </summary>
    public static List<Node> Reach(IEnumerable<Node> roots, Func<Node, bool>? stop = null)
    {
        var (found, waiting) = (new HashSet<Node>(), new Stack<Node>(roots));
        while (waiting.Count > 0)
        {
            if (waiting.Pop() is var node && found.Add(node) && stop?.Invoke(node) != true)
            {
                foreach (var source in node.Sources)
                {
                    waiting.Push(source);
                }
            }
        }

        return [.. found.OrderBy(node => node.Id)];
    }

    /// <summary>Refuses what generated code in the entry's class could not hold or name.</summary>
    public void RequireVectorForm(EntryModel entry)
    {
        foreach (var node in Nodes)
        {
            if (!node.Visibility.Allows(entry.Type.FullName, entry.Assembly))
            {
                throw new NoVectorFormException(
                    $"'{node.Text.Replace("global::", "")}' from a class that '{entry.Type.Name}' cannot see into");
            }

            if (node.Op == Op.Row || (node is { Op: Op.Carried or Op.LoopResult, Rate: Rate.Varying } && !node.Type.FitsLane))
            {
                throw new NoVectorFormException($"a loop that replaces a whole '{node.Type.Name.Replace("global::", "")}'");
            }

            if (node is { Op: Op.Select, Type.Kind: TermKind.Array, Operands: [_, var then, var otherwise] }
                && then != Graph.Nothing && otherwise != Graph.Nothing && then.Type != otherwise.Type)
            {
                throw new NoVectorFormException("a choice between two kinds of array");
            }
        }
    }

    // A carried variable varies by record if anything that feeds it does, in this turn or an earlier one.
    private void SettleRates()
    {
        var inLoops = Nodes.Where(node => node.Rate == Rate.PerTurn).ToList();
        for (var changed = true; changed;)
        {
            changed = false;
            foreach (var node in inLoops.Where(
                node => node.Rate == Rate.PerTurn && node.Sources.Any(source => source.Rate == Rate.Varying)))
            {
                node.Rate = Rate.Varying;
                changed = true;
            }
        }
    }
}
