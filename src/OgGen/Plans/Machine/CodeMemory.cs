using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OgGen.Plans.Machine;

/// <summary>
/// A block of memory for machine code. It is mapped twice, so that no address can be both written and run, and is unmapped
/// when the last plan in it is collected.
/// </summary>
#pragma warning disable CA1001 // Plans share a block and have no end of their own, so the views' handles free it.
internal sealed class CodeMemory
#pragma warning restore CA1001
{
    private const int BlockBytes = 1 << 20;
    private const int Alignment = 64;

    private static readonly Lock Gate = new();
    private static CodeMemory? current = TryMap();

    private readonly MemoryMappedViewAccessor writable;
    private readonly MemoryMappedViewAccessor runnable;
    private int used;

    private CodeMemory(int bytes)
    {
        using var memory = MemoryMappedFile.CreateNew(null, bytes, MemoryMappedFileAccess.ReadWriteExecute);
        writable = memory.CreateViewAccessor(0, bytes, MemoryMappedFileAccess.ReadWrite);
        runnable = memory.CreateViewAccessor(0, bytes, MemoryMappedFileAccess.ReadExecute);
    }

    /// <summary>
    /// False on other processors, in a program that is compiled ahead of time, and where the system forbids it.
    /// </summary>
    public static bool IsAvailable => current is not null;

    /// <summary>Copies code to where it can run, for as long as the block is kept.</summary>
    public static unsafe (CodeMemory Block, nint Address) Add(ReadOnlySpan<byte> code)
    {
        lock (Gate)
        {
            if (current!.used + code.Length > current.writable.Capacity)
            {
                current = new(Math.Max(BlockBytes, code.Length));
            }

            var offset = current.used;
            current.used += (code.Length + Alignment - 1) & -Alignment;
            code.CopyTo(new((byte*)Start(current.writable) + offset, code.Length));
            return (current, Start(current.runnable) + offset);
        }
    }

    private static nint Start(MemoryMappedViewAccessor view) => view.SafeMemoryMappedViewHandle.DangerousGetHandle();

    private static CodeMemory? TryMap()
    {
        try
        {
            var isAllowed = RuntimeFeature.IsDynamicCodeSupported && RuntimeInformation.ProcessArchitecture == Architecture.X64
                && (!AppContext.TryGetSwitch("OgGen.MachineCode", out var isOn) || isOn);
            return isAllowed ? new(BlockBytes) : null;
        }
        catch (Exception refusal)
            when (refusal is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentOutOfRangeException)
        {
            // The last is how .NET reports a limit on the size of files, which holds for this memory too.
            return null;
        }
    }
}
