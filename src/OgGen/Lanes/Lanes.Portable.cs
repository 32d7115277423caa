using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Doubles = System.Numerics.Vector<double>;

namespace OgGen;

// As many records at a time as the processor's default vector holds.
public static partial class Lanes
{
    /// <inheritdoc cref="Any(Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static bool Any(Doubles mask) =>
        Avx2.IsSupported && Doubles.Count == 4
            ? Avx.MoveMask(mask.AsVector256()) != 0
            : Vector.AsVectorInt64(mask) != Vector<long>.Zero;

    /// <inheritdoc cref="All(Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static bool All(Doubles mask) =>
        Avx2.IsSupported && Doubles.Count == 4
            ? Avx.MoveMask(mask.AsVector256()) == 0b1111
            : Vector.AsVectorInt64(mask) == Vector<long>.AllBitsSet;

    /// <inheritdoc cref="Min(Vector512{double}, Vector512{double})"/>
    /// <remarks>x86 gives its second operand for NaN and for two zeros, so both orders together have the right bits.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Min(Doubles left, Doubles right) =>
        Avx2.IsSupported && Doubles.Count == 4 ? Least(left, right) | Least(right, left) : Vector.Min(left, right);

    /// <inheritdoc cref="Max(Vector512{double}, Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Max(Doubles left, Doubles right) => Avx2.IsSupported && Doubles.Count == 4
        ? (Most(left, right) & Most(right, left)) | Avx.CompareUnordered(left.AsVector256(), right.AsVector256()).AsVector()
        : Vector.Max(left, right);

    /// <inheritdoc cref="Positive(Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Positive(Doubles value) => Most(Doubles.Zero, value) + Doubles.Zero;

    /// <inheritdoc cref="Least(double, double)"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Least(Doubles left, Doubles right) => Avx2.IsSupported && Doubles.Count == 4
        ? Avx.Min(left.AsVector256(), right.AsVector256()).AsVector()
        : Vector.ConditionalSelect(Vector.LessThan(left, right), left, right);

    /// <inheritdoc cref="Most(double, double)"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Most(Doubles left, Doubles right) => Avx2.IsSupported && Doubles.Count == 4
        ? Avx.Max(left.AsVector256(), right.AsVector256()).AsVector()
        : Vector.ConditionalSelect(Vector.GreaterThan(left, right), left, right);

    /// <inheritdoc cref="Nudge(double)"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Nudge(Doubles slope) => Ties.Width * Least(Most(slope, Vector.Create(-1.0)), Doubles.One);

    /// <inheritdoc cref="ToInt(Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles ToInt(Doubles value) =>
        (Vector.Truncate(Most(Least(value, Vector.Create((double)int.MaxValue)), Vector.Create((double)int.MinValue)))
            + Doubles.Zero)
        & Vector.Equals<double>(value, value);

    /// <inheritdoc cref="Wrap(Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Wrap(Doubles value) =>
        value + (Vector.Ceiling((Vector.Create((double)int.MinValue) - value) * (1 / IntRange)) * IntRange + Doubles.Zero);

    /// <inheritdoc cref="WholeMultiply(Vector512{double}, Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles WholeMultiply(Doubles left, Doubles right)
    {
        var high = Vector.Floor(right * (1 / HalfWord));
        return Wrap((Wrap(left * high) * HalfWord) + (left * (right - (high * HalfWord))));
    }

    /// <inheritdoc cref="WholeDivide(Vector512{double}, Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles WholeDivide(Doubles left, Doubles right) => Vector.Truncate(left / right) + Doubles.Zero;

    /// <inheritdoc cref="WholeRemainder(Vector512{double}, Vector512{double})"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles WholeRemainder(Doubles left, Doubles right) => left - (Vector.Truncate(left / right) * right);

    /// <inheritdoc cref="Position(Vector512{double})"/>
    /// <remarks>
    /// AVX2 permutes only 32-bit halves, and four doubles. So each lane names two halves, and its sign bit which four.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Position(Doubles index)
    {
        var bits = Vector.AsVectorInt64(index + Vector.Create(WholeInLowBits)) & Vector.Create(7L);
        return Vector.AsVectorDouble(
            Avx2.IsSupported && Doubles.Count == 4 ? (bits << 1) | (bits << 33) | (bits << 61) | Vector.Create(1L << 32) : bits);
    }

    /// <summary>The value at each position, in a table that has <paramref name="count"/> values.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles LookUp(in LabelTable table, int count, Doubles position)
    {
        if (!Avx2.IsSupported || Doubles.Count != 4)
        {
            return LookUpEach(table, Vector.AsVectorInt64(position));
        }

        ref var halves = ref Unsafe.As<LabelTable, float>(ref Unsafe.AsRef(in table));
        var control = position.AsVector256();
        var low = Avx2.PermuteVar8x32(Vector256.LoadUnsafe(ref halves), control.AsInt32()).AsDouble();
        if (count <= 4)
        {
            return low.AsVector();
        }

        var high = count == 5
            ? Vector256.Create(Unsafe.As<float, double>(ref Unsafe.Add(ref halves, 8)))
            : Avx2.PermuteVar8x32(Vector256.LoadUnsafe(ref halves, 8), control.AsInt32()).AsDouble();
        return Avx.BlendVariable(low, high, control).AsVector();
    }

    [MethodImpl(AggressiveInlining)]
    private static Doubles LookUpEach(in LabelTable table, Vector<long> position)
    {
        var values = Vector.Create(table[(int)position[0]]).WithElement(1, table[(int)position[1]]);
        for (var lane = 2; lane < Doubles.Count; lane++)
        {
            values = values.WithElement(lane, table[(int)position[lane]]);
        }

        return values;
    }
}
