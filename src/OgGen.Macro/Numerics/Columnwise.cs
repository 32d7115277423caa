namespace OgGen.Macro;

/// <summary>Arithmetic on whole columns, element by element.</summary>
internal static class Columnwise
{
    public static void Multiply(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = left[i] * right[i];
        }
    }

    public static void Multiply(ReadOnlySpan<double> left, double right, Span<double> result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = left[i] * right;
        }
    }

    public static void Divide(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = left[i] / right[i];
        }
    }

    /// <summary>start + times·step.</summary>
    public static void AddMultiple(ReadOnlySpan<double> start, double times, ReadOnlySpan<double> step, Span<double> result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = start[i] + times * step[i];
        }
    }

    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var sum = 0.0;
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static double Norm(ReadOnlySpan<double> values) => Math.Sqrt(Dot(values, values));

    /// <summary>a·b + c·d.</summary>
    public static void SumOfProducts(
        ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c, ReadOnlySpan<double> d, Span<double> result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = a[i] * b[i] + c[i] * d[i];
        }
    }
}
