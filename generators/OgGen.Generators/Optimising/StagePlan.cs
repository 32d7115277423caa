using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>Decides which steps of a stage are statements, and which are written into the expression that uses them.</summary>
internal sealed class StagePlan
{
    private const int MostOperationsInAStatement = 5;

    private readonly Schedule schedule;
    private readonly Dictionary<Node, Node> inlinedInto = [];
    private readonly Dictionary<Node, int> sizes = [];
    private readonly Dictionary<Node, int> blockOf = [];

    public StagePlan(Schedule schedule, int stage)
    {
        (this.schedule, Stage) = (schedule, stage);
        AllSteps = [.. Steps.SelectMany(WithInner)];
        foreach (var step in AllSteps.OrderBy(step => step.Id))
        {
            Consider(step);
        }

        // An input that is about to change must be read before its store.
        var order = Steps.Select((step, i) => (step, i)).ToDictionary(x => x.step, x => x.i);
        foreach (var store in Steps.Where(step => step.Op == Op.Store))
        {
            inlinedInto.Keys.Where(
                input => input.Op == Op.Input && input.Cell == store.Cell && order[Statement(input)] > order[store])
                .ToList().ForEach(input => inlinedInto.Remove(input));
        }

        NumberBlocks(Steps);
    }

    public int Stage { get; }

    public IReadOnlyList<Node> Steps => schedule.Stages[Stage];

    /// <summary>With those inside loops.</summary>
    public IReadOnlyList<Node> AllSteps { get; }

    public bool MayFault => AllSteps.Any(step => step.Op == Op.Fault);

    public bool IsInlined(Node step) => inlinedInto.ContainsKey(step);

    /// <summary>The statements among some steps, in runs that have the same guards.</summary>
    public IEnumerable<IReadOnlyList<Node>> Blocks(IEnumerable<Node> steps) =>
        steps.Where(blockOf.ContainsKey).GroupBy(step => blockOf[step]).Select(block => (IReadOnlyList<Node>)[.. block]);

    public bool IsUsedOutsideItsBlock(Node step) =>
        UsersHere(step).Any(user => !blockOf.TryGetValue(Statement(user), out var block) || block != blockOf[step]);

    private IEnumerable<Node> WithInner(Node step) =>
        step.Op == Op.Loop ? schedule.StepsOf(step).SelectMany(WithInner).Append(step) : [step];

    private IEnumerable<Node> UsersHere(Node step) => schedule.Users[step].Where(user => schedule.StageOf(user) == Stage);

    private Node Statement(Node step) => inlinedInto.TryGetValue(step, out var user) ? Statement(user) : step;

    private void Consider(Node step)
    {
        if (step.Op is Op.Store or Op.Fault or Op.Loop or Op.Carried or Op.LoopResult || Work.IsLaneByLane(step)
            || UsersHere(step).ToList() is not [var user])
        {
            return;
        }

        var size = (step.Op is Op.Input or Op.ToDouble or Op.Not ? 0 : 1) + (sizes.TryGetValue(step, out var own) ? own : 0);
        var together = size + (sizes.TryGetValue(user, out var others) ? others : 0);
        var isStored = user.Op == Op.Store && (schedule.HomeOf(step) ?? user.Cell) == user.Cell;
        var isLazy = user.Op == Op.Select && user.Operands[0].Rate == Rate.Uniform;
        var isTested = schedule.Guards.Of(user).Any(guard => guard.Condition == step);
        if (isStored
            || (step.Name is null && !isTested && schedule.HomeOf(step) is null && together < MostOperationsInAStatement
                && user.Loop == step.Loop
                && user.Op is not (Op.Loop or Op.Carried or Op.LoopResult) && !Work.IsLaneByLane(user)
                && (isLazy || schedule.Guards.Of(step).SequenceEqual(schedule.Guards.Of(user)))))
        {
            inlinedInto[step] = user;
            sizes[user] = together;
        }
    }

    private void NumberBlocks(IEnumerable<Node> steps)
    {
        Node? previous = null;
        foreach (var step in steps.Where(step => !IsInlined(step) && step.Op is not (Op.Carried or Op.LoopResult)))
        {
            var continues = previous is not null && schedule.Guards.Of(step).SequenceEqual(schedule.Guards.Of(previous));
            blockOf[step] = continues ? blockOf[previous!] : blockOf.Count;
            NumberBlocks(step.Op == Op.Loop ? schedule.StepsOf(step) : []);
            previous = step;
        }
    }
}
