using System.Numerics;

namespace OgGen.Plans.Machine;

// The instructions of one step. With AVX-512, a mask that only chooses stays in a mask register and never becomes a vector.
internal sealed partial class LoopWriter
{
    private const int SpareMask = 7;

    // The immediates of comparisons and of rounding, none of which raises a flag.
    private const int EqualTo = 0x00;
    private const int LessThan = 0x11;
    private const int AtMost = 0x12;
    private const int ToNearest = 8;
    private const int Down = 9;
    private const int Up = 10;
    private const int TowardZero = 11;

    private Need[] needs = [];
    private uint freeMasks;

    private static Opcode OpcodeOf(Operation operation) => operation switch
    {
        Operation.Add => Opcode.Add,
        Operation.Subtract => Opcode.Subtract,
        Operation.Multiply => Opcode.Multiply,
        Operation.Divide => Opcode.Divide,
        Operation.Least => Opcode.Least,
        Operation.Most => Opcode.Most,
        Operation.And => Opcode.And,
        Operation.Or => Opcode.Or,
        Operation.Xor => Opcode.Xor,
        Operation.Sqrt => Opcode.Sqrt,
        Operation.Copy => Opcode.Load,
        Operation.Permute => Opcode.Permute,
        Operation.Less or Operation.LessOrEqual or Operation.Equal => Opcode.Compare,
        Operation.Floor or Operation.Ceiling or Operation.Truncate or Operation.Round => Opcode.Round,
        _ => throw new ArgumentException($"{operation} is not one instruction.", nameof(operation)),
    };

    private static int ImmediateOf(Operation operation) => operation switch
    {
        Operation.Less => LessThan,
        Operation.LessOrEqual => AtMost,
        Operation.Equal => EqualTo,
        Operation.Floor => Down,
        Operation.Ceiling => Up,
        Operation.Truncate => TowardZero,
        Operation.Round => ToNearest,
        _ => -1,
    };

    private void FindNextUses(ReadOnlySpan<Step> steps)
    {
        (needs, freeMasks) = (needs.Length < steps.Length ? new Need[2 * steps.Length] : needs, 0b111_1110);
        for (var i = 0; i < steps.Length; i++)
        {
            needs[i] = new() { First = Registers.Never };
        }

        for (var i = steps.Length - 1; i >= 0; i--)
        {
            var formula = steps[i].Formula;
            needs[i].First = InLoop(steps, i, needs[i].First);
            needs[i].AfterA = formula.Operands > 0 ? InLoop(steps, i, needs[formula.A].First) : 0;
            needs[i].AfterB = formula.Operands > 1 ? InLoop(steps, i, needs[formula.B].First) : 0;
            needs[i].AfterC = formula.Operands > 2 ? InLoop(steps, i, needs[formula.C].First) : 0;
            for (var operand = 0; operand < formula.Operands; operand++)
            {
                needs[formula[operand]].First = i;
                needs[formula[operand]].AsVector |= operand > 0 || formula.Operation != Operation.Select;
            }
        }

        static int InLoop(ReadOnlySpan<Step> steps, int time, int use) =>
            use != Registers.Never && steps[use].Loop == steps[time].Loop ? use : Registers.Never;
    }

    private void WriteStep(ReadOnlySpan<Step> steps, int time)
    {
        ref readonly var step = ref steps[time];
        var (operation, a, b) = (step.Formula.Operation, step.Formula.A, step.Formula.B);
        if (operation == Operation.Fault)
        {
            code.TestVector(registers.Fetch(a, time));
            faults.Add(code.JumpIf(isZero: false));
            Release(step, time);
            return;
        }

        if (operation is Operation.Add or Operation.Multiply or Operation.And or Operation.Or && !registers.Holds(a))
        {
            (a, b) = (b, a);
        }

        var result = operation == Operation.Select ? WriteSelect(step, time)
            : operation == Operation.Permute
                ? Write(step, time, registers.Fetch(a, time), Operand.At(General.Uniforms, b * sizeof(double)))
            : step.Formula.Operands == 1 ? Write(step, time, 0, new(registers.Fetch(a, time)))
            : Write(step, time, registers.Fetch(a, time), registers.Find(b, time));
        if (step.Home.Space != Space.None)
        {
            StoreAtHome(step, result);
        }

        registers.Keep(time, needs[time].First);
    }

    private int Write(in Step step, int time, int first, Operand last)
    {
        var (opcode, immediate) = (OpcodeOf(step.Formula.Operation), ImmediateOf(step.Formula.Operation));
        Release(step, time);
        if (opcode != Opcode.Compare || !isWide)
        {
            var result = registers.Take(time, needs[time].First);
            code.Vector(opcode, result, first, last, immediate);
            return result;
        }

        var isOnlyAMask = !needs[time].AsVector && step.Home.Space == Space.None && freeMasks != 0;
        var mask = isOnlyAMask ? needs[time].Mask = BitOperations.TrailingZeroCount(freeMasks) : SpareMask;
        freeMasks &= ~(1u << mask);
        code.Vector(opcode, mask, first, last, immediate);
        if (isOnlyAMask)
        {
            return 0;
        }

        var vector = registers.Take(time, needs[time].First);
        code.Vector(Opcode.MaskToVector, vector, 0, new(mask));
        return vector;
    }

    private int WriteSelect(in Step step, int time)
    {
        var (held, otherwise) = (needs[step.Formula.A].Mask, registers.Fetch(step.Formula.C, time));
        var mask = held != 0 ? held : registers.Fetch(step.Formula.A, time);
        var then = registers.Find(step.Formula.B, time);
        if (isWide && held == 0)
        {
            code.Vector(Opcode.VectorToMask, SpareMask, 0, new(mask));
        }

        freeMasks |= held != 0 && needs[time].AfterA == Registers.Never ? 1u << held : 0;
        Release(step, time);
        var result = registers.Take(time, needs[time].First);
        if (isWide)
        {
            code.Vector(Opcode.BlendByMask, result, otherwise, then, mask: held == 0 ? SpareMask : held);
        }
        else
        {
            code.Vector(Opcode.BlendByVector, result, otherwise, then, immediate: mask << 4);
        }

        return result;
    }

    private void Release(in Step step, int time)
    {
        for (var operand = 0; operand < step.Formula.Operands; operand++)
        {
            var need = needs[time];
            registers.Keep(step.Formula[operand], operand == 0 ? need.AfterA : operand == 1 ? need.AfterB : need.AfterC);
        }
    }

    /// <summary>When a step's result, and each of its operands, is next needed in its loop.</summary>
    private struct Need
    {
        public int First;
        public int AfterA;
        public int AfterB;
        public int AfterC;
        public bool AsVector;

        /// <summary>The mask register that holds it, or 0.</summary>
        public int Mask;
    }
}
