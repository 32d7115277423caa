namespace OgGen.Macro;

/// <summary>Small steps on vectors and matrices.</summary>
internal static class Arrays
{
    public static ImmutableArray<double> Vector(int length, Func<int, double> element)
    {
        var values = ImmutableArray.CreateBuilder<double>(length);
        for (var i = 0; i < length; i++)
        {
            values.Add(element(i));
        }

        return values.MoveToImmutable();
    }

    public static Matrix<double> Matrix(int rows, int columns, Func<int, int, double> element) =>
        Matrix<double>.Build.Dense(rows, columns, element);

    public static double Sum(int length, Func<int, double> term)
    {
        var sum = 0.0;
        for (var i = 0; i < length; i++)
        {
            sum += term(i);
        }

        return sum;
    }

    /// <summary>The values scaled to sum to 1.</summary>
    public static ImmutableArray<double> Normalized(this IReadOnlyList<double> values)
    {
        var total = values.Sum();
        return Vector(values.Count, i => values[i] / total);
    }

    /// <summary>The largest absolute value, which is NaN if any value is.</summary>
    public static double LargestSize(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest;
    }

    /// <summary>Where the largest absolute value stands, or the first NaN.</summary>
    public static int PlaceOfLargest(ReadOnlySpan<double> values)
    {
        var place = 0;
        for (var i = 1; i < values.Length && !double.IsNaN(values[place]); i++)
        {
            place = Math.Abs(values[i]) <= Math.Abs(values[place]) ? place : i;
        }

        return place;
    }

    public static double LargestDifference(IReadOnlyList<double> left, IReadOnlyList<double> right) =>
        LargestSize(Vector(left.Count, i => left[i] - right[i]).AsSpan());
}
