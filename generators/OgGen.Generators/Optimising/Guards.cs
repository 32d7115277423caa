using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>A uniform condition, and the value that it must have.</summary>
internal readonly record struct Guard(Node Condition, bool Holds);

/// <summary>Finds the work that only some parameter values need, so that a kernel can branch around it for real.</summary>
internal sealed class Guards
{
    /// <summary>Less work than this costs no more than the branch.</summary>
    private const int LeastSaving = 5;

    private readonly Dictionary<Node, Guard[]> guards = [];

    public Guards(IReadOnlyList<Node> nodes)
    {
        foreach (var next in nodes.Select(node => node.Next).OfType<Node>())
        {
            guards[next] = [];
        }

        foreach (var node in nodes.Reverse().Where(node => node.Rate > Rate.Uniform || node.Op is Op.Store or Op.Fault))
        {
            guards[node] = node.Op is Op.Carried or Op.LoopResult ? [] : Of(node);
            for (var i = 0; i < node.Operands.Length; i++)
            {
                var (operand, needed) = (node.Operands[i], guards[node].Union(Implied(node, i)));
                if (operand.Rate > Rate.Uniform)
                {
                    guards[operand] = [.. guards.TryGetValue(operand, out var others) ? others.Intersect(needed) : needed];
                }
            }
        }

        var savings = guards.SelectMany(pair => pair.Value.Select(guard => (Guard: guard, Cost: Work.Cost(pair.Key)))).ToLookup(x => x.Guard, x => x.Cost);
        var worthwhile = new HashSet<Guard>(savings.Where(costs => costs.Sum() >= LeastSaving).Select(costs => costs.Key));
        foreach (var node in guards.Keys.ToList())
        {
            guards[node] = [.. guards[node].Where(worthwhile.Contains).OrderBy(guard => guard.Condition.Id).ThenBy(guard => guard.Holds)];
        }

        Conditions = [.. worthwhile.Select(guard => guard.Condition)];
    }

    public HashSet<Node> Conditions { get; }

    /// <summary>Unless all of these hold, nothing needs the node's value.</summary>
    public Guard[] Of(Node node) => guards.TryGetValue(node, out var found) ? found : [];

    public void Copy(Node from, Node to) => guards[to] = Of(from);

    // The operands of && and || must not excuse each other, so the first yields only to a second that is always calculated.
    private static IEnumerable<Guard> Implied(Node user, int operand) => user switch
    {
        { Op: Op.Select } when operand > 0 => Implied(user.Operands[0], holds: operand == 1),
        { Op: Op.And or Op.Or, Type.Kind: TermKind.Bool } when operand == 1 || user.Operands[1].Rate == Rate.Uniform =>
            Implied(user.Operands[1 - operand], holds: user.Op == Op.And),
        _ => [],
    };

    private static IEnumerable<Guard> Implied(Node condition, bool holds) => condition switch
    {
        { Op: Op.Not } => Implied(condition.Operands[0], !holds),
        { Rate: Rate.Uniform } => [new(condition, holds)],
        { Op: Op.And or Op.Or } when holds == (condition.Op == Op.And) => condition.Operands.SelectMany(part => Implied(part, holds)),
        _ => [],
    };
}
