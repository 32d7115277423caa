using System.Text;

namespace OgGen;

/// <summary>A variable, or else a parameter, that a <see cref="DependencyTrace"/> has reached.</summary>
/// <param name="Name">Its name in files.</param>
/// <param name="Column">The variable; null for a parameter.</param>
public sealed record DependencyNode(string Name, Column? Column)
{
    /// <summary>A variable's node.</summary>
    public static DependencyNode Of(Column column) => new(column.Name, column);

    /// <summary>A parameter's node.</summary>
    public static DependencyNode Of(ParameterDefinition parameter) => new(parameter.Name, null);
}

/// <summary>Everything that feeds a variable, or that a variable or a parameter reaches, on any path through the rules.</summary>
public sealed class DependencyTrace
{
    private DependencyTrace(DependencyGraph graph, DependencyNode start, int maxSteps, bool isForward)
    {
        var all = (from definition in graph.Definitions
                   from source in definition.Columns.Union(definition.ChosenBy)
                       .Select(DependencyNode.Of)
                       .Concat(definition.Parameters.Select(name => new DependencyNode(name, null)))
                   where source.Column != definition.Column
                   select (From: source, To: DependencyNode.Of(definition.Column)))
                       .ToLookup(link => isForward ? link.From : link.To);
        var (nodes, links) =
            (new List<(DependencyNode Node, int Steps)> { (start, 0) }, new List<(DependencyNode, DependencyNode)>());
        var seen = new HashSet<DependencyNode> { start };
        for (var i = 0; i < nodes.Count && nodes[i].Steps < maxSteps; i++)
        {
            var (node, steps) = nodes[i];
            links.AddRange(all[node]);
            nodes.AddRange(
                all[node].Select(link => isForward ? link.To : link.From).Where(seen.Add).Select(next => (next, steps + 1)));
        }

        (Nodes, Links) = (nodes, links);
    }

    /// <summary>The start and all that was reached, nearest first, each with the least number of steps to it.</summary>
    public IReadOnlyList<(DependencyNode Node, int Steps)> Nodes { get; }

    /// <summary>Each link from something to a result that is worked out from it.</summary>
    public IReadOnlyList<(DependencyNode From, DependencyNode To)> Links { get; }

    /// <summary>The variables and parameters that a result is made from.</summary>
    public static DependencyTrace Feeding(DependencyGraph graph, Column result, int maxSteps = int.MaxValue) =>
        new(graph, DependencyNode.Of(result), maxSteps, isForward: false);

    /// <summary>The results that a variable or a parameter can change.</summary>
    public static DependencyTrace ReachedBy(DependencyGraph graph, DependencyNode source, int maxSteps = int.MaxValue) =>
        new(graph, source, maxSteps, isForward: true);

    /// <summary>A Mermaid flowchart, in which parameters have round ends.</summary>
    public string ToMermaid()
    {
        var ids = Nodes.Select((reached, i) => (reached.Node, Id: FormattableString.Invariant($"n{i}")))
            .ToDictionary(one => one.Node, one => one.Id);
        var chart = new StringBuilder("flowchart LR\n");
        foreach (var (node, id) in ids)
        {
            var label = string.Concat(
                node.Name.Select(
                    c => char.IsLetterOrDigit(c) || c is '_' or ' ' || char.IsSurrogate(c)
                        ? c.ToString()
                        : FormattableString.Invariant($"#{(int)c};")));
            chart.Append("  ").Append(id).Append(node.Column is null ? $"([\"{label}\"])" : $"[\"{label}\"]").Append('\n');
        }

        foreach (var (from, to) in Links)
        {
            chart.Append("  ").Append(ids[from]).Append(" --> ").Append(ids[to]).Append('\n');
        }

        return chart.ToString();
    }
}
