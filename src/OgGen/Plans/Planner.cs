using OgGen.Plans.Machine;
using OgGen.Plans.Portable;

namespace OgGen.Plans;

/// <summary>
/// Makes plans: simplifies the formulas, cuts what is left into stages and loops, and gives values their places.
/// </summary>
internal sealed class Planner
{
    /// <summary>The first slots of scratch memory are for whatever runs the plan.</summary>
    public const int ReservedSlots = 2;

    // A shorter stage would spend as long storing and comparing its results as it could save.
    private const int LeastStageLength = 20;

    private readonly Formulas formulas;
    private readonly Simplifier simplifier;
    private readonly Lowering lowering;
    private readonly List<int> free = [];
    private LoopWriter? wideWriter;
    private LoopWriter? narrowWriter;

    public Planner(Formulas formulas)
    {
        (this.formulas, simplifier) = (formulas, new(formulas));
        lowering = new(simplifier);
    }

    /// <summary>The cost of the plan that a shape would get.</summary>
    public int CostOf(PlanTerms terms, ReadOnlySpan<byte> shape) => TryLower(terms, shape) ? Cost() : 0;

    /// <summary>A plan, or null if a fault is certain.</summary>
    /// <param name="terms">What is known of the law.</param>
    /// <param name="shape">What is known of the columns.</param>
    /// <param name="looksAhead">Whether it should fetch the next tile's columns from memory meanwhile.</param>
    public Plan? Make(PlanTerms terms, ReadOnlySpan<byte> shape, bool looksAhead)
    {
        if (!TryLower(terms, shape))
        {
            return null;
        }

        var steps = lowering.Steps;
        var target = terms.Target;
        var (cost, lastFault) = (Cost(), Cut(steps, target));
        var (readers, results) = (FindReaders(steps), PlaceResults(steps, lastFault));
        var slots = PlaceTheRest(steps);
        return new(
            target.IsMachineCode
                ? ((target.IsWide ? ref wideWriter : ref narrowWriter) ??= new(target.IsWide))
                    .Write(steps, simplifier.Constants, slots, looksAhead)
                : new LoopList(steps, [.. simplifier.Constants], slots, target.IsWide),
            readers,
            results,
            target.IsMachineCode ? cost : LoopList.Slowness * cost);
    }

    private bool TryLower(PlanTerms terms, ReadOnlySpan<byte> shape)
    {
        simplifier.Run(terms, shape);
        return lowering.Run(terms);
    }

    private int Cost()
    {
        var cost = 0;
        foreach (ref readonly var step in lowering.Steps)
        {
            cost += Plan.CostOf(step.Formula.Operation);
        }

        return cost;
    }

    private int Cut(Span<Step> steps, Target target)
    {
        // A fault hands the tile to the scalar path, so no input may change until every record is past the last one.
        var lastFault = formulas.ChangesInputs ? steps.Length - 1 : -1;
        while (lastFault >= 0 && steps[lastFault].Formula.Operation != Operation.Fault)
        {
            lastFault--;
        }

        var stageLength = Math.Max(LeastStageLength, ((steps.Length - lowering.Common) / (Plan.MostStages - 1)) + 1);
        var (loop, stage, length) = (0, 0, 0);
        for (var i = 0; i < steps.Length; i++)
        {
            var startsStage = i == lowering.Common || (stage > 0 && length >= stageLength);
            if (startsStage || (i > 0 && i == lastFault + 1))
            {
                (loop, stage, length) = (loop + 1, startsStage ? stage + 1 : stage, 0);
            }

            ref var step = ref steps[i];
            (step.Loop, step.Stage) = (target.IsMachineCode ? loop : i, stage);
            length += step.IsCalculated ? 1 : 0;
            for (var operand = 0; operand < step.Formula.Operands; operand++)
            {
                steps[step.Formula[operand]].LastUse = i;
            }
        }

        return lastFault;
    }

    private ulong[] FindReaders(Span<Step> steps)
    {
        var readers = lowering.Common < steps.Length ? new ulong[formulas.Uniforms] : [];
        foreach (ref readonly var step in steps[lowering.Common..])
        {
            for (var operand = -1; step.IsCalculated && operand < step.Formula.Operands; operand++)
            {
                ref readonly var source = ref operand < 0 ? ref step : ref steps[step.Formula[operand]];
                var (first, count) = operand < 0 || !source.IsCalculated ? Lowering.UniformsOf(source.Formula) : default;
                for (var uniform = first; uniform < first + count; uniform++)
                {
                    readers[uniform] |= 1UL << step.Stage;
                }
            }
        }

        return readers;
    }

    // A value goes straight to its column, unless the old contents may still be wanted. If it does not, its store is a copy.
    private byte[][] PlaceResults(Span<Step> steps, int lastFault)
    {
        var results = Array.ConvertAll(formulas.Tables, table => new byte[table.ReadMask.Length]);
        var (lastReads, second) = (formulas.ChangesInputs ? new int[formulas.ShapeLength] : [], results[0].Length);
        foreach (ref readonly var step in formulas.ChangesInputs ? steps : [])
        {
            if (step.Formula is { Operation: Operation.Input, A: var table, B: var column })
            {
                lastReads[(table * second) + column] = step.LastUse;
            }
        }

        foreach (ref var step in steps)
        {
            if (step.Formula is not { Operation: Operation.Store, A: var stored, B: var table, C: var column })
            {
                continue;
            }

            ref var value = ref steps[stored];
            var isZero = value.Formula is { Operation: Operation.Constant, A: 0 };
            var isDirect = value is { IsCalculated: true, Home.Space: Space.None }
                && (formulas.Tables[table].ReadMask[column] == 0
                    || Math.Max(lastFault, lastReads[(table * second) + column]) <= stored);
            results[table][column] = (byte)(isZero ? ColumnShape.Zero : ColumnShape.Unseen);
            step.Formula = isZero || isDirect ? new(Operation.Constant) : new(Operation.Copy, stored);
            if (!isZero)
            {
                ref var result = ref isDirect ? ref value : ref step;
                (result.Home, result.Readers) = (Place.Cell(table, column), Plan.ResultsChanged);
            }
        }

        return results;
    }

    private int PlaceTheRest(Span<Step> steps)
    {
        for (var i = 0; i < steps.Length; i++)
        {
            for (var operand = 0; operand < steps[i].Formula.Operands; operand++)
            {
                ref var used = ref steps[steps[i].Formula[operand]];
                (used.LastUse, used.Readers) = (i, used.Readers | (steps[i].Stage > used.Stage ? 1UL << steps[i].Stage : 0));
            }
        }

        var slots = ReservedSlots;
        free.Clear();
        for (var i = 0; i < steps.Length; i++)
        {
            ref var step = ref steps[i];
            var formula = step.Formula;
            for (var operand = 0; operand < formula.Operands; operand++)
            {
                // What a later stage reads must still be there when that stage runs again.
                if (steps[formula[operand]] is { Home: { Space: Space.Scratch } home, Readers: 0 } used && used.LastUse == i
                    && !free.Contains(home.Offset))
                {
                    free.Add(home.Offset);
                }
            }

            step.Home = formula.Operation switch
            {
                Operation.Input => Place.Cell(formula.A, formula.B),
                Operation.Uniform => new(Space.Uniforms, formula.A),
                Operation.Constant => new(Space.Constants, formula.A),
                _ when step.Home.Space != Space.None || steps[Math.Max(i, step.LastUse)].Loop == step.Loop => step.Home,
                _ when free.Count == 0 || step.Effect != 0 => Place.Slot(slots++),
                _ => Reuse(),
            };
        }

        return slots;
    }

    // The slot that was freed last is the likeliest to be in the cache.
    private Place Reuse()
    {
        var offset = free[^1];
        free.RemoveAt(free.Count - 1);
        return new(Space.Scratch, offset);
    }
}
