using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>
/// Puts the work for each record in order, and cuts it into stages that each run over a whole tile. One method for a large model
/// would be more than the JIT optimises, and its values would not fit in the registers anyway.
/// </summary>
internal sealed class Schedule
{
    // In operations. A stage ends between two rules once it has the least, and within a rule once it has the greatest.
    private const int LeastStageCost = 200;
    private const int GreatestStageCost = 300;

    private readonly Dictionary<Node, int> stageOf = [];
    private readonly Dictionary<Node, Cell> homes = [];
    private readonly List<List<Node>> stages = [[]];
    private readonly ILookup<Loop?, Node> bodies;
    private readonly HashSet<Cell?> overwritten;

    /// <param name="kernel">The work.</param>
    /// <param name="columns">The number of columns in the first table, after which values are passed between stages.</param>
    public Schedule(KernelGraph kernel, int columns)
    {
        Kernel = kernel;
        Guards = new(kernel.Nodes);
        Signs = new(kernel.Nodes);
        overwritten = [.. kernel.Stores.Select(store => store.Cell).Intersect(kernel.Inputs.Select(input => input.Cell))];
        bodies = kernel.Nodes.Where(IsStep).ToLookup(node => node.Op == Op.LoopResult ? node.Operands[0].Body : node.Loop);
        Users = kernel.Nodes.Where(IsStep)
            .SelectMany(user =>
                Work.Needs(user).Concat(Guards.Of(user).Select(guard => guard.Condition)).Select(source => (source, user)))
            .ToLookup(x => x.source, x => x.user);
        Cut();
        PassBetweenStages(columns);
    }

    public KernelGraph Kernel { get; }

    public Guards Guards { get; }

    public Signs Signs { get; }

    /// <summary>The steps that need each value, once for each time that they do.</summary>
    public ILookup<Node, Node> Users { get; }

    /// <summary>The steps of each stage, less those inside its loops.</summary>
    public IReadOnlyList<IReadOnlyList<Node>> Stages => stages;

    public int Temporaries { get; private set; }

    public IEnumerable<Cell> Homes => homes.Values;

    /// <summary>The steps of a loop, with its carried variables and its results.</summary>
    public IEnumerable<Node> StepsOf(Node loop) => bodies[loop.Body];

    /// <summary>
    /// Whether it is worked out for each record. An input that the kernel never changes is just read where it is used.
    /// </summary>
    public bool IsStep(Node node) => node.Op switch
    {
        Op.Store or Op.Fault => true,
        Op.Input => overwritten.Contains(node.Cell),
        _ => node.Rate > Rate.Uniform && !Work.IsPerLaneOnly(node),
    };

    public int StageOf(Node step) => stageOf[step];

    /// <summary>Where later stages find a value.</summary>
    public Cell? HomeOf(Node step) => homes.TryGetValue(step, out var home) ? home : null;

    public int Cost(Node step) => Work.Cost(step) + (step.Op == Op.Loop ? StepsOf(step).Sum(Cost) : 0);

    private void Cut()
    {
        // A fault hands the tile to the scalar path, so no input may change until every record is past the last one.
        var mayFault = Kernel.Nodes.Any(node => node.Op == Op.Fault);
        var held = bodies[null].Where(step => mayFault && step.Op == Op.Store && overwritten.Contains(step.Cell)).ToList();
        var inputs = Kernel.Nodes.Where(node => node.Op == Op.Input).ToDictionary(input => input.Cell!, Guards.Position);
        var (cost, rule) = (0, "");
        foreach (var step in bodies[null].Except(held).OrderBy(Position).ThenBy(step => step.Id))
        {
            if (step.Op != Op.Store)
            {
                if (cost >= (step.Origin.Rule == rule ? GreatestStageCost : LeastStageCost))
                {
                    stages.Add([]);
                    cost = 0;
                }

                rule = step.Origin.Rule;
            }

            cost += Cost(step);
            Add(step);
        }

        stages.AddRange(held.Count > 0 ? [[]] : []);
        held.ForEach(Add);

        // A result is stored as soon as it is known, and the column's old value has been read.
        int Position(Node step) => step.Op == Op.Store
            ? Math.Max(step.Operands[0].Id, inputs.TryGetValue(step.Cell!, out var read) ? read : 0)
            : Guards.Position(step);

        void Add(Node step)
        {
            stages[stages.Count - 1].Add(step);
            Claim(step);
        }

        void Claim(Node step)
        {
            stageOf[step] = stages.Count - 1;
            foreach (var inner in step.Op == Op.Loop ? StepsOf(step) : [])
            {
                Claim(inner);
            }
        }
    }

    private void PassBetweenStages(int columns)
    {
        var busyUntil = new List<int>();
        foreach (var value in stageOf.Keys.OrderBy(StageOf).ThenBy(step => step.Id).ToList())
        {
            var (stage, last) = (stageOf[value], Users[value].Select(StageOf).DefaultIfEmpty().Max());
            if (last <= stage)
            {
                continue;
            }

            if (Users[value].FirstOrDefault(user => user.Op == Op.Store && stageOf[user] == stage) is { } store)
            {
                homes[value] = store.Cell!;
                continue;
            }

            var slot = busyUntil.FindIndex(until => until < stage) is >= 0 and var free ? free : busyUntil.Count;
            busyUntil.AddRange(slot == busyUntil.Count ? [0] : []);
            busyUntil[slot] = last;
            var member = FormattableString.Invariant($"{value.Name?.TrimStart('@') ?? "value"}_{homes.Count}");
            homes[value] = new(0, new(columns + slot, "", member, value.Type.Plain, VariableKind.Intermediate));

            var spill = Kernel.Graph.Fresh(Op.Store, TermType.Void, [value], cell: homes[value]);
            stages[stage].Insert(stages[stage].IndexOf(value.Op == Op.LoopResult ? value.Operands[0] : value) + 1, spill);
            stageOf[spill] = stage;
            Guards.Copy(value, spill);
        }

        Temporaries = busyUntil.Count;
    }
}
