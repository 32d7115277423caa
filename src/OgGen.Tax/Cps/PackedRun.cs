using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static OgGen.Tax.Packing.PackedFormat;

namespace OgGen.Tax.Packing;

/// <summary>Whole numbers in bit-packed blocks, fetched when first read and decoded only where they are read.</summary>
internal sealed class PackedRun(Func<byte[]> fetch) : ColumnSource
{
    // Four bytes hold a value this wide, at whatever bit it starts.
    private const int WidestInAVector = 25;

    private const int LineBytes = 64;

    private readonly Lock gate = new();
    private byte[]? bytes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool IsZero(RecordOrder? order, int start, int count)
    {
        var (run, block) = (bytes ?? Fetch(), start / BlockSize);
        Prefetch(run, (block * EntryBytes) + LineBytes, LineBytes);
        return order is null && (start % BlockSize) + count <= BlockSize && Entry(run, block) is (0, (_, 0, false));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(int start, Span<double> destination)
    {
        ReadOnlySpan<byte> run = bytes ?? Fetch();
        while (!destination.IsEmpty)
        {
            var (block, first) = Math.DivRem(start, BlockSize);
            var values = destination[..Math.Min(destination.Length, BlockSize - first)];
            var (least, (offset, width, isSparse)) = Entry(run, block);
            var size = isSparse ? LineBytes : BlockSize / 8 * width;
            Prefetch(run, offset + size + LineBytes, size);
            if (isSparse)
            {
                ReadSparse(run[offset..], least, width, first, values);
            }
            else
            {
                ReadDense(run[offset..], least, width, first, values);
            }

            start += values.Length;
            destination = destination[values.Length..];
        }
    }

    // A pass reads more columns than the processor can follow, so each asks for what the next tile will need.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Prefetch(ReadOnlySpan<byte> run, int start, int length)
    {
        for (var i = 0; Sse.IsSupported && i < length; i += LineBytes)
        {
            Sse.Prefetch1((byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(run)) + start + i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Least, (int Offset, int Width, bool IsSparse) Layout) Entry(ReadOnlySpan<byte> run, int block)
    {
        var entry = BinaryPrimitives.ReadInt64LittleEndian(run.Slice(block * EntryBytes, EntryBytes));
        return ((int)entry, Interpret((int)(entry >> 32)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ReadDense(ReadOnlySpan<byte> block, int least, int width, int first, Span<double> values)
    {
        var i = Avx2.IsSupported && width <= WidestInAVector && first == 0 ? ReadEights(block, least, width, values) : 0;
        for (; i < values.Length; i++)
        {
            values[i] = least + (BitsAt(block, (first + i) * width) & ((1L << width) - 1));
        }
    }

    // Eight values fill a whole number of bytes. Each half of a vector takes four, and moves their bytes into its lanes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadEights(ReadOnlySpan<byte> block, int least, int width, Span<double> values)
    {
        var (count, half) = (values.Length & -8, width / 2);
        var bits = (Vector256<int>.Indices * width) - Vector256.Create(Vector128<int>.Zero, Vector128.Create(8 * half));
        var order = (((bits >> 3) * 0x01010101) + Vector256.Create(0x03020100)).AsByte();
        var shifts = (bits & Vector256.Create(7)).AsUInt32();
        var mask = Vector256.Create((1 << width) - 1);
        ref var from = ref MemoryMarshal.GetReference(block[..((count / 8 * width) + PaddingBytes)]);
        ref var to = ref MemoryMarshal.GetReference(values);
        for (nuint i = 0; i < (nuint)count; i += 8, from = ref Unsafe.Add(ref from, width))
        {
            var packed = Vector256.Create(Vector128.LoadUnsafe(ref from), Vector128.LoadUnsafe(ref from, (nuint)half));
            var eight = (Avx2.ShiftRightLogicalVariable(Avx2.Shuffle(packed, order).AsInt32(), shifts) & mask)
                + Vector256.Create(least);
            if (Vector512.IsHardwareAccelerated)
            {
                Avx512F.ConvertToVector512Double(eight).StoreUnsafe(ref to, i);
            }
            else
            {
                Avx.ConvertToVector256Double(eight.GetLower()).StoreUnsafe(ref to, i);
                Avx.ConvertToVector256Double(eight.GetUpper()).StoreUnsafe(ref to, i + 4);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ReadSparse(ReadOnlySpan<byte> block, long least, int width, int first, Span<double> values)
    {
        values.Clear();
        var mask = (1L << width) - 1;
        var bit = MaskBytes * 8;
        for (var word = 0; word < BlockSize; word += 64)
        {
            for (var present = (ulong)BitsAt(block, word); present != 0; present &= present - 1, bit += width)
            {
                var i = word + BitOperations.TrailingZeroCount(present) - first;
                if ((uint)i < (uint)values.Length)
                {
                    values[i] = least + (BitsAt(block, bit) & mask);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long BitsAt(ReadOnlySpan<byte> block, int bit) =>
        BinaryPrimitives.ReadInt64LittleEndian(block.Slice(bit >> 3, sizeof(long))) >>> (bit & 7);

    private byte[] Fetch()
    {
        lock (gate)
        {
            return bytes ??= fetch();
        }
    }
}
