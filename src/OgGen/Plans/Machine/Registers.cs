using System.Numerics;

namespace OgGen.Plans.Machine;

/// <summary>Keeps a loop's values in vector registers. When all are taken, the value that is needed last makes way.</summary>
internal sealed class Registers(Assembler code, bool isWide)
{
    public const int Never = int.MaxValue;

    private const int SpillBytes = 64;

    private readonly int[] holders = new int[32];
    private readonly int[] nextUses = new int[32];
    private readonly List<int> freeSpills = [];

    // The instruction in hand may have yet to read these.
    private readonly List<int> justFreed = [];
    private Value[] values = [];
    private uint free;
    private int count;

    /// <summary>The end of the scratch memory that has been used, in bytes.</summary>
    public int SpillEnd { get; private set; }

    public void StartPlan(ReadOnlySpan<Step> steps, int spillStart)
    {
        values = values.Length < steps.Length ? new Value[2 * steps.Length] : values;
        for (var i = 0; i < steps.Length; i++)
        {
            values[i] = new() { Register = -1, Memory = steps[i].Home.Space == Space.None ? default : Operand.Of(steps[i].Home) };
        }

        SpillEnd = spillStart;
        freeSpills.Clear();
        justFreed.Clear();
    }

    public void EndStep()
    {
        if (justFreed.Count > 0)
        {
            freeSpills.AddRange(justFreed);
            justFreed.Clear();
        }
    }

    /// <summary>Starts a loop that may use the first so many registers. The last loop has left them all free.</summary>
    public void StartLoop(int usable) => (count, free) = (usable, (uint)((1UL << usable) - 1));

    public bool Holds(int value) => values[value].Register >= 0;

    /// <summary>The register of a value that the step at some time needs, which is loaded if it must be.</summary>
    public int Fetch(int value, int time)
    {
        if (!Holds(value))
        {
            var memory = values[value].Memory;
            code.Vector(memory.IsScalar ? Opcode.Broadcast : Opcode.Load, Take(value, time), 0, memory);
        }

        nextUses[values[value].Register] = time;
        return values[value].Register;
    }

    /// <summary>A value as a last operand. Only AVX-512 can spread a scalar from memory there.</summary>
    public Operand Find(int value, int time) =>
        Holds(value) || (values[value].Memory.IsScalar && !isWide) ? new(Fetch(value, time)) : values[value].Memory;

    /// <summary>Notes when a value that has just been read is next needed in this loop.</summary>
    public void Keep(int value, int nextUse)
    {
        ref var kept = ref values[value];
        if (kept.Register >= 0)
        {
            nextUses[kept.Register] = nextUse;
            (free, kept.Register) = nextUse == Never ? (free | (1u << kept.Register), -1) : (free, kept.Register);
        }

        if (nextUse == Never && kept.IsSpilled)
        {
            kept.IsSpilled = false;
            justFreed.Add(kept.Memory.Offset);
        }
    }

    /// <summary>A register for a value.</summary>
    public int Take(int value, int nextUse)
    {
        var register = free != 0 ? BitOperations.TrailingZeroCount(free) : Evict();
        free &= ~(1u << register);
        (holders[register], nextUses[register]) = (value, nextUse);
        return values[value].Register = register;
    }

    private int Evict()
    {
        var register = 0;
        for (var other = 1; other < count; other++)
        {
            register = nextUses[other] > nextUses[register] ? other : register;
        }

        ref var evicted = ref values[holders[register]];
        if (!evicted.Memory.IsMemory)
        {
            if (freeSpills.Count == 0)
            {
                freeSpills.Add((SpillEnd += SpillBytes) - SpillBytes);
            }

            (evicted.Memory, evicted.IsSpilled) = (Operand.At(General.Frame, freeSpills[^1]), true);
            freeSpills.RemoveAt(freeSpills.Count - 1);
            code.Vector(Opcode.Store, register, 0, evicted.Memory);
        }

        evicted.Register = -1;
        return register;
    }

    private struct Value
    {
        public int Register;
        public Operand Memory;
        public bool IsSpilled;
    }
}
