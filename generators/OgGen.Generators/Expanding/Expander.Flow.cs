using System.Collections.Immutable;
using OgGen.Generators.Model;

namespace OgGen.Generators.Expanding;

// Branches and jumps, which become selections.
internal sealed partial class Expander
{
    // The jumps whose scopes have not ended. A record takes the first whose condition holds.
    private List<Jump> jumps = [];

    // Which records get here. Only faults and loops need to know.
    private Node reached;

    private Value Branch(Node condition, Func<Value> then, Func<Value> otherwise, TermType type)
    {
        if (state is null || condition.Op == Op.Constant)
        {
            return condition == graph.True ? then() : otherwise();
        }

        var (before, earlier, entered) = (state, jumps, reached);
        var taken = new List<Jump>();
        var (thenValue, thenState) = Side(condition, then);
        var (otherValue, otherState) = Side(graph.Not(condition), otherwise);
        (jumps, reached) = ([.. earlier, .. taken], Except(entered, taken));
        state = Merge(condition, thenState, otherState);
        return type.Kind == TermKind.Void ? graph.Nothing
            : thenState is null ? otherValue
            : otherState is null ? thenValue
            : aggregates.Select(condition, thenValue, otherValue);

        (Value, ImmutableSortedDictionary<int, Value>?) Side(Node side, Func<Value> run)
        {
            (state, jumps, reached) = (before, [], graph.And(entered, side));
            var value = run();
            taken.AddRange(jumps.Select(jump => jump with { Condition = graph.And(side, jump.Condition) }));
            return (value, state);
        }
    }

    private Node Leave(string scope)
    {
        jumps.Add(new(scope, graph.True, state!));
        state = null;
        return graph.Nothing;
    }

    private Node Scope(Term.Scope scope)
    {
        var (earlier, entered) = (jumps, reached);
        jumps = [];
        Evaluate(scope.Body);

        var (arriving, passing) = (new List<Jump>(), new List<Jump>());
        foreach (var jump in jumps)
        {
            var isOurs = jump.Scope == scope.Name;
            (isOurs ? arriving : passing).Add(isOurs ? jump : jump with { Condition = Except(jump.Condition, arriving) });
        }

        state = Enumerable.Reverse(arriving).Aggregate(state, (rest, jump) => Merge(jump.Condition, jump.State, rest));
        (jumps, reached) = ([.. earlier, .. passing], Except(entered, passing));
        return graph.Nothing;
    }

    // If any record throws, the kernel gives up, so what follows may assume that none did.
    private Node Throw(Term.Throw thrown)
    {
        foreach (var mention in thrown.Mentions.Select(Evaluate))
        {
            var columns = entry.Tables.FirstOrDefault(table => table.Row == mention.Type)?.Columns ?? [];
            mentions.AddRange(columns.Select(column => (Node)aggregates.Get(mention, column.Member, column.Type)));
            Aggregates.Map(mention, Mention);
        }

        Fault(graph.True, thrown.Message ?? $"'{graph.Origin.Rule}' refuses it.");
        state = null;
        return graph.Default(thrown.Type);

        Node Mention(Node value)
        {
            mentions.Add(value);
            return value;
        }
    }

    private void Fault(Node condition, string message)
    {
        var test = graph.And(reached, condition);
        if (state is not null && test != graph.False
            && !effects.Exists(
                earlier => earlier.Op == Op.Fault && (earlier.Operands[0] == condition || earlier.Operands[0] == test)))
        {
            effects.Add(graph.Fresh(Op.Fault, TermType.Void, [test], message));
        }
    }

    private Node Except(Node condition, List<Jump> taken) =>
        taken.Aggregate(condition, (rest, jump) => graph.And(rest, graph.Not(jump.Condition)));

    private ImmutableSortedDictionary<int, Value>? Merge(
        Node condition, ImmutableSortedDictionary<int, Value>? then, ImmutableSortedDictionary<int, Value>? otherwise)
    {
        if (then is null || otherwise is null || then == otherwise)
        {
            return then ?? otherwise;
        }

        // C# lets nobody read a variable on a path that has not set it.
        var merged = then.ToBuilder();
        foreach (var variable in otherwise)
        {
            merged[variable.Key] = then.TryGetValue(variable.Key, out var value)
                ? aggregates.Select(condition, value, variable.Value)
                : variable.Value;
        }

        return merged.ToImmutable();
    }

    private sealed record Jump(string Scope, Node Condition, ImmutableSortedDictionary<int, Value> State);
}
