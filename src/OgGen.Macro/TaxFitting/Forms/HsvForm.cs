using System.Runtime.CompilerServices;

namespace OgGen.Macro;

/// <summary>The share of income that is kept is a power of income, so the fit is a straight line in logarithms.</summary>
internal sealed class HsvForm() : TaxForm("HSV", TaxCurve.Hsv, "a", "k")
{
    public override ImmutableArray<double> Fit(
        RatePoint[] points, bool isMarginal, BaselineFit? baseline, CancellationToken cancellation)
    {
        var (intercept, slope) = Line(points);
        Check.That(
            !isMarginal || -slope < 1,
            $"The rate rises so steeply with income that HSV's k is {(-slope).Show()}, and it must be below 1. "
            + "Choose another form.");
        return [Math.Exp(intercept) / (isMarginal ? 1 + slope : 1), 0 - slope];
    }

    public override ImmutableArray<double> Restate(ImmutableArray<double> line, double growth) =>
        [line[0] * Math.Pow(growth, -line[1]), line[1]];

    protected override double Loss(double fitted, in RatePoint point)
    {
        var error = Math.Log((1 - fitted) / (1 - point.Rate));
        return error * error;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Intercept, double Slope) Line(RatePoint[] points)
    {
        // Measured from a point among the data, the sums do not cancel.
        var origin = Math.Log(Array.Find(points, point => point.Weight > 0).Income);
        double weight = 0, sumX = 0, sumY = 0, sumXX = 0, sumXY = 0;
        foreach (var point in points)
        {
            var (x, y) = (Math.Log(point.Income) - origin, Math.Log(1 - point.Rate));
            weight += point.Weight;
            sumX += point.Weight * x;
            sumY += point.Weight * y;
            sumXX += point.Weight * x * x;
            sumXY += point.Weight * x * y;
        }

        var (meanX, meanY) = (sumX / weight, sumY / weight);
        var slope = (sumXY - meanX * sumY) / (sumXX - meanX * sumX);
        return (meanY - slope * (meanX + origin), slope);
    }
}
