using System.CommandLine;
using OgGen.Tax;
using OgGen.Text;

namespace OgGen.Cli.Insight;

/// <summary><c>oggen deps</c>: what feeds a variable, or what a parameter reaches.</summary>
internal sealed class DepsCommand : Command
{
    private readonly Argument<string> name =
        new("NAME") { Description = "A result, for what feeds it; or a parameter or an input, for what it reaches." };
    private readonly Option<bool> reaches = new("--reaches") { Description = "For a result, list what it reaches instead." };
    private readonly Option<int?> depth = new("--depth") { Description = "Go no more than this many steps.", HelpName = "STEPS" };
    private readonly Option<bool> mermaid = new("--mermaid") { Description = "Print a Mermaid flowchart." };
    private readonly Terminal terminal;

    public DepsCommand(Terminal terminal)
        : base("deps", "List what feeds a variable, or what a parameter reaches.")
    {
        this.terminal = terminal;
        Arguments.Add(name);
        Array.ForEach<Option>([reaches, depth, mermaid, new PolicyOptions().LegacyCpiOffset], Options.Add);
        SetAction(Run);
    }

    private static ParameterDefinition? FindParameter(string name) => Policy.Schema.Find(name) ?? Consumption.Schema.Find(name);

    private static DependencyNode Find(string name) =>
        TaxData.Variables.Find(name) is { } column ? DependencyNode.Of(column)
        : FindParameter(name) is { } parameter ? DependencyNode.Of(parameter)
        : throw new InputException($"There is no variable or parameter named \"{name}\"." + NearestName.Suggest(
            name,
            TaxData.Variables.Columns.Select(known => known.Name).Concat(Policy.Schema.Parameters.Select(known => known.Name))));

    private static string Title(DependencyNode node) => node.Column?.Title ?? FindParameter(node.Name)?.Title ?? "";

    private void Run(ParseResult parsed)
    {
        var (graph, start) = (FederalTax.DescribeCalculate(), Find(parsed.GetRequiredValue(name)));
        var steps = parsed.GetValue(depth) is < 1
            ? throw new InputException("--depth must be at least 1.")
            : parsed.GetValue(depth) ?? int.MaxValue;
        var isForward = parsed.GetValue(reaches) || start.Column is null || graph.Find(start.Column) is null;
        var trace = isForward
            ? DependencyTrace.ReachedBy(graph, start, steps)
            : DependencyTrace.Feeding(graph, start.Column!, steps);
        if (parsed.GetValue(mermaid))
        {
            terminal.Out.Write(trace.ToMermaid());
            return;
        }

        string Source(DependencyNode node) =>
            node.Column is null ? "parameter" : graph.Find(node.Column) is { } result ? string.Join(", ", result.Rules) : "input";
        if (trace.Nodes.Count == 1)
        {
            terminal.Out.WriteLine(
                isForward ? $"No rule reads {start.Name} ({Title(start)})." : $"Nothing feeds {start.Name} ({Title(start)}).");
            return;
        }

        var table = new TextTable("Steps", "Name", "Title", "From")
        {
            Title = isForward ? $"What {start.Name} reaches" : $"What feeds {start.Name}",
            TextColumns = 4,
        };
        foreach (var (node, distance) in trace.Nodes)
        {
            table.AddRow($"{distance}", node.Name, Title(node), Source(node));
        }

        table.WriteTo(terminal.Out);
    }
}
