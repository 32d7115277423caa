using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>What one result is made from, as the run time's <c>ResultDefinition</c> describes.</summary>
internal sealed record Dependency(
    Cell Cell,
    IReadOnlyList<string> Rules,
    IReadOnlyList<Cell> Columns,
    IReadOnlyList<string> Parameters,
    IReadOnlyList<Cell> ChosenBy)
{
    /// <param name="kernel">A graph in which definitions are marked.</param>
    /// <param name="entry">Its calc function.</param>
    public static IReadOnlyList<Dependency> Find(KernelGraph kernel, EntryModel entry)
    {
        var parameters = entry.Values.Select(
            given => given.Parameters.ToDictionary(parameter => parameter.Member, parameter => parameter.Name))
            .ToList();
        return entry.IsGrouped
            ? [.. kernel.Nodes.Where(node => node.Op == Op.Put).GroupBy(put => put.Cell!).OrderBy(puts => puts.Last().Id)
                .Select(OfPuts)]
            : [.. kernel.Stores.OrderBy(store => store.Operands[0].Id).Select(Of)];

        // Rules on groups pass their results on through the columns, so each result ends where another is loaded.
        Dependency OfPuts(IGrouping<Cell, Node> puts)
        {
            var behind = KernelGraph.Reach(puts, node => node.Op == Op.Load && node.Operands[0].Rate != Rate.Varying);
            return new(
                puts.Key,
                [.. puts.Select(put => put.Origin.Rule).Distinct()],
                [.. behind.Where(node => node.Op == Op.Load && node.Cell != puts.Key).Select(load => load.Cell!).Distinct()],
                [.. behind.Select(Parameter).OfType<string>().Distinct()],
                []);
        }

        Dependency Of(Node store)
        {
            var cell = store.Cell!;
            var rules = Behind(store.Operands).Where(node => node.Op == Op.Definition && node.Cell == cell)
                .Select(node => node.Origin.Rule)
                .Distinct()
                .ToList();

            // A rule that picks between whole records decides a result without calculating it.
            var (formulas, choices, waiting) = (new HashSet<Node>(), new HashSet<Node>(), new Stack<Node>(store.Operands));
            while (waiting.Count > 0)
            {
                if (waiting.Pop() is var node && node is { Op: Op.Select, Operands: [var test, var then, var otherwise] }
                    && !rules.Contains(node.Origin.Rule) && node.Origin.Rule.Length > 0 && then.Op != Op.Constant)
                {
                    choices.Add(test);
                    waiting.Push(then);
                    waiting.Push(otherwise);
                }
                else
                {
                    formulas.Add(node);
                }
            }

            return new(
                cell,
                rules,
                Columns(formulas),
                [.. Behind(formulas.Concat(choices)).Select(Parameter).OfType<string>().Distinct()],
                Columns(choices));

            List<Node> Behind(IEnumerable<Node> roots) =>
                KernelGraph.Reach(roots, node => node.Op == Op.Definition && node.Cell != cell);

            List<Cell> Columns(IEnumerable<Node> roots) =>
                [
                    .. Behind(roots).Where(node => node.Op == Op.Input || (node.Op == Op.Definition && node.Cell != cell))
                        .Select(node => node.Cell!)
                        .Distinct(),
                ];
        }

        string? Parameter(Node node) =>
            node is { Op: Op.Member, Operands: [{ Op: Op.Shared, Text: "" } given] }
                && parameters[(int)given.Number].TryGetValue(node.Text, out var name)
                ? name
                : null;
    }
}
