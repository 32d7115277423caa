using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>
/// Rebuilds a kernel with a slope beside each real value. The slopes of the first table's columns are one more table, and
/// those of the parameters are further arguments, each after the last of its kind.
/// </summary>
internal sealed class Differentiator
{
    private readonly Graph graph = new();
    private readonly EntryModel entry;
    private readonly KernelKind kind;
    private readonly Slopes rules;
    private readonly Dictionary<Node, Node> values = [];

    // Only what can change has a slope.
    private readonly Dictionary<Node, Node> slopes = [];
    private readonly Dictionary<Loop, Loop> loops = [];
    private readonly List<Node> effects = [];

    private Differentiator(EntryModel entry, KernelKind kind) => (this.entry, this.kind, rules) = (entry, kind, new(graph));

    public static KernelGraph Differentiate(KernelGraph kernel, EntryModel entry, KernelKind kind) =>
        new Differentiator(entry, kind).Run(kernel);

    private KernelGraph Run(KernelGraph kernel)
    {
        foreach (var node in kernel.Nodes)
        {
            graph.Origin = node.Origin;
            var value = values[node] = Value(node, [.. node.Operands.Select(operand => values[operand])]);
            value.Name ??= value.Op is Op.Constant or Op.Input ? null : node.Name;
            effects.AddRange(node.Op is Op.Store or Op.Fault or Op.Loop or Op.Put ? [value] : []);
            if (node.Type.Kind is not (TermKind.Int or TermKind.Bool) && Slope(node, value) is { } slope)
            {
                slopes[node] = slope;
                slope.Name ??= node.Name is null || slope.Op is Op.Constant or Op.Input ? null : node.Name + "Slope";
            }
        }

        foreach (var carried in kernel.Nodes.Where(node => node.Next is not null))
        {
            values[carried].Next ??= values[carried.Next!];
            if (slopes.TryGetValue(carried, out var slope))
            {
                slope.Next = SlopeOrZero(carried.Next!);
            }
        }

        return new(graph, effects, []);
    }

    private Node Value(Node node, Node[] x) => node.Op switch
    {
        Op.Carried => graph.Carried(Copy(node.Loop)!, node.Type, x[0]),
        Op.Loop => graph.Repeat(Copy(node.Body)!, x[0], x[1]),
        Op.LoopResult => graph.After(x[0], x[1]),
        Op.Store or Op.Fault or Op.Load or Op.Put => graph.Fresh(node.Op, node.Type, x, node.Text, cell: node.Cell),
        >= Op.Less and <= Op.NotEqual when x[0].Type.Kind == TermKind.Double && x[0] != x[1] =>
            rules.Compare(node.Op, x[0], SlopeOf(node.Operands[0]), x[1], SlopeOf(node.Operands[1])),
        _ => graph.Make(node.Op, node.Type, x, node.Text, node.Number, node.Cell),
    };

    private Node? Slope(Node node, Node value)
    {
        var x = node.Operands;
        switch (node.Op)
        {
            case Op.Input when node.Cell is { Table: 0, Column.Type.Kind: TermKind.Double } cell:
                return graph.Make(Op.Input, node.Type, [], cell: SlopeOf(cell));
            case Op.Store when node.Cell is { Table: 0, Column.Type.Kind: TermKind.Double } cell:
                effects.Add(graph.Fresh(Op.Store, node.Type, [SlopeOrZero(x[0])], cell: SlopeOf(cell)));
                return null;
            case Op.Load when node.Cell is { Column.Type.Kind: TermKind.Double } cell:
                return graph.Fresh(Op.Load, node.Type, value.Operands, cell: SlopeOf(cell));
            case Op.Put when node.Cell is { Column.Type.Kind: TermKind.Double } cell:
                effects.Add(graph.Fresh(Op.Put, node.Type, [values[x[0]], SlopeOrZero(x[1]), values[x[2]]], cell: SlopeOf(cell)));
                return null;
            case Op.Shared when node.Text.Length == 0 && kind == KernelKind.Derivative:
                return graph.Make(Op.Shared, node.Type, [], number: node.Number + entry.Values.Count);
            case Op.Carried:
                return graph.Carried(value.Loop!, node.Type, SlopeOrZero(x[0]));
            case Op.Store or Op.Fault or Op.Loop:
            case var _ when !x.Any(slopes.ContainsKey):
                return null;
            case Op.LoopResult:
                return graph.After(values[x[0]], slopes[x[1]]);
            case Op.Select:
                return graph.Select(values[x[0]], SlopeOrZero(x[1]), SlopeOrZero(x[2]));
            case Op.Member or Op.Element or Op.LookUp:
                return graph.Make(node.Op, node.Type, [slopes[x[0]], .. x.Skip(1).Select(index => values[index])], node.Text);
            case Op.Table:
                return graph.Make(Op.Table, node.Type, [.. x.Select(SlopeOrZero)]);
            default:
                return rules.Of(value, [.. x.Select(SlopeOf)]);
        }
    }

    private Node? SlopeOf(Node node) => slopes.TryGetValue(node, out var slope) ? slope : null;

    private Cell SlopeOf(Cell cell) => cell with { Table = cell.Table + entry.Tables.Count };

    private Node SlopeOrZero(Node node) => SlopeOf(node) ?? graph.Default(node.Type);

    private Loop? Copy(Loop? loop) =>
        loop is null ? null : loops.TryGetValue(loop, out var copy) ? copy : loops[loop] = new(Copy(loop.Parent));
}
