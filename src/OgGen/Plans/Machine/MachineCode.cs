using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OgGen.Plans.Machine;

/// <summary>A plan as x64 code, which keeps values in registers.</summary>
internal sealed unsafe class MachineCode : PlanCode
{
    private readonly CodeMemory memory;
    private readonly nint entry;
    private readonly int slots;

    public MachineCode(ReadOnlySpan<byte> code, int start, int slots)
    {
        (memory, var address) = CodeMemory.Add(code);
        (entry, this.slots) = (address + start, slots);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ulong Run(Kernel? kernel, double[] uniforms, Tile tile, Tile? second, ulong stages)
    {
        var frame = (Frame*)tile.Scratch(slots);
        fixed (double* values = uniforms)
        {
            frame->Stages = stages;
            frame->Bytes = tile.PaddedCount * sizeof(double);
            frame->First = tile.Address;
            frame->Second = (second ?? tile).Address;
            frame->Uniforms = values;
            frame->Upcoming = tile.Upcoming.Columns;

            // Windows passes the first argument in rcx, and other systems the fourth. A run takes microseconds.
            ((delegate* unmanaged[SuppressGCTransition]<Frame*, nint, nint, Frame*, void>)entry)(frame, 0, 0, frame);
        }

        GC.KeepAlive(memory);
        return frame->Stages;
    }
}

/// <summary>What a plan's code is given, at the start of its scratch memory.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct Frame
{
    public const int StagesAt = 0;
    public const int BytesAt = 8;
    public const int FirstAt = 16;
    public const int SecondAt = 24;
    public const int UniformsAt = 32;
    public const int UpcomingAt = 40;

    /// <summary>Where the code keeps the registers that Windows wants kept.</summary>
    public const int SavedAt = 64;

    [FieldOffset(StagesAt)]
    public ulong Stages;

    [FieldOffset(BytesAt)]
    public nint Bytes;

    [FieldOffset(FirstAt)]
    public double* First;

    [FieldOffset(SecondAt)]
    public double* Second;

    [FieldOffset(UniformsAt)]
    public double* Uniforms;

    [FieldOffset(UpcomingAt)]
    public nint* Upcoming;
}
