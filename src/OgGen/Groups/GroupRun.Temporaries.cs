using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace OgGen;

// What happens between the parts of a kernel. Spare lanes are worked on too, so that they go on repeating the last group.
public sealed unsafe partial class GroupRun
{
    private int PaddedCount => Path == KernelPath.Scalar ? 1 : (Count + Vector512<double>.Count - 1) & -Vector512<double>.Count;

    /// <summary>Gives every group the same value in a temporary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int target, double value)
    {
        var values = Temporary(target);
        for (var done = 0; done < Count; done += Vector512<double>.Count)
        {
            Vector512.Create(value).Store(values + done);
        }
    }

    /// <summary>Whether a condition in a temporary holds for any group.</summary>
    public bool Any(int condition) => !Blocks.IsZero(new(Temporary(condition), Count));

    /// <summary><see cref="Link(int)"/>, for an address that differs by group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Link(int addresses, int target)
    {
        double* from = Temporary(addresses), to = Temporary(target);
        for (var lane = PaddedCount - 1; lane >= 0; lane--)
        {
            to[lane] = Link(double.ConvertToIntegerNative<int>(from[lane]));
        }
    }

    /// <summary>Reads a column of a row that differs by group, such as the eldest member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(int table, int rows, int column, int target)
    {
        double* from = Temporary(rows), to = Temporary(target);
        for (var lane = PaddedCount - 1; lane >= 0; lane--)
        {
            var slot = SlotOf(table, double.ConvertToIntegerNative<int>(from[lane]));
            to[lane] = slot < 0 ? 0 : Cell(slot, column, lane);
        }
    }

    /// <summary>Sets a column of a row that differs by group, where a condition holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scatter(int table, int rows, int column, int values, int condition)
    {
        double* to = Temporary(rows), from = Temporary(values), holds = Temporary(condition);
        for (var lane = PaddedCount - 1; lane >= 0; lane--)
        {
            if (holds[lane] != 0 && SlotOf(table, double.ConvertToIntegerNative<int>(to[lane])) is >= 0 and var slot)
            {
                ref var cell = ref Cell(slot, column, lane);
                Write(slot, column);
                cell = from[lane];
            }
        }
    }

    private double* Temporary(int position) => (double*)Unsafe.AsPointer(ref temporaries.Origin) + (position * Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double Cell(int slot, int column, int lane)
    {
        Read(slot, column);
        return ref ((double*)origins[slot])[(column * Stride) + cursor.Record + lane];
    }
}
