using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace OgGen.Plans;

/// <summary>What a tile knows of one column. After <see cref="Count"/> come the shapes of a constant 1, 2 and so on.</summary>
internal enum ColumnShape : byte
{
    /// <summary>It has not been fetched.</summary>
    Absent,

    /// <summary>Every bit is zero.</summary>
    Zero,

    /// <summary>It has not been looked at.</summary>
    Unseen,
    Anything,

    /// <summary>No value is larger in size than <see cref="Shapes.LargestAmount"/>.</summary>
    Signed,

    /// <summary>Nor has any a minus sign.</summary>
    Amount,

    /// <summary>Nor is any above <see cref="Shapes.LargestCount"/>.</summary>
    Count,
}

/// <summary>The kinds of value that a uniform has in the kernels that share plans.</summary>
[Flags]
internal enum Sizes : ushort
{
    None = 0,
    Zero = 1,
    Fraction = 2,
    One = 4,
    Amount = 8,

    /// <summary>Such as 9e99, by which models say that there is no limit.</summary>
    Huge = 16,
    Negative = 32,
    HugeNegative = 64,
    Other = 128,

    /// <summary>The kernels do not all have the same value.</summary>
    Differs = 256,

    /// <summary>Only for the first uniform: the kernels run in turn, so some may differ.</summary>
    InTurn = 512,
}

/// <summary>Coarse descriptions of columns and parameters, so that many tiles and many laws share one plan.</summary>
internal static class Shapes
{
    public const double LargestAmount = 1L << 44;
    public const double LargestCount = 1 << 16;
    public const int LargestConstant = 8;

    private const double LeastFraction = 1 / LargestAmount;
    private const double LeastHuge = 1e60;
    private const double LargestHuge = 1e110;

    private static readonly Bounds[] BoundsBySize =
    [
        new(0, 0), new(LeastFraction, 1), new(1, 1), new(1, LargestAmount), new(LeastHuge, LargestHuge),
        new(-LargestAmount, -LeastFraction), new(-LargestHuge, -LeastHuge), Bounds.Anything,
    ];

    public static Bounds BoundsOf(ColumnShape shape) => shape switch
    {
        ColumnShape.Zero => new(0, 0),
        ColumnShape.Signed => new(-LargestAmount, LargestAmount, false, true),
        ColumnShape.Amount => new(0, LargestAmount),
        ColumnShape.Count => new(0, LargestCount),
        > ColumnShape.Count => Bounds.Of(shape - ColumnShape.Count),
        _ => Bounds.Anything,
    };

    public static Bounds BoundsOf(Sizes sizes)
    {
        var bounds = new Bounds(double.PositiveInfinity, double.NegativeInfinity);
        for (var size = 0; size < BoundsBySize.Length; size++)
        {
            bounds = ((int)sizes & (1 << size)) != 0 ? bounds.Or(BoundsBySize[size]) : bounds;
        }

        return bounds;
    }

    public static Sizes[] SizesOf(double[] values)
    {
        var sizes = new Sizes[values.Length];
        for (var i = 0; i < sizes.Length; i++)
        {
            sizes[i] = SizeOf(values[i]);
        }

        return sizes;
    }

    public static Sizes SizeOf(double value) => value switch
    {
        0 => double.IsNegative(value) ? Sizes.Other : Sizes.Zero,
        1 => Sizes.One,
        >= LeastFraction and < 1 => Sizes.Fraction,
        > 1 and <= LargestAmount => Sizes.Amount,
        >= LeastHuge and <= LargestHuge => Sizes.Huge,
        >= -LargestAmount and <= -LeastFraction => Sizes.Negative,
        >= -LargestHuge and <= -LeastHuge => Sizes.HugeNegative,
        _ => Sizes.Other,
    };

    /// <summary>For each column, the narrowest shape that covers both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Either(Vector128<byte> left, Vector128<byte> right) =>
        Vector128.ConditionalSelect(Vector128.Equals(left, right), left, Vector128.Min(Varying(left), Varying(right)));

    // Zero and the constants are counts. Of the other shapes, the lesser is the wider.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Varying(Vector128<byte> shapes) =>
        Vector128.Min(
            shapes | Vector128.Equals(shapes, Vector128.Create((byte)ColumnShape.Zero)),
            Vector128.Create((byte)ColumnShape.Count));
}
