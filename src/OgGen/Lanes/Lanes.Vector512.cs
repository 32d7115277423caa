using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Doubles = System.Runtime.Intrinsics.Vector512<double>;

namespace OgGen;

// Eight records at a time.
public static partial class Lanes
{
    /// <summary>Whether a mask holds in any lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Any(Doubles mask) => mask.ExtractMostSignificantBits() != 0;

    /// <summary>Whether a mask holds in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool All(Doubles mask) => mask.ExtractMostSignificantBits() == byte.MaxValue;

    /// <summary><see cref="Math.Min(double, double)"/>: NaN wins, and -0 is below +0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Min(Doubles left, Doubles right) => Vector512.Min(left, right);

    /// <summary><see cref="Math.Max(double, double)"/>: NaN wins, and -0 is below +0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Max(Doubles left, Doubles right) => Vector512.Max(left, right);

    /// <summary>The greater of a value and +0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Positive(Doubles value) => Most(Doubles.Zero, value) + Doubles.Zero;

    /// <inheritdoc cref="Least(double, double)"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Least(Doubles left, Doubles right) => Avx512F.IsSupported
        ? Avx512F.Min(left, right)
        : Vector512.ConditionalSelect(Vector512.LessThan(left, right), left, right);

    /// <inheritdoc cref="Most(double, double)"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Most(Doubles left, Doubles right) => Avx512F.IsSupported
        ? Avx512F.Max(left, right)
        : Vector512.ConditionalSelect(Vector512.GreaterThan(left, right), left, right);

    /// <inheritdoc cref="Nudge(double)"/>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Nudge(Doubles slope) => Ties.Width * Least(Most(slope, Vector512.Create(-1.0)), Doubles.One);

    /// <summary>C#'s unchecked cast to int.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles ToInt(Doubles value) =>
        (Vector512.Truncate(Most(Least(value, Vector512.Create((double)int.MaxValue)), Vector512.Create((double)int.MinValue)))
            + Doubles.Zero)
        & Vector512.Equals(value, value);

    /// <summary>A whole number below 2⁵² in size, wrapped into the range of an int.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Wrap(Doubles value) =>
        value + (Vector512.Ceiling((Vector512.Create((double)int.MinValue) - value) * (1 / IntRange)) * IntRange + Doubles.Zero);

    /// <summary>The wrapped product of ints, in two halves so that no bit is lost.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles WholeMultiply(Doubles left, Doubles right)
    {
        var high = Vector512.Floor(right * (1 / HalfWord));
        return Wrap((Wrap(left * high) * HalfWord) + (left * (right - (high * HalfWord))));
    }

    /// <summary>The quotient of ints.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles WholeDivide(Doubles left, Doubles right) => Vector512.Truncate(left / right) + Doubles.Zero;

    /// <summary>The remainder of ints.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles WholeRemainder(Doubles left, Doubles right) => left - (Vector512.Truncate(left / right) * right);

    /// <summary>Positions in a <see cref="LabelTable"/>, in the form that a look-up wants.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Position(Doubles index) => index + Vector512.Create(WholeInLowBits);

    /// <summary>The value at each position.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles LookUp(in LabelTable table, Doubles position) => Avx512F.IsSupported
        ? Avx512F.PermuteVar8x64(Values(table), position.AsInt64())
        : Vector512.Shuffle(Values(table), position.AsInt64() & Vector512.Create(7L));

    [MethodImpl(AggressiveInlining)]
    private static Doubles Values(in LabelTable table) =>
        Vector512.LoadUnsafe(ref Unsafe.As<LabelTable, double>(ref Unsafe.AsRef(in table)));
}
