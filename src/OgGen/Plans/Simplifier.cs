using System.Numerics;

namespace OgGen.Plans;

/// <summary>
/// Rewrites formulas for what is known of a law and a tile. Each rewriting keeps every bit: <c>x * 0</c> becomes zero only
/// where x is proved finite and without a minus sign, and <c>x + 0</c> becomes x only where x is not a negative zero.
/// </summary>
internal sealed class Simplifier
{
    private readonly Formulas source;
    private readonly Bounds[] bounds;
    private readonly int[] rewritten;

    // An open hash table of the formulas made, each as its position plus one, so that equal ones are made once.
    private readonly int[] made;
    private Bounds[] uniforms = [];

    public Simplifier(Formulas source)
    {
        this.source = source;

        // A formula gives at most one other and a constant.
        Steps = new Formula[(2 * source.Steps.Length) + 1];
        (bounds, rewritten) = (new Bounds[Steps.Length], new int[source.Steps.Length]);
        made = new int[BitOperations.RoundUpToPowerOf2((uint)Steps.Length + 1)];
    }

    /// <summary>The first <see cref="Count"/> are the result, with some that nothing needs.</summary>
    public Formula[] Steps { get; }

    public int Count { get; private set; }

    /// <summary>The first is zero.</summary>
    public List<double> Constants { get; } = [];

    public void Run(PlanTerms terms, ReadOnlySpan<byte> shape)
    {
        (uniforms, Count) = (terms.Bounds, 0);
        var keepsInputs = source.ChangesInputs && (terms.Sizes[0] & Sizes.InTurn) != 0;
        Array.Clear(made);
        Constants.Clear();
        Constant(0);
        var steps = source.Steps;
        for (var i = 0; i < steps.Length; i++)
        {
            var step = steps[i];
            var a = step.Operands > 0 ? rewritten[step.A] : 0;
            rewritten[i] = step.Operation switch
            {
                Operation.Input => Input(step, ShapeOf(shape, step.A, step.B), keepsInputs),
                Operation.Uniform => Make(step, uniforms[step.A]),
                Operation.Constant => Constant(source.Constants[step.A]),
                Operation.LookUp => LookUp(a, step.B, step.C),
                Operation.Select => Select(a, rewritten[step.B], rewritten[step.C]),
                Operation.Call => Make(step with { A = a, B = rewritten[step.B], C = rewritten[step.C] }, Bounds.Anything),
                Operation.Fault => bounds[a].Is(0) ? 0 : Make(step with { A = a }, Bounds.Anything),
                Operation.Store when a == 0 && ShapeOf(shape, step.B, step.C) == ColumnShape.Zero => 0,
                Operation.Store => Store(step with { A = a }),
                _ => Apply(step.Operation, a, step.Operands > 1 ? rewritten[step.B] : 0),
            };
        }
    }

    private ColumnShape ShapeOf(ReadOnlySpan<byte> shape, int table, int column) =>
        (ColumnShape)shape[(table * source.Tables[0].ReadMask.Length) + column];

    // A stage that runs again must find an input as it first was.
    private int Input(Formula step, ColumnShape shape, bool isKept)
    {
        var input = Make(step, Shapes.BoundsOf(shape));
        return isKept && source.Tables[step.A].IsWritten(step.B) ? Make(new(Operation.Copy, input), bounds[input]) : input;
    }

    private int Apply(Operation operation, int a, int b)
    {
        ref readonly Bounds left = ref bounds[a], right = ref bounds[b];
        if (operation is Operation.Min or Operation.Max)
        {
            // One instruction gives its second operand if the two are equal or unordered, and that must be right.
            var single = operation == Operation.Min ? Operation.Least : Operation.Most;
            var isLeast = single == Operation.Least;
            if (!left.MayBeNaN && !(isLeast ? left : right).MayBeNegativeZero)
            {
                return Apply(single, a, b);
            }

            if (!right.MayBeNaN && !(isLeast ? right : left).MayBeNegativeZero)
            {
                return Apply(single, b, a);
            }
        }

        return Bounds.Winner(operation, left, right) switch
        {
            0 => a,
            1 => b,
            _ => operation switch
            {
                Operation.Subtract when a == b && left.IsFinite => 0,
                Operation.Less or Operation.Xor when a == b => 0,
                Operation.Least or Operation.Most or Operation.And or Operation.Or when a == b => a,
                Operation.Xor when left.Is(1) || right.Is(1) => Apply(Operation.Not, left.Is(1) ? b : a, 0),
                _ => Make(new(operation, a, b), Bounds.Of(operation, left, right)),
            },
        };
    }

    private int Select(int mask, int then, int otherwise) =>
        bounds[mask].Is(1) || then == otherwise ? then
        : bounds[mask].Is(0) ? otherwise
        : Steps[mask].Operation == Operation.Not ? Select(Steps[mask].A, otherwise, then)
        : Make(new(Operation.Select, mask, then, otherwise), bounds[then].Or(bounds[otherwise]));

    // An index outside the table has either faulted or is in a lane whose result is not used.
    private int LookUp(int index, int first, int count)
    {
        if (bounds[index] is { IsKnown: true, Low: var position } && position == (int)position)
        {
            return position >= 0 && position < count
                ? Make(new(Operation.Uniform, first + (int)position), uniforms[first + (int)position])
                : 0;
        }

        var any = uniforms[first];
        for (var i = 1; i < count; i++)
        {
            any = any.Or(uniforms[first + i]);
        }

        return Make(new(Operation.LookUp, index, first, count), any);
    }

    private int Store(Formula store)
    {
        if (Steps[store.A] is { Operation: Operation.Input } input)
        {
            if (input.A == store.B && input.B == store.C)
            {
                return 0;
            }

            // The column that it is in may be about to change.
            store.A = Make(new(Operation.Copy, store.A), bounds[store.A]);
        }

        return Make(store, Bounds.Anything);
    }

    private int Constant(double value) => Find(new(Operation.Constant, PositionOf(value)), Bounds.Of(value));

    /// <summary>Where a value is among the constants, to which it is added if it is new.</summary>
    public int PositionOf(double value)
    {
        var (index, bits) = (0, BitConverter.DoubleToInt64Bits(value));
        while (index < Constants.Count && BitConverter.DoubleToInt64Bits(Constants[index]) != bits)
        {
            index++;
        }

        if (index == Constants.Count)
        {
            Constants.Add(value);
        }

        return index;
    }

    private int Make(Formula step, in Bounds known) =>
        !known.IsKnown ? Find(step, known) : known.Low == 0 ? 0 : Constant(known.Low);

    private int Find(Formula step, in Bounds known)
    {
        var hash = ((((((uint)step.A * 8191) + (uint)step.B) * 8191) + (uint)step.C) * 64) + (uint)step.Operation;
        for (var slot = (int)((hash * 0x9E3779B1) >> 12); ; slot++)
        {
            ref var entry = ref made[slot & (made.Length - 1)];
            if (entry == 0)
            {
                (Steps[Count], bounds[Count]) = (step, known);
                entry = ++Count;
            }

            ref readonly var other = ref Steps[entry - 1];
            if (other.Operation == step.Operation && other.A == step.A && other.B == step.B && other.C == step.C
                && other.Call == step.Call)
            {
                return entry - 1;
            }
        }
    }
}
