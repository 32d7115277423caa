using System.Runtime.InteropServices;

namespace OgGen.Plans.Machine;

/// <summary>Writes a plan's steps as x64 code: one function, which uses no stack and calls nothing.</summary>
internal sealed partial class LoopWriter
{
    // Windows wants the low halves of these vector registers kept.
    private const int FirstSaved = 6;
    private const int LastSaved = 15;

    private static readonly Operand Stages = Operand.At(General.Frame, Frame.StagesAt);

    private readonly bool isWide;
    private readonly Assembler code;
    private readonly Registers registers;
    private readonly List<int> faults = [];

    public LoopWriter(bool isWide)
    {
        (this.isWide, code) = (isWide, new(isWide));
        registers = new(code, isWide);
    }

    // A stage that may run again sets two registers aside: one gathers the bits that change, and the other is spare.
    private int Changes => isWide ? 31 : 15;

    public MachineCode Write(ReadOnlySpan<Step> steps, List<double> constants, int slots, bool looksAhead)
    {
        code.Length = 0;
        code.Raw(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(constants)));
        var entry = code.Length;
        SaveOrRestore(Opcode.Store);
        code.Load(General.First, Operand.At(General.Frame, Frame.FirstAt));
        code.Load(General.Second, Operand.At(General.Frame, Frame.SecondAt));
        code.Load(General.Uniforms, Operand.At(General.Frame, Frame.UniformsAt));
        code.Load(General.Upcoming, Operand.At(General.Frame, Frame.UpcomingAt));
        faults.Clear();
        registers.StartPlan(steps, slots * Tile.ColumnBytes);
        FindNextUses(steps);
        var columns = 0;
        for (var (first, end) = (0, 1); first < steps.Length; end++)
        {
            if (end == steps.Length || steps[end].Loop != steps[first].Loop)
            {
                WriteLoop(steps, first, end, looksAhead, ref columns);
                first = end;
            }
        }

        Leave();
        foreach (var fault in faults)
        {
            code.Aim(fault, code.Length);
        }

        code.SetBits(Stages, Plan.Faulted);
        Leave();
        return new(code.Code, entry, (registers.SpillEnd / Tile.ColumnBytes) + 1);
    }

    private void WriteLoop(ReadOnlySpan<Step> steps, int first, int end, bool looksAhead, ref int columns)
    {
        var (stage, effect) = (steps[first].Stage, 0UL);
        code.TestBit(Frame.StagesAt, stage);
        var skip = code.JumpIf(isZero: true);
        registers.StartLoop(stage == 0 ? Changes + 1 : Changes - 1);
        code.Vector(Opcode.Xor, Changes, Changes, new(Changes));
        var start = code.StartLoop();
        for (var i = first; i < end; i++)
        {
            if (steps[i].IsCalculated)
            {
                WriteStep(steps, i);
                registers.EndStep();
                effect |= steps[i].Effect;
            }
            else if (looksAhead && steps[i].Formula is { Operation: Operation.Input, A: 0 })
            {
                code.Load(General.Spare, Operand.At(General.Upcoming, sizeof(long) * columns++));
                code.Prefetch(General.Spare);
            }
        }

        code.EndLoop(start, Operand.At(General.Frame, Frame.BytesAt));
        if (effect != 0)
        {
            code.TestVector(Changes);
            var unchanged = code.JumpIf(isZero: true);
            code.SetBits(Stages, effect);
            code.Aim(unchanged, code.Length);
        }

        code.Aim(skip, code.Length);
    }

    private void StoreAtHome(in Step step, int register)
    {
        var home = Operand.Of(step.Home);
        if (step.Effect != 0)
        {
            code.Vector(Opcode.Xor, Changes - 1, register, home);
            code.Vector(Opcode.Or, Changes, Changes, new(Changes - 1));
        }

        code.Vector(Opcode.Store, register, 0, home);
    }

    private void Leave()
    {
        SaveOrRestore(Opcode.Load);
        code.Return();
    }

    private void SaveOrRestore(Opcode move)
    {
        for (var register = FirstSaved; register <= LastSaved; register++)
        {
            code.Vex(move, register, 0, Operand.At(General.Frame, Frame.SavedAt + (16 * (register - FirstSaved))));
        }
    }
}
