using System.Runtime.CompilerServices;

namespace OgGen.Plans.Portable;

/// <summary>A plan as a list of loops over the tile, one for each operation. It runs on any processor.</summary>
internal sealed unsafe class LoopList : PlanCode
{
    /// <summary>How much longer an operation takes than in a compiled loop, since each stores its result.</summary>
    public const int Slowness = 4;

    private readonly Instruction[] instructions;
    private readonly double[] constants;
    private readonly int slots;
    private readonly int count;

    public LoopList(ReadOnlySpan<Step> steps, double[] constants, int slots, bool isWide)
    {
        (instructions, this.constants, this.slots) = (new Instruction[3 * steps.Length], constants, slots);
        var unused = new Place(Space.Constants, 0);
        foreach (ref readonly var step in steps)
        {
            if (!step.IsCalculated)
            {
                continue;
            }

            var (formula, stage) = (step.Formula, 1UL << step.Stage);
            var a = steps[formula.A].Home;
            var b = formula.Operands > 1 ? steps[formula.B].Home
                : formula.Operation == Operation.LookUp ? new(Space.Uniforms, formula.B)
                : unused;
            var c = formula.Operands > 2 ? steps[formula.C].Home : unused;

            // Most loops need their first operand, or one of two, to differ by record.
            if (a.IsScalar && formula.Operation is not (Operation.Call or Operation.Copy)
                && (formula.Operands != 2 || b.IsScalar))
            {
                instructions[count++] =
                    new(Loops.For(Operation.Copy, isWide, true, true, true), stage, 0, Place.Slot(0), a, a, a);
                a = Place.Slot(0);
            }

            var result = step.Effect != 0 || step.Home.Space == Space.None ? Place.Slot(1) : step.Home;
            instructions[count++] = formula.Operation switch
            {
                Operation.Fault => new(Loops.Any, stage, Plan.Faulted, result, a, b, c),
                Operation.Call => new(0, stage, formula.Call, result, a, b, c),
                _ => new(Loops.For(formula.Operation, isWide, a.IsScalar, b.IsScalar, c.IsScalar), stage, 0, result, a, b, c),
            };
            if (step.Effect != 0)
            {
                instructions[count++] = new(Loops.Update(isWide), stage, step.Effect, step.Home, result, unused, unused);
            }
        }

        Array.Resize(ref instructions, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ulong Run(Kernel? kernel, double[] uniforms, Tile tile, Tile? second, ulong stages)
    {
        var length = tile.PaddedCount;
        fixed (double* known = constants, values = uniforms)
        {
            var spaces =
                stackalloc double*[] { null, known, values, tile.Scratch(slots), tile.Address, (second ?? tile).Address };
            foreach (ref readonly var next in instructions.AsSpan())
            {
                if ((stages & next.Stage) == 0)
                {
                    continue;
                }

                double* result = spaces[(int)next.Result.Space] + next.Result.Offset;
                double* a = spaces[(int)next.A.Space] + next.A.Offset;
                double* b = spaces[(int)next.B.Space] + next.B.Offset, c = spaces[(int)next.C.Space] + next.C.Offset;
                for (var i = 0; next.Loop == 0 && i < length; i++)
                {
                    result[i] = kernel!.CallForOne(
                        (int)next.Effect, a[next.A.IsScalar ? 0 : i], b[next.B.IsScalar ? 0 : i], c[next.C.IsScalar ? 0 : i]);
                }

                if (next.Loop != 0
                    && ((delegate*<double*, double*, double*, double*, nint, bool>)next.Loop)(result, a, b, c, length))
                {
                    stages = next.Effect == Plan.Faulted ? Plan.Faulted : stages | next.Effect;
                }
            }
        }

        return stages;
    }

    /// <summary>A loop, and what follows if it gives true; or with no loop, the number of a call of generated code.</summary>
    private readonly record struct Instruction(nint Loop, ulong Stage, ulong Effect, Place Result, Place A, Place B, Place C);
}
