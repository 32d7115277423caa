using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using OgGen.Plans;

namespace OgGen;

internal static partial class Blocks
{
    /// <summary>What can be said of all of some values, whose number is a multiple of sixteen.</summary>
    /// <param name="values">The values.</param>
    /// <param name="isWhole">Whether they are counts or codes, which are told apart more finely than amounts.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ColumnShape ShapeOf(ReadOnlySpan<double> values, bool isWhole)
    {
        // The upper half of a double orders it by size, with infinity and NaN last. Doubling it drops the sign.
        ref var words = ref Unsafe.As<double, uint>(ref MemoryMarshal.GetReference(values));
        var (first, length) = (BitConverter.DoubleToUInt64Bits(values[0]), (nuint)values.Length * 2);
        Vector256<uint> differences = default, greatest = default;
        if (Vector512.IsHardwareAccelerated)
        {
            Vector512<uint> same = Vector512.Create(first).AsUInt32(), different = default, most = default;
            for (nuint i = 0; i < length; i += 32)
            {
                Vector512<uint> one = Vector512.LoadUnsafe(ref words, i), other = Vector512.LoadUnsafe(ref words, i + 16);
                different |= (one ^ same) | (other ^ same);
                most = Vector512.Max(most, Vector512.Max(one + one, other + other));
            }

            differences = different.GetLower() | different.GetUpper();
            greatest = Vector256.Max(most.GetLower(), most.GetUpper());
        }
        else
        {
            var same = Vector256.Create(first).AsUInt32();
            for (nuint i = 0; i < length; i += 16)
            {
                Vector256<uint> one = Vector256.LoadUnsafe(ref words, i), other = Vector256.LoadUnsafe(ref words, i + 8);
                differences |= (one ^ same) | (other ^ same);
                greatest = Vector256.Max(greatest, Vector256.Max(one + one, other + other));
            }
        }

        if (differences == Vector256<uint>.Zero)
        {
            if (first == 0)
            {
                return ColumnShape.Zero;
            }

            if (isWhole && values[0] is >= 1 and <= Shapes.LargestConstant && double.IsInteger(values[0]))
            {
                return ColumnShape.Count + (byte)values[0];
            }
        }

        return !IsBelow(greatest, Shapes.LargestAmount) ? ColumnShape.Anything
            : (long)first < 0 || differences.AsInt64().ExtractMostSignificantBits() != 0 ? ColumnShape.Signed
            : isWhole && IsBelow(greatest, Shapes.LargestCount) ? ColumnShape.Count
            : ColumnShape.Amount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBelow(Vector256<uint> doubledHalves, double limit) => Vector256.LessThanAll(
        (doubledHalves.AsUInt64() >> 32).AsInt64(), Vector256.Create(BitConverter.DoubleToInt64Bits(limit) >> 31));
}
