using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>
/// A stretch of a kernel on groups in which every row is one slot of the tile. That makes it a kernel on plain records: its first
/// table is the temporaries, and each row that it uses is another.
/// </summary>
internal sealed class GroupPart
{
    private readonly List<(int Table, Node Row)> rows = [];
    private readonly List<Node> effects = [];
    private readonly HashSet<(Cell Cell, Node Row)> used = [];
    private readonly Dictionary<Cell, List<(Node Value, Node Condition)>> puts = [];
    private KernelGraph? kernel;

    public Graph Graph { get; } = new();

    /// <summary>What stands here for each node of the whole kernel.</summary>
    public Dictionary<Node, Node> Copies { get; } = [];

    /// <summary>Its tables after the first: the whole kernel's table, and the node that gives the row.</summary>
    public IReadOnlyList<(int Table, Node Row)> Rows => rows;

    public bool MayFault => effects.Exists(effect => effect.Op == Op.Fault);

    /// <summary>Its graph. Nothing can be added after this is asked for.</summary>
    public KernelGraph Kernel => kernel ??= new(Graph, [.. effects, .. puts.Keys.SelectMany(FinalStore)], []);

    public void Add(Node effect) => effects.Add(effect);

    public Node Read(Cell temporary, TermType type) => Graph.Make(Op.Input, type.Plain, [], cell: temporary);

    public void Store(Cell temporary, Node value) => effects.Add(Graph.Fresh(Op.Store, TermType.Void, [value], cell: temporary));

    /// <summary>Whether a load or a put could be out of order here, if its row were the same record as another.</summary>
    public bool Conflicts(Node access) => used.Any(other => other.Cell == access.Cell && other.Row != access.Operands[0]
        && (access.Op == Op.Put || puts.ContainsKey(Local(other.Cell, other.Row))));

    public Node Load(Node load)
    {
        var cell = Use(load);
        return puts.TryGetValue(cell, out var earlier) ? After(earlier, cell) : Old(cell);
    }

    public void Put(Node put, Node value, Node condition)
    {
        var cell = Use(put);
        (puts.TryGetValue(cell, out var earlier) ? earlier : puts[cell] = []).Add((value, condition));
    }

    private Cell Use(Node access)
    {
        used.Add((access.Cell!, access.Operands[0]));
        return Local(access.Cell!, access.Operands[0]);
    }

    private Cell Local(Cell cell, Node row)
    {
        rows.AddRange(rows.Contains((cell.Table, row)) ? [] : [(cell.Table, row)]);
        return cell with { Table = 1 + rows.IndexOf((cell.Table, row)) };
    }

    private Node Old(Cell cell) => Read(cell, cell.Column.Type.Kind == TermKind.Bool ? TermType.Double : cell.Column.Type);

    // If every record gets a value, the old one need not be fetched.
    private Node After(List<(Node Value, Node Condition)> earlier, Cell cell) => earlier.Aggregate(
        Conditions.CoverAll(earlier.Select(put => put.Condition)) == true ? earlier[0].Value : Old(cell),
        (value, put) => Graph.Select(put.Condition, put.Value, value));

    private IEnumerable<Node> FinalStore(Cell cell) => After(puts[cell], cell) is var value && value != Old(cell)
        ? [Graph.Fresh(Op.Store, TermType.Void, [value], cell: cell)]
        : [];
}
