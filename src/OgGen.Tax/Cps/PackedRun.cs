using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static OgGen.Tax.Packing.PackedFormat;

namespace OgGen.Tax.Packing;

/// <summary>Whole numbers in bit-packed blocks, fetched when first read and decoded only where they are read.</summary>
internal sealed class PackedRun(Func<byte[]> fetch) : ColumnSource
{
    // A word that starts at any bit of a byte holds at least this many.
    private const int WordBits = 57;

    // Whole numbers from 0 up are the low bits of this double plus themselves.
    private const double WholeInLowBits = 1L << 52;

    private readonly Lazy<byte[]> bytes = new(fetch);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(int start, Span<double> destination)
    {
        ReadOnlySpan<byte> run = bytes.Value;
        while (!destination.IsEmpty)
        {
            var (block, first) = Math.DivRem(start, BlockSize);
            var values = destination[..Math.Min(destination.Length, BlockSize - first)];
            var entry = run.Slice(block * EntryBytes, EntryBytes);
            var least = BinaryPrimitives.ReadInt32LittleEndian(entry);
            var (offset, width, isSparse) = Interpret(BinaryPrimitives.ReadInt32LittleEndian(entry[sizeof(int)..]));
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadDense(ReadOnlySpan<byte> block, long least, int width, int first, Span<double> values)
    {
        var mask = (1L << width) - 1;
        var (i, bit) = (0, first * width);
        if (Avx2.IsSupported && 2 * width <= WordBits)
        {
            var isOneWord = 4 * width <= WordBits;
            var shifts = (Vector256.Create(0L, 1, isOneWord ? 2 : 0, isOneWord ? 3 : 1) * width).AsUInt64();
            var (masks, exponent, offset) =
                (Vector256.Create(mask), Vector256.Create(WholeInLowBits), Vector256.Create(least - WholeInLowBits));
            for (; i <= values.Length - 4; i += 4, bit += 4 * width)
            {
                var words = isOneWord
                    ? Vector256.Create(BitsAt(block, bit))
                    : Vector256.Create(Vector128.Create(BitsAt(block, bit)), Vector128.Create(BitsAt(block, bit + (2 * width))));
                (((Avx2.ShiftRightLogicalVariable(words, shifts) & masks).AsDouble() | exponent) + offset).CopyTo(values[i..]);
            }
        }

        for (; i < values.Length; i++, bit += width)
        {
            values[i] = least + (BitsAt(block, bit) & mask);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadSparse(ReadOnlySpan<byte> block, long least, int width, int first, Span<double> values)
    {
        values.Clear();
        var mask = (1L << width) - 1;
        var bit = MaskBytes * 8;
        for (var word = 0; word < first + values.Length; word += 64)
        {
            var present = (ulong)BitsAt(block, word);
            if (word + 64 <= first)
            {
                bit += BitOperations.PopCount(present) * width;
                continue;
            }

            for (; present != 0; present &= present - 1, bit += width)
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
}
