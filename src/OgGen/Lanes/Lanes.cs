using System.Collections.Immutable;
using System.ComponentModel;

namespace OgGen;

/// <summary>
/// The operations of generated kernels that the base library lacks. None throws, whatever it is given, so a lane that is
/// masked off is harmless. In a vector an int is a whole double, never a negative zero, and a bool is a mask.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Lanes
{
    private const double IntRange = 1L << 32;
    private const double HalfWord = 1 << 16;

    // Adding this to a small whole number leaves it in the low bits.
    private const double WholeInLowBits = 1L << 52;

    /// <summary>A slope, cut down so that adding it to a value decides only the comparisons that are all but tied.</summary>
    public static double Nudge(double slope) => Ties.Width * Least(Most(slope, -1), 1);

    /// <summary>The left value if it is less, and otherwise the right.</summary>
    public static double Least(double left, double right) => left < right ? left : right;

    /// <summary>The left value if it is greater, and otherwise the right.</summary>
    public static double Most(double left, double right) => left > right ? left : right;

    /// <summary>Whether a parameter has a value for which a minimum or a maximum needs care.</summary>
    public static bool HasNaNOrNegativeZero(double value) => double.IsNaN(value) || (value == 0 && double.IsNegative(value));

    /// <inheritdoc cref="HasNaNOrNegativeZero(double)"/>
    public static bool HasNaNOrNegativeZero(in LabelTable table)
    {
        var found = false;
        for (var position = 0; position < LabelTable.Width; position++)
        {
            found |= HasNaNOrNegativeZero(table[position]);
        }

        return found;
    }

    /// <summary>All bits set, or none.</summary>
    public static double Mask(bool value) => BitConverter.Int64BitsToDouble(value ? -1 : 0);

    /// <summary>C#'s unchecked cast, which saturates, and makes zero of NaN.</summary>
    public static int ToInt(double value) => unchecked((int)value);

    /// <summary>The quotient, wherever C# has one.</summary>
    public static int WholeDivide(int left, int right) => right == 0 ? 0 : unchecked((int)(left / (long)right));

    /// <summary>The remainder, wherever C# has one.</summary>
    public static int WholeRemainder(int left, int right) => right == 0 ? 0 : (int)(left % (long)right);

    /// <summary>The magnitude, wherever C# has one.</summary>
    public static int WholeAbs(int value) => value < 0 ? unchecked(-value) : value;

    /// <summary>The length of an array, or -1 if there is none.</summary>
    public static int Length<T>(T[]? array) => array?.Length ?? -1;

    /// <inheritdoc cref="Length{T}(T[])"/>
    public static int Length<T>(ImmutableArray<T> array) => array.IsDefault ? -1 : array.Length;

    /// <summary>An element, or the default if there is none.</summary>
    public static T? Element<T>(T[]? array, int index) =>
        array is not null && (uint)index < (uint)array.Length ? array[index] : default;

    /// <inheritdoc cref="Element{T}(T[], int)"/>
    public static T? Element<T>(ImmutableArray<T> array, int index) =>
        !array.IsDefault && (uint)index < (uint)array.Length ? array[index] : default;
}
