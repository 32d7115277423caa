using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace OgGen.Analysis;

/// <summary>Arithmetic on arrays, element by element.</summary>
internal static class Numbers
{
    public static double[] Combine(double[] left, double[] right, Func<double, double, double> combine)
    {
        var result = GC.AllocateUninitializedArray<double>(left.Length);
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = combine(left[i], right[i]);
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(Span<double> sums, ReadOnlySpan<double> values, double factor)
    {
        var i = 0;
        for (; i <= sums.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (Vector.Create<double>(sums[i..]) + (factor * Vector.Create(values[i..]))).CopyTo(sums[i..]);
        }

        for (; i < sums.Length; i++)
        {
            sums[i] += factor * values[i];
        }
    }

    /// <returns>NaN if the text is not a plain number.</returns>
    public static double Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;

    public static double[] Product(double[] left, double[] right) => Combine(left, right, (a, b) => a * b);

    public static double[] Scale(double[] values, double factor) => Array.ConvertAll(values, value => value * factor);

    /// <summary>The ratios, with 0 wherever the count is not positive.</summary>
    public static double[] Per(double[] totals, double[] counts) =>
        Combine(totals, counts, (total, count) => count > 0 ? total / count : 0);

    /// <summary>The change from one total to another in percent, which is NaN from zero.</summary>
    public static double PercentChange(double before, double after) => before == 0 ? double.NaN : 100 * ((after / before) - 1);
}
