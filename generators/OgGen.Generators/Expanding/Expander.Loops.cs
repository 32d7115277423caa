using System.Collections.Immutable;
using OgGen.Generators.Model;

namespace OgGen.Generators.Expanding;

// Loops. One with a few turns that are known now is unrolled. In any other, all lanes take every turn, and each keeps the
// results of its own last one; so a counter stays the same in all lanes even if they leave at different times.
internal sealed partial class Expander
{
    private const int MostUnrolledTurns = 12;
    private const int MostUnrolledNodes = 2000;

    private Loop? innermostLoop;

    private Value Repeat(Term.While loop) => TryUnroll(loop)
        ? graph.Nothing
        : Branch(
            Number(loop.Condition), () => state is null ? graph.Nothing : TakeTurns(loop), () => graph.Nothing, TermType.Void);

    private bool TryUnroll(Term.While loop)
    {
        var (before, earlier, entered, done, firstNode) = (state, jumps.ToList(), reached, effects.Count, graph.Count);
        for (var turn = 0; turn <= MostUnrolledTurns && graph.Count - firstNode < MostUnrolledNodes
            && loop.Condition is not Term.Constant; turn++)
        {
            var condition = Number(loop.Condition);
            if (condition == graph.False)
            {
                return true;
            }

            if (condition != graph.True)
            {
                break;
            }

            Evaluate(loop.Body);
        }

        (state, jumps, reached) = (before, earlier, entered);
        effects.RemoveRange(done, effects.Count - done);
        return false;
    }

    private Node TakeTurns(Term.While source)
    {
        var (earlier, entered, done) = (jumps, reached, effects.Count);
        var loop = innermostLoop = new Loop(innermostLoop);
        var active = loop.Active = graph.Carried(loop, TermType.Bool, entered);
        active.Name = "looping";

        // Each trial turn shows more variables that change, until all of them are carried.
        var start = state!;
        Node continues;
        bool isStable;
        do
        {
            effects.RemoveRange(done, effects.Count - done);
            (state, jumps, reached) = (start, [], active);
            Evaluate(source.Body);
            continues = Except(Number(source.Condition), jumps);
            start = Carry(loop, start, out isStable);
        }
        while (!isStable);

        var node = graph.Repeat(loop, active, state is null ? graph.False : continues);
        effects.Add(node);
        innermostLoop = loop.Parent;
        List<Jump> taken = [.. jumps.Select(jump => new Jump(jump.Scope, graph.After(node, jump.Condition), After(jump.State)))];
        (state, jumps, reached) = (state is null ? null : After(state), [.. earlier, .. taken], Except(entered, taken));
        return graph.Nothing;

        ImmutableSortedDictionary<int, Value> After(ImmutableSortedDictionary<int, Value> inside) =>
            inside.ToImmutableSortedDictionary(
                variable => variable.Key, variable => Aggregates.Map(variable.Value, value => graph.After(node, value)));
    }

    private ImmutableSortedDictionary<int, Value> Carry(Loop loop, ImmutableSortedDictionary<int, Value> start, out bool isStable)
    {
        var (widened, added) = (start.ToBuilder(), 0);
        foreach (var variable in start)
        {
            Aggregates.Map(variable.Value, Forget);
        }

        foreach (var variable in start.Where(variable => state?.ContainsKey(variable.Key) == true))
        {
            widened[variable.Key] = aggregates.Zip(variable.Value, state![variable.Key], Link);
        }

        isStable = added == 0;
        return widened.ToImmutable();

        bool IsCarried(Node node) => node.Op == Op.Carried && node.Loop == loop;

        Node Forget(Node node)
        {
            node.Next = IsCarried(node) ? null : node.Next;
            return node;
        }

        Node Link(Node first, Node next)
        {
            if (first.Loop == loop && !IsCarried(first))
            {
                throw new Optimising.NoVectorFormException("a loop that replaces a whole struct and also sets its fields");
            }

            var carried = IsCarried(first) ? first : graph.Carried(loop, (first == graph.Nothing ? next : first).Type, first);
            added += carried == first ? 0 : 1;
            (carried.Next, carried.Name) = (next, carried.Name ?? next.Name);
            return carried;
        }
    }
}
