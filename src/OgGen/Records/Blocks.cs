using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OgGen;

/// <summary>The bulk operations of a pass over records.</summary>
internal static partial class Blocks
{
    /// <summary>Whether every bit is zero, which a negative zero's are not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsZero(ReadOnlySpan<double> values)
    {
        var words = MemoryMarshal.Cast<double, long>(values);
        if (words is [not 0, ..])
        {
            return false;
        }

        var vectors = MemoryMarshal.Cast<long, Vector<long>>(words);
        var bits = Vector<long>.Zero;
        foreach (var vector in vectors)
        {
            bits |= vector;
        }

        var rest = words[(vectors.Length * Vector<long>.Count)..];
        return bits == Vector<long>.Zero && (rest.IsEmpty || !rest.ContainsAnyExcept(0));
    }

    public static bool AreSame(ReadOnlySpan<double> left, ReadOnlySpan<double> right) =>
        MemoryMarshal.AsBytes(left).SequenceEqual(MemoryMarshal.AsBytes(right));

    /// <summary>
    /// Copies between spans that do not overlap. For so little, the base library's choice of method takes too long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ReadOnlySpan<double> source, Span<double> destination)
    {
        ref var from = ref MemoryMarshal.GetReference(source);
        ref var to = ref MemoryMarshal.GetReference(destination[..source.Length]);
        var i = 0;
        for (; i <= source.Length - Vector512<double>.Count; i += Vector512<double>.Count)
        {
            Unsafe.As<double, Vector512<double>>(ref Unsafe.Add(ref to, i)) =
                Unsafe.As<double, Vector512<double>>(ref Unsafe.Add(ref from, i));
        }

        for (; i < source.Length; i++)
        {
            destination[i] = source[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(ReadOnlySpan<double> source, ReadOnlySpan<int> places, Span<double> destination)
    {
        for (var i = 0; i < places.Length; i++)
        {
            destination[i] = source[places[i]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Widen(ReadOnlySpan<int> source, Span<double> destination)
    {
        ref var from = ref MemoryMarshal.GetReference(source);
        ref var to = ref MemoryMarshal.GetReference(destination[..source.Length]);
        var i = 0;
        for (; Avx.IsSupported && i <= source.Length - Vector128<int>.Count; i += Vector128<int>.Count)
        {
            Avx.ConvertToVector256Double(Vector128.LoadUnsafe(ref from, (nuint)i)).StoreUnsafe(ref to, (nuint)i);
        }

        for (; i < source.Length; i++)
        {
            destination[i] = source[i];
        }
    }

    /// <summary>
    /// Copies with non-temporal stores, which spare reading the destination first. It must be pinned and aligned.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Stream(ReadOnlySpan<double> source, Span<double> destination)
    {
        ref var from = ref MemoryMarshal.GetReference(source);
        var to = (double*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(destination));
        var i = 0;
        if (Vector512.IsHardwareAccelerated)
        {
            for (; i <= source.Length - Vector512<double>.Count; i += Vector512<double>.Count)
            {
                Vector512.LoadUnsafe(ref from, (nuint)i).StoreAlignedNonTemporal(to + i);
            }
        }
        else if (Vector.IsHardwareAccelerated)
        {
            for (; i <= source.Length - Vector<double>.Count; i += Vector<double>.Count)
            {
                Vector.LoadUnsafe(ref from, (nuint)i).StoreAlignedNonTemporal(to + i);
            }
        }

        Copy(source[i..], destination[i..]);
    }

    /// <summary>The sum of products, always in the same eight running sums, so that every machine gets the same bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        ref var x = ref MemoryMarshal.GetReference(left);
        ref var y = ref MemoryMarshal.GetReference(right[..left.Length]);
        var (low, high) = (Vector256<double>.Zero, Vector256<double>.Zero);
        var i = 0;
        for (; i <= left.Length - 8; i += 8)
        {
            low += Vector256.LoadUnsafe(ref x, (nuint)i) * Vector256.LoadUnsafe(ref y, (nuint)i);
            high += Vector256.LoadUnsafe(ref x, (nuint)i + 4) * Vector256.LoadUnsafe(ref y, (nuint)i + 4);
        }

        var sums = low + high;
        var sum = sums[0] + sums[1] + (sums[2] + sums[3]);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }
}
