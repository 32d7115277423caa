namespace OgGen.Plans;

/// <summary>
/// Lists the simplified formulas that a result or a fault needs, as operations that are each one instruction. Those that
/// depend on no differing parameter come first, and in each part the stores come last.
/// </summary>
internal sealed class Lowering(Simplifier simplifier)
{
    private const double IntRange = 1L << 32;
    private const double HalfWord = 1 << 16;
    private const double WholeInLowBits = 1L << 52;

    private readonly Formula[] formulas = simplifier.Steps;
    private readonly Use[] uses = new Use[simplifier.Steps.Length];
    private Step[] steps = new Step[simplifier.Steps.Length];
    private Target target;

    public Span<Step> Steps => steps.AsSpan(0, Count);

    /// <summary>The number of steps that depend on no differing parameter.</summary>
    public int Common { get; private set; }

    private int Count { get; set; }

    /// <summary>The uniform values that a formula itself reads.</summary>
    public static (int First, int Count) UniformsOf(in Formula formula) => formula.Operation switch
    {
        Operation.Uniform => (formula.A, 1),
        Operation.LookUp or Operation.Permute => (formula.B, formula.C),
        Operation.Call => (0, 1),
        _ => (0, 0),
    };

    /// <returns>False if a fault is certain.</returns>
    public bool Run(PlanTerms terms)
    {
        target = terms.Target;
        Array.Clear(uses, 0, simplifier.Count);
        for (var i = simplifier.Count - 1; i >= 0; i--)
        {
            ref readonly var formula = ref formulas[i];
            if (formula.Operation == Operation.Fault && formulas[formula.A].IsScalar)
            {
                return false;
            }

            uses[i].IsNeeded |= formula.Operation is Operation.Fault or Operation.Store;
            for (var operand = 0; uses[i].IsNeeded && operand < formula.Operands; operand++)
            {
                uses[formula[operand]].IsNeeded = true;
            }
        }

        Count = 0;
        FindWhatDiffers(terms.Sizes);
        Append(differs: false, stores: false);
        Append(differs: false, stores: true);
        Common = Count;
        Append(differs: true, stores: false);
        Append(differs: true, stores: true);
        return true;
    }

    private void FindWhatDiffers(Sizes[] sizes)
    {
        for (var i = 0; (sizes[0] & Sizes.InTurn) != 0 && i < simplifier.Count; i++)
        {
            ref readonly var formula = ref formulas[i];
            var (first, count) = UniformsOf(formula);
            for (var uniform = first; uniform < first + count; uniform++)
            {
                uses[i].Differs |= (sizes[uniform] & Sizes.Differs) != 0;
            }

            for (var operand = 0; operand < formula.Operands; operand++)
            {
                uses[i].Differs |= uses[formula[operand]].Differs;
            }
        }
    }

    private void Append(bool differs, bool stores)
    {
        for (var i = 0; i < simplifier.Count; i++)
        {
            if (uses[i].IsNeeded && uses[i].Differs == differs && (formulas[i].Operation == Operation.Store) == stores)
            {
                uses[i].Step = Lower(formulas[i]);
            }
        }
    }

    // As the methods of Lanes do.
    private int Lower(Formula formula)
    {
        var (count, index) = (formula.Operands, formula.A);
        var a = formula.A = count > 0 ? uses[formula.A].Step : formula.A;
        var b = formula.B = count > 1 ? uses[formula.B].Step : formula.B;
        formula.C = count > 2 ? uses[formula.C].Step : formula.C;
        return formula.Operation switch
        {
            Operation.Negate => With(Operation.Xor, a, -0.0),
            Operation.Abs => With(Operation.And, a, BitConverter.Int64BitsToDouble(long.MaxValue)),
            Operation.Not => Not(a),
            Operation.Min => Do(Operation.Or, Do(Operation.Least, a, b), Do(Operation.Least, b, a)),
            Operation.Max => Do(
                Operation.Or,
                Do(Operation.And, Do(Operation.Most, a, b), Do(Operation.Most, b, a)),
                Not(Do(Operation.And, Do(Operation.Equal, a, a), Do(Operation.Equal, b, b)))),
            Operation.ToInt => Do(
                Operation.And,
                Whole(With(Operation.Most, With(Operation.Least, a, int.MaxValue), int.MinValue)),
                Do(Operation.Equal, a, a)),
            Operation.Wrap => Wrap(a),
            Operation.WholeMultiply => WholeMultiply(a, b),
            Operation.WholeDivide => Whole(Do(Operation.Divide, a, b)),
            Operation.WholeRemainder =>
                Do(Operation.Subtract, a, Do(Operation.Multiply, Do(Operation.Truncate, Do(Operation.Divide, a, b)), b)),
            Operation.LookUp when target.IsMachineCode => LookUp(ref uses[index].Position, a, formula.B, formula.C),
            _ => Add(formula),
        };
    }

    // A permutation takes its positions from the low bits. AVX2's moves halves of doubles, and only among four of them.
    private int LookUp(ref int position, int index, int first, int count)
    {
        if (position == 0)
        {
            position = target.IsWide
                ? With(Operation.Add, index, WholeInLowBits)
                : With(Operation.Add, With(Operation.Multiply, index, (2 * IntRange) + 2), WholeInLowBits + IntRange);
        }

        var low = Add(new(Operation.Permute, position, first, target.IsWide ? count : Math.Min(count, 4)));
        if (target.IsWide || count <= 4)
        {
            return low;
        }

        var high = Add(new(Operation.Permute, position, first + 4, count - 4));
        return Add(new(Operation.Select, With(Operation.Less, index, 4), low, high));
    }

    private int WholeMultiply(int left, int right)
    {
        var high = Do(Operation.Floor, With(Operation.Multiply, right, 1 / HalfWord));
        var low = Do(Operation.Subtract, right, With(Operation.Multiply, high, HalfWord));
        var upper = With(Operation.Multiply, Wrap(Do(Operation.Multiply, left, high)), HalfWord);
        return Wrap(Do(Operation.Add, upper, Do(Operation.Multiply, left, low)));
    }

    private int Wrap(int value)
    {
        var turns = Do(
            Operation.Ceiling, With(Operation.Multiply, Do(Operation.Subtract, Constant(int.MinValue), value), 1 / IntRange));
        return Do(Operation.Add, value, With(Operation.Add, With(Operation.Multiply, turns, IntRange), 0));
    }

    private int Whole(int value) => With(Operation.Add, Do(Operation.Truncate, value), 0);

    private int Not(int mask) => With(Operation.Xor, mask, Lanes.Mask(true));

    private int With(Operation operation, int a, double constant) => Do(operation, a, Constant(constant));

    private int Constant(double value) => Do(Operation.Constant, simplifier.PositionOf(value));

    private int Do(Operation operation, int a, int b = 0) => Add(new(operation, a, b));

    private int Add(Formula formula)
    {
        if (Count == steps.Length)
        {
            Array.Resize(ref steps, 2 * Count);
        }

        steps[Count] = new() { Formula = formula };
        return Count++;
    }

    private struct Use
    {
        public bool IsNeeded;

        /// <summary>Whether it depends on a parameter that differs among the kernels.</summary>
        public bool Differs;
        public int Step;

        /// <summary>The step that has it in the form that a permutation wants, if any.</summary>
        public int Position;
    }
}
