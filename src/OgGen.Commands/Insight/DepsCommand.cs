using System.CommandLine;
using OgGen.Text;

namespace OgGen.Commands.Insight;

/// <summary><c>deps</c>: what feeds a variable, or what a parameter reaches.</summary>
internal sealed class DepsCommand : Command
{
    private readonly Argument<string> name =
        new("NAME") { Description = "A result, for what feeds it; or a parameter or an input, for what it reaches." };
    private readonly Option<bool> reaches = new("--reaches") { Description = "For a result, list what it reaches instead." };
    private readonly Option<int?> depth = new("--depth") { Description = "Go no more than this many steps.", HelpName = "STEPS" };
    private readonly Option<bool> mermaid = new("--mermaid") { Description = "Print a Mermaid flowchart." };
    private readonly Model model;
    private readonly Terminal terminal;

    public DepsCommand(Model model, Terminal terminal)
        : base("deps", "List what feeds a variable, or what a parameter reaches.")
    {
        (this.model, this.terminal) = (model, terminal);
        name.DefaultValueFactory = _ => (model.Revenue ?? model.Outcomes[0].Column).Name;
        Arguments.Add(name);
        Array.ForEach<Option>([reaches, depth, mermaid], Options.Add);
        _ = new StudyOptions(this, model, Takes.IdleFlags);
        SetAction(Run);
    }

    private DependencyNode Find(string name) =>
        model.FindVariable(name) is { } column ? DependencyNode.Of(column)
        : model.CurrentLaw.FindAny(name) is { } parameter ? DependencyNode.Of(parameter)
        : throw new InputException($"There is no variable or parameter named \"{name}\"." + NearestName.Suggest(
            name,
            model.Variables.Select(known => known.Name).Concat(model.CurrentLaw.Parameters.Select(known => known.Name))));

    private string Title(DependencyNode node) => node.Column?.Title ?? model.CurrentLaw.FindAny(node.Name)?.Title ?? "";

    private void Run(ParseResult parsed)
    {
        var (graph, start) = (model.Rules.Graph(), Find(parsed.GetRequiredValue(name)));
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
