using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

// How a part gets a value: by working it out, or from a temporary that a step or an earlier part has set.
internal sealed partial class GroupPlan
{
    private readonly Dictionary<Node, GroupPart> owners = [];
    private readonly Dictionary<Node, Cell> homes = [];
    private readonly Dictionary<Loop, Loop> loopCopies = [];
    private readonly HashSet<Node> actives = [];
    private readonly List<Node> scalars = [];

    public int Temporaries { get; private set; }

    /// <summary>The temporary that must be filled with a scalar, if parts use it.</summary>
    public Cell? HomeOf(Node scalar) => homes.TryGetValue(scalar, out var home) ? home : null;

    // These fit no column, or cost no more than reading one.
    private bool IsMadeWhereUsed(Node node) => node.Op switch
    {
        Op.Fault => false,
        Op.Load => node.Operands[0].Rate != Rate.Varying && !written.Contains(node.Cell),
        Op.Position or Op.ToDouble => true,
        _ => node.Rate <= Rate.Uniform || !node.Type.FitsLane || node is { Op: Op.Library, Type.IsEnum: true },
    };

    private Node ValueOf(Node node)
    {
        var part = Open();
        if (part.Copies.TryGetValue(node, out var copy))
        {
            return copy;
        }

        if (node.Rate != Rate.Varying && actives.Contains(node))
        {
            return part.Graph.True;
        }

        return IsMadeWhereUsed(node) ? Copy(node) : part.Read(TemporaryOf(node), node.Type);
    }

    private Cell TemporaryOf(Node node)
    {
        if (homes.TryGetValue(node, out var home))
        {
            return home;
        }

        home = NewTemporary(node);
        if (owners.TryGetValue(node, out var owner))
        {
            owner.Store(home, owner.Copies[node]);
            return homes[node] = home;
        }

        if (node.Rate != Rate.Varying)
        {
            scalars.Add(node);
            return homes[node] = home;
        }

        Open().Store(home, ValueOf(node));
        return home;
    }

    private Cell NewTemporary(Node node)
    {
        var member = FormattableString.Invariant($"{node.Name?.TrimStart('@') ?? "value"}_t{Temporaries}");
        return new(0, new(Temporaries++, "", member, node.Type.Plain, VariableKind.Intermediate));
    }

    private void Define(Node node)
    {
        Copy(node);
        owners[node] = Open();
    }

    // A loop that uses no row runs inside a part, a vector at a time.
    private void CopyLoop(Node loop)
    {
        var inside =
            kernel.Nodes.Where(node => node == loop || IsWithin(node.Op == Op.LoopResult ? node.Operands[0].Body : node.Loop))
            .ToList();
        inside.ForEach(Define);
        foreach (var variable in inside.Where(node => node.Next is not null))
        {
            Open().Copies[variable].Next ??= ValueOf(variable.Next!);
        }

        bool IsWithin(Loop? inner) => inner is not null && (inner == loop.Body || IsWithin(inner.Parent));
    }

    private Node Copy(Node node)
    {
        var (part, graph) = (Open(), Open().Graph);
        Node[] x = node.Op == Op.Load ? [] : [.. node.Operands.Select(ValueOf)];
        scalars.AddRange(node.Op == Op.Load ? [node.Operands[0]] : []);
        graph.Origin = node.Origin;
        var copy = part.Copies[node] = node.Op switch
        {
            Op.Load => part.Load(node),
            Op.Carried => graph.Carried(Copy(node.Loop!), node.Type, x[0]),
            Op.Loop => graph.Repeat(Copy(node.Body!), x[0], x[1]),
            Op.LoopResult => graph.After(x[0], x[1]),
            Op.Fault => graph.Fresh(Op.Fault, node.Type, x, node.Text),
            Op.Select => graph.Select(x[0], x[1], x[2]),
            Op.Not or Op.And or Op.Or when node.Type.Kind == TermKind.Bool => graph.Apply(node.Op, x),
            _ => graph.Make(node.Op, node.Type, x, node.Text, node.Number),
        };
        copy.Name ??= copy.Op is Op.Constant or Op.Input ? null : node.Name;
        if (node.Op is Op.Fault or Op.Loop)
        {
            part.Add(copy);
        }

        return copy;
    }

    private Loop Copy(Loop loop) => loopCopies.TryGetValue(loop, out var copy)
        ? copy
        : loopCopies[loop] = new(loop.Parent is { } parent && !outerLoops.Contains(parent) ? Copy(parent) : null);
}
