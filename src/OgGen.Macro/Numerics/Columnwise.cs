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
