using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>A condition, and the value that it must have: in some lane, if it varies.</summary>
internal readonly record struct Guard(Node Condition, bool Holds)
{
    public bool Varies => Condition.Rate > Rate.Uniform;
}

/// <summary>
/// Finds the work that only some parameter values or some records need, so that a kernel can branch around it for real.
/// </summary>
internal sealed class Guards
{
    // Less work than this costs no more than the branch. One that depends on the records is often mispredicted.
    private const int LeastUniformSaving = 5;
    private const int LeastVaryingSaving = 12;

    private readonly Dictionary<Node, Guard[]> guards = [];

    // The ids of the nodes that choose by each guard, from the last to the first.
    private readonly Dictionary<Guard, List<int>> choosers = [];

    public Guards(IReadOnlyList<Node> nodes)
    {
        foreach (var next in nodes.Select(node => node.Next).OfType<Node>())
        {
            guards[next] = [];
        }

        foreach (var node in nodes.Reverse().Where(node => node.Rate > Rate.Uniform || node.Op is Op.Store or Op.Fault))
        {
            guards[node] = node.Op is Op.Carried or Op.LoopResult ? [] : Of(node);
            PassToOperands(node);
        }

        var savings = guards.SelectMany(pair => pair.Value.Select(guard => (Guard: guard, Cost: Work.Cost(pair.Key))))
            .ToLookup(x => x.Guard, x => x.Cost);
        var worthwhile = new HashSet<Guard>(
            savings.Where(costs => costs.Sum() >= (costs.Key.Varies ? LeastVaryingSaving : LeastUniformSaving))
                .Select(costs => costs.Key));
        foreach (var node in guards.Keys.ToList())
        {
            guards[node] =
                [.. guards[node].Where(worthwhile.Contains).OrderBy(guard => (guard.Varies, guard.Condition.Id, guard.Holds))];
        }
    }

    /// <summary>Unless all of these hold, nothing needs the node's value.</summary>
    public Guard[] Of(Node node) => guards.TryGetValue(node, out var found) ? found : [];

    /// <summary>
    /// Where a node goes among the ids. Guarded work waits for the choice that needs it, so that one branch skips it all.
    /// </summary>
    public int Position(Node node) =>
        Of(node).Select(guard => choosers[guard].FindLast(id => id > node.Id)).Append(node.Id).Max();

    public void Copy(Node from, Node to) => guards[to] = Of(from);

    // The operands of && and || must not excuse each other, so the first yields only to a second that is always calculated.
    private static IEnumerable<Guard> Implied(Node user, int operand) => user switch
    {
        { Op: Op.Select } when operand > 0 => Implied(user.Operands[0], holds: operand == 1, mayVary: user.Loop is null),
        { Op: Op.And or Op.Or, Type.Kind: TermKind.Bool } when operand == 1 || user.Operands[1].Rate == Rate.Uniform =>
            Implied(user.Operands[1 - operand], holds: user.Op == Op.And, mayVary: user.Loop is null),
        _ => [],
    };

    private static IEnumerable<Guard> Implied(Node condition, bool holds, bool mayVary) => condition switch
    {
        { Op: Op.Not } => Implied(condition.Operands[0], !holds, mayVary),
        { Rate: Rate.Uniform } => [new(condition, holds)],
        _ => [
            .. condition.Op == (holds ? Op.And : Op.Or)
                ? condition.Operands.SelectMany(part => Implied(part, holds, mayVary: false))
                : [],
            .. mayVary ? [new Guard(condition, holds)] : Array.Empty<Guard>(),
        ],
    };

    private void PassToOperands(Node user)
    {
        for (var i = 0; i < user.Operands.Length; i++)
        {
            var (operand, implied) = (user.Operands[i], Implied(user, i).ToList());
            implied.ForEach(guard => (choosers.TryGetValue(guard, out var ids) ? ids : choosers[guard] = []).Add(user.Id));
            if (operand.Rate > Rate.Uniform)
            {
                var needed = guards[user].Union(implied).Where(guard => !guard.Varies || guard.Condition.Id < operand.Id);
                guards[operand] = [.. guards.TryGetValue(operand, out var others) ? others.Intersect(needed) : needed];
            }
        }
    }
}
