using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>
/// Cuts a kernel on groups into parts. A tile's groups have one shape, so whatever follows from the shape and the parameters
/// alone is a <i>scalar</i>, worked out once for the tile; and a loop over members is taken once for the tile, around its parts.
/// This file has the steps.
/// </summary>
internal sealed partial class GroupPlan
{
    private readonly KernelGraph kernel;
    private readonly HashSet<Loop> outerLoops;
    private readonly HashSet<Cell?> written;
    private readonly ILookup<Loop?, Node> bodies;
    private readonly List<GroupPart> parts = [];
    private List<GroupStep> steps = [];
    private GroupPart? open;

    public GroupPlan(KernelGraph kernel)
    {
        (this.kernel, outerLoops) = (kernel, OuterLoops(kernel));
        written = [.. kernel.Nodes.Where(node => node.Op == Op.Put).Select(put => put.Cell)];
        bodies = kernel.Nodes.ToLookup(node => node.Op == Op.LoopResult ? node.Operands[0].Body : node.Loop);
        Walk(null);
        Close();
        Scalars = KernelGraph.Reach(scalars);
    }

    public IReadOnlyList<GroupStep> Steps => steps;

    public IReadOnlyList<GroupPart> Parts => parts;

    /// <summary>The scalars that the steps need, in the order of the source.</summary>
    public IReadOnlyList<Node> Scalars { get; }

    /// <summary>Refuses a value that would have to pass between parts and does not fit a column.</summary>
    public static void RequireVectorForm(KernelGraph kernel)
    {
        var outer = OuterLoops(kernel);
        if (kernel.Nodes.FirstOrDefault(node => node is { Op: Op.Carried, Type.FitsLane: false } && outer.Contains(node.Loop!))
            is { } whole)
        {
            throw new NoVectorFormException(
                $"a loop over members that replaces a whole '{whole.Type.Name.Replace("global::", "")}'");
        }
    }

    private static HashSet<Loop> OuterLoops(KernelGraph kernel)
    {
        var found = new HashSet<Loop>();
        foreach (var node in kernel.Nodes.Where(node => node.Op is Op.Link or Op.Load or Op.Put))
        {
            for (var loop = node.Loop; loop is not null; loop = loop.Parent)
            {
                found.Add(loop);
            }
        }

        return found;
    }

    private GroupPart Open()
    {
        parts.AddRange(open is null ? [open = new()] : []);
        return open!;
    }

    private void Close()
    {
        steps.AddRange(open is null ? [] : [new GroupStep.Run(open)]);
        open = null;
    }

    private void Walk(Loop? loop)
    {
        foreach (var node in bodies[loop])
        {
            switch (node.Op)
            {
                case Op.Loop when outerLoops.Contains(node.Body!):
                    Repeat(node);
                    break;
                case Op.Loop:
                    CopyLoop(node);
                    break;
                case Op.Fault when node.Rate != Rate.Varying:
                    Refuse(node);
                    break;
                case Op.Link or Op.Load or Op.Put when node.Operands[0].Rate == Rate.Varying:
                    GoByLane(node);
                    break;
                case Op.Put:
                    var (value, condition) = Operands(node);
                    Open().Put(node, value, condition);
                    break;
                case Op.Carried or Op.LoopResult:
                    break;
                case var _ when node.Rate == Rate.Varying && !IsMadeWhereUsed(node):
                    CloseIf(node.Op == Op.Load && open?.Conflicts(node) == true);
                    Define(node);
                    break;
            }
        }

        (Node, Node) Operands(Node put)
        {
            CloseIf(open?.Conflicts(put) == true);
            scalars.Add(put.Operands[0]);
            return (ValueOf(put.Operands[1]), ValueOf(put.Operands[2]));
        }
    }

    private void CloseIf(bool condition)
    {
        if (condition)
        {
            Close();
        }
    }

    // It can go before the open part, unless that may throw first.
    private void Refuse(Node fault)
    {
        CloseIf(open?.MayFault == true);
        scalars.Add(fault.Operands[0]);
        steps.Add(new GroupStep.Refuse(fault));
    }

    private void GoByLane(Node node)
    {
        List<Cell> cells = [.. node.Operands.Take(node.Op == Op.Put ? 3 : 1).Select(TemporaryOf)];
        cells.AddRange(node.Op == Op.Put ? [] : [homes[node] = NewTemporary(node)]);
        Close();
        steps.Add(new GroupStep.ByLane(node, cells));
    }

    private void Repeat(Node loop)
    {
        var (active, continues) = (loop.Operands[0], loop.Operands[1]);
        var carried = bodies[loop.Body].Where(node => node is { Op: Op.Carried, Rate: Rate.Varying }).ToList();
        var results = new List<Node>();
        foreach (var variable in carried)
        {
            Open().Store(homes[variable] = NewTemporary(variable), ValueOf(variable.Operands[0]));
        }

        foreach (var result in bodies[loop.Body].Where(node => node.Op == Op.LoopResult))
        {
            // If all groups leave together, a variable's next value is its last.
            if (continues.Rate != Rate.Varying && carried.Find(variable => variable.Next == result.Operands[1]) is { } same)
            {
                homes[result] = homes[same];
                continue;
            }

            Open().Store(homes[result] = NewTemporary(result), Open().Graph.Default(result.Type));
            results.Add(result);
        }

        Close();
        (var outside, steps) = (steps, []);
        actives.Add(active);
        Walk(loop.Body);
        foreach (var result in results)
        {
            var value = ValueOf(result.Operands[1]);
            Open().Store(
                homes[result],
                continues.Rate == Rate.Varying ? Open().Graph.Select(ValueOf(active), value, ValueOf(result)) : value);
        }

        carried.ForEach(variable => Open().Store(homes[variable], ValueOf(variable.Next!)));
        Close();
        scalars.AddRange(active.Rate == Rate.Varying ? [] : [active]);
        outside.Add(new GroupStep.Repeat(loop, active.Rate == Rate.Varying ? homes[active] : null, steps));
        steps = outside;
    }
}
